//! Domains other than the whole box: their shapes, their meshes and their equations.

mod edge_data;
pub(super) mod elements;
pub(super) mod ghosts;
mod outline;
mod piece_geometry;
mod pieces;
pub(crate) mod shape;
pub(crate) mod system;
mod terms;
pub(crate) mod triangles;
