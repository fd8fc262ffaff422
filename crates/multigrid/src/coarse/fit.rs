//! The least-squares problem behind FCA, in long fixed-point arithmetic.
//!
//! It approximates e^{iθ·κ} − 1 by the functions e^{2iθ·λ} − 1, for λ in a pattern, over |θ| ≤ t = π/m in each
//! direction. As t → 0 the Gram matrix has eigenvalues down to t⁸, far below what f64 resolves.

use alloc::{collections::BTreeMap, vec::Vec};
use core::f64::consts::PI;

use num_bigint::BigInt;
use num_traits::{FromPrimitive, One, ToPrimitive, Zero};

use crate::Offset;

/// Numbers are integers in units of 2⁻⁷⁶⁸.
const BITS: usize = 768;
/// The weights differ from their limit by O(t²), so t = 2⁻⁴⁰ gives the limit to the last bit of an f64.
const SMALLEST_WINDOW: f64 = 1.0 / (1u64 << 40) as f64;
/// Results are rounded to this many bits, which turns that O(t²) into an exact zero where the limit is zero.
const RESULT_BITS: usize = 68;

pub(super) struct Fit {
    pattern: Vec<Offset>,
    window: BigInt,
    sincs: BTreeMap<i32, BigInt>,
}

impl Fit {
    /// `m` is `None` for the limit.
    pub fn new(pattern: Vec<Offset>, m: Option<f64>) -> Self {
        let window = m.map_or(0.0, |m| PI / m).clamp(SMALLEST_WINDOW, PI);
        let window = BigInt::from_f64(libm::scalbn(window, 100)).unwrap_or_default() << (BITS - 100);
        Self { pattern, window, sincs: BTreeMap::new() }
    }

    /// The best weights on the pattern for one fine offset.
    pub fn of(&mut self, fine: Offset) -> Vec<(Offset, f64)> {
        let basis: Vec<Offset> = self.pattern.iter().map(|&(dx, dy)| (2 * dx, 2 * dy)).collect();
        let mut rows: Vec<Vec<BigInt>> = basis
            .iter()
            .map(|&a| basis.iter().chain([&fine]).map(|&b| self.product(a, b)).collect())
            .collect();
        // Gauss-Jordan elimination. A Gram matrix is positive definite, so it needs no pivoting.
        for index in 0..rows.len() {
            let pivot: Vec<BigInt> =
                rows[index].iter().map(|entry| (entry << BITS) / &rows[index][index]).collect();
            for row in &mut rows {
                let factor = row[index].clone();
                row.iter_mut().zip(&pivot).for_each(|(entry, pivot)| *entry -= (&factor * pivot) >> BITS);
            }
            rows[index] = pivot;
        }
        let weights =
            self.pattern.iter().zip(&rows).map(|(&offset, row)| (offset, rounded(&row[basis.len()])));
        weights.filter(|&(_, weight)| weight != 0.0).collect()
    }

    /// The mean over the window of (e^{iθ·a} − 1)(e^{−iθ·b} − 1).
    fn product(&mut self, a: Offset, b: Offset) -> BigInt {
        self.mean((a.0 - b.0, a.1 - b.1)) - self.mean(a) - self.mean(b) + (BigInt::one() << BITS)
    }

    /// The mean over the window of e^{iθ·μ}.
    fn mean(&mut self, (x, y): Offset) -> BigInt {
        (self.sinc(x) * self.sinc(y)) >> BITS
    }

    /// sin(kt)/(kt), by its Taylor series.
    fn sinc(&mut self, k: i32) -> BigInt {
        let series = || {
            let square = (&self.window * &self.window * (k * k)) >> BITS;
            let (mut sum, mut term, mut order) = (BigInt::zero(), BigInt::one() << BITS, 1);
            while !term.is_zero() {
                sum += &term;
                term = -((term * &square) >> BITS) / ((order + 1) * (order + 2));
                order += 2;
            }
            sum
        };
        self.sincs.entry(k.abs()).or_insert_with(series).clone()
    }
}

fn rounded(number: &BigInt) -> f64 {
    let units: BigInt = ((number >> (BITS - RESULT_BITS - 1)) + 1) >> 1;
    libm::scalbn(units.to_f64().unwrap_or(f64::NAN), -(RESULT_BITS as i32))
}
