//! Which parts of a method go together, and on which grids.
//!
//! [`Conflict::find`] tells, before anything is set up, why a recipe cannot work and which changes would make it work.
//!
//! ```
//! use multigrid::rules::{Conflict, Reason, Situation};
//! use multigrid::{Coarsen, Recipe, Smoother};
//!
//! let mut recipe = Recipe::default();
//! (recipe.smoother, recipe.options.coarsen) = (Smoother::ZebraX, Coarsen::Classical);
//! let without_grid = Situation::on(&[]);
//! let conflict = Conflict::find(&recipe, &without_grid).unwrap();
//! assert_eq!(conflict.reason, Reason::SmootherNeedsGrid);
//!
//! let nearest = conflict.resolve(&recipe).unwrap();
//! assert_eq!((nearest.smoother, Conflict::find(&nearest, &without_grid)), (Smoother::Symmetric, None));
//! ```

mod change;
mod conflict;
pub(crate) mod reason;
mod situation;
mod table;

pub use change::{Change, Part};
pub use conflict::Conflict;
pub use reason::Reason;
pub use situation::{Edges, Situation};
