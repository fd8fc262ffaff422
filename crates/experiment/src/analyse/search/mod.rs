//! Find me a method: many are screened by Fourier analysis and short runs, and the cheapest are run in full.

mod choices;
mod found;
mod goal;
mod trials;

use std::collections::BTreeSet;

use serde::Serialize;

use choices::{has_negative_shift, last_resorts, problem_of, seeds, with_sound_tolerance};
pub use found::{FoundMethod, adopt};
use goal::Goal;
use trials::{Trial, Trials};

use crate::model::plan::Plan;
use crate::solve::outcome::Outcome;
use crate::solve::task::{Pace, Task};
use crate::text::refusal::Refusal;

/// The unknowns of the trials, and of a second look at the finalists of a problem that is far larger.
const SMALL: usize = 4_300;
const MEDIUM: usize = 70_000;
/// How many of the first methods are tuned.
const TUNED: usize = 5;
/// The unknowns of all the methods that are run in full, together.
const CONFIRMED: usize = 400_000;
/// If no method needs less work, those with a large coarsest grid are tried too.
const HOPELESS: f64 = 300.0;

/// The methods that solve a problem with the least work.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SearchReport {
    /// The experiment's canonical link.
    pub link: String,
    /// What deserves a second look.
    pub warnings: Vec<String>,
    /// Those that were run in full, and solved the problem without a warning, cheapest first.
    pub methods: Vec<FoundMethod>,
    /// How many methods had a trial.
    pub tried: usize,
    /// How many more Fourier analysis ruled out.
    pub pruned: usize,
}

/// The report as it grows.
struct Findings<Listener> {
    goal: Goal,
    report: SearchReport,
    /// The links of the methods that have been run in full.
    confirmed: BTreeSet<String>,
    /// The work and the first residuals of each method that is listed.
    courses: Vec<Vec<f64>>,
    /// The first warning that has kept a method with a small residual off the list.
    objection: Option<String>,
    listener: Listener,
}

impl<Listener: Fn(&SearchReport)> Findings<Listener> {
    /// Lists a method if it solves the problem without a warning, and its run is not that of a listed method.
    async fn confirm(&mut self, plan: Option<Plan>, pace: Pace) {
        let Some(plan) = plan.filter(|plan| self.confirmed.insert(plan.link())) else { return };
        let Some(mut run) = self.goal.run(&plan) else { return };
        let (outcome, is_own) = (run.complete(pace.between(0.0, 0.2)).await, self.confirmed.len() == 1);
        let has_succeeded = matches!(outcome, Outcome::Converged | Outcome::Stagnated);
        if let Some(warning) = self.goal.objection(&run) {
            if is_own && has_succeeded {
                let note = format!(
                    "The experiment's own method is not listed, since it gets this warning: {warning}"
                );
                self.report.warnings.push(note);
            } else if run.obstacle().is_some() {
                self.objection.get_or_insert_with(|| warning.clone());
            }
            return;
        }
        // Settings can differ and give the same method, as Galerkin and rediscretized operators do on a line.
        let course: Vec<f64> =
            [run.solver().work_units()].iter().chain(run.residuals().iter().take(3)).copied().collect();
        let is_same = |other: &Vec<f64>| {
            other.len() == course.len()
                && other.iter().zip(&course).all(|(a, b)| (a - b).abs() <= 1e-7 * a + 1e-14 * course[1])
        };
        if !has_succeeded || self.courses.iter().any(is_same) {
            return;
        }
        if let Some(method) = FoundMethod::measure(run, outcome, pace.between(0.2, 1.0)).await {
            FoundMethod { is_own, ..method }.join(&mut self.report.methods);
            self.courses.push(course);
            (self.listener)(&self.report);
        }
    }

    /// The report, with what there is to say of the whole list.
    fn conclude(self, plan: &Plan) -> SearchReport {
        let mut report = self.report;
        let verdict = match (report.methods.first().map(|method| method.outcome), self.objection) {
            (None, None) => Some("None of the methods that were tried reaches the tolerance.".into()),
            (None, Some(warning)) => Some(format!("None of the methods that were tried gives an accurate answer. {warning}")),
            (Some(Outcome::Stagnated), _) => Some(
                "Round-off stops the cheapest method short of the tolerance, so its work is that to get as far as it can."
                    .into(),
            ),
            (Some(_), _) => (goal::is_rough(plan) && !plan.has_no_data())
                .then(|| "With so loose a tolerance, a method's answer may have fewer than four correct digits.".into()),
        };
        report.warnings.extend(verdict);
        report
    }
}

