//! The set-up: one loop that asks a [`Coarsener`] for one level after another.
//!
//! | Coarsener | Its levels come from |
//! | --- | --- |
//! | [`GeometricCoarsener`] | An operator on a sequence of grids. The tuned kinds of level share its loop, in `geometric.rs` |
//! | [`AlgebraicCoarsener`] | The matrix alone |
//! | Your own | Anything: see `examples/own_parts.rs` |

pub(crate) mod algebraic;
mod assemble;
mod black_box;
pub(crate) mod choice;
pub(crate) mod cut;
pub(crate) mod fca;
pub(crate) mod geometric;
pub(crate) mod infinite;
pub(crate) mod rows;
pub(crate) mod setup;
pub(crate) mod transfers;

pub use algebraic::AlgebraicCoarsener;
pub use infinite::{InfiniteStencils, infinite_stencils};
pub use rows::GeometricCoarsener;
pub use setup::{Coarsener, Setup};
