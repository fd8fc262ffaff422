//! What a solver asks of a differential operator.

use alloc::{borrow::Cow, boxed::Box};

use crate::space::lattice::{Lattice, Point};
use crate::space::weights::Weights;

/// An operator's weights on one lattice, before boundary conditions: they may point beyond the sides.
pub enum Stencils<'a> {
    /// The weights are the same at every point.
    Constant(Weights),
    /// The weights are a function of the point.
    Varying(Box<dyn Fn(Point) -> Weights + 'a>),
}

impl Stencils<'_> {
    /// The weights at an unknown.
    pub fn at(&self, point: Point) -> Cow<'_, Weights> {
        match self {
            Self::Constant(weights) => Cow::Borrowed(weights),
            Self::Varying(weights) => Cow::Owned(weights(point)),
        }
    }
}

/// A function that writes a coefficient in the cells of row `(j, k)`, west to east.
pub type CellRows<'a> = Box<dyn FnMut((usize, usize), &mut [f64]) + 'a>;

/// A scalar differential operator that can be discretized on any uniform lattice. A [`crate::space::Operator`] is the
/// general form, for systems and stretched grids.
///
/// A function from a lattice to weights is one, with constant coefficients.
pub trait Equation {
    /// The weights on a lattice.
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_>;

    /// The weights at one point, or an estimate that needs no storage. The choice of a coarsening reads them.
    fn frozen(&self, lattice: &Lattice, point: Point) -> Weights {
        self.discretize(lattice).at(point).into_owned()
    }

    /// The weights on a whole line or rectangle, if there is a faster or smaller way to them than point by point.
    fn discretize_plane(
        &self,
        _lattice: &Lattice,
    ) -> Option<crate::levels::tuned::plane::stencil_field::StencilField> {
        None
    }

    /// The coefficient k in the cells of a lattice, if this operator is −∇·(k∇u) and [`Self::discretize`] gives each
    /// link between two vertices the mean of the cells around it. A box then needs no stored stencils.
    fn cell_coefficients(&self, _lattice: &Lattice) -> Option<CellRows<'_>> {
        None
    }

    /// Whether this is −∇·(k∇u) with a varying k. Its matrix is symmetric although its stencils are not,
    /// which matrix-dependent transfers need to know.
    fn is_self_adjoint_diffusion(&self) -> bool {
        false
    }
}

impl<F: Fn(&Lattice) -> Weights> Equation for F {
    fn discretize(&self, lattice: &Lattice) -> Stencils<'_> {
        Stencils::Constant(self(lattice))
    }
}
