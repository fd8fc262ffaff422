//! LU factors of a band matrix.

use alloc::{vec, vec::Vec};

use crate::vector::{add_scaled, dot};

/// The row, the column and the value of an entry. Entries at the same place add up.
pub(crate) type Entry = (usize, usize, f64);

/// Row exchanges would widen the band, so the elimination goes without them as long as no multiplier exceeds this.
const LARGEST_MULTIPLIER: f64 = 10.0;
/// A pivot that is this small compared with the entries of its row is taken to be a rounded zero.
pub(super) const SINGULAR: f64 = 1e-13;

#[derive(Clone, Debug)]
pub(crate) struct Banded {
    lower: usize,
    upper: usize,
    /// Row k holds the `lower` multipliers of step k, the inverse pivot, and U's row divided by the pivot.
    rows: Vec<f64>,
    /// The row exchanged with row k before step k. It is empty if there were no exchanges.
    exchanges: Vec<usize>,
}

enum Failure {
    Singular,
    NeedsExchanges,
}

impl Banded {
    /// How far the entries lie below and above the diagonal.
    pub fn bandwidths(entries: &[Entry]) -> (usize, usize) {
        entries.iter().fold((0, 0), |(lower, upper), &(row, column, _)| {
            (row.saturating_sub(column).max(lower), column.saturating_sub(row).max(upper))
        })
    }

    /// Factors a matrix, or returns `None` if it is singular.
    pub fn new(size: usize, entries: &[Entry]) -> Option<Self> {
        match Self::factor(size, entries, false) {
            Err(Failure::NeedsExchanges) => Self::factor(size, entries, true).ok(),
            result => result.ok(),
        }
    }

    fn factor(size: usize, entries: &[Entry], exchange: bool) -> Result<Self, Failure> {
        let (lower, upper) = Self::bandwidths(entries);
        let upper = if exchange { lower + upper } else { upper };
        let width = lower + 1 + upper;
        let at = |row: usize, column: usize| row * width + lower + column - row;
        let (mut rows, mut scales) = (vec![0.0; size * width], vec![0.0_f64; size]);
        for &(row, column, value) in entries {
            rows[at(row, column)] += value;
            scales[row] = scales[row].max(value.abs());
        }
        let mut exchanges = Vec::new();
        for k in 0..size {
            let (below, right) = (lower.min(size - 1 - k), upper.min(size - 1 - k));
            // Rows are compared at their own scales, which differ where a coefficient jumps.
            let relative = |row: usize| (rows[at(row, k)] / scales[row]).abs();
            let best =
                (k..=k + below).fold(k, |best, row| if relative(row) > relative(best) { row } else { best });
            if relative(best).is_nan() || relative(best) <= SINGULAR {
                return Err(Failure::Singular);
            }
            if exchange {
                (k..=k + right).for_each(|column| rows.swap(at(k, column), at(best, column)));
                scales.swap(k, best);
                exchanges.push(best);
            } else if relative(best) > LARGEST_MULTIPLIER * relative(k) {
                return Err(Failure::NeedsExchanges);
            }
            let (own, rest) = rows[k * width..].split_at_mut(width);
            let (multipliers, own) = own.split_at_mut(lower);
            let inverse = 1.0 / own[0];
            for (step, row) in rest.chunks_exact_mut(width).take(below).enumerate() {
                let row = &mut row[lower - 1 - step..];
                multipliers[step] = row[0] * inverse;
                if row[0] != 0.0 {
                    add_scaled(&mut row[1..=right], -multipliers[step], &own[1..]);
                }
            }
            own[0] = inverse;
            own[1..].iter_mut().for_each(|entry| *entry *= inverse);
        }
        Ok(Self { lower, upper, rows, exchanges })
    }

    /// Replaces the right-hand side by the solution.
    pub fn solve(&self, x: &mut [f64]) {
        if (self.lower, self.upper) == (1, 1) && self.exchanges.is_empty() {
            return solve_tridiagonal(self.rows.as_chunks().0, x);
        }
        let rows = || self.rows.chunks_exact(self.lower + 1 + self.upper).enumerate();
        for (k, row) in rows() {
            x.swap(k, self.exchanges.get(k).copied().unwrap_or(k));
            let (value, end) = (x[k], x.len().min(k + 1 + self.lower));
            add_scaled(&mut x[k + 1..end], -value, row);
        }
        for (k, row) in rows().rev() {
            let end = x.len().min(k + 1 + self.upper);
            x[k] = x[k] * row[self.lower] - dot(&x[k + 1..end], &row[self.lower + 1..]);
        }
    }
}

/// Solves by the Thomas algorithm. Each step must wait for the one before it, so the recurrences take two steps at
/// once.
fn solve_tridiagonal(rows: &[[f64; 3]], x: &mut [f64]) {
    let ((pairs, last_row), (x, last)) = (rows.as_chunks::<2>(), x.as_chunks_mut::<2>());
    let mut carried = 0.0;
    for (x, &[[multiplier_0, inverse_0, _], [multiplier_1, inverse_1, _]]) in x.iter_mut().zip(pairs) {
        let (first, second) = (x[0] - carried, x[1] - multiplier_0 * x[0]);
        *x = [first * inverse_0, (second + multiplier_0 * carried) * inverse_1];
        carried = multiplier_1 * second + multiplier_1 * multiplier_0 * carried;
    }
    let mut next = 0.0;
    if let ([x], [[_, inverse, _]]) = (last, last_row) {
        *x = (*x - carried) * inverse;
        next = *x;
    }
    for (x, &[[.., upper_0], [.., upper_1]]) in x.iter_mut().zip(pairs).rev() {
        *x = [(x[0] - upper_0 * x[1]) + upper_0 * upper_1 * next, x[1] - upper_1 * next];
        next = x[0];
    }
}
