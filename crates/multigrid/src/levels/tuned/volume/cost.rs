//! The memory of the tuned kind of level for boxes.

use crate::levels::tuned::volume::level::MOST_FUSED_TASKS;
use crate::method::cost::sketch::Sketch;
use crate::method::cost::tally::{NUMBER, Tally};
use crate::method::recipe::Recipe;
use crate::relax::description::blocks::Order;

/// The vectors u, f and r of a level, its ring of planes, and its diffusion coefficient if that varies.
pub(crate) fn level(recipe: &Recipe, sketch: &Sketch) -> Tally {
    let stages = recipe.first_stages(sketch.lattice).points();
    let is_in_place =
        stages.is_some_and(|stages| stages.iter().all(|stage| stage.order != Order::Simultaneous));
    let planes = if is_in_place { 4 } else { (2 * MOST_FUSED_TASKS + 1).next_power_of_two() };
    let ring = (planes as f64 / sketch.lattice.lines[2].width() as f64).min(1.0);
    let coefficient = if sketch.is_uniform { 0.0 } else { 1.1 };
    Tally::stored(coefficient * NUMBER * sketch.slots) + Tally::running((3.0 + ring) * NUMBER * sketch.slots)
}
