//! The nonzero entries of a level's operator, as a matrix on the unknowns.

use alloc::{vec, vec::Vec};

use crate::levels::hierarchy::{Hierarchy, nonzeros_in_row};
use crate::space::line::Line;

/// The nonzeros of a level, on a grid whose rows are alike but for `margin` unknowns at each end of each axis.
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
            let along =
                x.iter().map(|&(i, points)| points * nonzeros_in_row(levels, level, space.slot([i, j, k])));
            count += layers * rows * along.sum::<usize>();
        }
    }
    count
}
