//! Prolongation by Lagrange interpolation along each axis.

use alloc::{vec, vec::Vec};

use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::space::grid::{Axis, Grid};
use crate::space::line::{Ends, Line};
use crate::space::stencil::Stencil;

/// The prolongation that interpolates each new point from `nodes` coarse points along each halved axis.
pub(super) fn prolongation(grids @ (_, coarse): (Grid, Grid), nodes: i32, ends: Ends) -> StencilField {
    StencilField::transfer(grids, Some(nodes as usize), |i, j| {
        tensor_product(grids, &column(coarse.x, i, nodes, ends), &column(coarse.y, j, nodes, ends))
    })
}

/// The tensor product of the weights along x and along y. An axis that is not halved is left as it is.
pub(super) fn tensor_product((fine, coarse): (Grid, Grid), x: &[(i32, f64)], y: &[(i32, f64)]) -> Stencil {
    let [x, y] = [(x, fine.x == coarse.x), (y, fine.y == coarse.y)]
        .map(|(line, stays)| if stays { &[(0, 1.0)] } else { line });
    Stencil::from_entries(y.iter().flat_map(|&(dy, b)| x.iter().map(move |&(dx, a)| ((dx, dy), a * b))))
}

/// The weights that coarse point `index` gives to the fine points around it.
fn column(axis: Axis, index: usize, nodes: i32, ends: Ends) -> Vec<(i32, f64)> {
    let (index, cells) = (index as i32, axis.cells as i32);
    let mut column = vec![(0, 1.0)];
    for cell in (index - nodes..index + nodes).filter(|cell| axis.is_periodic() || (0..cells).contains(cell))
    {
        let mut share = 0.0;
        Line::from(axis).interpolate(f64::from(cell) + 0.5, nodes, ends, &mut |point, weight| {
            share += if point == index { weight } else { 0.0 };
        });
        column.push((2 * (cell - index) + 1, share));
    }
    column.retain(|&(_, weight)| weight != 0.0);
    column
}
