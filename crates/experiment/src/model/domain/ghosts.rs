//! Dirichlet edges on the grid, after Gibou, Fedkiw, Cheng and Kang.
//!
//! Where the link to a neighbour meets the edge after a share θ of its length, the neighbour's value is extrapolated
//! along it: u + (g − u)/θ. Only the diagonal and f change, so a symmetric operator stays so. The error is of second order.

use multigrid::{Csr, Equation, Lattice, Point, Shift, Slot, Space};

use super::shape::{Place, Shape, between};
use super::system::System;
use crate::model::formula::Formula;
use crate::model::plan::Plan;

/// The least θ, which keeps the diagonal within the range of the other entries.
const SHORTEST: f64 = 1e-6;

/// Where a link from an unknown ends.
enum End {
    Slot(usize),
    /// At this place, after this θ.
    Edge(Place, f64),
}

fn follow(shape: &Shape, space: &Space, lattice: &Lattice, point: Point, shift: Shift) -> End {
    let ([x, y, _], h) = (lattice.position(point), lattice.h());
    let [i, j] = [0, 1].map(|axis| point[axis].wrapping_add_signed(shift[axis] as isize));
    let slot = (i < space.widths()[0] && j < space.widths()[1]).then(|| space.slot([i, j, 0]));
    let end = [x + f64::from(shift[0]) * h[0], y + f64::from(shift[1]) * h[1]];
    let share = match slot {
        Some(slot) if space.is_unknown(slot) => shape.exit_by_slit([x, y], end),
        _ => shape.exit([x, y], end),
    };
    match (slot.filter(|&slot| space.is_used(slot)), share.unwrap_or(1.0)) {
        (Some(slot), share) if share > 1.0 - 1e-7 => End::Slot(slot),
        (_, share) => End::Edge(between([x, y], end, share), share.max(SHORTEST)),
    }
}

/// The points inside are unknown, and those on the edge itself are fixed.
fn space(shape: &Shape, lattice: &Lattice) -> Space {
    let whole = Space::from(*lattice);
    let place = |slot: usize| [0, 1].map(|axis| whole.position(slot)[axis]);
    let (width, inside): (_, Vec<bool>) =
        (whole.widths()[0], (0..whole.slots()).map(|slot| shape.contains(place(slot))).collect());
    let kind = |slot: usize| {
        let mut around = (0..9).map(|index| (slot + index / 3 * width + index % 3).wrapping_sub(width + 1));
        if inside[slot] {
            Slot::Unknown
        } else if around.any(|other| inside.get(other) == Some(&true)) && shape.touches(place(slot)) {
            Slot::Fixed
        } else {
            Slot::Unused
        }
    };
    let slots = (0..whole.slots()).map(kind).collect();
    whole.with_slots(slots)
}

pub(super) fn system(plan: &Plan, lattice: &Lattice) -> System {
    let (shape, stencils) = (plan.shape(), plan.discretize(lattice));
    let space = space(&shape, lattice);
    let mut shares = vec![1.0; space.slots()];
    let operator = Csr::from_rows(space.slots(), space.slots(), |slot, row| {
        if !space.is_unknown(slot) {
            return;
        }
        let point = space.point(slot);
        let (weights, mut extra) = (stencils.at(point), 0.0);
        for (shift, weight) in weights.entries() {
            match follow(&shape, &space, lattice, point, shift) {
                End::Slot(other) => row.push((other, weight)),
                End::Edge(_, share) => extra += weight * (1.0 - 1.0 / share),
            }
        }
        row.push((slot, extra));
        let centre = weights.get([0; 3]);
        shares[slot] = if extra * centre > 0.0 { centre / (centre + extra) } else { 1.0 };
    });
    System { space, operator, shares }
}

/// Moves the values g on the edge to the right-hand side.
pub(super) fn lift(plan: &Plan, space: &Space, g: &Formula, f: &mut [f64]) {
    let (shape, lattice) = (plan.shape(), plan.lattice());
    let stencils = plan.discretize(&lattice);
    for slot in space.unknowns() {
        let point = space.point(slot);
        for (shift, weight) in stencils.at(point).entries() {
            if let End::Edge([x, y], share) = follow(&shape, space, &lattice, point, shift) {
                f[slot] -= weight / share * g.eval(x, y);
            }
        }
    }
}
