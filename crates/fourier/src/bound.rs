//! A cheap proof that a block has no large eigenvalue. A search spends most of its time here.

use alloc::{vec, vec::Vec};

use crate::eigenvalues::Matrix;

/// The most squarings of a block. Ten cost less than a Schur decomposition, and settle every case but a near tie.
const MOST_SQUARINGS: usize = 10;

/// Whether ρ(M) ≤ `bound` follows from ρ(M)^k ≤ ‖M^k‖ for some k = 1, 2, 4, …
pub(crate) fn is_provably_within(matrix: &Matrix, bound: f64) -> bool {
    if bound <= 0.0 {
        return false;
    }
    let (size, squares) = (matrix.nrows(), |part: &[f64]| part.iter().map(|x| x * x).sum::<f64>());
    // The real and imaginary parts are kept apart, so that the loops vectorize. For a symmetric method the imaginary
    // part is only round-off, and is dropped.
    let (mut re, mut im): (Vec<f64>, Vec<f64>) =
        matrix.as_slice().iter().map(|value| (value.re / bound, value.im / bound)).unzip();
    if squares(&im) <= 1e-28 * squares(&re) {
        im.clear();
    }
    for _ in 0..MOST_SQUARINGS {
        if squares(&re) + squares(&im) <= 1.0 {
            return true;
        }
        // A trace this large needs an eigenvalue beyond the bound.
        let trace = |part: &[f64]| part.iter().step_by(size + 1).sum::<f64>();
        if squares(&[trace(&re), trace(&im)]) > (size * size) as f64 {
            return false;
        }
        let (mut next_re, mut next_im) = (vec![0.0; re.len()], vec![0.0; im.len()]);
        add_product(&mut next_re, 1.0, &re, &re, size);
        add_product(&mut next_re, -1.0, &im, &im, size);
        add_product(&mut next_im, 1.0, &re, &im, size);
        add_product(&mut next_im, 1.0, &im, &re, size);
        (re, im) = (next_re, next_im);
    }
    squares(&re) + squares(&im) <= 1.0
}

/// Adds sign · AB to C, for square matrices that are stored by columns. An empty slice stands for a zero matrix.
fn add_product(c: &mut [f64], sign: f64, a: &[f64], b: &[f64], size: usize) {
    for (sums, factors) in c.chunks_exact_mut(size).zip(b.chunks_exact(size)) {
        // Four columns of A at a time save loads and stores of the sums.
        let (fours, rest) = factors.as_chunks::<4>();
        for (columns, factors) in a.chunks_exact(4 * size).zip(fours) {
            let [p, q, r, s] = factors.map(|factor| sign * factor);
            let [w, x, y, z] = [0, 1, 2, 3].map(|k| &columns[k * size..][..size]);
            for (i, sum) in sums[..size].iter_mut().enumerate() {
                *sum += (w[i] * p + x[i] * q) + (y[i] * r + z[i] * s);
            }
        }
        for (column, factor) in a.chunks_exact(size).skip(4 * fours.len()).zip(rest) {
            sums.iter_mut().zip(column).for_each(|(sum, value)| *sum += sign * factor * value);
        }
    }
}
