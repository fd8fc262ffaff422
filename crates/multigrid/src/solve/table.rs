//! A solver's levels as a printed table.

use alloc::vec::Vec;
use core::fmt;

use crate::solve::solver::Solver;

/// Prints the unknowns and the nonzeros of each level, and the complexities, which are their sums divided by those of
/// the finest level.
impl fmt::Display for Solver {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let levels = self.hierarchy();
        let sizes: Vec<[usize; 2]> = (0..levels.depth())
            .map(|level| [levels.space(level).unknown_count(), levels.nonzeros(level)])
            .collect();
        writeln!(out, "level    unknowns    nonzeros")?;
        for (level, [unknowns, nonzeros]) in sizes.iter().enumerate() {
            writeln!(out, "{level:5}{unknowns:12}{nonzeros:12}")?;
        }
        let complexity = |column: usize| {
            sizes.iter().map(|size| size[column] as f64).sum::<f64>() / sizes[0][column].max(1) as f64
        };
        write!(out, "grid complexity {:.2}, operator complexity {:.2}", complexity(0), complexity(1))
    }
}
