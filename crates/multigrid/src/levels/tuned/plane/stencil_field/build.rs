//! The construction of stencil fields, and the folding of boundary conditions into them.

use alloc::{vec, vec::Vec};

use super::{Places, Reach, StencilField};
use crate::space::grid::{Grid, Offset};
use crate::space::lattice::Lattice;
use crate::space::stencil::Stencil;
use crate::vector;

impl StencilField {
    /// An operator with the same stencil at every point.
    pub fn constant(grid: Grid, stencil: &Stencil) -> Self {
        Self::uniform(grid, 0, |_, _| stencil.clone())
    }

    /// An operator whose stencils are all the same, except at points that lie fewer than `margin` points from a side.
    pub fn uniform(grid: Grid, margin: usize, mut stencil: impl FnMut(usize, usize) -> Stencil) -> Self {
        let mut wide = Self::empty(grid, Places::classes(grid.x, margin), Places::classes(grid.y, margin));
        wide.distinct_points().for_each(|(i, j)| wide.set(i, j, stencil(i, j).entries()));

        let same = |a: (usize, usize), b: (usize, usize)| wide.entries(a.0, a.1).eq(wide.entries(b.0, b.1));
        let x = wide.x.trimmed(|a, b| wide.y.representatives().all(|j| same((a, j), (b, j))));
        let y = wide.y.trimmed(|a, b| wide.x.representatives().all(|i| same((i, a), (i, b))));
        let mut field = Self::empty(grid, x, y);
        field.distinct_points().for_each(|(i, j)| field.set(i, j, wide.entries(i, j)));
        field
    }

    /// An operator with a stencil of its own at every point.
    pub fn from_points(grid: Grid, stencil: impl FnMut(usize, usize) -> Stencil) -> Self {
        Self::empty(grid, Places::Split(grid.x), Places::Natural(grid.y.width())).filled(stencil)
    }

    /// An operator with a stencil of its own at every point, built row by row for speed. `fill(j, rows)` writes the
    /// weights of row `j` from west to east, in one row for each offset.
    pub fn from_rows(grid: Grid, offsets: &[Offset], mut fill: impl FnMut(usize, &mut [Vec<f64>])) -> Self {
        let mut field = Self::empty(grid, Places::Split(grid.x), Places::Natural(grid.y.width()));
        let width = grid.x.width();
        for &offset in offsets {
            field.add_plane(offset, Vec::with_capacity(width * grid.y.width()));
        }
        let mut rows = vec![vec![0.0; width]; offsets.len()];
        for j in grid.y.points() {
            fill(j, &mut rows);
            for (plane, offset) in field.planes.iter_mut().zip(&field.offsets) {
                let (row, _) = rows
                    .iter()
                    .zip(offsets)
                    .rfind(|&(_, other)| other == offset)
                    .expect("it came from there");
                field.is_moderate &= vector::squares(row).is_finite();
                let (pairs, last) = row.as_chunks::<2>();
                plane.extend(pairs.iter().map(|&[even, _]| even));
                plane.extend(last);
                plane.extend(pairs.iter().map(|&[_, odd]| odd));
            }
        }
        field
    }

    /// An operator with these offsets. It is uniform if a `margin` is given.
    pub(crate) fn operator(
        grid: Grid,
        margin: Option<usize>,
        at: impl FnMut(usize, usize) -> Stencil,
    ) -> Self {
        match margin {
            Some(margin) => Self::uniform(grid, margin, at),
            None => Self::from_points(grid, at),
        }
    }

    /// A transfer between a finer grid and `grid`. It is uniform if a `margin` is given.
    pub(crate) fn transfer(
        (fine, grid): (Grid, Grid),
        margin: Option<usize>,
        at: impl FnMut(usize, usize) -> Stencil,
    ) -> Self {
        match margin {
            Some(margin) => Self::uniform(grid, margin, at),
            // Where x is not halved, the kernels go along a row as they do for an operator.
            None if fine.x == grid.x => Self::from_points(grid, at),
            None => {
                Self::empty(grid, Places::Natural(grid.x.width()), Places::Natural(grid.y.width())).filled(at)
            }
        }
    }

    /// The operator with the boundary conditions built in: a weight that points beyond a side moves to the
    /// points that define the value there (see [`crate::Axis::reflect`]).
    pub fn folded(self) -> Self {
        let lattice = self.grid.into();
        self.folded_on(&lattice)
    }

    /// The operator with the boundary conditions of a lattice on this grid built in, which may include Robin
    /// conditions.
    pub(crate) fn folded_on(mut self, lattice: &Lattice) -> Self {
        let (grid, reach) = (self.grid, self.reach.largest());
        let fold = |field: &Self, i: usize, j: usize| {
            let mut folded = Stencil::default();
            for ((dx, dy), weight) in field.entries(i, j).filter(|_| grid.is_unknown(i, j)) {
                lattice.reflect([i, j, 0], [dx, dy, 0], weight, &mut |[dx, dy, _], weight| {
                    folded.add((dx, dy), weight)
                });
            }
            folded
        };
        if let Some(margin) = self.margin() {
            return Self::uniform(grid, margin.max(reach).max(1), |i, j| fold(&self, i, j));
        }
        for (i, j) in grid.near_sides(reach.max(1)) {
            self.set(i, j, fold(&self, i, j).entries());
        }
        self
    }

    /// The operator with x and y exchanged.
    pub(crate) fn transposed(&self) -> Self {
        Self::operator(self.grid.transposed(), self.margin(), |i, j| {
            Stencil::from_entries(self.entries(j, i).map(|((dx, dy), weight)| ((dy, dx), weight)))
        })
    }

    /// Replaces the stencil at a point, and at all points that share its place.
    pub(crate) fn set(&mut self, i: usize, j: usize, entries: impl Iterator<Item = (Offset, f64)>) {
        let place = self.place(i, j);
        self.planes.iter_mut().for_each(|plane| plane[place] = 0.0);
        for (offset, weight) in entries {
            let plane = self
                .plane_of(offset)
                .unwrap_or_else(|| self.add_plane(offset, vec![0.0; self.x.count() * self.y.count()]));
            self.is_moderate &= (weight * weight).is_finite();
            self.planes[plane][place] = weight;
        }
    }

    fn empty(grid: Grid, x: Places, y: Places) -> Self {
        Self {
            grid,
            x,
            y,
            reach: Reach::default(),
            offsets: Vec::new(),
            planes: Vec::new(),
            twins: Vec::new(),
            is_moderate: true,
        }
    }

    fn filled(mut self, mut stencil: impl FnMut(usize, usize) -> Stencil) -> Self {
        self.distinct_points().for_each(|(i, j)| self.set(i, j, stencil(i, j).entries()));
        self
    }

    fn add_plane(&mut self, (dx, dy): Offset, weights: Vec<f64>) -> usize {
        let Reach { west, east, south, north } = self.reach;
        self.reach =
            Reach { west: west.max(-dx), east: east.max(dx), south: south.max(-dy), north: north.max(dy) };
        // With the centre first, the kernels find the four equal weights of a Laplacian side by side.
        let plane = if (dx, dy) == (0, 0) { 0 } else { self.planes.len() };
        self.offsets.insert(plane, (dx, dy));
        self.planes.insert(plane, weights);
        plane
    }
}
