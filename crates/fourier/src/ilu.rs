//! ILU(0) far from the sides, where each row of L and U is a shifted copy of the row before it.

use alloc::vec::Vec;
use core::array::from_fn;

use multigrid::{Shift, Weights};

/// The most rows that are eliminated. That is enough for an anisotropy of 10⁻⁶, and beyond that the rows change by less
/// than [`SETTLED`] in each step.
const MOST_ELIMINATIONS: usize = 20_000;

/// Rows that still change by more than this, relative to the operator, have no limit.
const SETTLED: f64 = 1e-7;

/// The limit of the product LU, which is the operator plus the fill that the elimination drops. Its centre is NaN if
/// there is no limit.
pub(crate) fn incomplete_product(operator: &Weights) -> Weights {
    let (shifts, weights): (Vec<Shift>, Vec<f64>) = operator.entries().unzip();
    let place = |shift: Shift| shifts.iter().position(|&other| other == shift);
    let undefined = || [([0; 3], f64::NAN)].into_iter().collect();
    let Some(centre) = place([0; 3]) else { return undefined() };

    // Eliminating entry k of a row subtracts a multiple of entry j of an earlier one, at the sum of their shifts.
    let target = |k: usize, j: usize| from_fn(|axis| shifts[k][axis] + shifts[j][axis]);
    let upper = centre + 1..shifts.len();
    let kept: Vec<Vec<_>> = (0..centre)
        .map(|k| upper.clone().filter_map(|j| Some((j, place(target(k, j))?))).collect())
        .collect();

    let (mut earlier, mut row, mut change) = (weights.clone(), weights.clone(), 0.0);
    for _ in 0..MOST_ELIMINATIONS {
        row.copy_from_slice(&weights);
        for (k, kept) in kept.iter().enumerate() {
            row[k] /= earlier[centre];
            kept.iter().for_each(|&(j, at)| row[at] -= row[k] * earlier[j]);
        }
        change = (centre..row.len()).map(|j| (row[j] - earlier[j]).abs()).sum::<f64>() / operator.magnitude();
        earlier.copy_from_slice(&row);
        if change <= f64::EPSILON || change.is_nan() {
            break;
        }
    }
    let products = (0..centre).flat_map(|k| upper.clone().map(move |j| (k, j)));
    let fill =
        products.map(|(k, j)| (target(k, j), row[k] * row[j])).filter(|&(at, _)| operator.get(at) == 0.0);
    if change <= SETTLED { operator.entries().chain(fill).collect() } else { undefined() }
}
