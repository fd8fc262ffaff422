//! Studies: many runs of one experiment, on finer and finer grids or with other options.

mod combinations;
mod continuation;
mod grid_result;
mod order;
mod refinement;
mod summary;
mod test_problem;

pub use combinations::{Combination, Combinations};
pub use continuation::{Continuation, ContinuationReport, ContinuedRun};
pub use grid_result::{GridResult, OrderRemark};
pub use refinement::{Refinement, RefinementReport};
pub use summary::Summary;

pub use crate::options::variation::Variation;
