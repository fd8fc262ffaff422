//! Why a run has ended badly although its method is fast on a random error.

use multigrid::{Krylov, Precision};

use super::change::{changed, label};
use super::cures::cycles_to_solve;
use super::suspects::Finding;
use crate::analyse::cause::Cause;
use crate::model::factor::{GOOD, digits, disappoints, figure};
use crate::model::plan::Plan;
use crate::model::settings::StopOn;
use crate::options::Value;
use crate::solve::accuracy::Obstacle;
use crate::solve::outcome::Outcome;
use crate::solve::radius::Factors;
use crate::solve::run::Run;
use crate::solve::task::Pace;
use crate::solve::warnings::about_method;

/// What a diagnosis keeps of a run that has ended.
pub(super) struct Record {
    pub outcome: Outcome,
    pub residuals: Vec<f64>,
    /// The last norm that was tested, divided by what the tolerance multiplies.
    reached: f64,
    precision: Precision,
    /// Whether the run went on after its residual would have ended it.
    was_held: bool,
    obstacle: Option<Obstacle>,
}

impl Record {
    pub fn of(run: &Run, outcome: Outcome) -> Self {
        Self {
            outcome,
            residuals: run.residuals().to_vec(),
            reached: run.tested_norms()[run.residuals().len() - 1] / run.yardstick(),
            precision: run.solver().hierarchy().precision(),
            was_held: run.held_from().is_some(),
            obstacle: run.failure_of_accuracy(),
        }
    }

    /// The obstacle, if it is round-off that has kept the run from an accurate answer.
    pub fn round_off(&self) -> Option<Obstacle> {
        self.obstacle.filter(|obstacle| matches!(obstacle, Obstacle::RoundOff(_) | Obstacle::LostTerm))
    }

    fn cycles(&self) -> usize {
        self.residuals.len() - 1
    }

    fn has_failed(&self) -> bool {
        matches!(self.outcome, Outcome::Diverged | Outcome::MaxCycles)
    }
}

/// The finding, unless it is the method's factor that needs explaining.
pub(super) async fn find(plan: &Plan, record: &Record, factors: &Factors, pace: &Pace) -> Option<Finding> {
    let factor = figure(factors.method);
    if let Some(obstacle) = record.round_off() {
        let headline = "Round-off keeps the answer from four correct digits.";
        return Some(Finding::new(Cause::RoundOff, headline, obstacle.to_string()).cured_by([]));
    } else if let Some(finding) = krylov(plan, record, factors, pace).await {
        return Some(finding);
    } else if record.outcome == Outcome::Stagnated && factors.method < 0.9 {
        return Some(round_off(plan, record));
    } else if factors.felt() > GOOD {
        return None;
    } else if let Some(finding) = distant_guess(plan, record, factors, pace).await {
        return Some(finding);
    }
    let finding = match (record.outcome, record.obstacle) {
        (Outcome::Converged, None) if plan.is_direct() => Some(Finding::new(
            Cause::None,
            "Nothing needs a cure.",
            "The equations are solved directly, so no error is left but round-off.",
        )),
        (Outcome::Converged, None) => Some(Finding::new(
            Cause::None,
            "Nothing needs a cure.",
            format!("The method converges, with a factor of {factor}."),
        )),
        (Outcome::Converged, Some(_)) => Some(
            Finding::new(
                Cause::Tolerance,
                "The tolerance is met before the answer is accurate.",
                match plan.stop_on {
                    StopOn::Error => "The error has met the tolerance, but it is still large beside the solution.",
                    StopOn::Residual => "A tolerance that you set tests the residual alone, and here a small residual hides a large error.",
                },
            )
            .cured_by([changed(plan, "tol="), changed(plan, "guess=zero&paint=")]),
        ),
        (Outcome::MaxCycles, _) => stopped_early(plan, record, factors, pace).await,
        (Outcome::Diverged, _) if plan.method.krylov == Krylov::None && record.cycles() < plan.max_cycles => {
            let message = format!(
                "The residual grows too far for the run to go on, although the factor in the long run is {factor}."
            );
            Some(Finding::new(Cause::Transient, "The first cycles amplify the error.", message))
        }
        _ => None,
    };
    Some(finding.unwrap_or_else(|| {
        let message = format!(
            "On a random error the method has a factor of {factor}, but the run on these data fails."
        );
        Finding::new(Cause::Unknown, "The lab has not found the cause.", message)
    }))
}

