//! Sparse matrices in compressed rows.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::vector::by_column;

/// A sparse matrix. Each row lists its nonzero entries by increasing column.
///
/// ```
/// use multigrid::Csr;
///
/// let a = Csr::from_entries(2, 2, &[(0, 0, 2.0), (1, 0, -1.0), (1, 1, 2.0)]);
/// assert_eq!(a.dot(1, &[1.0, 3.0]), 5.0);
/// assert_eq!(a.times(&a.transposed()).row(0).collect::<Vec<_>>(), [(0, 4.0), (1, -2.0)]);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Csr {
    width: usize,
    /// Row i has the entries `starts[i]..starts[i + 1]`.
    starts: Vec<u32>,
    columns: Vec<u32>,
    values: Vec<f64>,
}

impl Csr {
    /// `fill(i, entries)` pushes the columns and values of row i, in any order. Those in one column add up.
    pub fn from_rows(rows: usize, width: usize, mut fill: impl FnMut(usize, &mut Vec<(usize, f64)>)) -> Self {
        let mut matrix = Self::growing(width, rows, 0);
        let mut entries = Vec::new();
        for row in 0..rows {
            entries.clear();
            fill(row, &mut entries);
            if matrix.values.capacity() < matrix.nonzeros() + entries.len() && row > rows / 8 {
                // Doubling would waste up to half. The rows so far tell what the rest will need.
                let more =
                    entries.len() + (matrix.nonzeros() / row + 1) * (rows - row) + matrix.nonzeros() / 16;
                matrix.columns.reserve_exact(more);
                matrix.values.reserve_exact(more);
            }
            matrix.push_row(&mut entries);
        }
        matrix.trimmed()
    }

    /// A matrix with no rows yet, and room for so many rows and entries.
    pub(crate) fn growing(width: usize, rows: usize, entries: usize) -> Self {
        let mut starts = Vec::with_capacity(rows + 1);
        starts.push(0);
        Self { width, starts, columns: Vec::with_capacity(entries), values: Vec::with_capacity(entries) }
    }

    /// Adds an entry to the unfinished row, to the right of the others.
    #[inline]
    pub(crate) fn push(&mut self, column: usize, value: f64) {
        if value != 0.0 {
            self.columns.push(column as u32);
            self.values.push(value);
        }
    }

    #[inline]
    pub(crate) fn end_row(&mut self) {
        self.starts.push(self.values.len() as u32);
    }

    /// Gives back the room that was not needed.
    pub(crate) fn trimmed(mut self) -> Self {
        self.columns.shrink_to_fit();
        self.values.shrink_to_fit();
        self
    }

    fn push_row(&mut self, entries: &mut [(usize, f64)]) {
        by_column(entries);
        for same in entries.chunk_by(|a, b| a.0 == b.0) {
            let value: f64 = same.iter().map(|entry| entry.1).sum();
            assert!(same[0].0 < self.width, "column {} lies outside a matrix of {}", same[0].0, self.width);
            self.push(same[0].0, value);
        }
        self.end_row();
    }

    /// From rows, columns and values, counted from 0, in any order. Those at one place add up.
    ///
    /// # Panics
    ///
    /// If an entry lies outside the matrix.
    pub fn from_entries(rows: usize, width: usize, entries: &[(usize, usize, f64)]) -> Self {
        let unsorted = Self::scattered(rows, width, entries.iter().copied());
        Self::from_rows(rows, width, |i, row| row.extend(unsorted.row(i)))
    }

