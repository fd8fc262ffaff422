//! Full weighting and linear interpolation for a [`Star`]. After a sweep only red points have a residual, and before
//! one only black points need a correction.

use wide::f64x2;

use super::star::Star;
use crate::plane::field::Field;
use crate::vector::zip::{Pair, for_each_pair, zip_rows};

/// The axes that the next grid halves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halved {
    Both,
    X,
    Y,
}

impl Star {
    /// Where the red residuals of row `j` wait: in a ring of four half rows, each with room for a spare value.
    fn place(&self, j: usize) -> usize {
        j % 4 * (self.half + 2)
    }

    /// Takes the residual of row `j` into `ring`, and restricts it to the coarse row that is then complete.
    pub fn restrict(&self, (u, f): (&Field, &Field), j: usize, ring: &mut [f64], coarse: &mut Field) {
        // In an odd row the spare value comes first, so that each coarse column lies between two values.
        self.red_residual(u, f, j, &mut ring[self.place(j) + j % 2..]);
        let row = |j: usize| &ring[self.place(j)..];
        let [half, quarter, sixteenth] = [0.5, 0.25, 0.0625].map(f64x2::splat);
        match self.halved {
            Halved::X if j.is_multiple_of(2) => self.split([row(j)], coarse.row_mut(j), |[own]| half * own),
            Halved::X => self.split([row(j), &row(j)[1..]], coarse.row_mut(j), |[a, b]| quarter * (a + b)),
            Halved::Both | Halved::Y if j.is_multiple_of(2) || j == 1 => {}
            Halved::Both => {
                let rows = [row(j - 1), row(j - 2), &row(j - 2)[1..], row(j), &row(j)[1..]];
                let weigh = |[own, a, b, c, d]: [f64x2; 5]| quarter * own + sixteenth * ((a + b) + (c + d));
                self.split(rows, coarse.row_mut(j / 2), weigh);
            }
            Halved::Y => {
                let (even, odd) = coarse.row_mut(j / 2).split_at_mut(self.half + 1);
                zip_rows([&row(j - 1)[1..]], [&mut even[1..self.half]], |[own], _| [half * own]);
                zip_rows([&row(j - 2)[1..], &row(j)[1..]], [odd], |[a, b], _| [quarter * (a + b)]);
            }
        }
    }

    /// Stores a function of rows that run from west to east as a coarse row: even columns, then odd ones.
    #[inline(never)]
    fn split<const ROWS: usize>(
        &self,
        rows: [&[f64]; ROWS],
        coarse: &mut [f64],
        weigh: impl Fn([f64x2; ROWS]) -> f64x2,
    ) {
        let count = self.half / 2;
        let (even, odd) = coarse.split_at_mut(count + 1);
        let (even, odd) = (&mut even[..count], &mut odd[..count]);
        let mut pairs: [&[[f64; 2]]; ROWS] = [&[]; ROWS];
        for row in 0..ROWS {
            pairs[row] = &rows[row].as_chunks::<2>().0[..count];
        }
        for_each_pair(
            count,
            #[inline(always)]
            |pair| {
                let [mut first, mut second] = [[f64x2::ZERO; ROWS]; 2];
                for row in 0..ROWS {
                    let values = pair.get(pairs[row]);
                    (first[row], second[row]) = (values[0].into(), values[1].into());
                }
                let [at_even, at_odd] = transposed(weigh(first), weigh(second));
                pair.set(even, at_even);
                pair.set(odd, at_odd);
            },
        );
        (coarse[0], coarse[count]) = (0.0, 0.0);
    }

    /// Sets the black points of the odd row `j` and of the next to their interpolation, or with `ADD` adds it.
    /// `spare` stands in for a row on the northern side.
    pub fn prolong_black<const ADD: bool>(&self, coarse: &Field, u: &mut Field, j: usize, spare: &mut [f64]) {
        let width = 2 * self.half + 1;
        let (lower, upper) = u.values_mut()[j * width..].split_at_mut(width + self.half + 1);
        let (side, upper) = (lower[0], if j + 1 == self.rows { spare } else { upper });
        let [below, above] = if self.halved == Halved::X { [j, j + 1] } else { [j / 2, j / 2 + 1] };
        let (rows, half) = ([coarse.row(below), coarse.row(above)], f64x2::splat(0.5));
        match self.halved {
            Halved::Both => {
                self.spread::<ADD>(rows, [lower, upper], |below, above| half * below + half * above)
            }
            Halved::X => self.spread::<ADD>(rows, [lower, upper], |below, _| below),
            Halved::Y => {
                let put = |new: f64x2, [old]: [f64x2; 1]| [if ADD { old + new } else { new }];
                zip_rows(rows, [&mut lower[..self.half]], |[a, b], old| put(half * a + half * b, old));
                zip_rows([&rows[1][self.half + 1..]], [&mut upper[..self.half]], |[own], old| put(own, old));
            }
        }
        lower[0] = side;
    }

    /// The same where x is halved. The lower row's points lie in coarse columns, and `between` gives their values.
    #[inline(never)]
    fn spread<const ADD: bool>(
        &self,
        [below, above]: [&[f64]; 2],
        [lower, upper]: [&mut [f64]; 2],
        between: impl Fn(f64x2, f64x2) -> f64x2,
    ) {
        let count = self.half / 2;
        let ((even_below, odd_below), (even, odd)) = (below.split_at(count + 1), above.split_at(count + 1));
        let (rows, even) = ([&even_below[..count], &odd_below[..count], &odd[..count]], &even[..=count]);
        let (lower, upper) =
            (&mut lower.as_chunks_mut::<2>().0[..count], &mut upper.as_chunks_mut::<2>().0[..count]);
        let half = f64x2::splat(0.5);
        for_each_pair(
            count,
            #[inline(always)]
            |pair| {
                let ([even_below, odd_below, odd], [even, next_even]) = (pair.load(&rows), pair.beside(even));
                put::<ADD>(pair, lower, transposed(between(even_below, even), between(odd_below, odd)));
                let (even, odd) = (half * even, half * odd);
                put::<ADD>(pair, upper, transposed(even + odd, odd + half * next_even));
            },
        );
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
