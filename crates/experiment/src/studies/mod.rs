//! Studies: many runs of one experiment, on finer and finer grids or with other options.

mod combinations;
mod refinement;
mod summary;
mod test_problem;
mod variation;

pub use combinations::{Combination, Combinations};
pub use refinement::{GridResult, Refinement, RefinementReport};
pub use summary::Summary;
pub use variation::Variation;
