//! A sweep as a matrix on the modes of a block.
//!
//! Every smoother is a list of passes e ← e − ω N⁻¹ χ A e, where χ is the indicator of a colour, and N is the part
//! of A that the pass inverts. All factors but χ are diagonal in the Fourier basis. χ has period 2, so it shifts a
//! frequency by 0 or π along each axis.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use multigrid::{Colour, Lattice, Phase, Recipe, Role, Sweep, Visit, Weights, chebyshev_weights};
use num_complex::Complex64;

use crate::ilu::incomplete_product;
use crate::modes::{Modes, bits};
use crate::operator::{I, Operator};
use crate::reflection::Reflection;
use crate::symbol::{Phases, Symbol};

#[derive(Clone, Debug)]
struct Pass {
    omega: f64,
    /// χ = Σ_α colour_α e^{iπα·x}.
    colour: [f64; 8],
    /// N.
    implicit: Symbol,
}

/// One sweep of a smoother for one operator.
#[derive(Clone, Debug)]
pub(crate) struct Smoother(Vec<Pass>);

impl Smoother {
    pub fn new(recipe: &Recipe, phase: Phase, lattice: &Lattice, operator: &Weights) -> Self {
        let (omega, dimension) = (recipe.omega, lattice.axes().len());
        let pass = |omega, colour, implicit: Weights| Pass {
            omega,
            colour: coefficients(colour, dimension),
            implicit: implicit.into(),
        };
        let visit = |visit: Visit| {
            let implicit = operator.entries().filter_map(|(shift, weight)| match visit.role(shift) {
                Role::Solved => Some((shift, weight)),
                Role::Updated => Some((shift, omega * weight)),
                Role::Old => None,
            });
            pass(omega, visit.colour, implicit.collect())
        };
        let all = Colour::new(|_| true);
        Self(match recipe.sweep(phase, Some(lattice)) {
            Sweep::Visits(visits) => visits.into_iter().map(visit).collect(),
            Sweep::IncompleteLu => vec![pass(omega, all, incomplete_product(operator))],
            Sweep::Chebyshev(degree) => {
                let centre = operator.get([0; 3]);
                let jacobi = |weight| pass(weight, all, [([0; 3], centre)].into_iter().collect());
                let top = operator.magnitude() / centre.abs();
                chebyshev_weights(degree, top, dimension).into_iter().map(jacobi).collect()
            }
        })
    }

    /// The matrix S, given the operator's symbol at the modes.
    pub fn matrix(&self, phases: &Phases, modes: &Modes, operator: &[Complex64]) -> Operator {
        let size = operator.len();
        let passes = self.0.iter().map(|Pass { omega, colour, implicit: symbol }| {
            let mut change = Operator::new(size, size, core::iter::empty());
            for (row, mut implicit) in symbol.at(phases, modes).into_iter().enumerate() {
                // Only at a singular operator's constant can a pass that inverts all of it meet a zero.
                if symbol.vanishes(implicit) && operator[row].l1_norm() <= 2.0 * symbol.nearly_zero() {
                    implicit = operator[row];
                }
                let gain = implicit.inv() * omega;
                for (&share, &column) in colour.iter().zip(&modes.partners[row]).filter(|pair| *pair.0 != 0.0)
                {
                    change.0[(row, column)] += gain * share * operator[column];
                }
            }
            I - change
        });
        passes.reduce(|first, next| next * &first).unwrap_or_else(|| Operator::identity(size))
    }

    /// Whether a pass shifts frequencies by π along the axes in the bits of α.
    pub fn shifts_by(&self, alpha: usize) -> bool {
        self.0.iter().any(|pass| pass.colour[alpha] != 0.0)
    }

    /// The longest step along an axis in any N.
    pub fn radius(&self) -> usize {
        self.0.iter().map(|pass| pass.implicit.radius()).fold(0, usize::max)
    }

    /// Whether this sweep is `other` reflected.
    pub fn is_image_of(&self, other: &Self, reflection: Reflection) -> bool {
        let image =
            |alpha| reflection.of(bits(alpha)).iter().rfold(0, |sum, &bit| 2 * sum + usize::from(bit != 0));
        self.0.len() == other.0.len()
            && self.0.iter().zip(&other.0).all(|(own, other)| {
                (own.omega - other.omega).abs() <= 16.0 * f64::EPSILON * own.omega.abs()
                    && (0..8).all(|alpha| own.colour[image(alpha)] == other.colour[alpha])
                    && own.implicit.is_image_of(&other.implicit, reflection)
            })
    }
}

/// The Fourier coefficients of a colour's indicator.
fn coefficients(colour: Colour, dimension: usize) -> [f64; 8] {
    let count = 1_usize << dimension;
    from_fn(|alpha| {
        let points = (0..count).filter(|&parity| colour.contains(bits(parity).map(|bit| bit as usize)));
        let signs = points.map(|parity| if (alpha & parity).count_ones() % 2 == 0 { 1.0 } else { -1.0 });
        if alpha < count { signs.sum::<f64>() / count as f64 } else { 0.0 }
    })
}
