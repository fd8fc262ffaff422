//! A direct solver that shares no code with the lab's, to which runs are held.

use experiment::Run;
use multigrid::Map;

/// The most unknowns that it takes.
const MOST: usize = 2000;

/// The largest difference between a run's iterate and the solution of its equations, relative to the largest value of
/// that solution. A nonlinear problem takes one step of Newton's method instead. It is `None` for a large problem.
pub fn true_error(run: &Run) -> Option<f64> {
    let (levels, space, u) = (run.solver().hierarchy(), run.solver().space(), run.solver().values());
    let slots: Vec<usize> = space.unknowns().collect();
    let size = Some(slots.len()).filter(|&size| size <= MOST)?;
    let mut numbers = vec![None; space.slots()];
    slots.iter().enumerate().for_each(|(number, &slot)| numbers[slot] = Some(number));
    let mut residual = space.zeros();
    levels.residual_into(0, &mut residual);
    let is_linear = !matches!(run.plan().problem, experiment::Problem::Nonlinear { .. });

    // Each row of the error equation Ae = r is scaled to a largest entry of one, and has r in its last column.
    let row = |&slot: &usize| {
        let (entries, mut row) = (levels.entries(0, Map::Operator, slot), vec![0.0; size + 1]);
        for &(other, weight) in &entries {
            numbers[other].into_iter().for_each(|column| row[column] += weight);
        }
        let scale = row.iter().fold(f64::MIN_POSITIVE, |largest, entry| entry.abs().max(largest));
        let products = entries.iter().map(|&(other, weight)| (-weight, u[other]));
        row[size] = if is_linear { exact_sum(levels.f(0)[slot], products) } else { residual[slot] };
        row.iter().map(|entry| entry / scale).collect()
    };
    let mut error = space.zeros();
    slots
        .iter()
        .zip(eliminate(slots.iter().map(row).collect()))
        .for_each(|(&slot, value)| error[slot] = value);
    let mut solution: Vec<f64> = u.iter().zip(&error).map(|(u, error)| u + error).collect();
    let largest = |values: &mut [f64]| {
        levels.remove_constants(values);
        slots.iter().map(|&slot| values[slot].abs()).fold(0.0, f64::max)
    };
    Some(largest(&mut error) / largest(&mut solution).max(f64::MIN_POSITIVE))
}

/// `start` plus a sum of products, in twice the working precision.
fn exact_sum(start: f64, products: impl Iterator<Item = (f64, f64)>) -> f64 {
    let (sum, lost) = products.fold((start, 0.0), |(sum, lost), (a, b)| {
        let (product, next) = (a * b, sum + a * b);
        let part = next - sum;
        (next, lost + libm::fma(a, b, -product) + (sum - (next - part)) + (product - part))
    });
    sum + lost
}

/// Gaussian elimination with row exchanges. An unknown without a pivot is free, and is set to zero.
fn eliminate(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    let (size, mut pivots) = (rows.len(), Vec::new());
    for column in 0..size {
        let best = (0..rows.len()).max_by(|&a, &b| rows[a][column].abs().total_cmp(&rows[b][column].abs()));
        let Some(best) = best.filter(|&best| rows[best][column].abs() > 1e-13) else { continue };
        let pivot = rows.swap_remove(best);
        let used: Vec<usize> = (column..=size).filter(|&other| pivot[other] != 0.0).collect();
        for row in rows.iter_mut().filter(|row| row[column] != 0.0) {
            let multiplier = row[column] / pivot[column];
            used.iter().for_each(|&other| row[other] -= multiplier * pivot[other]);
        }
        pivots.push((column, pivot));
    }
    let mut solution = vec![0.0; size];
    for (column, row) in pivots.into_iter().rev() {
        let known: f64 = (column + 1..size).map(|other| row[other] * solution[other]).sum();
        solution[column] = (row[size] - known) / row[column];
    }
    solution
}
