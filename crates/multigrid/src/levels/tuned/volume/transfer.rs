//! Full weighting and trilinear interpolation, a row at a time.
//!
//! Along an axis that is not halved, the same formulas take one row several times, which leaves it as it is.

use crate::levels::tuned::volume::shape::{Row, Shape};
use crate::space::lattice::Point;
use crate::space::weights::Weights;
use crate::vector::real::{Arithmetic, Real};
use crate::vector::zip::{zip_beside, zip_rows};
use crate::vector::{interleave, split};

/// A level and the next coarser one.
#[derive(Clone, Copy)]
pub(super) struct Pair<'a> {
    pub fine: &'a Shape,
    pub coarse: &'a Shape,
}

/// Two rows of working space, each as long as a fine row.
pub(super) type Scratch<T> = [alloc::vec::Vec<T>; 2];

/// The weighted sum of three values, with the weights [1 2 1].
#[inline(always)]
fn weighted<V: Arithmetic>(before: V, own: V, after: V) -> V {
    (before + after) + (own + own)
}

impl Pair<'_> {
    fn halves(self, axis: usize) -> bool {
        self.fine.cells[axis] != self.coarse.cells[axis]
    }

    /// The fine point that coincides with a coarse point.
    pub fn coinciding(self, point: Point) -> Point {
        core::array::from_fn(|axis| point[axis] << usize::from(self.halves(axis)))
    }

    /// The shares of a coarse value that interpolation gives to the fine points around it.
    pub fn hat(self) -> Weights {
        let shifts = (0..27).map(|index| [index % 3 - 1, index / 3 % 3 - 1, index / 9 - 1]);
        let share = |axis: usize, step: i32| if step == 0 { 1.0 } else { 0.5 * f64::from(self.halves(axis)) };
        shifts.map(|shift| (shift, (0..3).map(|axis| share(axis, shift[axis])).product())).collect()
    }

    /// The coarse row of unknowns whose restriction is complete once this fine row is known, if there is one.
    #[inline(always)]
    pub fn completed_by(self, (j, k): Row) -> Option<Row> {
        let along = |axis: usize, index: usize| {
            let is_last = index % 2 == 1 || index == self.fine.cells[axis];
            let coarse = if self.halves(axis) { is_last.then_some(index / 2)? } else { index };
            self.coarse.unknowns[axis].contains(&coarse).then_some(coarse)
        };
        along(1, j).zip(along(2, k))
    }

    /// Sets a row of `coarse` by full weighting. `fine` holds plane k as its plane `k & mask`.
    #[inline(never)]
    pub fn restrict<T: Real>(
        self,
        (fine, mask): (&[T], usize),
        coarse: &mut [T],
        row: Row,
        [sums, natural]: &mut Scratch<T>,
    ) {
        let around = |axis: usize, index: usize| {
            if !self.halves(axis) {
                return [index; 3];
            }
            let [before, after] = self.fine.beside(axis, 2 * index);
            [before, 2 * index, after]
        };
        let (j, k) = (around(1, row.0), around(2, row.1).map(|k| k & mask));
        let at = |y: usize, z: usize| &fine[self.fine.row((j[y], k[z]))];
        zip_rows(
            [at(0, 0), at(1, 0), at(2, 0), at(0, 2), at(1, 2), at(2, 2)],
            [sums],
            |[a, b, c, d, e, f], _| [weighted(a, b, c) + weighted(d, e, f)],
        );
        let share = T::splat(if self.halves(0) { 1.0 / 64.0 } else { 1.0 / 16.0 });
        zip_rows([at(0, 1), at(1, 1), at(2, 1)], [sums], |[a, b, c], [outer]| {
            let middle = weighted(a, b, c);
            [share * (outer + (middle + middle))]
        });
        self.coarse.keeping_sides(&mut coarse[self.coarse.row(row)], |out| {
            if !self.halves(0) {
                return out.copy_from_slice(sums);
            }
            let half = self.coarse.cells[0];
            let (even, odd) = sums.split_at(half + 1);
            zip_beside(half, [even], [&sums[half..]], [natural], |[own], [[west, east]], _| {
                [weighted(west, own, east)]
            });
            let two = T::of(2.0);
            (natural[0], natural[half]) = (two * (even[0] + odd[0]), two * (even[half] + odd[half - 1]));
            split(natural, out);
        });
    }

    /// Interpolates `coarse` to the unknowns of a fine row. Each value of `out` becomes `put(old, interpolated)`.
    #[inline(never)]
    pub fn prolong<T: Real>(
        self,
        coarse: &[T],
        out: &mut [T],
        row: Row,
        [means, natural]: &mut Scratch<T>,
        put: impl Fn(T::Lanes, T::Lanes) -> T::Lanes,
    ) {
        let around =
            |axis, index: usize| if self.halves(axis) { [index / 2, index.div_ceil(2)] } else { [index; 2] };
        let (j, k) = (around(1, row.0), around(2, row.1));
        let at = |y: usize, z: usize| &coarse[self.coarse.row((j[y], k[z]))];
        let (means, quarter, half) = (&mut means[..self.coarse.width()], T::splat(0.25), T::splat(0.5));
        let means = if row.0 % 2 + row.1 % 2 == 0 {
            at(0, 0)
        } else {
            zip_rows([at(0, 0), at(1, 0), at(0, 1), at(1, 1)], [means], |[a, b, c, d], _| {
                [quarter * ((a + b) + (c + d))]
            });
            means
        };
        self.fine.keeping_sides(out, |out| {
            if !self.halves(0) {
                return zip_rows([means], [out], |[mean], [old]| [put(old, mean)]);
            }
            interleave(means, natural);
            let count = self.coarse.cells[0];
            let (even, odd) = out.split_at_mut(count + 1);
            zip_beside(count, [], [natural], [even, odd], |[], [[west, east]], [even, odd]| {
                [put(even, west), put(odd, half * (west + east))]
            });
            even[count] = T::lane(put(T::load(&even[count..]), T::load(&natural[count..=count])), 0);
        });
    }
}
