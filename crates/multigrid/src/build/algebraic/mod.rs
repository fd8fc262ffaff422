//! Algebraic multigrid: coarse levels from the matrix alone.
//!
//! Read [`AlgebraicCoarsener`] first. Each level takes four steps, each in a file of its own:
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
mod choose;
pub(crate) mod cost;
pub(crate) mod graph;
pub(crate) mod interpolation;
pub(crate) mod selection;
pub(crate) mod smoothing;
pub(crate) mod splitting;
pub(crate) mod strength;

use alloc::vec::Vec;

use crate::build::algebraic::selection::{COARSEST, Selection};
use crate::build::setup::{Coarsener, Setup};
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::{Matrices, Transfers};
use crate::method::Cycle;
use crate::method::coarsen::Coarsen;
use crate::method::recipe::{Options, Recipe};
use crate::method::rules::reason::Reason;
use crate::space::Space;

/// The most entries in all the operators together: 720 MB.
const MOST_NONZEROS: usize = 60_000_000;

/// Classical coarsening or aggregation, with Galerkin coarse operators.
#[derive(Clone, Debug)]
pub struct AlgebraicCoarsener {
    options: Options,
    /// The entries of the operators of all the levels that have been coarsened.
    nonzeros: usize,
}

impl AlgebraicCoarsener {
    /// Coarsens by aggregation if the options ask for that, and classically otherwise.
    pub fn new(options: &Options) -> Self {
        let coarsen =
            if options.coarsen.is_algebraic() { options.coarsen.clone() } else { Coarsen::Classical };
        Self { options: Options { coarsen, ..options.clone() }, nonzeros: 0 }
    }
}

impl Coarsener for AlgebraicCoarsener {
    fn coarsen(&mut self, fine: &mut Matrices, index: usize) -> Result<Option<Matrices>, SetupError> {
        if fine.space.unknown_count() <= if index == 0 { 1 } else { COARSEST } {
            return Ok(None);
        }
        if !fine.fits(None) {
            return Err(SetupError::Shapes { level: index });
        }
        if index == 0 {
            fine.find_null_space();
        }
        self.nonzeros += fine.operator.nonzeros();
        let options = &self.options;
        let (a, n) = (&fine.operator, fine.space.n());
        let diagonal = a.diagonal();
        if (0..a.rows()).any(|i| diagonal[i] == 0.0 && a.row(i).len() > 0) {
            return Err(SetupError::ZeroDiagonal { n });
        }

        if index == 0 && options.coarsen == Coarsen::Classical {
            fine.has_downwind_couplings = strength::has_downwind_couplings(a, &diagonal);
        }
        let selection = Selection::choose(fine, &diagonal, options);
        // Aggregation fits its prolongation to this vector, and replaces the vector by its coarse form.
        let mut candidate = fine.near_null.first().cloned();
        let Transfers { restriction, prolongation } = if options.coarsen == Coarsen::Classical {
            fine.is_coarse = Some((0..a.rows()).map(|i| selection.is_seed(i)).collect());
            let p = interpolation::prolongation(fine, &diagonal, &selection, options.algebraic.interpolation);
            Transfers::adjoint(p)
        } else if options.algebraic.is_smoothed {
            smoothing::smoothed(fine, &diagonal, &selection, &mut candidate)
        } else {
            Transfers::adjoint(smoothing::plain(&selection, &mut candidate))
        };
        // With Neumann sides it is WA that is symmetric, so R = PᵀW keeps RAP so.
        let restriction = match fine.space.side_weights() {
            Some(weights) => restriction.with_columns_scaled(&weights),
            None => restriction,
        };
        let coarse = Csr::triple_product(
            [&restriction, a, &prolongation],
            MOST_NONZEROS.saturating_sub(self.nonzeros),
        )
        .ok_or(SetupError::TooDense { level: index + 1 })?;

        let seeds = selection.coarse_points();
        let space = Space::cloud(seeds.iter().map(|&i| fine.space.position(i as usize)).collect());
        let null_space = fine.null_space.as_ref().and_then(|null_space| null_space.at(&seeds));
        let coarse =
            null_space.iter().fold(coarse, |coarse, null_space| null_space.without_round_off(coarse));
        let near_null = if options.coarsen == Coarsen::Classical {
            fine.near_null.iter().map(|v| seeds.iter().map(|&i| v[i as usize]).collect()).collect()
        } else {
            Vec::from_iter(candidate)
        };
        fine.transfers = Some(Transfers { restriction, prolongation });
        let has_downwind_couplings = fine.has_downwind_couplings;
        Ok(Some(Matrices {
            near_null,
            null_space,
            has_downwind_couplings,
            ..Matrices::new(space, coarse, None)
        }))
    }
}

impl Setup<AlgebraicCoarsener> {
    /// Starts the set-up of algebraic multigrid. It can go one level at a time, to show progress or to give up.
    ///
    /// ```
    /// use multigrid::build::Setup;
    /// use multigrid::{Coarsen, Csr, Matrices, Recipe, Space};
    ///
    /// // The matrix is tridiag(−1, 2, −1). The positions are only for pictures.
    /// let row = |i: usize| [(i.wrapping_sub(1), -1.0), (i, 2.0), (i + 1, -1.0)].into_iter().filter(|it| it.0 < 63);
    /// let a = Csr::from_rows(63, 63, |i, entries| entries.extend(row(i)));
    /// let mut recipe = Recipe::default();
    /// recipe.options.coarsen = Coarsen::Classical;
    ///
    /// let mut setup = Setup::algebraic(Matrices::new(Space::cloud(vec![[0.0; 3]; 63]), a, None), &recipe)?;
    /// while setup.add_level()? {}
    /// let sizes: Vec<_> = setup.levels().iter().map(|level| level.operator.rows()).collect();
    /// assert_eq!(sizes, [63, 31, 15, 7]);
    ///
    /// let mut solver = setup.finish(&recipe)?;
    /// solver.data_mut()[1].fill(1.0);
    /// assert!(solver.iterate() < 1e-10);
    /// # Ok::<(), multigrid::SetupError>(())
    /// ```
    pub fn algebraic(mut finest: Matrices, recipe: &Recipe) -> Result<Self, SetupError> {
        if !recipe.options.coarsen.is_algebraic() && recipe.cycle != Cycle::None {
            return Err(Reason::CoarseningNeedsGrid.into());
        }
        Matrices::check(core::slice::from_ref(&finest))?;
        finest.find_null_space();
        Ok(Self::new(finest, AlgebraicCoarsener::new(&recipe.options)).limited_by(recipe))
    }
}
