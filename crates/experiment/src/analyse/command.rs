//! A link in, a report out: what the binary and `window.lab` both call.

use serde::{Deserialize, Serialize};

use super::diagnose::DiagnoseReport;
use super::predict::Prediction;
use super::search::SearchReport;
use crate::link::Link;
use crate::solve::report::{MeasureReport, SolveReport, solve_watched};
use crate::text::refusal::Refusal;

/// What to do with an experiment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Command {
    /// Run it to its end.
    Solve,
    /// Measure its asymptotic convergence factor.
    Measure,
    /// Predict that factor by Fourier analysis.
    Predict,
    /// Find why it is slow or fails, and run cures.
    Diagnose,
    /// Find the methods that solve its problem with the least work.
    Search,
}

/// The result of a [`Command`]. In JSON it is the inner report alone.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Report {
    /// From [`Command::Solve`].
    Solve(SolveReport),
    /// From [`Command::Measure`].
    Measure(MeasureReport),
    /// From [`Command::Predict`].
    Predict(Box<Prediction>),
    /// From [`Command::Diagnose`].
    Diagnose(DiagnoseReport),
    /// From [`Command::Search`].
    Search(SearchReport),
}

/// Runs a command on a whole URL or the part after `#`. `clock` tells the time in seconds.
///
/// The report's warnings start with those about the link itself.
pub fn report(command: Command, link: &str, clock: impl Fn() -> f64) -> Result<Report, Refusal> {
    report_on(command, &Link::parse(link), clock)
}

/// The same for a link that has been read, and may have files attached.
pub fn report_on(command: Command, link: &Link, clock: impl Fn() -> f64) -> Result<Report, Refusal> {
    report_with_progress(command, link, clock, |_| ())
}

/// Runs a command as [`report_on`] does. Every few milliseconds, `progress` is told what share of the work is done.
pub fn report_with_progress(
    command: Command,
    link: &Link,
    clock: impl Fn() -> f64,
    progress: impl FnMut(f64),
) -> Result<Report, Refusal> {
    let plan = link.plan()?;
    let mut report = match command {
        Command::Solve => Report::Solve(solve_watched(&plan, clock, progress)?),
        Command::Measure => Report::Measure(MeasureReport::start(&plan).finish_watched(progress)?),
        Command::Predict => Report::Predict(Prediction::from_plan(&plan).finish_watched(progress)?.into()),
        Command::Diagnose => Report::Diagnose(DiagnoseReport::start(&plan, true).finish_watched(progress)?),
        Command::Search => Report::Search(SearchReport::start(&plan, |_| ()).finish_watched(progress)?),
    };
    let warnings = match &mut report {
        Report::Solve(report) => &mut report.warnings,
        Report::Measure(report) => &mut report.warnings,
        Report::Predict(report) => &mut report.warnings,
        Report::Search(report) => &mut report.warnings,
        Report::Diagnose(report) => &mut report.warnings,
    };
    warnings.splice(..0, link.warnings().into_iter().map(|warning| warning.message));
    Ok(report)
}
