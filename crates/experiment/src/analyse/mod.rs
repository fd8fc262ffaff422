//! What is learnt from experiments: predictions, diagnoses, studies and the published tables.

pub(crate) mod command;
pub mod paper;
pub mod predict;
pub mod studies;
