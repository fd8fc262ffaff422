//! The convergence factor over a fixed number of cycles, by running the solver.

use multigrid::{Krylov, Solver};

use super::nonlinear::solution::linearized;
use super::outcome::saturated;
use super::task::Pace;
use super::{setup, warnings};
use crate::discretize::pose::add_guess;
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

const CYCLES: usize = 100;
/// The cycles at the end whose mean is the factor.
const AVERAGED: usize = 10;
const RESTARTS: usize = 20;
/// GMRES is restarted early once it has gained this many digits. Beyond them, the round-off that its earlier steps have
/// left is all that remains of the error, and its later steps cannot remove that.
const DIGITS_OF_A_RESTART: f64 = 12.0;
const TRIAL: usize = 30;

/// A measurement in progress. It solves with f = 0 from a random guess, and rescales the error after each
/// cycle so that round-off never shows.
///
/// The factor is the geometric mean of the last 10 of 100 residual ratios. A Krylov method's ratios do not
/// settle, so its factor is the mean over all steps: 100 steps of CG, or 20 restarts of GMRES, each of which ends
/// early if it has gained twelve digits.
#[derive(Clone, Debug)]
pub struct Measurement {
    solver: Solver,
    logarithms: Vec<f64>,
    total: usize,
    averaged: usize,
    /// The number of steps before GMRES last restarted.
    restarted: usize,
    warnings: Vec<String>,
}

impl Measurement {
    /// Sets up the experiment's operator and method. Its data, guess and full multigrid play no part.
    ///
    /// A nonlinear problem's operator is its Jacobian at the solution, which decides the factor near there.
    pub fn from_plan(plan: &Plan) -> Result<Self, Refusal> {
        Self::with_setup(plan, setup::checked_solver)
    }

    /// Measures an algebraic method on the operator with each row divided by its diagonal entry.
    pub(crate) fn with_unit_diagonal(plan: &Plan) -> Result<Self, Refusal> {
        Self::with_setup(plan, |plan| Ok((setup::with_unit_diagonal(plan)?, Vec::new())))
    }

    fn with_setup(
        plan: &Plan,
        set_up: impl Fn(&Plan) -> Result<(Solver, Vec<String>), Refusal>,
    ) -> Result<Self, Refusal> {
        let (total, averaged) = match plan.method.krylov {
            Krylov::Gmres => (RESTARTS * plan.method.restart, RESTARTS * plan.method.restart),
            krylov if krylov.is_conjugate_gradients() => (CYCLES, CYCLES),
            _ => (CYCLES, AVERAGED),
        };
        // The limit on work applies to the cycles that the measurement runs.
        let plan = linearized(plan)?.changed(|plan| {
            (plan.guess, plan.paint) = (Guess::Random, Vec::new());
            (plan.method.fmg, plan.max_cycles) = (false, total);
        });
        let (mut solver, warnings) = set_up(&plan)?;
        add_guess(&plan, &mut solver)?;
        let residual = solver.residual_norm();
        solver.rescale(1.0 / residual);
        Ok(Self { solver, logarithms: Vec::with_capacity(total), total, averaged, restarted: 0, warnings })
    }

    /// Runs one more cycle, and returns the factor once the measurement is complete.
    pub fn advance(&mut self) -> Option<f64> {
        if self.logarithms.len() < self.total {
            let ratio = self.solver.iterate();
            warnings::note_indefinite_preconditioner(&self.solver, &mut self.warnings);
            self.logarithms.push(libm::log(ratio));
            if (1.0 / ratio).is_normal() {
                self.solver.rescale(1.0 / ratio);
                self.restart_if_spent();
            } else {
                // The cycle was exact, or it overflowed.
                (self.total, self.averaged) = (self.logarithms.len(), 1);
            }
        }
        self.factor()
    }

    /// Ends a restart of GMRES where a real solve would have ended. The steps that are left of it are dropped.
    fn restart_if_spent(&mut self) {
        let (method, steps) = (self.solver.method(), &self.logarithms[self.restarted..]);
        if method.krylov != Krylov::Gmres {
            return;
        }
        let left = method.restart - steps.len();
        if left == 0 || -steps.iter().sum::<f64>() >= DIGITS_OF_A_RESTART * std::f64::consts::LN_10 {
            (self.restarted, self.total) = (self.logarithms.len(), self.total - left);
            if left > 0 {
                // Access to the data makes a Krylov method forget its directions.
                self.solver.data_mut();
            }
        }
    }

    /// Runs the cycles that are left, and returns the factor.
    pub(crate) async fn complete(&mut self, pace: Pace) -> f64 {
        loop {
            if let Some(factor) = self.advance() {
                return factor;
            }
            pace.reach(self.logarithms.len() as f64 / self.total as f64).await;
        }
    }

    /// The digits by which the residual has fallen so far.
    pub(crate) fn digits_gained(&self) -> f64 {
        -self.logarithms.iter().sum::<f64>() / std::f64::consts::LN_10
    }

    /// The mean factor over the cycles that gain the first ten digits, or over all so far.
    pub(crate) fn early_factor(&self) -> f64 {
        let (mut sum, mut count) = (0.0, 0.0);
        for logarithm in &self.logarithms {
            if sum > -10.0 * std::f64::consts::LN_10 {
                (sum, count) = (sum + logarithm, count + 1.0);
            }
        }
        saturated(libm::exp(sum / count))
    }

    /// Whether CG has met a residual with (r, Mr) < 0.
    pub(crate) fn has_seen_indefinite_preconditioner(&self) -> bool {
        self.solver.saw_indefinite_preconditioner()
    }

    pub(super) fn solver(&self) -> &Solver {
        &self.solver
    }

    pub(super) fn into_solver(self) -> Solver {
        self.solver
    }

    /// The factor, if the measurement is complete.
    pub fn factor(&self) -> Option<f64> {
        self.estimate().filter(|_| self.logarithms.len() == self.total)
    }

    /// The same mean over the cycles so far, once there is one.
    pub fn estimate(&self) -> Option<f64> {
        let last = &self.logarithms[self.logarithms.len().saturating_sub(self.averaged)..];
        (!last.is_empty()).then(|| saturated(libm::exp(last.iter().sum::<f64>() / last.len() as f64)))
    }

    /// The cycles done, and the cycles in all.
    pub fn progress(&self) -> (usize, usize) {
        (self.logarithms.len(), self.total)
    }

    /// What deserves a second look, in whole sentences.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// A rough factor from a few cycles, for comparing methods. It is infinite for one that is refused.
pub(crate) async fn trial(plan: &Plan, pace: &Pace) -> f64 {
    let Ok(mut measurement) = Measurement::from_plan(plan) else { return f64::INFINITY };
    for done in 1..=TRIAL {
        if measurement.advance().is_some() || measurement.digits_gained() < -8.0 {
            break;
        }
        pace.reach(done as f64 / TRIAL as f64).await;
    }
    measurement.estimate().unwrap_or(0.0).max(measurement.early_factor())
}
