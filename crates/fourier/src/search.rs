//! The largest value of a factor over all frequencies.

use alloc::vec::Vec;

use crate::analysis::{Analysis, Factor};
use crate::reflection::Reflection;
use crate::sampling::Sampling;
use crate::symbol::Wave;

/// The supremum of a factor, and where it is reached.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Worst {
    /// The factor. It is infinite where the smoother divides by zero, or overflows.
    pub value: f64,
    /// A frequency whose block has this value. Under full coarsening it is the block's low frequency.
    pub wave: Wave,
    /// The first two components of `wave`.
    pub frequency: [f64; 2],
}

impl Worst {
    fn new(value: f64, wave: Wave) -> Self {
        Self { value, wave, frequency: [wave[0], wave[1]] }
    }
}

/// The work of [`Analysis::worst_among`] in pieces, for a caller that shows progress or may cancel.
///
/// It visits one of each set of symmetric blocks, and decomposes only those that a norm bound
/// cannot place below the running maximum.
#[derive(Clone, Debug)]
pub struct Search<'a> {
    analysis: &'a Analysis,
    factor: Factor,
    sampling: Sampling,
    indices: Vec<[i32; 3]>,
    visited: usize,
    worst: Option<Worst>,
}

impl<'a> Search<'a> {
    /// A search over the frequencies θ = 2πj/n, with an n for each axis.
    pub fn among(analysis: &'a Analysis, factor: Factor, n: [usize; 3]) -> Self {
        let sampling = analysis.sampling(factor, n);
        let indices = sampling.distinct(&analysis.symmetries(sampling));
        Self { analysis, factor, sampling, indices, visited: 0, worst: None }
    }

    /// The number of blocks that the search visits in all.
    pub fn blocks(&self) -> usize {
        self.indices.len()
    }

    /// Visits up to `blocks` more blocks, and returns the part of the search that is done. That is
    /// exactly 1 at the end.
    pub fn advance(&mut self, blocks: usize) -> f64 {
        // Stepping by a large prime scatters the visits, so the maximum rises early and seldom.
        const STRIDE: u64 = 2_654_435_761;
        let count = self.indices.len();
        let end = self.visited.saturating_add(blocks).min(count);
        for visit in self.visited..end {
            let frequency = self.sampling.wave(self.indices[(visit as u64 * STRIDE % count as u64) as usize]);
            let floor = self.worst.map_or(0.0, |worst| worst.value);
            let value = self.analysis.unless_below(self.factor, frequency, floor);
            self.worst = larger(self.worst, value, frequency);
        }
        self.visited = end;
        end as f64 / count as f64
    }

    /// The worst block so far. It is `None` as long as every block has been left out.
    pub fn worst(&self) -> Option<Worst> {
        self.worst
    }
}

fn larger(worst: Option<Worst>, value: Option<f64>, wave: Wave) -> Option<Worst> {
    match value {
        Some(value) if worst.is_none_or(|worst| value > worst.value) => Some(Worst::new(value, wave)),
        _ => worst,
    }
}

impl Analysis {
    /// The supremum of a factor over the frequencies θ = 2πj/n. Blocks in which an operator's symbol is singular are
    /// left out, and the result is `None` if that leaves none. Each n is rounded up to a multiple of the periods of the
    /// grids and the smoother.
    pub fn worst_among(&self, factor: Factor, n: [usize; 3]) -> Option<Worst> {
        let mut search = Search::among(self, factor, n);
        search.advance(usize::MAX);
        search.worst()
    }

    /// The result of [`Analysis::worst_among`], by a full Schur decomposition of every block. The fast search is tested
    /// and timed against this plain one.
    pub fn worst_plain_among(&self, factor: Factor, n: [usize; 3]) -> Option<Worst> {
        let sampling = self.sampling(factor, n);
        let indices: Vec<_> = match factor {
            Factor::Smoothing | Factor::OneGrid => sampling.closed().collect(),
            Factor::Grids(_) | Factor::Norm(_) => sampling.all().collect(),
        };
        let frequencies = indices.into_iter().map(|index| sampling.wave(index));
        frequencies.fold(None, |worst, frequency| larger(worst, self.factor_at(factor, frequency), frequency))
    }

    /// The worst block of this analysis, given that of `other`, if this one is a mirror image or a rotation of `other`.
    /// So most directions of a flow need no search of their own.
    pub fn worst_by_symmetry(&self, other: &Self, worst: Worst) -> Option<Worst> {
        let reflection =
            Reflection::all(self.dimension).find(|&reflection| self.is_image_of(other, reflection))?;
        Some(Worst::new(worst.value, reflection.of(worst.wave)))
    }

    /// The reflections that leave the samples, and the value of each block, as they are. The map θ → −θ is always among
    /// them, because stencils are real and so it conjugates a block.
    pub(crate) fn symmetries(&self, Sampling { samples, .. }: Sampling) -> Vec<Reflection> {
        let all = || Reflection::all(self.dimension);
        let own: Vec<_> = all().filter(|&reflection| self.is_image_of(self, reflection)).collect();
        let holds = |reflection: &Reflection| {
            own.contains(reflection) || own.contains(&reflection.negated(self.dimension))
        };
        all().skip(1).filter(holds).filter(|symmetry| symmetry.of(samples).map(i32::abs) == samples).collect()
    }
}
