//! The model problem's fast path: the general kernels' arithmetic, with nothing left to look up for each row.

use core::array::from_fn;
use core::ops::Range;

use wide::f64x2;

use super::simd::zip_rows;
use crate::{Field, Method, Prolongation, Restriction, Side, Smoother, StencilField};

/// A five-point stencil with four equal arms between Dirichlet sides, under red-black with ω = 1, full
/// weighting and linear interpolation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Star {
    n: usize,
    centre: f64,
    arm: f64,
}

impl Star {
    pub fn new(operator: &StencilField, method: &Method) -> Option<Self> {
        let grid = operator.grid();
        let applies = (method.smoother, method.omega) == (Smoother::RedBlack, 1.0)
            && (method.restriction, method.prolongation) == (Restriction::Full, Prolongation::Linear)
            && [grid.x.low, grid.x.high, grid.y.low, grid.y.high] == [Side::Dirichlet; 4]
            && grid.n().is_multiple_of(2)
            && operator.margin() == Some(1)
            && operator.offsets() == [(0, 0), (0, -1), (-1, 0), (1, 0), (0, 1)];
        let [centre, arm, arms @ ..] =
            applies.then(|| [0, 1, 2, 3, 4].map(|plane| operator.weight(plane, 1, 1)))?;
        (arms == [arm; 3]).then_some(Self { n: grid.n(), centre, arm })
    }

    /// The slots of the unknown columns of one parity.
    pub fn columns(self, parity: usize) -> Range<usize> {
        if parity.is_multiple_of(2) { 1..self.n / 2 } else { self.n / 2 + 1..self.n + 1 }
    }

    /// A stored row's unknown columns of one parity, and their neighbours to the west and to the east.
    #[inline(always)]
    fn halves(self, row: &mut [f64], parity: usize) -> (&mut [f64], [&[f64]; 2]) {
        let (even, odd) = row.split_at_mut(self.n / 2 + 1);
        let (own, beside) =
            if parity.is_multiple_of(2) { (&mut even[1..self.n / 2], odd) } else { (odd, even) };
        (own, [beside, &beside[1..]])
    }

    /// Relaxes the red points of row `j`, then the black ones below them in row `j − 1`.
    #[inline(never)]
    pub fn relax(self, u: &mut Field, f: &Field, j: usize) {
        let mut rows = u.rows_from(j - 2).map(|row| self.halves(row, j));
        let [(south, _), (black, [west_0, east_0]), (red, [west_1, east_1]), (north, _)] =
            from_fn(|_| rows.next().expect("the rows lie in the grid"));
        let [f_0, f_1] = [j - 1, j].map(|row| &f.row(row)[self.columns(j)]);
        let inverse = 1.0 / self.centre;
        let (inverse, share) = (f64x2::splat(inverse), f64x2::splat(-inverse * self.arm));
        let inputs = [south, f_0, west_0, east_0, f_1, west_1, east_1, north];
        zip_rows(
            inputs,
            [black, red],
            |[south, f_0, west_0, east_0, f_1, west_1, east_1, north], [black, _]| {
                let red = inverse * f_1 + share * ((black + west_1) + (east_1 + north));
                [inverse * f_0 + share * ((south + west_0) + (east_0 + red)), red]
            },
        );
    }

    /// Writes the residual at the red points of row `j` to the stored row `r`.
    #[inline(never)]
    pub fn red_residual(self, u: &mut Field, f: &Field, j: usize, r: &mut [f64]) {
        let mut rows = u.rows_from(j - 1).map(|row| self.halves(row, j));
        let [(south, _), (own, [west, east]), (north, _)] =
            from_fn(|_| rows.next().expect("the rows lie in the grid"));
        let (centre, arm) = (f64x2::splat(self.centre), f64x2::splat(self.arm));
        let inputs = [&f.row(j)[self.columns(j)], own, south, west, east, north];
        zip_rows(inputs, [&mut r[self.columns(j)]], |[f, own, south, west, east, north], _| {
            [f - (centre * own + arm * ((south + west) + (east + north)))]
        });
    }

    /// Full weighting of three stored rows that are zero at black points, into a row from west to east.
    #[inline(never)]
    pub fn restrict(self, [south, middle, north]: [&[f64]; 3], out: &mut [f64]) {
        let (south, north) = (&south[self.columns(1)], &north[self.columns(1)]);
        let (centre, corner) = (f64x2::splat(0.25), f64x2::splat(0.0625));
        (out[0], out[self.n / 2]) = (0.0, 0.0);
        let inputs = [&middle[1..], south, &south[1..], north, &north[1..]];
        zip_rows(inputs, [&mut out[1..self.n / 2]], |[own, a, b, c, d], _| {
            [centre * own + corner * ((a + b) + (c + d))]
        });
    }

    /// Sets the black points of row `j` to the mean of their two coarse neighbours.
    #[inline(never)]
    pub fn interpolate_black(self, u: &mut Field, j: usize, coarse: [&[f64]; 2]) {
        let half = f64x2::splat(0.5);
        zip_rows(coarse, [&mut u.row_mut(j)[self.columns(j + 1)]], |[a, b], _| [half * a + half * b]);
    }

    /// Adds the mean of their two coarse neighbours to the black points of row `j`.
    #[inline(never)]
    pub fn correct_black(self, u: &mut Field, j: usize, coarse: [&[f64]; 2]) {
        let half = f64x2::splat(0.5);
        zip_rows(coarse, [&mut u.row_mut(j)[self.columns(j + 1)]], |[a, b], [own]| {
            [own + (half * a + half * b)]
        });
    }
}
