//! Runs on a small grid, which decide what is worth running on the experiment's own.

use std::collections::{BTreeMap, BTreeSet};

use multigrid::{Krylov, Operation};

use super::choices::{Choice, omegas};
use super::goal::Goal;
use crate::analyse::predict::promised_factor;
use crate::model::factor::digits;
use crate::model::plan::Plan;
use crate::solve::outcome::Outcome;
use crate::solve::run::Run;
use crate::solve::task::Pace;

/// A run is given up once it has taken this many times the work of the best.
const PATIENCE: f64 = 3.0;
/// A method is not run if even its promised work is this many times the best.
const MARGIN: f64 = 2.0;
/// The unknowns of all trials together.
const BUDGET: usize = 1_800_000;

/// A method that has been run.
#[derive(Clone, Debug)]
pub(super) struct Trial {
    pub choice: Choice,
    pub plan: Plan,
    /// The work to reach the tolerance. It is extrapolated if the run was given up.
    pub work: f64,
    /// The same, with only as much of the last cycle as was needed. It tells near ties apart.
    pub price: f64,
    /// The mean factor of its cycles.
    pub factor: f64,
}

/// The trials on one problem.
pub(super) struct Trials {
    problem: Plan,
    goal: Goal,
    seen: BTreeSet<String>,
    /// The work of one sweep on every level, for each algebraic coarsening that has been set up.
    complexities: BTreeMap<String, f64>,
    /// Those in which the residual fell, cheapest first.
    pub done: Vec<Trial>,
    /// How many more may be run.
    pub left: usize,
    /// How many were run, and how many Fourier analysis made needless.
    pub counts: [usize; 2],
}

impl Trials {
    /// The problem's `size` decides how many trials it gets.
    pub fn new(goal: Goal, problem: Plan, size: usize) -> Self {
        let left = (BUDGET / size).clamp(24, 600);
        let (seen, complexities) = Default::default();
        Self { problem, goal, seen, complexities, done: Vec::new(), left, counts: [0; 2] }
    }

    pub fn least_price(&self) -> f64 {
        self.done.first().map_or(f64::INFINITY, |trial| trial.price)
    }

    /// Tries a method with the ω that Fourier analysis finds best for it.
    pub async fn sow(&mut self, choice: &Choice, pace: &Pace) -> Option<Trial> {
        let plan = choice.apply(&self.problem)?;
        let mut best = (omegas(&plan)[0], f64::INFINITY);
        for &omega in omegas(&plan) {
            let Some(factor) = promised_factor(&plan.changed(|plan| plan.method.omega = omega), pace).await
            else {
                break;
            };
            best = if factor < best.1.min(1.0) { (omega, factor) } else { best };
        }
        self.attempt(&choice.with_omega(best.0), pace).await
    }

    /// Changes one part after another, and keeps each change that saves work.
    pub async fn tune(&mut self, mut best: Trial, pace: Pace) -> Trial {
        for turn in 0..2 * Choice::DIALS {
            for choice in best.choice.neighbours(&best.plan, turn % Choice::DIALS) {
                let trial = self.attempt(&choice, &pace.part(turn, 2 * Choice::DIALS)).await;
                best = trial.filter(|trial| trial.price < 0.99 * best.price).unwrap_or(best);
            }
        }
        best
    }

    /// Runs a method, unless it is refused, has been tried, or promises too little.
    pub async fn attempt(&mut self, choice: &Choice, pace: &Pace) -> Option<Trial> {
        let plan =
            choice.apply(&self.problem).filter(|plan| self.left > 0 && self.seen.insert(plan.link()))?;
        let coarsening = format!("{:?}", (&plan.options.coarsen, plan.options.algebraic, plan.method.grids));
        // No sweep gains three digits, so levels that have filled in need not be built again for each smoother.
        let least = self.complexities.get(&coarsening).map_or(0.0, |work| work * self.goal.digits / 3.0);
        if least > MARGIN * self.least_price() {
            return None;
        } else if self.promised_work(&plan, pace).await > MARGIN * self.least_price() {
            self.counts[1] += 1;
            return None;
        }
        (self.left, self.counts[0]) = (self.left - 1, self.counts[0] + 1);
        let mut run = self.goal.run(&plan)?;
        if plan.is_algebraic() {
            let levels = run.solver().hierarchy();
            self.complexities
                .insert(coarsening, (0..levels.depth() - 1).map(|level| levels.sweep_work(level)).sum());
        }
        while run.advance().is_none()
            && run.solver().work_units() < PATIENCE * self.least_price()
            && run.reduction() < 1e6
        {
            pace.reach(0.0).await;
        }
        let is_misled = run.obstacle().is_some() && self.goal.objection(&run).is_some();
        let trial = judge(choice, &run).filter(|_| !is_misled)?;
        self.done.insert(self.done.partition_point(|other| other.price <= trial.price), trial.clone());
        Some(trial)
    }

    /// A low estimate, or zero if there is none.
    async fn promised_work(&self, plan: &Plan, pace: &Pace) -> f64 {
        if plan.method.krylov != Krylov::None || plan.method.fmg {
            return 0.0;
        }
        let Some(factor) = promised_factor(plan, pace).await else { return 0.0 };
        let lattices = plan.lattices();
        let steps = plan.method.cycle_steps(lattices.len());
        let sweeps = steps.iter().filter(|step| matches!(step.operation, Operation::Smooth(_)));
        let cells: f64 = sweeps.map(|step| lattices[step.level].cell_count()).sum();
        let updates = plan.recipe().first_stages(&lattices[0]).work();
        // The first cycle often gains far more than the later ones.
        let cycles = (self.goal.digits - 2.0).max(0.0) / digits(factor).max(1e-9);
        cycles * updates * cells / lattices[0].cell_count()
    }
}

/// `None` if the run is not on its way to the tolerance.
fn judge(choice: &Choice, run: &Run) -> Option<Trial> {
    let (residuals, works) = (run.tested_norms(), run.work());
    let cycles = residuals.len().checked_sub(1).filter(|&cycles| cycles > 0)?;
    let (last, work) = (residuals[cycles], works[cycles]);
    // The digits that are missing, or were not needed, at the rate of the last cycles.
    let from = if run.outcome() == Some(Outcome::Converged) { cycles - 1 } else { cycles / 2 };
    let missing = run.digits_missing_at(cycles).max(-16.0);
    let rest = missing / digits(last / residuals[from]) * (work - works[from]);
    let (work, price) = match run.outcome() {
        Some(Outcome::Converged) => (work, work + rest.clamp(works[from] - work, 0.0)),
        Some(Outcome::Stagnated) => (work, work),
        Some(Outcome::MaxCycles) | None if rest > 0.0 => (work + rest, work + rest),
        Some(Outcome::MaxCycles | Outcome::Diverged) | None => return None,
    };
    let factor = libm::pow(run.reduction(), 1.0 / cycles as f64);
    price.is_finite().then(|| Trial { choice: choice.clone(), plan: run.plan().clone(), work, price, factor })
}
