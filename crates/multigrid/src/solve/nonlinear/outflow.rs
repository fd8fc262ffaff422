//! The fluxes through Neumann and Robin sides, which are part of N if k depends on u.

use alloc::vec::Vec;

use crate::solve::nonlinear::problem::Nonlinear;
use crate::space::Space;
use crate::space::grid::Side;
use crate::space::lattice::Lattice;
use crate::space::line::Centring;

/// The flux −weight · k · ∂u/∂n that leaves an unknown through a side.
#[derive(Clone, Debug)]
pub(crate) struct Outflow {
    pub slot: usize,
    pub position: [f64; 3],
    pub weight: f64,
    /// How far the unknown lies from the side.
    pub depth: f64,
    /// ∂u/∂n + αu = datum.
    pub alpha: f64,
    pub datum: f64,
}

/// By slot.
pub(crate) fn outflows(problem: &dyn Nonlinear, lattice: &Lattice, space: &Space) -> Vec<Outflow> {
    let mut outflows = Vec::new();
    for point in lattice.near_sides(2).filter(|&point| lattice.is_unknown(point)) {
        for (axis, end) in lattice.axes().flat_map(|axis| [(axis, 0), (axis, 1)]) {
            let line = lattice.lines[axis];
            let is_last = point[axis] == [line.unknowns().start, line.unknowns().end - 1][end];
            if is_last && [line.axis.low, line.axis.high][end] == Side::Neumann {
                let mut position = lattice.position(point);
                position[axis] = end as f64 * line.length;
                // A vertex on the side has half a cell.
                let (cells, depth) =
                    if line.centring == Centring::Cell { (1.0, 0.5 * line.h()) } else { (0.5, 0.0) };
                let (alpha, datum) = (line.robin[end], problem.side_datum(position, axis, end));
                outflows.push(Outflow {
                    slot: space.slot(point),
                    position,
                    weight: 1.0 / (cells * line.h()),
                    depth,
                    alpha,
                    datum,
                });
            }
        }
    }
    outflows.sort_by_cached_key(|outflow| outflow.slot);
    outflows
}
