//! Products of sparse matrices, row by row (Gustavson's algorithm).

use alloc::{vec, vec::Vec};

use crate::sparse::csr::Csr;

/// A sum of multiples of sparse rows, held at full width.
struct RowSum {
    values: Vec<f64>,
    is_used: Vec<bool>,
    /// The first `count` are the columns in use.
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
                // No branch: whether a column is new cannot be predicted.
                columns[count] = j as u32;
                count += usize::from(!core::mem::replace(&mut is_used[j], true));
            }
        }
        self.count = count;
    }

    /// Hands over the entries, and leaves zero.
    #[inline]
    fn drain(&mut self) -> impl Iterator<Item = (usize, f64)> {
        self.columns[..core::mem::take(&mut self.count)].iter().map(|&j| {
            self.is_used[j as usize] = false;
            (j as usize, core::mem::take(&mut self.values[j as usize]))
        })
    }

    fn append_to(&mut self, matrix: &mut Csr) {
        self.columns[..self.count].sort_unstable();
        self.drain().for_each(|(j, value)| matrix.push(j, value));
        matrix.end_row();
    }
}

impl Csr {
    /// The product AB.
    pub fn times(&self, b: &Self) -> Self {
        let (mut product, mut sum) =
            (Self::growing(b.width(), self.rows(), self.nonzeros()), RowSum::new(b.width()));
        for i in 0..self.rows() {
            sum.add(self.row(i), b);
            sum.append_to(&mut product);
        }
        product.trimmed()
    }

    /// The product RAP, without storing RA. `None` once it has more than `most` entries.
    pub(crate) fn triple_product([r, a, p]: [&Self; 3], most: usize) -> Option<Self> {
        let mut product = Self::growing(p.width(), r.rows(), a.nonzeros().min(most));
        let (mut ra, mut rap) = (RowSum::new(a.width()), RowSum::new(p.width()));
        for i in 0..r.rows() {
            ra.add(r.row(i), a);
            rap.add(ra.drain(), p);
            rap.append_to(&mut product);
            if product.nonzeros() > most {
                return None;
            }
        }
        Some(product.trimmed())
    }
}
