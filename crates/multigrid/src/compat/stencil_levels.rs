//! The levels of an infinite line or square, as planar stencils.

use alloc::vec::Vec;

use crate::build::infinite::{InfiniteLevel, infinite_levels};
use crate::error::SetupError;
use crate::method::Method;
use crate::space::grid::{Boundaries, Dimension, Grid};
use crate::space::stencil::Stencil;

/// An [`InfiniteLevel`] of a line or a square under full coarsening.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StencilLevel {
    /// The operator.
    pub operator: Stencil,
    /// The restriction to the next level, in fine offsets. It is empty on the coarsest.
    pub restriction: Stencil,
    /// The prolongation from it: what one coarse point gives to the fine points around it.
    pub prolongation: Stencil,
}

/// [`infinite_levels`] for `count` lines or squares. `discretize(level)` is the operator for mesh size 2^level · h.
///
/// ```
/// use multigrid::{CoarseOperator, Dimension, Galerkin, Method, Stencil, stencil_levels};
///
/// let method = Method { coarsening: CoarseOperator::Galerkin(Galerkin::default()), ..Method::default() };
/// let levels = stencil_levels(&method, Dimension::Two, 2, |_| Stencil::laplacian(Dimension::Two, 1.0))?;
/// assert_eq!(levels[1].operator.get((1, 1)), -1.0 / 16.0);
/// # Ok::<(), multigrid::SetupError>(())
/// ```
pub fn stencil_levels(
    method: &Method,
    dimension: Dimension,
    count: usize,
    discretize: impl Fn(usize) -> Stencil,
) -> Result<Vec<StencilLevel>, SetupError> {
    let lattices = Grid::new(dimension, 1 << 28, Boundaries::default()).halvings(count)?;
    let levels = infinite_levels(method, &lattices, &|level| (&discretize(level)).into())?;
    let planar = |level: InfiniteLevel| StencilLevel {
        operator: level.operator.planar(),
        restriction: level.restriction.planar(),
        prolongation: level.prolongation.planar(),
    };
    Ok(levels.into_iter().map(planar).collect())
}
