//! Why a run is slow or fails, and cures that have been run.

mod algebraic;
mod cures;
mod finding;
mod nonlinear;
pub(crate) mod predicted;
mod remedies;
mod suspects;

use multigrid::Precision;
use serde::Serialize;

pub use cures::MeasuredCure;
use cures::{confirm, search};
use finding::find;
pub(crate) use remedies::grids_down_to;
use suspects::Finding;

use super::cause::Cause;
use crate::model::factor::{GOOD, figure};
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::solve::nonlinear::solution::linearized;
use crate::solve::outcome::Outcome;
use crate::solve::radius::Factors;
use crate::solve::run::Run;
use crate::solve::task::{Pace, Task};
use crate::solve::warnings::about_luck;

/// What holds an experiment back, and what cures it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DiagnoseReport {
    /// The experiment's canonical link.
    pub link: String,
    /// What deserves a second look.
    pub warnings: Vec<String>,
    /// How its run ends.
    pub outcome: Outcome,
    /// Its factor, as `measure` gives it. If a nonlinear problem has no solution to measure at, the run's last ratio.
    pub measured: f64,
    /// The cause, in a word.
    pub cause: Cause,
    /// The cause in one short sentence.
    pub headline: String,
    /// The evidence in whole sentences. It says so if no cure was found.
    pub message: String,
    /// Changes that have been run, best first: the smallest that treats the cause and is fast enough.
    pub cures: Vec<MeasuredCure>,
}

impl DiagnoseReport {
    /// Starts the work that [`diagnose`] runs to its end. Without `with_cures` it stops at the cause.
    pub fn start(plan: &Plan, with_cures: bool) -> Task<Result<Self, Refusal>> {
        let plan = plan.clone();
        Task::new(move |pace| async move {
            let mut run = Run::from_plan(&plan)?;
            let outcome = run.complete(pace.between(0.0, 0.05)).await;
            let (mut warnings, residuals, yardstick) =
                (run.warnings().to_vec(), run.residuals().to_vec(), run.yardstick());
            let ending = run.ending().cloned();
            let precision = run.solver().hierarchy().precision();
            drop(run);
            let linear = linearized(&plan);
            let factors = match &linear {
                Ok(linear) => Factors::of(linear, pace.between(0.05, 0.2)).await,
                Err(refusal) => Err(refusal.clone()),
            };
            let fault = ending.and_then(|ending| {
                nonlinear::find(&plan, (outcome, &residuals), &ending, factors.as_ref().ok())
            });
            if let Some(fault) = fault {
                return Ok(fault
                    .report(&plan, (outcome, warnings), with_cures, pace.between(0.2, 1.0))
                    .await);
            }
            let (linear, factors) = (linear?, factors?);
            warnings.extend(about_luck(&plan, factors.method).filter(|_| outcome == Outcome::Converged));

            let ending = of_ending(&plan, (outcome, precision), &factors, &residuals, yardstick);
            let (Finding { cause, headline, mut message }, change) = match ending {
                Some(ending) => ending,
                None => match nonlinear::coarse_fold(&plan, &factors, &pace).await {
                    Some(finding) => (finding, None),
                    None => (find(&linear, &factors, pace.between(0.2, 0.4)).await, None),
                },
            };
            let mut cures = Vec::new();
            if with_cures && cause != Cause::None {
                cures = cure(&plan, (cause, change), &factors, pace.between(0.4, 1.0)).await;
                if cures.is_empty() {
                    message += " None of the changes that were tried does clearly better.";
                }
            }
            Ok(Self {
                link: plan.link(),
                warnings,
                outcome,
                measured: factors.measured,
                cause,
                headline,
                message,
                cures,
            })
        })
    }
}

/// A phrase, and the experiment that it stands for.
type Change = Option<(String, Plan)>;

