//! Dendy's and de Zeeuw's transfers for a sparse operator on a domain with Dirichlet edges.

use crate::build::geometric::Kinds;
use crate::build::transfers::Pair;
use crate::error::SetupError;
use crate::levels::tuned::plane::Plane;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::levels::tuned::plane::transfer::Builder;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::{Matrices, Transfers};
use crate::method::rules::reason::Reason;
use crate::space::Space;
use crate::space::line::Ends;
use crate::space::stencil::Stencil;

/// Builds a pair of transfers from a level's operator, with a row or a column for every point of the two grids.
pub(crate) fn transfers(
    fine: &Matrices,
    pair: Pair,
    (restriction, prolongation): Kinds,
) -> Result<Transfers, SetupError> {
    let grids =
        pair.fine.grid().zip(pair.coarse.grid()).filter(|_| Plane::holds(&[*pair.fine, *pair.coarse]));
    let (grid, coarse) = grids.ok_or(Reason::MatrixDependentNeedsNesting)?;
    let Matrices { space, operator: a, .. } = fine;
    let stencil = |i: usize, j: usize| {
        let offset = |(other, weight)| {
            let [dx, dy, _] = pair.fine.shift_between([i, j, 0], space.point(other));
            ((dx, dy), weight)
        };
        match space.slot([i, j, 0]) {
            slot if space.is_unknown(slot) => Stencil::from_entries(a.row(slot).map(offset)),
            // The equation u = 0 keeps a point outside the domain from taking part in the interpolation.
            _ => Stencil::from_entries([((0, 0), 1.0)]),
        }
    };
    let is_mirrored = |(i, j, value): (usize, usize, f64)| {
        !space.is_unknown(j) || (value - a.get(j, i)).abs() <= 1e-10 * a.get(i, i).abs()
    };
    let builder = Builder {
        operator: &StencilField::from_points(grid, stencil),
        coarse,
        self_adjoint: a.entries().all(is_mirrored),
    };
    let (from, to) = (Space::from(*pair.fine), Space::from(*pair.coarse));
    let rows = |field: StencilField| {
        Csr::from_rows(to.slots(), from.slots(), |slot, row| row.extend(field.row(&to, &from, slot)))
    };
    Ok(Transfers {
        restriction: rows(builder.restriction(restriction)),
        prolongation: rows(builder.prolongation(prolongation, Ends::Reflected)).transposed(),
    })
}
