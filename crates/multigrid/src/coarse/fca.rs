//! Coarse operators designed by Fourier analysis (FCA).
//!
//! The coarse stencil is the one on a given pattern whose symbol lies nearest to the fine symbol over the
//! low frequencies. That is linear in the fine stencil, so each fine offset is fitted once.

use alloc::{collections::BTreeMap, vec::Vec};

use super::fit::Fit;
use crate::{Dimension, Fca, Offset, Pattern, Stencil, StencilField};

/// What a fine weight of 1 at `offset` gives to each off-centre point of the coarse stencil.
/// [`Pattern::Upwind`] is laid out for a flow to the north-east.
///
/// ```
/// use multigrid::{Dimension, Fca, fca_weights};
///
/// let weights = fca_weights(Fca::default(), Dimension::Two, (-1, 0));
/// assert_eq!((weights.get((-1, 0)), weights.get((1, 0))), (3.0 / 8.0, -1.0 / 8.0));
/// ```
pub fn fca_weights(fca: Fca, dimension: Dimension, offset: Offset) -> Stencil {
    Stencil::from_entries(Designer::default().weights(fca, dimension, offset).iter().copied())
}

impl Pattern {
    /// The offsets besides the centre.
    fn offsets(self, dimension: Dimension) -> Vec<Offset> {
        let steps: &[i32] = match self {
            Self::Cross | Self::Box => &[-1, 1],
            Self::Long => &[-2, -1, 1, 2],
            Self::Upwind => &[-2, -1, 1],
        };
        let mut offsets: Vec<Offset> = steps.iter().map(|&step| (step, 0)).collect();
        if dimension == Dimension::Two {
            offsets.extend(steps.iter().map(|&step| (0, step)));
            offsets.extend([(-1, -1), (1, -1), (-1, 1), (1, 1)].iter().filter(|_| self == Self::Box));
        }
        offsets
    }
}

/// Designs the coarse stencils of one hierarchy, and keeps the fits.
#[derive(Default)]
pub(super) struct Designer {
    fit: Option<Fit>,
    weights: BTreeMap<Offset, Vec<(Offset, f64)>>,
}

impl Designer {
    /// The coarse stencils for `fine`. Neither has boundary conditions folded in.
    pub fn coarsen(&mut self, fine: &StencilField, fca: Fca, averaged: bool) -> StencilField {
        let coarse = fine.grid().coarsened();
        StencilField::operator(coarse, fine.margin().map(|margin| margin / 2 + 2), |i, j| {
            if !coarse.is_unknown(i, j) {
                return Stencil::default();
            }
            let stencil = if averaged { average(fine, 2 * i, 2 * j) } else { fine.at(2 * i, 2 * j) };
            self.design(&stencil, fca, coarse.dimension())
        })
    }

    fn design(&mut self, fine: &Stencil, fca: Fca, dimension: Dimension) -> Stencil {
        // The first moment of a stencil is the flow. Reflecting by its signs makes it point north-east.
        let sign = |component: fn(Offset) -> i32| {
            let flow: f64 =
                fine.entries().map(|(offset, weight)| f64::from(component(offset)) * weight).sum();
            if fca.pattern == Pattern::Upwind && flow < -1e-14 * fine.magnitude() { -1 } else { 1 }
        };
        let (sx, sy) = (sign(|offset| offset.0), sign(|offset| offset.1));
        let mut coarse = Stencil::default();
        for ((dx, dy), weight) in fine.entries().filter(|&(offset, _)| offset != (0, 0)) {
            for &((cx, cy), share) in self.weights(fca, dimension, (sx * dx, sy * dy)) {
                coarse.add((sx * cx, sy * cy), share * weight);
            }
        }
        let reaction = if fine.annihilates_constants() { 0.0 } else { fine.sum() };
        coarse.add((0, 0), reaction - coarse.sum());
        coarse
    }

    fn weights(&mut self, fca: Fca, dimension: Dimension, offset: Offset) -> &[(Offset, f64)] {
        self.weights.entry(offset).or_insert_with(|| {
            self.fit.get_or_insert_with(|| Fit::new(fca.pattern.offsets(dimension), fca.window)).of(offset)
        })
    }
}

/// The full weighting of the stencils around a point. Beyond a Neumann side they are mirror images.
fn average(fine: &StencilField, i: usize, j: usize) -> Stencil {
    let grid = fine.grid();
    let around = |axis: crate::Axis, index: usize| {
        [(-1, 0.25), (0, 0.5), (1, 0.25)].map(|(step, share)| match axis.neighbour(index, step) {
            Some(neighbour) => (neighbour, 1, share),
            None => (axis.neighbour(index, -step).unwrap_or(index), -1, share),
        })
    };
    let mut mean = Stencil::default();
    for (y, sy, b) in around(grid.y, j) {
        for (x, sx, a) in around(grid.x, i) {
            fine.entries(x, y).for_each(|((dx, dy), weight)| mean.add((sx * dx, sy * dy), a * b * weight));
        }
    }
    mean
}
