//! The velocity field v of a convection problem.

use std::f64::consts::PI;

use multigrid::Dimension;

use crate::formula::{Formula, decimal};
use crate::model::experiment::Flow;

#[derive(Clone, Copy, Debug)]
pub(crate) enum FlowField {
    /// The same velocity everywhere.
    Uniform([f64; 3]),
    /// One vortex that fills the box. Its greatest speeds along x and y are such that it is free of divergence.
    Vortex { wavenumbers: [f64; 2], speeds: [f64; 2] },
}

/// The velocity at a point, with its first and second derivatives along each axis, which the compact scheme needs.
#[derive(Default)]
pub(crate) struct Velocity {
    pub value: [f64; 3],
    pub first: [[f64; 3]; 3],
    pub second: [[f64; 3]; 3],
}

impl FlowField {
    pub fn new(flow: Flow, angle: f64, dimension: Dimension, [lx, ly, _]: [f64; 3]) -> Self {
        let (a, b) = direction(angle);
        match flow {
            Flow::Constant => Self::Uniform([a, if dimension == Dimension::One { 0.0 } else { b }, 0.0]),
            Flow::Rotating => {
                Self::Vortex { wavenumbers: [PI / lx, PI / ly], speeds: [lx.min(ly) / ly, lx.min(ly) / lx] }
            }
        }
    }

    pub fn at(&self, [x, y, _]: [f64; 3]) -> Velocity {
        match *self {
            Self::Uniform(value) => Velocity { value, ..Velocity::default() },
            Self::Vortex { wavenumbers: [kx, ky], speeds: [a, b] } => {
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

    /// The components along x and y, as formulas.
    pub fn formulas(&self) -> [Formula; 2] {
        match *self {
            Self::Uniform([a, b, _]) => [a.into(), b.into()],
            Self::Vortex { wavenumbers: [kx, ky], speeds: [a, b] } => {
                let [kx, ky, a, b] = [kx, ky, a, b].map(decimal);
                let texts = [format!("-{a}*sin({kx}*x)*cos({ky}*y)"), format!("{b}*sin({ky}*y)*cos({kx}*x)")];
                texts.map(|text| Formula::parse(&text).expect("it is a formula"))
            }
        }
    }
}

/// The cosine and sine of an angle in degrees. They are exact along the axes, and equal in size on the diagonals.
pub(super) fn direction(degrees: f64) -> (f64, f64) {
    let sine = |degrees: f64| {
        let reduced = libm::remainder(degrees, 360.0);
        libm::sin(reduced.abs().min(180.0 - reduced.abs()).to_radians()).copysign(reduced)
    };
    (sine(90.0 - degrees), sine(degrees))
}
