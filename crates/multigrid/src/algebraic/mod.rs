//! Algebraic multigrid: coarse levels from the matrix alone.
//!
//! Read [`AlgebraicSetup::coarsen`] first. Each level takes four steps, each in a file of its own:
//!
//! | Step | Classical | Aggregation |
//! | --- | --- | --- |
//! | Which couplings matter | `strength.rs` | `strength.rs` |
//! | The coarse points | `splitting.rs` | `aggregates.rs` |
//! | The prolongation P | `interpolation.rs` | `smoothing.rs` |
//! | The coarse operator | RAP | RAP |
//!
//! The result is a list of [`Matrices`], on which the cycle runs as on any other.

pub(crate) mod aggregates;
pub(crate) mod buckets;
pub(crate) mod graph;
pub(crate) mod interpolation;
pub(crate) mod selection;
pub(crate) mod smoothing;
pub(crate) mod splitting;
pub(crate) mod strength;

use alloc::{vec, vec::Vec};

use crate::algebraic::selection::Selection;
use crate::error::SetupError;
use crate::geometry::equation::Equation;
use crate::geometry::lattice::Lattice;
use crate::geometry::space::Space;
use crate::method::Cycle;
use crate::method::coarsen::Coarsen;
use crate::method::recipe::Recipe;
use crate::solver::Solver;
use crate::sparse::csr::Csr;
use crate::sparse::floating::Floating;
use crate::sparse::matrices::{Matrices, Transfers};

/// A coarse level with no more unknowns than this is the last.
const COARSEST: usize = 10;
/// The most levels. A W-cycle has fewer, since each one doubles its steps.
const MOST_LEVELS: usize = 25;
const MOST_LEVELS_OF_W: usize = 16;
/// The most entries in all the operators together: 720 MB.
const MOST_NONZEROS: usize = 60_000_000;

/// The set-up of algebraic multigrid, one level at a time, so that a caller can show progress or give up.
///
/// ```
/// use multigrid::{AlgebraicSetup, Coarsen, Csr, Recipe, Space};
///
/// // A = tridiag(−1, 2, −1). The positions are only for pictures.
/// let row = |i: usize| [(i.wrapping_sub(1), -1.0), (i, 2.0), (i + 1, -1.0)].into_iter().filter(|it| it.0 < 63);
/// let a = Csr::from_rows(63, 63, |i, entries| entries.extend(row(i)));
/// let mut recipe = Recipe::default();
/// recipe.options.coarsen = Coarsen::Classical;
///
/// let mut setup = AlgebraicSetup::new(Space::cloud(vec![[0.0; 3]; 63]), a, &recipe)?;
/// while setup.coarsen()? {}
/// let sizes: Vec<_> = setup.levels().iter().map(|level| level.operator.rows()).collect();
/// assert_eq!(sizes, [63, 31, 15, 7]);
///
/// let mut solver = setup.finish()?;
/// solver.data_mut()[1].fill(1.0);
/// assert!(solver.iterate() < 1e-10);
/// # Ok::<(), multigrid::SetupError>(())
/// ```
#[derive(Clone, Debug)]
pub struct AlgebraicSetup {
    recipe: Recipe,
    levels: Vec<Matrices>,
    /// What aggregation takes for the smoothest error on the last level.
    candidate: Vec<f64>,
}

impl AlgebraicSetup {
    /// Starts from an operator with a row and a column for each slot of `space`.
    pub fn new(space: Space, operator: Csr, recipe: &Recipe) -> Result<Self, SetupError> {
        if !recipe.options.coarsen.is_algebraic() && recipe.cycle != Cycle::None {
            return Err(SetupError::Unsupported("a matrix without a grid needs an algebraic coarsening"));
        }
        let mut levels = vec![Matrices::new(space, operator, None)];
        Matrices::check(&levels)?;
        levels[0].floating = Floating::of(&levels[0].space, &levels[0].operator);
        Ok(Self { recipe: recipe.clone(), levels, candidate: Vec::new() })
    }

    /// Starts from an equation on a grid. The finest level keeps the grid.
    pub fn on(finest: Lattice, equation: &dyn Equation, recipe: &Recipe) -> Result<Self, SetupError> {
        Self::new(finest.into(), equation.discretize(&finest).matrix(&finest), recipe)
    }

    /// The levels so far, finest first.
    pub fn levels(&self) -> &[Matrices] {
        &self.levels
    }

    /// Adds a coarser level, and returns whether there was one to add.
    pub fn coarsen(&mut self) -> Result<bool, SetupError> {
        if self.is_deep_enough() {
            return Ok(false);
        }
        let held: usize = self.levels.iter().map(|level| level.operator.nonzeros()).sum();
        let (options, depth) = (&self.recipe.options, self.levels.len());
        let fine = &mut self.levels[depth - 1];
        let (a, n) = (&fine.operator, fine.space.n());
        let diagonal = a.diagonal();
        if (0..a.rows()).any(|i| diagonal[i] == 0.0 && a.row(i).len() > 0) {
            return Err(SetupError::ZeroDiagonal { n });
        }

        if depth == 1 && options.coarsen == Coarsen::Classical {
            fine.has_downwind_couplings = strength::has_downwind_couplings(a, &diagonal);
        }
        let selection = Selection::choose(fine, &diagonal, options);
        let Transfers { restriction, prolongation } = if options.coarsen == Coarsen::Classical {
            fine.red = Some((0..a.rows()).map(|i| selection.is_seed(i)).collect());
            let p = interpolation::prolongation(fine, &diagonal, &selection, options.algebraic.interpolation);
            Transfers::adjoint(p)
        } else if options.algebraic.is_smoothed {
            smoothing::smoothed(fine, &diagonal, &selection, &mut self.candidate)
        } else {
            Transfers::adjoint(smoothing::plain(&selection))
        };
        // With Neumann sides it is WA that is symmetric, so R = PᵀW keeps RAP so.
        let restriction = match fine.space.side_weights() {
            Some(weights) => restriction.with_columns_scaled(&weights),
            None => restriction,
        };
        let coarse =
            Csr::triple_product([&restriction, a, &prolongation], MOST_NONZEROS.saturating_sub(held))
                .ok_or(SetupError::TooDense { level: depth })?;

        let seeds = selection.coarse_points();
        let floating = fine.floating.at(&seeds);
        let space = Space::cloud(seeds.iter().map(|&i| fine.space.position(i as usize)).collect());
        let coarse = floating.without_round_off(coarse);
        fine.transfers = Some(Transfers { restriction, prolongation });
        let has_downwind_couplings = fine.has_downwind_couplings;
        self.levels.push(Matrices { floating, has_downwind_couplings, ..Matrices::new(space, coarse, None) });
        Ok(true)
    }

    /// Adds the remaining levels, prepares the smoothers and factors the coarsest operator.
    pub fn finish(mut self) -> Result<Solver, SetupError> {
        while self.coarsen()? {}
        Solver::from_matrices(self.levels, &self.recipe)
    }

    fn is_deep_enough(&self) -> bool {
        let most = match self.recipe.cycle {
            Cycle::V | Cycle::F => MOST_LEVELS,
            Cycle::W => MOST_LEVELS_OF_W,
            Cycle::None => 1,
        };
        let depth = self.levels.len();
        let unknowns = self.levels[depth - 1].space.unknown_count();
        depth >= self.recipe.grids.unwrap_or(most).min(most)
            || unknowns <= if depth == 1 { 1 } else { COARSEST }
    }
}
