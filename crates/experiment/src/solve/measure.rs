//! The asymptotic convergence factor, by running the solver.

use multigrid::{Krylov, Solver};

use super::outcome::saturated;
use super::setup;
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

const CYCLES: usize = 100;
/// The cycles at the end whose mean is the factor.
const AVERAGED: usize = 10;
const RESTARTS: usize = 20;

/// A measurement in progress. It solves with f = 0 from a random guess, and rescales the error after each
/// cycle so that round-off never shows.
///
/// The factor is the geometric mean of the last 10 of 100 residual ratios. A Krylov method's ratios do not
/// settle, so its factor is the mean over all steps: 20 restarts of GMRES, or 100 steps of CG.
#[derive(Clone, Debug)]
pub struct Measurement {
    solver: Solver,
    logarithms: Vec<f64>,
    total: usize,
    averaged: usize,
    warnings: Vec<String>,
}

impl Measurement {
    /// Sets up the experiment's operator and method. Its data, guess and full multigrid play no part.
    pub fn from_plan(plan: &Plan) -> Result<Self, Refusal> {
        let (total, averaged) = match plan.method.krylov {
            Krylov::Gmres => (RESTARTS * plan.method.restart, RESTARTS * plan.method.restart),
            Krylov::Cg => (CYCLES, CYCLES),
            _ => (CYCLES, AVERAGED),
        };
        // The limit on work applies to the cycles that the measurement runs.
        let plan = plan.changed(|plan| {
            (plan.guess, plan.paint) = (Guess::Random, Vec::new());
            (plan.method.fmg, plan.max_cycles) = (false, total);
        });
        let (mut solver, warnings) = setup::checked_solver(&plan)?;
        plan.add_guess(solver.u_mut())?;
        let residual = solver.residual_norm();
        solver.rescale(1.0 / residual);
        Ok(Self { solver, logarithms: Vec::with_capacity(total), total, averaged, warnings })
    }

    /// Runs one more cycle, and returns the factor once the measurement is complete.
    pub fn advance(&mut self) -> Option<f64> {
        if self.logarithms.len() < self.total {
            let ratio = self.solver.iterate();
            self.logarithms.push(libm::log(ratio));
            if (1.0 / ratio).is_normal() {
                self.solver.rescale(1.0 / ratio);
            } else {
                // The cycle was exact, or it overflowed.
                (self.total, self.averaged) = (self.logarithms.len(), 1);
            }
        }
        self.factor()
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
