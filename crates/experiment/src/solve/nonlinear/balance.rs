//! The balance that a nonlinear problem must keep if no side fixes the value of u.
//!
//! Diffusion only moves u about. So with Neumann or periodic sides, the mean of the reaction must equal the mean of f,
//! which includes the flux through the sides. The reaction alone then decides the mean of u.

use multigrid::nonlinear::Assembly;
use multigrid::{Nonlinear, Side, Solver, Space};

use crate::discretize::nonlinear::NonlinearOperator;
use crate::formula::{Formula, Variable};
use crate::model::factor::rounded;
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::solved::size_of;
use crate::solve::spread::spread_unknowns;

/// The reaction, if it depends on u and no side fixes the value of u.
fn deciding_reaction(plan: &Plan) -> Option<Formula> {
    let is_free = |side: usize| plan.side_kinds()[side] != Side::Dirichlet && !plan.robin_sides[side];
    let [reaction, _] = plan.laws().filter(|_| (0..2 * plan.dimension.count()).all(is_free))?;
    // If k uses u, the flux through a Neumann side is a part of the operator, and f does not include it.
    let has_flux = plan.side_kinds()[..2 * plan.dimension.count()].contains(&Side::Neumann)
        && (plan.solution.is_some() || plan.boundary.constant() != Some(0.0));
    (reaction.depends_on(Variable::U) && !(has_flux && plan.has_nonlinear_coefficient())).then_some(reaction)
}

/// Means over the domain, in which each point counts with its volume.
struct Means<'a> {
    space: &'a Space,
    /// The operator on a domain or a mesh, which has the volumes. The means on a whole box need none.
    assembly: Option<Assembly>,
}

impl<'a> Means<'a> {
    fn new(plan: &Plan, space: &'a Space) -> Self {
        Self {
            space,
            assembly: NonlinearOperator::of(plan).and_then(|it| it.assemble(&plan.lattice()).ok()?),
        }
    }

    fn volume(&self, slot: usize) -> f64 {
        self.assembly.as_ref().map_or(1.0, |assembly| assembly.volume(slot))
    }

    /// The mean of a quantity, given its product with the volume at each unknown.
    fn of_integrals(&self, integral: impl Fn(usize) -> f64) -> f64 {
        let sum = |term: &dyn Fn(usize) -> f64| {
            let mut terms = self.space.zeros();
            self.space.unknowns().for_each(|slot| terms[slot] = term(slot));
            self.space.mean(&terms)
        };
        sum(&integral) / if self.assembly.is_some() { sum(&|slot| self.volume(slot)) } else { 1.0 }
    }

    /// The mean of the source, and the size of the round-off in that mean.
    fn source(&self, f: &[f64]) -> (f64, f64) {
        (self.of_integrals(|slot| f[slot]), f64::EPSILON * self.of_integrals(|slot| f[slot].abs()))
    }
}

/// The constant that Newton's method would add to u to restore the balance, relative to u. It is zero for a problem
/// that need keep no balance.
///
/// The residual cannot show this error once the reaction is smaller than the round-off of the diffusion term, as
/// `exp(u)` is at u = −40.
pub(crate) fn uncertainty(plan: &Plan, solver: &Solver) -> f64 {
    let Some(reaction) = deciding_reaction(plan) else { return 0.0 };
    let (space, u) = (solver.space(), solver.values());
    let means = Means::new(plan, space);
    let mean = |law: &Formula, map: fn(f64) -> f64| {
        means.of_integrals(|slot| means.volume(slot) * map(law.at_value(space.position(slot), u[slot])))
    };
    let ((source, round_off), size) = (means.source(solver.hierarchy().f(0)), size_of(&Values::of(solver)));
    let imbalance = (mean(&reaction, |value| value) - source).abs() + round_off;
    if imbalance == 0.0 && size == 0.0 {
        return 0.0;
    }
    (imbalance / mean(&reaction.derivative(Variable::U), f64::abs) / size).min(1.0)
}

/// Why the problem has no solution, if the reaction lies on one side of the mean of f for every u that is tried.
pub(crate) fn impossibility(plan: &Plan, solver: &Solver) -> Option<String> {
    let reaction = deciding_reaction(plan)?;
    let space = solver.space();
    let (source, round_off) = Means::new(plan, space).source(solver.hierarchy().f(0));
    let source = if source.abs() <= 16.0 * round_off { 0.0 } else { source };
    // Further out, a positive reaction such as exp(-u^2) underflows to zero.
    let near = (-2000..=2000).map(|step| f64::from(step) / 100.0);
    let far = (5..=60).flat_map(|power| [-1.0, 1.0].map(|sign| sign * libm::exp2(f64::from(power))));
    let tried: Vec<f64> = near.chain(far).collect();
    let (mut is_above, mut is_below) = (true, true);
    for slot in spread_unknowns(space, 50) {
        for &u in &tried {
            let excess = reaction.at_value(space.position(slot), u) - source;
            if !excess.is_nan() && (excess != 0.0 || u.abs() <= 20.0) {
                (is_above, is_below) = (is_above && excess > 0.0, is_below && excess < 0.0);
            }
        }
    }
    (is_above != is_below).then(|| {
        format!(
            "No side fixes the value of u, so the mean of the reaction {reaction} must equal {}, which is the mean of f \
             with the flux through the sides. But the reaction is {} than that for every u from −1e18 to 1e18 that \
             was tried, so the problem has no solution.",
            rounded(source),
            if is_above { "greater" } else { "less" }
        )
    })
}
