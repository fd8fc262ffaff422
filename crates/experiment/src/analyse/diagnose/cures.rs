//! The search for cures: short trials on a small grid, then a measurement and a run of the experiment itself.

use multigrid::vector::Arrange;
use serde::Serialize;

use super::remedies::{Part, REMEDIES, Remedy};
use crate::analyse::cause::Cause;
use crate::model::factor::beats;
use crate::model::plan::Plan;
use crate::solve::measure::{Measurement, trial};
use crate::solve::outcome::Outcome;
use crate::solve::run::Run;
use crate::solve::task::Pace;

/// A cure that reaches this factor needs no second change.
const ENOUGH: f64 = 0.5;
/// The unknowns of the trials. A later size is for a fault that the earlier one misjudges.
const TRIAL_SIZES: [usize; 2] = [4_300, 17_000];
/// The most cures that are offered, and the most that are run to find them, for each size of trial.
const MOST_CURES: usize = 3;
const MOST_RUNS: usize = 8;
/// Above this many unknowns a run takes so long that one cure is enough.
const LARGE: usize = 300_000;

/// A changed experiment that has been run, and does better.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeasuredCure {
    /// What to do, as a phrase such as `W-cycles`.
    pub label: String,
    /// The experiment with the cure applied.
    pub link: String,
    /// Its factor, as `measure` gives it.
    pub measured: f64,
    /// The cycles that it takes to solve the experiment's own problem.
    pub cycles: usize,
}

#[derive(Clone)]
struct Candidate {
    remedies: Vec<Remedy>,
    factor: f64,
}

impl Candidate {
    fn apply(&self, plan: &Plan) -> Option<Plan> {
        self.remedies.iter().try_fold(plan.clone(), |plan, remedy| remedy.apply(&plan))
    }

    /// Least for a small change that treats the cause, and is fast enough.
    fn price(&self, cause: Cause) -> f64 {
        let size: f64 = self.remedies.iter().map(|remedy| remedy.size).sum();
        let is_apt = self.remedies.iter().any(|remedy| remedy.part.treats(cause));
        let slowness = if self.factor <= ENOUGH { 3.0 * self.factor } else { 40.0 * self.factor.min(2.0) };
        size + slowness + if is_apt { 0.0 } else { 1.5 }
    }

    fn is_whole(&self) -> bool {
        self.remedies[0].part == Part::Whole
    }

    fn shares_a_part(&self, other: &Self) -> bool {
        self.remedies.iter().any(|own| other.remedies.iter().any(|other| own.part == other.part))
    }
}

/// Cures for an experiment whose `factor` is due to `cause`, best first, among those that `admits` lets in.
pub(super) async fn search(
    plan: &Plan,
    cause: Cause,
    factor: f64,
    admits: &dyn Fn(&Plan) -> bool,
    pace: Pace,
) -> Vec<MeasuredCure> {
    let wanted = if plan.unknowns() > LARGE { 1 } else { MOST_CURES };
    let mut found: Vec<(Candidate, MeasuredCure)> = Vec::new();
    let (mut tried, mut smaller) = (Vec::new(), None);
    for (unknowns, pace) in TRIAL_SIZES.into_iter().zip([pace.between(0.0, 0.8), pace.between(0.8, 1.0)]) {
        let small = plan.shrunk(unknowns);
        if smaller.replace(small.n) == Some(small.n) || found.iter().any(|(cure, _)| cure.factor <= ENOUGH) {
            break;
        }
        let mut runs = 0;
        for candidate in screen(&small, cause, factor, admits, pace.between(0.0, 0.7)).await {
            let good = || {
                found.iter().map(|(cure, _)| cure).filter(|cure| cure.factor <= ENOUGH.max(candidate.factor))
            };
            if runs == MOST_RUNS || good().count() >= wanted {
                break;
            }
            let is_needless = good().any(|cure| {
                cure.shares_a_part(&candidate)
                    || candidate.factor > ENOUGH
                    || candidate.is_whole() && cure.remedies.len() == 1 && cause != Cause::Indefinite
            });
            let Some(cured) = candidate.apply(plan).filter(|cured| !is_needless && !tried.contains(cured))
            else {
                continue;
            };
            let label = candidate
                .remedies
                .iter()
                .map(|remedy| remedy.label(&cured))
                .collect::<Vec<_>>()
                .join(", and ");
            let patient =
                cured.changed(|plan| plan.max_cycles = plan.max_cycles.max(Plan::default().max_cycles));
            let result = confirm(&patient, label, pace.between(0.7, 1.0).part(runs, MOST_RUNS)).await;
            runs += 1;
            if let Some((cure, felt)) = result.filter(|&(_, felt)| beats(felt, factor)) {
                // The user's limit stays, if the cure keeps within it.
                let link = if cure.cycles <= cured.max_cycles { cured.link() } else { cure.link };
                found.push((Candidate { factor: felt, ..candidate }, MeasuredCure { link, ..cure }));
            }
            tried.push(cured);
        }
    }
    found.arrange_by(|a, b| a.0.price(cause).total_cmp(&b.0.price(cause)));
    let bar = found.first().map_or(ENOUGH, |(best, _)| best.factor.max(ENOUGH));
    found.into_iter().filter(|(cure, _)| cure.factor <= bar).take(wanted).map(|(_, cure)| cure).collect()
}

