//! A sweep as a matrix on the four harmonics of a frequency.
//!
//! A pass changes the error e by δ on its points, where (A_solved/ω + A_updated) δ = −χAe and χ is
//! the indicator of those points. Every factor but χ is diagonal in the Fourier basis, and χ has
//! period 2, so it couples a mode only with its harmonics.

use alloc::vec::Vec;

use multigrid::{Dimension, Method, Offset, Points, Role, Stencil};
use nalgebra::{Matrix4, Vector4};
use num_complex::Complex64;

use crate::reflection::Reflection;
use crate::symbol::{Phases, Symbol, signed_sums};

#[derive(Clone, Debug)]
struct PassSymbol {
    points: Points,
    /// χ takes harmonic β to harmonic α with the weight at index α xor β.
    coupling: [f64; 4],
    /// A_solved + ω A_updated.
    implicit: Symbol,
}

/// One sweep of a smoother for one operator.
#[derive(Clone, Debug)]
pub(crate) struct Sweep {
    omega: f64,
    passes: Vec<PassSymbol>,
}

impl Sweep {
    pub fn new(method: &Method, dimension: Dimension, operator: &Stencil) -> Self {
        let harmonics = 1 << dimension.count();
        let passes = method.smoother.passes().iter().map(|pass| {
            let indicator = core::array::from_fn(|parity| {
                let is_updated = parity < harmonics && pass.points.contains(parity & 1, parity >> 1);
                Complex64::from(f64::from(is_updated) / harmonics as f64)
            });
            let sums = signed_sums(indicator);
            let implicit = operator.entries().filter_map(|(offset, weight)| match pass.role(offset) {
                Role::Solved => Some((offset, weight)),
                Role::Updated => Some((offset, method.omega * weight)),
                Role::Old => None,
            });
            PassSymbol {
                points: pass.points,
                coupling: core::array::from_fn(|alpha| if alpha < harmonics { sums[alpha].re } else { 0.0 }),
                implicit: Symbol::new(implicit),
            }
        });
        Self { omega: method.omega, passes: passes.collect() }
    }

    /// The matrix S, given the operator's symbol at the harmonics. One dimension fills the upper
    /// left 2×2 corner, which the other entries never reach.
    pub fn matrix(&self, phases: &Phases, operator: &Vector4<Complex64>) -> Matrix4<Complex64> {
        let mut sweep = Matrix4::identity();
        for pass in &self.passes {
            let gain = pass.implicit.at_harmonics(phases).map(|implicit| implicit.inv() * self.omega);
            for mut error in sweep.column_iter_mut() {
                let residual = operator.component_mul(&error);
                for alpha in 0..4 {
                    let masked: Complex64 =
                        (0..4).map(|beta| residual[beta] * pass.coupling[alpha ^ beta]).sum();
                    error[alpha] -= gain[alpha] * masked;
                }
            }
        }
        sweep
    }

    /// Whether a sweep can turn harmonic α into harmonic β.
    pub fn couples(&self, alpha: usize, beta: usize) -> bool {
        let is_direct = |shift: usize| self.passes.iter().any(|pass| pass.coupling[shift] != 0.0);
        (0..4).any(|via| is_direct(alpha ^ via) && is_direct(via ^ beta))
    }

    /// Whether this sweep is `other` reflected.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        let contains =
            |pass: &PassSymbol, (i, j): Offset| pass.points.contains((i & 1) as usize, (j & 1) as usize);
        (self.omega, self.passes.len()) == (other.omega, other.passes.len())
            && self.passes.iter().zip(&other.passes).all(|(own, other)| {
                let mut points = [(0, 0), (1, 0), (0, 1), (1, 1)].into_iter();
                points.all(|point| contains(own, reflection.offset(point)) == contains(other, point))
                    && own.implicit.is_image_of(&other.implicit, reflection)
            })
    }
}
