//! The stated limits. `docs/links.md` lists them.

use multigrid::Dimension;

/// The fewest cells along an axis.
pub(crate) const MIN_N: u32 = 4;
pub(crate) const MAX_N_1D: u32 = 65536;
pub(crate) const MAX_N_2D: u32 = 2048;
pub(crate) const MAX_N_3D: u32 = 256;
/// The most cells of the grid from which a mesh of triangles takes its mesh size.
pub(crate) const MAX_TRIANGLE_CELLS: f64 = 1024.0 * 1024.0;
/// The most cells along each side of a 2D grid that is solved directly. The cost of that solve grows as n⁴.
pub(crate) const MAX_COARSEST: usize = 128;
/// The number of grids that the largest box has if each coarsening halves one axis.
pub(crate) const MAX_GRIDS: u32 = 3 * MAX_N_3D.ilog2();
/// The most visits that one cycle may make to one grid.
pub(crate) const MAX_VISITS: u64 = MAX_N_1D as u64;
pub(crate) const MAX_SWEEPS: u32 = 100;
pub(crate) const MAX_COARSEST_SWEEPS: u32 = 1000;
pub(crate) const MAX_STENCIL_WIDTH: usize = 5;
pub(crate) const MAX_WEIGHT: f64 = 1e15;
pub(crate) const MAX_STROKES: usize = 100;
pub(crate) const MAX_STROKE_POINTS: usize = 1000;
/// The longest link, in bytes. Every current browser accepts an address that is twice as long.
pub(crate) const MAX_LINK_LENGTH: usize = 32_000;
/// The longest lesson file, in bytes.
pub(crate) const MAX_LESSON_SIZE: usize = 60_000;
/// The most characters that a lesson may take in a link. The rest of the link is left for the keys of a step.
pub(crate) const MAX_PACKED_LESSON: u32 = 24_000;
pub(crate) const MAX_LESSON_STEPS: u32 = 99;
/// The largest saved file, in bytes. A saved page and the report of the longest run are smaller, even in UTF-32.
pub(crate) const MAX_FILE_SIZE: usize = 32_000_000;
/// The most memory that a run may take, in bytes.
pub(crate) const MAX_MEMORY: f64 = 1.5e9;
/// The most memory for a run on the user's own matrix, which cannot be made smaller by choosing a smaller n.
pub(crate) const MAX_MEMORY_WITH_MATRIX: f64 = 2.5e9;
/// The most work that a run may take, counted in updates of one point by a five-point stencil.
pub(crate) const MAX_WORK: f64 = 1e11;
/// The most work that all the rows of a table of combinations may take together.
pub(crate) const MAX_TABLE_WORK: f64 = 10.0 * MAX_WORK;

/// The most cells along an axis.
pub(crate) fn largest_n(dimension: Dimension) -> u32 {
    [MAX_N_1D, MAX_N_2D, MAX_N_3D][dimension.count() - 1]
}
/// A solver that takes more bytes than this is not copied, to check its answer or to explain its failure.
pub(crate) const MOST_COPIED: f64 = 1e9;
