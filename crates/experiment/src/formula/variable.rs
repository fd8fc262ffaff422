//! The variables of a formula.

/// A coordinate, or another quantity that some formulas may name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Variable {
    /// The coordinate that runs from west to east.
    X,
    /// The coordinate that runs from south to north.
    Y,
    /// The coordinate that runs from bottom to top.
    Z,
    /// The unknown. [`Formula::at`](super::Formula::at) takes it as zero.
    U,
    /// The parameter λ. [`Formula::at`](super::Formula::at) takes it as zero.
    Lambda,
    /// The mesh size, which only a tolerance may name. [`Formula::at`](super::Formula::at) takes it as zero.
    H,
}

/// The coordinate along each axis.
pub(crate) const COORDINATES: [Variable; 3] = [Variable::X, Variable::Y, Variable::Z];
