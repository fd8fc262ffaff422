//! Running an experiment, one cycle at a time.

use multigrid::Solver;

use super::nonlinear::ending::Ending;
use super::nonlinear::undefined::refusal_of_guess;
use super::outcome::{self, Outcome, saturated};
use super::pose::pose;
use super::task::Pace;
use super::{setup, warnings};
use crate::model::experiment::Guess;
use crate::model::plan::{Plan, RelativeTo};
use crate::model::refusal::Refusal;
use crate::model::values::Values;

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
    work: Vec<f64>,
    outcome: Option<Outcome>,
    warnings: Vec<String>,
    /// What judges the end of a nonlinear run.
    ending: Option<Ending>,
}

impl Run {
    /// Checks the experiment, sets up the solver and takes the residual of the guess.
    pub fn from_plan(plan: &Plan) -> Result<Self, Refusal> {
        Self::starting(plan, None)
    }

    /// The same from the solution of a nearby problem in place of the guess, if one is given.
    pub(crate) fn starting(plan: &Plan, nearby: Option<&Values>) -> Result<Self, Refusal> {
        let (mut solver, mut warnings) = setup::checked_solver(plan)?;
        warnings.extend(pose(plan, &mut solver)?);
        let rhs = (plan.relative_to == RelativeTo::Rhs).then(|| solver.residual_norm());
        let ending = plan.is_nonlinear().then(|| Ending::new(&mut solver, nearby));
        plan.start(&mut solver, nearby)?;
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
        let yardstick = match plan.relative_to {
            RelativeTo::Guess => residual,
            RelativeTo::Rhs => rhs.filter(|&rhs| rhs > 0.0 && rhs.is_finite()).unwrap_or(residual),
            RelativeTo::None => 1.0,
        };

        let (residuals, work) = (Vec::new(), Vec::new());
        let mut run =
            Self { plan: plan.clone(), solver, yardstick, residuals, work, outcome: None, warnings, ending };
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
        self.outcome =
            outcome::judge(&self.plan, self.plan.tolerance * self.yardstick, &self.residuals, &self.solver);
        warnings::note_indefinite_preconditioner(&self.solver, &mut self.warnings);
        if let Some((ending, outcome)) = self.ending.as_mut().zip(self.outcome) {
            self.outcome = ending.judge(&self.plan, outcome, &self.residuals, &self.solver);
            self.warnings.extend(ending.remarks().iter().map(|remark| remark.message.clone()));
        } else if self.outcome == Some(Outcome::Diverged) {
            self.warnings.extend(warnings::about_divergence(&self.plan, &self.solver));
        }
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
            pace.reach(self.residuals.len() as f64 / (self.plan.max_cycles + 1) as f64).await;
        }
    }

    pub(crate) fn ending(&self) -> Option<&Ending> {
        self.ending.as_ref()
    }

    pub(crate) fn yardstick(&self) -> f64 {
        self.yardstick
    }

    /// The last residual divided by the first.
    pub(crate) fn reduction(&self) -> f64 {
        self.residuals[self.residuals.len() - 1] / self.residuals[0]
    }
}
