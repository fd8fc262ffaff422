//! Smoothers, and the solvers of the coarsest level. Another program can add a smoother in two ways.
//!
//! | The smoother | Implements | And gets |
//! | --- | --- | --- |
//! | Describes its sweeps as data | [`description::Description`] | Every kind of level, FAS, and a Fourier analysis |
//! | Brings its own code | [`Smoother`] and [`Relax`] | The sparse kind of level. See `examples/own_parts.rs` |
//!
//! A [`Smoother`] is asked once for each level, and returns the [`Relax`] that sweeps there. A [`crate::Recipe`] is the
//! [`Smoother`] that runs the stages of its description.

pub(crate) mod blocks;
pub(crate) mod catalogue;
pub(crate) mod coarsest;
pub(crate) mod cost;
pub mod description;
mod explicit;
pub(crate) mod ilu;
mod periodic;
mod selection;
pub(crate) mod standard;
pub(crate) mod traits;

pub use coarsest::{BandedLu, DirectSolve, Repeated, SparseLu};
pub use periodic::PeriodicStencils;
pub use traits::{Relax, Smoother, Turn};
