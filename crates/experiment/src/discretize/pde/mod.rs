//! The differential operator of each problem, and its stencils on any lattice.

pub(crate) mod coefficient;
mod convection;
mod differences;
pub(super) mod diffusion;
pub(crate) mod equation;
pub(crate) mod flow;
pub(crate) mod operator;
pub(super) mod orders;
mod robin;
