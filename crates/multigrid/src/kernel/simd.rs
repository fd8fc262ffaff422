//! Vector operations. Sums are taken in four lanes on every platform, so that all round alike.

use wide::f64x4;

use super::Weight;

/// Σ aᵢbᵢ.
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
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

/// Σ aᵢ², in eight lanes so that no addition waits for the one before.
pub(crate) fn squares(a: &[f64]) -> f64 {
    let (blocks, tail) = a.as_chunks::<16>();
    let mut lanes = [f64x4::ZERO; 2];
    for block in blocks {
        for (index, &a) in block.as_chunks::<4>().0.iter().enumerate() {
            lanes[index % 2] += f64x4::from(a) * f64x4::from(a);
        }
    }
    total(lanes[0] + lanes[1]) + dot(tail, tail)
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

/// out += factor · values.
#[inline]
pub(crate) fn add_scaled(out: &mut [f64], factor: f64, values: &[f64]) {
    let (values, values_tail) = values[..out.len()].as_chunks::<4>();
    let (out, out_tail) = out.as_chunks_mut::<4>();
    for (out, &values) in out.iter_mut().zip(values) {
        *out = (f64x4::from(*out) + f64x4::splat(factor) * f64x4::from(values)).to_array();
    }
    out_tail.iter_mut().zip(values_tail).for_each(|(out, value)| *out += factor * value);
}

/// out /= divisors.
pub(crate) fn divide(out: &mut [f64], divisors: &[f64]) {
    out.iter_mut().zip(divisors).for_each(|(out, divisor)| *out /= divisor);
}

/// out += factor · values / divisor.
pub(crate) fn add_quotient(out: &mut [f64], factor: f64, values: &[f64], divisor: Weight) {
    match divisor {
        Weight::Same(divisor) => add_scaled(out, factor / divisor, values),
        Weight::Each(divisors) => {
            for ((out, value), divisor) in out.iter_mut().zip(values).zip(divisors) {
                *out += factor / divisor * value;
            }
        }
    }
}
