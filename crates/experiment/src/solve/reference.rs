//! The discrete solution, found by methods that do not depend on the user's.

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

/// The same by banded LU alone, unless the grid is too large for that.
pub(crate) fn solved_directly(plan: &Plan) -> Result<Values, Refusal> {
    let mut solver = setup::solver(&direct(plan).changed(|plan| plan.nonlinear = Default::default()))?;
    pose(plan, &mut solver)?;
    if plan.is_nonlinear() {
        plan.add_guess(&mut solver)?;
    }
    solver.iterate();
    Ok(Values::of(&solver))
}
