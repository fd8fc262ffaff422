//! Stencils assembled into matrices over the unknowns, numbered with x running fastest.

use multigrid::{Hierarchy, Map};
use serde::Serialize;

use super::weight::Weight;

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
    pub(super) fn new(levels: &dyn Hierarchy, level: usize, scale: f64) -> Self {
        let is_small = |level: &usize| levels.space(*level).unknown_count() <= LARGEST_SHOWN;
        let gather = |map| {
            level
                .checked_sub(1)
                .filter(is_small)
                .map(|finer| Matrix::assemble(levels, [level, finer], map, 1.0))
        };
        Self {
            operator: is_small(&level).then(|| Matrix::assemble(levels, [level; 2], Map::Operator, scale)),
            restriction: gather(Map::Restriction),
            prolongation: gather(Map::Prolongation).map(Matrix::transposed),
        }
    }
}

impl Matrix {
    /// One row for each unknown of the level `own`, and one column for each unknown of `source`.
    fn assemble(levels: &dyn Hierarchy, [own, source]: [usize; 2], map: Map, scale: f64) -> Self {
        let (columns, mut entries): (Vec<usize>, _) = (levels.space(source).unknowns().collect(), Vec::new());
        for (row, slot) in levels.space(own).unknowns().enumerate() {
            let weights = levels.entries(source, map, slot);
            let magnitude: f64 = weights.iter().map(|entry| scale * entry.1.abs()).sum();
            // On a small periodic grid, several weights lead to the same point.
            let sum = |slot: usize| {
                weights.iter().filter(|entry| entry.0 == slot).map(|entry| scale * entry.1).sum()
            };
            let all = columns
                .iter()
                .enumerate()
                .map(|(column, &slot)| (row, column, Weight::new(sum(slot), magnitude)));
            entries.extend(all.filter(|(_, _, weight)| weight.value != 0.0));
        }
        Self { rows: levels.space(own).unknown_count(), columns: columns.len(), entries }
    }

    fn transposed(self) -> Self {
        let mut entries: Vec<_> =
            self.entries.into_iter().map(|(row, column, weight)| (column, row, weight)).collect();
        entries.sort_by_cached_key(|&(row, column, _)| (row, column));
        Self { rows: self.columns, columns: self.rows, entries }
    }
}
