//! Which settings go together, and the limits on a run. Nothing here allocates a grid.

pub(crate) mod check;
pub(crate) mod cost;
mod dimension;
mod domain;
mod effective;
pub(crate) mod geometry;
mod nonlinear;
pub(crate) mod size;
pub(crate) mod start;
