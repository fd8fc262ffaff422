//! A factor that is cheap enough to compute for hundreds of methods.

use multigrid::Dimension;

use super::peak::{Estimate, worst_case};
use super::place::Place;
use super::scope::obstacle;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::sides::{Condition, Sides};
use crate::solve::task::Pace;

/// So few frequencies, grids and sides that a run is seldom faster. There is none for a flow that leaves through a
/// side or turns, since its runs often are. Nor is there one for a nonlinear problem, which would have to be solved first.
pub(crate) async fn promised_factor(plan: &Plan, pace: &Pace) -> Option<f64> {
    let Sides(sides) = plan.sides();
    let recirculates =
        plan.has_constant_coefficients() && sides.iter().all(|&side| side == Condition::Periodic);
    if obstacle(plan).is_some()
        || plan.is_nonlinear()
        || matches!(plan.problem, Problem::Convection { .. }) && !recirculates
    {
        return None;
    }
    let estimate =
        if plan.dimension == Dimension::Three { Estimate::TwoGrid } else { Estimate::nearest(plan) };
    Some(worst_case(plan, estimate, &Place::few(plan), 16, pace.between(0.0, 0.0)).await)
}
