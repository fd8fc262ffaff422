//! Runs that test a suspect by taking it away, and what they find.

use multigrid::Cycle;

use crate::analyse::cause::Cause;
use crate::model::factor::{GOOD, beats, digits};
use crate::model::plan::Plan;
use crate::solve::measure::Measurement;
use crate::solve::task::Pace;

/// The most unknowns of a run that tests a suspect, and of its coarsest grid.
pub(super) const UNKNOWNS: usize = 70_000;
pub(super) const DIRECT: usize = 4_300;

pub(super) struct Finding {
    pub cause: Cause,
    pub headline: String,
    pub message: String,
}

impl Finding {
    pub fn new(cause: Cause, headline: &str, message: impl Into<String>) -> Self {
        Self { cause, headline: headline.into(), message: message.into() }
    }
}

/// Whether a change that takes a factor from `own` to `other` has removed the fault.
pub(super) fn is_cured(own: f64, other: f64) -> bool {
    other < 1.0
        && (own > 1.0 || other <= GOOD && beats(other, own) || digits(other) > 2.0 * digits(own) + 0.02)
}

pub(super) async fn measured(plan: &Plan, pace: &Pace) -> f64 {
    match Measurement::from_plan(plan) {
        Ok(mut measurement) => measurement.complete(pace.between(0.5, 0.5)).await,
        Err(_) => f64::INFINITY,
    }
}

/// How a sentence starts that gives the figures of a trial.
pub(super) fn of_size(plan: &Plan) -> String {
    if plan.files.matrix.is_some() { "On this matrix".into() } else { format!("At n = {}", plan.n) }
}

pub(super) async fn relaxed(plan: &Plan, pace: &Pace) -> f64 {
    measured(&plan.changed(|plan| plan.method.cycle = Cycle::None), pace).await
}
