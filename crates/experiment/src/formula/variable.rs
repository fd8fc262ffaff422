//! The variables of a formula.

/// A coordinate, or what else the formulas of a nonlinear problem may name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Variable {
    /// West to east.
    X,
    /// South to north.
    Y,
    /// Bottom to top.
    Z,
    /// The unknown. [`Formula::at`](super::Formula::at) takes it as zero.
    U,
    /// The parameter λ, likewise.
    Lambda,
}

/// The coordinate along each axis.
pub(crate) const COORDINATES: [Variable; 3] = [Variable::X, Variable::Y, Variable::Z];
