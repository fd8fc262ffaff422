//! Smoothers, and the solvers of the coarsest level, behind traits that another program can implement.
//!
//! A [`Smoother`] is asked once for each level, and returns the [`Relax`] that sweeps there. A [`crate::Recipe`] is the
//! smoother that it names. See `examples/own_parts.rs` for one of your own.

pub(crate) mod blocks;
pub(crate) mod coarsest;
pub(crate) mod ilu;
pub(crate) mod standard;
pub(crate) mod traits;

pub use coarsest::{BandedLu, DirectSolve, Repeated, SparseLu};
pub use traits::{Relax, Smoother, Turn};
