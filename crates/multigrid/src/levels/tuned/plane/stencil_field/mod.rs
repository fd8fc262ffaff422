//! A stencil at every point of a grid: an operator, a restriction or a prolongation.

mod build;
mod places;
mod symmetry;

use alloc::vec::Vec;
use core::ops::Range;

use places::Places;

use crate::levels::tuned::plane::kernel::Weight;
use crate::space::grid::{Grid, Offset};
use crate::space::stencil::{Stencil, sums_to_zero};
use crate::vector;
use crate::vector::real::Real;

/// The longest offset of a stencil field in each direction.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Reach {
    pub west: i32,
    pub east: i32,
    pub south: i32,
    pub north: i32,
}

impl Reach {
    /// The longest offsets along x and along y.
    pub fn by_axis(self) -> [i32; 2] {
        [self.west.max(self.east), self.south.max(self.north)]
    }

    pub fn largest(self) -> usize {
        self.west.max(self.east).max(self.south).max(self.north) as usize
    }
}

/// The place at which a kernel finds the weights of one offset along a row.
#[derive(Clone, Copy, Debug)]
pub(crate) enum WeightPlace {
    Same(f64),
    Each { plane: usize, start: usize },
}

/// A stencil at every point of a grid.
///
/// A *uniform* field keeps one stencil for the interior and a few for the points near the sides, so its size does not
/// depend on the size of the grid. Any other field keeps a plane of weights for each offset.
///
/// A transfer lies on the coarse grid, and its offsets count fine points from the coinciding fine point.
/// A restriction's weights gather from those points; a prolongation's scatter to them.
#[derive(Clone, Debug)]
pub struct StencilField<T = f64> {
    grid: Grid,
    x: Places,
    y: Places,
    reach: Reach,
    offsets: Vec<Offset>,
    planes: Vec<Vec<T>>,
    /// For each plane, the plane that holds the same links as seen from their other ends. It is empty unless the matrix
    /// is symmetric.
    twins: Vec<Option<usize>>,
    /// Whether every weight that was ever set had a finite square. This is checked while the weights are in the cache.
    is_moderate: bool,
}

impl StencilField {
    /// Whether constants solve the homogeneous problem, as with Neumann or periodic sides all round.
    pub fn is_singular(&self) -> bool {
        !self.grid.has_dirichlet_side()
            && self.distinct_points().all(|(i, j)| {
                let weights = || self.entries(i, j).map(|(_, weight)| weight);
                sums_to_zero(weights().sum(), weights().map(f64::abs).sum())
            })
    }

    /// Whether every weight is finite.
    pub(crate) fn is_finite(&self) -> bool {
        self.is_moderate || self.planes.iter().all(|plane| vector::sum(plane).is_finite())
    }

    /// The same weights in another precision.
    pub(crate) fn rounded<T: Real>(&self) -> StencilField<T> {
        let planes = self.planes.iter().map(|plane| plane.iter().map(|&weight| T::of(weight)).collect());
        let Self { grid, x, y, reach, is_moderate, .. } = *self;
        let (offsets, twins) = (self.offsets.clone(), self.twins.clone());
        StencilField { grid, x, y, reach, offsets, planes: planes.collect(), twins, is_moderate }
    }
}

impl<T: Real> StencilField<T> {
    /// The grid whose points carry the stencils.
    pub fn grid(&self) -> Grid {
        self.grid
    }

    /// Whether all points away from the sides share one stencil.
    pub fn is_uniform(&self) -> bool {
        matches!(self.x, Places::Classes { .. })
    }

    /// The stencil at a point. On a Dirichlet side, the stencil of an operator has no meaning.
    pub fn at(&self, i: usize, j: usize) -> Stencil {
        Stencil::from_entries(self.entries(i, j))
    }

