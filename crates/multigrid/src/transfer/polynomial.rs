//! Prolongation by Lagrange interpolation along each axis.

use alloc::{vec, vec::Vec};

use crate::{Axis, Dimension, Grid, Stencil, StencilField};

/// Where an interpolation finds its nodes next to a side.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ends {
    /// By the homogeneous boundary condition, which a correction obeys.
    Reflected,
    /// Further inside, which keeps the order for a solution.
    OneSided,
}

/// The prolongation that takes each new point from `nodes` coarse points along each axis.
pub(super) fn prolongation(coarse: Grid, nodes: i32, ends: Ends) -> StencilField {
    StencilField::transfer(coarse, Some(nodes as usize), |i, j| {
        let (x, y) = (column(coarse.x, i, nodes, ends), column(coarse.y, j, nodes, ends));
        tensor_product(coarse.dimension(), &x, &y)
    })
}

pub(super) fn tensor_product(dimension: Dimension, x: &[(i32, f64)], y: &[(i32, f64)]) -> Stencil {
    let y = if dimension == Dimension::One { &[(0, 1.0)] } else { y };
    Stencil::from_entries(y.iter().flat_map(|&(dy, b)| x.iter().map(move |&(dx, a)| ((dx, dy), a * b))))
}

/// What coarse point `index` gives to the fine points around it.
fn column(axis: Axis, index: usize, nodes: i32, ends: Ends) -> Vec<(i32, f64)> {
    let (index, cells) = (index as i32, axis.cells as i32);
    let one_sided = ends == Ends::OneSided && !axis.is_periodic();
    let count = if one_sided { nodes.min(cells + 1) } else { nodes };
    let mut column = vec![(0, 1.0)];
    for cell in (index - nodes..index + nodes).filter(|cell| axis.is_periodic() || (0..cells).contains(cell))
    {
        let centred = cell - (count - 1) / 2;
        let first = if one_sided { centred.clamp(0, cells + 1 - count) } else { centred };
        let mut share = 0.0;
        for node in first..first + count {
            // Numerator and denominator are exact, so the dyadic weights are too.
            let others = (first..first + count).filter(|&other| other != node);
            let numerator: f64 = others.clone().map(|other| f64::from(cell - other) + 0.5).product();
            let denominator: f64 = others.map(|other| f64::from(node - other)).product();
            axis.reflect(node, numerator / denominator, &mut |point, weight| {
                share += if point == index { weight } else { 0.0 };
            });
        }
        column.push((2 * (cell - index) + 1, share));
    }
    column.retain(|&(_, weight)| weight != 0.0);
    column
}
