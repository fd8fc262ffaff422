//! The model problem's fast path: the general kernels' arithmetic, with nothing left to look up for each row.
//!
//! A row has n/2 points of each parity if the western side counts among the even ones. The loops run over it
//! too, which saves them a remainder, and its value is put back afterwards.

use core::array::from_fn;

use wide::f64x2;

use crate::geometry::grid::Side;
use crate::method::pass::Smoother;
use crate::method::{Method, Prolongation, Restriction};
use crate::plane::field::Field;
use crate::plane::stencil_field::StencilField;
use crate::vector::squares_of;
use crate::vector::zip::{Pair, for_each_pair, zip_beside};

/// A five-point stencil with four equal arms on a square with Dirichlet sides, under red-black with ω = 1, full
/// weighting and linear interpolation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Star {
    /// n/2.
    half: usize,
    centre: f64,
    arm: f64,
    /// The weights of f and of the neighbours in a relaxed value.
    inverse: f64,
    share: f64,
}

/// A stored row's points of one parity, and the others, from the first point's western neighbour on.
type Halves<'a> = (&'a mut [f64], &'a mut [f64]);

impl Star {
    pub fn new(operator: &StencilField, method: &Method) -> Option<Self> {
        let grid = operator.grid();
        let applies = (method.smoother, method.omega) == (Smoother::RedBlack, 1.0)
            && (method.restriction, method.prolongation) == (Restriction::Full, Prolongation::Linear)
            && [grid.x.low, grid.x.high, grid.y.low, grid.y.high] == [Side::Dirichlet; 4]
            && grid.n().is_multiple_of(4)
            && grid.y.cells == grid.n()
            && operator.margin() == Some(1)
            && operator.offsets() == [(0, 0), (0, -1), (-1, 0), (1, 0), (0, 1)];
        let [centre, arm, arms @ ..] =
            applies.then(|| [0, 1, 2, 3, 4].map(|plane| operator.weight(plane, 1, 1)))?;
        let (half, inverse) = (grid.n() / 2, 1.0 / centre);
        (arms == [arm; 3]).then_some(Self { half, centre, arm, inverse, share: -inverse * arm })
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
        let (inverse, share) = (f64x2::splat(self.inverse), f64x2::splat(self.share));
        zip_beside(
            self.half,
            [south, f_0, f_1, north],
            [beside_0, beside_1],
            [black, red],
            |[south, f_0, f_1, north], [[west_0, east_0], [west_1, east_1]], [black, _]| {
                let red = inverse * f_1 + share * ((black + west_1) + (east_1 + north));
                [inverse * f_0 + share * ((south + west_0) + (east_0 + red)), red]
            },
        );
        if j.is_multiple_of(2) {
            (black[0], red[0]) = sides;
        }
    }

