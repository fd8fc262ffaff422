//! How many frequencies an analysis takes.

use fourier::{Analysis, Factor, Search};
use multigrid::Dimension;

use super::place::Place;
use crate::model::plan::Plan;

/// Frequencies along an axis for each of many places, and for GMRES, which keeps every block.
pub(super) const MOST_SAMPLES: usize = 256;

/// No search of a cube takes fewer along an axis, if the grid has them.
const FEWEST: usize = 8;

/// The most rows of a block. Four grids of a cube have 512, and one such block takes many seconds.
pub(super) const MOST_ROWS: usize = 128;

/// One place gets every frequency of the grid.
pub(super) fn most_samples(places: &[Place]) -> usize {
    if places.len() == 1 { usize::MAX } else { MOST_SAMPLES }
}

/// The size of a factor's blocks.
pub(super) fn rows(analysis: &Analysis, factor: Factor) -> usize {
    analysis.harmonics_of(factor, [0.0; 3]).len()
}

/// The time that a block takes, in units of a few nanoseconds.
pub(super) fn cost(rows: usize) -> usize {
    rows * rows * (rows + 32)
}

/// The grid's own frequencies along each axis, but at most `most` in the plane, and as many in all on a line. An odd
/// number has no θ = π/2, where smoothers are often worst, and is rounded up to one that has.
pub(super) fn capped(plan: &Plan, most: usize) -> [usize; 3] {
    let most = if plan.dimension == Dimension::One { most.saturating_mul(most) } else { most };
    plan.lattice()
        .cells()
        .map(|cells| if cells % 2 == 1 { cells.next_multiple_of(4) } else { cells }.clamp(1, most))
}

/// The frequencies for a search at each of so many `places`. A cube gets as many as some sixteen times the work of a
/// plane with `most` allows, so a method with symmetries gets more than one without.
pub(super) fn for_search(
    plan: &Plan,
    analysis: &Analysis,
    factor: Factor,
    most: usize,
    places: usize,
) -> [usize; 3] {
    if plan.dimension != Dimension::Three {
        return capped(plan, most);
    }
    let most = most.min(MOST_SAMPLES);
    let affordable = most * most / 2 * cost(16) / places / cost(rows(analysis, factor));
    let mut limit = most / 2;
    while limit > FEWEST.max(most / 16)
        && Search::among(analysis, factor, capped(plan, limit)).blocks() > affordable
    {
        limit /= 2;
    }
    capped(plan, limit)
}

/// The frequencies for a spectrum, which decomposes every block.
pub(super) fn for_spectrum(plan: &Plan, rows: usize, most: usize) -> [usize; 3] {
    let in_cube = (most / if rows > 16 { 16 } else { 8 }).max(FEWEST);
    capped(plan, if plan.dimension == Dimension::Three { in_cube } else { most })
}
