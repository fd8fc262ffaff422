//! Stencils assembled into matrices over the unknowns, numbered with x running fastest.

use multigrid::{Grid, Level, StencilField};
use serde::Serialize;

use super::weight::Weight;
use crate::show::matrix_market::matrix_row;

/// A larger matrix cannot be read. This admits 8 cells a side in 2D, with any boundaries.
const LARGEST_SHOWN: usize = 81;

/// A sparse matrix.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Matrix {
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub columns: usize,
    /// The row, column and value of each nonzero entry, counted from 0, row by row.
    pub entries: Vec<(usize, usize, Weight)>,
}

/// The matrices of one level. Each is left out if it is too large to read.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Matrices {
    /// A, scaled as the stencils are.
    pub operator: Option<Matrix>,
    /// R, from the next finer grid to this one.
    pub restriction: Option<Matrix>,
    /// P, from this grid to the next finer one.
    pub prolongation: Option<Matrix>,
}

impl Matrices {
    pub(super) fn new(level: &Level, finer: Option<&Level>, scale: f64) -> Self {
        let is_small = |level: &&Level| level.grid().unknown_count() <= LARGEST_SHOWN;
        let finer = finer.filter(is_small);
        let gather = |transfer: fn(&Level) -> Option<&StencilField>| {
            finer.and_then(|finer| Some(Matrix::assemble(transfer(finer)?, finer.grid(), 1.0)))
        };
        Self {
            operator: is_small(&level).then(|| Matrix::assemble(level.operator(), level.grid(), scale)),
            restriction: gather(Level::restriction),
            prolongation: gather(Level::prolongation).map(Matrix::transposed),
        }
    }
}

impl Matrix {
    /// One row for each unknown of the stencils' grid, and one column for each unknown of `source`.
    fn assemble(stencils: &StencilField, source: Grid, scale: f64) -> Self {
        let grid = stencils.grid();
        let stride = source.n() / grid.n();
        let mut entries = Vec::new();
        for (row, (i, j)) in grid.unknowns().enumerate() {
            let stencil = stencils.at(i, j).scaled(scale);
            let sums = matrix_row(&stencil, source, stride * i, stride * j);
            let weights =
                sums.into_iter().map(|(column, sum)| (row, column, Weight::new(sum, stencil.magnitude())));
            entries.extend(weights.filter(|(_, _, weight)| weight.value != 0.0));
        }
        Self { rows: grid.unknown_count(), columns: source.unknown_count(), entries }
    }

    fn transposed(self) -> Self {
        let mut entries: Vec<_> =
            self.entries.into_iter().map(|(row, column, weight)| (column, row, weight)).collect();
        entries.sort_by_key(|&(row, column, _)| (row, column));
        Self { rows: self.columns, columns: self.rows, entries }
    }
}
