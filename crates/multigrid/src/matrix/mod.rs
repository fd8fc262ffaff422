//! Sparse matrices, and what else a level holds: its null space and the transfers of full multigrid.

pub(crate) mod assembly;
pub(crate) mod cost;
pub(crate) mod csr;
pub(crate) mod matrices;
pub(crate) mod null_space;
pub(crate) mod parts;
pub(crate) mod product;
pub(crate) mod runs;

pub use matrices::FmgTransfers;
pub use null_space::NullSpace;
