//! A solver on the unit interval or square, seen through [`Field`]s.

use alloc::boxed::Box;
use core::any::Any;

use crate::compat::discretization::{Discretization, hierarchy};
use crate::direct::Factors;
use crate::error::SetupError;
use crate::levels::tuned::plane::Plane;
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::level::PlaneLevel;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::{Cycle, Method};
use crate::solve::solver::Solver;
use crate::space::Space;
use crate::space::grid::Grid;

const OTHER_KIND: &str = "fields exist on `Kind::Plane` only; `Solver::hierarchy` serves every kind";

/// Fields exist on levels of [`crate::Kind::Plane`]. The methods that return them panic on other levels, which
/// [`Solver::new`] builds only for ILU and Chebyshev's smoother.
impl Solver {
    /// Builds the operators and transfers of all levels, and factors the coarsest operator.
    pub fn new(grid: Grid, problem: &dyn Discretization, method: &Method) -> Result<Self, SetupError> {
        let count = if method.cycle == Cycle::None { 1 } else { method.grids.unwrap_or(grid.depth()) };
        Self::from_stencils(hierarchy(grid, problem, method, count)?, &method.clone().into())
    }

    /// The levels, finest first.
    pub fn levels(&self) -> &[PlaneLevel] {
        &(&*self.levels as &dyn Any).downcast_ref::<Plane>().expect(OTHER_KIND).levels
    }

    fn finest(&mut self) -> &mut PlaneLevel {
        &mut (&mut *self.levels as &mut dyn Any).downcast_mut::<Plane>().expect(OTHER_KIND).levels[0]
    }

    /// The approximation on the finest grid.
    pub fn u(&self) -> &Field {
        &self.levels()[0].u
    }

    /// The same, with the rest of the solver freed.
    pub fn into_solution(self) -> Field {
        (self.levels as Box<dyn Any>).downcast::<Plane>().expect(OTHER_KIND).levels.swap_remove(0).u
    }

    /// The approximation, to set the guess and the values on Dirichlet sides. A Krylov method restarts.
    pub fn u_mut(&mut self) -> &mut Field {
        self.data_mut();
        &mut self.finest().u
    }

    /// The right-hand side on the finest grid. A Krylov method restarts.
    pub fn f_mut(&mut self) -> &mut Field {
        self.data_mut();
        &mut self.finest().f
    }

    /// Computes f − Au on the finest grid.
    pub fn residual(&mut self) -> &Field {
        self.finest().update_residual()
    }
}

/// The LU factors of an operator.
///
/// If constants are in the operator's null space, it solves Au = f − λ for the one constant λ that makes
/// this solvable, and returns the solution of zero mean.
#[derive(Clone, Debug)]
pub struct Direct(Factors);

impl Direct {
    /// Factors an operator that has its boundary conditions folded in.
    pub fn new(operator: &StencilField) -> Result<Self, SetupError> {
        let space = Space::split(operator.grid().into());
        Factors::new(&space, &|slot| operator.row(&space, &space, slot), operator.is_singular()).map(Self)
    }

    /// Solves for the unknowns of `u`, given its values on Dirichlet sides.
    pub fn solve(&mut self, f: &Field, u: &mut Field) {
        self.0.solve(f.values(), u.values_mut());
    }
}
