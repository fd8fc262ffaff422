//! Sparse matrices, and the matrices that make up a level.

pub(crate) mod assembly;
pub(crate) mod cost;
pub(crate) mod csr;
pub(crate) mod floating;
pub(crate) mod matrices;
pub(crate) mod product;
pub(crate) mod runs;

pub use matrices::FmgTransfers;
