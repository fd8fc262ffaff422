//! Nonzero Neumann data.
//!
//! The operator mirrors a point at distance d beyond the side to the one inside. With an outward derivative
//! g the true value is larger by 2dg + d³u_nnn/3, and that difference moves to the right-hand side.

use multigrid::{Axis, Discretization, Field, Side};

use super::diffusion::cell_centre;
use super::source::Source;
use crate::model::experiment::Problem;
use crate::model::formula::Variable;
use crate::model::plan::Plan;

pub(super) fn add_data(plan: &Plan, source: &Source, f: &mut Field) {
    let grid = plan.grid();
    let has_side = [plan.boundaries.west, plan.boundaries.east].contains(&Side::Neumann)
        || grid.y.cells > 0 && [grid.y.low, grid.y.high].contains(&Side::Neumann);
    let is_homogeneous = plan.solution.is_none() && plan.boundary.constant() == Some(0.0);
    if !has_side || is_homogeneous && plan.problem != Problem::Poisson4 {
        return;
    }
    let (stencils, h) = (plan.stencils(grid), grid.h());
    let gradient = plan.solution.as_ref().map(|u| [Variable::X, Variable::Y].map(|by| u.derivative(by)));
    let outward = |[nx, ny]: [f64; 2], x: f64, y: f64| match &gradient {
        Some([ux, _]) if nx != 0.0 => nx * ux.eval(x, y),
        Some([_, uy]) => ny * uy.eval(x, y),
        None => plan.boundary.eval(x, y),
    };
    for (i, j) in grid.near_sides(2).filter(|&(i, j)| grid.is_unknown(i, j)) {
        for ((dx, dy), weight) in stencils.entries(i, j) {
            let ((x, beyond_x), (y, beyond_y)) = (on_side(grid.x, i, dx), on_side(grid.y, j, dy));
            for (normal, beyond) in
                [([beyond_x.signum(), 0.0], beyond_x), ([0.0, beyond_y.signum()], beyond_y)]
            {
                if beyond == 0.0 {
                    continue;
                }
                let (distance, g) = (beyond.abs() * h, outward(normal, x, y));
                let (mut weight, mut excess) = (weight, 2.0 * distance * g);
                match &plan.problem {
                    // The flux goes with k on the side, beside the two cells that the link inside separates.
                    Problem::Diffusion { coefficient } => {
                        let k = |step: usize| match normal {
                            [0.0, _] => coefficient.eval(cell_centre(grid.x, i + step), y),
                            _ => coefficient.eval(x, cell_centre(grid.y, j + step)),
                        };
                        weight = -0.5 * (k(0) + k(1)) / (h * h);
                    }
                    // −Δu = f gives u_nnn = −f_n − g_tt.
                    Problem::Poisson4 => {
                        let [nx, ny] = normal.map(|component| component * h);
                        let inside = |steps: f64| source.eval(x - steps * nx, y - steps * ny);
                        let f_n = (3.0 * inside(0.0) - 4.0 * inside(1.0) + inside(2.0)) / (2.0 * h);
                        let g_tt = (outward(normal, x + ny, y + nx) - 2.0 * g
                            + outward(normal, x - ny, y - nx))
                            / (h * h);
                        excess -= distance * distance * distance / 3.0 * (f_n + g_tt);
                    }
                    _ => {}
                }
                f.set(i, j, f.get(i, j) - weight * excess);
            }
        }
    }
}

/// The nearest coordinate in the domain to a point `steps` from `index`, and the signed number of steps by
/// which that point lies beyond a Neumann side.
fn on_side(axis: Axis, index: usize, steps: i32) -> (f64, f64) {
    if let Some(inside) = axis.neighbour(index, steps) {
        return (axis.coordinate(inside), 0.0);
    }
    let (side, edge) = if steps < 0 { (axis.low, 0) } else { (axis.high, axis.cells) };
    let beyond = if side == Side::Neumann { index as i32 + steps - edge as i32 } else { 0 };
    (axis.coordinate(edge), f64::from(beyond))
}
