//! Which settings go together, and the limits on a run. Nothing here allocates a grid.
//!
//! The rules of methods are the library's, in [`multigrid::rules`]. Those of problems and domains are in `table.rs`.
//! Refusals, the menus, the search, the cures and the manual's table all come from [`check::combination`].

pub(crate) mod check;
pub(crate) mod cost;
mod effective;
pub(crate) mod implied;
pub(crate) mod method;
pub(crate) mod size;
pub(crate) mod start;
pub(crate) mod table;
pub(crate) mod violation;
