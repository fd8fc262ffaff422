//! A constant seven-point stencil, applied to half a row at a time.

use core::array::from_fn;

use wide::f64x2;

use crate::geometry::weights::{Shift, Weights};
use crate::vector::zip::zip_beside;
use crate::volume::shape::{Row, Shape};

/// West, east, south, north, below and above.
const ARMS: [Shift; 6] = [[-1, 0, 0], [1, 0, 0], [0, -1, 0], [0, 1, 0], [0, 0, -1], [0, 0, 1]];

/// A weighted sum of f and u at a point, and of u at its six neighbours: Au, f − Au, or a relaxed value.
#[derive(Clone, Copy, Debug)]
pub(super) struct Star {
    source: f64,
    centre: f64,
    arms: [f64; 6],
}

impl Star {
    /// Au, if the weights have no other points.
    pub fn new(weights: &Weights) -> Option<Self> {
        let is_star = weights.entries().all(|(shift, _)| shift == [0; 3] || ARMS.contains(&shift));
        is_star.then(|| Self {
            source: 0.0,
            centre: weights.get([0; 3]),
            arms: ARMS.map(|arm| weights.get(arm)),
        })
    }

    /// f − Au.
    pub fn residual(self) -> Self {
        Self { source: 1.0, centre: -self.centre, arms: self.arms.map(|arm| -arm) }
    }

    /// u + ω(f − Au)/aᵢᵢ.
    pub fn relaxed(self, omega: f64) -> Self {
        let source = omega / self.centre;
        Self { source, centre: 1.0 - omega, arms: self.arms.map(|arm| -source * arm) }
    }

    /// The sum, from the values of f, u and the neighbours.
    #[inline(always)]
    fn formula(&self) -> impl Fn(f64x2, f64x2, [f64x2; 6]) -> f64x2 + use<> {
        let (source, centre) = (f64x2::splat(self.source), f64x2::splat(self.centre));
        let arm = |arm: usize| f64x2::splat(self.arms[arm]);
        let a = [arm(0), arm(1), arm(2), arm(3), arm(4), arm(5)];
        #[inline(always)]
        move |f, own, u| {
            let (x, y, z) = (a[0] * u[0] + a[1] * u[1], a[2] * u[2] + a[3] * u[3], a[4] * u[4] + a[5] * u[5]);
            source * f + ((centre * own + x) + (y + z))
        }
    }

    /// The sum at column `i` of a row.
    #[inline(never)]
    pub fn at(&self, shape: &Shape, [u, f]: [&[f64]; 2], i: usize, row: Row) -> f64 {
        let (start, place) = (shape.row(row).start, shape.place(i));
        let (beside, around) = (shape.beside(0, i), shape.around(row));
        let slot =
            |arm: usize| if arm < 2 { start + shape.place(beside[arm]) } else { around[arm - 2] + place };
        let [f, own] = [f, u].map(|values| f64x2::splat(values[start + place]));
        self.formula()(f, own, from_fn(|arm| f64x2::splat(u[slot(arm)]))).to_array()[0]
    }

    /// Replaces u by the sum at the unknowns of a row whose columns have this parity.
    #[inline(never)]
    pub fn replace(&self, shape: &Shape, u: &mut [f64], f: &[f64], row: Row, parity: usize) {
        let (n, start) = (shape.cells[0], shape.row(row).start);
        if n % 2 == 0 {
            // The western side counts among the n/2 even points, which saves the loop a remainder.
            let (half, first, formula) = (n / 2, shape.place(parity), self.formula());
            let (before, rest) = u.split_at_mut(start + first);
            let (own, after) = rest.split_at_mut(half);
            let from = |slot: usize| {
                if slot < start { &before[slot..] } else { &after[slot - before.len() - half..] }
            };
            let ([south, north, below, above], side) = (shape.around(row), own[0]);
            zip_beside(
                half,
                [
                    &f[start + first..],
                    from(south + first),
                    from(north + first),
                    from(below + first),
                    from(above + first),
                ],
                [if parity == 0 { after } else { &before[start..] }],
                [own],
                |[f, south, north, below, above], [[west, east]], [own]| {
                    [formula(f, own, [west, east, south, north, below, above])]
                },
            );
            if parity == 0 {
                u[start] = side;
            }
        }
        for_the_rest(shape, |i| {
            if i % 2 == parity {
                u[start + shape.place(i)] = self.at(shape, [u, f], i, row);
            }
        });
    }

    /// Writes the sum at the unknowns of a row to `out`, which is one row long, and zero on its Dirichlet sides.
    #[inline(never)]
    pub fn write(&self, shape: &Shape, [u, f]: [&[f64]; 2], row: Row, out: &mut [f64]) {
        let (n, start) = (shape.cells[0], shape.row(row).start);
        let (half, [south, north, below, above], formula) = (n / 2, shape.around(row), self.formula());
        for parity in 0..if n % 2 == 0 { 2 } else { 0 } {
            let first = shape.place(parity);
            let from = |slot: usize| &u[slot + first..];
            zip_beside(
                half,
                [&f[start + first..], from(start), from(south), from(north), from(below), from(above)],
                [&u[start + (1 - parity) * half..]],
                [&mut out[first..]],
                |[f, own, south, north, below, above], [[west, east]], _| {
                    [formula(f, own, [west, east, south, north, below, above])]
                },
            );
        }
        (out[0], out[shape.place(n)]) = (0.0, 0.0);
        for_the_rest(shape, |i| out[shape.place(i)] = self.at(shape, [u, f], i, row));
    }
}

/// Visits the unknown columns that the loops leave: those on Neumann sides, or all if the cells are odd in number.
#[inline(always)]
fn for_the_rest(shape: &Shape, mut visit: impl FnMut(usize)) {
    let (n, unknowns) = (shape.cells[0], shape.unknowns[0].clone());
    if n % 2 == 1 {
        unknowns.for_each(visit);
    } else if unknowns.len() >= n {
        [0, n].into_iter().filter(|i| unknowns.contains(i)).for_each(&mut visit);
    }
}
