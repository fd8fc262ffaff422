//! A constant seven-point stencil, applied to a plane in half rows.

use core::array::from_fn;
use core::ops::Range;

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
    /// Whether the six are equal, which saves five multiplications.
    is_even: bool,
}

impl Star {
    /// Au, if the weights have no other points.
    pub fn new(weights: &Weights) -> Option<Self> {
        let is_star = weights.entries().all(|(shift, _)| shift == [0; 3] || ARMS.contains(&shift));
        let (centre, arms) = (weights.get([0; 3]), ARMS.map(|arm| weights.get(arm)));
        is_star.then_some(Self { source: 0.0, centre, arms, is_even: arms == [arms[0]; 6] })
    }

    /// f − Au.
    pub fn residual(self) -> Self {
        Self { source: 1.0, centre: -self.centre, arms: self.arms.map(|arm| -arm), ..self }
    }

    /// u + ω(f − Au)/aᵢᵢ.
    pub fn relaxed(self, omega: f64) -> Self {
        let source = omega / self.centre;
        Self { source, centre: 1.0 - omega, arms: self.arms.map(|arm| -source * arm), ..self }
    }

    /// The sum, from the values of f, u and the neighbours.
    #[inline(always)]
    fn formula<const EVEN: bool>(&self) -> impl Fn(f64x2, f64x2, [f64x2; 6]) -> f64x2 + use<EVEN> {
        let (source, centre) = (f64x2::splat(self.source), f64x2::splat(self.centre));
        let arm = |arm: usize| f64x2::splat(self.arms[arm]);
        let a = [arm(0), arm(1), arm(2), arm(3), arm(4), arm(5)];
        #[inline(always)]
        move |f, own, u| {
            if EVEN {
                return (source * f + centre * own)
                    + a[0] * (((u[0] + u[1]) + (u[2] + u[3])) + (u[4] + u[5]));
            }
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
        self.formula::<false>()(f, own, from_fn(|arm| f64x2::splat(u[slot(arm)]))).to_array()[0]
    }

    /// Replaces u by the sum at the unknowns of plane `k` whose i + j + k has this parity.
    pub fn replace(&self, shape: &Shape, u: &mut [f64], f: &[f64], k: usize, colour: usize) {
        let run = if self.is_even { Self::replace_inside::<true> } else { Self::replace_inside::<false> };
        if shape.cells[0].is_multiple_of(2) {
            run(self, shape, u, f, k, colour);
        }
        for_the_rest(shape, |i, j| {
            if (i + j + k) % 2 == colour {
                u[shape.row((j, k)).start + shape.place(i)] = self.at(shape, [u, f], i, (j, k));
            }
        });
    }

    /// Writes the sum at the unknowns of plane `k` to `out`, which is one plane long, and zero on its Dirichlet sides.
    pub fn write(&self, shape: &Shape, values: [&[f64]; 2], k: usize, out: &mut [f64]) {
        let run = if self.is_even { Self::write_inside::<true> } else { Self::write_inside::<false> };
        if shape.cells[0].is_multiple_of(2) {
            run(self, shape, values, k, out);
            out[..shape.row((shape.unknowns[1].start, 0)).start].fill(0.0);
            out[shape.row((shape.unknowns[1].end, 0)).start..].fill(0.0);
        } else {
            out.fill(0.0);
        }
        for_the_rest(shape, |i, j| {
            out[j * shape.width() + shape.place(i)] = self.at(shape, values, i, (j, k))
        });
    }

    /// The western side counts among the n/2 even points of a row, which saves the loop a remainder.
    #[inline(never)]
    fn replace_inside<const EVEN: bool>(
        &self,
        shape: &Shape,
        u: &mut [f64],
        f: &[f64],
        k: usize,
        colour: usize,
    ) {
        let (half, width, formula) = (shape.cells[0] / 2, shape.width(), self.formula::<EVEN>());
        let (plane, [below, above]) = between(u, shape.plane(k));
        let (f, below, above) = (&f[shape.plane(k)], &below[..plane.len()], &above[..plane.len()]);
        for j in shape.unknowns[1].clone() {
            let (start, parity) = (j * width, (colour + j + k) % 2);
            let (row, [south, north]) = between(plane, start..start + width);
            let (first, side) = (parity * (half + 1), row[0]);
            let (even, odd) = row.split_at_mut(half + parity);
            let (own, beside) = if parity == 0 { (even, odd) } else { (odd, even) };
            let columns = start + first..start + first + half;
            zip_beside(
                half,
                [
                    &f[columns.clone()],
                    &below[columns.clone()],
                    &above[columns],
                    &south[first..],
                    &north[first..],
                ],
                [beside],
                [own],
                |[f, below, above, south, north], [[west, east]], [own]| {
                    [formula(f, own, [west, east, south, north, below, above])]
                },
            );
            row[0] = side;
        }
    }

    #[inline(never)]
    fn write_inside<const EVEN: bool>(&self, shape: &Shape, [u, f]: [&[f64]; 2], k: usize, out: &mut [f64]) {
        let (half, width, formula) = (shape.cells[0] / 2, shape.width(), self.formula::<EVEN>());
        for j in shape.unknowns[1].clone() {
            let (row, out) = (|start: usize| &u[start..start + width], &mut out[j * width..][..width]);
            let [south, north, below, above] = shape.around((j, k));
            let (f, own) = (&f[shape.row((j, k))], &u[shape.row((j, k))]);
            let (south, north, below, above) = (row(south), row(north), row(below), row(above));
            for (first, beside) in [(0, &own[half..]), (half + 1, own)] {
                zip_beside(
                    half,
                    [
                        &f[first..],
                        &own[first..],
                        &south[first..],
                        &north[first..],
                        &below[first..],
                        &above[first..],
                    ],
                    [beside],
                    [&mut out[first..]],
                    |[f, own, south, north, below, above], [[west, east]], _| {
                        [formula(f, own, [west, east, south, north, below, above])]
                    },
                );
            }
            (out[0], out[half]) = (0.0, 0.0);
        }
    }
}

/// A row or plane to be changed, and the one before and after it. Beyond a Neumann side lies the mirror image.
#[inline(always)]
fn between(values: &mut [f64], slots: Range<usize>) -> (&mut [f64], [&[f64]; 2]) {
    let (before, rest) = values.split_at_mut(slots.start);
    let (own, after) = rest.split_at_mut(slots.len());
    let (before, after) = (&before[slots.start.saturating_sub(slots.len())..], &*after);
    (own, [if before.is_empty() { after } else { before }, if after.is_empty() { before } else { after }])
}

/// Visits the (i, j) that the loops leave: those on Neumann sides along x, or all if its cells are odd in number.
#[inline(always)]
fn for_the_rest(shape: &Shape, mut visit: impl FnMut(usize, usize)) {
    let (n, [x, y, _]) = (shape.cells[0], &shape.unknowns);
    for i in (0..n + 1).step_by(if n % 2 == 1 { 1 } else { n }).filter(|i| x.contains(i)) {
        y.clone().for_each(|j| visit(i, j));
    }
}
