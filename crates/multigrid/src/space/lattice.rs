//! A uniform grid on a box in one, two or three dimensions.

use core::array::from_fn;
use core::ops::Range;

use crate::space::grid::{Axis, Dimension, Grid, Side};
use crate::space::line::{Centring, Line};
use crate::space::weights::{Shift, Weights};

/// A point's indices along x, y and z.
pub type Point = [usize; 3];

/// The points of a box. Directions beyond its dimension have no cells and one point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lattice {
    /// The directions x, y and z.
    pub lines: [Line; 3],
    /// The released name of [`Self::is_rotated`].
    #[doc(hidden)]
    pub is_turned: bool,
}

impl From<Grid> for Lattice {
    fn from(grid: Grid) -> Self {
        Self::new(&[grid.x.into(), grid.y.into()])
    }
}

impl Grid {
    /// The points fewer than `margin` steps from an end of either axis.
    pub fn near_sides(self, margin: usize) -> impl Iterator<Item = (usize, usize)> {
        Lattice::from(self).near_sides(margin).map(|[i, j, _]| (i, j))
    }
}

impl Lattice {
    /// The box with these one, two or three lines.
    pub fn new(lines: &[Line]) -> Self {
        Self { lines: from_fn(|axis| *lines.get(axis).unwrap_or(&Axis::FLAT.into())), is_turned: false }
    }

    /// The unit interval, square or cube, with `n` cells along each axis and one boundary condition on every side.
    pub fn unit(dimension: Dimension, n: usize, side: Side) -> Self {
        Self::new(&[Axis { cells: n, low: side, high: side }.into(); 3][..dimension.count()])
    }

    /// The number of directions that have cells.
    pub fn dimension(&self) -> Dimension {
        match self.cells() {
            [_, 0, _] => Dimension::One,
            [_, _, 0] => Dimension::Two,
            _ => Dimension::Three,
        }
    }

    /// The axes that the box has, where 0 is x, 1 is y and 2 is z.
    pub fn axes(&self) -> Range<usize> {
        0..self.dimension().count()
    }

    /// The cells along each axis.
    pub fn cells(&self) -> [usize; 3] {
        self.lines.map(Line::cells)
    }

    /// The mesh size along each axis.
    pub fn h(&self) -> [f64; 3] {
        self.lines.map(Line::h)
    }

    /// The same box with this centring along x, y and z, as far as they are given.
    ///
    /// On a staggered grid, the velocity along x has `[Vertex, Cell]` and the pressure `[Cell, Cell]`.
    pub fn centred(mut self, centring: &[Centring]) -> Self {
        self.lines.iter_mut().zip(centring).for_each(|(line, &centring)| line.centring = centring);
        self
    }

    /// Whether the unknowns lie at the centres of the cells along any axis.
    pub(crate) fn has_centres(&self) -> bool {
        self.lines.iter().any(|line| line.is_centred())
    }

    /// Where the unknowns lie along x. Only a component of a staggered grid has another centring along y or z.
    pub fn centring(&self) -> Centring {
        self.lines[0].centring
    }

    /// Whether only the points with i + j even are unknowns. They form a grid that is rotated by 45°.
    pub fn is_rotated(&self) -> bool {
        self.is_turned
    }

    /// The grid of the points with i + j even if `is_rotated` is true, and otherwise the grid of all points.
    pub fn rotated(self, is_rotated: bool) -> Self {
        Self { is_turned: is_rotated, ..self }
    }

    /// The grid on the same box with other numbers of cells. It is never rotated.
    pub fn with_cells(&self, cells: [usize; 3]) -> Self {
        Self { lines: from_fn(|axis| self.lines[axis].with_cells(cells[axis])), is_turned: false }
    }

    /// The stencil of −Δ by second-order central differences.
    pub fn laplacian(&self) -> Weights {
        let along = |direction: &Shift| {
            let steps: [f64; 3] = from_fn(|axis| f64::from(direction[axis]) * self.h()[axis]);
            let square: f64 = steps.iter().map(|step| step * step).sum();
            [(-1, -1.0), (0, 2.0), (1, -1.0)]
                .map(|(count, weight)| (direction.map(|step| count * step), weight / square))
        };
        self.basis().iter().flat_map(along).collect()
    }

