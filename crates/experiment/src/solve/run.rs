//! Running an experiment, one cycle at a time.

use std::sync::Arc;

use multigrid::{Precision, Solver};

use super::accuracy::{ACCURATE, AIM, Accuracy, Obstacle, has_own_tolerance};
use super::errors::AlgebraicErrors;
use super::nonlinear::ending::Ending;
use super::nonlinear::undefined::refusal_of_guess;
use super::outcome::{self, Outcome, saturated};
use super::pose::{has_lost_a_term, pose};
use super::reference::discrete_solution;
use super::solved::Solved;
use super::task::Pace;
use super::{setup, warnings};
use crate::discretize::pose::set_start;
use crate::model::experiment::Guess;
use crate::model::factor::digits;
use crate::model::plan::Plan;
use crate::model::settings::{RelativeTo, StopOn};
use crate::model::values::Values;
use crate::text::refusal::Refusal;

/// A solver at work on an experiment, and its history.
///
/// ```
/// use experiment::{Experiment, Outcome, Run};
///
/// let mut run = Run::new(&Experiment::from_link("n=32&solution=exp(x+y)&guess=zero")?)?;
/// while run.advance().is_none() {}
/// assert_eq!(run.outcome(), Some(Outcome::Converged));
/// assert!(run.max_error().unwrap() < 1e-4);
/// # Ok::<(), experiment::Refusal>(())
/// ```
#[derive(Clone, Debug)]
pub struct Run {
    plan: Plan,
    solver: Solver,
    /// What the tolerance multiplies.
    yardstick: f64,
    residuals: Vec<f64>,
    /// The algebraic errors, if the run stops on them.
    errors: Option<AlgebraicErrors>,
    work: Vec<f64>,
    outcome: Option<Outcome>,
    warnings: Vec<String>,
    /// What judges the end of a nonlinear run.
    ending: Option<Ending>,
    /// What estimates the error. A problem with zero data has none, as no error is small beside a solution of zero.
    accuracy: Option<Accuracy>,
    /// The estimated error of the latest iterate, if it has been asked for.
    estimate: Option<Option<f64>>,
    /// The first cycle whose residual would have ended the run, if the answer was not accurate by then.
    held_from: Option<usize>,
    /// Why the run has ended with a small residual and an inaccurate answer, if it has.
    obstacle: Option<Obstacle>,
    /// Whether CG has met a residual with (r, Mr) < 0.
    saw_negative_product: bool,
}

impl Run {
    /// Checks the experiment, sets up the solver and takes the residual of the guess.
    pub fn from_plan(plan: &Plan) -> Result<Self, Refusal> {
        Self::starting(plan, None)
    }

    /// The same from the solution of a nearby problem in place of the guess, if one is given.
    pub(crate) fn starting(plan: &Plan, nearby: Option<&Values>) -> Result<Self, Refusal> {
        Self::set_up(plan, nearby, None)
    }

    /// A run that need not find the discrete solution in order to stop on the error, if that solution is `known`.
    pub(crate) fn with_solution(plan: &Plan, known: Option<&Values>) -> Result<Self, Refusal> {
        Self::set_up(plan, None, known)
    }

