//! Where a diffusion coefficient changes fastest.
//!
//! Frozen at any point, −∇·(k∇u) is a multiple of −Δu, and so has the same factors. What differs from
//! point to point is how far freezing can be trusted.

use multigrid::Dimension;

use crate::model::plan::Plan;

/// The coefficient is compared between the cells of a grid with at most this many a side.
const MOST_CELLS: usize = 64;

/// The largest ratio of the coefficient in two neighbouring cells.
pub(super) struct Contrast {
    /// At least 1, and infinite where the coefficient vanishes or changes sign.
    pub ratio: f64,
    /// The centre of the cell with the larger coefficient.
    pub centre: (f64, Option<f64>),
    /// Cells a side.
    pub cells: usize,
}

pub(super) fn contrast(plan: &Plan) -> Contrast {
    let cells = plan.n.min(MOST_CELLS);
    let is_flat = plan.dimension == Dimension::One;
    let centre = |index: usize| (index as f64 + 0.5) / cells as f64;
    let position = |cell: usize| (centre(cell % cells), (!is_flat).then(|| centre(cell / cells)));
    let values: Vec<_> = (0..if is_flat { cells } else { cells * cells })
        .map(position)
        .map(|(x, y)| plan.coefficient_at(x, y.unwrap_or(0.0)).unwrap_or(1.0))
        .collect();

    let (mut ratio, mut steepest) = (1.0, 0);
    for cell in 0..values.len() {
        let neighbours = [(cell % cells > 0).then(|| cell - 1), cell.checked_sub(cells)];
        for other in neighbours.into_iter().flatten() {
            let (large, small) =
                if values[cell].abs() > values[other].abs() { (cell, other) } else { (other, cell) };
            let quotient = values[large] / values[small];
            let quotient = if quotient > 0.0 { quotient } else { f64::INFINITY };
            if quotient > ratio {
                (ratio, steepest) = (quotient, large);
            }
        }
    }
    Contrast { ratio, centre: position(steepest), cells }
}