/// The changes that promise to beat `factor`, best first: single remedies, and pairs if none is enough.
async fn screen(
    small: &Plan,
    cause: Cause,
    factor: f64,
    admits: &dyn Fn(&Plan) -> bool,
    pace: Pace,
) -> Vec<Candidate> {
    let mut tried = Vec::new();
    let mut extend = async |base: &[Remedy], pace: Pace| {
        let mut candidates = Vec::new();
        for (index, remedy) in REMEDIES.iter().enumerate() {
            let clashes = |first: &Remedy| match (first.part, remedy.part) {
                (Part::Whole, second) => !matches!(second, Part::Sweeps | Part::Krylov),
                (_, Part::Whole) | (Part::Weight, Part::Smoother) => true,
                (first, second) => first == second,
            };
            let candidate = Candidate { remedies: [base, &[*remedy]].concat(), factor };
            let Some(plan) = candidate
                .apply(small)
                .filter(|plan| !base.iter().any(clashes) && !tried.contains(plan) && admits(plan))
            else {
                continue;
            };
            candidates.push(Candidate {
                factor: trial(&plan, &pace.part(index, REMEDIES.len())).await,
                ..candidate
            });
            tried.push(plan);
        }
        candidates.arrange_by(|a, b| a.price(cause).total_cmp(&b.price(cause)));
        candidates
    };
    let mut all = extend(&[], pace.part(0, 4)).await;

    if !all.iter().any(|candidate| {
        !candidate.is_whole() && candidate.factor <= ENOUGH && beats(candidate.factor, factor)
    }) {
        let mut bases: Vec<Candidate> = Vec::new();
        for candidate in &all {
            if bases.len() < 4 && !bases.iter().any(|base| base.shares_a_part(candidate)) {
                bases.push(candidate.clone());
            }
        }
        for (index, base) in bases.iter().enumerate() {
            all.extend(extend(&base.remedies, pace.between(0.25, 1.0).part(index, bases.len())).await);
        }
    }
    all.retain(|candidate| beats(candidate.factor, factor));
    all.arrange_by(|a, b| a.price(cause).total_cmp(&b.price(cause)));
    all
}

/// Runs and measures a changed experiment. If it solves its problem and converges: the cure, and the slower of its
/// first and its last cycles' factors.
pub(super) async fn confirm(plan: &Plan, label: String, pace: Pace) -> Option<(MeasuredCure, f64)> {
    let mut run = Run::from_plan(plan).ok()?;
    let is_solved = match run.complete(pace.between(0.0, 0.2)).await {
        Outcome::Converged | Outcome::Stagnated => true,
        Outcome::MaxCycles => plan.tolerance == 0.0 && run.reduction() < 1e-10,
        Outcome::Diverged => false,
    };
    let cycles = is_solved.then(|| run.residuals().len() - 1)?;
    drop(run);
    let mut measurement = Measurement::from_plan(plan).ok()?;
    let measured = measurement.complete(pace.between(0.2, 1.0)).await;
    let slower = measured.max(measurement.early_factor());
    (measured < 1.0).then(|| (MeasuredCure { label, link: plan.link(), measured, cycles }, slower))
}
