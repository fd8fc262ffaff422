//! All that the set-up knows of one point.

use multigrid::{Matrices, Options, Selection};
use serde::Serialize;

/// The most couplings that are listed.
const MOST: usize = 40;

/// A point, and its ties to others. Those in the picture are named by their dots.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PickedPoint {
    /// Its own dot.
    pub dot: usize,
    /// Its position.
    pub position: [f64; 3],
    /// How many other unknowns its row holds, and on how many it depends strongly.
    pub neighbours: (usize, usize),
    /// The largest of those couplings, in falling order.
    pub couplings: Vec<Coupling>,
    /// Its row of P: each coarse point that it interpolates from, and the weight.
    pub sources: Vec<(Option<usize>, f64)>,
    /// The sum of those weights.
    pub sum: f64,
    /// If it is a C point or a root, its column of P: its basis function.
    pub basis: Vec<(Option<usize>, f64)>,
}

/// An entry of a row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Coupling {
    /// The other point.
    pub dot: Option<usize>,
    /// What is compared with θ.
    pub size: f64,
    /// Whether it is strong.
    pub is_strong: bool,
}

impl PickedPoint {
    /// The point `slots[dot]`, on a level that has a coarser one.
    pub(super) fn new(
        level: &Matrices,
        selection: &Selection,
        options: &Options,
        slots: &[usize],
        dot: usize,
    ) -> Option<Self> {
        let (i, p, seeds) = (slots[dot], &level.transfers.as_ref()?.prolongation, selection.coarse_points());
        let dot_of = |slot: usize| slots.binary_search(&slot).ok();
        let coupling =
            |(j, size)| Coupling { dot: dot_of(j), size, is_strong: selection.strong.of(i).any(|k| k == j) };
        let mut sizes = selection.sizes(level, options, i);
        let neighbours = (sizes.len(), selection.strong.of(i).len());
        sizes.sort_by(|a, b| b.1.total_cmp(&a.1));
        let own = selection.owner(i).filter(|_| selection.is_seed(i));
        Some(Self {
            dot,
            position: level.space.position(i),
            neighbours,
            couplings: sizes.into_iter().take(MOST).map(coupling).collect(),
            sources: p.row(i).map(|(coarse, weight)| (dot_of(seeds[coarse] as usize), weight)).collect(),
            sum: p.row(i).map(|entry| entry.1).sum(),
            basis: own
                .into_iter()
                .flat_map(|own| p.column(own))
                .map(|(j, weight)| (dot_of(j), weight))
                .collect(),
        })
    }
}
