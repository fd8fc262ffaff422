//! Released names that nothing else in the crate needs. They are re-exported at their old paths.

pub(crate) mod algebraic_setup;
pub(crate) mod arrange;
pub(crate) mod discretization;
pub(crate) mod fields;
pub(crate) mod floating;
pub(crate) mod pass;
mod precondition;
pub(crate) mod stencil_levels;
pub(crate) mod sweep;
pub(crate) mod updates;

pub use crate::method::CoarseOperator as Coarsening;
