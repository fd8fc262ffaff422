//! The pass between two cycles in mixed precision, for five-point stencils. Memory limits its speed, so one loop
//! corrects u, computes the residual and rounds it.

use core::ops::Range;

use wide::f64x2;

use super::{Shape, Span, System, Weight, with_arms};
use crate::levels::precision::convert::Exchange;
use crate::levels::tuned::plane::field::Field;
use crate::vector::real::Real;
use crate::vector::zip::zip_at;

impl System<'_, f64> {
    /// Corrects u to the north of a span of row `j`, and hands the span's residual to the exchange. `row` is working
    /// space.
    pub fn exchange_span(
        self,
        u: &mut Field,
        (span, j): (&Span, usize),
        pass: &mut Exchange,
        row: &mut [f64],
    ) {
        let (width, count) = (u.grid().x.width(), span.slots.len());
        let start = j * width + span.slots.start;
        let (earlier, north) = u.values_mut().split_at_mut(start + width);
        let north = &mut north[..count];
        let term = |offset| span.terms.iter().find(|term| term.offset == offset);
        if let [Some(own), Some(south), Some(west), Some(east), Some(last)] =
            [(0, 0), (0, -1), (-1, 0), (1, 0), (0, 1)].map(term)
            && east.slot == west.slot + 1
        {
            let from = |index: usize| &earlier[index..];
            let rows = [&self.f.values()[start..], from(own.index(j, width)), from(south.index(j, width))];
            let rows = (rows, from(west.index(j, width)), north, start..start + width);
            if let Shape::Star { centre, arms } = span.shape {
                let centre = f64::splat(centre);
                return with_arms!(f64, arms, |weigh| fuse(rows, [], pass, |[], [own, a, b, c, d]| centre
                    * own
                    + weigh([a, b, c, d])));
            }
            let weights =
                [own, south, west, east, last].map(|term| self.operator.weights_at(term.weight, j, count));
            if let [Weight::Each(a), Weight::Each(b), Weight::Each(c), Weight::Each(d), Weight::Each(e)] =
                weights
            {
                return fuse(
                    rows,
                    [a, b, c, d, e],
                    pass,
                    #[inline(always)]
                    |w, u| w[0] * u[0] + ((w[1] * u[1] + w[2] * u[2]) + (w[3] * u[3] + w[4] * u[4])),
                );
            }
        }
        pass.update(start + width, &mut u.values_mut()[start + width..][..count]);
        self.span_residual(u, j, span, row);
        pass.take(start, &row[span.slots.clone()]);
    }
}

/// The rows that the loop reads, in three groups: f, u and u to the south; u to the west and to the east; and u to the
/// north, with the slots from the span up to it.
type Rows<'a> = ([&'a [f64]; 3], &'a [f64], &'a mut [f64], Range<usize>);

#[inline(never)]
fn fuse<const WEIGHTS: usize>(
    (rows, beside, north, Range { start, end: above }): Rows,
    mut weights: [&[f64]; WEIGHTS],
    pass: &mut Exchange,
    image: impl Fn([f64x2; WEIGHTS], [f64x2; 5]) -> f64x2,
) {
    let count = north.len();
    let (before, after) = pass.residual.split_at_mut(above);
    // If there is no correction, the zeros in the place of the next residual stand in for it.
    let (e, factor) = match pass.correction {
        Some(correction) => (&correction[above..][..count], 1.0 / pass.scale),
        None => {
            after[..count].fill(0.0);
            (&after[..count], 0.0)
        }
    };
    let (r, [factor, scale]) = (&mut before[start..][..count], [factor, pass.scale].map(f64::splat));
    weights.iter_mut().for_each(|row| *row = &row[..count]);
    let e = &e[..count];
    let mut sums = [f64x2::ZERO; 2];
    zip_at(
        count,
        rows,
        [beside],
        [north],
        #[inline(always)]
        |group, [f, own, south], [[west, east]], [north]| {
            let north = north + factor * group.widened(e);
            let residual = f - image(group.load(&weights), [own, south, west, east, north]);
            // A single point has zeros beside it in every row.
            sums = [sums[1], sums[0] + residual * residual];
            group.round_into(r, scale * residual);
            [north]
        },
    );
    pass.squares += (sums[0] + sums[1]).to_array().iter().sum::<f64>();
}
