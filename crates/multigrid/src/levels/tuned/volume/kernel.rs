//! The loops that evaluate a seven-point formula over a plane, half a row at a time.

use core::array::from_fn;
use core::ops::Range;

use crate::levels::tuned::volume::shape::{Row, Shape};
use crate::vector::real::{Lanes, Real};
use crate::vector::zip::{Group, zip_at};

/// The quantity that is computed at each point.
#[derive(Clone, Copy, Debug)]
pub(super) enum Sum {
    /// The product Au.
    Image,
    /// The residual f − Au.
    Residual,
    /// The relaxed value u + ω(f − Au)/aᵢᵢ, with this ω.
    Relaxed(f64),
}

/// The values at the six neighbours.
type Around<T> = [Lanes<T>; 6];

/// A [`Sum`] for one operator.
pub(super) trait Formula<T: Real> {
    /// The formula at `count` points of a row, which lie in every second column from `first`. Its arguments are f, u,
    /// and u at the neighbours to the west, east, south, north, below and above.
    fn along(
        &self,
        row: Row,
        first: usize,
        count: usize,
    ) -> impl Fn(Group<T>, T::Lanes, T::Lanes, Around<T>) -> T::Lanes;
}

/// The loops of a [`Formula`]. They are compiled separately for each formula.
pub(super) trait Kernel<T> {
    /// The sum at column `i` of a row, computed from `[u, f]`.
    fn at(&self, shape: &Shape, values: [&[T]; 2], i: usize, row: Row) -> T;

    /// Replaces u by the sum at the unknowns of plane `k` whose i + j + k has this parity.
    fn replace(&self, shape: &Shape, u: &mut [T], f: &[T], k: usize, colour: usize);

    /// Writes the sum at the unknowns of plane `k` to `out`, which is one plane long, and zero on its Dirichlet sides.
    fn write(&self, shape: &Shape, values: [&[T]; 2], k: usize, out: &mut [T]);
}

impl<T: Real, F: Formula<T>> Kernel<T> for F {
    #[inline(never)]
    fn at(&self, shape: &Shape, [u, f]: [&[T]; 2], i: usize, row: Row) -> T {
        let (start, place) = (shape.row(row).start, shape.place(i));
        let (beside, around) = (shape.beside(0, i), shape.around(row));
        let slot =
            |arm: usize| if arm < 2 { start + shape.place(beside[arm]) } else { around[arm - 2] + place };
        let [f, own] = [f, u].map(|values| T::splat(values[start + place].into()));
        T::lane(
            self.along(row, i, 1)(Group::point(0), f, own, from_fn(|arm| T::splat(u[slot(arm)].into()))),
            0,
        )
    }

    fn replace(&self, shape: &Shape, u: &mut [T], f: &[T], k: usize, colour: usize) {
        if shape.cells[0].is_multiple_of(2) {
            replace_inside(self, shape, u, f, k, colour);
        }
        for_the_rest(shape, |i, j| {
            if (i + j + k) % 2 == colour {
                u[shape.row((j, k)).start + shape.place(i)] = self.at(shape, [u, f], i, (j, k));
            }
        });
    }

    fn write(&self, shape: &Shape, values: [&[T]; 2], k: usize, out: &mut [T]) {
        if shape.cells[0].is_multiple_of(2) {
            write_inside(self, shape, values, k, out);
            out[..shape.row((shape.unknowns[1].start, 0)).start].fill(T::zero());
            out[shape.row((shape.unknowns[1].end, 0)).start..].fill(T::zero());
        } else {
            out.fill(T::zero());
        }
        for_the_rest(shape, |i, j| {
            out[j * shape.width() + shape.place(i)] = self.at(shape, values, i, (j, k))
        });
    }
}

/// The western side counts among the n/2 even points of a row, which saves the loop a remainder.
#[inline(never)]
fn replace_inside<T: Real>(
    formula: &impl Formula<T>,
    shape: &Shape,
    u: &mut [T],
    f: &[T],
    k: usize,
    colour: usize,
) {
    let (half, width) = (shape.cells[0] / 2, shape.width());
    let (plane, [below, above]) = between(u, shape.plane(k));
    let (f, below, above) = (&f[shape.plane(k)], &below[..plane.len()], &above[..plane.len()]);
    for j in shape.unknowns[1].clone() {
        let (start, parity) = (j * width, (colour + j + k) % 2);
        let (row, [south, north]) = between(plane, start..start + width);
        let (first, side, sum) = (parity * (half + 1), row[0], formula.along((j, k), parity, half));
        let (even, odd) = row.split_at_mut(half + parity);
        let (own, beside) = if parity == 0 { (even, odd) } else { (odd, even) };
        let columns = start + first..start + first + half;
        zip_at(
            half,
            [&f[columns.clone()], &below[columns.clone()], &above[columns], &south[first..], &north[first..]],
            [beside],
            [own],
            #[inline(always)]
            |group, [f, below, above, south, north], [[west, east]], [own]| {
                [sum(group, f, own, [west, east, south, north, below, above])]
            },
        );
        row[0] = side;
    }
}

#[inline(never)]
fn write_inside<T: Real>(
    formula: &impl Formula<T>,
    shape: &Shape,
    [u, f]: [&[T]; 2],
    k: usize,
    out: &mut [T],
) {
    let (half, width) = (shape.cells[0] / 2, shape.width());
    for j in shape.unknowns[1].clone() {
        let (row, out) = (|start: usize| &u[start..start + width], &mut out[j * width..][..width]);
        let [south, north, below, above] = shape.around((j, k));
        let (f, own) = (&f[shape.row((j, k))], &u[shape.row((j, k))]);
        let (south, north, below, above) = (row(south), row(north), row(below), row(above));
        for (parity, beside) in [(0, &own[half..]), (1, own)] {
            let (first, sum) = (parity * (half + 1), formula.along((j, k), parity, half));
            zip_at(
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
                #[inline(always)]
                |group, [f, own, south, north, below, above], [[west, east]], _| {
                    [sum(group, f, own, [west, east, south, north, below, above])]
                },
            );
        }
        (out[0], out[half]) = (T::zero(), T::zero());
    }
}

/// A row or plane that is to be changed, with the one before it and the one after it. Beyond a Neumann side lies the
/// mirror image.
#[inline(always)]
fn between<T: Real>(values: &mut [T], slots: Range<usize>) -> (&mut [T], [&[T]; 2]) {
    let (before, rest) = values.split_at_mut(slots.start);
    let (own, after) = rest.split_at_mut(slots.len());
    let (before, after) = (&before[slots.start.saturating_sub(slots.len())..], &*after);
    (own, [if before.is_empty() { after } else { before }, if after.is_empty() { before } else { after }])
}

/// Visits the points (i, j) that the SIMD loops leave out. They are the points on Neumann sides along x, or all points
/// if the number of cells along x is odd.
#[inline(always)]
fn for_the_rest(shape: &Shape, mut visit: impl FnMut(usize, usize)) {
    let (n, [x, y, _]) = (shape.cells[0], &shape.unknowns);
    for i in (0..n + 1).step_by(if n % 2 == 1 { 1 } else { n }).filter(|i| x.contains(i)) {
        y.clone().for_each(|j| visit(i, j));
    }
}
