//! A symmetric operator holds each link twice. Reading only one copy nearly halves a sweep's memory traffic.

use super::StencilField;
use crate::space::grid::{Dimension, Side};

impl StencilField {
    /// Notes that the matrix is symmetric. Only varying two-dimensional operators between Dirichlet sides make use of
    /// that.
    pub(crate) fn assume_symmetric(&mut self) {
        let grid = self.grid;
        let is_enclosed = [grid.x.low, grid.x.high, grid.y.low, grid.y.high] == [Side::Dirichlet; 4];
        if self.is_uniform() || !is_enclosed || grid.dimension() == Dimension::One {
            return;
        }
        let twin = |&(dx, dy): &(i32, i32)| self.plane_of((-dx, -dy)).filter(|_| (dy, dx) > (0, 0));
        self.twins = self.offsets.iter().map(twin).collect();
        // A point on a side has no equation, so its places are free for the links that end there.
        for (plane, twin) in self.twins.iter().enumerate().filter_map(|(plane, twin)| Some((plane, (*twin)?)))
        {
            for (i, j) in grid.dirichlet_points() {
                if let Some((x, y)) = grid.neighbour(i, j, self.offsets[twin]) {
                    let (place, weight) = (self.place(i, j), self.weight(plane, x, y));
                    self.planes[twin][place] = weight;
                }
            }
        }
    }
}

impl<T> StencilField<T> {
    /// The plane that holds this plane's links at their other ends, if the links are to be read from there.
    pub(crate) fn twin(&self, plane: usize) -> Option<usize> {
        *self.twins.get(plane)?
    }
}
