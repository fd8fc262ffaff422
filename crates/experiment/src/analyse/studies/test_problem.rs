//! Data for a study of an experiment that has none.

use multigrid::Dimension;

use crate::link::Link;
use crate::model::experiment::{Guess, Problem};
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

/// The experiment itself, unless its solution is zero: that has no discretization error, and full multigrid
/// finds it at once. Then it gets a smooth solution or a source, and a zero guess in place of a random one.
pub(super) fn with_data(plan: &Plan) -> Result<Plan, Refusal> {
    if !plan.has_no_data() {
        return Ok(plan.clone());
    }
    let grid = plan.grid();
    let plane = plan.dimension == Dimension::Two;
    let periodic = grid.x.is_periodic() || grid.y.is_periodic();
    // No smooth function solves a problem with jumps, and a stencil need not stand for any equation.
    let (key, formula) = match (&plan.problem, periodic, plane) {
        (Problem::Jumps { .. } | Problem::Stencil(_), ..) if grid.has_dirichlet_side() => ("rhs", "1"),
        (Problem::Jumps { .. } | Problem::Stencil(_), ..) => ("rhs", "cos(2*pi*x)"),
        (_, false, true) => ("solution", "exp(y+sin(x))"),
        (_, false, false) => ("solution", "exp(sin(x))"),
        (_, true, true) => ("solution", "exp(sin(2*pi*x))*cos(2*pi*y)"),
        (_, true, false) => ("solution", "exp(sin(2*pi*x))"),
    };
    let mut link = Link::parse(&plan.link());
    link.set(key, formula);
    if plan.guess == Guess::Random {
        link.set("guess", "zero");
    }
    link.plan()
}
