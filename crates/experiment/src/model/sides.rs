//! The conditions on the sides of a box.

use multigrid::Dimension;

/// The condition on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    Dirichlet,
    Neumann,
    Periodic,
    /// The condition ∂u/∂n + αu = g. The grid treats it as a Neumann side with a coefficient α.
    Robin,
}

/// The conditions at west, east, south, north, bottom and top. A link gives the first four or all six.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sides(pub Vec<Condition>);

impl Sides {
    /// An interval has no south or north, so links that differ only there get one spelling. Sides that were not
    /// given are like the others if those agree, and otherwise Dirichlet.
    pub fn in_dimension(mut self, dimension: Dimension) -> Self {
        self.0.truncate(2 * dimension.count());
        let rest =
            if self.0.iter().all(|&side| side == self.0[0]) { self.0[0] } else { Condition::Dirichlet };
        self.0.resize(2 * dimension.count().max(2), rest);
        self
    }
}
