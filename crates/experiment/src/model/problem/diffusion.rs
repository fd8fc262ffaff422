//! Diffusion with a varying coefficient: −∇·(k∇u).
//!
//! k is taken constant in each cell, at its value in the centre. The link between two neighbouring points
//! carries the mean of the two cells that it separates.

use multigrid::{Axis, Grid, StencilField};
use wide::f64x8;

use crate::model::experiment::{Layout, Problem};
use crate::model::plan::Plan;

impl Plan {
    /// The diffusion coefficient k at a point, if the problem has one.
    pub fn coefficient_at(&self, x: f64, y: f64) -> Option<f64> {
        match &self.problem {
            Problem::Diffusion { coefficient } => Some(coefficient.eval(x, y)),
            Problem::Jumps { layout, jump } => {
                let quarter = |coordinate: f64| ((4.0 * coordinate) as usize).min(3);
                let is_middle = |coordinate: f64| matches!(quarter(coordinate), 1 | 2);
                let has_jumped = match layout {
                    Layout::Square => is_middle(x) && (is_middle(y) || self.grid().y.cells == 0),
                    Layout::Halves => x >= 0.5,
                    Layout::Checkerboard => (quarter(x) + quarter(y)) % 2 == 1,
                };
                Some(if has_jumped { *jump } else { 1.0 })
            }
            _ => None,
        }
    }
}

pub(super) fn stencils(plan: &Plan, grid: Grid) -> StencilField {
    // Point i lies between the cells at places i and i + 1.
    let xs: Vec<f64> = (0..=grid.x.points().end).map(|place| cell_centre(grid.x, place)).collect();
    let mut columns = match &plan.problem {
        Problem::Diffusion { coefficient } => Some(coefficient.on_columns(&xs)),
        _ => None,
    };
    let mut cells = |place: usize, out: &mut [f64]| {
        let y = cell_centre(grid.y, place);
        match &mut columns {
            Some(columns) => columns.row(y, out),
            None => out.iter_mut().zip(&xs).for_each(|(k, &x)| *k = plan.coefficient_at(x, y).unwrap_or(1.0)),
        }
    };
    let (mut below, mut above) = (vec![0.0; xs.len()], vec![0.0; xs.len()]);
    let mut partial = vec![0.0; xs.len() - 1];
    cells(0, &mut above);
    let scale = -0.5 / (grid.h() * grid.h());
    let offsets = &[(0, 0), (-1, 0), (1, 0), (0, -1), (0, 1)][..1 + 2 * grid.dimension().count()];
    StencilField::from_rows(grid, offsets, |j, rows| {
        std::mem::swap(&mut below, &mut above);
        cells(j + 1, &mut above);
        let [centre, west, east, across @ ..] = rows else { unreachable!("there is a row for each offset") };
        let below = if across.is_empty() { &above } else { &below };
        scaled_sum(west, scale, [below, &above]);
        scaled_sum(east, scale, [&below[1..], &above[1..]]);
        let [south, north] = across else { return scaled_sum(centre, -1.0, [west, east]) };
        scaled_sum(south, scale, [below, &below[1..]]);
        scaled_sum(north, scale, [&above, &above[1..]]);
        scaled_sum(centre, 1.0, [west, east]);
        scaled_sum(&mut partial, 1.0, [centre, south]);
        scaled_sum(centre, -1.0, [&partial, north]);
    })
}

/// out ← factor · (a + b).
fn scaled_sum(out: &mut [f64], factor: f64, [a, b]: [&[f64]; 2]) {
    let ((blocks, rest), factors) = (out.as_chunks_mut(), f64x8::splat(factor));
    for ((out, &a), &b) in blocks.iter_mut().zip(a.as_chunks().0).zip(b.as_chunks().0) {
        *out = (factors * (f64x8::from_array(a) + f64x8::from_array(b))).to_array();
    }
    for (out, index) in rest.iter_mut().zip(blocks.as_flattened().len()..) {
        *out = factor * (a[index] + b[index]);
    }
}

/// The centre of the cell before point `place`. Beyond a side it is that of the wrapped or mirrored cell.
pub(super) fn cell_centre(axis: Axis, place: usize) -> f64 {
    if axis.cells == 0 {
        return 0.0;
    }
    let cell = if axis.is_periodic() {
        (place + axis.cells - 1) % axis.cells
    } else {
        place.clamp(1, axis.cells) - 1
    };
    (cell as f64 + 0.5) / axis.cells as f64
}
