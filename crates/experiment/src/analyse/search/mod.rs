//! Find me a method: many are screened by Fourier analysis and short runs, and the cheapest are run in full.

mod choices;
mod found;
mod trials;

use std::collections::BTreeSet;

use multigrid::vector::Arrange;
use serde::Serialize;

use choices::{has_negative_shift, last_resorts, problem_of, seeds};
pub use found::{FoundMethod, adopt};
use trials::{Trial, Trials};

use crate::model::factor::digits;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::solve::outcome::Outcome;
use crate::solve::run::Run;
use crate::solve::task::{Pace, Task};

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
    /// Those that were run in full and reached the tolerance, cheapest first.
    pub methods: Vec<FoundMethod>,
    /// How many methods had a trial.
    pub tried: usize,
    /// How many more Fourier analysis ruled out.
    pub pruned: usize,
}

/// The report as it grows.
struct Findings<Listener> {
    report: SearchReport,
    confirmed: BTreeSet<String>,
    listener: Listener,
}

impl<Listener: Fn(&SearchReport)> Findings<Listener> {
    async fn confirm(&mut self, plan: Option<Plan>, pace: Pace) {
        let Some(plan) = plan.filter(|plan| self.confirmed.insert(plan.link())) else { return };
        if let Some(mut method) = FoundMethod::confirm(&plan, pace).await {
            method.is_own = self.confirmed.len() == 1;
            method.join(&mut self.report.methods);
            (self.listener)(&self.report);
        }
    }
}

impl SearchReport {
    /// Starts the work that [`search`] runs to its end. `listener` gets the report whenever it has gained a method.
    pub fn start(plan: &Plan, listener: impl Fn(&Self) + 'static) -> Task<Result<Self, Refusal>> {
        let plan = plan.clone();
        Task::new(move |pace| async move {
            let (problem, digits) = (problem_of(&plan), digits_wanted(&plan)?);
            let warnings = plan.validate()?.into_iter().map(|warning| warning.message).collect();
            let report = Self { link: plan.link(), warnings, ..Self::default() };
            let mut findings = Findings { report, confirmed: BTreeSet::new(), listener };
            let own = plan.changed(|own| {
                (own.max_cycles, own.method.fmg) =
                    (problem.max_cycles, own.method.fmg && !plan.has_no_data());
            });
            findings.confirm(Some(own), pace.between(0.0, 0.02)).await;

            let most = (CONFIRMED / plan.unknowns()).clamp(5, 30);
            let mut trials = Trials::new(problem.shrunk(SMALL), digits);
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
                let mut trials = Trials::new(medium, digits);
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
            Ok(findings.report.with_verdict())
        })
    }

    fn with_verdict(mut self) -> Self {
        let warning = match self.methods.first().map(|method| method.outcome) {
            None => "None of the methods that were tried reaches the tolerance.",
            Some(Outcome::Stagnated) => {
                "Round-off stops the cheapest method short of the tolerance, so its work is that to get as far as it can."
            }
            Some(_) => return self,
        };
        self.warnings.push(warning.into());
        self
    }
}

/// By how many digits the residual must fall.
fn digits_wanted(plan: &Plan) -> Result<f64, Refusal> {
    if plan.tolerance == 0.0 {
        let message = "The search ranks methods by their work to reach the tolerance, and none reaches zero.";
        return Err(Refusal::new("tol", message).with_fix("tol", "1e-10"));
    }
    // Smoothing alone has no coarse grid that could be refused.
    let alone = multigrid::Method { cycle: multigrid::Cycle::None, ..Default::default() };
    let run = Run::from_plan(&plan.with_recipe(alone.into()))?;
    if run.outcome() == Some(Outcome::Converged) {
        let message = "The initial guess meets the tolerance already, so no method has any work to do.";
        return Err(Refusal::new("guess", message).with_fix("guess", "random"));
    }
    Ok(digits(plan.tolerance * run.yardstick() / run.residuals()[0]))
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
    format!("{:?}", (experiment.method.smoother, experiment.method.coarsening, &options.coarsen))
}

/// The first trial of each kind.
fn distinct(trials: &[Trial], kind: impl Fn(&Trial) -> String) -> Vec<Trial> {
    let mut kinds = BTreeSet::new();
    trials.iter().filter(|trial| kinds.insert(kind(trial))).cloned().collect()
}

/// The trials that deserve a full run: in turn the cheapest, the best of a family, and the fastest for its work.
fn finalists(trials: &[Trial]) -> Vec<Trial> {
    let mut trials = trials.to_vec();
    trials.arrange_by(|a, b| a.work.total_cmp(&b.work));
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
