//! Arnoldi's method for the spectral radius of a linear map, on flat vectors.
//!
//! Each round builds a Krylov space of E^k, and restarts from its dominant Ritz vector with k doubled. Powers
//! spread out the eigenvalues near the largest, and cost no orthogonalization.

use num_complex::Complex64;
use wide::f64x4;

use super::task::Pace;

/// The most vectors in a basis, and the most numbers in all of them.
const MOST_VECTORS: usize = 24;
const MOST_NUMBERS: usize = 30_000_000;
/// A new direction shorter than this part of its image is round-off: the space is invariant.
const ROUND_OFF: f64 = 1e-11;

/// A linear map E.
pub(super) trait Map {
    /// Replaces a vector by (E / `scale`)^`power` times it.
    async fn apply(&mut self, vector: &mut [f64], power: usize, scale: f64, pace: &Pace);
}

/// The radius, if it settles within `most` applications of the map. `rough` is a positive guess at it.
pub(super) async fn spectral_radius(
    map: &mut impl Map,
    mut start: Vec<f64>,
    rough: f64,
    most: usize,
    pace: Pace,
) -> Option<f64> {
    let steps = (MOST_NUMBERS / start.len()).clamp(6, MOST_VECTORS);
    let (mut radius, mut power, mut spent) = (rough, 1, 0);
    while spent + steps * power <= most {
        let stretch = pace.between(spent as f64 / most as f64, (spent + steps * power) as f64 / most as f64);
        let ritz = round(map, start, (power, radius), steps, stretch).await?;
        let earlier = radius;
        radius *= libm::pow(ritz.modulus, 1.0 / power as f64);
        // A relative error in an eigenvalue of E^k is k times that in one of E.
        let uncertainty = radius * ritz.relative_residual / power as f64;
        let tolerance = (0.02 * (1.0 - radius).abs()).clamp(1e-12, 0.003 * radius + 1e-4);
        // A small residual alone shows only a pseudo-eigenvalue, and those move from round to round.
        if uncertainty <= tolerance && (radius - earlier).abs() <= tolerance {
            return Some(radius);
        }
        (start, spent, power) = (ritz.vector, spent + steps * power, 2 * power);
    }
    None
}

struct Ritz {
    modulus: f64,
    /// ‖Ex − λx‖ / ‖λx‖.
    relative_residual: f64,
    /// A real vector in the plane of x and its conjugate.
    vector: Vec<f64>,
}

async fn round(
    map: &mut impl Map,
    mut next: Vec<f64>,
    (power, scale): (usize, f64),
    steps: usize,
    pace: Pace,
) -> Option<Ritz> {
    let (mut basis, mut columns) = (Vec::<Vec<f64>>::new(), Vec::new());
    let mut length = dot(&next, &next).sqrt();
    while basis.len() < steps {
        next.iter_mut().for_each(|value| *value /= length);
        basis.push(next.clone());
        map.apply(&mut next, power, scale, &pace.part(columns.len(), steps)).await;
        let image = dot(&next, &next).sqrt();
        let mut column = vec![0.0; steps + 1];
        // The second pass of Gram-Schmidt removes what the rounding errors of the first have left.
        for (row, unit) in basis.iter().enumerate().chain(basis.iter().enumerate()) {
            let overlap = dot(unit, &next);
            add_scaled(&mut next, -overlap, unit);
            column[row] += overlap;
        }
        length = dot(&next, &next).sqrt();
        column[basis.len()] = length;
        columns.push(column);
        if !length.is_finite() || length <= ROUND_OFF * image {
            break;
        }
    }
    let size = basis.len();
    let hessenberg: Vec<f64> = (0..size * size).map(|index| columns[index % size][index / size]).collect();
    let (value, weights) = fourier::dominant_eigenpair(size, &hessenberg)?;
    let modulus = |value: Complex64| libm::hypot(value.re, value.im);
    let phase = weights.iter().max_by(|a, b| a.norm_sqr().total_cmp(&b.norm_sqr()))?.conj();
    next.fill(0.0);
    basis.iter().zip(&weights).for_each(|(unit, weight)| add_scaled(&mut next, (weight * phase).re, unit));
    let relative_residual = length * modulus(weights[size - 1]) / modulus(value);
    Some(Ritz { modulus: modulus(value), relative_residual, vector: next })
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let lanes = a.iter().zip(b).fold(f64x4::ZERO, |sum, (&a, &b)| sum + f64x4::from(a) * f64x4::from(b));
    lanes.to_array().into_iter().chain(a_rest.iter().zip(b_rest).map(|(a, b)| a * b)).sum()
}

fn add_scaled(vector: &mut [f64], factor: f64, other: &[f64]) {
    let ((blocks, rest), (others, other_rest)) = (vector.as_chunks_mut::<4>(), other.as_chunks::<4>());
    for (block, &other) in blocks.iter_mut().zip(others) {
        *block = (f64x4::from(*block) + f64x4::splat(factor) * f64x4::from(other)).to_array();
    }
    rest.iter_mut().zip(other_rest).for_each(|(value, other)| *value += factor * other);
}
