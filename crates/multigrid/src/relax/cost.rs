//! The memory and the work of the smoothers.

use crate::matrix::cost::{bytes, growth};
use crate::method::cost::sketch::Sketch;
use crate::method::cost::tally::{INDEX, NUMBER, Tally};
use crate::method::recipe::Recipe;
use crate::relax::description::blocks::Shape;
use crate::relax::description::stages::{Stage, Stages};

/// What a smoother keeps on a sparse level with a lattice.
pub(crate) fn on_lattice(recipe: &Recipe, sketch: &Sketch) -> Tally {
    let stages = recipe.first_stages(sketch.lattice);
    let blocks = |shape: Shape| {
        let factors = match shape {
            Shape::Along(along) => block_factors(sketch, along),
            // A small block has a list of slots and factors of its own, which are about as wide as the block.
            _ => sketch.slots * NUMBER * (8.0 + 2.0 * sketch.box_of(shape.stride() / 2)),
        };
        Tally::running(INDEX * sketch.slots + factors)
    };
    // The slots are sorted into their blocks by keys of seven indices, before the level has its vectors.
    let sorting = if stages.shapes().is_empty() { 0.0 } else { 9.0 * INDEX * sketch.slots };
    on_matrix(&stages, sketch.slots, sketch.nonzeros())
        + stages.shapes().into_iter().map(blocks).sum()
        + Tally::building(sorting)
}

/// What a smoother keeps for a matrix, apart from the factors of its blocks: the inverse of the diagonal, the points of
/// each colour, and the matrices of ILU or of an explicit stage.
pub(crate) fn on_matrix(stages: &Stages, rows: f64, entries: f64) -> Tally {
    let matrix = |stage: &Stage| match stage {
        // The rows of U are gathered in a growing list of pairs first.
        Stage::IncompleteLu(_) => Tally {
            stored: bytes(2.0 * rows, entries - rows) + NUMBER * rows,
            building: 2.0 * NUMBER * entries,
            ..Tally::default()
        },
        Stage::Explicit(..) => {
            Tally::stored(bytes(rows, 2.0 * entries)) + Tally::building(growth(rows, 4.0 * entries))
        }
        _ => Tally::default(),
    };
    Tally::running((NUMBER + INDEX) * rows) + stages.iter().map(matrix).sum()
}

/// The bytes of the banded LU factors of all the lines or planes that extend along some axes. Neighbouring blocks with the
/// same equations share their factors.
pub(crate) fn block_factors(sketch: &Sketch, along: [bool; 3]) -> f64 {
    let across = (0..3).find(|&axis| !along[axis]).map_or(1, |axis| sketch.lattice.lines[axis].width());
    let distinct =
        if sketch.is_uniform { ((2 * sketch.margin() + 1) as f64 / across as f64).min(1.0) } else { 1.0 };
    // Row exchanges widen the band of U by that of L, and are recorded.
    let numbers =
        if sketch.is_symmetric { 2.0 * sketch.band(along) + 1.0 } else { 3.0 * sketch.band(along) + 2.0 };
    NUMBER * sketch.slots * distinct * numbers
}

/// The work of a sweep, in passes over the level's operator.
pub(crate) fn passes(recipe: &Recipe, sketch: &Sketch) -> f64 {
    let stages = recipe.first_stages(sketch.lattice);
    let solve = |shape: Shape| (4.0 * sketch.radius as f64 + 3.0 * sketch.band(shape.along())) / 8.0;
    match stages.blocks() {
        Some(_) if sketch.lattice.axes().len() == 3 => {
            1.0 + stages.shapes().into_iter().map(solve).sum::<f64>()
        }
        Some(_) => 1.0,
        None => stages.work(),
    }
}
