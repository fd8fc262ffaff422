//! The work that a run does before its first cycle, in updates of one point by a five-point stencil.
//!
//! The factors are ratios of measured times, and are good to about a factor of three.

use multigrid::CoarseOperator;

use super::estimate::estimate;
use super::run::smaller;
use crate::model::experiment::{Problem, Scheme};
use crate::model::limits::MAX_WORK;
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// Refuses formulas that would take more work to evaluate than a whole run may take.
pub(crate) fn check(plan: &Plan) -> Result<(), Refusal> {
    let work: f64 = formula_work(plan).map(|(_, work)| work).sum();
    match formula_work(plan).max_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((key, _)) if work > MAX_WORK => Err(smaller(
            plan,
            format!(
                "Evaluating the formulas at every point would take the work of {work:.1e} point updates, past the \
                 limit of {MAX_WORK:e}. Use a smaller n, or a shorter formula for {key}."
            ),
        )),
        _ => Ok(()),
    }
}

/// The link key of each formula, and the work of all its evaluations.
fn formula_work(plan: &Plan) -> impl Iterator<Item = (&'static str, f64)> {
    let is_compact = matches!(plan.problem, Problem::Convection { scheme: Scheme::Compact, .. });
    let axes = plan.dimension.count() as f64;
    let of_source = if is_compact { 1.0 + 2.0 * axes } else { 1.0 };
    plan.formulas().map(move |(key, formula)| {
        let evaluations = match key {
            // The source holds its second derivatives along each axis.
            "solution" => 6.0 * axes * of_source,
            "rhs" if plan.solution.is_none() => of_source,
            // Each coarse grid takes the mean of the finest cells anew.
            "coefficient" if plan.mean.is_some() => plan.lattices().len() as f64,
            "coefficient" | "guess" => 1.0,
            // Finding the edge of a domain takes many values near each point.
            "domain" => 10.0,
            // The boundary values are needed only on the sides, and a reaction counts towards each cycle.
            _ => 0.0,
        };
        // Only a grid has rows, along which a formula is evaluated in blocks.
        let each = if plan.has_grid() { formula.work_on_grid() } else { 5.0 * formula.work_at_point() };
        (key, plan.unknowns() as f64 * evaluations * each)
    })
}

/// About how much work the set-up and this many cycles take.
pub(crate) fn estimated_work(plan: &Plan, cycles: usize) -> f64 {
    let lattices = plan.lattices();
    let is_fitted =
        matches!(plan.method.coarsening, CoarseOperator::Fca(_)) && !plan.has_constant_coefficients();
    let levels = match () {
        () if !plan.has_grid() && plan.files.matrix.is_none() => 5000.0,
        () if plan.is_algebraic() || is_fitted || !plan.fills_its_grid() => 500.0,
        () => 20.0,
    };
    let painting = 5.0 * plan.paint.iter().map(|stroke| stroke.points.len().min(10)).sum::<usize>() as f64;
    // Banded LU takes the square of the bandwidth for each unknown of the coarsest grid.
    let direct = match lattices.last().filter(|_| plan.recipe().solves_coarsest() && !plan.is_algebraic()) {
        Some(coarsest) => {
            let band = coarsest.cell_count() / coarsest.cells().into_iter().fold(1, usize::max) as f64;
            coarsest.cell_count() * band * band / 2.0
        }
        None => 0.0,
    };
    plan.unknowns() as f64 * (levels + painting)
        + direct
        + formula_work(plan).map(|(_, work)| work).sum::<f64>()
        + cycles as f64 * estimate(plan, &lattices, &[]).work
}