    /// The steps to the nearest neighbours, one for each direction of the grid.
    pub fn basis(&self) -> &'static [Shift] {
        if self.is_rotated() {
            &[[1, 1, 0], [-1, 1, 0]]
        } else {
            &[[1, 0, 0], [0, 1, 0], [0, 0, 1]][self.axes()]
        }
    }

    /// The same points as a [`Grid`], if they are the vertices of an upright line or rectangle.
    pub fn grid(&self) -> Option<Grid> {
        let is_planar = self.cells()[2] == 0 && !self.has_centres() && !self.is_rotated();
        is_planar.then(|| Grid { x: self.lines[0].axis, y: self.lines[1].axis })
    }

    /// The cells along x, by which messages name a grid.
    pub fn n(&self) -> usize {
        self.lines[0].cells()
    }

    /// The number of cells. A rotated grid has half as many as the upright one around it.
    pub fn cell_count(&self) -> f64 {
        self.cells().iter().fold(1.0, |count, &cells| count * cells.max(1) as f64) / self.thinning()
    }

    /// The length, area or volume of one cell.
    pub fn cell_size(&self) -> f64 {
        let lines = self.lines[self.axes()].iter();
        lines.fold(self.thinning(), |size, line| size * line.length / line.cells() as f64)
    }

    fn thinning(&self) -> f64 {
        if self.is_rotated() { 2.0 } else { 1.0 }
    }

    /// The length, area or volume of the box.
    pub fn volume(&self) -> f64 {
        self.lines[self.axes()].iter().map(|line| line.length).product()
    }

    /// The position of a point.
    pub fn position(&self, point: Point) -> [f64; 3] {
        from_fn(|axis| self.lines[axis].coordinate(point[axis]))
    }

    /// A point's weight in the trapezoidal or the midpoint rule.
    pub fn weight(&self, point: Point) -> f64 {
        self.axes().map(|axis| self.lines[axis].weight(point[axis])).product()
    }

    /// Whether the value at a point is unknown.
    pub fn is_unknown(&self, point: Point) -> bool {
        (0..3).all(|axis| self.lines[axis].unknowns().contains(&point[axis])) && self.keeps(point)
    }

    fn keeps(&self, [i, j, _]: Point) -> bool {
        !self.is_rotated() || (i + j) % 2 == 0
    }

    /// Whether a point lies on a Dirichlet side. A point that is neither fixed nor unknown stays zero.
    pub fn is_fixed(&self, point: Point) -> bool {
        let is_fixed = |axis: usize| self.lines[axis].is_fixed(point[axis]);
        (0..3).any(is_fixed)
            && (0..3).all(|axis| is_fixed(axis) || self.lines[axis].unknowns().contains(&point[axis]))
    }

    /// The unknown that is nearest to a position.
    pub fn nearest_unknown(&self, position: [f64; 3]) -> Point {
        let mut point: Point = from_fn(|axis| {
            let (line, all) = (self.lines[axis], self.lines[axis].unknowns());
            line.nearest(position[axis]).clamp(all.start, all.end - 1)
        });
        if !self.keeps(point) {
            let axis = usize::from(self.lines[0].unknowns().len() == 1);
            let is_last = point[axis] + 1 == self.lines[axis].unknowns().end;
            point[axis] = if is_last { point[axis] - 1 } else { point[axis] + 1 };
        }
        point
    }

    /// The indices (j, k) of every stored row, with y running faster than z.
    pub fn rows(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let [_, height, depth] = self.lines.map(Line::width);
        (0..depth).flat_map(move |k| (0..height).map(move |j| (j, k)))
    }

    /// The unknowns in lexicographic order, x running fastest.
    pub fn unknowns(&self) -> impl Iterator<Item = Point> + use<> {
        let (lattice, [x, y, z]) = (*self, self.lines);
        let rows = z.unknowns().flat_map(move |k| y.unknowns().map(move |j| (j, k)));
        rows.flat_map(move |(j, k)| x.unknowns().map(move |i| [i, j, k])).filter(move |&at| lattice.keeps(at))
    }

    /// The points fewer than `margin` steps from an end of any axis.
    pub fn near_sides(&self, margin: usize) -> impl Iterator<Item = Point> + use<> {
        let width = self.lines[0].width();
        let [x, y, z] = self.lines.map(|line| match line.cells() {
            0 => 0..1,
            _ => margin..line.width().saturating_sub(margin),
        });
        self.rows().flat_map(move |(j, k)| {
            let skipped = if y.contains(&j) && z.contains(&k) && !x.is_empty() { x.clone() } else { 0..0 };
            (0..skipped.start).chain(skipped.end..width).map(move |i| [i, j, k])
        })
    }

    /// Writes the value at `shift` from a point in terms of stored points, as `add(shift, weight)`: see
    /// [`Line::reflect`].
    pub fn reflect(&self, point: Point, shift: Shift, weight: f64, add: &mut dyn FnMut(Shift, f64)) {
        let ([x, y, z], [i, j, k]) = (self.lines, point.map(|index| index as i32));
        z.reflect(k + shift[2], weight, &mut |layer, weight| {
            y.reflect(j + shift[1], weight, &mut |row, weight| {
                x.reflect(i + shift[0], weight, &mut |column, weight| {
                    add([column - i, row - j, layer - k], weight);
                });
            });
        });
    }

    /// The point at a shift that leads beyond no side but a periodic one.
    pub fn shifted(&self, point: Point, shift: Shift) -> Point {
        from_fn(|axis| self.lines[axis].wrap(point[axis] as i32 + shift[axis]))
    }

    /// The shortest shift from one point to another.
    pub fn shift_between(&self, from: Point, to: Point) -> Shift {
        from_fn(|axis| {
            let (steps, cells) = (to[axis] as i32 - from[axis] as i32, self.cells()[axis] as i32);
            let wraps = self.lines[axis].axis.is_periodic() && 2 * steps.abs() > cells;
            if wraps { steps - cells * steps.signum() } else { steps }
        })
    }
}
