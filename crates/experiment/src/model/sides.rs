//! The conditions on the sides of a box.

use multigrid::{Boundaries, Dimension, Side};

use super::plan::Plan;

/// The condition on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    Dirichlet,
    Neumann,
    Periodic,
    /// To the grid it is a Neumann side.
    Robin,
}

/// West, east, south, north, bottom and top, of which a link gives the first four or all six.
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

impl Plan {
    /// The kinds of all six sides, as the grid sees them.
    pub(crate) fn side_kinds(&self) -> [Side; 6] {
        let Boundaries { west, east, south, north } = self.boundaries;
        [west, east, south, north, self.bottom_and_top[0], self.bottom_and_top[1]]
    }

    pub(crate) fn sides(&self) -> Sides {
        let condition = |(side, is_robin)| match side {
            Side::Dirichlet => Condition::Dirichlet,
            Side::Neumann if is_robin => Condition::Robin,
            Side::Neumann => Condition::Neumann,
            Side::Periodic => Condition::Periodic,
        };
        Sides(self.side_kinds().into_iter().zip(self.robin_sides).map(condition).collect())
            .in_dimension(self.dimension)
    }

    pub(crate) fn set_sides(&mut self, sides: Sides) {
        let Sides(mut sides) = sides.in_dimension(self.dimension);
        sides.resize(6, Condition::Dirichlet);
        let [west, east, south, north, bottom, top] = std::array::from_fn(|index| match sides[index] {
            Condition::Dirichlet => Side::Dirichlet,
            Condition::Neumann | Condition::Robin => Side::Neumann,
            Condition::Periodic => Side::Periodic,
        });
        (self.boundaries, self.bottom_and_top) = (Boundaries { west, east, south, north }, [bottom, top]);
        self.robin_sides = std::array::from_fn(|index| sides[index] == Condition::Robin);
    }
}
