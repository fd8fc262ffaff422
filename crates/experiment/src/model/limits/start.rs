//! Runs whose start makes their end mean less than it seems to.

use multigrid::{Cycle, Dimension};

use crate::model::experiment::{Guess, Problem};
use crate::model::plan::{Plan, RelativeTo};
use crate::model::refusal::{Fix, Warning};

pub(super) fn check(plan: &Plan) -> Option<Warning> {
    let is_zero = plan.guess == Guess::Zero && plan.paint.is_empty();
    let (message, (key, value)) = match plan.relative_to {
        _ if plan.starts_at_its_solution() => (
            "With f = 0 the solution is zero, and full multigrid drops the guess. So it starts at the solution, \
             and the run says nothing about the method.",
            plan.test_data(),
        ),
        RelativeTo::Guess if plan.drops_the_guess() && !is_zero => (
            "Full multigrid drops the guess, yet the tolerance is relative to that guess's residual. So the run \
             may stop much too soon.",
            ("relative-to", "rhs"),
        ),
        RelativeTo::Rhs if plan.has_no_data() => (
            "The right-hand side is zero, so the tolerance is relative to the guess's residual.",
            ("relative-to", "guess"),
        ),
        RelativeTo::Guess | RelativeTo::Rhs | RelativeTo::None => return None,
    };
    Some(Warning { message: message.into(), fix: Some(Fix { key, value: value.into() }) })
}

impl Plan {
    fn drops_the_guess(&self) -> bool {
        self.method.fmg && self.method.cycle != Cycle::None
    }

    pub(crate) fn starts_at_its_solution(&self) -> bool {
        self.drops_the_guess() && self.has_no_data()
    }

    /// A link key and a formula that give the problem a solution other than zero.
    pub(crate) fn test_data(&self) -> (&'static str, &'static str) {
        let grid = self.grid();
        let plane = self.dimension == Dimension::Two;
        let periodic = grid.x.is_periodic() || grid.y.is_periodic();
        // No smooth function solves a problem with jumps, and a stencil need not stand for any equation.
        match (&self.problem, periodic, plane) {
            (Problem::Jumps { .. } | Problem::Stencil(_), ..) if grid.has_dirichlet_side() => ("rhs", "1"),
            (Problem::Jumps { .. } | Problem::Stencil(_), ..) => ("rhs", "cos(2*pi*x)"),
            (_, false, true) => ("solution", "exp(y+sin(x))"),
            (_, false, false) => ("solution", "exp(sin(x))"),
            (_, true, true) => ("solution", "exp(sin(2*pi*x))*cos(2*pi*y)"),
            (_, true, false) => ("solution", "exp(sin(2*pi*x))"),
        }
    }
}
