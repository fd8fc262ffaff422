//! Stencils with diagonal neighbours, at the vertices of Robin sides with a large α.
//!
//! A neighbour beyond a Robin side passes −2αh times its weight to the point on the side that is next to it. For a
//! diagonal neighbour, that point is not the centre of the stencil. In two places this makes the operator singular at
//! some αh:
//!
//! - Where two sides meet, the neighbour beyond both is reflected twice, and adds 4(αh)² times its weight to the centre.
//! - On a face of a box, the compact scheme's four diagonal neighbours outweigh the one straight across.
//!
//! Points in these places take a stencil without the harmful weights. It differs by multiples of δₓ²δᵧ², so it is still
//! of second order, which is the order of a Robin side anyway.

use std::array::from_fn;

use multigrid::{Centring, Lattice, Point, Shift, Weights};

const SECOND_DIFFERENCE: [(i32, f64); 3] = [(-1, 1.0), (0, -2.0), (1, 1.0)];

/// If α times the length of the box is at most this, αh is harmless on every grid. With a larger α all grids adapt
/// their stencils, so that the error falls evenly under refinement.
const MILD: f64 = 4.0;

/// The Robin sides whose α is large enough to need adapted stencils. Each is given by its axis and the step that
/// crosses it.
pub(super) fn stiff_sides(lattice: &Lattice) -> impl Iterator<Item = (usize, i32)> + Clone {
    let is_upright = lattice.centring() == Centring::Vertex && !lattice.is_rotated();
    let is_stiff = move |&(axis, step): &(usize, i32)| {
        is_upright && lattice.lines[axis].robin[usize::from(step > 0)] * lattice.lines[axis].length > MILD
    };
    lattice.axes().flat_map(|axis| [(axis, -1), (axis, 1)]).filter(is_stiff)
}

/// The weights at a point, without the negative ones that would make the operator singular.
pub(super) fn adapted(lattice: &Lattice, point: Point, mut weights: Weights) -> Weights {
    let own = stiff_sides(lattice)
        .filter(|&(axis, step)| point[axis] == if step > 0 { lattice.cells()[axis] } else { 0 });
    if lattice.axes().len() == 3 {
        for (axis, step) in own.clone() {
            for along in lattice.axes().filter(|&along| along != axis) {
                cancel(&mut weights, [axis, along], &[[step, -1], [step, 1]]);
            }
        }
    }
    for (first, i) in own.clone() {
        for (second, j) in own.clone().filter(|side| side.0 > first) {
            cancel(&mut weights, [first, second], &[[i, j]]);
        }
    }
    weights
}

/// Adds the multiple of δ²δ² along two `axes` that makes the mean weight of some diagonal `neighbours` zero, if that is
/// negative.
fn cancel(weights: &mut Weights, axes: [usize; 2], neighbours: &[[i32; 2]]) {
    let shift = |[i, j]: [i32; 2]| -> Shift {
        from_fn(|axis| i * i32::from(axis == axes[0]) + j * i32::from(axis == axes[1]))
    };
    let mean =
        neighbours.iter().map(|&steps| weights.get(shift(steps))).sum::<f64>() / neighbours.len() as f64;
    if mean < 0.0 {
        for (i, a) in SECOND_DIFFERENCE {
            SECOND_DIFFERENCE.into_iter().for_each(|(j, b)| weights.add(shift([i, j]), -mean * a * b));
        }
    }
}
