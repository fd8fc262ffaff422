//! Why a nonlinear run fails where the factor near its solution does not tell.

use super::change::{changed, label};
use super::cures::cycles_to_solve;
use super::ending::Record;
use super::suspects::{Case, Finding, speed};
use crate::analyse::cause::Cause;
use crate::model::factor::{GOOD, beats, disappoints, figure, significant};
use crate::model::grid_names::cells;
use crate::model::plan::Plan;
use crate::model::settings::NonlinearMethod;
use crate::solve::nonlinear::ending::{Ending, Trouble};
use crate::solve::nonlinear::fold::fold_on_grid;
use crate::solve::nonlinear::undefined::constant_guesses;
use crate::solve::outcome::Outcome;
use crate::solve::radius::Factors;
use crate::solve::task::Pace;

/// The changes that stop the cycle at grids of 8 cells and of 16.
const FEWER_GRIDS: [&str; 2] = ["coarsest=8", "coarsest=16"];

/// `factors` are those near the solution, if one was found.
pub(super) async fn find(
    plan: &Plan,
    record @ Record { outcome, residuals, .. }: &Record,
    ending: &Ending,
    factors: Option<&Factors>,
    pace: &Pace,
) -> Option<Finding> {
    let has = |trouble| ending.remarks().iter().any(|remark| remark.trouble == trouble);
    if let Some(fold) =
        ending.fold().filter(|_| has(Trouble::PastFold) || has(Trouble::NearFold) && factors.is_none())
    {
        let before = plan.with_parameter()?.0.with("lambda", &fold.safe_lambda()).ok()?;
        let with_grids = FEWER_GRIDS.map(|grids| changed(&before, grids));
        let headline =
            if fold.is_certain() { "The problem lies past a fold." } else { "The problem lies at a fold." };
        let message = format!(
            "Its branch of solutions reaches no further than about λ = {}, whatever the method.",
            fold.figure()
        );
        return Some(
            Finding::new(Cause::Fold, headline, message)
                .cured_by([Some(before)].into_iter().chain(with_grids)),
        );
    } else if has(Trouble::Unbalanced) {
        let message = "With these sides the mean of the reaction must equal the mean of f, and no u gives it that value.";
        return Some(Finding::new(Cause::NoSolution, "The problem has no solution.", message).cured_by([]));
    } else if record.round_off().is_some() && factors.is_some() {
        return None;
    }
    let cycles = residuals.len() - 1;
    let evidence = match factors {
        Some(factors) => {
            let is_stuck = *outcome == Outcome::MaxCycles
                && cycles >= 5
                && disappoints(libm::pow(residuals[cycles] / residuals[cycles - 5], 0.2), factors.felt());
            let has_failed =
                *outcome == Outcome::Diverged && factors.felt() < 1.0 || is_stuck && factors.felt() < 0.9;
            (has_failed || has(Trouble::Undefined)).then_some(())?;
            Some(format!(
                "A solution exists, and near it this method has a factor of {}.",
                figure(factors.method)
            ))
        }
        None => existence(plan, pace).await,
    };
    if let Some(evidence) =
        evidence.as_ref().filter(|_| has(Trouble::CoarsestUnsolved) && !has(Trouble::Undefined))
        && let Some(finding) = coarsest_grids(plan, pace).await
    {
        return Some(finding.and(evidence).cured_by(other_starts(plan)));
    }
    let (cause, headline) = match &evidence {
        _ if has(Trouble::Undefined) => (Cause::Undefined, "The run leaves a formula's domain."),
        Some(_) => (Cause::Guess, "The method does not get near the solution from this guess."),
        None => (Cause::NoSolution, "No solution was found."),
    };
    Some(match evidence {
        Some(message) => Finding::new(cause, headline, message).cured_by(other_starts(plan)),
        None => {
            let message = "Neither FAS nor Newton's method finds a solution from any guess that was tried, so there may be none.";
            Finding::new(cause, headline, message).cured_by([])
        }
    })
}

/// The finding for a run that succeeds from the same guess without its coarsest grids.
async fn coarsest_grids(plan: &Plan, pace: &Pace) -> Option<Finding> {
    for fewer in FEWER_GRIDS.iter().filter_map(|grids| changed(plan, grids)) {
        if let Some(cycles) = cycles_to_solve(&fewer, pace).await {
            let (grids, unit) = (label(plan, &fewer), plan.iteration_name());
            let message = format!("With only {grids}, the same run succeeds in {cycles} {unit}s.");
            return Some(Finding::new(Cause::CoarseGrid, "The coarsest grids lead the run astray.", message));
        }
    }
    None
}

/// Says which other start leads to a solution, if one does.
async fn existence(plan: &Plan, pace: &Pace) -> Option<String> {
    let patient = plan.changed(|plan| {
        plan.max_cycles = plan.max_cycles.max(Plan::default().max_cycles);
        plan.stop_at_residual(Plan::default().tolerance);
    });
    for other in other_starts(&patient).into_iter().flatten() {
        if cycles_to_solve(&other, pace).await.is_some() {
            return Some(format!("A solution exists: a run with {} finds it.", label(&patient, &other)));
        }
    }
    None
}

/// The changes that alter the way to the solution, best first.
fn other_starts(plan: &Plan) -> Vec<Option<Plan>> {
    let other = match plan.nonlinear {
        NonlinearMethod::Fas => "nonlinear=newton",
        NonlinearMethod::Newton => "nonlinear=fas",
    };
    let guesses: Vec<String> =
        constant_guesses(plan).take(2).map(|guess| format!("guess={guess}&paint=")).collect();
    let singles = || guesses.iter().map(String::as_str).chain(FEWER_GRIDS);
    let pairs: Vec<String> = singles().map(|change| format!("{other}&{change}")).collect();
    let firsts = guesses.iter().take(1).map(String::as_str).chain([other, "fmg=1&relative-to=rhs"]);
    firsts
        .chain(singles().skip(1))
        .chain(pairs.iter().map(String::as_str))
        .map(|values| changed(plan, values))
        .collect()
}

/// The finding for a slow cycle whose coarsest grid is past its own fold, if it is faster without that grid.
pub(super) async fn coarse_fold(plan: &Plan, factors: &Factors, pace: &Pace) -> Option<Finding> {
    let lattices = plan.lattices();
    let coarsest =
        lattices.last().filter(|_| plan.is_nonlinear() && lattices.len() > 2 && factors.method > GOOD)?;
    let (fold, wanted) = fold_on_grid(plan, coarsest.n())?;
    let grids = lattices.len() - 1;
    let case = Case { plan: plan.clone(), own: speed(plan, pace).await };
    let fewer = speed(&plan.changed(|plan| plan.method.grids = Some(grids)), pace).await;
    let message = format!(
        "On the coarsest grid, of {}, the branch of solutions turns back at λ = {}, and this problem has λ = {}. {}",
        cells(coarsest),
        significant(fold, 4),
        significant(wanted, 6),
        case.compared("Without that grid", fewer)
    );
    (beats(fewer, case.own) || fewer < case.own && fewer > 1.0)
        .then(|| Finding::new(Cause::CoarseGrid, "The fold comes sooner on coarse grids.", message))
}
