//! Why a solver cannot be set up.

use crate::method::rules::Reason;

/// A method that cannot run on a given problem. Grids are named by their cells a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SetupError {
    /// More grids were asked for than halving gives.
    #[error("n = {n} gives between 1 and {available} grids, not {requested}")]
    GridCount {
        /// The finest grid.
        n: usize,
        /// The number asked for.
        requested: usize,
        /// The most that halving gives.
        available: usize,
    },
    /// One side is periodic and the opposite one is not.
    #[error("a periodic side needs a periodic side opposite it")]
    UnpairedPeriodicSide,
    /// A line smoother was chosen on the unit interval.
    #[error("line smoothers need two dimensions")]
    LinesInOneDimension,
    /// An operator holds an infinite or undefined weight.
    #[error("the operator is not finite on the grid with n = {n}")]
    NotFinite {
        /// The grid.
        n: usize,
    },
    /// A point smoother would divide by zero.
    #[error("the operator has a zero diagonal on the grid with n = {n}, and the smoother divides by it")]
    ZeroDiagonal {
        /// The grid.
        n: usize,
    },
    /// The equations of one line have no unique solution.
    #[error("a line's equations are singular on the grid with n = {n}, so the smoother cannot solve them")]
    SingularLine {
        /// The grid.
        n: usize,
    },
    /// The equations of the coarsest grid have no unique solution.
    #[error("the operator is singular on the coarsest grid, n = {n}, so the direct solver cannot solve it")]
    SingularCoarseGrid {
        /// The grid.
        n: usize,
    },
    /// Banded LU would take too long.
    #[error("the coarsest grid, n = {n}, is too large for the direct solver")]
    CoarseGridTooLarge {
        /// The grid.
        n: usize,
    },
    /// An algebraic coarse operator has filled in.
    #[error("the coarse operators fill in: with level {level} they would hold more than 60 million entries")]
    TooDense {
        /// The level, where 0 is the finest.
        level: usize,
    },
    /// Parts of the method do not go together. [`crate::rules::Conflict`] gives the typed reason and the nearest changes.
    #[error("{0}")]
    Unsupported(&'static str),
    /// A space was given no components.
    #[error("a space needs at least one component")]
    NoComponents,
    /// The lattices of a system do not divide one box into the same cells.
    #[error("component {component} does not have the box, the cells and the periodic axes of component 0")]
    UnequalCells {
        /// The first component that differs, from 0.
        component: usize,
    },
    /// An operator and its space have different numbers of components.
    #[error("the operator has {operator} components, and the space has {space}")]
    ComponentCount {
        /// The rows of the matrix of stencils.
        operator: usize,
        /// The components of the space.
        space: usize,
    },
    /// Stencils or grid lines were asked of a cloud, or of a part of a grid.
    #[error("stencils and grid lines need a space that is a whole grid")]
    NeedsGrid,
    /// The places of the grid lines do not match the cells of an axis.
    #[error("axis {axis} has {expected} grid lines, and {found} places were given")]
    GridLineCount {
        /// The axis, where 0 is x.
        axis: usize,
        /// One more than the cells along the axis, or 0 if the box has no such axis.
        expected: usize,
        /// The number of places.
        found: usize,
    },
    /// The places of the grid lines do not increase.
    #[error("grid line {index} of axis {axis} must lie at a finite place beyond the line before it")]
    GridLineOrder {
        /// The axis, where 0 is x.
        axis: usize,
        /// The first line that is out of order, from 0.
        index: usize,
    },
    /// The volumes of a cloud's points are not valid.
    #[error("each point needs one volume, which must be positive and finite")]
    Volumes,
    /// Matrices do not fit their level's points, or each other.
    #[error("the matrices of level {level} do not have the sizes that its points and the next level's need")]
    Shapes {
        /// The level, where 0 is the finest.
        level: usize,
    },
}

impl From<Reason> for SetupError {
    fn from(reason: Reason) -> Self {
        match reason {
            Reason::SmootherNeedsPlane => Self::LinesInOneDimension,
            _ => Self::Unsupported(reason.text()),
        }
    }
}
