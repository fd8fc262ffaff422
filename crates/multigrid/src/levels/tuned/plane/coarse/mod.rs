//! The storage that builds operators and transfers as stencil fields.

mod fca;
mod galerkin;

use alloc::vec::Vec;

use crate::build::fca::Designer;
use crate::build::geometric::{self, Kinds, Storage};
use crate::build::transfers::Pair;
use crate::error::SetupError;
use crate::levels::tuned::plane::operators::{Coupling, Operators};
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::levels::tuned::plane::transfer::Builder;
use crate::method::{CoarseOperator, Fca, Method, Prolongation, Restriction};
use crate::space::equation::{Equation, Stencils};
use crate::space::grid::Grid;
use crate::space::lattice::Lattice;
use crate::space::line::Ends;

/// The operators and transfers of an equation, on lattices for which `Plane::holds` is true.
pub(crate) fn planar_operators(
    lattices: &[Lattice],
    equation: &dyn Equation,
    method: &Method,
) -> Result<Vec<Operators>, SetupError> {
    let stencils = |lattice: &Lattice, grid: Grid| StencilField::discretized(equation, lattice, grid);
    operators_of(lattices, &stencils, equation.is_self_adjoint_diffusion(), method)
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

/// The operators and transfers that a method builds from the stencils of an equation.
pub(crate) fn operators_of(
    lattices: &[Lattice],
    discretize: &dyn Fn(&Lattice, Grid) -> StencilField,
    self_adjoint: bool,
    method: &Method,
) -> Result<Vec<Operators>, SetupError> {
    let is_designed = matches!(method.coarsening, CoarseOperator::Fca(_));
    let storage = Fields {
        discretize,
        self_adjoint,
        keeps_symmetry: keeps_symmetry(method),
        is_designed,
        unfolded: None,
    };
    geometric::levels(storage, lattices, method)
}

/// Stores the levels as stencil fields.
struct Fields<'a> {
    discretize: &'a dyn Fn(&Lattice, Grid) -> StencilField,
    self_adjoint: bool,
    /// Whether the coarse operators are symmetric whenever the finest operator is.
    keeps_symmetry: bool,
    /// Whether FCA will read the stencils as they are before the boundary conditions are folded in.
    is_designed: bool,
    /// The stencils of the latest level before the boundary conditions were folded in.
    unfolded: Option<StencilField>,
}

fn grid_of(lattice: &Lattice) -> Grid {
    lattice.grid().expect("the plane holds these lattices")
}

impl Storage for Fields<'_> {
    type Operator = StencilField;
    type Transfers = Coupling;
    type Level = Operators;

    fn discretize(&mut self, lattice: &Lattice, _: usize) -> StencilField {
        (self.discretize)(lattice, grid_of(lattice))
    }

    fn level(
        &mut self,
        lattice: &Lattice,
        index: usize,
        stencils: StencilField,
    ) -> Result<Operators, SetupError> {
        self.unfolded = self.is_designed.then(|| stencils.clone());
        let mut operator = stencils.folded_on(lattice);
        if self.self_adjoint && (index == 0 || self.keeps_symmetry) {
            operator.assume_symmetric();
        }
        if !operator.is_finite() {
            return Err(SetupError::NotFinite { n: lattice.n() });
        }
        Ok(Operators { operator, lattice: *lattice, cycle: None, nested: None })
    }

    fn transfers(
        &self,
        fine: &Operators,
        pair: Pair,
        (restriction, prolongation): Kinds,
        ends: Ends,
    ) -> Result<Coupling, SetupError> {
        let builder = Builder {
            operator: &fine.operator,
            coarse: grid_of(pair.coarse),
            self_adjoint: self.self_adjoint,
        };
        Ok(Coupling {
            restriction: builder.restriction(restriction),
            prolongation: builder.prolongation(prolongation, ends),
        })
    }

    fn galerkin(
        &self,
        fine: &Operators,
        _: Pair,
        transfers: &Coupling,
        alpha: f64,
    ) -> Result<StencilField, SetupError> {
        Ok(galerkin::product(&fine.operator, transfers, alpha))
    }

    fn design(
        &mut self,
        fine: &Operators,
        pair: Pair,
        designer: &mut Designer,
        fca: Fca,
    ) -> Result<StencilField, SetupError> {
        let unfolded = self.unfolded.take();
        Ok(fca::designed(designer, fca, unfolded.as_ref().unwrap_or(&fine.operator), grid_of(pair.coarse)))
    }

    fn connect(&self, fine: &mut Operators, _: Pair, cycle: Coupling, nested: Option<Coupling>) {
        (fine.cycle, fine.nested) = (Some(cycle), nested);
    }
}

/// Whether a method keeps the coarse operators of a symmetric operator symmetric.
fn keeps_symmetry(method: &Method) -> bool {
    method.coarsening == CoarseOperator::Rediscretize
        || method.galerkin_transfers() == Some((Restriction::Full, Prolongation::Linear))
}
