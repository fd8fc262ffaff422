//! The problem gallery: from an experiment to an operator, a right-hand side and a guess.

mod convection;
mod data;
mod differences;
mod diffusion;
mod discretize;
mod guess;
mod kink;
mod neumann;
mod robin;
mod source;

use std::array::from_fn;

pub(crate) use data::Data;
pub(crate) use guess::random;
pub(crate) use kink::Kink;
use multigrid::Stencil;
pub(crate) use source::Source;

use crate::model::experiment::{Flow, Problem, Scheme};
use crate::model::plan::Plan;

/// How often a term differentiates by x, y and z.
pub(crate) type Orders = [usize; 3];

const NONE: Orders = [0, 0, 0];
const XX: Orders = [2, 0, 0];
const XY: Orders = [1, 1, 0];
const YY: Orders = [0, 2, 0];
const ZZ: Orders = [0, 0, 2];
const LAPLACIAN: [(f64, Orders); 3] = [(-1.0, XX), (-1.0, YY), (-1.0, ZZ)];

/// A problem's differential operator, in the form from which its stencils and its right-hand side follow.
pub(crate) enum Operator<'a> {
    /// A sum of derivatives up to the second with constant factors, by central differences.
    Terms(Vec<(f64, Orders)>),
    /// −Δu on the long stencil.
    LongLaplacian,
    /// −εΔu + v·∇u, with v from [`Plan::velocity`].
    Convection { eps: f64, scheme: Scheme },
    /// −∇·(k∇u), with k from [`Plan::coefficient`].
    Diffusion,
    /// The user's weights, divided by h².
    Stencil(&'a Stencil),
}

impl Plan {
    /// The operator, and the link key of the parameter that a refusal of it points to.
    pub(crate) fn operator(&self) -> (Operator<'_>, &'static str) {
        match self.problem {
            Problem::Poisson => (Operator::Terms(LAPLACIAN.into()), "problem"),
            Problem::Poisson4 => (Operator::LongLaplacian, "problem"),
            Problem::Anisotropic { eps, angle } => {
                let (c, s) = direction(angle);
                let terms = [
                    (c * c + eps * s * s, XX),
                    (2.0 * (1.0 - eps) * c * s, XY),
                    (eps * c * c + s * s, YY),
                    (self.eps_z, ZZ),
                ];
                (Operator::Terms(terms.map(|(factor, orders)| (-factor, orders)).into()), "eps")
            }
            Problem::Convection { eps, scheme, .. } => (Operator::Convection { eps, scheme }, "eps"),
            Problem::Jumps { .. } => (Operator::Diffusion, "jump"),
            Problem::Helmholtz { shift } => {
                (Operator::Terms([&LAPLACIAN[..], &[(shift, NONE)]].concat()), "shift")
            }
            Problem::Diffusion { .. } => (Operator::Diffusion, "coefficient"),
            Problem::Stencil(ref stencil) => (Operator::Stencil(stencil), "stencil"),
            // Only the shape of its stencil is this.
            Problem::Nonlinear { .. } => (Operator::Terms(LAPLACIAN.into()), "coefficient"),
        }
    }

    /// Whether it is −∇·(k∇u) with a varying k.
    pub(crate) fn is_varying_diffusion(&self) -> bool {
        matches!(self.operator().0, Operator::Diffusion) && !self.has_constant_coefficients()
    }

    /// Whether the operator is the same at every point.
    pub fn has_constant_coefficients(&self) -> bool {
        match self.operator().0 {
            _ if matches!(self.problem, Problem::Nonlinear { .. }) => false,
            Operator::Convection { .. } => {
                !matches!(self.problem, Problem::Convection { flow: Flow::Rotating, .. })
            }
            Operator::Diffusion => match &self.problem {
                Problem::Diffusion { coefficient } => coefficient.constant().is_some(),
                other => matches!(other, Problem::Jumps { jump: 1.0, .. }),
            },
            Operator::Terms(_) | Operator::LongLaplacian | Operator::Stencil(_) => true,
        }
    }
}

/// The first derivative along an axis, taken `count` times.
fn along(axis: usize, count: usize) -> Orders {
    from_fn(|other| if other == axis { count } else { 0 })
}

/// The cosine and sine of an angle in degrees, exact along the axes and equal on the diagonals.
fn direction(degrees: f64) -> (f64, f64) {
    let sine = |degrees: f64| {
        let turned = libm::remainder(degrees, 360.0);
        libm::sin(turned.abs().min(180.0 - turned.abs()).to_radians()).copysign(turned)
    };
    (sine(90.0 - degrees), sine(degrees))
}
