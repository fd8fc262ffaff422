//! Domains other than the whole box, and their two discretizations.
//!
//! | Mesh | Edges | Equations |
//! | --- | --- | --- |
//! | Grid | Dirichlet | `ghosts.rs`: the box's stencils, cut short at the edge |
//! | Grid | Neumann | `elements.rs` on the parts of cells that `pieces.rs` cuts out |
//! | Triangles | Any | `elements.rs` on the mesh of `triangles.rs` |

mod elements;
mod ghosts;
mod outline;
mod pieces;
pub(crate) mod shape;
pub(crate) mod system;
pub(crate) mod triangles;

use super::formula::Formula;
use super::plan::Plan;

/// The part of a rectangle on which the equation holds. The named shapes stretch with its sides.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Domain {
    /// All of it.
    #[default]
    Box,
    /// All but the north-east quarter.
    LShape,
    /// The largest disc in it.
    Disc,
    /// That disc, with a hole of two fifths its radius.
    Ring,
    /// All but a cut from the centre to the east side.
    Slit,
    /// Where this is positive.
    Formula(Formula),
}

/// Where the unknowns of a domain lie.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mesh {
    /// At the points of the box's grid.
    #[default]
    Grid,
    /// At the corners of an unstructured mesh, with linear finite elements.
    Triangles,
}

impl Plan {
    /// Whether the unknowns are all those of the box's grid.
    pub fn fills_its_grid(&self) -> bool {
        self.domain == Domain::Box && self.has_grid()
    }

    /// Whether they lie on that grid at all.
    pub fn has_grid(&self) -> bool {
        self.mesh == Mesh::Grid && self.files.matrix.is_none()
    }
}
