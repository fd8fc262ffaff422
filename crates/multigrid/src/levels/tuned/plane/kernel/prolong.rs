//! A prolongation applied along one fine row.

use alloc::{vec, vec::Vec};

use super::{Parities, Run, Span, Spans, Target, Term};
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::space::grid::Grid;
use crate::vector::real::Real;

/// An upper bound on the number of coarse rows that a prolongation reads for one fine row.
const ROWS: usize = 16;

/// Applies a prolongation row by row. Where x is halved it keeps the last few coarse rows in west-to-east order,
/// because that is the order of the fine points of one parity.
#[derive(Clone, Debug)]
pub(crate) struct Prolonger<T> {
    strides: (usize, usize),
    rows: Vec<T>,
    held: [Option<i32>; ROWS],
}

impl<T: Real> Prolonger<T> {
    pub fn new(fine: Grid, coarse: Grid) -> Self {
        let rows = if coarse.y.cells == 0 { 1 } else { ROWS };
        Self {
            strides: fine.strides(coarse),
            rows: vec![T::zero(); rows * coarse.x.width()],
            held: [None; ROWS],
        }
    }

    /// Discards the coarse rows that are kept. Call it when the coarse field has changed.
    pub fn reset(&mut self) {
        self.held = [None; ROWS];
    }

    /// Loads a coarse row, whose number may lie beyond the ends of a periodic axis.
    fn hold(&mut self, coarse: &Field<T>, unwrapped: i32) {
        let (grid, place) = (coarse.grid(), unwrapped.rem_euclid(ROWS as i32) as usize);
        if let Some(row) = grid.y.neighbour(0, unwrapped).filter(|_| self.held[place] != Some(unwrapped)) {
            let held = &mut self.rows[place * grid.x.width()..][..grid.x.width()];
            if self.strides.0 == 1 {
                held.copy_from_slice(coarse.row(row))
            } else {
                coarse.read_row(row, held)
            }
            self.held[place] = Some(unwrapped);
        }
    }

    /// Whether [`Target::Add`] gives the same bits as [`Target::Set`] followed by an addition.
    pub fn adds_exactly(prolongation: &StencilField<T>) -> bool {
        // In that case a point has at most four terms, which one loop sums.
        prolongation.reach().largest() <= 1
    }

    /// Writes the prolongation of `coarse` at the unknowns of fine row `j` into the stored row `out`.
    pub fn row(
        &mut self,
        (prolongation, spans): (&StencilField<T>, &Spans),
        coarse: &Field<T>,
        (j, skip): (usize, Parities),
        target: Target<T>,
        out: &mut [T],
    ) {
        let (reach, width) = (prolongation.reach(), coarse.grid().x.width());
        let halvings = self.strides.1 as i32 - 1;
        for row in (j as i32 - reach.north + halvings) >> halvings..=(j as i32 + reach.south) >> halvings {
            self.hold(coarse, row);
        }
        let below = j >> halvings;
        let row = |term: &Term| Some(&self.rows[below.wrapping_add_signed(term.row) % ROWS * width..]);
        for span in spans.row(j).iter().filter(|span| !skip.has(span.first, j)) {
            span.sum((prolongation, below), row, target, out);
        }
    }
}

impl Spans {
    /// The spans of a prolongation to the grid `fine`. They count coarse rows from the one at or below each fine row,
    /// without wrapping round.
    pub fn of_prolongation<T: Real>(prolongation: &StencilField<T>, fine: Grid) -> Self {
        let (grid, reach, alike) = (prolongation.grid(), prolongation.reach(), prolongation.alike());
        let (sx, sy) = fine.strides(grid);
        let columns = match sx {
            1 => prolongation.partition(),
            _ => fine.x.partition(2 * alike.start + reach.east - 1..2 * alike.end - reach.west),
        };
        // Fine point p receives from coarse point (p − offset)/stride.
        let source = |fine: usize, offset: i32, stride: usize| {
            let distance = fine as i32 - offset;
            (distance % stride as i32 == 0).then_some(distance / stride as i32)
        };
        Self::new(fine.y, 2 * prolongation.margin().unwrap_or(0) + reach.largest(), |j| {
            let span = |(run, is_edge): (Run, bool)| {
                let terms = prolongation.offsets().iter().enumerate().filter_map(|(plane, &(dx, dy))| {
                    let unwrapped = source(j, dy, sy)?;
                    let point = grid.neighbour(0, 0, (source(run.first, dx, sx)?, unwrapped))?;
                    let weight = prolongation.weight_place(plane, point, j / sy)?;
                    Some(Term {
                        offset: (dx, dy),
                        weight,
                        row: unwrapped as isize - (j / sy) as isize,
                        slot: if sx == 1 { grid.x.slot(point.0) } else { point.0 },
                    })
                });
                Span::new(run.first, run.slots(fine.x), is_edge, terms.collect())
            };
            Run::covering(columns.clone()).map(span).collect()
        })
    }
}
