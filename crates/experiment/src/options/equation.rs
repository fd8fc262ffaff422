//! Each problem's word in a link.

use super::choices::choices;
use super::{Choice, word};

/// A [`crate::Problem`] without its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Equation {
    Poisson,
    Poisson4,
    Anisotropic,
    Convection,
    Jumps,
    Helmholtz,
    Diffusion,
    Stencil,
    Nonlinear,
}

choices!(EQUATIONS: Equation {
    Poisson = "poisson", "Poisson";
    Poisson4 = "poisson4", "Poisson, fourth order";
    Anisotropic = "anisotropic", "Anisotropic diffusion", FROM_2D;
    Convection = "convection", "Convection-diffusion";
    Jumps = "jumps", "Jumping coefficient";
    Helmholtz = "helmholtz", "Helmholtz";
    Diffusion = "diffusion", "Your own coefficient";
    Stencil = "stencil", "Your own stencil", UP_TO_2D;
    Nonlinear = "nonlinear", "Nonlinear";
});
