//! The largest value of a factor over all frequencies.

use alloc::vec::Vec;

use crate::sampling::Sampling;
use crate::{Analysis, Factor, Frequency};

/// The supremum of a factor, and where it is reached.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Worst {
    /// The factor. It is infinite where the smoother divides by zero, or overflows.
    pub value: f64,
    /// The low frequency whose block has this value.
    pub frequency: Frequency,
}

/// [`Analysis::worst`] in pieces, for a caller that shows progress or may cancel.
///
/// It visits one of each set of symmetric blocks, and decomposes only those that a norm bound
/// cannot place below the running maximum.
#[derive(Clone, Debug)]
pub struct Search<'a> {
    analysis: &'a Analysis,
    factor: Factor,
    sampling: Sampling,
    indices: Vec<[i32; 2]>,
    visited: usize,
    worst: Option<Worst>,
}

impl<'a> Search<'a> {
    /// A search over the frequencies θ = 2πj/n.
    pub fn new(analysis: &'a Analysis, factor: Factor, n: usize) -> Self {
        let sampling = analysis.sampling(factor, n);
        let indices = sampling.distinct(analysis.symmetry).collect();
        Self { analysis, factor, sampling, indices, visited: 0, worst: None }
    }

    /// Visits up to `blocks` more blocks, and returns the part of the search that is done. That is
    /// exactly 1 at the end.
    pub fn advance(&mut self, blocks: usize) -> f64 {
        // Stepping by a large prime scatters the visits, so the maximum rises early and seldom.
        const STRIDE: u64 = 2_654_435_761;
        let count = self.indices.len();
        let end = self.visited.saturating_add(blocks).min(count);
        for visit in self.visited..end {
            let frequency =
                self.sampling.frequency(self.indices[(visit as u64 * STRIDE % count as u64) as usize]);
            let floor = self.worst.map_or(0.0, |worst| worst.value);
            let value = self.analysis.unless_below(self.factor, frequency, floor);
            self.worst = larger(self.worst, value, frequency);
        }
        self.visited = end;
        end as f64 / count as f64
    }

    /// The worst block so far. `None` while every block has been left out.
    pub fn worst(&self) -> Option<Worst> {
        self.worst
    }
}

fn larger(worst: Option<Worst>, value: Option<f64>, frequency: Frequency) -> Option<Worst> {
    match value {
        Some(value) if worst.is_none_or(|worst| value > worst.value) => Some(Worst { value, frequency }),
        _ => worst,
    }
}

impl Analysis {
    /// The supremum of a factor over the frequencies θ = 2πj/n, leaving out blocks in which a symbol
    /// vanishes. `None` if that leaves none. n is rounded up to a size that the grids can halve.
    pub fn worst(&self, factor: Factor, n: usize) -> Option<Worst> {
        let mut search = Search::new(self, factor, n);
        search.advance(usize::MAX);
        search.worst()
    }

    /// The same as [`Analysis::worst`] by a full Schur decomposition of every block: the plain
    /// version, against which the fast one is tested and timed.
    pub fn worst_plain(&self, factor: Factor, n: usize) -> Option<Worst> {
        let sampling = self.sampling(factor, n);
        let indices: Vec<_> = match factor {
            Factor::Smoothing | Factor::OneGrid => sampling.closed().collect(),
            Factor::Grids(_) | Factor::Norm(_) => sampling.all().collect(),
        };
        let frequencies = indices.into_iter().map(|index| sampling.frequency(index));
        frequencies.fold(None, |worst, frequency| larger(worst, self.at(factor, frequency), frequency))
    }
}
