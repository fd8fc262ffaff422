//! One unknown's entries in the matrices of an algebraic level, which has no stencils.

use multigrid::{Hierarchy, Map};
use serde::Serialize;

use super::weight::Weight;

/// The entries that belong to one unknown. Each has the number of another unknown, counted from 0, and a weight.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Couplings {
    /// The unknown's own number.
    pub unknown: usize,
    /// Its row of A.
    pub operator: Vec<(usize, Weight)>,
    /// Its row of R, whose numbers are those of the next finer level. It is empty on the finest level.
    pub restriction: Vec<(usize, Weight)>,
    /// Its column of P, numbered in the same way.
    pub prolongation: Vec<(usize, Weight)>,
}

impl Couplings {
    pub(super) fn new(levels: &dyn Hierarchy, level: usize, slot: usize) -> Self {
        let entries = |level: usize, map: Map| {
            let mut weights = levels.entries(level, map, slot);
            weights.sort_by_key(|entry| entry.0);
            let magnitude = weights.iter().map(|entry| entry.1.abs()).sum();
            let numbered = levels.space(level).unknowns().enumerate().filter_map(|(number, other)| {
                let place = weights.binary_search_by_key(&other, |entry| entry.0).ok()?;
                Some((number, Weight::new(weights[place].1, magnitude)))
            });
            numbered.filter(|(_, weight)| weight.value != 0.0).collect()
        };
        let transfer = |map| level.checked_sub(1).map_or(Vec::new(), |finer| entries(finer, map));
        Self {
            unknown: levels.space(level).unknowns().take_while(|&other| other != slot).count(),
            operator: entries(level, Map::Operator),
            restriction: transfer(Map::Restriction),
            prolongation: transfer(Map::Prolongation),
        }
    }
}
