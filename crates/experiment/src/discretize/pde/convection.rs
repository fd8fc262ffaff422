//! Convection-diffusion: −εΔu + a u_x + b u_y.

use multigrid::{Lattice, Weights};

use super::differences::Differences;
use super::flow::Velocity;
use super::orders::along;
use crate::model::experiment::Scheme;

pub(super) fn weights(lattice: &Lattice, eps: f64, scheme: Scheme, velocity: &Velocity) -> Weights {
    let mut sum = Differences::new(lattice);
    lattice.axes().for_each(|axis| sum.add(-eps, along(axis, 2)));
    match scheme {
        Scheme::Upwind => sum.add_upwind(velocity.value),
        Scheme::Central | Scheme::Compact => {
            lattice.axes().for_each(|axis| sum.add(velocity.value[axis], along(axis, 1)))
        }
    }
    // A rotated grid cannot hold the compact scheme's higher derivatives, so it gets central differences.
    if scheme == Scheme::Compact && !lattice.is_rotated() {
        add_compact(&mut sum, lattice, eps, velocity);
    }
    sum.weights()
}

/// Takes the leading truncation error off central differences, after the equation has turned its third and
/// fourth derivatives into ones that three points along each axis hold (Gupta, Manohar and Stephenson, 1984).
/// With ′ for ∂ₖ, axis k leaves on this side
///
/// hₖ²/12 · (Σₘ (vₘ″ − vₖvₘ′/ε) uₘ + (2vₘ′ − vₖvₘ/ε) uₖₘ + Σₘ≠ₖ vₖ uₖₘₘ + vₘ uₖₖₘ − ε uₖₖₘₘ),
///
/// and adds hₖ²/12 · (f″ − vₖf′/ε) to the right-hand side.
fn add_compact(
    sum: &mut Differences,
    lattice: &Lattice,
    eps: f64,
    Velocity { value: v, first, second }: &Velocity,
) {
    for (k, m) in lattice.axes().flat_map(|k| lattice.axes().map(move |m| (k, m))) {
        let terms = [
            (second[k][m] - v[k] * first[k][m] / eps, 0, 1),
            (2.0 * first[k][m] - v[k] * v[m] / eps, 1, 1),
            (v[k], 1, 2),
            (v[m], 2, 1),
            (-eps, 2, 2),
        ];
        for &(factor, in_k, in_m) in &terms[..if m == k { 2 } else { 5 }] {
            let orders = std::array::from_fn(|axis| along(k, in_k)[axis] + along(m, in_m)[axis]);
            sum.add(lattice.h()[k] * lattice.h()[k] / 12.0 * factor, orders);
        }
    }
}
