//! Nonzero data on Neumann and Robin sides.
//!
//! The operator mirrors a point at distance d beyond the side to the one inside. With an outward derivative
//! g the true value is larger by 2dg + d³u_nnn/3, and that difference moves to the right-hand side.

use std::array::from_fn;

use multigrid::{Centring, Equation, Lattice, Side, Space};

use super::pde::diffusion::coefficient_on_side;
use super::pde::equation::Pde;
use super::pde::operator::Operator;
use super::source::Source;
use crate::formula::{COORDINATES, Variable};
use crate::model::plan::Plan;

/// Adds the data of the Neumann and Robin sides to the right-hand side f.
pub(super) fn add_data(plan: &Plan, source: &Source, space: &Space, f: &mut [f64]) {
    if let Some([_, coefficient]) = plan.laws() {
        // A flux that depends on u is part of the operator.
        if !coefficient.depends_on(Variable::U) {
            add_data(&plan.linear_part(), source, space, f);
        }
        return;
    }
    let (lattice, pde) = (plan.lattice(), Pde::of(plan));
    let is_long = matches!(pde.operator, Operator::LongLaplacian);
    let has_side = plan.side_kinds()[..2 * plan.dimension.count()].contains(&Side::Neumann);
    if !has_side || plan.solution.is_none() && plan.boundary.constant() == Some(0.0) && !is_long {
        return;
    }
    let (stencils, h, given) = (pde.discretize(&lattice), lattice.h(), plan.boundary.on_mesh(lattice.h()));
    let exact = plan.solution.as_ref().map(|u| (u, COORDINATES.map(|by| u.derivative(by))));
    for point in lattice.near_sides(3).filter(|&point| lattice.is_unknown(point)) {
        for ((shift, weight), axis) in
            stencils.at(point).entries().flat_map(|entry| lattice.axes().map(move |axis| (entry, axis)))
        {
            let (line, target) = (lattice.lines[axis], from_fn(|axis| point[axis] as i32 + shift[axis]));
            let (share, Some((end, steps))) = (line.flux_share(target[axis]), line.beyond(target[axis]))
            else {
                continue;
            };
            if share == 0.0 {
                continue;
            }
            let (position, outward) = (nearest(&lattice, target), [-1.0, 1.0][end]);
            let moved = |axis: usize, steps: f64| {
                from_fn(|other| position[other] + if other == axis { steps * h[axis] } else { 0.0 })
            };
            let g = |at: [f64; 3]| match &exact {
                Some((_, gradient)) if line.robin[end] == 0.0 => outward * gradient[axis].at(at),
                Some((u, gradient)) => outward * gradient[axis].at(at) + line.robin[end] * u.at(at),
                None => given.at(at),
            };
            let mut datum = g(position);
            // Beyond a corner, the datum is reflected through the other side's condition too: wholly through a Dirichlet
            // condition, and half-way through a Robin condition, since each of the two sides takes the first turn once.
            for other in lattice.axes().filter(|&other| other != axis) {
                let (line, index) = (lattice.lines[other], target[other]);
                let Some((end, steps)) = line.beyond(index) else { continue };
                let inside = g(moved(other, [steps, -steps][end]));
                let loss = line.robin[end] * line.flux_share(index) / 2.0;
                datum -= match (plan.side_kinds()[2 * other + end], lattice.centring()) {
                    (Side::Dirichlet, _) => inside - g(position),
                    (_, Centring::Cell) => loss * inside,
                    (_, Centring::Vertex) => loss * datum,
                };
            }
            let mut excess = share * datum;
            if is_long && line.robin[end] == 0.0 {
                // −Δu = f gives u_nnn = −f_n − g_tt.
                let inside = |steps: f64| source.at(moved(axis, -steps * outward));
                let f_n = (3.0 * inside(0.0) - 4.0 * inside(1.0) + inside(2.0)) / (2.0 * h[axis]);
                let second =
                    |t: usize| (g(moved(t, 1.0)) - 2.0 * g(position) + g(moved(t, -1.0))) / (h[t] * h[t]);
                let (g_tt, distance) =
                    (lattice.axes().filter(|&t| t != axis).map(second).sum::<f64>(), steps * h[axis]);
                excess -= distance * distance * distance / 3.0 * (f_n + g_tt);
            }
            // On a vertex-centred grid, the link beyond the side has the k of the cells inside, so the flux needs k on
            // the side itself.
            let on_side = pde
                .operator
                .coefficient()
                .and_then(|k| coefficient_on_side(k, &lattice, point, axis, end))
                .filter(|_| lattice.centring() == Centring::Vertex);
            f[space.slot(point)] -= on_side.map_or(weight, |k| -k / (h[axis] * h[axis])) * excess;
        }
    }
}

/// The position in the box that is nearest to a point, which may lie beyond its sides.
fn nearest(lattice: &Lattice, target: [i32; 3]) -> [f64; 3] {
    from_fn(|axis| {
        let line = lattice.lines[axis];
        line.coordinate(
            line.beyond(target[axis]).map_or(line.wrap(target[axis]), |(end, _)| end * (line.width() - 1)),
        )
    })
}
