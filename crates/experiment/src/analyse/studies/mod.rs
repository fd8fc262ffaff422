//! Studies: many runs of one experiment, on finer and finer grids or with other options.

mod combinations;
mod continuation;
mod refinement;
mod summary;
mod test_problem;

pub use combinations::{Combination, Combinations};
pub use continuation::{Continuation, ContinuationReport, ContinuedRun};
pub use refinement::{GridResult, Refinement, RefinementReport};
pub use summary::Summary;

pub use crate::link::options::variation::Variation;
