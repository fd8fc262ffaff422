//! What the rules need to know of the problem that a method is to solve.

use crate::space::lattice::Lattice;

/// The edge of the domain on its grids.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edges {
    /// The domain is the whole box.
    #[default]
    OfBox,
    /// The domain is cut from the box, and has Dirichlet edges.
    Dirichlet,
    /// The domain is cut from the box, and has Neumann edges.
    Neumann,
}

/// The grids and the kind of problem. Start from [`Situation::on`], and assign to the fields.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Situation<'a> {
    /// The grids that the cycle visits, finest first. A mesh or a bare matrix has none.
    pub lattices: &'a [Lattice],
    /// How the domain is cut from the grids.
    pub edges: Edges,
    /// Whether the components of a system lie at different points.
    pub is_staggered: bool,
    /// Whether the grid lines are unevenly spaced.
    pub is_stretched: bool,
    /// Whether the problem is nonlinear.
    pub is_nonlinear: bool,
    /// Whether a nonlinear problem is solved by FAS, and not by Newton's method.
    pub uses_fas: bool,
    /// Whether the diffusion coefficient depends on u.
    pub has_nonlinear_coefficient: bool,
}

impl<'a> Situation<'a> {
    /// A linear problem on the whole of these grids.
    pub fn on(lattices: &'a [Lattice]) -> Self {
        Self { lattices, ..Self::default() }
    }
}
