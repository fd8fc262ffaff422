//! The balance that a nonlinear problem must keep if no side fixes the value of u.
//!
//! Diffusion only moves u about. So with Neumann or periodic sides, the mean of the reaction must equal the mean of f,
//! which includes the flux through the sides. The reaction alone then decides the mean of u.

use multigrid::{Side, Solver};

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

/// The mean of f, and the size of the round-off in that mean.
fn mean_source(solver: &Solver) -> (f64, f64) {
    let (space, f) = (solver.space(), solver.hierarchy().f(0));
    (space.mean(f), f64::EPSILON * space.mean(&f.iter().map(|f| f.abs()).collect::<Vec<_>>()))
}

/// The constant that Newton's method would add to u to restore the balance, relative to u. It is zero for a problem
/// that need keep no balance.
///
/// The residual cannot show this error once the reaction is smaller than the round-off of the diffusion term, as
/// `exp(u)` is at u = −40.
pub(crate) fn uncertainty(plan: &Plan, solver: &Solver) -> f64 {
    let Some(reaction) = deciding_reaction(plan) else { return 0.0 };
    let (space, u) = (solver.space(), solver.values());
    let mean = |law: &Formula, map: fn(f64) -> f64| {
        let mut values = space.zeros();
        space.unknowns().for_each(|slot| values[slot] = map(law.at_value(space.position(slot), u[slot])));
        space.mean(&values)
    };
    let ((source, round_off), size) = (mean_source(solver), size_of(&Values::of(solver)));
    let imbalance = (mean(&reaction, |value| value) - source).abs() + round_off;
    if imbalance == 0.0 && size == 0.0 {
        return 0.0;
    }
    (imbalance / mean(&reaction.derivative(Variable::U), f64::abs) / size).min(1.0)
}

/// Why the problem has no solution, if the reaction lies on one side of the mean of f for every u that is tried.
pub(crate) fn impossibility(plan: &Plan, solver: &Solver) -> Option<String> {
    let reaction = deciding_reaction(plan)?;
    let (space, (source, round_off)) = (solver.space(), mean_source(solver));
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
