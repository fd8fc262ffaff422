//! Multigrid on boxes in one to three dimensions, and on any sparse matrices.
//!
//! A [`Method`] describes the smoother, transfers, coarse operators and cycle. A [`Solver`] runs it on a
//! [`Hierarchy`] of levels. To read the algorithm, start with `cycle.rs`, then `sparse/mod.rs` and `sparse/relax.rs`.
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
//!
//! # A cycle as your preconditioner
//!
//! Bring your own matrix and prolongation, and call [`Solver::precondition`] from your own Krylov method:
//!
//! ```
//! use multigrid::{Csr, Matrices, PostOrder, Recipe, Solver, Space, Transfers};
//!
//! // A = tridiag(−1, 2, −1) and linear interpolation, on five levels.
//! let line = |size: usize| Space::cloud((0..size).map(|i| [i as f64, 0.0, 0.0]).collect());
//! let around = |i: usize, size: usize, [side, centre]: [f64; 2]| {
//!     [(i.wrapping_sub(1), side), (i, centre), (i + 1, side)].into_iter().filter(move |entry| entry.0 < size)
//! };
//! let a = Csr::from_rows(255, 255, |i, row| row.extend(around(i, 255, [-1.0, 2.0])));
//! let (mut levels, mut operator) = (Vec::new(), a.clone());
//! for size in [255, 127, 63, 31] {
//!     let restriction = Csr::from_rows(size / 2, size, |i, row| row.extend(around(2 * i + 1, size, [0.5, 1.0])));
//!     let transfers = Transfers { prolongation: restriction.transposed(), restriction };
//!     let coarse = transfers.galerkin(&operator);
//!     levels.push(Matrices::new(line(size), std::mem::replace(&mut operator, coarse), Some(transfers)));
//! }
//! levels.push(Matrices::new(line(15), operator, None));
//!
//! // CG needs a symmetric cycle.
//! let mut recipe = Recipe::default();
//! recipe.options.post_order = PostOrder::Reversed;
//! let mut cycle = Solver::from_matrices(levels, &recipe)?;
//!
//! // Conjugate gradients for Ax = 1.
//! let dot = |u: &[f64], v: &[f64]| u.iter().zip(v).map(|(u, v)| u * v).sum::<f64>();
//! let [mut x, mut z, mut p, mut ap] = [(); 4].map(|()| vec![0.0; 255]);
//! let (mut r, mut previous) = (vec![1.0; 255], 1.0);
//! while dot(&r, &r) > 1e-16 {
//!     cycle.precondition(&r, &mut z);
//!     let product = dot(&r, &z);
//!     (0..255).for_each(|i| p[i] = z[i] + product / previous * p[i]);
//!     a.apply(&p, &mut ap);
//!     let length = product / dot(&p, &ap);
//!     (0..255).for_each(|i| (x[i], r[i]) = (x[i] + length * p[i], r[i] - length * ap[i]));
//!     previous = product;
//! }
//! assert!((x[127] - 128.0 * 128.0 / 2.0).abs() < 1e-6);
//! # Ok::<(), multigrid::SetupError>(())
//! ```
#![no_std]

extern crate alloc;

mod algebraic;
mod census;
mod cycle;
mod direct;
mod error;
mod fca;
mod geometry;
mod hierarchy;
mod infinite;
mod krylov;
mod method;
mod nonlinear;
mod plane;
mod precision;
mod setup;
mod solver;
mod sparse;
pub mod vector;
mod volume;

pub use algebraic::AlgebraicSetup;
pub use algebraic::graph::Graph;
pub use algebraic::selection::Selection;
pub use cycle::{Operation, Step};
pub use error::SetupError;
pub use fca::fca_weights;
pub use geometry::equation::{CellRows, Equation, Stencils};
pub use geometry::grid::{Axis, Boundaries, Dimension, Grid, Offset, Side};
pub use geometry::lattice::{Lattice, Point};
pub use geometry::line::{Centring, Line};
pub use geometry::space::{Slot, Space};
pub use geometry::stencil::Stencil;
pub use geometry::weights::{Shift, Weights};
pub use hierarchy::{Hierarchy, Map};
pub use infinite::{InfiniteLevel, StencilLevel, infinite_levels, stencil_levels};
pub use method::algebraic::{Algebraic, Interpolation};
pub use method::coarsen::Coarsen;
pub use method::pass::{Block, Order, Pass, Points, Role, Smoother};
pub use method::recipe::{Options, PostOrder, Precision, Recipe};
pub use method::sweep::{Colour, Phase, Sweep, Visit, chebyshev_weights};
pub use method::{
    Averaging, Coarsening, Cycle, Fca, Galerkin, Krylov, Method, Pattern, Prolongation, Restriction, Sweeps,
};
pub use nonlinear::jacobian::Jacobian;
pub use nonlinear::law::{Law, Samples};
pub use nonlinear::{Nonlinear, Setbacks};
pub use plane::coarse::{Discretization, Operators, hierarchy};
pub use plane::field::Field;
pub use plane::level::Level;
pub use plane::stencil_field::StencilField;
pub use plane::views::Direct;
pub use setup::Kind;
pub use solver::Solver;
pub use sparse::Sparse;
pub use sparse::csr::Csr;
pub use sparse::cut::CutGrid;
pub use sparse::floating::Floating;
pub use sparse::matrices::{Matrices, Transfers};
pub use sparse::relax::Update;