    /// The nonzero weights at a point, in no particular order.
    #[inline]
    pub fn entries(&self, i: usize, j: usize) -> impl Iterator<Item = (Offset, f64)> + '_ {
        let place = self.place(i, j);
        let all =
            self.offsets.iter().zip(&self.planes).map(move |(&offset, plane)| (offset, plane[place].into()));
        all.filter(|&(_, weight)| weight != 0.0)
    }

    /// A set of points among which every distinct stencil occurs.
    pub(crate) fn distinct_points(&self) -> impl Iterator<Item = (usize, usize)> + use<T> {
        let (x, y) = (self.x, self.y);
        y.representatives().flat_map(move |j| x.representatives().map(move |i| (i, j)))
    }

    /// A set of rows among which every distinct stencil occurs, in the order of [`Self::row_class`].
    pub(crate) fn distinct_rows(&self) -> impl Iterator<Item = usize> + use<T> {
        self.y.representatives()
    }

    /// The class of a row. All rows of one class have the same stencils.
    pub(crate) fn row_class(&self, j: usize) -> usize {
        self.y.place(j)
    }

    /// The stored weights of one plane. Each of them belongs to at least one point.
    pub(crate) fn plane(&self, plane: usize) -> &[T] {
        &self.planes[plane]
    }

    pub(crate) fn offsets(&self) -> &[Offset] {
        &self.offsets
    }

    pub(crate) fn plane_of(&self, offset: Offset) -> Option<usize> {
        self.offsets.iter().position(|&other| other == offset)
    }

    pub(crate) fn reach(&self) -> Reach {
        self.reach
    }

    /// The number of points next to a side that have stencils of their own, if the field is uniform.
    pub(crate) fn margin(&self) -> Option<usize> {
        Some(self.x.margin()?.max(self.y.margin()?))
    }

    /// The columns over which [`Self::weights`] may run.
    #[inline]
    pub(crate) fn alike(&self) -> Range<i32> {
        self.x.alike()
    }

    /// The columns of an operator's unknowns, split into the western edge, the bulk and the eastern edge.
    #[inline]
    pub(crate) fn partition(&self) -> [Range<usize>; 3] {
        let (alike, width) = (self.alike(), self.grid.x.width() as i32);
        self.grid.x.partition(alike.start.max(self.reach.west)..alike.end.min(width - self.reach.east))
    }

    #[inline]
    fn place(&self, i: usize, j: usize) -> usize {
        self.y.place(j) * self.x.count() + self.x.place(i)
    }

    #[inline]
    pub(crate) fn weight(&self, plane: usize, i: usize, j: usize) -> f64 {
        self.planes[plane][self.place(i, j)].into()
    }

    /// The weights of one offset at `count` points, starting at `(i, j)`. They belong to every second point for an
    /// operator, and to every point for a transfer.
    #[inline]
    pub(crate) fn weights(&self, plane: usize, i: usize, j: usize, count: usize) -> Weight<'_, T> {
        let weights = &self.planes[plane][self.place(i, j)..];
        if self.is_uniform() { Weight::Same(weights[0].into()) } else { Weight::Each(&weights[..count]) }
    }

    /// The place of the weights that [`Self::weights`] returns, relative to row `anchor`. It is `None` if they are all
    /// zero.
    pub(crate) fn weight_place(
        &self,
        plane: usize,
        point: (usize, usize),
        anchor: usize,
    ) -> Option<WeightPlace> {
        let other_end = self.grid.neighbour(point.0, point.1, self.offsets[plane]);
        let (plane, (i, j)) = self.twin(plane).zip(other_end).unwrap_or((plane, point));
        if self.is_uniform() {
            Some(self.weight(plane, i, j)).filter(|&weight| weight != 0.0).map(WeightPlace::Same)
        } else {
            Some(WeightPlace::Each {
                plane,
                start: self.place(i, j).wrapping_sub(anchor * self.grid.x.width()),
            })
        }
    }

    /// The weights of `count` points at a place that is relative to a row.
    #[inline(always)]
    pub(crate) fn weights_at(&self, place: WeightPlace, anchor: usize, count: usize) -> Weight<'_, T> {
        match place {
            WeightPlace::Same(weight) => Weight::Same(weight),
            WeightPlace::Each { plane, start } => {
                Weight::Each(&self.planes[plane][start.wrapping_add(anchor * self.grid.x.width())..][..count])
            }
        }
    }
}
