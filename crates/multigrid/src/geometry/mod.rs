//! Where values lie, and the weights that tie them together.

pub(crate) mod equation;
pub(crate) mod grid;
pub(crate) mod lattice;
pub(crate) mod line;
pub(crate) mod space;
pub(crate) mod stencil;
pub(crate) mod weights;
