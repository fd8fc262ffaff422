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
pub(crate) mod problem;
mod star;

use alloc::{boxed::Box, sync::Arc, vec::Vec};
use core::any::Any;

use crate::error::SetupError;
use crate::method::recipe::Recipe;
use crate::solve::cycle::Scheme;
use crate::solve::nonlinear::fas::Fas;
use crate::solve::nonlinear::newton::Newton;
use crate::solve::nonlinear::problem::{Nonlinear, Setbacks};
use crate::solve::solver::Solver;
use crate::space::lattice::Lattice;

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
