//! The problem gallery: from an experiment to an operator, a right-hand side and a guess.

mod convection;
mod data;
mod differences;
mod diffusion;
mod guess;
mod kink;
mod neumann;
mod source;

pub(crate) use data::{Data, sample};
use differences::Differences;
pub(crate) use kink::Kink;
use multigrid::{Dimension, Discretization, Grid, Stencil, StencilField};

use crate::model::experiment::{Flow, Problem};
use crate::model::plan::Plan;

impl Plan {
    /// Whether the operator is the same at every point.
    pub fn has_constant_coefficients(&self) -> bool {
        match &self.problem {
            Problem::Convection { flow, .. } => *flow == Flow::Constant,
            Problem::Jumps { jump, .. } => *jump == 1.0,
            Problem::Diffusion { coefficient } => coefficient.constant().is_some(),
            _ => true,
        }
    }

    /// The stencil for mesh size `h`, with the coefficients frozen at a point.
    pub fn stencil_at(&self, h: f64, x: f64, y: f64) -> Stencil {
        let laplacian = || Stencil::laplacian(self.dimension, h);
        match self.problem {
            Problem::Poisson => laplacian(),
            Problem::Poisson4 => long_laplacian(self.dimension, h, [true; 2]),
            Problem::Anisotropic { eps, angle } => {
                let [xx, xy, yy] = anisotropy(eps, angle);
                Differences::new(self.dimension, h).add(xx, (2, 0)).add(xy, (1, 1)).add(yy, (0, 2)).stencil()
            }
            Problem::Convection { eps, scheme, .. } => {
                convection::stencil(Differences::new(self.dimension, h), eps, scheme, &self.velocity(x, y))
            }
            Problem::Jumps { .. } | Problem::Diffusion { .. } => {
                laplacian().scaled(self.coefficient_at(x, y).unwrap_or(1.0))
            }
            Problem::Helmholtz { shift } => {
                let mut stencil = laplacian();
                stencil.add((0, 0), shift);
                stencil
            }
            Problem::Stencil(ref stencil) => stencil.clone().scaled(1.0 / (h * h)),
        }
    }
}

impl Discretization for Plan {
    fn stencils(&self, grid: Grid) -> StencilField {
        if self.problem == Problem::Poisson4 {
            // The long stencil would leave the domain next to a Dirichlet side. Three points there are of
            // second order locally, which keeps the fourth order of the solution.
            let fits = |axis: multigrid::Axis, index: usize| {
                [-1, 1].iter().all(|&step| {
                    axis.neighbour(index, step).is_none_or(|next| axis.unknowns().contains(&next))
                })
            };
            StencilField::uniform(grid, 2, |i, j| {
                long_laplacian(self.dimension, grid.h(), [fits(grid.x, i), fits(grid.y, j)])
            })
        } else if self.has_constant_coefficients() {
            StencilField::constant(grid, &self.stencil_at(grid.h(), 0.0, 0.0))
        } else if self.is_varying_diffusion() {
            diffusion::stencils(self, grid)
        } else {
            StencilField::from_points(grid, |i, j| {
                let (x, y) = grid.position(i, j);
                self.stencil_at(grid.h(), x, y)
            })
        }
    }

    fn is_varying_diffusion(&self) -> bool {
        matches!(self.problem, Problem::Jumps { .. } | Problem::Diffusion { .. })
            && !self.has_constant_coefficients()
    }
}

/// −Δ by [1 −16 30 −16 1]/12h² along each axis that is `long`, and by three points along the others.
fn long_laplacian(dimension: Dimension, h: f64, long: [bool; 2]) -> Stencil {
    let axes = [(1, 0), (0, 1)].into_iter().zip(long).take(dimension.count());
    let entries = axes.flat_map(|((dx, dy), long)| {
        let weights = if long { [1.0, -16.0, 30.0, -16.0, 1.0] } else { [0.0, -12.0, 24.0, -12.0, 0.0] };
        (-2..).zip(weights).map(move |(step, weight)| ((step * dx, step * dy), weight))
    });
    Stencil::from_entries(entries).scaled(1.0 / (12.0 * h * h))
}

/// The factors of u_xx, u_xy and u_yy in −u_ξξ − ε u_ηη.
fn anisotropy(eps: f64, angle: f64) -> [f64; 3] {
    let (c, s) = direction(angle);
    [-(c * c + eps * s * s), -2.0 * (1.0 - eps) * c * s, -(eps * c * c + s * s)]
}

/// The cosine and sine of an angle in degrees, exact along the axes and equal on the diagonals.
fn direction(degrees: f64) -> (f64, f64) {
    let sine = |degrees: f64| {
        let turned = libm::remainder(degrees, 360.0);
        libm::sin(turned.abs().min(180.0 - turned.abs()).to_radians()).copysign(turned)
    };
    (sine(90.0 - degrees), sine(degrees))
}