async fn cure(
    plan: &Plan,
    (cause, change): (Cause, Change),
    factors: &Factors,
    pace: Pace,
) -> Vec<MeasuredCure> {
    match change {
        Some((label, plan)) => confirm(&plan, label, pace).await.into_iter().map(|(cure, _)| cure).collect(),
        None => search(plan, cause, factors.felt().max(GOOD), &|_| true, pace).await,
    }
}

/// The finding where the method is not at fault, with the change that would let the run converge.
fn of_ending(
    plan: &Plan,
    (outcome, precision): (Outcome, Precision),
    factors: &Factors,
    residuals: &[f64],
    yardstick: f64,
) -> Option<(Finding, Change)> {
    let (cycles, factor) = (residuals.len() - 1, figure(factors.method));
    let reached = residuals[cycles] / yardstick;
    let is_fast = factors.felt() <= GOOD;
    Some(match outcome {
        Outcome::Converged if is_fast => (
            Finding::new(
                Cause::None,
                "Nothing needs a cure.",
                format!("The method converges, with a factor of {factor}."),
            ),
            None,
        ),
        Outcome::Stagnated if factors.method < 0.9 && precision == Precision::Single => {
            let message = format!(
                "Single precision keeps seven digits of u, and rounding it holds the residual at {reached:.1e}, on \
                 the scale of the tolerance. Mixed precision keeps sixteen, and still runs its cycles in 32 bits."
            );
            let mixed = plan.changed(|plan| plan.options.precision = Precision::Mixed);
            let finding = Finding::new(
                Cause::RoundOff,
                "The tolerance is below the floor of single precision.",
                message,
            );
            (finding, Some(("mixed precision".into(), mixed)))
        }
        Outcome::Stagnated if factors.method < 0.9 => {
            let exponent = libm::ceil(libm::log10(3.0 * reached)).min(0.0);
            let message = format!(
                "The terms of Au are far larger than the residual that they leave, and rounding them holds it at \
                 {reached:.1e}, on the scale of the tolerance. No method gets much below that."
            );
            let change = plan
                .with("tol", &format!("1e{exponent}"))
                .ok()
                .map(|plan| (format!("a tolerance of 1e{exponent}"), plan));
            (Finding::new(Cause::RoundOff, "The tolerance is below the round-off floor.", message), change)
        }
        Outcome::MaxCycles if is_fast && plan.tolerance == 0.0 => {
            let message = format!(
                "The method has a factor of {factor}, but only a residual of exactly zero would end the run."
            );
            let change =
                plan.changed(|plan| (plan.tolerance, plan.max_cycles) = (1e-10, plan.max_cycles.max(100)));
            (
                Finding::new(Cause::CycleLimit, "The tolerance is zero.", message),
                Some(("a tolerance of 1e-10".into(), change)),
            )
        }
        Outcome::MaxCycles if is_fast => {
            let message = format!(
                "The method has a factor of {factor}, and needs more cycles than the limit of {cycles}."
            );
            let most = (cycles + 1).next_multiple_of(100) + if plan.tolerance < 1e-50 { 500 } else { 0 };
            let change = plan.changed(|plan| plan.max_cycles = most);
            (
                Finding::new(Cause::CycleLimit, "The run is stopped early.", message),
                Some((format!("up to {most} cycles"), change)),
            )
        }
        Outcome::Diverged if is_fast => {
            let message = format!(
                "The residual grows too far for the run to go on, although the factor in the long run is {factor}."
            );
            (Finding::new(Cause::Transient, "The first cycles amplify the error.", message), None)
        }
        _ => return None,
    })
}

/// Finds why an experiment is slow or fails, and runs changes to it until some cure it.
///
/// ```
/// use experiment::{Cause, Plan, planned::diagnose};
///
/// let report = diagnose(&Plan::from_link("n=32&smoother=jacobi&omega=1.9")?)?;
/// assert_eq!((report.cause, report.cures[0].label.as_str()), (Cause::Smoother, "ω = 0.8"));
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn diagnose(plan: &Plan) -> Result<DiagnoseReport, Refusal> {
    DiagnoseReport::start(plan, true).finish()
}
