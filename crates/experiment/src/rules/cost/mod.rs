//! Estimates of a run's memory and work, and the limits on both.

pub(crate) mod estimate;
pub(crate) mod run;
pub(crate) mod setup;
