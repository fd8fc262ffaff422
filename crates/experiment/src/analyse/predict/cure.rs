//! A change of method that the analysis predicts to be better.

use multigrid::{Cycle, Krylov, Method};
use serde::Serialize;

use super::caveat::caveats;
use super::diagnosis::{Bottleneck, Diagnosis, GOOD, digits};
use super::peak::{Estimate, grid_count, most_samples, samples, worst_case};
use super::place::Place;
use super::remedy::{Remedy, remedies};
use super::spectrum::accelerated;
use super::task::{Pace, Task};
use crate::model::plan::Plan;

/// Frequencies along an axis while remedies are compared.
const SCREENING_SAMPLES: usize = 48;

/// The same for four grids, whose blocks cost far more.
const DEEP_SAMPLES: usize = 64;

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

struct Candidate {
    plan: Plan,
    labels: Vec<String>,
    factor: f64,
    /// How many reasons there are that the analysis does not apply to it.
    objections: usize,
}

impl Candidate {
    /// Digits gained for the work of smoothing and one residual, summed over a deep cycle.
    fn efficiency(&self) -> f64 {
        let Method { smoother, pre, post, cycle, .. } = &self.plan.method;
        let visits = cycle.coarse_cycles().len() as f64 / f64::from(1 << self.plan.dimension.count());
        let sweep = smoother.updates_per_sweep() as f64 * if smoother.solves_lines() { 1.5 } else { 1.0 };
        let work = (0..6)
            .rev()
            .fold(0.0, |below, level| (pre.on(level) + post.on(level)) as f64 * sweep + 1.0 + visits * below);
        digits(self.factor) / work
    }
}

/// Whether a factor converges, and clearly faster than another.
fn beats(factor: f64, other: f64) -> bool {
    digits(factor) > 1.25 * digits(other).max(0.0) + 0.01
}

/// Starts a search for a cure. It tries the remedies for the diagnosed bottleneck, adds a second if
/// the first leaves the method slow, and checks the result by the full analysis. GMRES, which
/// treats the symptom, is the last resort. A cure is always one to which the analysis applies.
pub fn cure(plan: &Plan, diagnosis: &Diagnosis) -> Task<Option<Cure>> {
    let (plan, diagnosis) = (plan.clone(), diagnosis.clone());
    Task::new(move |pace| async move {
        if diagnosis.bottleneck == Bottleneck::None {
            return None;
        }
        let mut places = Place::few(&plan);
        if !places.contains(&diagnosis.place) {
            places.push(diagnosis.place);
        }
        let objections = objections(&plan, &places);
        let start = Candidate { plan, labels: Vec::new(), factor: diagnosis.factor, objections };
        let is_first_step =
            |trial: &Candidate| trial.objections <= objections && beats(trial.factor, start.factor);
        let first =
            best_remedy(&start, &[diagnosis.bottleneck], &places, &is_first_step, pace.between(0.0, 0.2))
                .await;

        let (base, mut second) = (first.as_ref().unwrap_or(&start), None);
        if base.factor > 1.5 * GOOD || base.objections > 0 {
            let all = [Bottleneck::Smoother, Bottleneck::CoarseGrid, Bottleneck::Cycle];
            let bar = if base.objections > 0 { start.factor } else { base.factor };
            let is_last_step = |trial: &Candidate| trial.objections == 0 && beats(trial.factor, bar);
            second = best_remedy(base, &all, &places, &is_last_step, pace.between(0.2, 0.6)).await;
        }

        let (places, estimate) = (Place::all(&start.plan), Estimate::nearest(&start.plan));
        let samples = samples(&start.plan, most_samples(&places));
        for Candidate { plan, labels, .. } in
            second.into_iter().chain(first).filter(|trial| trial.objections == 0)
        {
            let factor = worst_case(&plan, estimate, &places, samples, pace.between(0.6, 0.95)).await;
            if beats(factor, start.factor) {
                return Some(Cure { label: labels.join(", and "), link: plan.link(), factor });
            }
        }
        if objections > 0 {
            return None;
        }
        with_gmres(start.plan, &diagnosis, pace.between(0.95, 1.0)).await
    })
}

fn objections(plan: &Plan, places: &[Place]) -> usize {
    caveats(plan, places, true).iter().filter(|caveat| caveat.decisive).count()
}

/// The most efficient of the acceptable remedies. A less simple one must be clearly so.
async fn best_remedy(
    base: &Candidate,
    bottlenecks: &[Bottleneck],
    places: &[Place],
    is_acceptable: &dyn Fn(&Candidate) -> bool,
    pace: Pace,
) -> Option<Candidate> {
    let remedies: Vec<_> =
        bottlenecks.iter().flat_map(|&bottleneck| remedies(&base.plan, bottleneck)).collect();
    let (count, mut best) = (remedies.len(), None::<Candidate>);
    for (index, Remedy { label, method }) in remedies.into_iter().enumerate() {
        let plan = base.plan.changed(|plan| plan.method = method);
        if plan.validate().is_err() {
            continue;
        }
        let (estimate, samples) = (Estimate::nearest(&plan), samples(&plan, SCREENING_SAMPLES));
        let factor = worst_case(&plan, estimate, places, samples, pace.part(index, count)).await;
        let (labels, objections) = ([&base.labels[..], &[label]].concat(), objections(&plan, places));
        let candidate = Candidate { plan, labels, factor, objections };
        if is_acceptable(&candidate)
            && best.as_ref().is_none_or(|best| candidate.efficiency() > 1.25 * best.efficiency())
            && holds_deeper(&candidate.plan, places, pace.part(index, count)).await
        {
            best = Some(candidate);
        }
    }
    best
}

/// Whether a fourth grid, if the cycle has one, leaves it convergent. Three grids never smooth on 4h, where
/// a Galerkin operator for convection can have lost its upwinding.
async fn holds_deeper(plan: &Plan, places: &[Place], pace: Pace) -> bool {
    let is_shallow = plan.method.cycle == Cycle::None || grid_count(plan) < 4;
    is_shallow
        || worst_case(plan, Estimate::FourGrid, places, DEEP_SAMPLES, pace.between(1.0, 1.0)).await < 1.0
}

async fn with_gmres(mut plan: Plan, diagnosis: &Diagnosis, pace: Pace) -> Option<Cure> {
    if plan.method.krylov != Krylov::None || plan.method.cycle == Cycle::None {
        return None;
    }
    plan.method.krylov = Krylov::Gmres;
    plan.validate().ok()?;
    let factor = accelerated(&plan, diagnosis.place, pace).await.ok()??;
    let label = format!("GMRES({}) around the cycle", plan.method.restart);
    beats(factor, diagnosis.factor).then(|| Cure { label, link: plan.link(), factor })
}
