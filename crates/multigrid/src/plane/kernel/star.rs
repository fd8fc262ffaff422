//! The five-point fast path: the general kernels' arithmetic, with nothing left to look up for each row.
//!
//! A row has n/2 points of each parity if the western side counts among the even ones. The loops run over it
//! too, which saves them a remainder, and its value is put back afterwards.

use core::array::from_fn;

use wide::f64x2;

use super::arms::{Arms, with_arms};
use super::star_transfers::Halved;
use crate::geometry::grid::{Grid, Side};
use crate::method::pass::Smoother;
use crate::method::{Method, Prolongation, Restriction};
use crate::plane::field::Field;
use crate::plane::stencil_field::StencilField;
use crate::vector::squares_of;
use crate::vector::zip::zip_beside;

/// A symmetric five-point stencil on a rectangle with Dirichlet sides, under red-black with ω = 1, full
/// weighting and linear interpolation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Star {
    /// n/2.
    pub(super) half: usize,
    /// The cells along y.
    pub(super) rows: usize,
    pub(super) halved: Halved,
    centre: f64,
    arms: Arms,
    /// The weights of f and of the neighbours in a relaxed value.
    inverse: f64,
    shares: Arms,
}

/// A stored row's points of one parity, and the others, from the first point's western neighbour on.
type Halves<'a> = (&'a mut [f64], &'a mut [f64]);

impl Star {
    pub fn new(operator: &StencilField, coarse: Grid, method: &Method) -> Option<Self> {
        let grid = operator.grid();
        let halved = match grid.strides(coarse) {
            (2, 2) => Halved::Both,
            (2, _) => Halved::X,
            _ => Halved::Y,
        };
        let applies = (method.smoother, method.omega) == (Smoother::RedBlack, 1.0)
            && (method.restriction, method.prolongation) == (Restriction::Full, Prolongation::Linear)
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

    /// Row `row` of a field, from the first point in the columns where row `j` is red.
    #[inline(always)]
    fn columns<'a>(&self, field: &'a Field, row: usize, j: usize) -> &'a [f64] {
        &field.values()[row * (2 * self.half + 1) + self.start(j)..]
    }

    /// Rows `j − 2` to `j + 1`, split at the columns where row `j` is red.
    #[inline(always)]
    fn halves<'a>(&self, u: &'a mut Field, j: usize) -> [Halves<'a>; 4] {
        let width = 2 * self.half + 1;
        let mut rest = &mut u.values_mut()[(j - 2) * width..];
        from_fn(|_| {
            let row;
            (row, rest) = core::mem::take(&mut rest).split_at_mut(width);
            let (even, odd) = row.split_at_mut(self.half + j % 2);
            if j.is_multiple_of(2) { (even, odd) } else { (odd, even) }
        })
    }

    /// Relaxes the red points of row `j`, then the black ones below them in row `j − 1`.
    #[inline(never)]
    pub fn relax(&self, u: &mut Field, f: &Field, j: usize) {
        let [(south, _), (black, beside_0), (red, beside_1), (north, _)] = self.halves(u, j);
        let (f_0, f_1, sides) = (self.columns(f, j - 1, j), self.columns(f, j, j), (black[0], red[0]));
        let inverse = f64x2::splat(self.inverse);
        with_arms!(self.shares, |weigh| zip_beside(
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

    /// The same as if u had been zero. It reads only what it wrote for the two rows before.
    #[inline(never)]
    pub fn relax_from_zero(&self, u: &mut Field, f: &Field, j: usize) {
        let [(south, _), (black, beside), (red, _), _] = self.halves(u, j);
        let (f_0, f_1) = (self.columns(f, j - 1, j), self.columns(f, j, j));
        let inverse = f64x2::splat(self.inverse);
        with_arms!(self.shares, |weigh| zip_beside(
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
            (black[0], red[0]) = (0.0, 0.0);
        }
    }

    /// The rows and the formula of the residual in row `j`, from its red point number `first` on.
    #[inline(always)]
    fn residual_terms<'a>(
        &self,
        u: &'a Field,
        f: &'a Field,
        (first, j): (usize, usize),
    ) -> ([&'a [f64]; 4], &'a [f64]) {
        let from = |field, row| &self.columns(field, row, j)[first..self.half];
        let beside = &u.values()[j * (2 * self.half + 1) + (j + 1) % 2 * self.half + first..];
        ([from(f, j), from(u, j), from(u, j - 1), from(u, j + 1)], beside)
    }

    #[inline(always)]
    fn residual(&self, weigh: impl Fn([f64x2; 4]) -> f64x2) -> impl Fn([f64x2; 4], [[f64x2; 2]; 1]) -> f64x2 {
        let centre = f64x2::splat(self.centre);
        move |[f, own, south, north], [[west, east]]| f - (centre * own + weigh([south, west, east, north]))
    }

    /// Writes the residual at the red points of row `j` to the start of `r`.
    #[inline(never)]
    pub(super) fn red_residual(&self, u: &Field, f: &Field, j: usize, r: &mut [f64]) {
        let (rows, beside) = self.residual_terms(u, f, (0, j));
        with_arms!(self.arms, |weigh| {
            let residual = self.residual(weigh);
            zip_beside(self.half, rows, [beside], [r], |rows, beside, _| [residual(rows, beside)]);
        });
    }

    /// The sum of its squares.
    #[inline(never)]
    pub fn red_squares(&self, u: &Field, f: &Field, j: usize) -> f64 {
        let (rows, beside) = self.residual_terms(u, f, ((j + 1) % 2, j));
        with_arms!(self.arms, |weigh| squares_of(rows, [beside], self.residual(weigh)))
    }
}
