//! The conversion of stencil fields to sparse matrices.

use alloc::vec::Vec;

use crate::build::transfers::Pair;
use crate::levels::tuned::plane::operators::{Coupling, Operators};
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::{FmgTransfers, Matrices, Transfers};
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::vector::real::Real;

impl<T: Real> StencilField<T> {
    /// The matrix row of the stencil at a slot of `own`. Its columns are slots of `source`, which is the same grid for
    /// an operator and the finer grid for a transfer. On a small periodic grid, several weights can lead to one slot.
    pub(crate) fn row(&self, own: &Space, source: &Space, slot: usize) -> Vec<(usize, f64)> {
        let (Some(grid), [i, j, _]) = (source.lattice().and_then(Lattice::grid), own.point(slot)) else {
            return Vec::new();
        };
        let (sx, sy) = grid.strides(self.grid());
        let target = |(offset, weight)| {
            grid.neighbour(sx * i, sy * j, offset).map(|(x, y)| (source.slot([x, y, 0]), weight))
        };
        self.entries(i, j).filter_map(target).collect()
    }
}

impl Operators {
    /// Converts levels of stencil fields to levels of sparse matrices.
    pub(crate) fn matrices(levels: &[Self]) -> Vec<Matrices> {
        let level = |(index, level): (usize, &Self)| {
            let fine = Space::from(level.lattice);
            let rows = |field: &StencilField, own: &Space| {
                Csr::from_rows(own.slots(), fine.slots(), |slot, row| row.extend(field.row(own, &fine, slot)))
            };
            let coarse = levels.get(index + 1).map_or(level.lattice, |next| next.lattice);
            let transfers = |coupling: &Coupling| Transfers {
                restriction: rows(&coupling.restriction, &coarse.into()),
                prolongation: rows(&coupling.prolongation, &coarse.into()).transposed(),
            };
            let operator = Csr::from_rows(fine.slots(), fine.slots(), |slot, row| {
                row.extend(
                    fine.is_unknown(slot)
                        .then(|| level.operator.row(&fine, &fine, slot))
                        .into_iter()
                        .flatten(),
                );
            });
            let sides = || Pair { fine: &level.lattice, coarse: &coarse }.injection(Lattice::is_fixed);
            Matrices {
                fmg: level.nested.as_ref().map(|nested| FmgTransfers::new(transfers(nested), sides())),
                ..Matrices::new(fine.clone(), operator, level.cycle.as_ref().map(transfers))
            }
        };
        levels.iter().enumerate().map(level).collect()
    }
}
