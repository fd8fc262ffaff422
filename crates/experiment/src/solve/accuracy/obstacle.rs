//! Why a run's residual can be small while its answer is wrong.

use std::fmt;

use super::standard::{ACCURATE, has_own_tolerance};
use crate::model::factor::rounded;
use crate::model::plan::Plan;
use crate::model::settings::{RelativeTo, StopOn};

/// A ratio of sizes from which a residual is misleading.
const MISLEADING: f64 = 1e3;

/// The reason that an answer is not accurate, although its residual has passed the test.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Obstacle {
    /// No method has found the solution, so the error is unknown.
    NoReference,
    /// Round-off has swallowed the term that decides the solution's mean.
    LostTerm,
    /// Round-off leaves the solution itself uncertain, by this share of its size.
    RoundOff(f64),
    /// The user has asked for single precision, and the run has reached its round-off.
    SinglePrecision,
    /// The error is what the user's tolerance asks for.
    LooseTolerance,
    /// The guess is this many times as large as the solution.
    LargeGuess(f64),
    /// The largest row of the operator is this many times as large as the smallest.
    UnevenRows(f64),
    /// The tolerance is not relative to anything.
    AbsoluteTolerance,
    /// None of the others applies.
    IllConditioned,
}

impl Obstacle {
    /// `uncertainty` is that of the solution from which `error` was measured.
    pub(super) fn find(
        plan: &Plan,
        error: Option<f64>,
        uncertainty: f64,
        guess_ratio: f64,
        row_ratio: f64,
    ) -> Self {
        let Some(error) = error else { return Self::NoReference };
        let tolerance = plan.tolerance_on_grid();
        if uncertainty > ACCURATE / 2.0 {
            Self::RoundOff(uncertainty)
        } else if has_own_tolerance(plan) && error <= MISLEADING * tolerance && tolerance >= 1e-7 {
            Self::LooseTolerance
        } else if plan.stop_on == StopOn::Error {
            // The operator has no part in a test on the error.
            match plan.relative_to {
                RelativeTo::Guess if guess_ratio >= MISLEADING => Self::LargeGuess(guess_ratio),
                RelativeTo::None => Self::AbsoluteTolerance,
                RelativeTo::Guess | RelativeTo::Rhs => Self::LooseTolerance,
            }
        } else if plan.relative_to == RelativeTo::Guess && guess_ratio >= MISLEADING.max(row_ratio) {
            Self::LargeGuess(guess_ratio)
        } else if row_ratio >= MISLEADING {
            Self::UnevenRows(row_ratio)
        } else if plan.relative_to == RelativeTo::None {
            Self::AbsoluteTolerance
        } else {
            Self::IllConditioned
        }
    }
}

impl fmt::Display for Obstacle {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::NoReference => write!(
                out,
                "No reference method finds a solution to compare it with. The equations may be singular, or have no \
                 solution."
            ),
            Self::LostTerm => write!(
                out,
                "The shift or the Robin term decides the mean of u, but it is so small beside the other terms that \
                 round-off removes it from the matrix."
            ),
            Self::RoundOff(uncertainty) => write!(
                out,
                "The equations are so ill-conditioned that round-off alone changes their solution by about {} of its \
                 size.",
                rounded(uncertainty)
            ),
            Self::SinglePrecision => {
                write!(out, "Single precision cannot give more digits, and mixed precision can.")
            }
            Self::LooseTolerance => write!(out, "A smaller tolerance gives more digits."),
            Self::LargeGuess(ratio) => write!(
                out,
                "The tolerance is relative to the initial guess, and that guess is about {} times as \
                 large as the solution.",
                rounded(ratio)
            ),
            Self::UnevenRows(ratio) => write!(
                out,
                "The rows of the matrix differ in size by a factor of about {}, so the norm of the residual says little \
                 about the small ones.",
                rounded(ratio)
            ),
            Self::AbsoluteTolerance => write!(
                out,
                "The tolerance is absolute, so it takes no account of the units of the matrix and the data."
            ),
            Self::IllConditioned => {
                write!(out, "In these equations a large error leaves only a small residual.")
            }
        }
    }
}
