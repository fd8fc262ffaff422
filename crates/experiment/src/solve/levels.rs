//! How large the levels are.

use multigrid::Hierarchy;
use serde::Serialize;

/// The size of one level's operator, as a matrix on its unknowns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LevelSize {
    /// Its rows.
    pub unknowns: usize,
    /// Its nonzero entries.
    pub nonzeros: usize,
}

/// The sizes of a method's levels.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sizes(pub Vec<LevelSize>);

impl Sizes {
    pub fn of(levels: &dyn Hierarchy) -> Self {
        let size = |level| LevelSize {
            unknowns: levels.space(level).unknown_count(),
            nonzeros: levels.nonzeros(level),
        };
        Self((0..levels.depth()).map(size).collect())
    }

    pub fn operator_complexity(&self) -> f64 {
        self.complexity(|level| level.nonzeros)
    }

    pub fn grid_complexity(&self) -> f64 {
        self.complexity(|level| level.unknowns)
    }

    fn complexity(&self, count: fn(&LevelSize) -> usize) -> f64 {
        self.0.iter().map(count).sum::<usize>() as f64 / self.0.first().map_or(1, count).max(1) as f64
    }
}
