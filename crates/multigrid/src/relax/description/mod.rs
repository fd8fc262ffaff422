//! A smoother as data: one sweep is a list of stages u ← u + ω M (f − Au).
//!
//! The solver, the Fourier analysis and FAS all read the same [`Stages`], so they cannot drift apart. To describe a
//! smoother of your own, implement [`Description`] and pass it to [`crate::Recipe::set_smoother`].
//!
//! ```
//! use multigrid::relax::description::{Blocks, Context, Description, Stage};
//! use multigrid::{Boundaries, Dimension, Grid, Lattice, Recipe, Solver, Stencil, Weights};
//!
//! /// Gauss-Seidel on the black points, and then on the red ones.
//! #[derive(Debug, PartialEq)]
//! struct BlackRed;
//!
//! impl Description for BlackRed {
//!     fn stages(&self, context: &Context) -> Vec<Stage> {
//!         [1, 0].map(|parity| Blocks::points(context.omega).on(context.checkerboard(parity)).into()).into()
//!     }
//! }
//!
//! let mut recipe = Recipe::default();
//! recipe.set_smoother(std::sync::Arc::new(BlackRed));
//! let square = Grid::new(Dimension::Two, 32, Boundaries::default()).into();
//! let laplacian = |lattice: &Lattice| Weights::from(&Stencil::laplacian(Dimension::Two, lattice.h()[0]));
//! assert!(Solver::on(square, &laplacian, &recipe)?.solve(&[1.0; 31 * 31], 1e-8)?.iterations() < 12);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod blocks;
pub(crate) mod expression;
pub(crate) mod mask;
pub(crate) mod stages;

use alloc::vec::Vec;
use core::any::Any;
use core::fmt::Debug;
use core::panic::{RefUnwindSafe, UnwindSafe};

pub use blocks::{Blocks, Shape};
pub use expression::{Divisor, Expression};
pub use mask::Mask;
pub use stages::{Stage, Stages};

use crate::method::sweep::Phase;
use crate::space::Space;
use crate::space::lattice::Lattice;

/// A smoother that says what its sweeps do. Derive `Debug` and `PartialEq` for it.
pub trait Description: Comparable + Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The stages of one sweep, in the order in which they run.
    ///
    /// With [`crate::PostOrder::Reversed`], the recipe itself turns the stages of a post-sweep into their adjoint.
    fn stages(&self, context: &Context) -> Vec<Stage>;
}

/// Equality between values whose types are not known. Every type with `PartialEq` has it.
pub trait Comparable: Any {
    /// Whether `other` has the same type and the same value.
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: Any + PartialEq> Comparable for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

impl PartialEq for dyn Description {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other as &dyn Any)
    }
}

/// Everything that the stages of a sweep may depend on.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Context {
    /// The recipe's weight ω.
    pub omega: f64,
    /// The recipe's degree, for a polynomial smoother.
    pub degree: usize,
    /// Whether the sweep comes before or after the coarse-grid correction.
    pub phase: Phase,
    /// The number of sweeps that come before this one in its phase.
    pub index: usize,
    /// How the unknowns of the level are arranged.
    pub level: Arrangement,
}

impl Context {
    /// The red points for parity 0, and the black points for parity 1. No two nearest neighbours have the same colour.
    ///
    /// Under algebraic coarsening the red points are the coarse points, or else an independent set of the matrix's graph.
    pub fn checkerboard(&self, parity: usize) -> Mask {
        // On a rotated grid nearest neighbours differ in both indices, so one index tells the colours apart.
        if self.level.is_rotated {
            Mask::periodic::<2>(|[i, ..]| i == parity % 2)
        } else {
            Mask::checkerboard(parity)
        }
    }
}

/// What a description knows of a level. It is made from a [`Space`] or a [`Lattice`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrangement {
    /// The number of axes of the grid. A level without a grid counts as two-dimensional.
    pub dimension: usize,
    /// Whether the grid is rotated by 45°, as every second grid of red-black coarsening is.
    pub is_rotated: bool,
    /// The number of components. A scalar equation has one.
    pub components: usize,
}

/// The arrangement of a scalar equation in the plane, or without a grid.
impl Default for Arrangement {
    fn default() -> Self {
        Self { dimension: 2, is_rotated: false, components: 1 }
    }
}

impl From<&Lattice> for Arrangement {
    fn from(lattice: &Lattice) -> Self {
        Self { dimension: lattice.axes().len(), is_rotated: lattice.is_rotated(), components: 1 }
    }
}

impl From<&Space> for Arrangement {
    fn from(space: &Space) -> Self {
        let first = space.component(0).map_or_else(Self::default, |component| component.lattice().into());
        Self { components: space.components(), ..first }
    }
}
