//! The limits of algebraic multigrid, whose levels are known only once they are built.

use multigrid::relax::description::Arrangement;
use multigrid::{Coarsen, Recipe, Side};

use super::tally::{Cost, krylov_vectors, visits};
use crate::model::experiment::Problem;
use crate::model::plan::Plan;

/// Against the finest level: the rows of all levels, the entries of their operators, and those of R and P.
fn typical(plan: &Plan) -> (f64, f64, f64) {
    match plan.options.coarsen {
        Coarsen::Aggregation if plan.options.strength() == 0.0 => (1.2, 1.6, 1.2),
        Coarsen::Aggregation => (1.5, 3.0, 1.6),
        _ => (1.7, 2.8, 1.6),
    }
}

/// What levels of these many entries take beyond typical ones, with their transfers and the product that made them.
pub(super) fn bytes_of_fill(plan: &Plan, entries: &[f64]) -> f64 {
    44.0 * (entries.iter().sum::<f64>() - typical(plan).1 * entries[0]).max(0.0)
}

/// The cost of typical levels under a matrix of this many rows and entries. The set-up itself stops if they fill in.
pub(crate) fn estimate(plan: &Plan, rows: f64, entries: f64) -> Cost {
    let (recipe, (grids, operators, mut transfers)) = (&plan.recipe(), typical(plan));
    // A mixed derivative is unsymmetric where it reads across a Neumann or Robin side.
    let is_oblique = matches!(plan.problem, Problem::Anisotropic { angle, .. } if angle % 90.0 != 0.0);
    let is_skew = is_oblique && plan.side_kinds().contains(&Side::Neumann)
        || matches!(plan.problem, Problem::Convection { .. } | Problem::Poisson4 | Problem::Stencil(_))
        || plan.files.is_unsymmetric();
    if is_skew && recipe.options.coarsen == Coarsen::Aggregation {
        // R is then smoothed with the transposed operator.
        transfers += 4.5;
    }
    let copies = if recipe.first_stages(Arrangement::default()).factors_matrix() { 2.5 } else { 1.0 };
    // A level has seven numbers for each row. Beside the levels are the discrete solution and the error.
    let numbers = rows * (7.0 * grids + 2.0 + krylov_vectors(recipe))
        + 1.5 * entries * (copies * operators + transfers);
    Cost {
        bytes: 8.0 * numbers,
        work_per_cycle: work_per_cycle(recipe, [entries, entries * (operators - 1.0)]),
    }
}

/// In updates of a point by a five-point stencil, given each level's entries.
pub(crate) fn work_per_cycle(recipe: &Recipe, entries: impl IntoIterator<Item = f64>) -> f64 {
    let updates = recipe.first_stages(Arrangement::default()).work();
    let passes = |level| (recipe.pre.on(level) + recipe.post.on(level)) as f64 * updates + 2.0;
    entries
        .into_iter()
        .enumerate()
        .map(|(level, entries)| visits(recipe, level) * passes(level) * entries / 2.0)
        .sum()
}
