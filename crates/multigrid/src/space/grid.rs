//! Vertex-centred grids on the unit interval and the unit square.

use core::ops::Range;

/// A step `(dx, dy)` between grid points: east and north are positive.
pub type Offset = (i32, i32);

/// The number of space dimensions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dimension {
    /// The unit interval.
    One = 1,
    /// The unit square.
    #[default]
    Two = 2,
    /// The unit cube.
    Three = 3,
}

impl Dimension {
    /// The number of dimensions as 1, 2 or 3.
    pub const fn count(self) -> usize {
        self as usize
    }
}

/// The condition on one side of the domain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    /// The value is given, so the points on the side are not unknowns.
    #[default]
    Dirichlet,
    /// The outward derivative is given. Points beyond the side mirror those inside.
    Neumann,
    /// The side is joined to the opposite one, which must be periodic too.
    Periodic,
}

/// The conditions on all four sides. One dimension reads `west` and `east` only.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Boundaries {
    /// The condition at x = 0.
    pub west: Side,
    /// The condition at x = 1.
    pub east: Side,
    /// The condition at y = 0.
    pub south: Side,
    /// The condition at y = 1.
    pub north: Side,
}

impl Boundaries {
    /// The same condition on every side.
    pub const fn all(side: Side) -> Self {
        Self { west: side, east: side, south: side, north: side }
    }
}

/// One direction of a grid, with points `0..=cells`. The y axis of a 1D grid has no cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Axis {
    /// The number of intervals.
    pub cells: usize,
    /// The condition at point 0.
    pub low: Side,
    /// The condition at point `cells`.
    pub high: Side,
}

impl Axis {
    pub(crate) const FLAT: Self = Self { cells: 0, low: Side::Neumann, high: Side::Neumann };

    /// Whether the two ends are joined.
    pub fn is_periodic(self) -> bool {
        self.low == Side::Periodic
    }

    /// The distinct points. On a periodic axis, point `cells` is point 0.
    pub fn points(self) -> Range<usize> {
        0..self.cells + usize::from(!self.is_periodic())
    }

    /// The points whose values are unknown.
    pub fn unknowns(self) -> Range<usize> {
        usize::from(self.low == Side::Dirichlet)..self.cells + usize::from(self.high == Side::Neumann)
    }

    /// The position of a point, between 0 and 1.
    pub fn coordinate(self, index: usize) -> f64 {
        index as f64 / self.cells.max(1) as f64
    }

    /// The point `steps` away from `index`, or `None` beyond a side that is not periodic.
    #[inline]
    pub fn neighbour(self, index: usize, steps: i32) -> Option<usize> {
        let target = index as i32 + steps;
        if (target as usize) < self.points().end {
            Some(target as usize)
        } else {
            self.is_periodic().then(|| target.rem_euclid(self.cells as i32) as usize)
        }
    }

    /// The trapezoidal weight: ½ on a Neumann side, else 1. Mirrored operators are symmetric in it.
    pub fn weight(self, index: usize) -> f64 {
        let on_side = self.cells > 0 && !self.is_periodic() && (index == 0 || index == self.cells);
        if on_side { 0.5 } else { 1.0 }
    }

    fn coarsened(self) -> Self {
        Self { cells: self.cells / 2, ..self }
    }
}

/// A uniform grid with its boundary conditions. Point `(i, j)` lies at `(ih, jh)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Grid {
    /// The axis from west to east.
    pub x: Axis,
    /// The axis from south to north.
    pub y: Axis,
}

impl Grid {
    /// A grid with `n` cells along each side. For three dimensions it is one layer of the cube.
    pub fn new(dimension: Dimension, n: usize, sides: Boundaries) -> Self {
        let x = Axis { cells: n, low: sides.west, high: sides.east };
        let y = match dimension {
            Dimension::One => Axis::FLAT,
            Dimension::Two | Dimension::Three => Axis { cells: n, low: sides.south, high: sides.north },
        };
        Self { x, y }
    }

    /// Whether this is a line or a square.
    pub fn dimension(self) -> Dimension {
        if self.y.cells == 0 { Dimension::One } else { Dimension::Two }
    }

    /// The number of cells along each side.
    pub fn n(self) -> usize {
        self.x.cells
    }

    /// The mesh size.
    pub fn h(self) -> f64 {
        1.0 / self.n() as f64
    }

    /// The position of a point.
    pub fn position(self, i: usize, j: usize) -> (f64, f64) {
        (self.x.coordinate(i), self.y.coordinate(j))
    }

    /// The number of unknowns.
    pub fn unknown_count(self) -> usize {
        self.x.unknowns().len() * self.y.unknowns().len()
    }

    /// The unknowns in lexicographic order, x running fastest.
    pub fn unknowns(self) -> impl DoubleEndedIterator<Item = (usize, usize)> {
        self.y.unknowns().flat_map(move |j| self.x.unknowns().map(move |i| (i, j)))
    }

    /// Whether the value at a point is unknown.
    pub fn is_unknown(self, i: usize, j: usize) -> bool {
        self.x.unknowns().contains(&i) && self.y.unknowns().contains(&j)
    }

    /// The points on Dirichlet sides.
    pub fn dirichlet_points(self) -> impl Iterator<Item = (usize, usize)> {
        self.y.points().flat_map(move |j| {
            let inside = if self.y.unknowns().contains(&j) { self.x.unknowns() } else { 0..0 };
            (0..inside.start).chain(inside.end..self.x.points().end).map(move |i| (i, j))
        })
    }

    /// The point at `offset` from `(i, j)`, or `None` beyond a side that is not periodic.
    #[inline]
    pub fn neighbour(self, i: usize, j: usize, (dx, dy): Offset) -> Option<(usize, usize)> {
        self.x.neighbour(i, dx).zip(self.y.neighbour(j, dy))
    }

    /// The trapezoidal weight of a point.
    pub fn weight(self, i: usize, j: usize) -> f64 {
        self.x.weight(i) * self.y.weight(j)
    }

    /// The share of the domain that one cell covers: h in 1D, h² in 2D.
    pub fn cell_size(self) -> f64 {
        self.h() / self.y.cells.max(1) as f64
    }

    /// Whether any side fixes the value.
    pub fn has_dirichlet_side(self) -> bool {
        [self.x.low, self.x.high, self.y.low, self.y.high].contains(&Side::Dirichlet)
    }

    /// The grid of twice the mesh size.
    pub fn coarsened(self) -> Self {
        Self { x: self.x.coarsened(), y: self.y.coarsened() }
    }

    /// How many of this grid's steps along x and y make one step of a coarser, nested grid.
    #[inline]
    pub(crate) fn strides(self, coarse: Self) -> (usize, usize) {
        (1 + usize::from(coarse.x.cells < self.x.cells), 1 + usize::from(coarse.y.cells < self.y.cells))
    }

    /// The same grid with x and y exchanged.
    pub fn transposed(self) -> Self {
        Self { x: self.y, y: self.x }
    }

    /// How many grids halving gives, this one included. The coarsest keeps at least two cells.
    pub fn depth(self) -> usize {
        if self.n().is_multiple_of(2) && self.n() >= 4 { 1 + self.coarsened().depth() } else { 1 }
    }
}
