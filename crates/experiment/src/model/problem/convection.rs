//! Convection-diffusion: −εΔu + a u_x + b u_y.

use core::f64::consts::PI;

use multigrid::{Dimension, Lattice, Weights};

use super::differences::Differences;
use super::{along, direction};
use crate::model::experiment::{Flow, Problem, Scheme};
use crate::model::formula::{Formula, decimal};
use crate::model::plan::Plan;

/// The flow at a point, with its first and second derivatives along each axis for the compact scheme.
#[derive(Default)]
pub(crate) struct Velocity {
    pub value: [f64; 3],
    first: [[f64; 3]; 3],
    second: [[f64; 3]; 3],
}

impl Plan {
    /// The flow (a, b) at a point, if the problem has one.
    pub fn flow_at(&self, x: f64, y: f64) -> Option<(f64, f64)> {
        let [a, b, _] = self.velocity([x, y, 0.0]).value;
        matches!(self.problem, Problem::Convection { .. }).then_some((a, b))
    }

    /// The rotating flow fills the box. These are its wavenumbers along x and y, and its top speeds along them,
    /// which keep it free of sources.
    fn vortex(&self) -> ([f64; 2], [f64; 2]) {
        let [lx, ly, _] = self.lengths;
        ([PI / lx, PI / ly], [lx.min(ly) / ly, lx.min(ly) / lx])
    }

    pub(crate) fn velocity(&self, [x, y, _]: [f64; 3]) -> Velocity {
        let Problem::Convection { flow, angle, .. } = self.problem else { return Velocity::default() };
        match flow {
            Flow::Constant => {
                let (a, b) = direction(angle);
                Velocity {
                    value: [a, if self.dimension == Dimension::One { 0.0 } else { b }, 0.0],
                    ..Velocity::default()
                }
            }
            Flow::Rotating => {
                let ([kx, ky], [a, b]) = self.vortex();
                let ((sx, cx), (sy, cy)) = (libm::sincos(kx * x), libm::sincos(ky * y));
                let value = [-a * sx * cy, b * sy * cx, 0.0];
                Velocity {
                    value,
                    first: [
                        [-a * kx * cx * cy, -b * kx * sx * sy, 0.0],
                        [a * ky * sx * sy, b * ky * cx * cy, 0.0],
                        [0.0; 3],
                    ],
                    second: [kx, ky, 0.0].map(|k| value.map(|component| -k * k * component)),
                }
            }
        }
    }

    /// The components a and b as formulas.
    pub(super) fn flow_formulas(&self) -> [Formula; 2] {
        if self.has_constant_coefficients() {
            return [0, 1].map(|axis| self.velocity([0.0; 3]).value[axis].into());
        }
        let ([kx, ky], [a, b]) = self.vortex();
        let [kx, ky, a, b] = [kx, ky, a, b].map(decimal);
        let texts = [format!("-{a}*sin({kx}*x)*cos({ky}*y)"), format!("{b}*sin({ky}*y)*cos({kx}*x)")];
        texts.map(|text| Formula::parse(&text).expect("it is a formula"))
    }
}

pub(super) fn weights(lattice: &Lattice, eps: f64, scheme: Scheme, velocity: &Velocity) -> Weights {
    let mut sum = Differences::new(lattice);
    lattice.axes().for_each(|axis| sum.add(-eps, along(axis, 2)));
    match scheme {
        Scheme::Upwind => sum.add_upwind(velocity.value),
        Scheme::Central | Scheme::Compact => {
            lattice.axes().for_each(|axis| sum.add(velocity.value[axis], along(axis, 1)))
        }
    }
    // A turned grid cannot hold the compact scheme's higher derivatives, so it gets central differences.
    if scheme == Scheme::Compact && !lattice.is_turned {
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
