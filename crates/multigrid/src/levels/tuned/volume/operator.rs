//! The operators that the kernels for boxes can apply.

use alloc::vec::Vec;

use crate::error::SetupError;
use crate::levels::precision::tuned::is_in_range;
use crate::levels::tuned::volume::kernel::{Kernel, Sum};
use crate::levels::tuned::volume::medium::Medium;
use crate::levels::tuned::volume::star::Star;
use crate::space::Space;
use crate::space::lattice::{Lattice, Point};
use crate::space::weights::Weights;
use crate::vector::max_norm;
use crate::vector::real::Real;

#[derive(Clone, Debug)]
pub(super) enum Operator<T = f64> {
    Constant(Star),
    Diffusion(Medium<T>),
}

impl<T: Real> Operator<T> {
    /// Calls `run` with the loops that compute a sum for this operator.
    pub fn with_kernel(&self, sum: Sum, mut run: impl FnMut(&dyn Kernel<T>)) {
        match self {
            Self::Constant(star) => star.with_kernel(sum, &mut run),
            Self::Diffusion(medium) => medium.with_kernel(sum, &mut run),
        }
    }

    /// The weights at a point, before boundary conditions.
    pub fn weights(&self, point: Point) -> Weights {
        match self {
            Self::Constant(star) => star.weights(),
            Self::Diffusion(medium) => medium.star(point).weights(),
        }
    }
}

impl Operator {
    /// The same operator in single precision, unless its weights are out of range.
    pub fn rounded(&self) -> Option<Operator<f32>> {
        match self {
            Self::Constant(star) => is_in_range(&[star.centre as f32]).then_some(Operator::Constant(*star)),
            Self::Diffusion(medium) => {
                let (rounded, unit) = (medium.rounded(), medium.unit_diagonal() as f32);
                let (least, most) = rounded.k.iter().fold((f32::MAX, 0.0), |(a, b), &k| (k.min(a), k.max(b)));
                is_in_range(&[least, most, unit, least * unit, most * unit])
                    .then_some(Operator::Diffusion(rounded))
            }
        }
    }

    /// The operator's matrix row for a slot.
    pub fn row(&self, space: &Space, slot: usize) -> Vec<(usize, f64)> {
        folded(space, &self.weights(space.point(slot)), space.point(slot))
    }

    /// Refuses weights that are not finite, and a zero on the diagonal if a smoother will divide by it.
    pub fn check(&self, lattice: &Lattice, is_relaxed: bool) -> Result<(), SetupError> {
        let is_zero = |star: Star| star.centre.recip().is_infinite();
        let (size, has_zero) = match self {
            Self::Constant(star) => (star.weights().magnitude(), is_zero(*star)),
            Self::Diffusion(medium) => {
                let is_positive =
                    medium.k.iter().all(|&k| (k * medium.unit_diagonal()).is_normal() && k > 0.0);
                let has_zero = !is_positive && lattice.unknowns().any(|point| is_zero(medium.star(point)));
                (max_norm(&medium.k) * medium.unit_diagonal(), has_zero)
            }
        };
        if !size.is_finite() {
            Err(SetupError::NotFinite { n: lattice.n() })
        } else if has_zero && is_relaxed {
            Err(SetupError::ZeroDiagonal { n: lattice.n() })
        } else {
            Ok(())
        }
    }
}

/// The slots that a stencil reaches from a point, with their weights and with the boundary conditions built in.
pub(super) fn folded(space: &Space, weights: &Weights, point: Point) -> Vec<(usize, f64)> {
    let Some(lattice) = space.lattice().filter(|lattice| lattice.is_unknown(point)) else {
        return Vec::new();
    };
    let mut inside = Weights::default();
    for (shift, weight) in weights.entries() {
        lattice.reflect(point, shift, weight, &mut |shift, weight| inside.add(shift, weight));
    }
    inside.entries().map(|(shift, weight)| (space.slot(lattice.shifted(point, shift)), weight)).collect()
}