    /// The same as if u had been zero. It reads only what it wrote for the two rows before.
    #[inline(never)]
    pub fn relax_from_zero(&self, u: &mut Field, f: &Field, j: usize) {
        let [(south, _), (black, beside), (red, _), _] = self.halves(u, j);
        let (f_0, f_1) = (self.columns(f, j - 1, j), self.columns(f, j, j));
        let (inverse, share) = (f64x2::splat(self.inverse), f64x2::splat(self.share));
        zip_beside(
            self.half,
            [south, f_0, f_1],
            [beside],
            [black, red],
            |[south, f_0, f_1], [[west, east]], _| {
                let red = inverse * f_1;
                [inverse * f_0 + share * ((south + west) + (east + red)), red]
            },
        );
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
    fn residual(&self) -> impl Fn([f64x2; 4], [[f64x2; 2]; 1]) -> f64x2 {
        let (centre, arm) = (f64x2::splat(self.centre), f64x2::splat(self.arm));
        move |[f, own, south, north], [[west, east]]| {
            f - (centre * own + arm * ((south + west) + (east + north)))
        }
    }

    /// Writes the residual at the red points of row `j` to the start of `r`.
    #[inline(never)]
    pub fn red_residual(&self, u: &Field, f: &Field, j: usize, r: &mut [f64]) {
        let ((rows, beside), residual) = (self.residual_terms(u, f, (0, j)), self.residual());
        zip_beside(self.half, rows, [beside], [r], |rows, beside, _| [residual(rows, beside)]);
    }

    /// The sum of its squares.
    #[inline(never)]
    pub fn red_squares(&self, u: &Field, f: &Field, j: usize) -> f64 {
        let (rows, beside) = self.residual_terms(u, f, ((j + 1) % 2, j));
        squares_of(rows, [beside], self.residual())
    }

    /// Full weighting of the red residuals of three rows, into a stored coarse row. The outer two start with
    /// a spare value.
    #[inline(never)]
    pub fn restrict(&self, [south, middle, north]: [&[f64]; 3], coarse: &mut [f64]) {
        let (centre, corner) = (f64x2::splat(0.25), f64x2::splat(0.0625));
        let count = self.half / 2;
        let (even, odd) = coarse.split_at_mut(count + 1);
        let (even, odd) = (&mut even[..count], &mut odd[..count]);
        let [middle, south_west, south_east, north_west, north_east] =
            [middle, south, &south[1..], north, &north[1..]].map(|row| &row.as_chunks::<2>().0[..count]);
        for_each_pair(
            count,
            #[inline(always)]
            |pair| {
                let [own, a, b, c, d] = [
                    pair.get(middle),
                    pair.get(south_west),
                    pair.get(south_east),
                    pair.get(north_west),
                    pair.get(north_east),
                ];
                let weigh = |k: usize| {
                    centre * f64x2::from(own[k])
                        + corner
                            * ((f64x2::from(a[k]) + f64x2::from(b[k]))
                                + (f64x2::from(c[k]) + f64x2::from(d[k])))
                };
                let [at_even, at_odd] = transposed(weigh(0), weigh(1));
                pair.set(even, at_even);
                pair.set(odd, at_odd);
            },
        );
        (coarse[0], coarse[count]) = (0.0, 0.0);
    }

    /// Sets the black points of the odd row `j` and of the next to the mean of their two coarse neighbours, or
    /// with `ADD` adds it. `spare` stands in for a row on the northern side.
    #[inline(never)]
    pub fn prolong_black<const ADD: bool>(&self, coarse: &Field, u: &mut Field, j: usize, spare: &mut [f64]) {
        let (count, width) = (self.half / 2, 2 * self.half + 1);
        let [(even_below, odd_below), (even, odd)] =
            [j / 2, j / 2 + 1].map(|row| coarse.values()[row * (self.half + 1)..].split_at(count + 1));
        let (rows, even) = ([even_below, odd_below, odd].map(|row| &row[..count]), &even[..=count]);
        let (lower, upper) = u.values_mut()[j * width..].split_at_mut(width + self.half + 1);
        let (side, upper) = (lower[0], if j + 2 == width { spare } else { upper });
        let [lower_black, upper_black] =
            [&mut *lower, upper].map(|row| &mut row.as_chunks_mut::<2>().0[..count]);
        let half = f64x2::splat(0.5);
        for_each_pair(
            count,
            #[inline(always)]
            |pair| {
                let ([even_below, odd_below, odd], [even, next_even]) = (pair.load(&rows), pair.beside(even));
                let (even, odd) = (half * even, half * odd);
                put::<ADD>(pair, lower_black, transposed(half * even_below + even, half * odd_below + odd));
                put::<ADD>(pair, upper_black, transposed(even + odd, odd + half * next_even));
            },
        );
        lower[0] = side;
    }
}

/// Turns two vectors from west to east into one of even columns and one of odd columns, and back.
#[inline(always)]
fn transposed(first: f64x2, second: f64x2) -> [[f64; 2]; 2] {
    let ([a, b], [c, d]) = (first.to_array(), second.to_array());
    [f64x2::from([a, c]).to_array(), f64x2::from([b, d]).to_array()]
}

#[inline(always)]
fn put<const ADD: bool>(pair: Pair, row: &mut [[f64; 2]], values: [[f64; 2]; 2]) {
    let old = pair.get(row);
    let add = |k: usize| (f64x2::from(old[k]) + f64x2::from(values[k])).to_array();
    pair.set(row, if ADD { [add(0), add(1)] } else { values });
}
