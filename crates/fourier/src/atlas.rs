//! A factor at every sampled frequency, for drawing.

use alloc::{collections::BTreeMap, vec::Vec};
use core::array::from_fn;

use crate::analysis::{Analysis, Factor};
use crate::reflection::Reflection;
use crate::sampling::Sampling;

/// The values of a factor by frequency. It evaluates only one of each set of harmonics and mirror images.
///
/// For [`Factor::Smoothing`] each mode has a value of its own, which is that of [`Analysis::damping_at`].
#[derive(Clone, Debug)]
pub struct Atlas<'a> {
    analysis: &'a Analysis,
    factor: Factor,
    sampling: Sampling,
    symmetries: Vec<Reflection>,
    known: BTreeMap<[i32; 3], Option<f64>>,
}

impl<'a> Atlas<'a> {
    /// An atlas of the frequencies θ = 2πj/n, with each n rounded as by [`Analysis::samples`].
    pub fn new(analysis: &'a Analysis, factor: Factor, n: [usize; 3]) -> Self {
        let sampling = analysis.sampling(factor, n);
        Self { analysis, factor, sampling, symmetries: analysis.symmetries(sampling), known: BTreeMap::new() }
    }

    /// The value at the frequency with these indices j. It is `None` if an operator's symbol is singular in its block.
    pub fn at(&mut self, index: [i32; 3]) -> Option<f64> {
        let is_own = self.factor == Factor::Smoothing;
        let periods = if is_own { self.sampling.samples } else { self.sampling.counts };
        let reduced = |index: [i32; 3]| from_fn(|axis| index[axis].rem_euclid(periods[axis]));
        let images = self.symmetries.iter().map(|symmetry| reduced(symmetry.of(index)));
        let name = images.fold(reduced(index), Ord::min);
        let (analysis, theta) = (self.analysis, self.sampling.wave(index));
        *self.known.entry(name).or_insert_with(|| {
            if is_own { analysis.damping_at(theta) } else { analysis.factor_at(self.factor, theta) }
        })
    }
}
