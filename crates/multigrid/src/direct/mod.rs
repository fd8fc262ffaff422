//! The direct solver: banded LU on a whole grid.

mod banded;

use alloc::{vec, vec::Vec};

pub(crate) use banded::{Banded, Entry};

use crate::{Axis, Field, Grid, SetupError, StencilField};

/// The most multiplications that a factorization may take: n = 256 with a 3×3 stencil.
const MOST_WORK: f64 = 6e9;

impl Axis {
    /// An unknown's number in a band matrix. A periodic axis goes 0, n − 1, 1, n − 2, …, so that the two
    /// ends are neighbours and the band only doubles.
    #[inline]
    pub(crate) fn number(self, index: usize) -> usize {
        if self.is_periodic() {
            (2 * index).min(2 * (self.cells - index) - 1)
        } else {
            index - self.unknowns().start
        }
    }
}

fn number(grid: Grid, i: usize, j: usize) -> usize {
    grid.y.number(j) * grid.x.unknowns().len() + grid.x.number(i)
}

/// The LU factors of an operator.
///
/// If constants are in the operator's null space, it solves Au = f − λ for the one constant λ that makes
/// this solvable, and returns the solution of zero mean.
#[derive(Clone, Debug)]
pub struct Direct {
    factors: Banded,
    /// The weights that tie an unknown to a point on a Dirichlet side.
    to_sides: Vec<(usize, (usize, usize), f64)>,
    /// For a singular operator, the solution for f = 1 with the factored matrix.
    for_ones: Option<Vec<f64>>,
    vector: Vec<f64>,
}

impl Direct {
    /// Factors an operator that has its boundary conditions folded in.
    pub fn new(operator: &StencilField) -> Result<Self, SetupError> {
        Self::with_null_space(operator, operator.is_singular())
    }

    /// Round-off hides the null space of a coarse operator, so the caller tells it from the finest one.
    pub(crate) fn with_null_space(operator: &StencilField, is_singular: bool) -> Result<Self, SetupError> {
        let grid = operator.grid();
        let (size, n) = (grid.unknown_count(), grid.n());
        let too_large = |lower: usize, upper: usize| size as f64 * lower as f64 * upper as f64 > MOST_WORK;
        if too_large(grid.y.cells, grid.y.cells) {
            return Err(SetupError::CoarseGridTooLarge { n });
        }
        let (mut entries, mut to_sides): (Vec<Entry>, _) = (Vec::new(), Vec::new());
        for (i, j) in grid.unknowns() {
            for (offset, weight) in operator.entries(i, j) {
                match grid.neighbour(i, j, offset) {
                    Some((x, y)) if grid.is_unknown(x, y) => {
                        entries.push((number(grid, i, j), number(grid, x, y), weight))
                    }
                    Some(point) => to_sides.push((number(grid, i, j), point, weight)),
                    None => {}
                }
            }
        }
        let (lower, upper) = Banded::bandwidths(&entries);
        if too_large(lower, upper) {
            return Err(SetupError::CoarseGridTooLarge { n });
        }
        if is_singular {
            // B = A + s·e₀e₀ᵀ is regular, and Bx = Ax whenever x₀ = 0.
            let first_row = entries.iter().filter(|entry| entry.0 == 0);
            entries.push((0, 0, first_row.fold(0.0, |sum, entry| sum + entry.2.abs())));
        }
        let factors = Banded::new(size, &entries).ok_or(SetupError::SingularCoarseGrid { n })?;
        let mut for_ones = is_singular.then(|| vec![1.0; size]);
        for_ones.iter_mut().for_each(|ones| factors.solve(ones));
        Ok(Self { factors, to_sides, for_ones, vector: vec![0.0; size] })
    }

    /// Solves for the unknowns of `u`, given its values on Dirichlet sides.
    pub fn solve(&mut self, f: &Field, u: &mut Field) {
        let (grid, x) = (u.grid(), &mut self.vector);
        grid.unknowns().for_each(|(i, j)| x[number(grid, i, j)] = f.get(i, j));
        self.to_sides.iter().for_each(|&(row, (i, j), weight)| x[row] -= weight * u.get(i, j));
        self.factors.solve(x);
        if let Some(for_ones) = &self.for_ones {
            let lambda = x[0] / for_ones[0];
            crate::kernel::simd::add_scaled(x, -lambda, for_ones);
        }
        grid.unknowns().for_each(|(i, j)| u.set(i, j, x[number(grid, i, j)]));
        if self.for_ones.is_some() {
            u.shift(-u.mean());
        }
    }
}
