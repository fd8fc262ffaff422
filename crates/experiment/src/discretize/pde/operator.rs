//! Each problem's differential operator, in the form from which its stencils and its right-hand side follow.

use multigrid::{Lattice, Stencil, Weights};

use super::coefficient::Coefficient;
use super::convection;
use super::differences::Differences;
use super::flow::{FlowField, direction};
use super::orders::{LAPLACIAN, NONE, Orders, XX, XY, YY, ZZ};
use crate::model::experiment::{Problem, Scheme};
use crate::model::plan::Plan;

/// A linear differential operator.
#[derive(Clone, Debug)]
pub(crate) enum Operator {
    /// A sum of derivatives of at most second order with constant factors, discretized by central differences.
    Terms(Vec<(f64, Orders)>),
    /// −Δu, discretized to fourth order on the long stencil.
    LongLaplacian,
    /// −εΔu + v·∇u.
    Convection { eps: f64, scheme: Scheme, flow: FlowField },
    /// −∇·(k∇u).
    Diffusion(Coefficient),
    /// The user's weights, which are divided by h².
    Stencil(Stencil),
}

impl Operator {
    pub fn of(plan: &Plan) -> Self {
        match plan.problem {
            // A nonlinear operator has the same stencil shape as the Laplacian. `nonlinear.rs` has the operator itself.
            Problem::Poisson | Problem::Nonlinear { .. } => Self::Terms(LAPLACIAN.into()),
            Problem::Poisson4 => Self::LongLaplacian,
            Problem::Anisotropic { eps, angle } => {
                let (c, s) = direction(angle);
                let terms = [
                    (c * c + eps * s * s, XX),
                    (2.0 * (1.0 - eps) * c * s, XY),
                    (eps * c * c + s * s, YY),
                    (plan.eps_z, ZZ),
                ];
                Self::Terms(terms.map(|(factor, orders)| (-factor, orders)).into())
            }
            Problem::Convection { eps, scheme, flow, angle } => Self::Convection {
                eps,
                scheme,
                flow: FlowField::new(flow, angle, plan.dimension, plan.lengths),
            },
            Problem::Jumps { layout, jump } => Self::Diffusion(Coefficient::Jumps {
                layout,
                jump,
                lengths: plan.lengths,
                axes: plan.dimension.count(),
            }),
            Problem::Helmholtz { shift } => Self::Terms([&LAPLACIAN[..], &[(shift, NONE)]].concat()),
            Problem::Diffusion { ref coefficient } => {
                Self::Diffusion(Coefficient::Formula(coefficient.clone()))
            }
            Problem::Stencil(ref stencil) => Self::Stencil(stencil.clone()),
        }
    }

    /// The diffusion coefficient k, if the operator is −∇·(k∇u).
    pub fn coefficient(&self) -> Option<&Coefficient> {
        if let Self::Diffusion(coefficient) = self { Some(coefficient) } else { None }
    }

    /// Whether the operator has a mixed derivative, such as u_xy.
    pub fn has_mixed_derivative(&self) -> bool {
        matches!(self, Self::Terms(terms) if terms.iter().any(|(factor, orders)| *factor != 0.0 && orders.contains(&1)))
    }

    /// The weights on a lattice away from its sides, with the coefficients frozen at a position.
    pub fn weights_at(&self, lattice: &Lattice, position: [f64; 3]) -> Weights {
        match self {
            Self::Terms(terms) => Differences::sum(lattice, terms),
            Self::LongLaplacian => long_laplacian(lattice, [true; 3]),
            Self::Convection { eps, scheme, flow } => {
                convection::weights(lattice, *eps, *scheme, &flow.at(position))
            }
            Self::Diffusion(coefficient) => {
                Differences::sum(lattice, &LAPLACIAN).scaled(coefficient.at(position))
            }
            Self::Stencil(stencil) => Weights::from(stencil).scaled(1.0 / squared_mesh_size(lattice)),
        }
    }
}

/// The link key of the parameter that is to blame if a problem's operator cannot be used.
pub(crate) fn parameter_key(problem: &Problem) -> &'static str {
    match problem {
        Problem::Anisotropic { .. } | Problem::Convection { .. } => "eps",
        Problem::Jumps { .. } => "jump",
        Problem::Helmholtz { .. } => "shift",
        Problem::Diffusion { .. } | Problem::Nonlinear { .. } => "coefficient",
        Problem::Stencil(_) => "stencil",
        _ => "problem",
    }
}

/// The number by which the user's stencil is divided: h² on a line, and otherwise the area of a cell.
pub(crate) fn squared_mesh_size(lattice: &Lattice) -> f64 {
    lattice.h()[0] * lattice.h()[lattice.axes().len().min(2) - 1]
}

/// The stencil of −Δ that uses [1 −16 30 −16 1]/12h² along each axis that is `long`. The other axes, and all axes of a
/// rotated grid, use three points.
pub(super) fn long_laplacian(lattice: &Lattice, long: [bool; 3]) -> Weights {
    if lattice.is_rotated() {
        return Differences::sum(lattice, &LAPLACIAN);
    }
    let entries = lattice.basis().iter().zip(long).zip(lattice.h()).flat_map(|((direction, long), h)| {
        let weights = if long { [1.0, -16.0, 30.0, -16.0, 1.0] } else { [0.0, -12.0, 24.0, -12.0, 0.0] };
        (-2..)
            .zip(weights)
            .map(move |(steps, weight)| (direction.map(|step| steps * step), weight * (1.0 / (12.0 * h * h))))
    });
    entries.collect()
}
