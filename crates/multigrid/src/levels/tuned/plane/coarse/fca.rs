//! FCA's coarse stencils on a whole grid.

use crate::build::fca::Designer;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::{Averaging, Fca};
use crate::space::grid::{Axis, Grid};
use crate::space::stencil::Stencil;

/// Designs the stencils on the grid `coarse` from the stencils `fine`. Neither have boundary conditions folded in.
pub(super) fn designed(designer: &mut Designer, fca: Fca, fine: &StencilField, coarse: Grid) -> StencilField {
    let averaged = fca.averaging == Averaging::On || fca.averaging == Averaging::Auto && !fine.is_uniform();
    let ((sx, sy), [from, to]) = (fine.grid().strides(coarse), [fine.grid().into(), coarse.into()]);
    StencilField::operator(coarse, fine.margin().map(|margin| margin / sx.min(sy) + 2), |i, j| {
        if !coarse.is_unknown(i, j) {
            return Stencil::default();
        }
        let stencil =
            if averaged { average(fine, (sx, sy), (sx * i, sy * j)) } else { fine.at(sx * i, sy * j) };
        designer.design(&(&stencil).into(), fca, &from, &to).planar()
    })
}

/// The mean of the stencils around a point, by full weighting. Beyond a Neumann side the stencils are mirror images.
fn average(fine: &StencilField, strides: (usize, usize), (i, j): (usize, usize)) -> Stencil {
    let grid = fine.grid();
    let around = |axis: Axis, stride: usize, index: usize| {
        let side = if stride == 2 { 0.25 } else { 0.0 };
        [(-1, side), (0, 1.0 - 2.0 * side), (1, side)].map(|(step, share)| {
            match axis.neighbour(index, step) {
                Some(neighbour) => (neighbour, 1, share),
                None => (axis.neighbour(index, -step).unwrap_or(index), -1, share),
            }
        })
    };
    let mut mean = Stencil::default();
    for (y, sy, b) in around(grid.y, strides.1, j) {
        for (x, sx, a) in around(grid.x, strides.0, i) {
            fine.entries(x, y).for_each(|((dx, dy), weight)| mean.add((sx * dx, sy * dy), a * b * weight));
        }
    }
    mean
}
