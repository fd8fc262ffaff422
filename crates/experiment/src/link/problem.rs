//! Between a [`Problem`] and the link keys of its parameters.

use multigrid::{Dimension, Stencil};

use super::Link;
use crate::model::experiment::Problem;
use crate::options::equation::Equation;
use crate::text::refusal::Refusal;

impl Link {
    pub(super) fn problem(&self, dimension: Dimension) -> Result<Problem, Refusal> {
        let (eps, angle) = (self.value("eps")?, self.value("angle")?);
        Ok(match self.value("problem")? {
            Equation::Poisson => Problem::Poisson,
            Equation::Poisson4 => Problem::Poisson4,
            Equation::Anisotropic => Problem::Anisotropic { eps, angle },
            Equation::Convection => {
                Problem::Convection { eps, angle, flow: self.value("flow")?, scheme: self.value("scheme")? }
            }
            Equation::Jumps => Problem::Jumps { layout: self.value("layout")?, jump: self.value("jump")? },
            Equation::Helmholtz => Problem::Helmholtz { shift: self.value("shift")? },
            Equation::Diffusion => Problem::Diffusion { coefficient: self.value("coefficient")? },
            Equation::Nonlinear => Problem::Nonlinear {
                reaction: self.value("reaction")?,
                coefficient: self.value("coefficient")?,
                lambda: self.value("lambda")?,
            },
            Equation::Stencil => Problem::Stencil(
                self.optional("stencil")?.unwrap_or_else(|| Stencil::laplacian(dimension, 1.0)),
            ),
        })
    }

    pub(super) fn put_problem(&mut self, problem: &Problem) -> &mut Self {
        match problem {
            Problem::Poisson => self.put("problem", &Equation::Poisson),
            Problem::Poisson4 => self.put("problem", &Equation::Poisson4),
            Problem::Anisotropic { eps, angle } => {
                self.put("problem", &Equation::Anisotropic).put("eps", eps).put("angle", angle)
            }
            Problem::Convection { eps, angle, flow, scheme } => {
                self.put("problem", &Equation::Convection).put("eps", eps).put("angle", angle);
                self.put("flow", flow).put("scheme", scheme)
            }
            Problem::Jumps { layout, jump } => {
                self.put("problem", &Equation::Jumps).put("layout", layout).put("jump", jump)
            }
            Problem::Helmholtz { shift } => self.put("problem", &Equation::Helmholtz).put("shift", shift),
            Problem::Diffusion { coefficient } => {
                self.put("problem", &Equation::Diffusion).put("coefficient", coefficient)
            }
            Problem::Nonlinear { reaction, coefficient, lambda } => {
                self.put("problem", &Equation::Nonlinear).put("reaction", reaction);
                self.put("coefficient", coefficient).put("lambda", lambda)
            }
            Problem::Stencil(stencil) => self.put("problem", &Equation::Stencil).put("stencil", stencil),
        }
    }
}
