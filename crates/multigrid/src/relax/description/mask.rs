//! The unknowns that a stage acts on.

use core::array::from_fn;

use crate::space::lattice::{Lattice, Point};
use crate::space::weights::Shift;

/// The longest period of a mask along an axis.
const LONGEST_PERIOD: usize = 4;

/// A set of unknowns: a colour that repeats every few points, perhaps only of some components or near the boundary.
///
/// Indices count from the low side of each axis, where the first vertex or the first cell has index 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mask {
    /// The shortest period along each axis.
    period: [usize; 3],
    /// Bit i + 4j + 16k is set if point (i, j, k) of the first period belongs to the mask.
    points: u64,
    /// Bit c is set if component c belongs to the mask. The last bit stands for all later components too.
    components: u64,
    margin: Option<usize>,
}

impl Mask {
    /// The mask of all unknowns.
    pub const ALL: Self = Self { period: [1; 3], points: 1, components: u64::MAX, margin: None };

    /// The points whose indices, taken modulo `PERIOD`, pass a test. A period above 4 does not compile.
    ///
    /// ```
    /// use multigrid::relax::description::Mask;
    ///
    /// let diagonals = Mask::periodic::<3>(|[i, j, _]| (i + j) % 3 == 0);
    /// assert!(diagonals.contains([4, 5, 0]));
    /// assert_eq!(diagonals.period(), [3, 3, 1]);
    /// ```
    pub fn periodic<const PERIOD: usize>(contains: impl Fn(Point) -> bool) -> Self {
        const { assert!(0 < PERIOD && PERIOD <= LONGEST_PERIOD, "a mask repeats every 1 to 4 points") };
        let full = Self::tabulated([PERIOD; 3], contains);
        let repeats = |axis: usize, step: usize| {
            let shift = from_fn(|other| if other == axis { step as i32 } else { 0 });
            full.members().all(|point| full.contains_shifted(point, shift))
        };
        let shortest = from_fn(|axis| (1..PERIOD).find(|&step| repeats(axis, step)).unwrap_or(PERIOD));
        Self::tabulated(shortest, |point| full.contains(point))
    }

    /// The points whose i + j + k has this parity. [`super::Context::checkerboard`] also serves rotated grids.
    pub(crate) fn checkerboard(parity: usize) -> Self {
        Self::tabulated([2; 3], |[i, j, k]| (i + j + k) % 2 == parity % 2)
    }

    fn tabulated(period: [usize; 3], contains: impl Fn(Point) -> bool) -> Self {
        let points = points_of(period).filter(|&point| contains(point)).map(bit).sum();
        Self { period, points, ..Self::ALL }
    }

    /// The part of this mask that belongs to these components, which count from 0. The first 63 can be told apart.
    #[must_use]
    pub fn of_components(self, components: &[usize]) -> Self {
        let chosen = components.iter().fold(0, |bits, &component| bits | component_bit(component));
        Self { components: self.components & chosen, ..self }
    }

    /// Whether the mask takes unknowns of this component.
    pub fn has_component(self, component: usize) -> bool {
        self.components & component_bit(component) != 0
    }

    /// The part of this mask that lies within this many cells of the boundary. Periodic sides are no boundary.
    ///
    /// An infinite grid has no such unknowns, so the Fourier analysis leaves them out.
    #[must_use]
    pub fn near_boundary(self, cells: usize) -> Self {
        Self { margin: Some(cells), ..self }
    }

    /// The distance from the boundary, in cells, to which the mask is confined, if it is.
    pub fn margin(self) -> Option<usize> {
        self.margin
    }

    /// The number of points along each axis after which the colour repeats.
    pub fn period(self) -> [usize; 3] {
        self.period
    }

    /// Whether the point with these indices has the mask's colour.
    pub fn contains(self, point: Point) -> bool {
        self.points & bit(from_fn(|axis| point[axis] % self.period[axis])) != 0
    }

    /// Whether the parities of a point's indices alone decide if it has the mask's colour, wherever it lies.
    pub fn depends_only_on_parity(self) -> bool {
        self.margin.is_none() && self.period.iter().all(|&period| period <= 2)
    }

    /// Whether the mask is a colour of period 2 of the first component, which is all that tuned kernels can relax.
    pub(crate) fn suits_kernels(self) -> bool {
        self.depends_only_on_parity() && self.has_component(0)
    }

    /// Whether a shift leads from at least one point of the colour to another.
    pub fn connects(self, shift: Shift) -> bool {
        self.members().any(|point| self.contains_shifted(point, shift))
    }

    /// Whether no two nearest neighbours on a lattice both have the mask's colour.
    pub(crate) fn separates(self, lattice: &Lattice) -> bool {
        !lattice.basis().iter().any(|&shift| self.connects(shift))
    }

    /// Whether a shift leads from every point of the colour to another.
    pub fn is_closed_under(self, shift: Shift) -> bool {
        self.members().all(|point| self.contains_shifted(point, shift))
    }

    /// Whether a level without a grid can have this mask, which holds for all points, the red ones and the black ones.
    pub(crate) fn needs_no_grid(self) -> bool {
        let colour = Self { components: u64::MAX, ..self };
        [Self::ALL, Self::checkerboard(0), Self::checkerboard(1)].contains(&colour)
    }

    /// The share of the points of a large grid that belong to the mask.
    pub(crate) fn share(self) -> f64 {
        let count = if self.margin.is_some() { 0 } else { self.points.count_ones() };
        f64::from(count) / self.period.iter().product::<usize>() as f64
    }

    fn members(self) -> impl Iterator<Item = Point> {
        points_of(self.period).filter(move |&point| self.contains(point))
    }

    fn contains_shifted(self, point: Point, shift: Shift) -> bool {
        self.contains(from_fn(|axis| point[axis] + shift[axis].rem_euclid(self.period[axis] as i32) as usize))
    }
}

fn component_bit(component: usize) -> u64 {
    1 << component.min(63)
}

fn bit([i, j, k]: Point) -> u64 {
    1 << (i + LONGEST_PERIOD * (j + LONGEST_PERIOD * k))
}

/// The points of a box with these numbers of points along its axes, in lexicographic order.
pub(crate) fn points_of([width, height, depth]: [usize; 3]) -> impl Iterator<Item = Point> + Clone {
    let rows = (0..depth).flat_map(move |k| (0..height).map(move |j| (j, k)));
    rows.flat_map(move |(j, k)| (0..width).map(move |i| [i, j, k]))
}
