//! Local Fourier analysis of the methods that the `multigrid` crate runs.
//!
//! On an infinite grid, a cycle on k grids couples each frequency θ only with its harmonics, the
//! frequencies that look the same on the coarsest grid, or that a smoother's colours and patches mix with those.
//! So its iteration matrix falls into small blocks, with one row for each harmonic and component.
//! A convergence factor is the largest spectral radius among them. The definitions
//! follow R. Wienands and C. W. Oosterlee, *On three-grid Fourier analysis for multigrid*, SIAM J.
//! Sci. Comput. 23(2), 2001.
//!
//! ```
//! use fourier::{Analysis, Factor};
//! use multigrid::{Dimension, Method, Stencil};
//!
//! // Red-black V(1,1) for the Poisson equation with h = 1/128.
//! let operator = |level| Stencil::laplacian(Dimension::Two, f64::from(1 << level) / 128.0);
//! let analysis = Analysis::new(&Method::default(), Dimension::Two, 3, operator)?;
//!
//! let factor = |factor| analysis.worst(factor, 128).unwrap().value;
//! assert!((factor(Factor::Smoothing) - 0.25).abs() < 1e-3);
//! assert!((factor(Factor::Grids(2)) - 0.074).abs() < 1e-3);
//! assert!((factor(Factor::Grids(3)) - 0.106).abs() < 1e-3);
//! # Ok::<(), multigrid::SetupError>(())
//! ```
//!
//! [`Analysis::on`] takes any sequence of lattices in one to three dimensions, and [`Analysis::on_system`] a system of
//! equations. Both analyse any smoother that has a [`multigrid::relax::description::Description`].
//!
//! To read the code, start with `cycle.rs`, and then `stage.rs` and `harmonics.rs`.
#![no_std]

extern crate alloc;

mod analysis;
mod atlas;
mod blocks;
mod bound;
mod cycle;
mod eigenvalues;
mod ellipse;
mod gmres;
mod harmonics;
mod ilu;
mod level;
mod modes;
mod operator;
mod planar;
mod reflection;
mod sampling;
mod search;
mod smoother;
mod stage;
mod symbol;
mod system;

pub use analysis::{Analysis, Factor};
pub use atlas::Atlas;
pub use blocks::is_unstable;
pub use eigenvalues::dominant_eigenpair;
pub use ellipse::Ellipse;
pub use gmres::Preconditioned;
pub use num_complex::Complex64;
pub use planar::{Frequency, symbol};
pub use search::{Search, Worst};
pub use symbol::{Wave, symbol_of};
