//! How far a run's iterate is from the discrete solution.
//!
//! A small residual does not prove a small error: the first residual may have been huge, a few large rows may fill
//! the norm, or the operator may be ill-conditioned. So the error is estimated from the iterates, in the cheapest of
//! three ways that can be trusted for the operator at hand:
//!
//! 1. from the changes that the last two cycles made to u;
//! 2. by running a copy of the solver ahead, until its changes are small enough to trust;
//! 3. by solving the problem with a reference method.

mod evidence;
mod obstacle;
mod sample;
mod standard;

use std::sync::Arc;

use multigrid::Solver;

use evidence::{Conditioning, Evidence};
pub(crate) use obstacle::Obstacle;
use sample::Sample;
pub(crate) use standard::{ACCURATE, AIM, has_own_tolerance};

use super::nonlinear::{balance, solution};
use super::pose::has_lost_a_term;
use super::reference::linear_solution;
use super::solved::{Solved, size_of};
use crate::model::factor::digits;
use crate::model::limits::MOST_COPIED;
use crate::model::plan::Plan;
use crate::model::values::Values;

/// A copy of the solver runs ahead in steps that gain about a digit each. These limit the steps, and the cycles in one.
const MOST_STEPS: usize = 40;
const LONGEST_STEP: f64 = 50.0;

/// Watches a run whose solution is not zero, and estimates its error on demand.
#[derive(Clone, Debug)]
pub(super) struct Accuracy {
    sample: Sample,
    /// The solution that the iterate is compared with, once one has been needed and found.
    solved: Option<Arc<Solved>>,
    /// The number of cycles after which the last attempt to find that solution failed.
    failed_at: Option<usize>,
    /// The conditioning of a linear operator, once it has been surveyed.
    conditioning: Option<Conditioning>,
}

impl Accuracy {
    /// Starts to watch a solver that holds its initial guess.
    pub fn new(plan: &Plan, solver: &Solver) -> Self {
        Self { sample: Sample::new(plan, solver), solved: None, failed_at: None, conditioning: None }
    }

    /// Takes note of the iterate after a cycle.
    pub fn note(&mut self, solver: &Solver) {
        self.sample.note(solver);
    }

    /// Supplies the solution, which spares the run from finding it.
    pub fn know(&mut self, solved: Arc<Solved>) {
        self.solved = Some(solved);
    }

    /// The largest error at an unknown, relative to the solution's largest value there. It is `None` if no method finds
    /// the solution.
    pub fn estimate(&mut self, plan: &Plan, solver: &Solver, residuals: &[f64]) -> Option<f64> {
        if has_lost_a_term(plan, solver) {
            return None;
        } else if self.solved.is_none() {
            let conditioning = self.conditioning(plan, solver);
            let extrapolated = self.sample.evidence(residuals).and_then(|seen| conditioning.error(&seen));
            if let Some(error) = extrapolated.filter(|&error| error <= AIM) {
                return Some(error.max(balance::uncertainty(plan, solver)));
            }
            self.solved = self.find_solution(plan, solver, residuals, conditioning).map(Arc::new);
        }
        self.solved.as_ref().map(|solved| solved.error_of(solver))
    }

    /// Why the residual has misled, for an iterate with this estimated `error`.
    pub fn obstacle(&mut self, plan: &Plan, solver: &Solver, error: Option<f64>) -> Obstacle {
        if has_lost_a_term(plan, solver) {
            return Obstacle::LostTerm;
        }
        let (uncertainty, size) = match &self.solved {
            Some(solved) => (solved.uncertainty, size_of(&solved.values)),
            None => (0.0, self.sample.size()),
        };
        let row_ratio = self.conditioning(plan, solver).row_ratio;
        Obstacle::find(plan, error, uncertainty, self.sample.first_size() / size, row_ratio)
    }

    /// The factor by which u has grown since the end of the first cycle.
    pub fn growth(&self) -> f64 {
        self.sample.growth()
    }

    fn conditioning(&mut self, plan: &Plan, solver: &Solver) -> Conditioning {
        // The Jacobian of a nonlinear problem changes with u.
        let known = self.conditioning.filter(|_| !plan.is_nonlinear());
        *self.conditioning.insert(known.unwrap_or_else(|| Conditioning::of(plan, solver)))
    }

    fn find_solution(
        &mut self,
        plan: &Plan,
        solver: &Solver,
        residuals: &[f64],
        conditioning: Conditioning,
    ) -> Option<Solved> {
        let cycles = residuals.len() - 1;
        // Another attempt is worth its cost only from a much later iterate.
        if self.failed_at.is_some_and(|failed| cycles <= 2 * failed && cycles < plan.max_cycles) {
            return None;
        }
        let is_first = self.failed_at.replace(cycles).is_none();
        look_ahead(plan, solver, residuals, conditioning).or_else(|| {
            if plan.is_nonlinear() {
                solution::near(plan, &Values::of(solver))
            } else {
                // A singular matrix may have many solutions, and the one that counts is the nearest.
                let is_near = residuals[cycles] < 1e-3 * residuals[0];
                is_first
                    .then(|| linear_solution(plan, is_near.then(|| Values::of(solver)).as_ref()).ok())
                    .flatten()
            }
        })
    }
}

/// Runs a copy of the solver until its iterate can be trusted. It gives up if the changes stop falling before that.
fn look_ahead(plan: &Plan, solver: &Solver, residuals: &[f64], conditioning: Conditioning) -> Option<Solved> {
    // A direct solve repeats its answer, whatever round-off has done to it.
    let is_direct = solver.hierarchy().depth() == 1 && solver.recipe().solves_coarsest();
    let cycles = residuals.len() - 1;
    let gained = digits(residuals[cycles] / residuals[0]);
    let step = if cycles < 2 { 1.0 } else { libm::round(cycles as f64 / gained.max(0.0)).max(1.0) };
    if is_direct
        || !conditioning.can_be_trusted()
        || step > LONGEST_STEP
        || plan.estimated_bytes() > MOST_COPIED
    {
        return None;
    }
    let mut ahead = solver.clone();
    let (mut residual, mut change, mut stalls) = (residuals[cycles], f64::INFINITY, 0);
    for _ in 0..MOST_STEPS {
        ahead.rescale(1.0);
        let before = Values::of(&ahead);
        let new_residual = (0..step as usize).fold(residual, |_, _| ahead.iterate());
        let new_change = size_of(&before.minus_on(ahead.values(), &ahead));
        let solved = Solved::of(&ahead, 0.0);
        let residual_ratio = new_residual / residual;
        let evidence = Evidence {
            size: size_of(&solved.values),
            change: new_change,
            change_ratio: if change.is_finite() { new_change / change } else { residual_ratio },
            residual: new_residual,
            residual_ratio,
        };
        if let Some(error) = conditioning.error(&evidence).filter(|&error| error <= AIM / 10.0) {
            return Some(Solved { uncertainty: error.max(balance::uncertainty(plan, &ahead)), ..solved });
        }
        stalls += usize::from(new_change >= evidence::FALLING * change);
        if stalls == 2 || !new_change.is_finite() {
            break;
        }
        (residual, change) = (new_residual, new_change);
    }
    None
}
