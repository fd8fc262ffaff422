//! Multigrid on boxes in one to three dimensions, and on any sparse matrix.
//!
//! ```
#![doc = include_str!("../examples/matrix.rs")]
//! ```
//!
//! | To | Use | Example |
//! | --- | --- | --- |
//! | Solve with your own matrix | [`Solver::from_csr`], [`Solver::solve`] | `examples/matrix.rs` |
//! | Solve an equation on a box | [`Solver::on`] | `examples/poisson.rs` |
//! | Solve a system, or on a staggered or stretched grid | [`Solver::on_space`], [`space`] | `examples/stretched.rs` |
//! | Choose the smoother, the coarsening, the cycle and the Krylov method | [`Recipe`] | `examples/poisson.rs` |
//! | Ask whether parts go together | [`rules`] | |
//! | Estimate the memory and the work before the set-up | [`Recipe::cost`] | [`cost`] |
//! | Precondition your own Krylov method | [`Solver::into_preconditioner`] | `examples/preconditioner.rs` |
//! | Describe a smoother, for the solver and the Fourier analysis | [`relax::description`] | |
//! | Write your own smoother or coarsener | [`relax`], [`build`] | `examples/own_parts.rs` |
//! | Solve a nonlinear problem | [`Solver::fas`], [`Solver::newton`] | [`Nonlinear`] |
//! | Watch each step of a cycle | [`Solver::execute`], [`Hierarchy`] | |
//!
//! To read the algorithm, start with `solve/cycle.rs`, then `levels/sparse.rs` and `relax/standard.rs`.
#![no_std]

extern crate alloc;

pub mod build;
mod compat;
mod direct;
mod error;
mod levels;
pub mod matrix;
mod method;
pub mod relax;
mod solve;
pub mod space;
pub mod vector;

/// Nonlinear problems on domains and meshes. See [`Nonlinear::assemble`].
pub mod nonlinear {
    pub use crate::solve::nonlinear::assembly::{Assembly, BoundaryFlux};
}

pub use build::algebraic::graph::Graph;
pub use build::algebraic::selection::Selection;
pub use build::choice::Kind;
pub use build::cut::CutGrid;
pub use build::fca::fca_weights;
pub use build::infinite::{InfiniteLevel, infinite_levels};
pub use error::SetupError;
pub use levels::hierarchy::{Hierarchy, Map};
pub use levels::sparse::Sparse;
pub use matrix::csr::Csr;
pub use matrix::matrices::{Matrices, Transfers};
pub use method::algebraic::{Algebraic, Interpolation};
pub use method::coarsen::Coarsen;
pub use method::recipe::{Options, PostOrder, Precision, Recipe};
pub use method::sweep::Phase;
pub use method::{
    Averaging, CoarseOperator, Cycle, Fca, Galerkin, Krylov, Method, Pattern, Prolongation, Restriction,
    Sweeps,
};
pub use method::{cost, rules};
pub use relax::catalogue::{Smoother, chebyshev_weights};
pub use relax::description::blocks::Order;
pub use solve::cycle::{Operation, Step};
pub use solve::nonlinear::jacobian::Jacobian;
pub use solve::nonlinear::law::{Law, Samples};
pub use solve::nonlinear::problem::{Nonlinear, Setbacks};
pub use solve::preconditioner::Preconditioner;
pub use solve::solution::{Solution, SolveError};
pub use solve::solver::Solver;
pub use space::equation::{CellRows, Equation, Stencils};
pub use space::grid::{Axis, Boundaries, Dimension, Side};
pub use space::lattice::{Lattice, Point};
pub use space::line::{Centring, Line};
pub use space::weights::{Shift, Weights};
pub use space::{Slot, Space};

// These are the planar forms of `Lattice`, `Weights` and a level's vectors and matrices, which the tuned kernels use.
#[doc(hidden)]
pub use {
    levels::tuned::plane::{
        field::Field, level::PlaneLevel as Level, operators::Operators, stencil_field::StencilField,
    },
    space::grid::{Grid, Offset},
    space::stencil::Stencil,
};

#[doc(hidden)]
pub use compat::{
    Coarsening,
    algebraic_setup::AlgebraicSetup,
    discretization::{Discretization, hierarchy},
    fields::Direct,
    floating::Floating,
    pass::{Block, Pass, Points, Role},
    stencil_levels::{StencilLevel, stencil_levels},
    sweep::{Colour, Sweep, Visit},
    updates::Update,
};
