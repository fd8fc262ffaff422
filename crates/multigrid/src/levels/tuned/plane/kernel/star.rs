//! The fast path for five-point stencils. It has the arithmetic of the general kernels, but looks nothing up for each
//! row.
//!
//! A row has n/2 points of each parity if the western side counts among the even ones. The loops run over that side
//! too, which saves them a remainder, and they restore its value afterwards.

use super::arms::{Arms, with_arms};
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::{Method, Prolongation, Restriction};
use crate::space::grid::{Grid, Side};
use crate::vector::real::{Lanes, Real};
use crate::vector::squares_of;
use crate::vector::zip::zip_beside;

/// A symmetric five-point stencil on a rectangle with Dirichlet sides. Its kernels do red-black sweeps with ω = 1, full
/// weighting and linear interpolation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Star {
    /// Half the number of cells along x.
    pub(super) half: usize,
    /// The number of cells along y.
    pub(super) rows: usize,
    pub(super) halved: Halved,
    centre: f64,
    arms: Arms,
    /// The weights of f and of the neighbours in a relaxed value.
    inverse: f64,
    shares: Arms,
}

/// The two halves of a stored row: the points of one parity, and the other points from the first point's western
/// neighbour on.
type Halves<'a, T> = (&'a mut [T], &'a mut [T]);

/// The values of the western and the eastern neighbours.
type Beside<T> = [[Lanes<T>; 2]; 1];

impl Star {
    pub fn new<T: Real>(operator: &StencilField<T>, coarse: Grid, method: &Method) -> Option<Self> {
        let grid = operator.grid();
        let halved = match grid.strides(coarse) {
            (2, 2) => Halved::Both,
            (2, _) => Halved::X,
            _ => Halved::Y,
        };
        let applies = (method.restriction, method.prolongation) == (Restriction::Full, Prolongation::Linear)
            && [grid.x.low, grid.x.high, grid.y.low, grid.y.high] == [Side::Dirichlet; 4]
            && grid.n().is_multiple_of(4)
            && grid.y.cells >= 4
            && grid.y.cells.is_multiple_of(2)
            && operator.margin() == Some(1)
            && operator.offsets() == [(0, 0), (0, -1), (-1, 0), (1, 0), (0, 1)];
        let [centre, south, west, east, north] =
            applies.then(|| [0, 1, 2, 3, 4].map(|plane| operator.weight(plane, 1, 1)))?;
        let (half, inverse) = (grid.n() / 2, 1.0 / centre);
        let (rows, arms, shares) = (grid.y.cells, [south, west], [-inverse * south, -inverse * west]);
        (arms == [north, east]).then_some(Self { half, rows, halved, centre, arms, inverse, shares })
    }

    /// The slot of the first red point of row `j`.
    #[inline(always)]
    fn start(&self, j: usize) -> usize {
        j % 2 * (self.half + 1)
    }

