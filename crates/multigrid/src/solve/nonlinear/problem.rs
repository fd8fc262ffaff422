//! What a nonlinear method needs of a problem, and what it reports of its work.

use core::fmt;
use core::panic::RefUnwindSafe;

use crate::solve::nonlinear::law::Law;
use crate::space::equation::Equation;

/// The operator N(u) = Lu + g(x, u), or −∇·(k(x, u)∇u) + g(x, u).
///
/// ```
/// use std::sync::Arc;
///
/// use multigrid::{Boundaries, Dimension, Equation, Grid, Lattice, Law, Nonlinear, Recipe, Solver, Stencil, Weights};
///
/// /// Bratu's problem −Δu − eᵘ = 0.
/// struct Bratu;
///
/// impl Nonlinear for Bratu {
///     fn linear_part(&self) -> &dyn Equation {
///         &|lattice: &Lattice| Weights::from(&Stencil::laplacian(Dimension::Two, lattice.h()[0]))
///     }
///
///     fn reaction(&self) -> &dyn Law {
///         &|_position: [f64; 3], u: f64| [-u.exp(), -u.exp()]
///     }
/// }
///
/// let lattice = Grid::new(Dimension::Two, 64, Boundaries::default()).into();
/// let mut solver = Solver::fas(lattice, Arc::new(Bratu), &Recipe::default())?;
/// while solver.iterate() > 1e-9 {}
/// assert!((solver.values()[solver.space().slot([32, 32, 0])] - 0.0781).abs() < 1e-4);
/// # Ok::<(), multigrid::SetupError>(())
/// ```
pub trait Nonlinear: Send + Sync + RefUnwindSafe {
    /// L. With a [`Self::coefficient`] it must be −Δ on nearest neighbours, whose links k then multiplies.
    fn linear_part(&self) -> &dyn Equation;

    /// g.
    fn reaction(&self) -> &dyn Law;

    /// k, if it depends on u. Each link takes it at its midpoint, averaged over the values between its two ends.
    fn coefficient(&self) -> Option<&dyn Law> {
        None
    }

    /// The datum ∂u/∂n + αu on the side at one `end` of an `axis`. The flux is k times it, so it belongs to N if k
    /// depends on u. Otherwise it belongs to f, and this is not read.
    fn side_datum(&self, _position: [f64; 3], _axis: usize, _end: usize) -> f64 {
        0.0
    }
}

impl fmt::Debug for dyn Nonlinear {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("Nonlinear")
    }
}

/// What has not gone by the book in a nonlinear solver's iterations so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setbacks {
    /// Visits to the coarsest grid that found no solution, and so left its approximation as it was.
    pub unsolved: usize,
    /// Newton steps that were shortened, because the whole step raised the residual or left it undefined.
    pub shortened: usize,
    /// Those among them whose whole step left it undefined or infinite.
    pub undefined: usize,
    /// Newton steps whose Jacobian the linear method could not be set up for, so that a simpler operator stood in.
    pub substituted: usize,
}