    fn set_up(plan: &Plan, nearby: Option<&Values>, known: Option<&Values>) -> Result<Self, Refusal> {
        // The discrete solution comes first, so that its solver has gone before the run's own is built.
        let discrete =
            (plan.stop_on == StopOn::Error).then(|| solution_to_stop_on(plan, known)).transpose()?;
        let (mut solver, mut warnings) = setup::checked_solver(plan)?;
        warnings.extend(pose(plan, &mut solver)?);
        let errors = discrete.map(|discrete| AlgebraicErrors::new(discrete, &solver));
        let error = |solver: &Solver| errors.as_ref().map(|errors| errors.of(solver));
        let rhs = (plan.relative_to == RelativeTo::Rhs)
            .then(|| error(&solver).unwrap_or_else(|| solver.residual_norm()));
        let ending = plan.is_nonlinear().then(|| Ending::new(&mut solver, nearby));
        let has_data = !plan.has_no_data()
            && ending.as_ref().map_or_else(
                || {
                    has_lost_a_term(plan, &solver)
                        || solver.hierarchy().f(0).iter().chain(solver.values()).any(|&value| value != 0.0)
                },
                Ending::has_data,
            );
        set_start(plan, &mut solver, nearby)?;
        let is_zero = plan.guess == Guess::Zero
            && ending.is_none()
            && plan.paint.is_empty()
            && solver.space().fixed().all(|slot| solver.values()[slot] == 0.0);
        let residual =
            if is_zero { solver.space().norm(solver.hierarchy().f(0)) } else { solver.residual_norm() };
        if !residual.is_finite() {
            let overflow =
                || Refusal::general("The data are too large: the residual of the initial guess overflows.");
            return Err(refusal_of_guess(plan, &solver).unwrap_or_else(overflow));
        }
        let first = error(&solver).unwrap_or(residual);
        let yardstick = match plan.relative_to {
            RelativeTo::Guess => first,
            RelativeTo::Rhs => rhs.filter(|&rhs| rhs > 0.0 && rhs.is_finite()).unwrap_or(first),
            RelativeTo::None => 1.0,
        };

        let mut run = Self {
            accuracy: has_data.then(|| Accuracy::new(plan, &solver)),
            plan: plan.clone(),
            solver,
            yardstick,
            residuals: Vec::new(),
            errors,
            work: Vec::new(),
            outcome: None,
            warnings,
            ending,
            estimate: None,
            held_from: None,
            obstacle: None,
            saw_negative_product: false,
        };
        run.push(residual);
        Ok(run)
    }

    /// Runs one more cycle, unless the run has ended, and returns the outcome if it has one by then.
    pub fn advance(&mut self) -> Option<Outcome> {
        if self.outcome.is_none() {
            let residual = self.solver.iterate();
            self.push(residual);
        }
        self.outcome
    }

    /// Counts a cycle whose steps were executed through [`Self::solver_mut`].
    pub fn record(&mut self) -> Option<Outcome> {
        let residual = self.solver.residual_norm();
        self.push(residual);
        self.outcome
    }

    fn push(&mut self, residual: f64) {
        self.residuals.push(saturated(residual));
        self.work.push(self.solver.work_units());
        outcome::drop_runaway_constant(&self.residuals, &mut self.solver);
        if let Some(accuracy) = self.accuracy.as_mut().filter(|_| self.residuals.len() > 1) {
            accuracy.note(&self.solver);
        }
        self.estimate = None;
        if let Some(errors) = &mut self.errors {
            errors.norms.push(errors.of(&self.solver));
        }
        self.outcome = match self.claim() {
            Some(claim @ (Outcome::Converged | Outcome::Stagnated)) => self.confirm(claim),
            other => other,
        };
        if self.solver.saw_indefinite_preconditioner()
            && !std::mem::replace(&mut self.saw_negative_product, true)
        {
            // At round-off the sign of (r, Mr) says nothing about the preconditioner.
            if !outcome::is_near_noise(self.residuals[self.residuals.len() - 2], &self.solver) {
                warnings::note_indefinite_preconditioner(&self.solver, &mut self.warnings);
            }
        }
        if let Some((ending, outcome)) = self.ending.as_mut().zip(self.outcome) {
            self.outcome = ending.judge(&self.plan, outcome, &self.residuals, &self.solver);
            for remark in ending.remarks() {
                if !self.warnings.contains(&remark.message) {
                    self.warnings.push(remark.message.clone());
                }
            }
        } else if self.outcome == Some(Outcome::Diverged) {
            self.warnings.extend(warnings::about_divergence(&self.plan, &self.solver));
        }
        self.warn_if_inaccurate();
    }

    /// The outcome that the norms suggest, before the accuracy of the answer is checked.
    fn claim(&self) -> Option<Outcome> {
        let cycles = self.residuals.len() - 1;
        let is_met = self.tested_norms()[cycles] <= self.target();
        match (outcome::judge(&self.plan, is_met, &self.residuals, &self.solver), &self.errors) {
            (Some(Outcome::Stagnated), Some(errors)) if errors.is_falling() => {
                outcome::at_limit(&self.plan, &self.residuals)
            }
            // No cycle changes an iterate that has no residual.
            (None, Some(_)) if self.residuals[cycles] == 0.0 => Some(Outcome::Stagnated),
            (claim, _) => claim,
        }
    }

