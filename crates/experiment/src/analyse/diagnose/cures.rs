//! The search for cures: short trials on a small grid, then a measurement and a run of the experiment itself.

use serde::Serialize;

use super::change::label;
use super::remedies::{Part, REMEDIES, Remedy};
use crate::analyse::cause::Cause;
use crate::model::factor::{beats, digits};
use crate::model::plan::Plan;
use crate::rules::start::starts_at_its_solution;
use crate::solve::measure::{Measurement, trial};
use crate::solve::outcome::Outcome;
use crate::solve::run::Run;
use crate::solve::task::Pace;
use crate::solve::warnings::about_method;

/// A cure that reaches this factor needs no second change.
const ENOUGH: f64 = 0.5;
/// A cure may take at most this share of the work that the experiment's own method needs.
const SAVING: f64 = 0.8;
/// A further cure may take at most this many times the work of the first.
const SPREAD: f64 = 5.0;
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
    /// The work that it takes for that, as `solve` gives it.
    pub work_units: f64,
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

/// Cures that save work, for an experiment whose `factor` is due to `cause`, best first, among those that `admits` lets in.
pub(super) async fn search(
    plan: &Plan,
    cause: Cause,
    factor: f64,
    admits: &dyn Fn(&Plan) -> bool,
    pace: Pace,
) -> Vec<MeasuredCure> {
    let wanted = if plan.unknowns() > LARGE { 1 } else { MOST_CURES };
    let most_work = SAVING * work_needed(plan, factor, &pace).await;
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
            let result = confirm(plan, &cured, pace.between(0.7, 1.0).part(runs, MOST_RUNS)).await;
            runs += 1;
            if let Some((cure, felt)) =
                result.filter(|(cure, felt)| beats(*felt, factor) && cure.work_units <= most_work)
            {
                found.push((Candidate { factor: felt, ..candidate }, cure));
            }
            tried.push(cured);
        }
    }
    found.sort_by(|a, b| a.0.price(cause).total_cmp(&b.0.price(cause)));
    let bar = found.first().map_or(ENOUGH, |(best, _)| best.factor.max(ENOUGH));
    let first_work = found.first().map_or(0.0, |(_, cure)| cure.work_units);
    let is_good = |(candidate, cure): &(Candidate, MeasuredCure)| {
        candidate.factor <= bar && cure.work_units <= SPREAD * first_work
    };
    found.into_iter().filter(is_good).take(wanted).map(|(_, cure)| cure).collect()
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
            let Some(plan) = candidate.apply(small).filter(|plan| {
                !base.iter().any(clashes)
                    && !tried.contains(plan)
                    && about_method(plan).is_none()
                    && admits(plan)
            }) else {
                continue;
            };
            candidates.push(Candidate {
                factor: trial(&plan, &pace.part(index, REMEDIES.len())).await,
                ..candidate
            });
            tried.push(plan);
        }
        candidates.sort_by(|a, b| a.price(cause).total_cmp(&b.price(cause)));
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
    all.sort_by(|a, b| a.price(cause).total_cmp(&b.price(cause)));
    all
}

/// The first few of some changed experiments that solve the problem. A change that contains an earlier cure is left out.
pub(super) async fn among(plan: &Plan, changes: &[Plan], pace: Pace) -> Vec<MeasuredCure> {
    let mut cures: Vec<MeasuredCure> = Vec::new();
    for (index, cured) in changes.iter().enumerate() {
        let words = label(plan, cured);
        if cures.len() < MOST_CURES && !cures.iter().any(|cure| words.contains(&cure.label)) {
            let most_work = cures.first().map_or(f64::INFINITY, |first| SPREAD * first.work_units);
            let cure = confirm(plan, cured, pace.part(index, changes.len())).await.map(|(cure, _)| cure);
            cures.extend(cure.filter(|cure| cure.work_units <= most_work));
        }
    }
    cures
}

/// A run that has solved its problem as accurately as its tolerance asks for, if the experiment's does.
async fn solved(plan: &Plan, pace: &Pace) -> Option<Run> {
    let mut run = Run::from_plan(plan).ok()?;
    let is_solved = match run.complete(pace.between(0.0, 0.2)).await {
        Outcome::Converged | Outcome::Stagnated => true,
        Outcome::MaxCycles => plan.tolerance_on_grid() == 0.0 && run.reduction() < 1e-10,
        Outcome::Diverged => false,
    };
    (is_solved && run.failure_of_accuracy().is_none()).then_some(run)
}

/// The cycles in which an experiment solves its problem, if it does.
pub(super) async fn cycles_to_solve(plan: &Plan, pace: &Pace) -> Option<usize> {
    solved(plan, pace).await.map(|run| run.residuals().len() - 1)
}

/// The work that a method with this factor takes to solve its problem. If it runs out of cycles, the rest is
/// extrapolated. It is infinite if the method does not get there.
async fn work_needed(plan: &Plan, factor: f64, pace: &Pace) -> f64 {
    let Ok(mut run) = Run::from_plan(plan) else { return f64::INFINITY };
    let outcome = run.complete(pace.between(0.0, 0.0)).await;
    let (cycles, work) = (run.residuals().len() - 1, run.solver().work_units());
    let is_accurate = run.failure_of_accuracy().is_none();
    match outcome {
        // A run that converges by luck, or at once, says nothing of the work that its method needs.
        _ if factor >= 1.0 || !is_accurate || cycles == 0 || starts_at_its_solution(plan) => f64::INFINITY,
        Outcome::Converged | Outcome::Stagnated => work,
        Outcome::MaxCycles => {
            let missing = run.digits_missing_at(cycles);
            work * (1.0 + missing / digits(factor) / cycles as f64)
        }
        Outcome::Diverged => f64::INFINITY,
    }
}

/// Runs and measures a `cured` experiment. If it solves its problem and converges, with no doubt about its Krylov
/// method, the result is the cure and the slower of the factors of its first and its last cycles.
async fn confirm(plan: &Plan, cured: &Plan, pace: Pace) -> Option<(MeasuredCure, f64)> {
    if about_method(cured).is_some() {
        return None;
    }
    let patient = cured.changed(|plan| plan.max_cycles = plan.max_cycles.max(Plan::default().max_cycles));
    let run = solved(&patient, &pace).await?;
    if cured.tolerance_on_grid() != plan.tolerance_on_grid() && run.obstacle().is_some() {
        // A tolerance that is loose enough for a wrong answer is no cure.
        return None;
    }
    let (cycles, work_units) = (run.residuals().len() - 1, run.solver().work_units());
    drop(run);
    // The user's limit stays, if the cure keeps within it.
    let cured = if cycles <= cured.max_cycles { cured } else { &patient };
    let mut measurement = Measurement::from_plan(cured).ok()?;
    let measured = measurement.complete(pace.between(0.2, 1.0)).await;
    let cure = MeasuredCure { label: label(plan, cured), link: cured.link(), measured, cycles, work_units };
    (measured < 1.0 && !measurement.has_seen_indefinite_preconditioner())
        .then(|| (cure, measured.max(measurement.early_factor())))
}
