//! The sparse matrix that an [`Expression`] stands for on one level.

use alloc::{vec, vec::Vec};

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::relax::description::expression::{Divisor, Expression};
use crate::relax::selection::{NEEDS_GRID, lattices};
use crate::space::Space;
use crate::space::grid::Side;
use crate::space::weights::{Shift, Weights};

impl Expression {
    /// The matrix on a level. It has a row and a column for each slot, and entries only between unknowns.
    ///
    /// # Errors
    ///
    /// If it divides by zero, or if it needs a grid and the level has none.
    pub fn matrix(&self, level: &Matrices) -> Result<Csr, SetupError> {
        let (space, size) = (&level.space, level.space.slots());
        Ok(match self {
            Self::Operator => Csr::from_rows(size, size, |i, row| {
                row.extend(level.operator.row(i).filter(|&(j, _)| space.is_unknown(j)));
            }),
            Self::Mask(mask) => {
                let mut entries = vec![0.0; size];
                mask.slots(level)?.into_iter().for_each(|slot| entries[slot as usize] = 1.0);
                diagonal_matrix(&entries)
            }
            Self::Stencil(_) if space.component(0).is_none() => return Err(NEEDS_GRID),
            Self::Stencil(weights) => stencil_matrix(weights, space),
            Self::Scaled(factor, matrix) => matrix.matrix(level)?.scaled(*factor),
            Self::Sum(terms) => {
                let (left, right) = (terms[0].matrix(level)?, terms[1].matrix(level)?);
                Csr::from_rows(size, size, |i, row| row.extend(left.row(i).chain(right.row(i))))
            }
            Self::Product(factors) => factors[0].matrix(level)?.times(&factors[1].matrix(level)?),
            Self::Inverse(divisor, matrix) => {
                let inverse = diagonal_matrix(&inverses(*divisor, &matrix.matrix(level)?));
                inverse.is_finite().then_some(inverse).ok_or(SetupError::ZeroDiagonal { n: space.n() })?
            }
        })
    }
}

fn diagonal_matrix(entries: &[f64]) -> Csr {
    let size = entries.len();
    Csr::from_rows(size, size, |i, row| row.extend((entries[i] != 0.0).then_some((i, entries[i]))))
}

/// One over the divisor of each row, and zero for an empty row.
fn inverses(divisor: Divisor, matrix: &Csr) -> Vec<f64> {
    let row_sum = |i: usize| matrix.row(i).map(|(_, entry)| entry.abs()).sum::<f64>();
    let norm = (0..matrix.rows()).map(row_sum).fold(0.0, f64::max);
    let inverse = |i: usize| match divisor {
        _ if matrix.row(i).len() == 0 => 0.0,
        Divisor::Diagonal => 1.0 / matrix.get(i, i),
        Divisor::RowSum => 1.0 / row_sum(i),
        Divisor::Norm => 1.0 / norm,
    };
    (0..matrix.rows()).map(inverse).collect()
}

/// The matrix of a stencil that sees zeros beyond Dirichlet sides, and mirror images beyond Neumann and Robin sides.
fn stencil_matrix(weights: &Weights, space: &Space) -> Csr {
    let mut lattices = lattices(space);
    lattices.iter_mut().flat_map(|lattice| &mut lattice.lines).for_each(|line| line.robin = [0.0; 2]);
    let upright = |shift @ [a, b, c]: Shift| if lattices[0].is_rotated() { [a - b, a + b, c] } else { shift };
    Csr::from_rows(space.slots(), space.slots(), |slot, row| {
        let (component, point) = (space.component_of(slot), space.point(slot));
        let lattice = &lattices[component];
        let leaves_by_dirichlet_side = |shift: Shift| {
            lattice.axes().any(|axis| {
                let line = lattice.lines[axis];
                let end = line.beyond(point[axis] as i32 + shift[axis]);
                end.is_some_and(|(end, _)| [line.axis.low, line.axis.high][end] == Side::Dirichlet)
            })
        };
        for (shift, weight) in weights.entries().map(|(shift, weight)| (upright(shift), weight)) {
            if space.is_unknown(slot) && !leaves_by_dirichlet_side(shift) {
                lattice.reflect(point, shift, weight, &mut |shift, weight| {
                    let other = space.slot_of(component, lattice.shifted(point, shift));
                    row.extend(space.is_unknown(other).then_some((other, weight)));
                });
            }
        }
    })
}
