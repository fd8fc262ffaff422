//! The analysis against closed forms, and its fast search against the plain one.

mod described;
mod ellipses;
mod known_values;
mod lattices;
mod search;
mod smoothers;
mod systems;
mod trial;

use fourier::Analysis;
use multigrid::{Dimension, Method, Stencil};

/// The analysis of `method` for −Δ, on up to four grids.
fn poisson(method: &Method, dimension: Dimension) -> Analysis {
    Analysis::new(method, dimension, 4, |level| Stencil::laplacian(dimension, f64::from(1 << level))).unwrap()
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value - expected).abs() <= tolerance, "{value} is not within {tolerance} of {expected}");
}
