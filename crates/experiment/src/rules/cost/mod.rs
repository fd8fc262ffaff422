//! Estimates of a run's memory and work, and the limits on both.

pub(crate) mod algebraic;
mod linear;
mod nonlinear;
pub(crate) mod run;
pub(crate) mod setup;
mod tally;
