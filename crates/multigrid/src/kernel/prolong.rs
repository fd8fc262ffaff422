//! A prolongation applied along one fine row.

use alloc::{vec, vec::Vec};

use super::{Run, Skip, Sum, Target};
use crate::{Axis, Field, Grid, StencilField};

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

    /// The coarse neighbours on either side of the black unknowns of fine row `j`, between Dirichlet sides.
    pub fn beside_black(&mut self, coarse: &Field, j: usize) -> [&[f64]; 2] {
        let (below, above) = (j / 2, j.div_ceil(2));
        [below, above].into_iter().for_each(|row| self.hold(coarse, row as i32));
        let from = |row: usize, column: usize| &self.rows[row % ROWS * coarse.grid().x.width() + column..];
        [from(below, j % 2), from(above, 1)]
    }

    /// Whether [`Target::Add`] rounds as [`Target::Set`] followed by an addition does.
    pub fn adds_exactly(prolongation: &StencilField) -> bool {
        // A point then has at most four terms, which one loop sums.
        prolongation.reach().largest() <= 1
    }

    /// Puts the prolongation of `coarse` at the unknowns of fine row `j` into the stored row `out`.
    pub fn row(
        &mut self,
        prolongation: &StencilField,
        coarse: &Field,
        (axis, j, skip): (Axis, usize, Skip),
        target: Target,
        out: &mut [f64],
    ) {
        let (grid, reach, alike) = (coarse.grid(), prolongation.reach(), prolongation.alike());
        let width = grid.x.width();
        let start = |row: i32| row.rem_euclid(ROWS as i32) as usize * width;
        // Fine point p takes from coarse point (p − offset)/2.
        let source = |fine: usize, offset: i32| {
            let distance = fine as i32 - offset;
            (distance % 2 == 0).then_some(distance / 2)
        };
        (-reach.south..=reach.north).filter_map(|dy| source(j, dy)).for_each(|row| self.hold(coarse, row));
        let terms = |i: usize| {
            prolongation.offsets().iter().enumerate().filter_map(move |(plane, &(dx, dy))| {
                let (column, unwrapped) = (source(i, dx)?, source(j, dy)?);
                Some((plane, grid.x.neighbour(0, column)?, grid.y.neighbour(0, unwrapped)?, start(unwrapped)))
            })
        };
        let [before, bulk, after] =
            axis.partition(2 * alike.start + reach.east - 1..2 * alike.end - reach.west);
        for run in [Run::new(&bulk, 0), Run::new(&bulk, 1)]
            .into_iter()
            .filter(|run| run.count > 0 && !skip.has(run.first, j))
        {
            let mut sum = Sum::new(&mut out[run.slots(axis, 0)], target);
            for (plane, column, row, start) in terms(run.first) {
                let weight = prolongation.weights(plane, column, row, run.count);
                sum.add(weight, &self.rows[start + column..][..run.count]);
            }
            sum.finish();
        }
        for i in before.chain(after).filter(|&i| !skip.has(i, j)) {
            let terms = terms(i).map(|(plane, column, row, start)| {
                prolongation.weight(plane, column, row) * self.rows[start + column]
            });
            target.store(out, axis.slot(i), terms.sum());
        }
    }
}
