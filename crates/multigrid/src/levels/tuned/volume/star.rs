//! A constant seven-point stencil.

use crate::levels::tuned::volume::kernel::{Formula, Kernel, Sum};
use crate::levels::tuned::volume::shape::Row;
use crate::space::lattice::Lattice;
use crate::space::weights::{Shift, Weights};
use crate::vector::real::Real;
use crate::vector::zip::Group;

/// The shifts to the six neighbours: west, east, south, north, below and above.
pub(super) const ARMS: [Shift; 6] = [[-1, 0, 0], [1, 0, 0], [0, -1, 0], [0, 1, 0], [0, 0, -1], [0, 0, 1]];

/// The weights of u at a point and at its six neighbours.
#[derive(Clone, Copy, Debug)]
pub(super) struct Star {
    pub centre: f64,
    pub arms: [f64; 6],
}

impl Star {
    /// Converts a stencil, unless it has a weight outside the seven points.
    pub fn new(weights: &Weights) -> Option<Self> {
        let is_star = weights.entries().all(|(shift, _)| shift == [0; 3] || ARMS.contains(&shift));
        is_star.then(|| Self { centre: weights.get([0; 3]), arms: ARMS.map(|arm| weights.get(arm)) })
    }

    pub fn weights(self) -> Weights {
        ARMS.into_iter().zip(self.arms).chain([([0; 3], self.centre)]).collect()
    }

    pub fn with_kernel<T: Real>(self, sum: Sum, run: &mut dyn FnMut(&dyn Kernel<T>)) {
        let (source, centre, factor) = match sum {
            Sum::Image => (0.0, self.centre, 1.0),
            Sum::Residual => (1.0, -self.centre, -1.0),
            Sum::Relaxed(omega) => (omega / self.centre, 1.0 - omega, -omega / self.centre),
        };
        let star = Self { centre, arms: self.arms.map(|arm| factor * arm) };
        if self.arms == [self.arms[0]; 6] {
            run(&Weighted::<true> { source, star })
        } else {
            run(&Weighted::<false> { source, star })
        }
    }
}

/// The sum of a multiple of f and a star applied to u. If the six arms are `EQUAL`, that saves five multiplications.
struct Weighted<const EQUAL: bool> {
    source: f64,
    star: Star,
}

impl<T: Real, const EQUAL: bool> Formula<T> for Weighted<EQUAL> {
    #[inline(always)]
    fn along(
        &self,
        _: Row,
        _: usize,
        _: usize,
    ) -> impl Fn(Group<T>, T::Lanes, T::Lanes, [T::Lanes; 6]) -> T::Lanes {
        let (source, centre) = (T::splat(self.source), T::splat(self.star.centre));
        let arm = |arm: usize| T::splat(self.star.arms[arm]);
        let a = [arm(0), arm(1), arm(2), arm(3), arm(4), arm(5)];
        #[inline(always)]
        move |_, f, own, u| {
            if EQUAL {
                return (source * f + centre * own)
                    + a[0] * (((u[0] + u[1]) + (u[2] + u[3])) + (u[4] + u[5]));
            }
            let (x, y, z) = (a[0] * u[0] + a[1] * u[1], a[2] * u[2] + a[3] * u[3], a[4] * u[4] + a[5] * u[5]);
            source * f + ((centre * own + x) + (y + z))
        }
    }
}

/// Gershgorin's bound, the largest Σⱼ|aᵢⱼ|/aᵢᵢ over the unknowns. Each axis contributes its own largest part.
pub(super) fn gershgorin(lattice: &Lattice, weights: &Weights) -> f64 {
    let reach = |axis: usize| {
        let (line, unknowns) = (lattice.lines[axis], lattice.lines[axis].unknowns());
        let sum = |index: usize| {
            let mut folded = Weights::default();
            for (shift, weight) in weights.entries().filter(|(shift, _)| shift[axis] != 0) {
                line.reflect(index as i32 + shift[axis], weight, &mut |at, weight| {
                    folded.add([at, 0, 0], weight)
                });
            }
            let inside = folded.entries().filter(|(at, _)| unknowns.contains(&(at[0] as usize)));
            inside.map(|(_, weight)| weight.abs()).sum::<f64>()
        };
        unknowns.clone().map(sum).fold(0.0, f64::max)
    };
    1.0 + (0..3).map(reach).sum::<f64>() / weights.get([0; 3]).abs()
}
