//! The size and the shape that each geometric level will have.

use alloc::vec::Vec;
use core::array::from_fn;

use crate::method::cost::profile::{Profile, slots};
use crate::method::recipe::Recipe;
use crate::method::{CoarseOperator, Pattern, Prolongation};
use crate::space::lattice::Lattice;
use crate::space::line::Centring;

/// One level, as far as it is known before the set-up.
#[derive(Clone, Copy)]
pub(crate) struct Sketch<'a> {
    pub index: usize,
    pub lattice: &'a Lattice,
    /// The next coarser lattice, unless this is the coarsest.
    pub coarse: Option<&'a Lattice>,
    /// The length of a vector.
    pub slots: f64,
    /// A bound on how far the stencil reaches along each axis.
    pub radii: [usize; 3],
    /// The largest of those bounds.
    pub radius: usize,
    /// A bound on the number of weights in the stencil.
    pub entries: f64,
    /// Whether the stencils away from the sides are alike.
    pub is_uniform: bool,
    /// Whether the transfers follow the operator, which carries the influence of a side further inwards on every level.
    pub follows_operator: bool,
    /// Whether the operator is symmetric.
    pub is_symmetric: bool,
}

impl<'a> Sketch<'a> {
    /// Sketches the level on each lattice, finest first.
    pub fn all(recipe: &Recipe, profile: &Profile, lattices: &'a [Lattice]) -> Vec<Self> {
        let finest = Self {
            index: 0,
            lattice: &lattices[0],
            coarse: lattices.get(1),
            slots: profile.rows,
            radii: [profile.radius; 3],
            radius: profile.radius,
            entries: profile.row_entries,
            is_uniform: profile.has_constant_coefficients,
            follows_operator: recipe.has_matrix_dependent_transfers(),
            is_symmetric: profile.is_symmetric,
        };
        core::iter::successors(Some(finest), |fine| fine.next(recipe, lattices)).collect()
    }

    fn next(&self, recipe: &Recipe, lattices: &'a [Lattice]) -> Option<Self> {
        let (index, lattice) = (self.index + 1, self.coarse?);
        let mut next =
            Self { index, lattice, coarse: lattices.get(index + 1), slots: slots(lattice), ..*self };
        match recipe.coarsening {
            CoarseOperator::Rediscretize => {}
            CoarseOperator::Fca(fca) => {
                next.radius = 1 + usize::from(matches!(fca.pattern, Pattern::Long | Pattern::Upwind));
                let cross = (2 * next.radius * lattice.axes().len() + 1) as f64;
                next.entries = if fca.pattern == Pattern::Box { next.box_of(1) } else { cross };
            }
            CoarseOperator::Galerkin(galerkin) => {
                let reach = reach(galerkin.prolongation.unwrap_or(recipe.prolongation));
                next.radii = from_fn(|axis| match (self.radii[axis], self.cells(axis)) {
                    // Under red-black coarsening the stencils widen with every second level.
                    (radius, _) if self.lattice.is_rotated() => (radius + 1).min(3),
                    (radius, [fine, coarse]) if fine == coarse => radius,
                    // Between cell centres, and between grids that are not nested, each transfer reaches a step further.
                    (radius, _) => {
                        (1 + radius + reach) / 2 + usize::from(!self.is_nested(axis) && radius < reach + 1)
                    }
                });
                let radii = &next.radii[lattice.axes()];
                next.radius = radii.iter().copied().fold(1, usize::max);
                next.entries = radii.iter().map(|radius| (2 * radius + 1) as f64).product();
                next.is_uniform &= self.repeats_along_x();
            }
        }
        Some(next)
    }

    /// The number of points in a square or a cube that reaches this far from its centre.
    pub fn box_of(&self, radius: usize) -> f64 {
        (2 * radius + 1).pow(self.lattice.axes().len() as u32) as f64
    }

    /// The cells of this lattice and of the next along an axis.
    fn cells(&self, axis: usize) -> [usize; 2] {
        [self.lattice, self.coarse.unwrap_or(self.lattice)].map(|lattice| lattice.cells()[axis])
    }

    /// Whether every coarse point is a fine point too, along an axis.
    fn is_nested(&self, axis: usize) -> bool {
        let [fine, coarse] = self.cells(axis);
        fine == coarse || fine == 2 * coarse && self.lattice.centring() == Centring::Vertex
    }

    /// Whether the weights of polynomial transfers repeat from one coarse point to the next along x.
    pub fn repeats_along_x(&self) -> bool {
        let [fine, coarse] = self.cells(0);
        fine == coarse || fine == 2 * coarse
    }

    /// The sweeps in one visit to this level.
    pub fn sweeps(&self, recipe: &Recipe) -> f64 {
        recipe.sweeps_on(self.index, self.coarse.is_none()).iter().sum::<usize>() as f64
    }

    /// The length of a vector on the next level. It is zero if there is no next level.
    pub fn coarse_slots(&self) -> f64 {
        self.coarse.map_or(0.0, slots)
    }

    /// The mean number of coarse points that a fine point is interpolated from.
    pub fn sources(&self, prolongation: Prolongation) -> f64 {
        let nodes = f64::from(prolongation.nodes().unwrap_or(2));
        let along = |axis: usize| match self.cells(axis) {
            [fine, coarse] if fine == coarse => 1.0,
            _ if self.is_nested(axis) => (nodes + 1.0) / 2.0,
            _ => nodes,
        };
        let is_red_black = self.coarse.is_some_and(|coarse| coarse.is_rotated());
        if is_red_black { 2.5 } else { self.lattice.axes().map(along).product() }
    }

    /// The number of nonzero entries in the operator.
    pub fn nonzeros(&self) -> f64 {
        self.slots * self.entries * if self.lattice.is_rotated() { 0.5 } else { 1.0 }
    }

    /// A bound on how far from a side the stencils of a uniform operator differ from those in the middle.
    pub fn margin(&self) -> usize {
        2 * self.radius + if self.follows_operator { 7 } else { 2 }
    }

    /// The fraction of the points that lie among the first and last of their rows, if each row has `count` such points.
    pub fn share_of_ends(&self, count: usize) -> f64 {
        (count as f64 / self.lattice.lines[0].width() as f64).min(1.0)
    }

    /// The fraction of the operator's rows that differ from the rows just before them.
    pub fn distinct_rows(&self) -> f64 {
        if self.is_uniform { self.share_of_ends(2 * self.radius + 4) } else { 1.0 }
    }

    /// The bandwidth of the equations of a block that extends along some axes. The longest axis runs slowest, and if that
    /// axis is periodic the band doubles.
    pub fn band(&self, along: [bool; 3]) -> f64 {
        let lines = || self.lattice.axes().filter(|&axis| along[axis]).map(|axis| self.lattice.lines[axis]);
        let Some(longest) = lines().max_by_key(|line| line.cells()) else { return 1.0 };
        let across = lines().map(|line| line.width() as f64).product::<f64>() / longest.width() as f64;
        self.radius as f64 * across * if longest.axis.is_periodic() { 2.0 } else { 1.0 }
    }
}

/// How many fine steps a prolongation reaches from its coarse point.
pub(crate) fn reach(prolongation: Prolongation) -> usize {
    (prolongation.nodes().unwrap_or(2) as usize).next_multiple_of(2) - 1
}
