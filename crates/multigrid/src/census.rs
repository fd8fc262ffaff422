//! The nonzero entries of a level's operator, as a matrix on the unknowns.

use alloc::{vec, vec::Vec};

use crate::geometry::line::Line;
use crate::hierarchy::{Hierarchy, Map};
use crate::sparse::assembly::tidy;

/// Those of one row. On a small periodic grid, several weights lead to the same point.
pub(crate) fn in_row(levels: &(impl Hierarchy + ?Sized), level: usize, slot: usize) -> usize {
    let mut row = levels.entries(level, Map::Operator, slot);
    row.retain(|entry| levels.space(level).is_unknown(entry.0));
    tidy(&mut row);
    row.len()
}

/// All of them, on a grid whose rows are alike but for `margin` unknowns at each end of each axis.
pub(crate) fn of_uniform(levels: &dyn Hierarchy, level: usize, margin: usize) -> usize {
    let space = levels.space(level);
    // Each index that stands for others, and for how many.
    let classes = |line: Line| -> Vec<(usize, usize)> {
        let mut all: Vec<_> = line.unknowns().map(|index| (index, 1)).collect();
        if let Some(inner) = all.len().checked_sub(2 * margin).filter(|&inner| inner > 0) {
            all.splice(margin..margin + inner, vec![(all[margin].0, inner)]);
        }
        all
    };
    let Some([x, y, z]) = space.lattice().map(|lattice| lattice.lines.map(classes)) else { return 0 };
    let mut count = 0;
    for &(k, layers) in &z {
        for &(j, rows) in &y {
            let along = x.iter().map(|&(i, points)| points * in_row(levels, level, space.slot([i, j, k])));
            count += layers * rows * along.sum::<usize>();
        }
    }
    count
}
