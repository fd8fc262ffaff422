//! The cycle, the Krylov methods around it, and the nonlinear methods.

pub(crate) mod cost;
pub(crate) mod cycle;
pub(crate) mod krylov;
pub(crate) mod nonlinear;
pub(crate) mod preconditioner;
pub(crate) mod solution;
pub(crate) mod solver;
pub(crate) mod table;
