//! The symbols of one grid and of the transfers to the next.

use multigrid::{Dimension, Method, Stencil};
use nalgebra::{Matrix4, Vector4};
use num_complex::Complex64;

use crate::reflection::Reflection;
use crate::smoother::Sweep;
use crate::symbol::{Frequency, Phases, Symbol};

/// A grid that has a coarser one below it.
#[derive(Clone, Debug)]
pub(crate) struct Level {
    pub sweep: Sweep,
    pub pre: usize,
    pub post: usize,
    harmonics: usize,
    radius: usize,
    operator: Symbol,
    restriction: Symbol,
    prolongation: Symbol,
}

/// A level's part in a cycle, on the harmonics of one frequency. With B for the approximate inverse
/// on the coarse grid, the cycle is `smoothing − correction · B · residual`.
pub(crate) struct Harmonics {
    /// L.
    pub operator: Vector4<Complex64>,
    /// S^(ν1 + ν2).
    pub smoothing: Matrix4<Complex64>,
    /// The row R L S^ν1: what the coarse grid is given.
    pub residual: Vector4<Complex64>,
    /// The column S^ν2 P: what becomes of its answer.
    pub correction: Vector4<Complex64>,
}

impl Level {
    pub fn new(method: &Method, dimension: Dimension, index: usize, stencils: [&Stencil; 3]) -> Self {
        let [operator, restriction, prolongation] = stencils;
        let harmonics = 1 << dimension.count();
        // Prolongation scatters where the other stencils gather, and from one point in 2^d only.
        let scatter = prolongation.clone().mirrored().scaled(1.0 / harmonics as f64);
        Self {
            sweep: Sweep::new(method, dimension, operator),
            pre: method.pre.on(index),
            post: method.post.on(index),
            harmonics,
            radius: stencils.map(Stencil::radius).into_iter().fold(0, usize::max),
            operator: Symbol::new(operator.entries()),
            restriction: Symbol::new(restriction.entries()),
            prolongation: Symbol::new(scatter.entries()),
        }
    }

    /// The operator's symbol at the harmonics, unless it vanishes at one of them.
    ///
    /// If the first harmonic `is_constant`, its symbol is moved off zero: what sweeps make of a constant
    /// right-hand side is the limit of (I − S) L⁻¹ there.
    fn regular_symbol(&self, phases: &Phases, is_constant: bool) -> Option<Vector4<Complex64>> {
        let mut symbol = self.operator.at_harmonics(phases);
        if is_constant {
            symbol[0] = self.operator.nearly_zero().into();
        }
        symbol.iter().take(self.harmonics).all(|&value| !self.operator.vanishes(value)).then_some(symbol)
    }

    /// S^sweeps on the harmonics of θ.
    pub fn smoothing(
        &self,
        theta: Frequency,
        sweeps: usize,
        is_constant: bool,
    ) -> Option<Matrix4<Complex64>> {
        let phases = Phases::new(theta, self.radius);
        Some(power(&self.sweep.matrix(&phases, &self.regular_symbol(&phases, is_constant)?), sweeps))
    }

    pub fn harmonics(&self, theta: Frequency, is_constant: bool) -> Option<Harmonics> {
        let phases = Phases::new(theta, self.radius);
        let operator = self.regular_symbol(&phases, is_constant)?;
        let sweep = self.sweep.matrix(&phases, &operator);
        let (pre, post) = (power(&sweep, self.pre), power(&sweep, self.post));
        Some(Harmonics {
            operator,
            smoothing: post * pre,
            residual: pre.tr_mul(&self.restriction.at_harmonics(&phases).component_mul(&operator)),
            correction: post * self.prolongation.at_harmonics(&phases),
        })
    }

    /// Whether every component is that of `other`, reflected.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        (self.pre, self.post) == (other.pre, other.post)
            && self.sweep.is_image_of(&other.sweep, reflection)
            && self.restriction.is_image_of(&other.restriction, reflection)
            && self.prolongation.is_image_of(&other.prolongation, reflection)
    }
}

fn power(matrix: &Matrix4<Complex64>, exponent: usize) -> Matrix4<Complex64> {
    match exponent {
        0 => Matrix4::identity(),
        1 => *matrix,
        _ if exponent.is_multiple_of(2) => power(&(matrix * matrix), exponent / 2),
        _ => matrix * power(matrix, exponent - 1),
    }
}
