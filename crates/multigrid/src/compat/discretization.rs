//! The form of an equation that knows only the unit interval and square.

use alloc::vec::Vec;

use crate::error::SetupError;
use crate::levels::tuned::plane::coarse::operators_of;
use crate::levels::tuned::plane::operators::Operators;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::Method;
use crate::space::grid::Grid;
use crate::space::lattice::Lattice;
use crate::space::stencil::Stencil;

/// A differential operator that can be discretized on any grid of the unit interval or square. An [`crate::Equation`] is
/// the same for any box.
///
/// A function from a grid to a stencil is one, with constant coefficients.
pub trait Discretization {
    /// The stencils before boundary conditions: they may point beyond the sides.
    fn stencils(&self, grid: Grid) -> StencilField;

    /// Whether this is −∇·(k∇u) with a varying k. Its matrix is symmetric although its stencils are not,
    /// which matrix-dependent transfers need to know.
    fn is_varying_diffusion(&self) -> bool {
        false
    }
}

impl<F: Fn(Grid) -> Stencil> Discretization for F {
    fn stencils(&self, grid: Grid) -> StencilField {
        StencilField::constant(grid, &self(grid))
    }
}

/// The operators and transfers of `count` grids, from `grid` down, without the fields that a solver needs.
pub fn hierarchy(
    grid: Grid,
    problem: &dyn Discretization,
    method: &Method,
    count: usize,
) -> Result<Vec<Operators>, SetupError> {
    let stencils = |_: &Lattice, grid| problem.stencils(grid);
    operators_of(&grid.halvings(count)?, &stencils, problem.is_varying_diffusion(), method)
}