/// The finding for a run that does badly on its own data, and much better with another Krylov method or none.
async fn krylov(plan: &Plan, record: &Record, factors: &Factors, pace: &Pace) -> Option<Finding> {
    let cycles = record.cycles();
    let mean = libm::pow(record.residuals[cycles] / record.residuals[0], 1.0 / cycles.max(1) as f64);
    let is_slow = record.outcome == Outcome::Converged && disappoints(mean, factors.method);
    if plan.method.krylov == Krylov::None || !(record.has_failed() || is_slow) {
        return None;
    }
    let asymmetry = about_method(plan);
    let others =
        [changed(plan, "krylov=none"), asymmetry.as_ref().and_then(|_| changed(plan, "krylov=gmres"))];
    let most = if record.outcome == Outcome::Diverged { plan.max_cycles } else { 2 * cycles / 3 };
    for other in others.iter().flatten() {
        let Some(needed) = cycles_to_solve(other, pace).await.filter(|&needed| needed <= most) else {
            continue;
        };
        let own = if is_slow { format!("takes {cycles} cycles") } else { "fails".into() };
        let message =
            format!("This run {own}, and with {} it succeeds in {needed} cycles.", label(plan, other));
        let finding = Finding::new(Cause::Krylov, "The Krylov method does not suit this problem.", message);
        let uneven = matches!(record.obstacle, Some(Obstacle::UnevenRows(_))).then(|| {
            "A Krylov method chooses its steps by the residual, which the round-off of the largest rows fills.".into()
        });
        let finding = asymmetry.or(uneven).iter().fold(finding, |finding, why| finding.and(why));
        return Some(
            finding.cured_by([changed(plan, "post-order=reversed")].into_iter().chain(others.clone())),
        );
    }
    None
}

/// The finding for a fast method that spends most of its cycles on removing the guess.
async fn distant_guess(plan: &Plan, record: &Record, factors: &Factors, pace: &Pace) -> Option<Finding> {
    let (cycles, usual) = (record.cycles(), 10.0 / digits(factors.felt()));
    let zero =
        changed(plan, "guess=zero&paint=").filter(|_| record.was_held && cycles as f64 > 2.0 * usual)?;
    let needed = cycles_to_solve(&zero, pace).await.filter(|&needed| 2 * needed <= cycles)?;
    let unit = plan.iteration_name();
    let own = if record.has_failed() { "is not accurate after" } else { "takes" };
    let message = format!("This run {own} {cycles} {unit}s. From a zero guess it takes {needed}.");
    Some(Finding::new(Cause::Guess, "The guess is far from the solution.", message).cured_by([Some(zero)]))
}

fn round_off(plan: &Plan, record: &Record) -> Finding {
    let reached = record.reached;
    if record.precision == Precision::Single {
        let message = format!(
            "Single precision keeps seven digits of u, and rounding it holds the {} at {reached:.1e}, on the scale \
             of the tolerance. Mixed precision keeps sixteen, and still runs its cycles in 32 bits.",
            plan.stop_on.write()
        );
        return Finding::new(
            Cause::RoundOff,
            "The tolerance is below the floor of single precision.",
            message,
        )
        .cured_by([changed(plan, "precision=mixed")]);
    }
    let held = if plan.stop_on == StopOn::Error { "the error" } else { "it" };
    let exponent = libm::ceil(libm::log10(3.0 * reached)).min(0.0);
    let message = format!(
        "The terms of Au are far larger than the residual that they leave, and rounding them holds {held} at {reached:.1e}, \
         on the scale of the tolerance. No method gets much below that.{}",
        if plan.has_no_data() { "" } else { " The answer is accurate all the same." }
    );
    Finding::new(Cause::RoundOff, "The tolerance is below the round-off floor.", message).cured_by([changed(
        plan,
        &format!("tol=1e{exponent}"),
    )
    .filter(|_| exponent < -4.0)])
}

/// The finding for a fast method that has run out of cycles, if a run with a higher limit succeeds.
async fn stopped_early(plan: &Plan, record: &Record, factors: &Factors, pace: &Pace) -> Option<Finding> {
    let (cycles, factor) = (record.cycles(), figure(factors.method));
    if plan.tolerance_on_grid() == 0.0 && record.obstacle.is_none() {
        let message = format!(
            "The method has a factor of {factor}, but only {} of exactly zero would end the run.",
            if plan.stop_on == StopOn::Error { "an error" } else { "a residual" }
        );
        return Some(
            Finding::new(Cause::CycleLimit, "The tolerance is zero.", message)
                .cured_by([changed(plan, "tol=")]),
        );
    }
    // The range of double precision has about 600 digits.
    let enough =
        if digits(plan.tolerance_on_grid()) >= 16.0 || record.obstacle.is_some() { 900 } else { 100 };
    let needed = cycles_to_solve(&changed(plan, &format!("cycles={}", cycles + enough))?, pace).await?;
    let message = format!(
        "The method has a factor of {factor}. It needs {needed} cycles, which is more than the limit of {cycles}."
    );
    let patient = changed(plan, &format!("cycles={}", needed.next_multiple_of(100)));
    Some(Finding::new(Cause::CycleLimit, "The run is stopped early.", message).cured_by([patient]))
}
