//! The frequencies θ = 2πj/n at which blocks are evaluated.

use core::f64::consts::PI;
use core::ops::RangeInclusive;

use multigrid::Dimension;

use crate::Frequency;

/// The reflections that leave a method as it is, and with it the value of each block. θ → −θ is
/// always one: it conjugates the block, because stencils are real.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Symmetry {
    /// θx → −θx.
    pub mirror: bool,
    /// θx ↔ θy.
    pub diagonal: bool,
}

/// The low frequencies of a cycle, by their indices j.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sampling {
    dimension: Dimension,
    /// Low frequencies along one axis.
    count: i32,
    step: f64,
}

impl Sampling {
    /// n is rounded up until the coarsest of `grids` has a whole number of points, and at least two.
    pub fn new(dimension: Dimension, grids: usize, n: usize) -> Self {
        let period = 1 << (grids - 1);
        let count = n.div_ceil(period).max(2);
        Self { dimension, count: count as i32, step: 2.0 * PI / (count * period) as f64 }
    }

    pub fn frequency(self, index: [i32; 2]) -> Frequency {
        index.map(|j| f64::from(j) * self.step)
    }

    fn square(self, side: RangeInclusive<i32>) -> impl Iterator<Item = [i32; 2]> {
        let rows = if self.dimension == Dimension::One { 0..=0 } else { side.clone() };
        rows.flat_map(move |y| side.clone().map(move |x| [x, y]))
    }

    /// Every block once.
    pub fn all(self) -> impl Iterator<Item = [i32; 2]> {
        self.square(-((self.count - 1) / 2)..=self.count / 2)
    }

    /// The closed box of low frequencies. Its opposite edges hold the same blocks, but with
    /// different harmonics counting as low, so only the closed box is symmetric for every factor.
    pub fn closed(self) -> impl Iterator<Item = [i32; 2]> {
        self.square(-(self.count / 2)..=self.count / 2)
    }

    /// One of each set of frequencies that the symmetries map to each other.
    pub fn distinct(self, symmetry: Symmetry) -> impl Iterator<Item = [i32; 2]> {
        self.closed().filter(move |&[x, y]| {
            (x, y) >= (0, 0) && (!symmetry.mirror || y >= 0) && (!symmetry.diagonal || x >= y.abs())
        })
    }

    /// One block of each conjugate pair.
    pub fn up_to_conjugation(self) -> impl Iterator<Item = [i32; 2]> {
        self.all().filter(move |&index| index >= index.map(|j| if 2 * j == self.count { j } else { -j }))
    }
}
