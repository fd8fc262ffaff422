//! Where a matrix has its entries.

use multigrid::Matrices;
use serde::Serialize;

/// A matrix on the unknowns, cut into square cells that are counted row by row from the top.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Sparsity {
    /// The cells along a side. A small matrix has one for each entry.
    pub side: usize,
    /// The cells that hold a negative coupling, else a positive one, and those on the diagonal. The signs are those
    /// of a positive diagonal.
    pub cells: [Vec<u32>; 3],
}

impl Sparsity {
    pub(super) fn of(Matrices { space, operator, .. }: &Matrices, most: usize) -> Self {
        let count = space.unknown_count();
        let (side, mut blocks) = (count.min(most), vec![None; space.slots()]);
        space.unknowns().zip(0..).for_each(|(slot, number): (usize, u64)| {
            blocks[slot] = Some((number * side as u64 / count as u64) as u32)
        });
        // The sum of the couplings in each cell, against their rows' diagonals.
        let mut sums = vec![None; side * side];
        for (i, row) in blocks.iter().enumerate().filter_map(|(i, row)| Some((i, (*row)?))) {
            let diagonal = operator.get(i, i);
            for (column, value) in operator.row(i).filter_map(|(j, value)| Some((blocks[j]?, value))) {
                *sums[row as usize * side + column as usize].get_or_insert(0.0) += value / diagonal;
            }
        }
        let mut cells = [Vec::new(), Vec::new(), Vec::new()];
        for (cell, sum) in sums.into_iter().enumerate().filter_map(|(cell, sum)| Some((cell, sum?))) {
            cells[if cell % (side + 1) == 0 { 2 } else { usize::from(sum > 0.0) }].push(cell as u32);
        }
        Self { side, cells }
    }
}
