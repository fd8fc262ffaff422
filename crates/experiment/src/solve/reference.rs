//! The discrete solution, found by methods that do not depend on the user's.

use multigrid::Field;

use super::pose::pose;
use super::robust::{converges, methods};
use super::setup;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

/// The solution of the discrete equations, to round-off. That of a singular problem has zero mean.
///
/// It is refused if none of a few robust methods finds it, as for some indefinite problems on large grids.
pub fn discrete_solution(plan: &Plan) -> Result<Field, Refusal> {
    plan.validate()?;
    if plan.has_no_data() {
        return Ok(Field::new(plan.grid()));
    }
    for method in methods(plan) {
        let Ok(mut solver) = setup::solver(plan, &method) else { continue };
        pose(plan, &mut solver)?;
        if converges(&mut solver, |_| ()) {
            solver.rescale(1.0);
            return Ok(solver.into_solution());
        }
    }
    Err(Refusal::general(
        "No reference method found the discrete solution, so the algebraic error is unknown. \
         Try a smaller n, or f = 0.",
    ))
}
