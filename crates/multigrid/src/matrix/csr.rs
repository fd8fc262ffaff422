//! Sparse matrices in compressed rows.

use alloc::vec::Vec;
use core::ops::Range;

/// A sparse matrix. Each row lists its nonzero entries by increasing column.
///
/// A row that repeats one just before it, but for a shift, shares its entries. So constant coefficients on a grid
/// cost 12 bytes a row on every level, and a sweep does not wait for memory.
///
/// ```
/// use multigrid::Csr;
///
/// let a = Csr::from_entries(2, 2, &[(0, 0, 2.0), (1, 0, -1.0), (1, 1, 2.0)]);
/// assert_eq!(a.dot(1, &[1.0, 3.0]), 5.0);
/// assert_eq!(a.times(&a.transposed()).row(0).collect::<Vec<_>>(), [(0, 4.0), (1, -2.0)]);
/// ```
#[derive(Clone, Debug)]
pub struct Csr {
    pub(super) width: usize,
    pub(super) nonzeros: usize,
    pub(super) rows: Vec<Row>,
    /// Each stored entry's column, counted from the first of its row.
    pub(super) offsets: Vec<u32>,
    pub(super) values: Vec<f64>,
}

/// A row's first column, and where its entries are stored.
#[derive(Clone, Copy, Debug)]
pub(super) struct Row {
    pub first: u32,
    pub start: u32,
    pub end: u32,
}

impl Row {
    #[inline]
    pub fn span(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl PartialEq for Csr {
    fn eq(&self, other: &Self) -> bool {
        (self.rows(), self.width) == (other.rows(), other.width) && self.entries().eq(other.entries())
    }
}

impl Csr {
    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of nonzero entries.
    pub fn nonzeros(&self) -> usize {
        self.nonzeros
    }

    /// The columns and values of a row.
    #[inline]
    pub fn row(
        &self,
        row: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, f64)> + ExactSizeIterator + Clone + '_ {
        let row = self.rows[row];
        let stored = self.offsets[row.span()].iter().zip(&self.values[row.span()]);
        stored.map(move |(&offset, &value)| ((row.first + offset) as usize, value))
    }

    /// The rows and values of a column. Finding them takes a search in every row.
    pub fn column(&self, column: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        (0..self.rows()).map(move |row| (row, self.get(row, column))).filter(|entry| entry.1 != 0.0)
    }

    /// Every nonzero entry's row, column and value.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, f64)> + Clone + '_ {
        (0..self.rows()).flat_map(|row| self.row(row).map(move |(column, value)| (row, column, value)))
    }

    /// The entry in a row and a column, which is zero if none is stored.
    pub fn get(&self, row: usize, column: usize) -> f64 {
        let row = self.rows[row];
        self.offsets[row.span()]
            .binary_search(&(column as u32).wrapping_sub(row.first))
            .map_or(0.0, |at| self.values[row.start as usize + at])
    }

    /// Whether most of the entries are shared, in rows that are long enough for `runs.rs`.
    pub(crate) fn has_runs(&self) -> bool {
        self.values.len() < self.nonzeros / 2 && self.nonzeros > 4 * self.rows()
    }

    /// How far to the right row `to` lies of row `from`, if it shares its entries.
    #[inline]
    pub(crate) fn shift(&self, from: usize, to: usize) -> Option<usize> {
        let (from, to) = (self.rows[from], self.rows.get(to)?);
        (from.span() == to.span()).then_some(to.first.checked_sub(from.first)? as usize)
    }

    /// The diagonal entries aᵢᵢ.
    pub fn diagonal(&self) -> Vec<f64> {
        (0..self.rows()).map(|i| self.row(i).find(|&(j, _)| j == i).map_or(0.0, |(_, value)| value)).collect()
    }

    /// The product Σⱼ aᵢⱼ vⱼ of row i and a vector.
    #[inline(always)]
    pub fn dot(&self, i: usize, v: &[f64]) -> f64 {
        let row = self.rows[i];
        let (columns, values, v) =
            (&self.offsets[row.span()], &self.values[row.span()], &v[row.first as usize..]);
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

    /// Multiplies every entry by `factor`.
    pub fn scaled(mut self, factor: f64) -> Self {
        self.values.iter_mut().for_each(|value| *value *= factor);
        self
    }

    /// Multiplies each column j by `factors[j]`.
    pub(crate) fn with_columns_scaled(&self, factors: &[f64]) -> Self {
        Self::from_rows(self.rows(), self.width, |i, row| {
            row.extend(self.row(i).map(|(j, a)| (j, a * factors[j])))
        })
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