    /// The outcome of a run whose norms `claim` success. The run goes on if its answer is not accurate yet.
    fn confirm(&mut self, claim: Outcome) -> Option<Outcome> {
        let Some(growth) = self.accuracy.as_ref().map(Accuracy::growth) else {
            // With zero data the residual has grown only if u has, and then its rounding errors prove nothing.
            return Some(if claim == Outcome::Stagnated && self.reduction() > 10.0 {
                Outcome::Diverged
            } else {
                claim
            });
        };
        if claim == Outcome::Converged && has_own_tolerance(&self.plan) {
            return Some(claim);
        }
        let at_limit = outcome::at_limit(&self.plan, &self.residuals);
        let bound = match claim {
            // The user has chosen to see where single precision ends, and gets a warning if that is short of four digits.
            Outcome::Stagnated if self.solver.hierarchy().precision() == Precision::Single => 0.01,
            _ if self.held_from.is_none() || at_limit.is_some() => ACCURATE,
            _ => AIM,
        };
        if self.estimated_error().is_some_and(|error| error <= bound) {
            return Some(claim);
        } else if claim == Outcome::Stagnated && growth > outcome::DIVERGED {
            return Some(Outcome::Diverged);
        }
        self.held_from.get_or_insert(self.residuals.len() - 1);
        // A free constant that is left over from the guess would drown a small solution in its round-off.
        self.solver.rescale(1.0);
        at_limit
    }

    /// Explains a run that has ended with a residual that looks like success, and an answer that is not accurate.
    fn warn_if_inaccurate(&mut self) {
        let is_misleading = match self.outcome {
            Some(Outcome::Converged | Outcome::Stagnated) => true,
            Some(Outcome::MaxCycles) => self.held_from.is_some(),
            Some(Outcome::Diverged) | None => false,
        };
        if !is_misleading || self.ending.as_ref().is_some_and(Ending::rules_out_a_solution) {
            return;
        }
        let error = self.estimated_error();
        if let Some(accuracy) = self.accuracy.as_mut().filter(|_| error.is_none_or(|error| error > ACCURATE))
        {
            let obstacle = match self.outcome {
                Some(Outcome::Stagnated) => Obstacle::SinglePrecision,
                _ => accuracy.obstacle(&self.plan, &self.solver, error),
            };
            let cycle = self.held_from.unwrap_or(self.residuals.len() - 1);
            let has_met = self.tested_norms()[cycle] <= self.target();
            self.warnings.push(warnings::about_accuracy(&self.plan, (cycle, has_met), error, obstacle));
            self.obstacle = Some(obstacle);
        }
    }

    /// Estimates the largest error of the latest iterate, relative to the largest value of the discrete solution.
    ///
    /// It is `None` if the data are zero, or if no method finds the solution. For a run that has not succeeded, it may
    /// take as long as solving the problem.
    pub fn estimated_error(&mut self) -> Option<f64> {
        let has_solution = !self.ending.as_ref().is_some_and(Ending::rules_out_a_solution);
        let accuracy = self.accuracy.as_mut().filter(|_| has_solution)?;
        *self.estimate.get_or_insert_with(|| accuracy.estimate(&self.plan, &self.solver, &self.residuals))
    }

    /// Supplies the solution of a linear problem, so that many runs need find it only once.
    pub(crate) fn know(&mut self, solved: &Arc<Solved>) {
        self.accuracy.iter_mut().for_each(|accuracy| accuracy.know(Arc::clone(solved)));
    }

    /// The first cycle whose residual would have ended the run, if the answer was not accurate by then.
    pub(crate) fn held_from(&self) -> Option<usize> {
        self.held_from
    }

    /// Why the run has ended with a small residual and an inaccurate answer, if it has.
    pub(crate) fn obstacle(&self) -> Option<Obstacle> {
        self.obstacle
    }

    /// Why the answer is less accurate than the tolerance asks for, if it is. A loose tolerance is no such failure.
    pub(crate) fn failure_of_accuracy(&self) -> Option<Obstacle> {
        self.obstacle.filter(|&obstacle| obstacle != Obstacle::LooseTolerance)
    }

