//! A restriction applied along one coarse row.

use super::{Ring, Run, Skip, Sum, Target};
use crate::{Field, Offset, StencilField};

/// Sets row `j` of `coarse` to the restriction of `fine`, whose rows lie in `ring` and which is zero at
/// the points of `zeros`.
pub(crate) fn restrict_row(
    restriction: &StencilField,
    (fine, ring, zeros): (&Field, Ring, Skip),
    j: usize,
    coarse: &mut Field,
    scratch: &mut [f64],
) {
    let (grid, axis) = (fine.grid(), coarse.grid().x);
    let (alike, reach) = (restriction.alike(), restriction.reach());
    let inside = (reach.west + 1) / 2..(grid.x.width() as i32 - reach.east + 1) / 2;
    let [before, bulk, after] = axis.partition(alike.start.max(inside.start)..alike.end.min(inside.end));
    let counts = |(dx, dy): Offset| !zeros.has(dx.unsigned_abs() as usize, dy.unsigned_abs() as usize);
    (scratch[0], scratch[axis.cells]) = (0.0, 0.0);
    if !bulk.is_empty() {
        let run = Run { first: 2 * bulk.start, count: bulk.len() };
        let mut sum = Sum::new(&mut scratch[bulk.clone()], Target::Set);
        for ((dx, dy), weight) in restriction.along(bulk.start, j, run.count) {
            if let Some(row) = grid.y.neighbour(2 * j, dy).filter(|_| counts((dx, dy))) {
                sum.add(weight, &fine.row(ring.place(row))[run.slots(grid.x, dx)]);
            }
        }
        sum.finish();
    }
    for i in before.chain(after) {
        let terms = restriction.entries(i, j).filter_map(|(offset, weight)| {
            let (column, row) = grid.neighbour(2 * i, 2 * j, offset).filter(|_| counts(offset))?;
            Some(weight * fine.get(column, ring.place(row)))
        });
        scratch[i] = terms.sum();
    }
    coarse.write_row(j, scratch);
}
