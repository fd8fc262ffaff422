//! Kinds of level with their own storage and faster kernels. Tests hold them to the sparse kind.

pub(crate) mod plane;
pub(crate) mod volume;
