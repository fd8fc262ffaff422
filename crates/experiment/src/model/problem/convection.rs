//! Convection-diffusion: −εΔu + a u_x + b u_y.

use core::f64::consts::PI;

use multigrid::{Dimension, Stencil};

use super::differences::Differences;
use super::direction;
use crate::model::experiment::{Flow, Problem, Scheme};
use crate::model::plan::Plan;

/// The rotating flow as formulas. [`Plan::velocity`] evaluates the same field.
pub(super) const ROTATING: [&str; 2] = ["-sin(pi*x)*cos(pi*y)", "sin(pi*y)*cos(pi*x)"];

/// The flow (a, b) at a point, with the derivatives that the compact scheme needs.
#[derive(Default)]
pub(super) struct Velocity {
    pub value: [f64; 2],
    by_x: [f64; 2],
    by_y: [f64; 2],
    laplacian: [f64; 2],
}

impl Plan {
    /// The flow (a, b) at a point, if the problem has one.
    pub fn flow_at(&self, x: f64, y: f64) -> Option<(f64, f64)> {
        matches!(self.problem, Problem::Convection { .. }).then(|| self.velocity(x, y).value.into())
    }

    pub(super) fn velocity(&self, x: f64, y: f64) -> Velocity {
        match self.problem {
            Problem::Convection { flow: Flow::Constant, angle, .. } => {
                let (a, b) = direction(angle);
                let b = if self.dimension == Dimension::One { 0.0 } else { b };
                Velocity { value: [a, b], ..Velocity::default() }
            }
            Problem::Convection { flow: Flow::Rotating, .. } => {
                let ((sx, cx), (sy, cy)) = (libm::sincos(PI * x), libm::sincos(PI * y));
                let value = [-sx * cy, sy * cx];
                Velocity {
                    value,
                    by_x: [-PI * cx * cy, -PI * sx * sy],
                    by_y: [PI * sx * sy, PI * cx * cy],
                    laplacian: value.map(|component| -2.0 * PI * PI * component),
                }
            }
            _ => Velocity::default(),
        }
    }
}

pub(super) fn stencil(differences: Differences, eps: f64, scheme: Scheme, velocity: &Velocity) -> Stencil {
    let [a, b] = velocity.value;
    let diffusion = differences.add(-eps, (2, 0)).add(-eps, (0, 2));
    match scheme {
        Scheme::Upwind => diffusion.add_upwind(a, (1, 0)).add_upwind(b, (0, 1)),
        Scheme::Central => diffusion.add(a, (1, 0)).add(b, (0, 1)),
        Scheme::Compact => compact(diffusion.add(a, (1, 0)).add(b, (0, 1)), eps, velocity),
    }
    .stencil()
}

/// Takes the leading truncation error off central differences, after the equation has turned its third and
/// fourth derivatives into ones that a 3×3 stencil holds (Gupta, Manohar and Stephenson, 1984). With
/// C = a∂x + b∂y, what is left on this side is
///
/// h²/12 · (−CCu/ε + (ΔC − CΔ)u − 2ε u_xxyy + 2a u_xyy + 2b u_xxy),
///
/// and the right-hand side becomes f + h²/12 · (Δf − Cf/ε).
fn compact(central: Differences, eps: f64, velocity: &Velocity) -> Differences {
    let Velocity { value: [a, b], by_x, by_y, laplacian } = *velocity;
    let first = |axis: usize| laplacian[axis] - (a * by_x[axis] + b * by_y[axis]) / eps;
    let scale = central.h * central.h / 12.0;
    let terms = [
        (first(0), (1, 0)),
        (first(1), (0, 1)),
        (2.0 * by_x[0] - a * a / eps, (2, 0)),
        (2.0 * by_y[1] - b * b / eps, (0, 2)),
        (2.0 * (by_y[0] + by_x[1] - a * b / eps), (1, 1)),
        (2.0 * a, (1, 2)),
        (2.0 * b, (2, 1)),
        (-2.0 * eps, (2, 2)),
    ];
    terms.into_iter().fold(central, |sum, (factor, orders)| sum.add(scale * factor, orders))
}
