//! Eigenvalues of small dense blocks.

use alloc::{vec, vec::Vec};

use nalgebra::{DMatrix, Schur};
use num_complex::Complex64;

pub(crate) type Matrix = DMatrix<Complex64>;

/// The number of QR steps that are allowed for each eigenvalue, as in LAPACK.
const STEPS_PER_EIGENVALUE: usize = 30;

pub(crate) fn modulus(value: Complex64) -> f64 {
    libm::hypot(value.re, value.im)
}

/// All eigenvalues, from a full Schur decomposition. The result is `None` if an entry is not finite, or if the QR
/// iteration stalls at every attempt.
pub(crate) fn eigenvalues(matrix: &Matrix) -> Option<Vec<Complex64>> {
    let (size, scale) = (matrix.nrows(), libm::sqrt(matrix.norm_squared()));
    if !scale.is_finite() {
        return None;
    }
    if scale == 0.0 {
        return Some(vec![Complex64::ZERO; size]);
    }
    // nalgebra deflates relative to the diagonal, which never happens in a cluster of zero eigenvalues. A shift moves
    // that cluster away from zero. If the iteration stalls, it is tried again with another shift and a wider tolerance.
    let attempts = [((2.0, 0.0), 1e-15), ((0.7, 1.9), 1e-14), ((-1.6, 1.1), 1e-12), ((1.3, -1.7), 1e-9)];
    attempts.into_iter().find_map(|((re, im), tolerance)| {
        let shift = Complex64::new(re, im);
        let shifted = matrix.unscale(scale) + Matrix::from_diagonal_element(size, size, shift);
        let (_, triangle) = Schur::try_new(shifted, tolerance, STEPS_PER_EIGENVALUE * size)?.unpack();
        let values: Vec<_> = (0..size).map(|index| (triangle[(index, index)] - shift) * scale).collect();
        values.iter().all(|value| value.is_finite()).then_some(values)
    })
}

/// The largest modulus of an eigenvalue. It is infinite if an entry is not finite.
pub(crate) fn spectral_radius(matrix: &Matrix) -> f64 {
    match eigenvalues(matrix) {
        Some(values) => values.into_iter().map(modulus).fold(0.0, f64::max),
        None => high_power(matrix).0,
    }
}

/// An eigenvalue of largest modulus of the real matrix with these rows, and a unit eigenvector. The result is `None` if
/// an entry is not finite.
///
/// ```
/// let (value, vector) = fourier::dominant_eigenpair(2, &[1.0, 4.0, 0.0, -3.0]).unwrap();
/// assert!((value.re + 3.0).abs() < 1e-12 && (vector[0] + vector[1]).l1_norm() < 1e-9);
/// ```
pub fn dominant_eigenpair(size: usize, rows: &[f64]) -> Option<(Complex64, Vec<Complex64>)> {
    let matrix = Matrix::from_fn(size, size, |row, column| rows[row * size + column].into());
    let value = eigenvalues(&matrix)?.into_iter().max_by(|a, b| modulus(*a).total_cmp(&modulus(*b)))?;
    // Adding the eigenvalue to the diagonal makes it the only one of largest modulus, even beside its conjugate.
    let (_, power) = high_power(&(matrix + Matrix::from_diagonal_element(size, size, value)));
    let vector = power.column_iter().max_by(|a, b| a.norm_squared().total_cmp(&b.norm_squared()))?;
    let length = libm::sqrt(vector.norm_squared());
    Some((value, vector.iter().map(|entry| entry / length).collect()))
}

/// Gelfand's limit ρ = lim ‖M^k‖^(1/k) at k = 2^40, and that power of M up to a factor. Its
/// columns lie in the dominant eigenspace.
pub(crate) fn high_power(matrix: &Matrix) -> (f64, Matrix) {
    let (mut power, mut logarithm, mut weight) = (matrix.clone(), 0.0, 1.0);
    for _ in 0..=40 {
        let norm = libm::sqrt(power.norm_squared());
        if !norm.is_normal() {
            return (if norm.is_finite() { 0.0 } else { f64::INFINITY }, matrix.clone());
        }
        logarithm += weight * libm::log(norm);
        weight /= 2.0;
        power.unscale_mut(norm);
        power = &power * &power;
    }
    (libm::exp(logarithm), power)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bound::is_provably_within;

    fn real(size: usize, entries: &[f64]) -> Matrix {
        Matrix::from_row_iterator(size, size, entries.iter().map(Complex64::from))
    }

    #[test]
    fn a_cyclic_permutation_on_which_plain_qr_stalls_has_radius_one() {
        let cyclic = Matrix::from_fn(4, 4, |row, column| f64::from((row + 1) % 4 == column).into());
        assert!((spectral_radius(&cyclic) - 1.0).abs() < 1e-9);
    }

    #[test]
    fn gelfands_limit_sees_through_a_large_norm() {
        let matrix = real(2, &[0.5, 1e6, 0.0, -0.25]);
        assert!((high_power(&matrix).0 - 0.5).abs() < 1e-9);
        assert!(is_provably_within(&matrix, 0.6));
        assert!(!is_provably_within(&matrix, 0.499));
    }

    #[test]
    fn degenerate_blocks_have_a_radius() {
        assert_eq!(spectral_radius(&real(2, &[0.0; 4])), 0.0);
        assert!(spectral_radius(&real(2, &[0.0, 1.0, 0.0, 0.0])) < 1e-7);
        assert_eq!(spectral_radius(&real(2, &[f64::NAN, 1.0, 0.0, 0.0])), f64::INFINITY);
    }
}
