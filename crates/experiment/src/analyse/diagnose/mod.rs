//! Why a run is slow or fails, and cures that have been run.

mod algebraic;
mod change;
mod cures;
mod elimination;
mod ending;
mod finding;
mod nonlinear;
pub(crate) mod predicted;
mod remedies;
mod suspects;

use serde::Serialize;

pub(crate) use change::grids_down_to;
pub use cures::MeasuredCure;
use ending::Record;
use suspects::Finding;

use super::cause::Cause;
use crate::model::factor::GOOD;
use crate::model::plan::Plan;
use crate::solve::nonlinear::solution::linearized;
use crate::solve::outcome::{Outcome, saturated};
use crate::solve::radius::Factors;
use crate::solve::run::Run;
use crate::solve::task::Task;
use crate::solve::warnings::about_luck;
use crate::text::refusal::Refusal;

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
    /// Changes that have been run and save work, best first: the smallest that treats the cause and is fast enough.
    pub cures: Vec<MeasuredCure>,
}

impl DiagnoseReport {
    /// Starts the work that [`diagnose`] runs to its end. Without `with_cures` it stops at the cause.
    pub fn start(plan: &Plan, with_cures: bool) -> Task<Result<Self, Refusal>> {
        let plan = plan.clone();
        Task::new(move |pace| async move {
            let mut run = Run::from_plan(&plan)?;
            let outcome = run.complete(pace.between(0.0, 0.05)).await;
            let (mut warnings, record, ending) =
                (run.warnings().to_vec(), Record::of(&run, outcome), run.ending().cloned());
            drop(run);
            let linear = linearized(&plan);
            let factors = match &linear {
                Ok(linear) => Factors::of(linear, pace.between(0.05, 0.2)).await,
                Err(refusal) => Err(refusal.clone()),
            };
            let (measured, felt) = match (&factors, &record.residuals[..]) {
                (Ok(factors), _) => (factors.measured, factors.felt()),
                (Err(_), [.., before, last]) => (saturated(last / before), f64::MAX),
                (Err(_), _) => (1.0, f64::MAX),
            };
            let finding_pace = pace.between(0.2, 0.4);
            let mut finding = None;
            if let Some(ending) = &ending {
                finding = nonlinear::find(&plan, &record, ending, factors.as_ref().ok(), &finding_pace).await;
            }
            let Finding { cause, headline, mut message, changes } = match finding {
                Some(finding) => finding,
                None => {
                    let (linear, factors) = (linear?, factors?);
                    warnings
                        .extend(about_luck(&plan, factors.method).filter(|_| outcome == Outcome::Converged));
                    if let Some(finding) = ending::find(&plan, &record, &factors, &finding_pace).await {
                        finding
                    } else if let Some(finding) = nonlinear::coarse_fold(&plan, &factors, &finding_pace).await
                    {
                        finding
                    } else {
                        finding::find(&linear, &factors, finding_pace).await
                    }
                }
            };
            let mut cures = Vec::new();
            if with_cures
                && cause != Cause::None
                && changes.as_ref().is_none_or(|changes| !changes.is_empty())
            {
                let with_less_work = if changes.is_none() { " with clearly less work" } else { "" };
                cures = match changes {
                    Some(changes) => cures::among(&plan, &changes, pace.between(0.4, 1.0)).await,
                    None => {
                        cures::search(&plan, cause, felt.max(GOOD), &|_| true, pace.between(0.4, 1.0)).await
                    }
                };
                if cures.is_empty() {
                    message +=
                        &format!(" None of the changes that were tried solves the problem{with_less_work}.");
                }
            }
            Ok(Self { link: plan.link(), warnings, outcome, measured, cause, headline, message, cures })
        })
    }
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
