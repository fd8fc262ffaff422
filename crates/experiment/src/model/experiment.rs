//! Everything that decides the numbers of a run.

use multigrid::{Boundaries, Dimension, Method, Stencil};

use super::stroke::Stroke;
use crate::formula::Formula;

/// A problem, its data, a method and when to stop. The default is the link `v=1`.
#[derive(Clone, Debug, PartialEq)]
pub struct Experiment {
    /// The unit interval or the unit square.
    pub dimension: Dimension,
    /// The number of cells along each side.
    pub n: usize,
    /// The differential operator and its discretization.
    pub problem: Problem,
    /// The kind of condition on each side.
    pub boundaries: Boundaries,
    /// The right-hand side f.
    pub rhs: Formula,
    /// The value on Dirichlet sides and the outward derivative on Neumann sides.
    pub boundary: Formula,
    /// The exact solution. It replaces `rhs` and `boundary`, which follow by differentiation.
    pub solution: Option<Formula>,
    /// The initial guess.
    pub guess: Guess,
    /// The seed of the random guess.
    pub seed: u64,
    /// Error painted on top of the guess.
    pub paint: Vec<Stroke>,
    /// The multigrid method.
    pub method: Method,
    /// The run has converged when the residual has fallen by this factor.
    pub tolerance: f64,
    /// The run stops after this many cycles.
    pub max_cycles: usize,
}

/// A differential operator and its discretization. Angles are in degrees, counterclockwise from x.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Problem {
    /// −Δu, to second order.
    #[default]
    Poisson,
    /// −Δu, to fourth order on the long stencil.
    Poisson4,
    /// −u_ξξ − ε u_ηη.
    Anisotropic {
        /// The factor ε of the weak direction.
        eps: f64,
        /// The direction of ξ.
        angle: f64,
    },
    /// −εΔu + a u_x + b u_y.
    Convection {
        /// The diffusion coefficient ε.
        eps: f64,
        /// The direction of a constant flow.
        angle: f64,
        /// The velocity field (a, b).
        flow: Flow,
        /// The differences for the convection term.
        scheme: Scheme,
    },
    /// −∇·(k∇u), where k takes two values.
    Jumps {
        /// Where k is `jump`. Elsewhere it is 1.
        layout: Layout,
        /// The ratio of the two values.
        jump: f64,
    },
    /// −Δu + cu.
    Helmholtz {
        /// The factor c of u, which may have either sign.
        shift: f64,
    },
    /// −∇·(k∇u).
    Diffusion {
        /// The diffusion coefficient k(x, y, z).
        coefficient: Formula,
    },
    /// The user's own weights, divided by h².
    Stencil(Stencil),
    /// −∇·(k∇u) + g, where k and g may use u and λ.
    Nonlinear {
        /// The reaction term g.
        reaction: Formula,
        /// The diffusion coefficient k.
        coefficient: Formula,
        /// The value of the parameter λ.
        lambda: f64,
    },
}

/// The velocity field of a convection problem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flow {
    /// Unit speed in one direction.
    #[default]
    Constant,
    /// A vortex about the centre of the square.
    Rotating,
}

/// The differences for the convection term.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// One-sided differences, of first order.
    #[default]
    Upwind,
    /// Central differences, of second order.
    Central,
    /// Compact differences on a 3×3 stencil, of fourth order.
    Compact,
}

/// Where a jumping coefficient takes its second value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// A square in the middle, whose side is half of the box's.
    #[default]
    Square,
    /// One half of the domain.
    Halves,
    /// Alternate tiles.
    Checkerboard,
}

/// The values that the iteration starts from.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Guess {
    /// Seeded random numbers, which hold every frequency.
    #[default]
    Random,
    /// Zero at every unknown.
    Zero,
    /// A function of x and y.
    Formula(Formula),
}

impl Default for Experiment {
    fn default() -> Self {
        Self {
            dimension: Dimension::Two,
            n: 128,
            problem: Problem::Poisson,
            boundaries: Boundaries::default(),
            rhs: Formula::from(0.0),
            boundary: Formula::from(0.0),
            solution: None,
            guess: Guess::Random,
            seed: 0,
            paint: Vec::new(),
            method: Method::default(),
            tolerance: 1e-10,
            max_cycles: 100,
        }
    }
}
