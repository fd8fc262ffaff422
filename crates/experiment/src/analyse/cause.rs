//! What can hold a method back.

use serde::Serialize;

/// Why a run is slow or fails, in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Cause {
    /// It is fast, and converges.
    None,
    /// The tolerance, or an accuracy of four digits, is beyond what round-off allows.
    RoundOff,
    /// The method is fast, and is stopped early.
    CycleLimit,
    /// There is no coarse grid.
    NoCoarseGrid,
    /// The smoother leaves or amplifies error on the finest grid.
    Smoother,
    /// A coarse grid corrects badly, or cannot be smoothed.
    CoarseGrid,
    /// Two grids do well, and more do not.
    Cycle,
    /// The operator is indefinite or nearly singular, on the finest grid or a coarser one.
    Indefinite,
    /// The method does not follow a varying coefficient.
    Coefficient,
    /// The method is fast only with periodic sides, or without the domain's edge.
    Boundary,
    /// The Krylov method does worse than the cycle alone.
    Krylov,
    /// The first cycles are slow, and the later ones fast.
    Transient,
    /// An algebraic coarsening follows the wrong couplings.
    Strength,
    /// An algebraic prolongation does not reproduce the smooth error.
    Interpolation,
    /// A nonlinear problem lies past a fold of its branch of solutions, or too close to one to tell.
    Fold,
    /// The run leaves the domain of a formula in u.
    Undefined,
    /// The method is fast near the solution, and the guess is too far from there.
    Guess,
    /// No method has found a solution of a nonlinear problem.
    NoSolution,
    /// No test has told the parts apart.
    Unknown,
    /// The user's tolerance is met long before the answer is accurate.
    Tolerance,
    /// The rows of a matrix differ in size, and an algebraic method is fast once they do not.
    Scaling,
}
