//! A cure that Fourier analysis can vouch for as well.

use serde::Serialize;

use super::cures::{MeasuredCure, search};
use crate::analyse::predict::{Diagnosis, Prediction};
use crate::link::Link;
use crate::model::factor::beats;
use crate::model::plan::Plan;
use crate::solve::task::Task;

/// A better method for the same problem.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cure {
    /// What to do, as a phrase such as `W-cycles`.
    pub label: String,
    /// The experiment with the cure applied.
    pub link: String,
    /// Its predicted factor, as its own report gives it.
    pub factor: f64,
}

/// Starts a search for a cure of the diagnosed bottleneck. It gives the first of those that
/// [`diagnose`](super::diagnose) would run to which the analysis applies, and which it predicts to be better.
pub fn cure(plan: &Plan, diagnosis: &Diagnosis) -> Task<Option<Cure>> {
    let (plan, cause, before) = (plan.clone(), diagnosis.bottleneck.cause(), diagnosis.factor);
    Task::new(move |pace| async move {
        let admits = |plan: &Plan| {
            Prediction::preview_from_plan(plan).finish().is_ok_and(|report| promise(report, before).is_some())
        };
        for MeasuredCure { label, link, .. } in
            search(&plan, cause?, before, &admits, pace.between(0.0, 0.7)).await
        {
            let task = Prediction::from_plan(&Plan::with_files(&link, Link::from(&plan).files()).ok()?);
            let Ok(report) = pace.between(0.7, 1.0).follow(task).await else { continue };
            if let Some(factor) = promise(report, before) {
                return Some(Cure { label, link, factor });
            }
        }
        None
    })
}

/// The predicted factor, if the analysis applies and it beats the one `before`.
fn promise(report: Prediction, before: f64) -> Option<f64> {
    let factor = report.accelerated.or(report.diagnosis.map(|diagnosis| diagnosis.factor));
    factor.filter(|&factor| report.applies && beats(factor, before))
}