    /// The values of a field in row `row`, starting with the columns in which row `j` is red.
    #[inline(always)]
    fn columns<'a, T: Real>(&self, field: &'a Field<T>, row: usize, j: usize) -> &'a [T] {
        &field.values()[row * (2 * self.half + 1) + self.start(j)..]
    }

    /// The rows `j − 2` to `j + 1` of a field, each split at the columns in which row `j` is red.
    #[inline(always)]
    fn halves<'a, T: Real>(&self, u: &'a mut Field<T>, j: usize) -> [Halves<'a, T>; 4] {
        let width = 2 * self.half + 1;
        let mut rest = &mut u.values_mut()[(j - 2) * width..];
        let mut next = || {
            let row;
            (row, rest) = core::mem::take(&mut rest).split_at_mut(width);
            let (even, odd) = row.split_at_mut(self.half + j % 2);
            if j.is_multiple_of(2) { (even, odd) } else { (odd, even) }
        };
        [next(), next(), next(), next()]
    }

    /// Relaxes the red points of row `j`, then the black ones below them in row `j − 1`.
    #[inline(never)]
    pub fn relax<T: Real>(&self, u: &mut Field<T>, f: &Field<T>, j: usize) {
        let [(south, _), (black, beside_0), (red, beside_1), (north, _)] = self.halves(u, j);
        let (f_0, f_1, sides) = (self.columns(f, j - 1, j), self.columns(f, j, j), (black[0], red[0]));
        let inverse = T::splat(self.inverse);
        with_arms!(T, self.shares, |weigh| zip_beside(
            self.half,
            [south, f_0, f_1, north],
            [beside_0, beside_1],
            [black, red],
            |[south, f_0, f_1, north], [[west_0, east_0], [west_1, east_1]], [black, _]| {
                let red = inverse * f_1 + weigh([black, west_1, east_1, north]);
                [inverse * f_0 + weigh([south, west_0, east_0, red]), red]
            },
        ));
        if j.is_multiple_of(2) {
            (black[0], red[0]) = sides;
        }
    }

    /// Does what `relax` would do if u were zero. It reads only what it has written for the two rows before.
    #[inline(never)]
    pub fn relax_from_zero<T: Real>(&self, u: &mut Field<T>, f: &Field<T>, j: usize) {
        let [(south, _), (black, beside), (red, _), _] = self.halves(u, j);
        let (f_0, f_1) = (self.columns(f, j - 1, j), self.columns(f, j, j));
        let inverse = T::splat(self.inverse);
        with_arms!(T, self.shares, |weigh| zip_beside(
            self.half,
            [south, f_0, f_1],
            [beside],
            [black, red],
            |[south, f_0, f_1], [[west, east]], _| {
                let red = inverse * f_1;
                [inverse * f_0 + weigh([south, west, east, red]), red]
            },
        ));
        if j.is_multiple_of(2) {
            (black[0], red[0]) = (T::zero(), T::zero());
        }
    }

    /// The input rows and the formula for the residual in row `j`, starting at the row's red point number `first`.
    #[inline(always)]
    fn residual_terms<'a, T: Real>(
        &self,
        u: &'a Field<T>,
        f: &'a Field<T>,
        (first, j): (usize, usize),
    ) -> ([&'a [T]; 4], &'a [T]) {
        let from = |field, row| &self.columns(field, row, j)[first..self.half];
        let beside = &u.values()[j * (2 * self.half + 1) + (j + 1) % 2 * self.half + first..];
        ([from(f, j), from(u, j), from(u, j - 1), from(u, j + 1)], beside)
    }

    #[inline(always)]
    fn residual<T: Real>(
        &self,
        weigh: impl Fn([T::Lanes; 4]) -> T::Lanes,
    ) -> impl Fn([T::Lanes; 4], Beside<T>) -> T::Lanes {
        let centre = T::splat(self.centre);
        move |[f, own, south, north], [[west, east]]| f - (centre * own + weigh([south, west, east, north]))
    }

    /// Writes the residual at the red points of row `j` to the start of `r`.
    #[inline(never)]
    pub(super) fn red_residual<T: Real>(&self, u: &Field<T>, f: &Field<T>, j: usize, r: &mut [T]) {
        let (rows, beside) = self.residual_terms(u, f, (0, j));
        with_arms!(T, self.arms, |weigh| {
            let residual = self.residual::<T>(weigh);
            zip_beside(self.half, rows, [beside], [r], |rows, beside, _| [residual(rows, beside)]);
        });
    }

    /// The sum of the squares of the residual at the red points of row `j`.
    #[inline(never)]
    pub fn red_squares<T: Real>(&self, u: &Field<T>, f: &Field<T>, j: usize) -> f64 {
        let (rows, beside) = self.residual_terms(u, f, ((j + 1) % 2, j));
        with_arms!(T, self.arms, |weigh| squares_of(rows, [beside], self.residual::<T>(weigh)))
    }
}

/// The axes along which the next grid is coarser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halved {
    Both,
    X,
    Y,
}
