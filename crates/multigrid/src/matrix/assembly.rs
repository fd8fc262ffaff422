//! Building a sparse matrix, row by row.

use alloc::{vec, vec::Vec};

use crate::matrix::csr::{Csr, Row};
use crate::vector::by_column;

/// A new row is compared with this many before it. On a grid, the rows of P repeat at every second or third point.
const RECENT: usize = 4;
/// The most entries that are reserved on a guess, unless there are more already. A product that fills in is cut off.
const MOST_GUESSED: usize = 1 << 24;

impl Csr {
    /// Builds a matrix row by row. `fill(i, entries)` pushes the columns and values of row i in any order, and entries
    /// in the same column add up.
    pub fn from_rows(rows: usize, width: usize, mut fill: impl FnMut(usize, &mut Vec<(usize, f64)>)) -> Self {
        let (mut matrix, mut entries) = (Self::growing(rows, width), Vec::new());
        for row in 0..rows {
            entries.clear();
            fill(row, &mut entries);
            matrix.append(&mut entries);
        }
        matrix.trimmed()
    }

    /// Builds a matrix from triples of row, column and value, counted from 0 and in any order. Entries at the same
    /// place add up.
    ///
    /// # Panics
    ///
    /// It panics if an entry lies outside the matrix.
    pub fn from_entries(rows: usize, width: usize, entries: &[(usize, usize, f64)]) -> Self {
        Self::gathered([rows, width], entries.len(), |k| [entries[k]].into_iter())
    }

    /// The transpose Aᵀ.
    pub fn transposed(&self) -> Self {
        Self::gathered([self.width, self.rows()], self.rows(), |i| {
            self.row(i).map(move |(j, value)| (j, i, value))
        })
    }

    /// The matrix with these blocks along its diagonal.
    pub(crate) fn block_diagonal(mut blocks: Vec<Self>) -> Self {
        if blocks.len() == 1 {
            return blocks.swap_remove(0);
        }
        let mut matrix = Self::growing(blocks.iter().map(Self::rows).sum(), 0);
        for block in blocks {
            let (column, entry) = (matrix.width as u32, matrix.values.len() as u32);
            let moved =
                |row: &Row| Row { first: row.first + column, start: row.start + entry, end: row.end + entry };
            matrix.rows.extend(block.rows.iter().map(moved));
            matrix.offsets.extend(block.offsets);
            matrix.values.extend(block.values);
            (matrix.width, matrix.nonzeros) = (matrix.width + block.width, matrix.nonzeros + block.nonzeros);
        }
        matrix.trimmed()
    }

    /// Builds a matrix from the triples of row, column and value in `list(0)` to `list(lists - 1)`.
    fn gathered<List: Iterator<Item = (usize, usize, f64)>>(
        [rows, width]: [usize; 2],
        lists: usize,
        list: impl Fn(usize) -> List,
    ) -> Self {
        // This is a counting sort by row, in which `next[i]` moves from the start of row i to its end.
        let mut next = vec![0_u32; rows + 1];
        (0..lists).for_each(|k| list(k).for_each(|(row, ..)| next[row + 1] += 1));
        (0..rows).for_each(|row| next[row + 1] += next[row]);
        let (mut columns, mut values) = (vec![0; next[rows] as usize], vec![0.0; next[rows] as usize]);
        for k in 0..lists {
            for (row, column, value) in list(k) {
                (columns[next[row] as usize], values[next[row] as usize]) = (column as u32, value);
                next[row] += 1;
            }
        }
        let mut start = 0;
        Self::from_rows(rows, width, |i, row| {
            let span = core::mem::replace(&mut start, next[i] as usize)..next[i] as usize;
            row.extend(columns[span.clone()].iter().zip(&values[span]).map(|(&j, &a)| (j as usize, a)));
        })
    }

    /// An empty matrix with room for this many rows.
    pub(crate) fn growing(rows: usize, width: usize) -> Self {
        Self { width, nonzeros: 0, rows: Vec::with_capacity(rows), offsets: Vec::new(), values: Vec::new() }
    }

    /// Adds a row from its columns and values, in any order.
    pub(crate) fn append(&mut self, entries: &mut Vec<(usize, f64)>) {
        let row = self.repetition(entries).unwrap_or_else(|| self.store(entries));
        assert!(entries.last().is_none_or(|last| last.0 < self.width), "an entry lies outside the matrix");
        self.nonzeros += entries.len();
        self.rows.push(row);
    }

    /// Adds a copy of an earlier row, moved to the right.
    #[inline]
    pub(crate) fn repeat(&mut self, row: usize, shift: usize) {
        let row = self.rows[row];
        self.nonzeros += row.span().len();
        self.rows.push(Row { first: row.first + shift as u32, ..row });
    }

    /// Finds a recent row that has these entries, apart from a shift of the columns.
    #[inline(always)]
    fn repetition(&self, entries: &[(usize, f64)]) -> Option<Row> {
        let &(first, value) = entries.first()?;
        for &row in self.rows[self.rows.len().saturating_sub(RECENT)..].iter().rev() {
            let stored = || self.offsets[row.span()].iter().zip(&self.values[row.span()]);
            if self.values.get(row.start as usize) == Some(&value)
                && row.span().len() == entries.len()
                && stored().zip(entries).all(|((&k, &a), &entry)| (first + k as usize, a) == entry)
            {
                return Some(Row { first: first as u32, ..row });
            }
        }
        None
    }

    /// Puts a row in order, and stores its entries unless it then repeats another.
    fn store(&mut self, entries: &mut Vec<(usize, f64)>) -> Row {
        let mut least = 0;
        if entries.iter().any(|&(j, a)| j < core::mem::replace(&mut least, j + 1) || a == 0.0) {
            tidy(entries);
            if let Some(row) = self.repetition(entries) {
                return row;
            }
        }
        let (first, start) = (entries.first().map_or(0, |entry| entry.0), self.values.len());
        let (done, all) = (self.rows.len(), self.rows.capacity());
        if self.values.capacity() < start + entries.len() && done > all / 8 {
            // Doubling the storage would waste up to half of it, so the rows so far predict what the rest will need.
            let guess = (start / done + 1).saturating_mul(all - done).min(start.max(MOST_GUESSED));
            let more = entries.len() + guess + start / 16;
            self.offsets.reserve_exact(more);
            self.values.reserve_exact(more);
        }
        self.offsets.extend(entries.iter().map(|entry| (entry.0 - first) as u32));
        self.values.extend(entries.iter().map(|entry| entry.1));
        Row { first: first as u32, start: start as u32, end: self.values.len() as u32 }
    }

    /// Frees the storage that was reserved and not needed.
    pub(crate) fn trimmed(mut self) -> Self {
        self.offsets.shrink_to_fit();
        self.values.shrink_to_fit();
        self
    }
}

/// Sorts a row, adds up the entries in one column, and drops zeros.
pub(crate) fn tidy(entries: &mut Vec<(usize, f64)>) {
    by_column(entries);
    entries.dedup_by(|next, kept| {
        kept.1 += if next.0 == kept.0 { next.1 } else { 0.0 };
        next.0 == kept.0
    });
    entries.retain(|entry| entry.1 != 0.0);
}
