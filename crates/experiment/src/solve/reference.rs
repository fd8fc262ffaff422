//! The discrete solution, found by methods that do not depend on the user's.

use multigrid::Map;

use super::pose::pose;
use super::robust::{converges, direct, methods};
use super::setup;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::model::values::Values;

/// The solution of the discrete equations, to round-off. That of a singular problem has zero mean.
///
/// It is refused if none of a few robust methods finds it, as for some indefinite problems on large grids.
pub fn discrete_solution(plan: &Plan) -> Result<Values, Refusal> {
    plan.validate()?;
    if plan.is_nonlinear() {
        return super::nonlinear::solution::find(plan);
    } else if plan.has_no_data() {
        return plan.zeros();
    }
    for method in methods(plan) {
        let Ok(mut solver) = setup::solver(&method) else { continue };
        pose(plan, &mut solver)?;
        if converges(&mut solver, |_| ()) {
            solver.rescale(1.0);
            return Ok(Values::of(&solver));
        }
    }
    Err(Refusal::general(
        "No reference method found the discrete solution, so the algebraic error is unknown. \
         Try a smaller n, or f = 0.",
    ))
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
