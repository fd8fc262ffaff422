//! The discrete solution, found by methods that do not depend on the user's.

use multigrid::vector::{add_scaled, max_norm};
use multigrid::{Map, Operation, Solver};

use super::outcome::saturated;
use super::pose::pose;
use super::robust::{converges, direct, methods};
use super::setup;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::model::values::Values;

/// Once a method has found the solution with this uncertainty, no other is tried.
const CERTAIN: f64 = 1e-6;
/// Refinement ends at a correction of this size, relative to the solution, or after this many cycles.
const NEGLIGIBLE: f64 = 1e-14;
const MOST_REFINEMENTS: usize = 200;

/// The solution of the discrete equations, and how well it is known.
#[derive(Clone, Debug)]
pub(crate) struct Solved {
    /// The solution, without the constants that the equations leave free.
    pub values: Values,
    /// The size of its own error, relative to its largest value at an unknown.
    pub uncertainty: f64,
}

impl Solved {
    /// Takes a solver's iterate as the solution.
    pub(super) fn of(solver: &Solver, uncertainty: f64) -> Self {
        let mut values = Values::of(solver);
        solver.hierarchy().remove_constants(&mut values.data);
        Self { values, uncertainty }
    }

    /// The largest error of a solver's iterate, relative to the solution's largest value at an unknown.
    pub fn error_of(&self, solver: &Solver) -> f64 {
        let error = self.values.clone().reordered(solver.space()).minus_on(solver.values(), solver);
        saturated(relative(size_of(&error), size_of(&self.values))).max(self.uncertainty)
    }
}

/// The largest magnitude at an unknown.
pub(super) fn size_of(values: &Values) -> f64 {
    let mut data = values.data.clone();
    values.space.keep_unknowns(&mut data);
    max_norm(&data)
}

fn relative(error: f64, size: f64) -> f64 {
    if error == 0.0 { 0.0 } else { error / size }
}

/// The solution of the discrete equations, to round-off. That of a singular problem has zero mean.
///
/// It is refused if none of a few robust methods finds it, as for some indefinite problems on large grids.
pub fn discrete_solution(plan: &Plan) -> Result<Values, Refusal> {
    plan.validate()?;
    if plan.is_nonlinear() {
        super::nonlinear::solution::find(plan)
    } else if plan.has_no_data() {
        plan.zeros()
    } else {
        linear_solution(plan, None).map(|solved| solved.values)
    }
}

/// The most certain solution of a linear problem that the robust methods find, from zero or from a `start`. If the
/// problem has many solutions, they find one near that start.
pub(super) fn linear_solution(plan: &Plan, start: Option<&Values>) -> Result<Solved, Refusal> {
    let mut best: Option<Solved> = None;
    for method in methods(plan) {
        let Ok(mut solver) = setup::solver(&method) else { continue };
        pose(plan, &mut solver)?;
        if start.is_some() {
            plan.start(&mut solver, start)?;
        }
        if converges(&mut solver, |_| ()) {
            let solved = refined(solver, linear_correction);
            best = best.filter(|best| best.uncertainty <= solved.uncertainty).or(Some(solved));
        }
        if best.as_ref().is_some_and(|best| best.uncertainty <= CERTAIN) {
            break;
        }
    }
    best.ok_or_else(|| {
        Refusal::general(
            "No reference method found the discrete solution, so the algebraic error is unknown. \
             Try a smaller n, or f = 0.",
        )
    })
}

/// About the most that round-off adds to a discrete solution `u`: the largest entry of εA⁻¹|A||u|, which is the effect
/// of rounding every term of Au in the same direction.
pub(crate) fn rounding_bound(plan: &Plan, u: &Values) -> Option<f64> {
    let linear = plan.linearized(u.clone(), "the solution");
    methods(&linear).into_iter().find_map(|method| {
        let mut solver = setup::solver(&method).ok()?;
        let (u, mut f) = (u.clone().reordered(solver.space()), solver.space().zeros());
        for slot in u.space.unknowns() {
            let entries = solver.hierarchy().entries(0, Map::Operator, slot);
            f[slot] = entries.into_iter().map(|(other, weight)| (weight * u.data[other]).abs()).sum();
        }
        solver.hierarchy().remove_constants(&mut f);
        solver.data_mut()[1].copy_from_slice(&f);
        // A few cycles give the first digit.
        let first = solver.residual_norm();
        let last = (0..4).fold(first, |_, _| solver.iterate());
        solver.rescale(f64::EPSILON);
        (last <= first).then(|| Values::of(&solver).max_norm())
    })
}

