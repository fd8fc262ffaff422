//! Symbols: what a stencil does to the Fourier mode e^{iθ·x/h}.

use alloc::{vec, vec::Vec};
use core::array::from_fn;
use core::f64::consts::{PI, TAU};

use multigrid::{Shift, Weights};
use num_complex::Complex64;

use crate::modes::Modes;
use crate::reflection::Reflection;

/// A frequency (θx, θy, θz) in radians per step of the finest grid. It is zero along axes that the grid lacks.
pub type Wave = [f64; 3];

/// The symbol Σ ℓ_κ e^{iθ·κ}: the number by which weights multiply the mode θ.
///
/// ```
/// let difference = [([0, 0, -1], -1.0), ([0, 0, 0], 1.0)].into_iter().collect();
/// let highest = fourier::symbol_of(&difference, [0.0, 0.0, std::f64::consts::PI]);
/// assert!((highest.re - 2.0).abs() < 1e-12);
/// ```
pub fn symbol_of(weights: &Weights, theta: Wave) -> Complex64 {
    let phases = Phases::new(theta, weights.radius());
    weights.entries().map(|(shift, weight)| phases.at(shift) * weight).sum()
}

/// The complex number e^{i·angle}.
fn phase(angle: f64) -> Complex64 {
    let (sine, cosine) = libm::sincos(angle);
    Complex64::new(cosine, sine)
}

/// The same mode, named by its frequency in (−π, π] along each axis.
pub(crate) fn wrapped(theta: Wave) -> Wave {
    theta.map(|angle| angle - TAU * libm::ceil((angle - PI) / TAU - 1e-12))
}

/// The powers of e^{iθ} along each axis, which all stencils of a level share.
pub(crate) struct Phases(Vec<[Complex64; 3]>);

impl Phases {
    pub fn new(theta: Wave, radius: usize) -> Self {
        let (step, mut powers) = (theta.map(phase), vec![[Complex64::ONE; 3]; radius + 1]);
        for k in 0..radius {
            powers[k + 1] = from_fn(|axis| powers[k][axis] * step[axis]);
        }
        Self(powers)
    }

    /// The factor e^{iθ·κ} of a shift κ.
    fn at(&self, shift: Shift) -> Complex64 {
        let along = |axis: usize| {
            let power = self.0[shift[axis].unsigned_abs() as usize][axis];
            if shift[axis] < 0 { power.conj() } else { power }
        };
        along(0) * along(1) * along(2)
    }
}

/// A stencil, ready to be evaluated at many frequencies.
#[derive(Clone, Debug)]
pub(crate) struct Symbol {
    weights: Weights,
    magnitude: f64,
}

impl From<Weights> for Symbol {
    fn from(weights: Weights) -> Self {
        Self { magnitude: weights.magnitude(), weights }
    }
}

impl Symbol {
    /// Adds the symbol at each mode of a block to `values`.
    pub fn add_to(&self, values: &mut [Complex64], phases: &Phases, Modes { shifts, roots, .. }: &Modes) {
        // The number of roots is usually a power of two, which saves a division in the innermost loop.
        if roots.len().is_power_of_two() {
            self.add_terms(values, phases, shifts, |k| roots[k as usize & (roots.len() - 1)]);
        } else {
            self.add_terms(values, phases, shifts, |k| roots[k.rem_euclid(roots.len() as i32) as usize]);
        }
    }

    /// Adds each weight's term to each value. `root(k)` is the k-th power of the root of unity that `shifts` count in.
    fn add_terms(
        &self,
        values: &mut [Complex64],
        phases: &Phases,
        shifts: &[Shift],
        root: impl Fn(i32) -> Complex64,
    ) {
        for (shift @ [dx, dy, dz], weight) in self.weights.entries() {
            let term = phases.at(shift) * weight;
            for (value, [x, y, z]) in values.iter_mut().zip(shifts) {
                *value += term * root(x * dx + y * dy + z * dz);
            }
        }
    }

    /// The longest step of the stencil along an axis.
    pub fn radius(&self) -> usize {
        self.weights.radius()
    }

    /// The size below which a value of this symbol is round-off.
    pub fn round_off(&self) -> f64 {
        1e-13 * self.magnitude
    }

    /// Whether a value of this symbol is zero but for round-off.
    pub fn vanishes(&self, value: Complex64) -> bool {
        value.l1_norm() <= self.round_off()
    }

    /// A stand-in for zero that is too small to change any factor, and too large to be lost in round-off.
    pub fn nearly_zero(&self) -> f64 {
        1e-9 * self.magnitude
    }

    /// Whether this stencil is `other` reflected, but for round-off.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        let is_near = |a: f64, b: f64| (a - b).abs() <= 16.0 * f64::EPSILON * self.magnitude;
        is_near(self.magnitude, other.magnitude)
            && other
                .weights
                .entries()
                .all(|(shift, image)| is_near(self.weights.get(reflection.of(shift)), image))
    }
}
