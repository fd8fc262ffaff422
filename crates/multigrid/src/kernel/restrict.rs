//! A restriction applied along one coarse row.

use core::ops::Range;

use super::{Ring, Skip, Span, Spans, Target, Term};
use crate::{Field, Grid, StencilField};

impl Spans {
    /// Those of a restriction from the grid `fine`. They fill a row from west to east, and count fine rows from
    /// the coinciding one.
    pub fn of_restriction(restriction: &StencilField, fine: Grid) -> Self {
        let (grid, alike, reach) = (restriction.grid(), restriction.alike(), restriction.reach());
        let inside = (reach.west + 1) / 2..(fine.x.width() as i32 - reach.east + 1) / 2;
        let [before, bulk, after] =
            grid.x.partition(alike.start.max(inside.start)..alike.end.min(inside.end));
        let margin = reach.largest().div_ceil(2).max(restriction.margin().unwrap_or(0));
        Self::new(grid.y, margin, |j| {
            let span = |slots: Range<usize>, is_edge| {
                let first = slots.start;
                let terms = restriction.offsets().iter().enumerate().filter_map(|(plane, &offset)| {
                    let (column, row) = fine.neighbour(2 * first, 2 * j, offset)?;
                    let weight = restriction.weight_place(plane, (first, j), j)?;
                    Some(Term {
                        offset,
                        weight,
                        row: row as isize - 2 * j as isize,
                        slot: fine.x.slot(column),
                    })
                });
                Span::new(first, slots, is_edge, terms.collect())
            };
            let edges = before.clone().chain(after.clone()).map(|i| span(i..i + 1, true));
            edges.chain((!bulk.is_empty()).then(|| span(bulk.clone(), false))).collect()
        })
    }
}

/// Sets row `j` of `coarse` to the restriction of `fine`, whose rows lie in `ring` and which is zero at
/// the points of `zeros`.
pub(crate) fn restrict_row(
    (restriction, spans): (&StencilField, &Spans),
    (fine, ring, zeros): (&Field, Ring, Skip),
    j: usize,
    coarse: &mut Field,
    scratch: &mut [f64],
) {
    let row = |&Term { offset: (dx, dy), row, .. }: &Term| {
        (!zeros.has(dx as usize, dy as usize)).then(|| fine.row(ring.place((2 * j).wrapping_add_signed(row))))
    };
    (scratch[0], scratch[coarse.grid().n()]) = (0.0, 0.0);
    for span in spans.row(j) {
        span.sum((restriction, j), row, Target::Set, scratch);
    }
    coarse.write_row(j, scratch);
}
