//! Where a diffusion coefficient changes fastest.
//!
//! Frozen at any point, −∇·(k∇u) is a multiple of −Δu, and so has the same factors. What differs from
//! point to point is how far freezing can be trusted.

use std::array::from_fn;

use multigrid::Dimension;

use super::linearization::Tangent;
use crate::discretize::pde::operator::Operator;
use crate::model::plan::Plan;

/// The largest ratio of the coefficient in two neighbouring cells.
pub(super) struct Contrast {
    /// At least 1, and infinite where the coefficient vanishes or changes sign.
    pub ratio: f64,
    /// The centre of the cell with the larger coefficient.
    pub centre: [f64; 3],
    /// The cells along the axis on which the two are neighbours.
    pub cells: usize,
}

pub(super) fn contrast(plan: &Plan) -> Contrast {
    let most = if plan.dimension == Dimension::Three { 32 } else { 64 };
    let cells = plan.lattice().cells().map(|cells| cells.clamp(1, most));
    let strides = [1, cells[0], cells[0] * cells[1]];
    let index = |cell: usize, axis: usize| cell / strides[axis] % cells[axis];
    let position = |cell: usize| {
        from_fn(|axis| (index(cell, axis) as f64 + 0.5) / cells[axis] as f64 * plan.lengths[axis])
    };
    let (tangent, operator) = (Tangent::of(plan), Operator::of(plan));
    let coefficient = |position| match &tangent {
        Some(tangent) => tangent.coefficient(position),
        None => operator.coefficient().map_or(1.0, |k| k.at(position)),
    };
    let values: Vec<_> = (0..cells.iter().product()).map(|cell| coefficient(position(cell))).collect();

    let (mut ratio, mut steepest, mut along) = (1.0, 0, 0);
    for cell in 0..values.len() {
        for axis in (0..3).filter(|&axis| index(cell, axis) > 0) {
            let other = cell - strides[axis];
            let (large, small) =
                if values[cell].abs() > values[other].abs() { (cell, other) } else { (other, cell) };
            let quotient = values[large] / values[small];
            let quotient = if quotient > 0.0 { quotient } else { f64::INFINITY };
            if quotient > ratio {
                (ratio, steepest, along) = (quotient, large, axis);
            }
        }
    }
    Contrast { ratio, centre: position(steepest), cells: cells[along] }
}