    /// The experiment, with all its settings.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Why the run has ended, if it has.
    pub fn outcome(&self) -> Option<Outcome> {
        self.outcome
    }

    /// The residual's discrete L² norm for the guess and after each cycle. After an overflow it is `f64::MAX`.
    pub fn residuals(&self) -> &[f64] {
        &self.residuals
    }

    /// The work units spent by the time of each residual.
    pub fn work(&self) -> &[f64] {
        &self.work
    }

    /// What deserves a second look, in whole sentences.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The solver.
    pub fn solver(&self) -> &Solver {
        &self.solver
    }

    /// The solver, to step through a cycle.
    pub fn solver_mut(&mut self) -> &mut Solver {
        &mut self.solver
    }

    /// The largest difference from the experiment's `solution`, up to a constant if the problem is singular.
    pub fn max_error(&self) -> Option<f64> {
        let exact = Values::sampled(self.plan.solution.as_ref()?, self.solver.space());
        Some(saturated(exact.minus_on(self.solver.values(), &self.solver).max_norm()))
    }

    /// The largest differences of the `discrete` solution from the iterate, and from the experiment's `solution`.
    pub(crate) fn split_error(&self, discrete: &Values) -> Option<(f64, f64)> {
        let exact = Values::sampled(self.plan.solution.as_ref()?, self.solver.space());
        let discrete = discrete.clone().reordered(self.solver.space());
        let from_discrete =
            |values: Values| saturated(values.minus_on(&discrete.data, &self.solver).max_norm());
        Some((from_discrete(Values::of(&self.solver)), from_discrete(exact)))
    }

    /// Runs the cycles that are left.
    pub(crate) async fn complete(&mut self, pace: Pace) -> Outcome {
        loop {
            if let Some(outcome) = self.advance() {
                return outcome;
            }
            pace.reach(self.progress()).await;
        }
    }

    /// The share of the run that is done, by its cycles or by the digits that it has gained.
    pub(super) fn progress(&self) -> f64 {
        let norms = self.tested_norms();
        let by_digits = digits(norms[norms.len() - 1] / norms[0]) / self.digits_missing_at(0);
        let by_cycles = self.residuals.len() as f64 / (self.plan.max_cycles + 1) as f64;
        by_cycles.max(by_digits).min(0.99)
    }

    pub(crate) fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    pub(crate) fn yardstick(&self) -> f64 {
        self.yardstick
    }

    /// The norms that the tolerance applies to: those of the residual, or those of the algebraic error.
    pub(crate) fn tested_norms(&self) -> &[f64] {
        self.errors.as_ref().map_or(&self.residuals, |errors| &errors.norms)
    }

    /// The norm at which the tolerance is met.
    fn target(&self) -> f64 {
        self.plan.tolerance_on_grid() * self.yardstick
    }

    /// The digits by which the tested norm still had to fall after this many cycles.
    pub(crate) fn digits_missing_at(&self, cycle: usize) -> f64 {
        digits(self.target() / self.tested_norms()[cycle].max(f64::MIN_POSITIVE))
    }

    /// The last residual divided by the first.
    pub(crate) fn reduction(&self) -> f64 {
        self.residuals[self.residuals.len() - 1] / self.residuals[0]
    }
}

/// The discrete solution for a run that stops on the error, or `None` if that solution is zero.
fn solution_to_stop_on(plan: &Plan, known: Option<&Values>) -> Result<Option<Values>, Refusal> {
    plan.validate()?;
    if known.is_some() || plan.has_no_data() && !plan.is_nonlinear() {
        return Ok(known.cloned());
    }
    discrete_solution(plan).map(Some).map_err(|refusal| match refusal.key {
        Some(_) => refusal,
        None => Refusal::new("stop-on", format!("The run cannot stop on the error. {refusal}"))
            .with_fix("stop-on", "residual"),
    })
}

/// A solver with an experiment's data and guess. Its method is not checked against the ranges of a link.
pub(crate) fn posed_solver(plan: &Plan) -> Result<Solver, Refusal> {
    let mut solver = setup::solver(plan)?;
    pose(plan, &mut solver)?;
    set_start(plan, &mut solver, None)?;
    Ok(solver)
}
