//! Geometric multigrid on the unit interval and the unit square.
//!
//! A [`Method`] describes the smoother, transfers, coarse operators and cycle. A [`Solver`] runs it on a
//! [`Discretization`]. To read the algorithm, start with `cycle.rs`.
//!
//! ```
//! use multigrid::{Boundaries, Dimension, Grid, Method, Solver, Stencil};
//!
//! // −Δu = 1 with u = 0 on the sides, by red-black V(1,1) cycles.
//! let grid = Grid::new(Dimension::Two, 64, Boundaries::default());
//! let poisson = |grid: Grid| Stencil::laplacian(grid.dimension(), grid.h());
//! let mut solver = Solver::new(grid, &poisson, &Method::default())?;
//! solver.f_mut().fill(1.0);
//!
//! let residuals: Vec<f64> = (0..8).map(|_| solver.iterate()).collect();
//! assert!(residuals[7] / residuals[6] < 0.13);
//! assert!((solver.u().get(32, 32) - 0.07366).abs() < 1e-5);
//! # Ok::<(), multigrid::SetupError>(())
//! ```
#![no_std]

extern crate alloc;

mod coarse;
mod cycle;
mod direct;
mod error;
mod field;
mod grid;
mod kernel;
mod krylov;
mod leg;
mod level;
mod method;
mod pass;
mod plan;
mod relaxation;
mod solver;
mod stencil;
mod stencil_field;
mod transfer;

pub use coarse::{Discretization, Operators, StencilLevel, fca_weights, hierarchy, stencil_levels};
pub use cycle::{Operation, Phase, Step};
pub use direct::Direct;
pub use error::SetupError;
pub use field::Field;
pub use grid::{Axis, Boundaries, Dimension, Grid, Side};
pub use level::Level;
pub use method::*;
pub use pass::{Block, Order, Pass, Points, Role};
pub use solver::Solver;
pub use stencil::{Offset, Stencil};
pub use stencil_field::StencilField;
