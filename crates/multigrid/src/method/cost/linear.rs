//! Adds up the parts of a linear solver.

use crate::build::algebraic;
use crate::build::choice::Kind;
use crate::levels::tuned::{plane, volume};
use crate::levels::{self, precision};
use crate::method::Cycle;
use crate::method::cost::profile::Profile;
use crate::method::cost::sketch::Sketch;
use crate::method::cost::tally::Tally;
use crate::method::recipe::Recipe;
use crate::{direct, relax, solve};

/// The tally of a linear solver, on the kind of level that the set-up will choose.
pub(crate) fn estimate(recipe: &Recipe, profile: &Profile) -> Tally {
    let kind = match profile.grids {
        Some((lattices, equation)) if !profile.is_cut => Kind::of_equation(lattices, equation, recipe),
        _ => Kind::Sparse,
    };
    on_kind(recipe, profile, kind)
}

pub(crate) fn on_kind(recipe: &Recipe, profile: &Profile, kind: Kind) -> Tally {
    let is_algebraic = recipe.options.coarsen.is_algebraic() && recipe.cycle != Cycle::None;
    let Some((lattices, _)) = profile.grids.filter(|_| !is_algebraic) else {
        return algebraic::cost::estimate(recipe, profile);
    };
    let sketches = Sketch::all(recipe, profile, lattices);
    let level = |sketch: &Sketch| {
        let is_solved = sketch.coarse.is_none() && recipe.solves_coarsest();
        let own = match kind {
            _ if is_solved => storage(recipe, sketch, kind) + direct::cost::on_lattice(sketch),
            Kind::Plane => storage(recipe, sketch, kind) + plane::cost::smoother(recipe, sketch),
            Kind::Volume => storage(recipe, sketch, kind),
            Kind::Sparse => storage(recipe, sketch, kind) + relax::cost::on_lattice(recipe, sketch),
        };
        let work = if is_solved { own.work } else { visit_work(recipe, sketch, kind) };
        Tally { work: solve::cost::visits(recipe, sketch.index) * work, ..own }
    };
    let slots = [sketches[0].slots, sketches[0].coarse_slots()];
    let cycle = sketches.iter().map(level).sum::<Tally>() + solve::cost::krylov(recipe, slots);
    Tally { work: profile.cycles as f64 * cycle.work, ..cycle }
        + solve::cost::steps(recipe, lattices.len(), profile.cycles, kind == Kind::Plane)
}

/// The operator, the transfers and the vectors of a level.
pub(crate) fn storage(recipe: &Recipe, sketch: &Sketch, kind: Kind) -> Tally {
    match kind {
        Kind::Plane => precision::cost::with_twin(recipe, sketch, plane::cost::level(recipe, sketch)),
        Kind::Volume => precision::cost::with_twin(recipe, sketch, volume::cost::level(recipe, sketch)),
        Kind::Sparse => levels::cost::level(recipe, sketch),
    }
}

/// The work of one visit to a level: its sweeps, and two more passes for the residual and the transfers.
pub(crate) fn visit_work(recipe: &Recipe, sketch: &Sketch, kind: Kind) -> f64 {
    let sweeps = sketch.sweeps(recipe);
    let pass = match kind {
        Kind::Plane | Kind::Volume => sketch.box_of(sketch.radius) / sketch.box_of(1),
        Kind::Sparse => levels::cost::WORK_OF_ENTRY * sketch.entries,
    };
    sketch.slots * pass * (sweeps * relax::cost::passes(recipe, sketch) + 2.0)
}
