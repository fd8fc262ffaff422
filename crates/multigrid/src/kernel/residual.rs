//! An operator applied along one row.

use super::{Run, Sum, Target};
use crate::{Field, StencilField};

/// The system Au = f of one grid, without its unknown.
#[derive(Clone, Copy)]
pub(crate) struct Equation<'a> {
    pub operator: &'a StencilField,
    pub f: &'a Field,
}

impl Equation<'_> {
    /// Writes f − Au at the unknowns of row `j` that have this parity, into the stored row `out`.
    pub fn half_residual(self, u: &Field, j: usize, parity: usize, out: &mut [f64]) {
        half_row(self.operator, u, j, parity, Some(self.f.row(j)), out);
    }

    /// The same at all unknowns of the row.
    pub fn residual(self, u: &Field, j: usize, out: &mut [f64]) {
        (0..2).for_each(|parity| self.half_residual(u, j, parity, out));
    }

    /// f − Au at one point.
    pub fn residual_at(self, u: &Field, i: usize, j: usize) -> f64 {
        self.f.get(i, j) - apply_at(self.operator, u, i, j)
    }
}

/// Writes Au at the unknowns of row `j`.
pub(crate) fn apply_row(operator: &StencilField, u: &Field, j: usize, out: &mut [f64]) {
    (0..2).for_each(|parity| half_row(operator, u, j, parity, None, out));
}

fn half_row(operator: &StencilField, u: &Field, j: usize, parity: usize, f: Option<&[f64]>, out: &mut [f64]) {
    let grid = operator.grid();
    let [before, bulk, after] = operator.partition();
    let run = Run::new(&bulk, parity);
    if run.count > 0 {
        let own = run.slots(grid.x, 0);
        let target = f.map_or(Target::Set, |f| Target::SubtractFrom(&f[own.clone()]));
        let mut sum = Sum::new(&mut out[own], target);
        for ((dx, dy), weight) in operator.along(run.first, j, run.count) {
            if let Some(row) = grid.y.neighbour(j, dy) {
                sum.add(weight, &u.row(row)[run.slots(grid.x, dx)]);
            }
        }
        sum.finish();
    }
    for edge in [before, after] {
        for i in Run::new(&edge, parity).points() {
            f.map_or(Target::Set, Target::SubtractFrom).store(
                out,
                grid.x.slot(i),
                apply_at(operator, u, i, j),
            );
        }
    }
}

fn apply_at(operator: &StencilField, u: &Field, i: usize, j: usize) -> f64 {
    let grid = operator.grid();
    let terms = operator.entries(i, j).filter_map(|(offset, weight)| {
        grid.neighbour(i, j, offset).map(|(column, row)| weight * u.get(column, row))
    });
    terms.fold(0.0, |sum, term| sum + term)
}
