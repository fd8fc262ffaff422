//! ILU(0): Gaussian elimination in lexicographic order that drops every entry outside the pattern of A.

use alloc::{vec, vec::Vec};

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;

/// A pivot this small against its diagonal entry is what round-off leaves of a zero.
const VANISHED: f64 = 1e-10;

/// The incomplete factors of one level's operator.
#[derive(Clone, Debug)]
pub(crate) struct IncompleteLu {
    /// The factor L, without its unit diagonal.
    lower: Csr,
    /// The factor U, without its diagonal.
    upper: Csr,
    /// The entries 1/uᵢᵢ at the unknowns.
    inverse: Vec<f64>,
}

impl IncompleteLu {
    /// Replaces r by (LU)⁻¹ r.
    pub fn solve(&self, r: &mut [f64]) {
        for i in 0..r.len() {
            r[i] -= self.lower.dot(i, r);
        }
        for i in (0..r.len()).rev() {
            r[i] = self.inverse[i] * (r[i] - self.upper.dot(i, r));
        }
    }

    pub fn new(level: &Matrices) -> Result<Self, SetupError> {
        let (a, size) = (&level.operator, level.operator.rows());
        let is_unknown = |j: usize| a.row(j).len() > 0;
        let (mut inverse, mut upper, mut starts) = (vec![0.0; size], Vec::<(usize, f64)>::new(), vec![0]);
        let lower = Csr::from_rows(size, size, |i, row| {
            row.extend(a.row(i).filter(|&(j, _)| is_unknown(j)));
            let below = row.partition_point(|&(j, _)| j < i);
            for place in 0..below {
                let k = row[place].0;
                row[place].1 *= inverse[k];
                for &(j, weight) in &upper[starts[k]..starts[k + 1]] {
                    if let Ok(target) = row.binary_search_by_key(&j, |entry| entry.0) {
                        row[target].1 -= row[place].1 * weight;
                    }
                }
            }
            if let Some(&(_, pivot)) = row.get(below) {
                // On a line the elimination is complete, so a singular operator's last pivot vanishes.
                let diagonal = a.get(i, i);
                inverse[i] = 1.0 / if pivot.abs() <= VANISHED * diagonal.abs() { diagonal } else { pivot };
                upper.extend(&row[below + 1..]);
            }
            starts.push(upper.len());
            row.truncate(below);
        });
        let upper = Csr::from_rows(size, size, |i, row| row.extend(&upper[starts[i]..starts[i + 1]]));
        if !(lower.is_finite() && upper.is_finite()) {
            return Err(SetupError::ZeroDiagonal { n: level.space.n() });
        }
        Ok(Self { lower, upper, inverse })
    }
}
