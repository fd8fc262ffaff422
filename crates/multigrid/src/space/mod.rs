//! The unknowns of a level, and the operators that are discretized on them.
//!
//! An unknown is one *component* of the solution at one *point*. A scalar equation has one component.
//!
//! | To describe | Use |
//! | --- | --- |
//! | One unknown at each point of a uniform grid | `Space::from(lattice)` |
//! | A system, with its components at the same points or staggered | [`Space::system`], [`crate::Lattice::centred`] |
//! | A stretched grid | [`Space::with_grid_lines`] |
//! | The nodes of a mesh, or the rows of a matrix | [`Space::cloud`], [`Space::nodes`] |
//! | A differential operator on a grid | [`Operator`], which gives a [`StencilMatrix`] |
//!
//! [`crate::Solver::on_space`] solves with such an operator. See `examples/stretched.rs`.

pub(crate) mod component;
mod constructors;
pub(crate) mod equation;
pub(crate) mod grid;
pub(crate) mod lattice;
pub(crate) mod layout;
pub(crate) mod line;
mod measure;
pub(crate) mod operator;
pub(crate) mod stencil;
mod unknowns;
pub(crate) mod weights;

pub use component::Component;
pub use layout::{Slot, Space};
pub use operator::{Operator, Scalar, StencilMatrix};
