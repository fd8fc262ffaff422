//! The least-squares problem behind FCA, in long fixed-point arithmetic.
//!
//! It approximates e^{iθ·κ} − 1 by the functions e^{iθ·qλ} − 1, for λ in a pattern and q the ratio of
//! the mesh sizes, over |θ| ≤ t = π/m in each
//! direction. As t → 0 the Gram matrix has eigenvalues down to t⁸, far below what f64 resolves.

use alloc::{collections::BTreeMap, vec::Vec};
use core::array::from_fn;
use core::f64::consts::PI;

use num_bigint::BigInt;
use num_traits::{FromPrimitive, One, ToPrimitive, Zero};

use crate::space::weights::Shift;

/// Numbers are integers in units of 2⁻⁷⁶⁸.
const BITS: usize = 768;
/// The weights differ from their limit by O(t²), so t = 2⁻⁴⁰ gives the limit to the last bit of an f64.
const SMALLEST_WINDOW: f64 = 1.0 / (1u64 << 40) as f64;
/// Results are rounded to this many bits, which turns that O(t²) into an exact zero where the limit is zero.
const RESULT_BITS: usize = 68;

/// A coarse mesh size in fine ones, as numerator and denominator.
pub(super) type Ratio = (i64, i64);

/// A shift in whole units: along each axis, a fine step has as many as its ratio's denominator.
type Units = [i64; 3];

pub(super) struct Fit {
    pattern: Vec<Shift>,
    ratios: [Ratio; 3],
    window: BigInt,
    sincs: BTreeMap<Ratio, BigInt>,
    solved: BTreeMap<Shift, Vec<(Shift, f64)>>,
}

impl Fit {
    /// Sets up the fit for frequencies up to π/m, or for the limit m → ∞ if `m` is `None`.
    pub fn new(pattern: Vec<Shift>, ratios: [Ratio; 3], m: Option<f64>) -> Self {
        let window = m.map_or(0.0, |m| PI / m).clamp(SMALLEST_WINDOW, PI);
        let window = BigInt::from_f64(libm::scalbn(window, 100)).unwrap_or_default() << (BITS - 100);
        Self { pattern, ratios, window, sincs: BTreeMap::new(), solved: BTreeMap::new() }
    }

    /// The best weights on the pattern for one fine shift.
    pub fn of(&mut self, fine: Shift) -> &[(Shift, f64)] {
        if !self.solved.contains_key(&fine) {
            let weights = self.solve(from_fn(|axis| i64::from(fine[axis]) * self.ratios[axis].1));
            self.solved.insert(fine, weights);
        }
        &self.solved[&fine]
    }

    fn solve(&mut self, fine: Units) -> Vec<(Shift, f64)> {
        let units = |shift: &Shift| from_fn(|axis| i64::from(shift[axis]) * self.ratios[axis].0);
        let basis: Vec<Units> = self.pattern.iter().map(units).collect();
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
    fn product(&mut self, a: Units, b: Units) -> BigInt {
        self.mean(from_fn(|axis| a[axis] - b[axis])) - self.mean(a) - self.mean(b) + (BigInt::one() << BITS)
    }

    /// The mean over the window of e^{iθ·μ}.
    fn mean(&mut self, shift: Units) -> BigInt {
        let axes = (0..3).filter(|&axis| shift[axis] != 0);
        axes.fold(BigInt::one() << BITS, |mean, axis| {
            (mean * self.sinc(shift[axis], self.ratios[axis].1)) >> BITS
        })
    }

    /// sin(x)/x at x = kt/divisor, by its Taylor series.
    fn sinc(&mut self, k: i64, divisor: i64) -> BigInt {
        let series = || {
            let square = (&self.window * &self.window * (k * k) / (divisor * divisor)) >> BITS;
            let (mut sum, mut term, mut order) = (BigInt::zero(), BigInt::one() << BITS, 1);
            while !term.is_zero() {
                sum += &term;
                term = -((term * &square) >> BITS) / ((order + 1) * (order + 2));
                order += 2;
            }
            sum
        };
        self.sincs.entry((k.abs(), divisor)).or_insert_with(series).clone()
    }
}

fn rounded(number: &BigInt) -> f64 {
    let units: BigInt = ((number >> (BITS - RESULT_BITS - 1)) + 1) >> 1;
    libm::scalbn(units.to_f64().unwrap_or(f64::NAN), -(RESULT_BITS as i32))
}
