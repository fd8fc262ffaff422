//! A restriction applied along one coarse row.

use core::ops::Range;

use super::{Parities, Ring, Run, Span, Spans, Target, Term};
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::space::grid::Grid;
use crate::vector::real::Real;

impl Spans {
    /// The spans of a restriction from the grid `fine`. They count fine rows from the one that coincides with the
    /// coarse row. Where x is halved they fill a row from west to east, and otherwise in its stored order.
    pub fn of_restriction<T: Real>(restriction: &StencilField<T>, fine: Grid) -> Self {
        let (grid, alike, reach) = (restriction.grid(), restriction.alike(), restriction.reach());
        let (sx, sy) = fine.strides(grid);
        let inside = (reach.west + 1) / 2..(fine.x.width() as i32 - reach.east + 1) / 2;
        let [before, bulk, after] =
            grid.x.partition(alike.start.max(inside.start)..alike.end.min(inside.end));
        let margin = reach.largest().div_ceil(sy).max(restriction.margin().unwrap_or(0));
        Self::new(grid.y, margin, |j| {
            let span = |first: usize, slots: Range<usize>, is_edge| {
                let terms = restriction.offsets().iter().enumerate().filter_map(|(plane, &offset)| {
                    let (column, row) = fine.neighbour(sx * first, sy * j, offset)?;
                    let weight = restriction.weight_place(plane, (first, j), j)?;
                    Some(Term {
                        offset,
                        weight,
                        row: row as isize - (sy * j) as isize,
                        slot: fine.x.slot(column),
                    })
                });
                Span::new(first, slots, is_edge, terms.collect())
            };
            if sx == 1 {
                let runs = Run::covering(restriction.partition());
                return runs.map(|(run, is_edge)| span(run.first, run.slots(grid.x), is_edge)).collect();
            }
            let edges = before.clone().chain(after.clone()).map(|i| span(i, i..i + 1, true));
            edges.chain((!bulk.is_empty()).then(|| span(bulk.start, bulk.clone(), false))).collect()
        })
    }
}

/// Sets row `j` of `coarse` to the restriction of `fine`. The rows of `fine` lie in `ring`, and its values at the
/// points of `zeros` count as zero.
pub(crate) fn restrict_row<T: Real>(
    (restriction, spans): (&StencilField<T>, &Spans),
    (fine, ring, zeros): (&Field<T>, Ring, Parities),
    j: usize,
    coarse: &mut Field<T>,
    scratch: &mut [T],
) {
    let (sx, sy) = fine.grid().strides(coarse.grid());
    (scratch[0], scratch[coarse.grid().n()]) = (T::zero(), T::zero());
    for span in spans.row(j) {
        let row = |&Term { offset: (dx, dy), row, .. }: &Term| {
            let is_zero = zeros.has(sx * span.first + (dx & 1) as usize, sy * j + (dy & 1) as usize);
            (!is_zero).then(|| fine.row(ring.place((sy * j).wrapping_add_signed(row))))
        };
        span.sum((restriction, j), row, Target::Set, if sx == 1 { coarse.row_mut(j) } else { scratch });
    }
    if sx == 2 {
        coarse.write_row(j, scratch);
    }
}
