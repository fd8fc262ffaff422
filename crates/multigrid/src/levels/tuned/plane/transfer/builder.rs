//! The two grids between which transfers are built.

use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::space::grid::{Grid, Offset};

/// Builds the transfers between an operator's grid and the next coarser one.
#[derive(Clone, Copy)]
pub(crate) struct Builder<'a> {
    pub operator: &'a StencilField,
    pub coarse: Grid,
    /// Whether the operator is its own adjoint. If it is not, the mirrored stencil at each point stands for the
    /// adjoint.
    pub self_adjoint: bool,
}

impl Builder<'_> {
    pub(super) fn grids(self) -> (Grid, Grid) {
        (self.operator.grid(), self.coarse)
    }

    pub(super) fn strides(self) -> (usize, usize) {
        self.operator.grid().strides(self.coarse)
    }

    /// The offsets of the nearest neighbours along the halved axes.
    pub(super) fn neighbours(self) -> impl Iterator<Item = Offset> {
        let (sx, sy) = self.strides();
        [(-1, 0), (1, 0), (0, -1), (0, 1)]
            .into_iter()
            .filter(move |&(dx, _)| if dx == 0 { sy == 2 } else { sx == 2 })
    }
}
