//! Vector operations. Sums are taken in four lanes on every platform, so that all round alike.

use core::array::from_fn;

use wide::{f64x2, f64x4};

use super::Weight;

/// The values in one turn of a loop. Browsers check the stack and advance every pointer at each turn.
const BLOCK: usize = 16;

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
    let (blocks, tail) = a.as_chunks::<BLOCK>();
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
    let factor = f64x2::splat(factor);
    zip_rows([values], [out], |[value], [out]| [out + factor * value]);
}

/// out += factor · values / divisor.
pub(crate) fn add_quotient(out: &mut [f64], factor: f64, values: &[f64], divisor: Weight) {
    match divisor {
        Weight::Same(divisor) => add_scaled(out, factor / divisor, values),
        Weight::Each(divisors) => {
            let factor = f64x2::splat(factor);
            zip_rows([values, divisors], [out], |[value, divisor], [out]| [out + factor / divisor * value]);
        }
    }
}

/// Replaces the outputs by a function of the inputs and themselves, over the length of the first output.
#[inline(always)]
pub(super) fn zip_rows<const IN: usize, const OUT: usize>(
    mut inputs: [&[f64]; IN],
    mut outputs: [&mut [f64]; OUT],
    function: impl Fn([f64x2; IN], [f64x2; OUT]) -> [f64x2; OUT],
) {
    let length = outputs[0].len();
    inputs.iter_mut().for_each(|row| *row = &row[..length]);
    outputs.iter_mut().for_each(|row| *row = &mut core::mem::take(row)[..length]);
    for block in 0..length / BLOCK {
        for pair in 0..BLOCK / 2 {
            let load = |row: &[f64]| f64x2::from(row.as_chunks::<BLOCK>().0[block].as_chunks::<2>().0[pair]);
            let results = function(from_fn(|row| load(inputs[row])), from_fn(|row| load(outputs[row])));
            for (row, result) in outputs.iter_mut().zip(results) {
                row.as_chunks_mut::<BLOCK>().0[block].as_chunks_mut().0[pair] = result.to_array();
            }
        }
    }
    for pair in length / BLOCK * (BLOCK / 2)..length / 2 {
        let load = |row: &[f64]| f64x2::from(row.as_chunks::<2>().0[pair]);
        let results = function(from_fn(|row| load(inputs[row])), from_fn(|row| load(outputs[row])));
        outputs
            .iter_mut()
            .zip(results)
            .for_each(|(row, result)| row.as_chunks_mut().0[pair] = result.to_array());
    }
    if length % 2 == 1 {
        let load = |row: &[f64]| f64x2::splat(row[length - 1]);
        let results = function(from_fn(|row| load(inputs[row])), from_fn(|row| load(outputs[row])));
        outputs.iter_mut().zip(results).for_each(|(row, result)| row[length - 1] = result.to_array()[0]);
    }
}
