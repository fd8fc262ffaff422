//! The settings of algebraic multigrid.

/// How an F point's weights follow from its equation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interpolation {
    /// Ruge and Stüben's: a strong F neighbour passes its coupling on to the C points that the two share.
    #[default]
    Classical,
    /// From the point's own row alone.
    Direct,
}

/// What `Coarsen::Classical` and `Coarsen::Aggregation` read. Start from the default, and assign to its fields.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Algebraic {
    /// The threshold θ of a strong connection. `None` is 0.25 for classical coarsening and 0 for aggregation.
    pub strength: Option<f64>,
    /// Whether classical coarsening adds C points until strongly connected F points share one.
    pub has_second_pass: bool,
    /// The interpolation of classical coarsening.
    pub interpolation: Interpolation,
    /// Whether aggregation smooths its prolongation.
    pub is_smoothed: bool,
}

impl Default for Algebraic {
    fn default() -> Self {
        Self {
            strength: None,
            has_second_pass: false,
            interpolation: Interpolation::Classical,
            is_smoothed: true,
        }
    }
}
