//! The reports of `solve` and `measure`.

use serde::Serialize;

use super::measure::Measurement;
use super::outcome::Outcome;
use super::run::Run;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

/// What a whole run has shown.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SolveReport {
    /// The experiment's canonical link.
    pub link: String,
    /// What deserves a second look.
    pub warnings: Vec<String>,
    /// Why the run ended.
    pub outcome: Outcome,
    /// The residual's discrete L² norm for the guess, then after each cycle.
    pub residuals: Vec<f64>,
    /// The work, in sweeps on the finest grid.
    pub work_units: f64,
    /// The time for set-up and solve.
    pub seconds: f64,
    /// The largest difference from the experiment's `solution`, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_error: Option<f64>,
}

/// The measured asymptotic convergence factor.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeasureReport {
    /// The experiment's canonical link.
    pub link: String,
    /// What deserves a second look.
    pub warnings: Vec<String>,
    /// The factor: see [`Measurement`].
    pub measured: f64,
}

/// Runs an experiment to its end. `clock` tells the time in seconds.
pub fn solve(plan: &Plan, clock: impl Fn() -> f64) -> Result<SolveReport, Refusal> {
    let start = clock();
    let mut run = Run::from_plan(plan)?;
    let outcome = loop {
        if let Some(outcome) = run.advance() {
            break outcome;
        }
    };
    let seconds = clock() - start;
    let (work_units, max_error) = (run.solver().work_units(), run.max_error());
    let (warnings, residuals) = (run.warnings().to_vec(), run.residuals().to_vec());
    Ok(SolveReport { link: plan.link(), warnings, outcome, residuals, work_units, seconds, max_error })
}

/// Measures an experiment's asymptotic convergence factor.
pub fn measure(plan: &Plan) -> Result<MeasureReport, Refusal> {
    let mut measurement = Measurement::from_plan(plan)?;
    loop {
        if let Some(measured) = measurement.advance() {
            return Ok(MeasureReport {
                link: plan.link(),
                warnings: measurement.warnings().into(),
                measured,
            });
        }
    }
}
