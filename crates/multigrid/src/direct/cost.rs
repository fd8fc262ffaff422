//! The memory and the work of the direct solver.

use crate::method::cost::sketch::Sketch;
use crate::method::cost::tally::{NUMBER, Tally};

/// The most entries that the factors of a level without a lattice can have, with row exchanges.
const MOST_ENTRIES: f64 = 6e7;

/// The factors of a level with a lattice, and the work of one solve.
pub(crate) fn on_lattice(sketch: &Sketch) -> Tally {
    let band = sketch.band([true; 3]);
    // The band of an unsymmetric matrix may need row exchanges, which widen it by half.
    let width = if sketch.is_symmetric { 2.0 * band } else { 3.0 * band };
    factors(sketch.slots, sketch.nonzeros(), sketch.slots * width)
        + Tally::work(sketch.slots * 3.0 * band / 5.0)
}

/// The factors of an algebraic level. Its band is about as wide as that of a grid with as many points.
pub(crate) fn on_cloud(rows: f64, entries: f64, dimension: usize) -> Tally {
    let width = 4.0 * libm::pow(rows, 1.0 - 1.0 / dimension as f64);
    factors(rows, entries, (rows * width).min(MOST_ENTRIES))
}

/// Beside the band there are a few vectors, and a growing list of the entries with their rows and columns.
fn factors(rows: f64, entries: f64, band: f64) -> Tally {
    Tally::running(NUMBER * (band + 6.0 * rows + 6.0 * entries))
}
