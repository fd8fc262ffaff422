//! One direction of a box: its cells, its points and the conditions at its ends.

use core::ops::Range;

use crate::space::grid::{Axis, Side};

/// Where the unknowns lie.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Centring {
    /// The unknowns lie at the corners of the cells.
    #[default]
    Vertex,
    /// The unknowns lie at the centres of the cells.
    Cell,
}

/// Where an interpolation finds the nodes that it needs next to a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ends {
    /// The nodes lie beyond the side, with values from the homogeneous boundary condition, which a correction obeys.
    Reflected,
    /// The nodes move further inside, which keeps the order of accuracy for a solution.
    OneSided,
}

/// An [`Axis`] with a length, a centring and Robin conditions.
///
/// With [`Centring::Cell`], points `1..=cells` are the centres. Points 0 and `cells + 1` lie on the sides, and
/// hold the values of a Dirichlet condition.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Line {
    /// The number of cells, and the boundary condition at each end.
    pub axis: Axis,
    /// The distance between the sides.
    pub length: f64,
    /// Where the unknowns lie.
    pub centring: Centring,
    /// The coefficient α at the low and the high end, which turns a Neumann side into the Robin condition ∂u/∂n + αu =
    /// g.
    pub robin: [f64; 2],
}

impl From<Axis> for Line {
    fn from(axis: Axis) -> Self {
        Self { axis, length: 1.0, centring: Centring::Vertex, robin: [0.0; 2] }
    }
}

impl Axis {
    /// Writes the value at any `index` in terms of points of the axis, as [`Line::reflect`] does.
    pub fn reflect(self, index: i32, weight: f64, add: &mut dyn FnMut(i32, f64)) {
        Line::from(self).reflect(index, weight, add);
    }
}

impl Line {
    /// The number of intervals. A direction that the box does not have has none.
    pub fn cells(self) -> usize {
        self.axis.cells
    }

    /// The same line, cut into another number of cells.
    pub fn with_cells(self, cells: usize) -> Self {
        Self { axis: Axis { cells, ..self.axis }, ..self }
    }

    /// The mesh size.
    pub fn h(self) -> f64 {
        self.length / self.cells().max(1) as f64
    }

    /// Whether the unknowns lie at the centres of the cells. Along an axis that has no cells they do not.
    pub fn is_centred(self) -> bool {
        self.centring == Centring::Cell && self.cells() > 0
    }

    /// The number of stored points.
    pub fn width(self) -> usize {
        if self.is_centred() { self.cells() + 2 } else { self.axis.points().end }
    }

    /// The points whose values are unknown.
    pub fn unknowns(self) -> Range<usize> {
        if self.is_centred() { 1..self.cells() + 1 } else { self.axis.unknowns() }
    }

    /// Whether a point lies on a Dirichlet side.
    pub fn is_fixed(self, index: usize) -> bool {
        let side = if index == 0 { self.axis.low } else { self.axis.high };
        side == Side::Dirichlet && !self.unknowns().contains(&index)
    }

    /// The position of a point, between 0 and the length.
    pub fn coordinate(self, index: usize) -> f64 {
        (self.place(index as i32) / self.cells().max(1) as f64).clamp(0.0, 1.0) * self.length
    }

    /// How many mesh sizes from the low side the unknown with this index would lie, if the line had no ends.
    pub fn place(self, index: i32) -> f64 {
        f64::from(index) - if self.is_centred() { 0.5 } else { 0.0 }
    }

    /// The point that is nearest to a position. On a cell-centred line it is a centre.
    pub fn nearest(self, coordinate: f64) -> usize {
        let place = (coordinate / self.length).clamp(0.0, 1.0) * self.cells() as f64;
        if self.is_centred() {
            (place as usize + 1).min(self.cells())
        } else {
            libm::round(place) as usize % self.width()
        }
    }

    /// Whether a point is even (0) or odd (1). The first vertex and the first cell are even.
    pub fn parity(self, index: usize) -> usize {
        (index + usize::from(self.is_centred())) % 2
    }

    /// A point's weight in the trapezoidal or the midpoint rule. Mirrored operators are symmetric in it.
    pub fn weight(self, index: usize) -> f64 {
        if self.is_centred() { f64::from(self.unknowns().contains(&index)) } else { self.axis.weight(index) }
    }

    /// The point that an index stands for, which on a periodic line may lie beyond the ends.
    pub fn wrap(self, index: i32) -> usize {
        if !self.axis.is_periodic() {
            return index as usize;
        }
        let first = self.unknowns().start;
        first + (index - first as i32).rem_euclid(self.cells() as i32) as usize
    }

