//! Experiments: a link in, a run or a report out.

pub mod paper;