impl SearchReport {
    /// Starts the work that [`search`] runs to its end. `listener` gets the report whenever it has gained a method.
    pub fn start(plan: &Plan, listener: impl Fn(&Self) + 'static) -> Task<Result<Self, Refusal>> {
        let plan = plan.clone();
        Task::new(move |pace| async move {
            let (problem, goal) = (problem_of(&plan), Goal::of(&plan)?);
            let report = Self { link: plan.link(), warnings: goal.warnings.clone(), ..Self::default() };
            let small = problem.shrunk(SMALL);
            let size = goal::size(&problem);
            let small_size = if small.n == problem.n { size } else { small.unknowns() };
            let mut trials = Trials::new(goal.on(&small), small, small_size);
            let (confirmed, courses) = (BTreeSet::new(), Vec::new());
            let mut findings = Findings { goal, report, confirmed, courses, objection: None, listener };
            let own = plan.changed(|own| {
                (own.max_cycles, own.method.fmg) =
                    (problem.max_cycles, own.method.fmg && !plan.has_no_data());
            });
            findings.confirm(Some(with_sound_tolerance(own)), pace.between(0.0, 0.02)).await;

            let most = (CONFIRMED / size).clamp(5, 30);
            // Where a full run is cheap, each leader is shown at once.
            let leader = |trial: &Trial| trial.choice.apply(&problem).filter(|_| most > 2 * TUNED);
            let share = if plan.unknowns() > MEDIUM { 0.3 } else { 0.8 };
            let show_first = async |trials: &Trials| {
                let first = trials.done.first().filter(|_| findings.report.methods.is_empty());
                findings
                    .confirm(
                        first.filter(|trial| trial.work < HOPELESS).and_then(leader),
                        pace.between(0.0, 0.0),
                    )
                    .await;
            };
            sow(&mut trials, &problem, show_first, pace.between(0.02, share / 2.0)).await;
            findings.confirm(trials.done.first().and_then(leader), pace.between(0.0, 0.0)).await;
            for (index, seed) in distinct(&trials.done, family).into_iter().take(TUNED).enumerate() {
                let tuned = trials.tune(seed, pace.between(share / 2.0, share).part(index, TUNED)).await;
                findings.confirm(leader(&tuned), pace.between(0.0, 0.0)).await;
            }
            [findings.report.tried, findings.report.pruned] = trials.counts;

            let mut finalists = finalists(&trials.done);
            let medium = problem.shrunk(MEDIUM);
            if medium.unknowns() < plan.unknowns() && medium.unknowns() > SMALL {
                let unknowns = medium.unknowns();
                let mut trials = Trials::new(findings.goal.on(&medium), medium, unknowns);
                for (index, trial) in finalists.iter().take(24).enumerate() {
                    trials.attempt(&trial.choice, &pace.between(share, 0.4).part(index, 24)).await;
                }
                finalists = distinct(&trials.done, |trial| trial.plan.link());
            }
            // Some that did well on the small grid may fail on the large one.
            for trial in finalists.iter().take(2 * most) {
                let count = findings.report.methods.len();
                if count < most {
                    findings
                        .confirm(
                            trial.choice.apply(&problem),
                            pace.between(share.max(0.4), 1.0).part(count, most),
                        )
                        .await;
                }
            }
            Ok(findings.conclude(&plan))
        })
    }
}

/// Tries each skeleton with each smoother, for up to half of the trials.
async fn sow(trials: &mut Trials, problem: &Plan, mut after_each: impl AsyncFnMut(&Trials), pace: Pace) {
    let (seeds, kept) = (seeds(problem), trials.left / 2);
    for (index, seed) in seeds.iter().enumerate() {
        if trials.left > kept {
            trials.sow(seed, &pace.part(index, seeds.len())).await;
            after_each(trials).await;
        }
    }
    if has_negative_shift(problem) || trials.least_price() > HOPELESS {
        for seed in last_resorts(problem) {
            if trials.left > kept / 2 {
                trials.sow(&seed, &pace.between(1.0, 1.0)).await;
            }
        }
    }
}

/// What a trial shares with those that are tuned from the same seed.
fn family(trial: &Trial) -> String {
    let Plan { experiment, options, .. } = &trial.plan;
    format!("{:?}", (trial.plan.recipe().description(), experiment.method.coarsening, &options.coarsen))
}

/// The first trial of each kind.
fn distinct(trials: &[Trial], kind: impl Fn(&Trial) -> String) -> Vec<Trial> {
    let mut kinds = BTreeSet::new();
    trials.iter().filter(|trial| kinds.insert(kind(trial))).cloned().collect()
}

/// The trials that deserve a full run: in turn the cheapest, the best of a family, and the fastest for its work.
fn finalists(trials: &[Trial]) -> Vec<Trial> {
    let mut trials = trials.to_vec();
    trials.sort_by(|a, b| a.work.total_cmp(&b.work));
    let but_for_weights = |trial: &Trial| {
        trial.plan.changed(|plan| (plan.method.omega, plan.options.overweight) = (1.0, 1.0)).link()
    };
    let (cheapest, mut least) = (distinct(&trials, but_for_weights), f64::INFINITY);
    let mut fastest = cheapest.clone();
    fastest.retain(|trial| {
        trial.factor < least && {
            least = trial.factor;
            true
        }
    });
    let lists = [distinct(&cheapest, family), fastest, cheapest];
    let merged: Vec<_> = (0..trials.len())
        .flat_map(|rank| [2, 0, 1].map(|list| lists[list].get(rank)))
        .flatten()
        .cloned()
        .collect();
    distinct(&merged, |trial| trial.plan.link())
}

/// Finds the methods that reach an experiment's tolerance with the least work.
///
/// ```
/// use experiment::{Plan, planned::search};
///
/// let report = search(&Plan::from_link("n=16&smoother=jacobi&omega=0.8")?)?;
/// let own = report.methods.iter().find(|method| method.is_own).unwrap();
/// assert!(report.methods[0].work_units < own.work_units / 3.0);
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn search(plan: &Plan) -> Result<SearchReport, Refusal> {
    SearchReport::start(plan, |_| ()).finish()
}