    /// Sorts entries by row, and keeps their order within each.
    fn scattered(
        rows: usize,
        width: usize,
        entries: impl Iterator<Item = (usize, usize, f64)> + Clone,
    ) -> Self {
        let mut starts = vec![0; rows + 1];
        entries.clone().for_each(|(row, ..)| starts[row + 1] += 1);
        (0..rows).for_each(|row| starts[row + 1] += starts[row]);
        let (mut next, count) = (starts.clone(), starts[rows] as usize);
        let (mut columns, mut values) = (vec![0; count], vec![0.0; count]);
        entries.for_each(|(row, column, value)| {
            (columns[next[row] as usize], values[next[row] as usize]) = (column as u32, value);
            next[row] += 1;
        });
        Self { width, starts, columns, values }
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of nonzero entries.
    pub fn nonzeros(&self) -> usize {
        self.values.len()
    }

    #[inline]
    fn span(&self, row: usize) -> Range<usize> {
        self.starts[row] as usize..self.starts[row + 1] as usize
    }

    /// The columns and values of a row.
    #[inline]
    pub fn row(
        &self,
        row: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, f64)> + ExactSizeIterator + Clone + '_ {
        let span = self.span(row);
        self.columns[span.clone()]
            .iter()
            .zip(&self.values[span])
            .map(|(&column, &value)| (column as usize, value))
    }

    /// The rows and values of a column. It searches every row.
    pub fn column(&self, column: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        (0..self.rows()).map(move |row| (row, self.get(row, column))).filter(|entry| entry.1 != 0.0)
    }

    /// Every nonzero entry's row, column and value.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, f64)> + Clone + '_ {
        (0..self.rows()).flat_map(|row| self.row(row).map(move |(column, value)| (row, column, value)))
    }

    /// One entry.
    pub fn get(&self, row: usize, column: usize) -> f64 {
        let span = self.span(row);
        self.columns[span.clone()]
            .binary_search(&(column as u32))
            .map_or(0.0, |at| self.values[span.start + at])
    }

    /// The entries aᵢᵢ.
    pub fn diagonal(&self) -> Vec<f64> {
        (0..self.rows()).map(|i| self.row(i).find(|&(j, _)| j == i).map_or(0.0, |(_, value)| value)).collect()
    }

    /// Σⱼ aᵢⱼ vⱼ for one row i.
    #[inline(always)]
    pub fn dot(&self, i: usize, v: &[f64]) -> f64 {
        let span = self.span(i);
        let (columns, values) = (&self.columns[span.clone()], &self.values[span]);
        // The usual lengths are known to the compiler, which then needs no loop.
        match columns.len() {
            1 => products(&columns[..1], values, v),
            2 => products(&columns[..2], values, v),
            4 => products(&columns[..4], values, v),
            5 => products(&columns[..5], values, v),
            7 => products(&columns[..7], values, v),
            9 => products(&columns[..9], values, v),
            count => products(&columns[..count], values, v),
        }
    }

    /// out ← Av.
    pub fn apply(&self, v: &[f64], out: &mut [f64]) {
        for (i, out) in out.iter_mut().enumerate() {
            *out = self.dot(i, v);
        }
    }

    /// r ← f − Au. An empty row is no equation, and gets zero.
    pub fn residual(&self, u: &[f64], f: &[f64], r: &mut [f64]) {
        for (i, r) in r.iter_mut().enumerate() {
            *r = if self.span(i).is_empty() { 0.0 } else { f[i] - self.dot(i, u) };
        }
    }

    /// Aᵀ.
    pub fn transposed(&self) -> Self {
        Self::scattered(
            self.width,
            self.rows(),
            self.entries().map(|(row, column, value)| (column, row, value)),
        )
    }

    /// Every entry times `factor`.
    pub fn scaled(mut self, factor: f64) -> Self {
        self.values.iter_mut().for_each(|value| *value *= factor);
        self
    }

    /// Column j times `factors[j]`.
    pub(crate) fn with_columns_scaled(mut self, factors: &[f64]) -> Self {
        self.values.iter_mut().zip(&self.columns).for_each(|(value, &j)| *value *= factors[j as usize]);
        self
    }

    /// Whether every entry is finite.
    pub fn is_finite(&self) -> bool {
        self.values.iter().all(|value| value.is_finite())
    }
}

#[inline(always)]
fn products(columns: &[u32], values: &[f64], v: &[f64]) -> f64 {
    let mut sum = 0.0;
    for (&j, a) in columns.iter().zip(&values[..columns.len()]) {
        sum += a * v[j as usize];
    }
    sum
}
