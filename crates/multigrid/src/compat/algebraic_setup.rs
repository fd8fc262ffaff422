//! The set-up of algebraic multigrid, with its recipe.

use crate::build::algebraic::AlgebraicCoarsener;
use crate::build::setup::Setup;
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::recipe::Recipe;
use crate::solve::solver::Solver;
use crate::space::Space;
use crate::space::equation::Equation;
use crate::space::lattice::Lattice;

/// A [`Setup::algebraic`] that keeps its recipe.
#[derive(Clone, Debug)]
pub struct AlgebraicSetup {
    recipe: Recipe,
    setup: Setup<AlgebraicCoarsener>,
}

impl AlgebraicSetup {
    /// Starts from an operator with a row and a column for each slot of `space`.
    pub fn new(space: Space, operator: Csr, recipe: &Recipe) -> Result<Self, SetupError> {
        Ok(Self {
            recipe: recipe.clone(),
            setup: Setup::algebraic(Matrices::new(space, operator, None), recipe)?,
        })
    }

    /// Starts from an equation on a grid. The finest level keeps the grid.
    pub fn on(finest: Lattice, equation: &dyn Equation, recipe: &Recipe) -> Result<Self, SetupError> {
        Self::new(finest.into(), equation.discretize(&finest).matrix(&finest), recipe)
    }

    /// The levels so far, finest first.
    pub fn levels(&self) -> &[Matrices] {
        self.setup.levels()
    }

    /// Adds a coarser level, and returns whether there was one to add.
    pub fn coarsen(&mut self) -> Result<bool, SetupError> {
        self.setup.add_level()
    }

    /// Adds the remaining levels, prepares the smoothers and factors the coarsest operator.
    pub fn finish(self) -> Result<Solver, SetupError> {
        self.setup.finish(&self.recipe)
    }
}
