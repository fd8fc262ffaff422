//! A prolongation applied along one fine row.

use alloc::{vec, vec::Vec};

use super::{Run, Skip, Span, Spans, Target, Term};
use crate::{Field, Grid, StencilField};

/// More coarse rows than any prolongation reads for one fine row.
const ROWS: usize = 16;

/// Prolongs row by row. It keeps the last few coarse rows in west-to-east order, because that is the
/// order of the fine points of one parity.
#[derive(Clone, Debug)]
pub(crate) struct Prolonger {
    rows: Vec<f64>,
    held: [Option<i32>; ROWS],
}

impl Prolonger {
    pub fn new(coarse: Grid) -> Self {
        let rows = if coarse.y.cells == 0 { 1 } else { ROWS };
        Self { rows: vec![0.0; rows * coarse.x.width()], held: [None; ROWS] }
    }

    /// Forgets the rows, because the coarse field has changed.
    pub fn reset(&mut self) {
        self.held = [None; ROWS];
    }

    /// Brings in a coarse row, which may be numbered beyond the ends of a periodic axis.
    fn hold(&mut self, coarse: &Field, unwrapped: i32) {
        let (grid, place) = (coarse.grid(), unwrapped.rem_euclid(ROWS as i32) as usize);
        if let Some(row) = grid.y.neighbour(0, unwrapped).filter(|_| self.held[place] != Some(unwrapped)) {
            coarse.read_row(row, &mut self.rows[place * grid.x.width()..]);
            self.held[place] = Some(unwrapped);
        }
    }

    /// Whether [`Target::Add`] rounds as [`Target::Set`] followed by an addition does.
    pub fn adds_exactly(prolongation: &StencilField) -> bool {
        // A point then has at most four terms, which one loop sums.
        prolongation.reach().largest() <= 1
    }

    /// Puts the prolongation of `coarse` at the unknowns of fine row `j` into the stored row `out`.
    pub fn row(
        &mut self,
        (prolongation, spans): (&StencilField, &Spans),
        coarse: &Field,
        (j, skip): (usize, Skip),
        target: Target,
        out: &mut [f64],
    ) {
        let (reach, width) = (prolongation.reach(), coarse.grid().x.width());
        for row in (j as i32 - reach.north + 1) >> 1..=(j as i32 + reach.south) >> 1 {
            self.hold(coarse, row);
        }
        let row = |term: &Term| Some(&self.rows[(j / 2).wrapping_add_signed(term.row) % ROWS * width..]);
        for span in spans.row(j).iter().filter(|span| !skip.has(span.first, j)) {
            span.sum((prolongation, j / 2), row, target, out);
        }
    }
}

impl Spans {
    /// Those of a prolongation to the grid `fine`. They count coarse rows from the one at or below each fine row,
    /// without wrapping round.
    pub fn of_prolongation(prolongation: &StencilField, fine: Grid) -> Self {
        let (grid, reach, alike) = (prolongation.grid(), prolongation.reach(), prolongation.alike());
        let columns = fine.x.partition(2 * alike.start + reach.east - 1..2 * alike.end - reach.west);
        // Fine point p takes from coarse point (p − offset)/2.
        let source = |fine: usize, offset: i32| {
            let distance = fine as i32 - offset;
            (distance % 2 == 0).then_some(distance / 2)
        };
        Self::new(fine.y, 2 * prolongation.margin().unwrap_or(0) + reach.largest(), |j| {
            let span = |(run, is_edge): (Run, bool)| {
                let terms = prolongation.offsets().iter().enumerate().filter_map(|(plane, &(dx, dy))| {
                    let unwrapped = source(j, dy)?;
                    let point = grid.neighbour(0, 0, (source(run.first, dx)?, unwrapped))?;
                    let weight = prolongation.weight_place(plane, point, j / 2)?;
                    Some(Term {
                        offset: (dx, dy),
                        weight,
                        row: unwrapped as isize - (j / 2) as isize,
                        slot: point.0,
                    })
                });
                Span::new(run.first, run.slots(fine.x), is_edge, terms.collect())
            };
            Run::covering(columns.clone()).map(span).collect()
        })
    }
}
