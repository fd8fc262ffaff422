//! The set-up: one loop that asks a [`Coarsener`] for one level after another.
//!
//! | Coarsener | Its levels come from |
//! | --- | --- |
//! | `geometric.rs` | An equation on a sequence of lattices, in any of several kinds of storage |
//! | [`AlgebraicCoarsener`] | The matrix alone |
//! | Your own | Anything: see `examples/own_parts.rs` |

pub(crate) mod algebraic;
pub(crate) mod choice;
pub(crate) mod cut;
pub(crate) mod fca;
pub(crate) mod geometric;
pub(crate) mod infinite;
pub(crate) mod rows;
pub(crate) mod setup;
pub(crate) mod transfers;

pub use algebraic::AlgebraicCoarsener;
pub use setup::{Coarsener, Setup};
