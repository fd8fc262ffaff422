//! Vector operations. Sums are taken in four lanes on every platform, so that all round alike.

pub mod pointwise;
pub(crate) mod real;
mod rows;
pub(crate) mod zip;

use real::Real;
pub(crate) use rows::{interleave, split};
use wide::f64x4;
use zip::{zip_beside, zip_rows};

#[doc(hidden)]
pub use crate::compat::arrange::Arrange;

/// Σ aᵢbᵢ.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_tail), (b, b_tail)) = (a.as_chunks::<4>(), b[..a.len()].as_chunks::<4>());
    let lanes = a.iter().zip(b).fold(f64x4::ZERO, |sum, (&a, &b)| sum + f64x4::from(a) * f64x4::from(b));
    a_tail.iter().zip(b_tail).fold(total(lanes), |sum, (a, b)| sum + a * b)
}

/// Σ (aᵢ − bᵢ)².
pub(crate) fn squared_distance(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_tail), (b, b_tail)) = (a.as_chunks::<4>(), b[..a.len()].as_chunks::<4>());
    let differences = a.iter().zip(b).map(|(&a, &b)| f64x4::from(a) - f64x4::from(b));
    let lanes = differences.fold(f64x4::ZERO, |sum, difference| sum + difference * difference);
    a_tail.iter().zip(b_tail).fold(total(lanes), |sum, (a, b)| sum + (a - b) * (a - b))
}

/// Σ aᵢ².
pub(crate) fn squares<T: Real>(a: &[T]) -> f64 {
    squares_of([a], [], |[a], []| a)
}

/// The sum of squares of a function, which must be zero at zero. The arguments are those of [`zip_beside`].
#[inline(always)]
pub(crate) fn squares_of<T: Real, const IN: usize, const BESIDE: usize>(
    inputs: [&[T]; IN],
    beside: [&[T]; BESIDE],
    function: impl Fn([T::Lanes; IN], [[T::Lanes; 2]; BESIDE]) -> T::Lanes,
) -> f64 {
    // Two sums take turns, so that no addition waits for the one before.
    let mut sums = [T::Lanes::default(); 2];
    zip_beside(inputs[0].len(), inputs, beside, [], |inputs, beside, []| {
        let value = function(inputs, beside);
        sums = [sums[1], sums[0] + value * value];
        []
    });
    (0..T::WIDTH).map(|lane| T::lane(sums[0] + sums[1], lane).into()).sum()
}

/// Σ aᵢ.
pub(crate) fn sum(a: &[f64]) -> f64 {
    let (a, tail) = a.as_chunks::<4>();
    tail.iter().fold(total(a.iter().fold(f64x4::ZERO, |sum, &a| sum + f64x4::from(a))), |sum, a| sum + a)
}

fn total(lanes: f64x4) -> f64 {
    let [a, b, c, d] = lanes.to_array();
    (a + c) + (b + d)
}

/// out = factor · values.
pub(crate) fn set_scaled<T: Real>(out: &mut [T], factor: f64, values: &[T]) {
    let factor = T::splat(factor);
    zip_rows([values], [out], |[value], _| [factor * value]);
}

/// out += factor · values.
#[inline]
pub fn add_scaled(out: &mut [f64], factor: f64, values: &[f64]) {
    add_multiple(out, factor, values);
}

/// The same in either precision.
#[inline]
pub(crate) fn add_multiple<T: Real>(out: &mut [T], factor: f64, values: &[T]) {
    let factor = T::splat(factor);
    zip_rows([values], [out], |[value], [out]| [out + factor * value]);
}

/// Multiplies every value by `factor`.
pub fn scale(values: &mut [f64], factor: f64) {
    values.iter_mut().for_each(|value| *value *= factor);
}

/// The largest magnitude, or NaN if any value is NaN.
pub fn max_norm(values: &[f64]) -> f64 {
    largest(values.iter().copied())
}

pub(crate) fn largest(values: impl Iterator<Item = f64>) -> f64 {
    // Without the sign, the bits of floats are ordered as their values, with NaN on top.
    f64::from_bits(values.map(|value| value.abs().to_bits()).max().unwrap_or(0))
}

/// The root of a sum of squares, unless the squares may have left the range of f64.
pub(crate) fn root_of_squares(sum: f64) -> Option<f64> {
    (1e-270..f64::INFINITY).contains(&sum).then(|| libm::sqrt(sum))
}

/// Sorts the entries of a row by their columns.
#[inline(never)]
pub fn by_column(entries: &mut [(usize, f64)]) {
    entries.sort_by_key(|entry| entry.0);
}
