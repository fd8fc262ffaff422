//! The weights of a difference operator or a transfer around one point.

use alloc::{vec, vec::Vec};

use crate::space::grid::{Dimension, Offset};

/// Weights ℓ_κ by offset κ, as in (Lu)(x) = Σ ℓ_κ u(x + κh). A 1D stencil has `dy = 0` throughout.
///
/// ```
/// use multigrid::Stencil;
///
/// let upwind = Stencil::from_entries([((-1, 0), -1.0), ((0, 0), 1.0)]);
/// assert_eq!(upwind.sum(), 0.0);
/// assert_eq!(upwind.mirrored().get((1, 0)), -1.0);
/// ```
#[derive(Clone, Debug)]
pub struct Stencil {
    reach: i32,
    weights: Vec<f64>,
}

pub(crate) fn sums_to_zero(sum: f64, magnitude: f64) -> bool {
    sum.abs() <= 4.0 * f64::EPSILON * magnitude
}

impl Default for Stencil {
    fn default() -> Self {
        Self::with_reach(1)
    }
}

impl PartialEq for Stencil {
    fn eq(&self, other: &Self) -> bool {
        self.entries().eq(other.entries())
    }
}

impl Stencil {
    /// A zero stencil with room for offsets up to `reach`. It grows when it must.
    pub(crate) fn with_reach(reach: i32) -> Self {
        Self { reach, weights: vec![0.0; (2 * reach as usize + 1).pow(2)] }
    }

    /// Sums the given weights by offset.
    pub fn from_entries(entries: impl IntoIterator<Item = (Offset, f64)>) -> Self {
        let mut stencil = Self::default();
        entries.into_iter().for_each(|(offset, weight)| stencil.add(offset, weight));
        stencil
    }

    /// The second-order stencil of −Δ on a line or in the plane, for mesh size `h`.
    pub fn laplacian(dimension: Dimension, h: f64) -> Self {
        let mut stencil = Self::default();
        for &(dx, dy) in &[(1, 0), (0, 1)][..dimension.count().min(2)] {
            for (steps, weight) in [(-1, -1.0), (0, 2.0), (1, -1.0)] {
                stencil.add((steps * dx, steps * dy), weight / (h * h));
            }
        }
        stencil
    }

    fn index(&self, (dx, dy): Offset) -> Option<usize> {
        let reach = self.reach;
        (dx.abs().max(dy.abs()) <= reach).then(|| ((dy + reach) * (2 * reach + 1) + dx + reach) as usize)
    }

    /// The weight at an offset, zero where there is none.
    pub fn get(&self, offset: Offset) -> f64 {
        self.index(offset).map_or(0.0, |index| self.weights[index])
    }

    /// Adds to the weight at an offset.
    #[inline]
    pub fn add(&mut self, offset: Offset, weight: f64) {
        match self.index(offset) {
            Some(index) => self.weights[index] += weight,
            None => self.grow(offset, weight),
        }
    }

    /// Sets every weight to zero, and keeps the room.
    pub fn clear(&mut self) {
        self.weights.fill(0.0);
    }

    #[cold]
    fn grow(&mut self, offset: Offset, weight: f64) {
        let mut wider = Self::with_reach(offset.0.abs().max(offset.1.abs()));
        self.entries().for_each(|(offset, weight)| wider.add(offset, weight));
        wider.add(offset, weight);
        *self = wider;
    }

    /// The nonzero weights, south to north and west to east.
    pub fn entries(&self) -> impl Iterator<Item = (Offset, f64)> + '_ {
        let reach = self.reach;
        let rows = self.weights.chunks(2 * reach as usize + 1).zip(-reach..);
        rows.flat_map(move |(row, dy)| row.iter().zip(-reach..).map(move |(&weight, dx)| ((dx, dy), weight)))
            .filter(|&(_, weight)| weight != 0.0)
    }

    /// The largest |dx| or |dy| that has a nonzero weight.
    pub fn radius(&self) -> usize {
        self.entries().map(|((dx, dy), _)| dx.abs().max(dy.abs()) as usize).max().unwrap_or(0)
    }

    /// The sum of the weights, which is what the operator does to a constant.
    pub fn sum(&self) -> f64 {
        self.weights.iter().sum()
    }

    /// The sum of the weights' magnitudes, which is the scale against which a sum counts as zero.
    pub fn magnitude(&self) -> f64 {
        self.weights.iter().map(|weight| weight.abs()).sum()
    }

    /// Whether the weights sum to zero, up to round-off.
    pub fn annihilates_constants(&self) -> bool {
        sums_to_zero(self.sum(), self.magnitude())
    }

    /// Multiplies every weight by `factor`.
    pub fn scaled(mut self, factor: f64) -> Self {
        self.weights.iter_mut().for_each(|weight| *weight *= factor);
        self
    }

    /// Negates every offset, which gives the adjoint of an operator with constant coefficients.
    pub fn mirrored(mut self) -> Self {
        self.weights.reverse();
        self
    }
}
