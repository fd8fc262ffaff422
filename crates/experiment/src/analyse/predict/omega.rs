//! The factors as functions of the smoother's weight ω.

use multigrid::{Phase, Sweep};
use serde::Serialize;

use super::peak::{Estimate, worst_case};
use super::place::Place;
use super::scope::obstacle;
use crate::model::plan::Plan;
use crate::solve::task::{Pace, Task};

/// ω runs from this to 2 less this, in steps of this. All weights here are in thousandths.
const STEP: usize = 50;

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
    /// The factor there.
    pub factor: f64,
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

/// Whether there is an analysis, and the smoother has an ω.
fn has_curves(plan: &Plan) -> bool {
    obstacle(plan).is_none() && !matches!(plan.recipe().sweep(Phase::Pre, None), Sweep::Chebyshev(_))
}

async fn survey(plan: &Plan, estimate: Estimate, pace: Pace) -> OmegaCurve {
    let places = Place::few(plan);
    let most_samples = if places.len() == 1 { 64 } else { 32 };
    curve(plan, estimate, (STEP..2000).step_by(STEP), &places, most_samples, pace).await
}

/// Starts on the smoothing, one-, two- and three-grid factors for 0 < ω < 2, from fewer
/// frequencies and places than the report uses. Chebyshev's smoother has no ω, and so no curves.
pub fn omega_curves(plan: &Plan) -> Task<Vec<OmegaCurve>> {
    let plan = plan.clone();
    Task::new(move |pace| async move {
        let estimates = if has_curves(&plan) { Estimate::ladder(&plan) } else { &[] };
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
        let places = has_curves(&plan).then(|| Place::all(&plan))?;
        let most_samples = if places.len() == 1 { 128 } else { 32 };
        let mut best = least(&survey(&plan, estimate, pace.part(0, 4)).await)?;
        // Each round covers the gap between the last round's neighbours, in smaller steps.
        for (round, (reach, step)) in [(48, 16), (12, 4), (3, 1)].into_iter().enumerate() {
            let centre = libm::round(best.omega * 1000.0) as usize;
            let near = (centre.saturating_sub(reach)..=centre + reach)
                .step_by(step)
                .filter(|omega| (1..2000).contains(omega));
            best =
                least(&curve(&plan, estimate, near, &places, most_samples, pace.part(round + 1, 4)).await)?;
        }
        Some(best)
    })
}

fn least(curve: &OmegaCurve) -> Option<BestOmega> {
    let points = curve.omegas.iter().zip(&curve.factors).map(|(&omega, &factor)| BestOmega { omega, factor });
    points.filter(|point| point.factor.is_finite()).min_by(|a, b| a.factor.total_cmp(&b.factor))
}
