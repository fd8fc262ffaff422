//! Tries to solve a nonlinear problem with one method from one guess.

use multigrid::Solver;
use multigrid::vector::max_norm;

use super::balance;
use crate::discretize::pose::{set_data, set_start};
use crate::model::experiment::Guess;
use crate::model::limits::MOST_COPIED;
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::accuracy::ACCURATE;
use crate::solve::robust::converges;
use crate::solve::setup;
use crate::solve::solved::{Solved, nonlinear_correction, refined};
use crate::text::refusal::Refusal;

/// An iterate that is uncertain by this share of its size is still on the move, and is no solution.
const RUNAWAY: f64 = 0.01;

/// The smooth guesses that are worth trying, best first.
pub(super) fn guesses(plan: &Plan) -> impl Iterator<Item = Guess> + use<> {
    let own = Some(plan.guess.clone()).filter(|guess| matches!(guess, Guess::Formula(_)));
    plan.solution
        .clone()
        .map(Guess::Formula)
        .into_iter()
        .chain(own)
        .chain([Guess::Zero, Guess::Formula(1.0.into())])
}

/// A solver with the experiment's data and guess.
pub(super) fn posed(plan: &Plan, nearby: Option<&Values>) -> Result<Solver, Refusal> {
    let mut solver = setup::solver(plan)?;
    set_data(plan, &mut solver)?;
    set_start(plan, &mut solver, nearby)?;
    Ok(solver)
}

/// A second solver with the experiment's data and guess, to look into a run that has failed. It is `None` if the two
/// solvers together would take too much memory.
pub(super) fn posed_again(plan: &Plan, nearby: Option<&Values>) -> Option<Solver> {
    (plan.estimated_bytes() <= MOST_COPIED).then(|| posed(plan, nearby).ok())?
}

/// The solution that a method reaches from its guess or from `nearby` values, unless it is slow or fails.
pub(super) fn reached(plan: &Plan, nearby: Option<&Values>) -> Result<Option<Solved>, Refusal> {
    let mut solver = posed(plan, nearby)?;
    if !solver.residual_norm().is_finite() {
        return Ok(None);
    }
    // If the solution is zero, the iterates shrink for ever and never reach a floor of round-off.
    let negligible = if plan.has_no_data() { 1e-14 * max_norm(solver.values()) } else { 0.0 };
    let round_to_zero = |solver: &mut Solver| {
        if negligible > 0.0 && max_norm(solver.values()) < negligible {
            solver.data_mut()[0].fill(0.0);
        }
    };
    let before = solver.residual_norm();
    // An iterate that has run away has rounding errors that hide any residual.
    let has_converged = converges(&mut solver, round_to_zero)
        && (nearby.is_some() || solver.residual_norm() <= before.max(1e-6));
    if !has_converged || balance::uncertainty(plan, &solver) > ACCURATE {
        return Ok(None);
    }
    Ok(Some(refined(solver, nonlinear_correction)).filter(|solved| solved.uncertainty < RUNAWAY))
}
