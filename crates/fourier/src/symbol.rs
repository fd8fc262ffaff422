//! Symbols: what a stencil does to the Fourier mode e^{iθ·x/h}.

use alloc::vec::Vec;
use core::f64::consts::PI;

use multigrid::{Offset, Stencil};
use nalgebra::Vector4;
use num_complex::Complex64;

use crate::reflection::Reflection;

/// A frequency (θx, θy) in radians per grid step. In one dimension θy is zero.
pub type Frequency = [f64; 2];

/// The symbol Σ ℓ_κ e^{iθ·κ}: the number by which a stencil multiplies the mode θ.
///
/// ```
/// use multigrid::{Dimension, Stencil};
///
/// let laplacian = Stencil::laplacian(Dimension::One, 1.0);
/// let highest = fourier::symbol(&laplacian, [std::f64::consts::PI, 0.0]);
/// assert!((highest.re - 4.0).abs() < 1e-12);
/// ```
pub fn symbol(stencil: &Stencil, theta: Frequency) -> Complex64 {
    Symbol::new(stencil.entries()).at_harmonics(&Phases::new(theta, stencil.radius()))[0]
}

/// The harmonic θ + πα. Bit 0 of `alpha` is αx and bit 1 is αy, so one dimension uses 0 and 1.
pub(crate) fn harmonic([x, y]: Frequency, alpha: usize) -> Frequency {
    [x + PI * (alpha & 1) as f64, y + PI * (alpha >> 1) as f64]
}

/// The same mode, named by its frequency in (−π, π]².
pub(crate) fn wrapped(theta: Frequency) -> Frequency {
    theta.map(|angle| angle - 2.0 * PI * libm::ceil((angle - PI) / (2.0 * PI) - 1e-12))
}

/// Takes sums by the parity p of an offset to Σ_p (−1)^{α·p} sum_p, for each harmonic α.
pub(crate) fn signed_sums([even, odd_x, odd_y, odd]: [Complex64; 4]) -> Vector4<Complex64> {
    let (low, high) = ([even + odd_x, even - odd_x], [odd_y + odd, odd_y - odd]);
    Vector4::new(low[0] + high[0], low[1] + high[1], low[0] - high[0], low[1] - high[1])
}

/// The powers of e^{iθx} and e^{iθy}, which all stencils of a level share.
pub(crate) struct Phases(Vec<[Complex64; 2]>);

impl Phases {
    pub fn new(theta: Frequency, radius: usize) -> Self {
        let step = theta.map(|angle| {
            let (sine, cosine) = libm::sincos(angle);
            Complex64::new(cosine, sine)
        });
        let next = |&[x, y]: &[Complex64; 2]| Some([x * step[0], y * step[1]]);
        let mut powers = Vec::with_capacity(radius + 1);
        powers.extend(core::iter::successors(Some([Complex64::ONE; 2]), next).take(radius + 1));
        Self(powers)
    }

    fn along(&self, axis: usize, steps: i32) -> Complex64 {
        let power = self.0[steps.unsigned_abs() as usize][axis];
        if steps < 0 { power.conj() } else { power }
    }
}

/// A stencil's nonzero weights, ready to be evaluated at many frequencies.
#[derive(Clone, Debug)]
pub(crate) struct Symbol {
    entries: Vec<(Offset, f64)>,
    magnitude: f64,
}

impl Symbol {
    /// Relative to the weights, anything smaller is round-off.
    const ROUND_OFF: f64 = 1e-13;

    pub fn new(entries: impl Iterator<Item = (Offset, f64)>) -> Self {
        let entries: Vec<_> = entries.collect();
        Self { magnitude: entries.iter().map(|(_, weight)| weight.abs()).sum(), entries }
    }

    /// The symbol at the four harmonics of θ, for the price of one: a shift by π only flips signs.
    pub fn at_harmonics(&self, phases: &Phases) -> Vector4<Complex64> {
        let mut sums = [Complex64::ZERO; 4];
        for &((dx, dy), weight) in &self.entries {
            sums[((dx & 1) + 2 * (dy & 1)) as usize] += phases.along(0, dx) * phases.along(1, dy) * weight;
        }
        signed_sums(sums)
    }

    /// Whether a value of this symbol is zero but for round-off.
    pub fn vanishes(&self, value: Complex64) -> bool {
        value.l1_norm() <= Self::ROUND_OFF * self.magnitude
    }

    /// A value so small that it changes no factor, and so large that round-off does not.
    pub fn nearly_zero(&self) -> f64 {
        1e-9 * self.magnitude
    }

    /// Whether this stencil is `other` reflected, but for round-off.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        let weight = |at| self.entries.iter().find(|&&(offset, _)| offset == at).map_or(0.0, |entry| entry.1);
        let is_near = |a: f64, b: f64| (a - b).abs() <= 16.0 * f64::EPSILON * self.magnitude;
        is_near(self.magnitude, other.magnitude)
            && other.entries.iter().all(|&(offset, image)| is_near(weight(reflection.offset(offset)), image))
    }
}
