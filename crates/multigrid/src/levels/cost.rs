//! The memory and the work of the sparse kind of level.

use crate::levels::tuned::plane;
use crate::matrix::cost::{bytes, growth, transposition};
use crate::method::cost::sketch::{Sketch, reach};
use crate::method::cost::tally::{INDEX, NUMBER, Tally};
use crate::method::recipe::Recipe;
use crate::method::{CoarseOperator, Prolongation};

/// The bytes of u, f and r and of the list of unknowns, for each slot.
pub(crate) const VECTORS: f64 = 3.0 * NUMBER + INDEX;
/// The work for each entry in one pass over a matrix. The loops read an index with each weight, and use no SIMD.
pub(crate) const WORK_OF_ENTRY: f64 = 0.5;

/// The operator, the transfers and the vectors of a geometric level.
pub(crate) fn level(recipe: &Recipe, sketch: &Sketch) -> Tally {
    let stored = sketch.nonzeros() * sketch.distinct_rows();
    let own = Tally {
        stored: bytes(sketch.slots, stored),
        building: growth(sketch.slots, stored),
        running: VECTORS * sketch.slots,
        work: 0.0,
    };
    own + transfers(recipe, sketch) + coarse_operator(recipe, sketch)
}

/// The transfers of the cycle and of full multigrid.
pub(crate) fn transfers(recipe: &Recipe, sketch: &Sketch) -> Tally {
    let (fine, coarse) = (sketch.slots, sketch.coarse_slots());
    if coarse == 0.0 {
        return Tally::default();
    }
    let [linear, own] =
        [Prolongation::Linear, recipe.prolongation].map(|kind| stored_entries(recipe, sketch, kind));
    let pair = bytes(fine, own) + bytes(coarse, linear);
    // A restriction is the transpose of a linear prolongation, scaled by the volumes.
    let restricting =
        2.0 * bytes(fine, linear) + transposition(coarse, fine * sketch.sources(Prolongation::Linear));
    Tally {
        stored: if recipe.fmg { 2.0 * pair + bytes(coarse, 0.0) } else { pair },
        building: restricting.max(growth(fine, own)),
        ..Tally::default()
    }
}

/// The entries that a prolongation or its transpose stores.
fn stored_entries(recipe: &Recipe, sketch: &Sketch, kind: Prolongation) -> f64 {
    let repeats = sketch.repeats_along_x() && (sketch.is_uniform || !recipe.has_matrix_dependent_transfers());
    sketch.slots
        * sketch.sources(kind)
        * if repeats { sketch.share_of_ends(2 * reach(kind) + 4) } else { 1.0 }
}

/// The working space in which the next level's operator is made.
fn coarse_operator(recipe: &Recipe, sketch: &Sketch) -> Tally {
    let coarse = sketch.coarse_slots();
    let product = match recipe.coarsening {
        // The product RA is stored. Its rows reach one step further than those of A.
        CoarseOperator::Galerkin(galerkin) => {
            let fullness = (1.0 + sketch.entries / sketch.box_of(sketch.radius)) / 2.0;
            let is_shared = sketch.is_uniform && sketch.repeats_along_x();
            let share = if is_shared { sketch.share_of_ends(4 * sketch.radius + 6) } else { 1.0 };
            let entries = coarse * sketch.box_of(sketch.radius + 1) * fullness * share;
            let own = galerkin
                .prolongation
                .map_or(0.0, |kind| bytes(sketch.slots, stored_entries(recipe, sketch, kind)));
            bytes(coarse, entries) + growth(coarse, entries) + own
        }
        // FCA keeps a list of weights for each coarse point, and gathers them with a restriction.
        CoarseOperator::Fca(_) if !sketch.is_uniform => coarse * (3.0 * NUMBER + 48.0 * sketch.entries),
        CoarseOperator::Fca(_) | CoarseOperator::Rediscretize => 0.0,
    };
    // Transfers that follow the operator, and FCA in the plane, are built as stencil fields on all levels and then copied.
    let reads_fields = recipe.has_matrix_dependent_transfers()
        || matches!(recipe.coarsening, CoarseOperator::Fca(_)) && sketch.lattice.grid().is_some();
    let fields = if reads_fields { 2.0 * plane::cost::level(recipe, sketch).stored } else { 0.0 };
    Tally::building(product.max(fields + transfers(recipe, sketch).building))
}
