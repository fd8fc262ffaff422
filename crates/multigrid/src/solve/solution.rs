//! Solving Ax = b to a tolerance.

use alloc::{vec, vec::Vec};

use crate::solve::solver::Solver;

/// The most iterations of [`Solver::solve`].
const MAX_ITERATIONS: usize = 200;
/// A residual that has grown by this factor will not come back.
const DIVERGED: f64 = 1e10;
/// About this many unknowns are watched to see how much an iteration changes x.
const WATCHED: usize = 1000;

/// An approximate solution, and how it was reached.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// One value for each unknown, in the order of b.
    pub x: Vec<f64>,
    /// The norm of the residual for the guess and after each iteration, relative to that of a zero guess.
    pub residuals: Vec<f64>,
}

impl Solution {
    /// The number of iterations.
    pub fn iterations(&self) -> usize {
        self.residuals.len() - 1
    }
}

/// Why a solve has not given a solution.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// A vector does not have one value for each unknown.
    #[error("a vector has {found} values, and the system has {expected} unknowns")]
    Length {
        /// The number of unknowns.
        expected: usize,
        /// The length of the vector.
        found: usize,
    },
    /// A vector holds an infinite or undefined value.
    #[error("value {index} of a vector is not finite")]
    NotFinite {
        /// The place of the first such value, from 0.
        index: usize,
    },
    /// The tolerance is not between 0 and 1.
    #[error("the tolerance must be greater than 0 and less than 1, and it is {0}")]
    Tolerance(f64),
    /// The residual has grown. It holds the last iterate.
    #[error("the method diverges: the residual has grown more than 1e10 times in {} iterations", .0.iterations())]
    Diverged(Solution),
    /// The iterations have run out. It holds the last iterate.
    #[error(
        "the solve has not converged in {} iterations: the relative residual is {:.1e}",
        .0.iterations(),
        .0.residuals[.0.iterations()]
    )]
    NotConverged(Solution),
}

impl Solver {
    /// Solves Ax = b from a zero guess, in at most 200 iterations.
    ///
    /// The vectors have one value for each unknown: in the order of the matrix's rows, or on a grid with x running
    /// fastest. The values on Dirichlet sides stay as [`Self::data_mut`] has set them, and are zero at first.
    ///
    /// The solve ends when the norm of the residual is at most `tolerance` times that of a zero guess, and the last
    /// iteration has changed x by at most √`tolerance` of its size. The second test keeps a few very large rows, such as
    /// penalties, from ending it early. As with any iterative method, the error of an ill-conditioned system can be
    /// far larger than the tolerance.
    pub fn solve(&mut self, b: &[f64], tolerance: f64) -> Result<Solution, SolveError> {
        self.solve_from(None, b, tolerance, MAX_ITERATIONS)
    }

    /// Solves as [`Self::solve`] does, with another limit on the iterations, and from a guess if one is given.
    pub fn solve_from(
        &mut self,
        guess: Option<&[f64]>,
        b: &[f64],
        tolerance: f64,
        max_iterations: usize,
    ) -> Result<Solution, SolveError> {
        [Some(b), guess].into_iter().flatten().try_for_each(|vector| self.check(vector))?;
        if !(tolerance > 0.0 && tolerance < 1.0) {
            return Err(SolveError::Tolerance(tolerance));
        }
        let slots: Vec<usize> = self.space().unknowns().collect();
        let [u, f] = self.data_mut();
        slots.iter().zip(b).for_each(|(&slot, &b)| (u[slot], f[slot]) = (0.0, b));
        let scale = self.residual_norm();
        if scale == 0.0 {
            return Ok(Solution { x: vec![0.0; slots.len()], residuals: vec![0.0] });
        }
        let mut residuals = vec![1.0];
        if let Some(guess) = guess {
            let [u, _] = self.data_mut();
            slots.iter().zip(guess).for_each(|(&slot, &x)| u[slot] = x);
            residuals[0] = self.residual_norm() / scale;
        }
        self.start_again(guess.is_none());

        let stride = (slots.len() / WATCHED) | 1;
        let watch = |solver: &Self| {
            slots.iter().step_by(stride).map(|&slot| solver.values()[slot]).collect::<Vec<_>>()
        };
        let mut before = watch(self);
        let mut verdict: fn(Solution) -> Result<Solution, SolveError> =
            |last| Err(SolveError::NotConverged(last));
        for _ in 0..max_iterations {
            let residual = self.iterate() / scale;
            residuals.push(residual);
            let after = watch(self);
            let (change, size) =
                before.iter().zip(&after).fold((0.0_f64, 0.0_f64), |(change, size), (old, new)| {
                    (change.max((new - old).abs()), size.max(new.abs()))
                });
            if !residual.is_finite() || residual > DIVERGED * residuals[0].max(1.0) {
                verdict = |last| Err(SolveError::Diverged(last));
                break;
            } else if residual <= tolerance && change <= libm::sqrt(tolerance) * size {
                verdict = Ok;
                break;
            }
            before = after;
        }
        verdict(Solution { x: slots.iter().map(|&slot| self.values()[slot]).collect(), residuals })
    }

    /// Refuses a vector that does not have one finite value for each unknown.
    pub(crate) fn check(&self, vector: &[f64]) -> Result<(), SolveError> {
        let (expected, found) = (self.space().unknown_count(), vector.len());
        if expected != found {
            return Err(SolveError::Length { expected, found });
        }
        vector
            .iter()
            .position(|value| !value.is_finite())
            .map_or(Ok(()), |index| Err(SolveError::NotFinite { index }))
    }
}
