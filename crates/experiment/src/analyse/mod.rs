//! What is learnt from experiments: predictions, diagnoses, studies and the published tables.

pub(crate) mod cause;
pub(crate) mod command;
pub(crate) mod diagnose;
pub mod own_code;
pub mod paper;
pub mod predict;
pub(crate) mod search;
pub mod studies;
