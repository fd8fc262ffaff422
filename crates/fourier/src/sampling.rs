//! The frequencies θ = 2πj/n at which blocks are evaluated.

use alloc::vec::Vec;
use core::array::from_fn;
use core::f64::consts::TAU;
use core::ops::RangeInclusive;

use crate::harmonics::Harmonics;
use crate::reflection::Reflection;
use crate::symbol::Wave;

/// A box of frequencies around zero that meets every block. A frequency is given by its indices j.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sampling {
    /// The number n of frequencies in a full turn along each axis.
    pub samples: [i32; 3],
    /// The number of frequencies along each axis after which the blocks repeat.
    pub counts: [i32; 3],
}

impl Sampling {
    /// Rounds each n up until the harmonics of a sample are samples too, with at least two samples in each period.
    pub fn new(harmonics: &Harmonics, dimension: usize, n: [usize; 3]) -> Self {
        let finest = harmonics.parts(|_, _| true);
        let repeats = harmonics.parts(|axis, shift| (0..3).all(|other| other == axis || shift[other] == 0));
        let samples =
            from_fn(
                |axis| {
                    if axis < dimension { n[axis].div_ceil(finest[axis]).max(2) * finest[axis] } else { 1 }
                },
            );
        Self {
            samples: samples.map(|n| n as i32),
            counts: from_fn(|axis| (samples[axis] / repeats[axis]) as i32),
        }
    }

    pub fn wave(self, index: [i32; 3]) -> Wave {
        from_fn(|axis| f64::from(index[axis]) * (TAU / f64::from(self.samples[axis])))
    }

    fn within(self, side: impl Fn(i32) -> RangeInclusive<i32>) -> impl Iterator<Item = [i32; 3]> {
        let [xs, ys, zs] = self.counts.map(side);
        let rows = zs.flat_map(move |z| ys.clone().map(move |y| (y, z)));
        rows.flat_map(move |(y, z)| xs.clone().map(move |x| [x, y, z]))
    }

    /// The frequencies of one period along each axis.
    pub fn all(self) -> impl Iterator<Item = [i32; 3]> {
        self.within(|count| -((count - 1) / 2)..=count / 2)
    }

    /// The frequencies of the closed box. Its opposite faces hold the same blocks, but with different harmonics
    /// counting as low, so only the closed box is symmetric for every factor.
    pub fn closed(self) -> impl Iterator<Item = [i32; 3]> {
        self.within(|count| -(count / 2)..=count / 2)
    }

    /// One frequency from each set that the symmetries map to each other.
    pub fn distinct(self, symmetries: &[Reflection]) -> Vec<[i32; 3]> {
        let is_first = |index: &[i32; 3]| symmetries.iter().all(|symmetry| *index >= symmetry.of(*index));
        self.closed().filter(|index| index[0] >= 0).filter(is_first).collect()
    }

    /// One frequency for each pair of conjugate blocks.
    pub fn up_to_conjugation(self) -> impl Iterator<Item = [i32; 3]> {
        let opposite = move |j: i32, axis: usize| if 2 * j == self.counts[axis] { j } else { -j };
        self.all().filter(move |&index| index >= from_fn(|axis| opposite(index[axis], axis)))
    }
}
