//! The direct solvers: banded LU and sparse LU. `factors.rs` applies either to a whole level.

mod banded;
pub(crate) mod cost;
mod factors;
mod order;
mod pins;
mod sparse;

pub(crate) use banded::{Banded, Entry};
pub(crate) use factors::{Factors, Form};
pub(crate) use order::band_order;
