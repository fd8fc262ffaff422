//! Nonlinear problems N(u) = −∇·(k∇u) + g = f, where k and g may depend on u.
//!
//! Both methods run on the cycle of `cycle.rs`. Read `fas.rs` or `newton.rs` first, then `operator.rs`.

mod coarsest;
mod fas;
mod injection;
pub(crate) mod jacobian;
pub(crate) mod law;
mod level;
mod newton;
mod operator;
mod outflow;
mod star;

use alloc::{boxed::Box, sync::Arc, vec::Vec};
use core::any::Any;
use core::fmt;
use core::panic::RefUnwindSafe;

use crate::cycle::Scheme;
use crate::error::SetupError;
use crate::geometry::equation::Equation;
use crate::geometry::lattice::Lattice;
use crate::method::recipe::Recipe;
use crate::nonlinear::fas::Fas;
use crate::nonlinear::law::Law;
use crate::nonlinear::newton::Newton;
use crate::solver::Solver;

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

fn lattices(finest: Lattice, problem: &dyn Nonlinear, recipe: &Recipe) -> Result<Vec<Lattice>, SetupError> {
    let lattices = recipe.lattices(finest, problem.linear_part())?;
    if recipe.options.coarsen.is_algebraic() {
        Err(SetupError::Unsupported("a nonlinear problem needs coarse grids to be discretized on"))
    } else if problem.coefficient().is_some() && lattices.iter().any(|lattice| lattice.is_turned) {
        Err(SetupError::Unsupported("a coefficient that depends on u has no form on a turned grid"))
    } else {
        Ok(lattices)
    }
}

impl Solver {
    /// The full approximation scheme. It needs a point smoother, rediscretized coarse operators, transfers that do not
    /// follow the operator, and no Krylov method. Its solves on the coarsest grid allocate.
    pub fn fas(finest: Lattice, problem: Arc<dyn Nonlinear>, recipe: &Recipe) -> Result<Self, SetupError> {
        let lattices = lattices(finest, &*problem, recipe)?;
        Ok(Self::with_scheme(Box::new(Fas::new(&lattices, problem, recipe)?), recipe, Scheme::Fas))
    }

    /// Newton's method, with any linear method. An iteration sets that up for the Jacobian, and runs `cycles` of it.
    pub fn newton(
        finest: Lattice,
        problem: Arc<dyn Nonlinear>,
        recipe: &Recipe,
        cycles: usize,
    ) -> Result<Self, SetupError> {
        let lattices = lattices(finest, &*problem, recipe)?;
        Ok(Self::with_scheme(
            Box::new(Newton::new(lattices, problem, recipe)?),
            recipe,
            Scheme::Newton(cycles),
        ))
    }

    fn levels_of_kind<Kind: Any>(&self) -> Option<&Kind> {
        (&*self.levels as &dyn Any).downcast_ref()
    }

    /// FAS's τ = N₂ₕ(û) − R Nₕ(u) on a coarse level, after an executed `Tau` step.
    pub fn tau(&self, level: usize) -> Option<&[f64]> {
        self.levels_of_kind::<Fas>()?.tau(level)
    }

    /// What the latest `Update` step of Newton's method added to u, if that was on this level.
    pub fn newton_change(&self, level: usize) -> Option<&[f64]> {
        Some(self.levels_of_kind::<Newton>()?.change())
            .filter(|change| change.len() == self.levels.space(level).slots())
    }

    /// What a nonlinear method has had to work around. A linear one has nothing.
    pub fn setbacks(&self) -> Setbacks {
        let of_newton = || self.levels_of_kind::<Newton>().map(Newton::setbacks);
        self.levels_of_kind::<Fas>().map(Fas::setbacks).or_else(of_newton).unwrap_or_default()
    }
}
