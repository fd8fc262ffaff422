//! Geometric multigrid on the unit interval and the unit square.
#![no_std]

extern crate alloc;

mod grid;
mod method;
mod pass;
mod stencil;

pub use grid::{Axis, Boundaries, Dimension, Grid, Side};
pub use method::*;
pub use pass::{Block, Order, Pass, Points, Role};
pub use stencil::{Offset, Stencil};
