//! What a nonlinear method needs of a problem, and what it reports of its work.

use core::fmt;
use core::panic::RefUnwindSafe;

use crate::error::SetupError;
use crate::solve::nonlinear::assembly::{Assembly, SideDatum};
use crate::solve::nonlinear::law::Law;
use crate::space::Space;
use crate::space::equation::Equation;
use crate::space::lattice::Lattice;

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
    /// The linear part L. If there is a [`Self::coefficient`], L must be −Δ on nearest neighbours, and k multiplies its links.
    fn linear_part(&self) -> &dyn Equation;

    /// The reaction g.
    fn reaction(&self) -> &dyn Law;

    /// The coefficient k, if it depends on u. Each link takes k at its midpoint, averaged over the values between its ends.
    fn coefficient(&self) -> Option<&dyn Law> {
        None
    }

    /// The datum ∂u/∂n + αu on the side at one `end` of an `axis`. The flux is k times it, so it belongs to N if k
    /// depends on u. Otherwise it belongs to f, and this is not read.
    fn side_datum(&self, _position: [f64; 3], _axis: usize, _end: usize) -> f64 {
        0.0
    }

    /// The operator on a domain that is cut from this lattice, or on a mesh. It is `None` for the whole box.
    ///
    /// A geometric coarsening asks for it on each of its lattices. The points of a mesh are a [`Space::cloud`], which needs
    /// Newton's method with an algebraic coarsening. [`Self::side_datum`] is then not read, and [`Self::linear_part`] only
    /// guides [`crate::Coarsen::Auto`].
    fn assemble(&self, _lattice: &Lattice) -> Result<Option<Assembly>, SetupError> {
        Ok(None)
    }
}

/// Discretizes a problem on a whole box, in the slot order of `space`.
pub(super) fn assemble_box(problem: &dyn Nonlinear, lattice: &Lattice, space: &Space) -> Assembly {
    let side_datum: SideDatum = &|position, axis, end| problem.side_datum(position, axis, end);
    Assembly::of_box(problem.linear_part(), problem.coefficient().map(|_| side_datum), lattice, space)
}

impl fmt::Debug for dyn Nonlinear {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("Nonlinear")
    }
}

/// The difficulties that a nonlinear solver has had to work around in its iterations so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setbacks {
    /// The number of visits to the coarsest grid that found no solution, and so left its approximation as it was.
    pub unsolved: usize,
    /// The number of Newton steps that were shortened, because the whole step raised the residual or left it undefined.
    pub shortened: usize,
    /// The number of Newton steps whose whole length left the residual undefined or infinite.
    pub undefined: usize,
    /// The number of Newton steps that used a simpler operator, since the linear method could not be set up for the Jacobian.
    pub substituted: usize,
}
