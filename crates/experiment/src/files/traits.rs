//! The properties that are found in a matrix or a table when it is read.

use multigrid::matrix::NullSpace;
use multigrid::{Csr, Space};

use crate::text::refusal::Refusal;

/// Relative differences below this are taken for the round-off of printing and assembly.
const ROUND_OFF: f64 = 1e-12;

/// What has been shown of a matrix, after any change of its sign. The traits from `Declared` on are about how a file is written.
#[derive(Clone, Copy)]
pub(crate) enum Trait {
    /// The file has no values, and the matrix is its graph's Laplacian.
    Pattern,
    /// The file has the negative of the matrix.
    Negated,
    Symmetric,
    /// The diagonal has both signs.
    MixedDiagonal,
    /// An entry beside the diagonal is positive.
    PositiveCouplings,
    /// The matrix is weakly diagonally dominant, by rows or by columns.
    Dominant,
    /// The rows of a connected part add up to zero.
    ZeroRowSums,
    /// The columns of a connected part add up to zero.
    ZeroColumnSums,
    /// Diagonal dominance shows that the matrix is not singular.
    Regular,
    /// The matrix is symmetric, and a 2 × 2 block on its diagonal has a negative determinant.
    Indefinite,
    /// The file's name or its headings say what its role is.
    Declared,
    /// The first row of a table reads 0, 1 and so on, as the headings that pandas gives to unnamed columns do.
    MayBeHeaded,
    /// A table that may be headed has numbers without a decimal mark in its other rows too.
    HasBareNumbers,
    /// The table has no headings and spaces between its values, so it may be one vector with several values in each line.
    MayBeWrapped,
    /// Only the heading x of its single column makes the table the coordinates, and R gives that heading to any vector.
    MayBeRhs,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Traits(pub(super) u64);

impl Traits {
    pub fn has(self, wanted: Trait) -> bool {
        self.0 >> wanted as u64 & 1 == 1
    }

    pub(super) fn add(&mut self, which: Trait, holds: bool) {
        self.0 |= u64::from(holds) << which as u64;
    }

    /// Examines a matrix. One with a negative diagonal comes back with its sign changed.
    pub(super) fn of(a: Csr, is_pattern: bool) -> Result<(Csr, Self), Refusal> {
        let rows = a.rows();
        let is_negated = (0..rows).all(|i| a.get(i, i) <= 0.0);
        let a = if is_negated { a.scaled(-1.0) } else { a };
        let (diagonal, mirrored): (Vec<f64>, _) = ((0..rows).map(|i| a.get(i, i)).collect(), a.transposed());
        let mut zeros =
            (0..rows).filter(|&i| diagonal[i] == 0.0 && a.row(i).len() + mirrored.row(i).len() > 0);
        if let Some(first) = zeros.next() {
            let count = 1 + zeros.count();
            let kind = if count == rows {
                "For a graph, pass its Laplacian or its pattern."
            } else {
                "A saddle-point system needs other methods."
            };
            let others = if count > 1 { format!(" It is one of {count} such rows.") } else { String::new() };
            return Err(Refusal::general(format!(
                "Row {} has a zero on the diagonal, and every smoother divides by that entry.{others} {kind}",
                first + 1
            )));
        }
        let roots: Vec<f64> = diagonal.iter().map(|entry| libm::sqrt(entry.abs())).collect();
        let couplings = || a.entries().filter(|entry| entry.0 != entry.1);
        let is_symmetric = couplings()
            .all(|(i, j, value)| (value - mirrored.get(i, j)).abs() <= ROUND_OFF * roots[i] * roots[j]);
        let is_mixed = diagonal.iter().any(|&entry| entry < 0.0);
        let space = Space::cloud(vec![[0.0; 3]; rows]);
        let [floats, conserves] = [&a, &mirrored].map(|a| NullSpace::find(&space, a, &[]).parts() > 0);
        let dominance = [dominance(&a, &mirrored), dominance(&mirrored, &a)];
        let found = [
            (Trait::Pattern, is_pattern),
            (Trait::Negated, is_negated),
            (Trait::Symmetric, is_symmetric),
            (Trait::MixedDiagonal, is_mixed),
            (
                Trait::PositiveCouplings,
                couplings().any(|(i, j, value)| value > ROUND_OFF * roots[i] * roots[j]),
            ),
            (Trait::Dominant, dominance.iter().any(Option::is_some)),
            (Trait::ZeroRowSums, floats),
            (Trait::ZeroColumnSums, conserves),
            (Trait::Regular, dominance.contains(&Some(true)) && !floats && !conserves),
            (
                Trait::Indefinite,
                is_symmetric
                    && (is_mixed
                        || couplings().any(|(i, j, value)| value.abs() > (1.0 + 1e-9) * roots[i] * roots[j])),
            ),
        ];
        Ok((a, Self(found.into_iter().map(|(which, holds)| u64::from(holds) << which as u64).sum())))
    }
}

/// Returns `None` unless the rows are weakly dominant. Otherwise it tells whether every row is connected to a strictly
/// dominant one, which makes the matrix regular.
fn dominance(a: &Csr, mirrored: &Csr) -> Option<bool> {
    let mut is_held = vec![false; a.rows()];
    for (i, is_held) in is_held.iter_mut().enumerate() {
        let (own, all) = (2.0 * a.get(i, i).abs(), a.row(i).map(|(_, value)| value.abs()).sum::<f64>());
        *is_held = (own >= (1.0 - ROUND_OFF) * all).then_some(own > (1.0 + ROUND_OFF) * all)?;
    }
    let mut pending: Vec<usize> = (0..a.rows()).filter(|&i| is_held[i]).collect();
    while let Some(j) = pending.pop() {
        pending
            .extend(mirrored.row(j).map(|(i, _)| i).filter(|&i| !std::mem::replace(&mut is_held[i], true)));
    }
    Some(!is_held.contains(&false))
}
