//! The points of one component on a grid whose lines need not be evenly spaced.

use alloc::sync::Arc;
use core::array::from_fn;

use crate::space::lattice::{Lattice, Point};
use crate::space::line::Line;

/// The points at which one component of the solution is stored: a lattice, and the places of its grid lines.
///
/// The lattice numbers the points and gives the boundary conditions. On a stretched grid its own positions and mesh
/// sizes are only averages, so read [`Self::coordinate`] and [`Self::width`] instead.
#[derive(Clone, Debug, PartialEq)]
pub struct Component {
    lattice: Lattice,
    /// The places of the grid lines along each axis that is stretched, the two sides included.
    grid_lines: [Option<Arc<[f64]>>; 3],
}

impl From<Lattice> for Component {
    fn from(lattice: Lattice) -> Self {
        Self { lattice, grid_lines: [None, None, None] }
    }
}

impl Component {
    /// The numbering of the points, and the boundary conditions.
    #[inline]
    pub fn lattice(&self) -> &Lattice {
        &self.lattice
    }

    /// Whether the grid lines are evenly spaced along every axis.
    pub fn is_uniform(&self) -> bool {
        self.grid_lines.iter().all(Option::is_none)
    }

    /// The place along an axis of the points with this index.
    ///
    /// The index may lie beyond a side, as the neighbours in a stencil do. The grid is mirrored in that side, or
    /// repeated if the side is periodic.
    pub fn coordinate(&self, axis: usize, index: i32) -> f64 {
        if self.lattice.lines[axis].is_centred() {
            0.5 * (self.grid_line(axis, index - 1) + self.grid_line(axis, index))
        } else {
            self.grid_line(axis, index)
        }
    }

    /// The width along an axis of the control volume around the points with this index.
    ///
    /// For a centre that is the width of its cell. For a vertex it is the mean width of the cells on either side.
    pub fn width(&self, axis: usize, index: i32) -> f64 {
        if self.lattice.lines[axis].is_centred() {
            self.grid_line(axis, index) - self.grid_line(axis, index - 1)
        } else {
            0.5 * (self.grid_line(axis, index + 1) - self.grid_line(axis, index - 1))
        }
    }

    /// The position of a stored point.
    pub fn position(&self, point: Point) -> [f64; 3] {
        from_fn(|axis| match &self.grid_lines[axis] {
            Some(lines) => self.coordinate(axis, point[axis] as i32).clamp(lines[0], lines[lines.len() - 1]),
            None => self.lattice.lines[axis].coordinate(point[axis]),
        })
    }

    /// The place of a grid line, which may lie beyond the sides.
    fn grid_line(&self, axis: usize, index: i32) -> f64 {
        let line = self.lattice.lines[axis];
        let Some(lines) = &self.grid_lines[axis] else { return f64::from(index) * line.h() };
        let cells = line.cells() as i32;
        if (0..=cells).contains(&index) {
            lines[index as usize]
        } else if line.axis.is_periodic() {
            lines[index.rem_euclid(cells) as usize] + f64::from(index.div_euclid(cells)) * line.length
        } else {
            let side = index.clamp(0, cells);
            2.0 * lines[side as usize] - self.grid_line(axis, 2 * side - index)
        }
    }

    /// Whether an axis has grid lines at given places.
    pub(crate) fn is_stretched(&self, axis: usize) -> bool {
        self.grid_lines[axis].is_some()
    }

    /// The control volume of a point, divided by the mean volume of a cell. It is one on a uniform grid.
    pub(crate) fn stretch(&self, point: Point) -> f64 {
        let ratio = |axis: usize| self.width(axis, point[axis] as i32) / self.lattice.lines[axis].h();
        (0..3).filter(|&axis| self.is_stretched(axis)).map(ratio).product()
    }

    /// The lattice whose [`Lattice::reflect`] gives the boundary conditions at the true places.
    ///
    /// A Robin condition reads the product of α and the mesh size, so α takes up the width of the cell at the side.
    pub(crate) fn mirrors(&self) -> Lattice {
        let line = |axis: usize| {
            let line = self.lattice.lines[axis];
            let Some(lines) = &self.grid_lines[axis] else { return line };
            let widths = [0, line.cells() - 1].map(|cell| lines[cell + 1] - lines[cell]);
            Line { robin: from_fn(|end| line.robin[end] * widths[end] / line.h()), ..line }
        };
        Lattice { lines: from_fn(line), ..self.lattice }
    }

    /// The same component with its grid lines along one axis at these increasing places.
    pub(super) fn stretched(&self, axis: usize, places: &Arc<[f64]>) -> Self {
        let mut result = self.clone();
        result.lattice.lines[axis].length = places[places.len() - 1] - places[0];
        result.grid_lines[axis] = Some(places.clone());
        result
    }

    /// The same component on the cells of another lattice.
    ///
    /// Halving keeps every second grid line. Where the grids are not nested, a new line divides an old cell in
    /// proportion.
    pub(super) fn on_cells_of(&self, other: &Lattice) -> Self {
        let resampled = |axis: usize| {
            let lines = self.grid_lines[axis].as_ref()?;
            let (old, new) = (lines.len() as u64 - 1, other.cells()[axis] as u64);
            let place = |index: u64| match ((index * old / new) as usize, index * old % new) {
                (cell, 0) => lines[cell],
                (cell, rest) => lines[cell] + rest as f64 / new as f64 * (lines[cell + 1] - lines[cell]),
            };
            Some((0..=new).map(place).collect())
        };
        let lattice = self.lattice.with_cells(other.cells()).rotated(other.is_rotated());
        Self { lattice, grid_lines: from_fn(resampled) }
    }
}
