//! LU factors of a sparse matrix, by Gaussian elimination one row at a time.
//!
//! The rows are taken in the order of nested dissection. Each row's pivot is its diagonal entry unless that is small,
//! as in a saddle-point problem. Then the pivot is the row's largest entry.

use alloc::{collections::BinaryHeap, vec, vec::Vec};
use core::cmp::Reverse;
use core::mem::{replace, take};

use crate::direct::banded::{Entry, SINGULAR};
use crate::direct::order::nested_dissection;
use crate::matrix::csr::Csr;

/// The most entries in the two factors, which then take 240 MB.
const MOST_ENTRIES: usize = 20_000_000;
/// The most multiplications that a factorization may take.
const MOST_WORK: f64 = 4e9;
/// The diagonal entry is the pivot if it is at least this share of the largest entry in its row.
const THRESHOLD: f64 = 0.01;
const NONE: usize = usize::MAX;

/// Why a matrix has no factors.
pub(super) enum Failure {
    Singular,
    TooLarge,
}

#[derive(Clone, Debug)]
pub(super) struct SparseFactors {
    /// The row, the column and the inverse of each step's pivot.
    pivots: Vec<(usize, usize, f64)>,
    /// L without its unit diagonal. Its rows and columns are steps.
    lower: Csr,
    /// U without its pivots. Its rows are steps, and its columns are those of the matrix.
    upper: Csr,
    forward: Vec<f64>,
}

impl SparseFactors {
    pub fn new(size: usize, entries: &[Entry]) -> Result<Self, Failure> {
        let a = Csr::from_entries(size, size, entries);
        let columns = a.transposed();
        let neighbours = |i: usize| a.row(i).chain(columns.row(i)).map(|entry| entry.0);
        let order = nested_dissection(size, neighbours);
        if !is_affordable(&order, neighbours) {
            return Err(Failure::TooLarge);
        }
        // Columns are compared at their own scales, which differ between the components of a system.
        let scales: Vec<f64> =
            (0..size).map(|j| columns.row(j).fold(0.0, |most, it| it.1.abs().max(most))).collect();
        Self::factor(&a, &order, &scales)
    }

    fn factor(a: &Csr, order: &[usize], scales: &[f64]) -> Result<Self, Failure> {
        let size = a.rows();
        let (mut lower, mut upper) = (Csr::growing(size, size), Csr::growing(size, size));
        let (mut pivots, mut work) = (Vec::<(usize, usize, f64)>::with_capacity(size), 0.0);
        // A row whose diagonal column has been taken by another row inherits that row's column as its diagonal.
        let [mut diagonal_of, mut row_of] = [(); 2].map(|()| Vec::from_iter(0..size));
        let (mut row, mut entries) = (WorkingRow::new(size), Vec::new());
        for &i in order {
            row.add(1.0, a.row(i));
            entries.clear();
            while let Some(Reverse(step)) = row.steps.pop() {
                let (_, column, inverse) = pivots[step];
                let multiplier = row.take(column) * inverse;
                entries.push((step, multiplier));
                row.add(-multiplier, upper.row(step));
                work += upper.row(step).len() as f64;
            }
            lower.append(&mut entries);

            entries.clear();
            while let Some(column) = row.free_columns.pop() {
                entries.push((column, row.take(column)));
            }
            let relative = |&(j, value): &(usize, f64)| value.abs() / scales[j];
            let largest = entries.iter().map(relative).fold(0.0, f64::max);
            let is_diagonal =
                |entry: &(usize, f64)| entry.0 == diagonal_of[i] && relative(entry) >= THRESHOLD * largest;
            let place = entries
                .iter()
                .position(is_diagonal)
                .or_else(|| entries.iter().position(|it| relative(it) == largest));
            let is_regular = a.row(i).all(|entry| largest > SINGULAR * relative(&entry));
            let (column, pivot) = entries.swap_remove(place.filter(|_| is_regular).ok_or(Failure::Singular)?);
            upper.append(&mut entries);

            let (heir, vacant) = (row_of[column], diagonal_of[i]);
            (diagonal_of[heir], row_of[vacant]) = (vacant, heir);
            row.step_of[column] = pivots.len();
            pivots.push((i, column, 1.0 / pivot));
            if lower.nonzeros() + upper.nonzeros() > MOST_ENTRIES || work > MOST_WORK {
                return Err(Failure::TooLarge);
            }
        }
        Ok(Self { pivots, lower: lower.trimmed(), upper: upper.trimmed(), forward: vec![0.0; size] })
    }

    /// Replaces the right-hand side by the solution.
    pub fn solve(&mut self, x: &mut [f64]) {
        for (step, &(row, ..)) in self.pivots.iter().enumerate() {
            self.forward[step] = x[row] - self.lower.dot(step, &self.forward);
        }
        for (step, &(_, column, inverse)) in self.pivots.iter().enumerate().rev() {
            x[column] = (self.forward[step] - self.upper.dot(step, x)) * inverse;
        }
    }
}

/// The row that is being eliminated, held at full width.
struct WorkingRow {
    values: Vec<f64>,
    is_used: Vec<bool>,
    /// The step in which each column has been the pivot's.
    step_of: Vec<usize>,
    /// The steps whose columns still have an entry in this row, earliest first.
    steps: BinaryHeap<Reverse<usize>>,
    /// The other columns that have an entry in this row.
    free_columns: Vec<usize>,
}

impl WorkingRow {
    fn new(size: usize) -> Self {
        let (values, is_used, step_of) = (vec![0.0; size], vec![false; size], vec![NONE; size]);
        Self { values, is_used, step_of, steps: BinaryHeap::new(), free_columns: Vec::new() }
    }

    /// Adds a multiple of a sparse row.
    fn add(&mut self, factor: f64, entries: impl Iterator<Item = (usize, f64)>) {
        for (j, value) in entries {
            self.values[j] += factor * value;
            if !replace(&mut self.is_used[j], true) {
                match self.step_of[j] {
                    NONE => self.free_columns.push(j),
                    step => self.steps.push(Reverse(step)),
                }
            }
        }
    }

    /// Removes an entry and returns it.
    fn take(&mut self, column: usize) -> f64 {
        self.is_used[column] = false;
        take(&mut self.values[column])
    }
}

/// Whether the factors stay within the limits if every pivot is on the diagonal. It counts their entries along the
/// elimination tree, which is far quicker than computing them.
fn is_affordable<I: Iterator<Item = usize>>(order: &[usize], neighbours: impl Fn(usize) -> I) -> bool {
    let [mut step_of, mut parents, mut last_row] = [(); 3].map(|()| vec![NONE; order.len()]);
    let (mut counts, mut entries, mut work) = (vec![0_u32; order.len()], 0, 0.0);
    for (step, &i) in order.iter().enumerate() {
        (step_of[i], last_row[step]) = (step, step);
        for mut column in neighbours(i).map(|j| step_of[j]).filter(|&column| column != NONE) {
            while replace(&mut last_row[column], step) != step {
                (entries, work) = (entries + 2, work + f64::from(2 * counts[column] + 1));
                counts[column] += 1;
                parents[column] = parents[column].min(step);
                column = parents[column];
            }
        }
        if entries > MOST_ENTRIES || work > MOST_WORK {
            return false;
        }
    }
    true
}
