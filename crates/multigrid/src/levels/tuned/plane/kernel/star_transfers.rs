//! Full weighting and linear interpolation for a [`Star`]. After a sweep only the red points have a residual, and
//! before a sweep only the black points need a correction.

use super::star::{Halved, Star};
use crate::levels::tuned::plane::field::Field;
use crate::vector::real::Real;
use crate::vector::zip::{Group, for_each_group, zip_rows};

impl Star {
    /// The slots at which the red residuals of row `j` wait. They lie in a ring of four half rows, each with room for a
    /// spare value.
    fn place(&self, j: usize) -> usize {
        j % 4 * (self.half + 2)
    }

    /// Writes the residual of row `j` into `ring`, and restricts the coarse row whose fine rows are then complete.
    pub fn restrict<T: Real>(
        &self,
        (u, f): (&Field<T>, &Field<T>),
        j: usize,
        ring: &mut [T],
        coarse: &mut Field<T>,
    ) {
        // In an odd row the spare value comes first, so that each coarse column lies between two values.
        self.red_residual(u, f, j, &mut ring[self.place(j) + j % 2..]);
        let row = |j: usize| &ring[self.place(j)..];
        let [half, quarter, sixteenth] = [0.5, 0.25, 0.0625].map(T::splat);
        match self.halved {
            Halved::X if j.is_multiple_of(2) => self.split([row(j)], coarse.row_mut(j), |[own]| half * own),
            Halved::X => self.split([row(j), &row(j)[1..]], coarse.row_mut(j), |[a, b]| quarter * (a + b)),
            Halved::Both | Halved::Y if j.is_multiple_of(2) || j == 1 => {}
            Halved::Both => {
                let rows = [row(j - 1), row(j - 2), &row(j - 2)[1..], row(j), &row(j)[1..]];
                let weigh =
                    |[own, a, b, c, d]: [T::Lanes; 5]| quarter * own + sixteenth * ((a + b) + (c + d));
                self.split(rows, coarse.row_mut(j / 2), weigh);
            }
            Halved::Y => {
                let (even, odd) = coarse.row_mut(j / 2).split_at_mut(self.half + 1);
                zip_rows([&row(j - 1)[1..]], [&mut even[1..self.half]], |[own], _| [half * own]);
                zip_rows([&row(j - 2)[1..], &row(j)[1..]], [odd], |[a, b], _| [quarter * (a + b)]);
            }
        }
    }

    /// Evaluates a function of rows that run from west to east, and stores the result as a coarse row with its even
    /// columns first.
    #[inline(never)]
    fn split<T: Real, const ROWS: usize>(
        &self,
        rows: [&[T]; ROWS],
        coarse: &mut [T],
        weigh: impl Fn([T::Lanes; ROWS]) -> T::Lanes,
    ) {
        let count = self.half / 2;
        let (even, odd) = coarse.split_at_mut(count + 1);
        let (even, odd) = (&mut even[..count], &mut odd[..count]);
        let mut pairs: [&[[T; 2]]; ROWS] = [&[]; ROWS];
        for row in 0..ROWS {
            pairs[row] = &rows[row].as_chunks::<2>().0[..count];
        }
        for_each_group(
            count,
            #[inline(always)]
            |group: Group<T>| {
                let [mut first, mut second] = [[T::Lanes::default(); ROWS]; 2];
                for row in 0..ROWS {
                    [first[row], second[row]] = group.get_doubled(pairs[row]);
                }
                let [at_even, at_odd] = T::split([weigh(first), weigh(second)]);
                group.set(even, at_even);
                group.set(odd, at_odd);
            },
        );
        (coarse[0], coarse[count]) = (T::zero(), T::zero());
    }

    /// Sets the black points of the odd row `j` and of the row after it to the interpolated values, or with `ADD` adds
    /// those values. `spare` stands in for a row on the northern side.
    pub fn prolong_black<T: Real, const ADD: bool>(
        &self,
        coarse: &Field<T>,
        u: &mut Field<T>,
        j: usize,
        spare: &mut [T],
    ) {
        let width = 2 * self.half + 1;
        let (lower, upper) = u.values_mut()[j * width..].split_at_mut(width + self.half + 1);
        let (side, upper) = (lower[0], if j + 1 == self.rows { spare } else { upper });
        let [below, above] = if self.halved == Halved::X { [j, j + 1] } else { [j / 2, j / 2 + 1] };
        let (rows, half) = ([coarse.row(below), coarse.row(above)], T::splat(0.5));
        match self.halved {
            Halved::Both => {
                self.spread::<T, ADD>(rows, [lower, upper], |below, above| half * below + half * above)
            }
            Halved::X => self.spread::<T, ADD>(rows, [lower, upper], |below, _| below),
            Halved::Y => {
                let put = |new: T::Lanes, [old]: [T::Lanes; 1]| [if ADD { old + new } else { new }];
                zip_rows(rows, [&mut lower[..self.half]], |[a, b], old| put(half * a + half * b, old));
                zip_rows([&rows[1][self.half + 1..]], [&mut upper[..self.half]], |[own], old| put(own, old));
            }
        }
        lower[0] = side;
    }

    /// Interpolates to the black points of two rows where x is halved. The lower row's points lie in coarse columns,
    /// and `between` gives their values.
    #[inline(never)]
    fn spread<T: Real, const ADD: bool>(
        &self,
        [below, above]: [&[T]; 2],
        [lower, upper]: [&mut [T]; 2],
        between: impl Fn(T::Lanes, T::Lanes) -> T::Lanes,
    ) {
        let count = self.half / 2;
        let ((even_below, odd_below), (even, odd)) = (below.split_at(count + 1), above.split_at(count + 1));
        let (rows, even) = ([&even_below[..count], &odd_below[..count], &odd[..count]], &even[..=count]);
        let (lower, upper) =
            (&mut lower.as_chunks_mut::<2>().0[..count], &mut upper.as_chunks_mut::<2>().0[..count]);
        let half = T::splat(0.5);
        for_each_group(
            count,
            #[inline(always)]
            |group: Group<T>| {
                let ([even_below, odd_below, odd], [even, next_even]) =
                    (group.load(&rows), group.beside(even));
                put::<T, ADD>(group, lower, [between(even_below, even), between(odd_below, odd)]);
                let (even, odd) = (half * even, half * odd);
                put::<T, ADD>(group, upper, [even + odd, odd + half * next_even]);
            },
        );
    }
}

/// Merges the values in the even and in the odd coarse columns into a row that runs from west to east.
#[inline(always)]
fn put<T: Real, const ADD: bool>(group: Group<T>, row: &mut [[T; 2]], values: [T::Lanes; 2]) {
    let (old, new) = (group.get_doubled(row), T::interleave(values));
    group.set_doubled(row, if ADD { [old[0] + new[0], old[1] + new[1]] } else { new });
}
