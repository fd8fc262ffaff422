//! The hierarchy of operators and transfers.

mod fca;
mod galerkin;

use alloc::vec::Vec;

use crate::error::SetupError;
use crate::fca::Designer;
use crate::geometry::equation::{Equation, Stencils};
use crate::geometry::grid::Grid;
use crate::geometry::lattice::Lattice;
use crate::geometry::line::Ends;
use crate::geometry::stencil::Stencil;
use crate::method::{Coarsening, Method, Prolongation, Restriction};
use crate::plane::stencil_field::StencilField;
use crate::plane::transfer::Builder;

/// A differential operator that can be discretized on any grid of the unit interval or square. An [`Equation`] is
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

/// The transfers between a grid and the next coarser one.
#[derive(Clone, Debug)]
pub(crate) struct Coupling<T = f64> {
    pub restriction: StencilField<T>,
    pub prolongation: StencilField<T>,
}

/// One grid's operator and, unless it is the coarsest, its transfers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Operators<T = f64> {
    /// The operator, with the boundary conditions folded in.
    pub operator: StencilField<T>,
    pub(crate) lattice: Lattice,
    /// For residuals and corrections.
    pub(crate) cycle: Option<Coupling<T>>,
    /// For the problem and the solution in full multigrid.
    pub(crate) nested: Option<Coupling<T>>,
}

impl Operators {
    /// The same in single precision.
    pub(crate) fn rounded(&self) -> Operators<f32> {
        let rounded = |coupling: &Option<Coupling>| {
            let Coupling { restriction, prolongation } = coupling.as_ref()?;
            Some(Coupling { restriction: restriction.rounded(), prolongation: prolongation.rounded() })
        };
        let (cycle, nested) = (rounded(&self.cycle), rounded(&self.nested));
        Operators { operator: self.operator.rounded(), lattice: self.lattice, cycle, nested }
    }
}

impl<T> Operators<T> {
    /// The restriction to the next coarser grid.
    pub fn restriction(&self) -> Option<&StencilField<T>> {
        self.cycle.as_ref().map(|coupling| &coupling.restriction)
    }

    /// The prolongation from the next coarser grid.
    pub fn prolongation(&self) -> Option<&StencilField<T>> {
        self.cycle.as_ref().map(|coupling| &coupling.prolongation)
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
    build(&grid.halvings(count)?, &stencils, problem.is_varying_diffusion(), method)
}

/// The same on lattices that the plane holds.
pub(crate) fn planar_operators(
    lattices: &[Lattice],
    equation: &dyn Equation,
    method: &Method,
) -> Result<Vec<Operators>, SetupError> {
    let stencils = |lattice: &Lattice, grid: Grid| StencilField::discretized(equation, lattice, grid);
    build(lattices, &stencils, equation.is_self_adjoint_diffusion(), method)
}

impl StencilField {
    /// An equation's stencils, before boundary conditions, on a lattice and its [`Lattice::grid`].
    pub fn discretized(equation: &dyn Equation, lattice: &Lattice, grid: Grid) -> Self {
        equation.discretize_plane(lattice).unwrap_or_else(|| match equation.discretize(lattice) {
            Stencils::Constant(weights) => Self::constant(grid, &weights.planar()),
            Stencils::Varying(weights) => Self::from_points(grid, |i, j| weights([i, j, 0]).planar()),
        })
    }
}

fn build(
    lattices: &[Lattice],
    discretize: &dyn Fn(&Lattice, Grid) -> StencilField,
    self_adjoint: bool,
    method: &Method,
) -> Result<Vec<Operators>, SetupError> {
    let grids: Vec<Grid> = lattices.iter().filter_map(Lattice::grid).collect();
    let (mut levels, mut designer) = (Vec::with_capacity(grids.len()), Designer::default());
    let mut stencils = discretize(&lattices[0], grids[0]);
    loop {
        let (lattice, next) = (lattices[levels.len()], levels.len() + 1);
        // FCA reads the stencils as they are away from the sides, so it comes before they are folded.
        let designed = match (method.coarsening, grids.get(next)) {
            (Coarsening::Fca(fca), Some(&coarse)) => {
                Some(fca::designed(&mut designer, fca, &stencils, coarse))
            }
            _ => None,
        };
        let mut operator = stencils.folded_on(&lattice);
        if self_adjoint && (levels.is_empty() || keeps_symmetry(method)) {
            operator.assume_symmetric();
        }
        if !operator.is_finite() {
            return Err(SetupError::NotFinite { n: lattice.n() });
        }
        let Some(&coarse) = grids.get(next) else {
            levels.push(Operators { operator, lattice, cycle: None, nested: None });
            return Ok(levels);
        };
        let builder = Builder { operator: &operator, coarse, self_adjoint };
        let couple = |(restriction, prolongation), ends| Coupling {
            restriction: builder.restriction(restriction),
            prolongation: builder.prolongation(prolongation, ends),
        };
        let cycle = couple(method.transfers(), Ends::Reflected);
        stencils = if let Coarsening::Galerkin(galerkin) = method.coarsening {
            let own = method.galerkin_transfers().filter(|&own| own != method.transfers());
            let own = own.map(|own| couple(own, Ends::Reflected));
            galerkin::product(&operator, own.as_ref().unwrap_or(&cycle), galerkin.alpha)
        } else {
            designed.unwrap_or_else(|| discretize(&lattices[next], coarse))
        };
        let nested = method.fmg.then(|| couple(method.nested_transfers(), Ends::OneSided));
        levels.push(Operators { operator, lattice, cycle: Some(cycle), nested });
    }
}

/// Whether the coarse operators of a symmetric one are symmetric.
fn keeps_symmetry(method: &Method) -> bool {
    method.coarsening == Coarsening::Rediscretize
        || method.galerkin_transfers() == Some((Restriction::Full, Prolongation::Linear))
}
