//! Estimates of a solver's memory and work, before anything is allocated.
//!
//! ```
//! use multigrid::cost::Profile;
//! use multigrid::{Boundaries, Dimension, Grid, Lattice, Recipe, Stencil, Weights};
//!
//! let (recipe, square) = (Recipe::default(), Grid::new(Dimension::Two, 1024, Boundaries::default()).into());
//! let laplacian = |lattice: &Lattice| Weights::from(&Stencil::laplacian(Dimension::Two, lattice.h()[0]));
//! let lattices = recipe.lattices(square, &laplacian)?;
//! let mut profile = Profile::on_grids(&lattices, &laplacian);
//! profile.has_constant_coefficients = true;
//! assert!((30e6..40e6).contains(&recipe.cost(&profile).bytes));
//! # Ok::<(), multigrid::SetupError>(())
//! ```
//!
//! Each part states what it allocates in a file `cost.rs` beside its own code, and this module adds those up.

pub(crate) mod linear;
pub(crate) mod profile;
pub(crate) mod sketch;
pub(crate) mod tally;

pub use profile::{Nonlinearity, Profile};
pub use tally::Cost;

use crate::method::recipe::Recipe;
use crate::solve::nonlinear;

impl Recipe {
    /// Estimates the memory and the work of a solver with this recipe, for a problem with this profile.
    ///
    /// The memory is at least the true peak, and on large problems at most about twice that peak. Algebraic levels are
    /// assumed to be typical ones until [`Profile::level_entries`] gives their sizes.
    pub fn cost(&self, profile: &Profile) -> Cost {
        match profile.nonlinearity {
            Some(nonlinearity) => nonlinear::cost::estimate(self, profile, nonlinearity),
            None => linear::estimate(self, profile),
        }
        .into()
    }
}
