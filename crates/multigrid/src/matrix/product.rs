//! Products of sparse matrices, row by row (Gustavson's algorithm).

use alloc::{vec, vec::Vec};

use crate::matrix::csr::Csr;

/// A sum of multiples of sparse rows, held at full width.
struct RowSum {
    values: Vec<f64>,
    is_used: Vec<bool>,
    /// The first `count` entries of this list are the columns in use.
    columns: Vec<u32>,
    count: usize,
}

impl RowSum {
    fn new(width: usize) -> Self {
        Self { values: vec![0.0; width], is_used: vec![false; width], columns: vec![0; width + 1], count: 0 }
    }

    /// Adds a row vector times a matrix.
    #[inline]
    fn add(&mut self, row: impl Iterator<Item = (usize, f64)>, matrix: &Csr) {
        let (values, columns, mut count) = (&mut self.values[..], &mut self.columns[..], self.count);
        let is_used = &mut self.is_used[..values.len()];
        for (k, factor) in row {
            for (j, value) in matrix.row(k) {
                values[j] += factor * value;
                // This avoids a branch, because the processor cannot predict whether a column is new.
                columns[count] = j as u32;
                count += usize::from(!core::mem::replace(&mut is_used[j], true));
            }
        }
        self.count = count;
    }

    /// Yields the entries, and resets the sum to zero.
    #[inline]
    fn drain(&mut self) -> impl Iterator<Item = (usize, f64)> {
        self.columns[..core::mem::take(&mut self.count)].iter().map(|&j| {
            self.is_used[j as usize] = false;
            (j as usize, core::mem::take(&mut self.values[j as usize]))
        })
    }

    /// Moves the entries into a list by increasing column, and resets the sum to zero.
    fn drain_into(&mut self, entries: &mut Vec<(usize, f64)>) {
        self.columns[..self.count].sort_unstable();
        entries.clear();
        entries.extend(self.drain());
    }
}

impl Csr {
    /// The product AB.
    pub fn times(&self, b: &Self) -> Self {
        let mut sum = RowSum::new(b.width());
        Self::from_rows(self.rows(), b.width(), |i, entries| {
            sum.add(self.row(i), b);
            sum.drain_into(entries);
        })
    }

    /// The product RAP, which is computed without storing RA. It is `None` if it has more than `most` entries.
    pub(crate) fn triple_product([r, a, p]: [&Self; 3], most: usize) -> Option<Self> {
        let (mut product, mut entries) = (Self::growing(r.rows(), p.width()), Vec::new());
        let (mut ra, mut rap) = (RowSum::new(a.width()), RowSum::new(p.width()));
        // The model is the last row that was multiplied out, and `middle` holds the columns of RA in that row.
        let (mut model, mut middle) = (0, Vec::new());
        for i in 0..r.rows() {
            if let Some(shift) = shift_of_product([r, a, p], [model, i], &middle) {
                product.repeat(model, shift);
            } else {
                ra.add(r.row(i), a);
                middle.clear();
                middle.extend_from_slice(&ra.columns[..ra.count]);
                rap.add(ra.drain(), p);
                rap.drain_into(&mut entries);
                product.append(&mut entries);
                model = i;
            }
            if product.nonzeros() > most {
                return None;
            }
        }
        Some(product.trimmed())
    }
}

/// How far row i of RAP lies to the right of the model row, if it is a shifted copy. That is so when all the rows of R,
/// A and P that make it are equally shifted copies of those that made the model.
#[inline]
fn shift_of_product([r, a, p]: [&Csr; 3], [model, i]: [usize; 2], middle: &[u32]) -> Option<usize> {
    let (fine, first) = (r.shift(model, i)?, *middle.first()? as usize);
    let coarse = p.shift(first, first + fine)?;
    (r.row(model).all(|(k, _)| a.shift(k, k + fine) == Some(fine))
        && middle.iter().map(|&j| j as usize).all(|j| p.shift(j, j + fine) == Some(coarse)))
    .then_some(coarse)
}
