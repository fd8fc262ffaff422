//! A nonlinear problem is analysed through its Jacobian at the solution, which decides the factor near there.
//!
//! Frozen at a point, the Jacobian of −∇·(k∇u) + g is −kΔ + ∂g/∂u. The terms of first order that a varying k adds are
//! left out, as they are for a linear problem. So the factors depend on the point only through the shift (∂g/∂u)/k.

use multigrid::{Lattice, Weights};

use super::scope::obstacle;
use crate::discretize::nonlinear::linearized_at;
use crate::discretize::pde::operator::Operator;
use crate::formula::{Formula, Variable};
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::nonlinear::solution::find;
use crate::text::refusal::Refusal;

/// The solution of a larger problem is taken from a coarser grid, since only its values at a few points matter.
const UNKNOWNS: usize = 17_000;

/// The plan that the analysis takes: a nonlinear one linearized at its solution, and any other as it is. A plan
/// that has no analysis at all is not solved.
pub(super) fn analysed(plan: &Plan) -> Result<Plan, Refusal> {
    if !plan.is_nonlinear() || obstacle(plan).is_some() {
        return Ok(plan.clone());
    }
    let small = plan.shrunk(UNKNOWNS);
    let size = if small.n == plan.n { String::new() } else { format!(" for n = {}", small.n) };
    let solution = find(&small).map_err(|refusal| {
        Refusal::general(format!("The analysis linearizes the equation at its solution{size}. {refusal}"))
    })?;
    Ok(linearized_at(plan, solution, format!("the solution{size}")))
}

/// The Jacobian of a linearized plan, to be frozen at any point.
pub(super) struct Tangent<'a> {
    plan: &'a Plan,
    coefficient: Formula,
    /// ∂g/∂u.
    slope: Formula,
    u: &'a Values,
}

/// Its coefficients at one point.
#[derive(Clone, Copy)]
pub(super) struct Frozen {
    pub position: [f64; 3],
    coefficient: f64,
    slope: f64,
}

impl Frozen {
    pub fn shift(self) -> f64 {
        self.slope / self.coefficient
    }
}

impl<'a> Tangent<'a> {
    /// `None` unless the plan is a linearized one.
    pub fn of(plan: &'a Plan) -> Option<Self> {
        let (u, [reaction, coefficient]) = (&*plan.linearization()?.iterate, plan.laws()?);
        Some(Self { plan, coefficient, slope: reaction.derivative(Variable::U), u })
    }

    fn frozen(&self, position: [f64; 3], slot: usize) -> Frozen {
        let [coefficient, slope] =
            [&self.coefficient, &self.slope].map(|formula| formula.at_value(position, self.u.data[slot]));
        // The solver too counts a derivative that is not finite as zero.
        Frozen { position, coefficient, slope: if slope.is_finite() { slope } else { 0.0 } }
    }

    /// Freezes the coefficients with the u of the nearest point. Outside the domain, it freezes them at the first unknown.
    fn at(&self, position: [f64; 3]) -> Frozen {
        let space = &self.u.space;
        let nearest =
            |lattice: &Lattice| space.slot([0, 1, 2].map(|axis| lattice.lines[axis].nearest(position[axis])));
        match space.lattice().map(nearest).filter(|&slot| space.is_used(slot)) {
            Some(slot) => self.frozen(position, slot),
            None => {
                let slot = space.unknowns().next().unwrap_or(0);
                self.frozen(space.position(slot), slot)
            }
        }
    }

    pub fn coefficient(&self, position: [f64; 3]) -> f64 {
        self.at(position).coefficient
    }

    pub fn weights(&self, lattice: &Lattice, position: [f64; 3]) -> Weights {
        let frozen = self.at(position);
        let shifted = self.plan.changed(|plan| plan.problem = Problem::Helmholtz { shift: frozen.shift() });
        Operator::of(&shifted).weights_at(lattice, position).scaled(frozen.coefficient)
    }

    /// The unknowns at which the shift is least, nearest to zero and greatest, without repeats. Those where k vanishes
    /// have no shift, and are left out.
    pub fn extremes(&self) -> Vec<Frozen> {
        let space = &self.u.space;
        let all = space.unknowns().map(|slot| self.frozen(space.position(slot), slot));
        let mut found: Option<[Frozen; 3]> = None;
        for next in all.filter(|frozen| frozen.shift().is_finite()) {
            let [least, flattest, greatest] = found.get_or_insert([next; 3]);
            *least = if next.shift() < least.shift() { next } else { *least };
            *flattest = if next.shift().abs() < flattest.shift().abs() { next } else { *flattest };
            *greatest = if next.shift() > greatest.shift() { next } else { *greatest };
        }
        let mut extremes = found.map_or(Vec::new(), Vec::from);
        extremes.dedup_by(|a, b| (a.shift() - b.shift()).abs() <= 1e-9 * b.shift().abs());
        extremes
    }

    /// Whether the Jacobian is the same at every point.
    pub fn is_uniform(&self) -> bool {
        let mut values =
            self.u.space.unknowns().map(|slot| self.frozen(self.u.space.position(slot), slot).coefficient);
        let first = values.next().unwrap_or(0.0);
        values.all(|k| (k - first).abs() <= 1e-9 * first.abs()) && self.extremes().len() == 1
    }
}
