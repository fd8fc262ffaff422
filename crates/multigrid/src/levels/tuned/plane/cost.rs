//! The memory of the tuned kind of level for lines and rectangles.

use crate::levels::tuned::plane::kernel::BAND;
use crate::method::cost::sketch::{Sketch, reach};
use crate::method::cost::tally::{NUMBER, Tally};
use crate::method::recipe::Recipe;
use crate::method::{CoarseOperator, Prolongation, Restriction};
use crate::relax;
use crate::relax::description::blocks::Shape;

/// A level's working space, and the tables of its kernels, take about as much as this many rows.
const WORKING_ROWS: f64 = 40.0;

/// The operator, the transfers and the vectors of a level.
pub(crate) fn level(recipe: &Recipe, sketch: &Sketch) -> Tally {
    // On a line, each of the rows of working space is as long as a whole vector.
    let working = (WORKING_ROWS * sketch.lattice.lines[0].width() as f64).min(4.5 * sketch.slots);
    let follows = |(restriction, prolongation): (Restriction, Prolongation)| {
        let count = usize::from(matches!(restriction, Restriction::Dendy | Restriction::Zeeuw))
            + usize::from(prolongation.nodes().is_none());
        count as f64 * NUMBER * places(sketch).min(sketch.coarse_slots()) * sketch.box_of(1)
    };
    // A polynomial transfer has stencils of its own at the points that it reaches from a side.
    let reach = reach(recipe.prolongation);
    let polynomial = NUMBER * sketch.box_of(reach + 1).min(sketch.coarse_slots()) * sketch.box_of(2 * reach);
    let nested = if recipe.fmg { follows(recipe.nested_transfers()) + 2.0 * polynomial } else { 0.0 };
    // FCA reads a copy of the stencils, and a Galerkin product may have transfers of its own.
    let copy = if matches!(recipe.coarsening, CoarseOperator::Fca(_)) { operator(sketch) } else { 0.0 };
    let own = recipe.galerkin_transfers().filter(|&own| own != recipe.transfers()).map_or(0.0, follows);
    Tally {
        stored: operator(sketch) + follows(recipe.transfers()) + polynomial + nested,
        building: copy + own,
        running: NUMBER * (3.0 * sketch.slots + working),
        work: 0.0,
    }
}

/// The factors of a line smoother. Lines along y also keep the transposed operator, and a band of the residual's rows.
pub(crate) fn smoother(recipe: &Recipe, sketch: &Sketch) -> Tally {
    let lines = |shape: Shape| {
        let factors = relax::cost::block_factors(sketch, shape.along());
        if !shape.along()[1] {
            return Tally::running(factors);
        }
        let band = NUMBER * sketch.slots.min((BAND * sketch.lattice.lines[0].width()) as f64);
        // The transposed operator is copied once, into the precision of the sweeps.
        let kept = factors + operator(sketch) + band;
        Tally::running(kept) + Tally::building(kept + operator(sketch))
    };
    recipe.first_stages(sketch.lattice).shapes().into_iter().map(lines).sum()
}

/// The number of points that have a stencil of their own.
fn places(sketch: &Sketch) -> f64 {
    if sketch.is_uniform { sketch.box_of(sketch.margin()).min(sketch.slots) } else { sketch.slots }
}

fn operator(sketch: &Sketch) -> f64 {
    NUMBER * places(sketch) * sketch.entries
}
