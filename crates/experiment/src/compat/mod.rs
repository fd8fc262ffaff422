//! Released names that the lab itself no longer needs. Each is a thin adapter, and is exported at its old path.

pub(crate) mod attach;
pub(crate) mod bare;
pub mod figures;
pub(crate) mod offered;
mod plan;
pub mod predict;
