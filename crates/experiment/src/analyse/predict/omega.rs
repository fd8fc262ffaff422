//! The factors as functions of the smoother's weight ω.

use serde::Serialize;

use super::linearization::analysed;
use super::peak::{Estimate, worst_case};
use super::place::Place;
use super::report::Prediction;
use super::scope::obstacle;
use crate::model::plan::Plan;
use crate::solve::task::{Pace, Task};

/// ω runs from this to 2 less this, in steps of this. All weights here are in thousandths.
const STEP: usize = 50;

/// With more places than this, each gets fewer frequencies.
const FEW_PLACES: usize = 3;

/// One factor against ω.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OmegaCurve {
    /// Which factor it is.
    pub estimate: Estimate,
    /// The weights.
    pub omegas: Vec<f64>,
    /// The factor at each, infinite where there is none.
    pub factors: Vec<f64>,
}

/// The weight at which a factor is least.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BestOmega {
    /// ω, to three decimals.
    pub omega: f64,
    /// The factor there, as the analysis gives it.
    pub factor: f64,
    /// If the analysis does not apply to the experiment with this ω: the title of the caveat that says why.
    pub objection: Option<&'static str>,
}

async fn curve(
    plan: &Plan,
    estimate: Estimate,
    thousandths: impl Iterator<Item = usize>,
    places: &[Place],
    most_samples: usize,
    pace: Pace,
) -> OmegaCurve {
    let omegas: Vec<_> = thousandths.map(|omega| omega as f64 / 1000.0).collect();
    let (mut trial, mut factors) = (plan.clone(), Vec::new());
    for (index, &omega) in omegas.iter().enumerate() {
        trial.method.omega = omega;
        let pace = pace.part(index, omegas.len());
        factors.push(worst_case(&trial, estimate, places, most_samples, pace).await);
    }
    OmegaCurve { estimate, omegas, factors }
}

/// The plan to analyse, if there is an analysis and the smoother has an ω.
fn with_curves(plan: &Plan) -> Option<Plan> {
    (obstacle(plan).is_none() && plan.recipe().uses_omega()).then(|| analysed(plan).ok())?
}

async fn survey(plan: &Plan, estimate: Estimate, pace: Pace) -> OmegaCurve {
    let places = Place::few(plan);
    let most_samples = if places.len() <= FEW_PLACES { 64 } else { 32 };
    curve(plan, estimate, (STEP..2000).step_by(STEP), &places, most_samples, pace).await
}

/// Starts on the smoothing, one-, two- and three-grid factors for 0 < ω < 2, from fewer
/// frequencies and places than the report uses. Chebyshev's smoother has no ω, and so no curves.
pub fn omega_curves(plan: &Plan) -> Task<Vec<OmegaCurve>> {
    let plan = plan.clone();
    Task::new(move |pace| async move {
        let Some(plan) = with_curves(&plan) else { return Vec::new() };
        let estimates = Estimate::ladder(&plan);
        let mut curves = Vec::new();
        for (index, &estimate) in estimates.iter().enumerate() {
            curves.push(survey(&plan, estimate, pace.part(index, estimates.len())).await);
        }
        curves
    })
}

/// Starts a search for the ω that makes a factor least. It finds none if no ω gives a finite factor, or
/// the smoother has no ω.
pub fn best_omega(plan: &Plan, estimate: Estimate) -> Task<Option<BestOmega>> {
    let plan = plan.clone();
    Task::new(move |pace| async move {
        let plan = with_curves(&plan)?;
        let places = Place::all(&plan);
        let most_samples = if places.len() <= FEW_PLACES { 128 } else { 32 };
        let mut best = least(&survey(&plan, estimate, pace.part(0, 5)).await)?;
        // Each round covers the gap between the last round's neighbours, in smaller steps.
        for (round, (reach, step)) in [(48, 16), (12, 4), (3, 1)].into_iter().enumerate() {
            let centre = libm::round(best.omega * 1000.0) as usize;
            let near = (centre.saturating_sub(reach)..=centre + reach)
                .step_by(step)
                .filter(|omega| (1..2000).contains(omega));
            best =
                least(&curve(&plan, estimate, near, &places, most_samples, pace.part(round + 1, 5)).await)?;
        }
        // Whether the analysis applies can depend on ω, as when over-relaxation makes a sweep unstable.
        let report = Prediction::from_plan(&plan.changed(|plan| plan.method.omega = best.omega));
        let caveats = pace.part(4, 5).follow(report).await.map_or(Vec::new(), |report| report.caveats);
        let objection = caveats.iter().find(|caveat| caveat.decisive).map(|caveat| caveat.title);
        Some(BestOmega { objection, ..best })
    })
}

fn least(curve: &OmegaCurve) -> Option<BestOmega> {
    let points = curve.omegas.iter().zip(&curve.factors).map(|(&omega, &factor)| BestOmega {
        omega,
        factor,
        objection: None,
    });
    points.filter(|point| point.factor.is_finite()).min_by(|a, b| a.factor.total_cmp(&b.factor))
}