    /// The end, 0 or 1, that an index lies beyond, and its distance from there in mesh sizes.
    pub fn beyond(self, index: i32) -> Option<(usize, f64)> {
        let distances = [-self.place(index), self.place(index) - self.cells() as f64];
        (0..2).map(|end| (end, distances[end])).find(|end| end.1 > 0.0 && !self.axis.is_periodic())
    }

    /// Writes the value at any `index` in terms of stored points, as `add(point, weight)`.
    ///
    /// Beyond a Dirichlet side u(−d) = 2u(0) − u(d). Beyond any other u(−d) = u(d) − 2dα u(0), where a
    /// cell-centred line takes the mean of u(−d) and u(d) for u(0). A periodic index stays as it is, so that the
    /// caller keeps its offset.
    pub fn reflect(self, index: i32, weight: f64, add: &mut dyn FnMut(i32, f64)) {
        let Some((end, steps)) = self.beyond(index) else { return add(index, weight) };
        if self.cells() == 0 {
            return add(0, weight);
        }
        let (edge, across) = ([0, self.width() as i32 - 1][end], (2.0 * steps) as i32);
        let mirror = if end == 0 { index + across } else { index - across };
        let loss = steps * self.h() * self.robin[end];
        if [self.axis.low, self.axis.high][end] == Side::Dirichlet {
            add(edge, 2.0 * weight);
            self.reflect(mirror, -weight, add);
        } else if self.is_centred() {
            self.reflect(mirror, weight * (1.0 - loss) / (1.0 + loss), add);
        } else {
            if loss != 0.0 {
                add(edge, -2.0 * loss * weight);
            }
            self.reflect(mirror, weight, add);
        }
    }

    /// What the datum g of a Neumann or Robin side adds to the value that [`Self::reflect`] gives, per unit of g.
    pub fn flux_share(self, index: i32) -> f64 {
        match self.beyond(index) {
            Some((end, steps)) if [self.axis.low, self.axis.high][end] == Side::Neumann => {
                let loss = if self.is_centred() { steps * self.h() * self.robin[end] } else { 0.0 };
                2.0 * (steps * self.h()) / (1.0 + loss)
            }
            _ => 0.0,
        }
    }

    /// Interpolates through `nodes` evenly spaced points, at `place` mesh sizes from the low side. It calls
    /// `add(point, weight)` as [`Self::reflect`] does.
    pub(crate) fn interpolate(self, place: f64, nodes: i32, ends: Ends, add: &mut dyn FnMut(i32, f64)) {
        // Between nested grids the numerators and the denominators are exact, so the dyadic weights are too.
        self.lagrange(self.nodes(place, nodes, ends), &f64::from, place - self.place(0), add);
    }

    /// The indices of `count` points around `place` mesh sizes from the low side, or of fewer if the line is short.
    pub(crate) fn nodes(self, place: f64, count: i32, ends: Ends) -> Range<i32> {
        let (at, is_centred) = (place - self.place(0), self.is_centred());
        let inside = i32::from(is_centred)..self.cells() as i32 + 1;
        let is_one_sided = ends == Ends::OneSided && !self.axis.is_periodic();
        let count = if is_one_sided { count.min(inside.len() as i32) } else { count };
        // An odd number of centres lies around the cell that holds the place.
        let middle = libm::floor(if is_centred && count % 2 == 1 { at + 0.5 } else { at }) as i32;
        let centred = middle - (count - 1) / 2;
        let first = if is_one_sided { centred.clamp(inside.start, inside.end - count) } else { centred };
        first..first + count
    }

    /// Evaluates at `at` the Lagrange polynomial through `nodes`, which lie at `position(node)`. It calls
    /// `add(point, weight)` as [`Self::reflect`] does.
    pub(crate) fn lagrange(
        self,
        nodes: Range<i32>,
        position: &dyn Fn(i32) -> f64,
        at: f64,
        add: &mut dyn FnMut(i32, f64),
    ) {
        // At a vertex on a Robin side, the plain mirror image keeps the weights bounded however large α is.
        let line = if self.is_centred() { self } else { Self { robin: [0.0; 2], ..self } };
        for node in nodes.clone() {
            let others = nodes.clone().filter(|&other| other != node).map(position);
            let numerator: f64 = others.clone().map(|other| at - other).product();
            let denominator: f64 = others.map(|other| position(node) - other).product();
            if numerator != 0.0 {
                line.reflect(node, numerator / denominator, add);
            }
        }
    }
}