/// The solution of a linear problem with data, if the robust methods find the same from two different starts.
pub(crate) fn unique_solution(plan: &Plan) -> Option<Solved> {
    let plan = Some(plan).filter(|plan| !plan.is_nonlinear() && !plan.has_no_data())?;
    let first = linear_solution(plan, None).ok()?;
    let (mut start, size) = (first.values.clone(), size_of(&first.values));
    start.data.iter_mut().zip(0_u32..).for_each(|(value, index)| *value += size * f64::from(index % 7));
    let second = linear_solution(plan, Some(&start)).ok()?;
    (second.values.distance(&first.values, false) <= CERTAIN * size).then_some(first)
}

/// Iterative refinement of an iterate whose residual has a norm at round-off.
///
/// That norm may be the round-off of a few large rows, while the other rows are still wrong. The corrections of
/// a cycle do not depend on how the rows are scaled, so they show this. Once they stop falling, they show how much
/// round-off changes the solution. `correct` makes one correction, and returns its size.
pub(super) fn refined(mut solver: Solver, correct: fn(&mut Solver) -> f64) -> Solved {
    let (mut best, mut stalls) = (Solved::of(&solver, f64::MAX), 0);
    let mut least = f64::INFINITY;
    for _ in 0..MOST_REFINEMENTS {
        let before = Solved::of(&solver, 0.0);
        let correction = correct(&mut solver);
        stalls = if correction < 0.9 * least { 0 } else { stalls + 1 };
        if correction < least {
            // The error is a few times the correction if the cycle is slow.
            let uncertainty = saturated(3.0 * relative(correction, size_of(&before.values)));
            (best, least) = (Solved { uncertainty, ..before }, correction);
        }
        if stalls == 2 || best.uncertainty <= NEGLIGIBLE {
            break;
        }
    }
    best
}

/// Runs one cycle without the Krylov method, whose step length depends on the scaling of the rows.
fn plain_cycle(solver: &mut Solver) {
    for step in solver.later_steps().to_vec() {
        if !matches!(step.operation, Operation::Remember | Operation::Accelerate) {
            solver.execute(step);
        }
    }
}

/// Solves Az = f − Au by one cycle from zero and adds z to u. In this form a direct solver refines its answer too.
fn linear_correction(solver: &mut Solver) -> f64 {
    let mut saved = [solver.space().zeros(), solver.space().zeros()];
    solver.hierarchy().residual_into(0, &mut saved[1]);
    let exchange = |solver: &mut Solver, saved: &mut [Vec<f64>; 2]| {
        solver.data_mut().into_iter().zip(saved).for_each(|(own, saved)| own.swap_with_slice(saved));
    };
    exchange(solver, &mut saved);
    plain_cycle(solver);
    exchange(solver, &mut saved);
    let [mut correction, _] = saved;
    solver.hierarchy().remove_constants(&mut correction);
    add_scaled(solver.data_mut()[0], 1.0, &correction);
    max_norm(&correction)
}

/// Runs one iteration of a nonlinear method, and returns the largest change to u.
pub(super) fn nonlinear_correction(solver: &mut Solver) -> f64 {
    let before = Values::of(solver);
    plain_cycle(solver);
    before.minus(solver.values(), false).max_norm()
}

/// The discrete solution by banded LU alone, unless the grid is too large for that.
pub(crate) fn solved_directly(plan: &Plan) -> Result<Values, Refusal> {
    let mut solver = setup::solver(&direct(plan).changed(|plan| plan.nonlinear = Default::default()))?;
    pose(plan, &mut solver)?;
    if plan.is_nonlinear() {
        plan.add_guess(&mut solver)?;
    }
    solver.iterate();
    Ok(Values::of(&solver))
}
