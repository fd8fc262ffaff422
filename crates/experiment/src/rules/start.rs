//! Warnings about runs whose result says little, because of where they start.

use multigrid::{Cycle, Side};

use crate::formula::decimal;
use crate::model::experiment::{Guess, Problem};
use crate::model::plan::Plan;
use crate::model::settings::{RelativeTo, StopOn};
use crate::text::refusal::{Fix, Warning};

pub(super) fn check(plan: &Plan) -> Option<Warning> {
    let (message, (key, value)) = match plan.relative_to {
        _ if starts_at_its_solution(plan) => (
            "With f = 0 the solution is zero, and full multigrid drops the guess. So it starts at the solution, \
             and the run says nothing about the method.",
            test_data(plan),
        ),
        _ if has_tolerance_of_a_dropped_guess(plan) => (
            "Full multigrid drops the guess, yet the tolerance is relative to that guess. So the run \
             may stop much too soon.",
            ("relative-to", "rhs".into()),
        ),
        RelativeTo::Rhs if plan.has_no_data() && plan.stop_on == StopOn::Error => (
            "The solution is zero, so the tolerance is relative to the guess's error.",
            ("relative-to", "guess".into()),
        ),
        RelativeTo::Rhs if plan.has_no_data() => (
            "The right-hand side is zero, so the tolerance is relative to the guess's residual.",
            ("relative-to", "guess".into()),
        ),
        RelativeTo::Guess | RelativeTo::Rhs | RelativeTo::None => return None,
    };
    Some(Warning { message: message.into(), fix: Some(Fix { key, value }) })
}

fn drops_the_guess(plan: &Plan) -> bool {
    plan.method.fmg && plan.method.cycle != Cycle::None
}

/// Whether the tolerance is relative to the residual of a guess that full multigrid replaces with zero.
pub(crate) fn has_tolerance_of_a_dropped_guess(plan: &Plan) -> bool {
    let is_zero = plan.guess == Guess::Zero && plan.paint.is_empty();
    plan.relative_to == RelativeTo::Guess && drops_the_guess(plan) && !is_zero
}

pub(crate) fn starts_at_its_solution(plan: &Plan) -> bool {
    drops_the_guess(plan) && plan.has_no_data()
}

/// A link key and a formula that give the problem a solution other than zero.
pub(crate) fn test_data(plan: &Plan) -> (&'static str, String) {
    let sides = &plan.side_kinds()[..2 * plan.dimension.count()];
    let [x, y, z] = [0, 1, 2].map(|axis| match plan.lengths[axis] {
        1.0 => ["x", "y", "z"][axis].to_owned(),
        length => format!("{}/{}", ["x", "y", "z"][axis], decimal(length)),
    });
    if plan.files.matrix.is_some() {
        return ("rhs", "1+x".into());
    }
    // No smooth function solves a problem with jumps, and a stencil need not stand for any equation.
    if matches!(plan.problem, Problem::Jumps { .. } | Problem::Stencil(_)) {
        return ("rhs", if sides.contains(&Side::Dirichlet) { "1".into() } else { format!("cos(2*pi*{x})") });
    }
    let solutions = if sides.contains(&Side::Periodic) {
        let wave = format!("exp(sin(2*pi*{x}))");
        [wave.clone(), format!("{wave}*cos(2*pi*{y})"), format!("{wave}*cos(2*pi*{y})*sin(2*pi*{z})")]
    } else {
        [format!("exp(sin({x}))"), format!("exp({y}+sin({x}))"), format!("exp({y}+sin({x}))*cos({z})")]
    };
    ("solution", solutions[plan.dimension.count() - 1].clone())
}
