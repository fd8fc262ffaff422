//! The memory of cycles in single precision.

use crate::method::cost::sketch::Sketch;
use crate::method::cost::tally::{NUMBER, Tally};
use crate::method::recipe::{Precision, Recipe};

/// Adds the twin in f32 to a tuned level, if the recipe asks for one. The twin takes half as much as the level, and single
/// steps keep a copy of the finest u.
pub(crate) fn with_twin(recipe: &Recipe, sketch: &Sketch, level: Tally) -> Tally {
    if recipe.options.precision == Precision::Double {
        return level;
    }
    let copy = if sketch.index == 0 { NUMBER * sketch.slots } else { 0.0 };
    level + Tally::running(0.5 * (level.stored + level.running) + copy)
}
