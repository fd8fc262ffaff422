//! The one loop that builds the levels of every solver and of the Fourier analysis.

use alloc::{boxed::Box, vec, vec::Vec};

use crate::error::SetupError;
use crate::levels::sparse::Sparse;
use crate::matrix::matrices::Matrices;
use crate::method::Cycle;
use crate::method::recipe::Recipe;
use crate::relax::coarsest::DirectSolve;
use crate::relax::traits::Smoother;
use crate::solve::solver::Solver;

/// The most levels of a V-cycle or an F-cycle whose coarsener does not stop by itself.
const MOST_LEVELS: usize = 25;
/// The most levels of such a W-cycle, in which each level doubles the number of steps.
const MOST_LEVELS_OF_W: usize = 16;

/// Turns one level into its transfers and the next coarser level.
///
/// Another program implements it for [`Matrices`], usually by choosing a prolongation and calling
/// [`Matrices::coarsened`]. The tuned kinds of storage have level types of their own.
pub trait Coarsener<Level = Matrices> {
    /// Gives `fine` its transfers and returns the next level. It returns `None` if `fine` is to be the coarsest level.
    /// `index` is that of `fine`, where 0 is the finest level.
    fn coarsen(&mut self, fine: &mut Level, index: usize) -> Result<Option<Level>, SetupError>;
}

/// A hierarchy that is being built. It can be paused after each level, to show progress or to give up.
#[derive(Clone, Debug)]
pub struct Setup<C, Level = Matrices> {
    coarsener: C,
    levels: Vec<Level>,
    most_levels: usize,
}

impl<Level, C: Coarsener<Level>> Setup<C, Level> {
    /// Starts from the finest level.
    pub fn new(finest: Level, coarsener: C) -> Self {
        Self { coarsener, levels: vec![finest], most_levels: usize::MAX }
    }

    /// Limits the number of levels to what a recipe's cycle and its number of grids allow.
    pub fn limited_by(self, recipe: &Recipe) -> Self {
        let most = match recipe.cycle {
            Cycle::V | Cycle::F => MOST_LEVELS,
            Cycle::W => MOST_LEVELS_OF_W,
            Cycle::None => 1,
        };
        Self { most_levels: recipe.grids.unwrap_or(most).min(most), ..self }
    }

    /// The levels so far, finest first.
    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    /// Adds a coarser level, and returns whether there was one to add.
    pub fn add_level(&mut self) -> Result<bool, SetupError> {
        let index = self.levels.len() - 1;
        if index + 1 >= self.most_levels {
            return Ok(false);
        }
        let coarse = self.coarsener.coarsen(&mut self.levels[index], index)?;
        Ok(coarse.map(|coarse| self.levels.push(coarse)).is_some())
    }

    /// Adds the remaining levels, and returns all of them.
    pub fn complete(mut self) -> Result<Vec<Level>, SetupError> {
        while self.add_level()? {}
        Ok(self.levels)
    }
}

impl<C: Coarsener> Setup<C> {
    /// Adds the remaining levels and makes them a solver, with the recipe's smoother and a direct solve on the coarsest level.
    pub fn finish(self, recipe: &Recipe) -> Result<Solver, SetupError> {
        self.finish_with(recipe, recipe, &DirectSolve)
    }

    /// Adds the remaining levels and makes them a solver, with this smoother and this solver for the coarsest level.
    /// The recipe gives the cycle, the numbers of sweeps and the Krylov method.
    pub fn finish_with(
        self,
        recipe: &Recipe,
        smoother: &dyn Smoother,
        coarsest: &dyn Smoother,
    ) -> Result<Solver, SetupError> {
        Matrices::check(&self.levels)?;
        let levels = Sparse::with_parts(self.limited_by(recipe).complete()?, recipe, smoother, coarsest)?;
        Ok(Solver::with_levels(Box::new(levels), recipe))
    }
}
