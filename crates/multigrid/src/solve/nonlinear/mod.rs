//! Nonlinear problems N(u) = −∇·(k∇u) + g = f, where k and g may depend on u.
//!
//! Both methods run on the cycle of `cycle.rs`. Read `fas.rs` or `newton.rs` first, then `operator.rs`.
//!
//! | File | Holds |
//! | --- | --- |
//! | `assembly.rs` | What N needs on one level: the points, the linear part, the volumes and the boundary fluxes |
//! | `operator.rs`, `star.rs` | N(u), its Jacobian and its point smoothers, in the textbook's loops and in SIMD |
//! | `grids.rs` | The set-up, which takes its levels from the coarseners of linear problems |
//! | `equations.rs` | The nonlinear equation of each level, and the steps that both methods share |
//! | `hierarchy.rs` | The levels as the solver and the pictures see them |

pub(crate) mod assembly;
mod coarsest;
pub(crate) mod cost;
mod equations;
mod fas;
mod grids;
mod hierarchy;
mod injection;
pub(crate) mod jacobian;
pub(crate) mod law;
mod level;
mod newton;
mod operator;
pub(crate) mod problem;
mod relaxation;
mod star;

use alloc::{boxed::Box, sync::Arc};
use core::any::Any;

use crate::error::SetupError;
use crate::method::recipe::Recipe;
use crate::solve::cycle::Scheme;
use crate::solve::nonlinear::fas::Fas;
use crate::solve::nonlinear::grids::Grids;
use crate::solve::nonlinear::hierarchy::{NonlinearLevels, State};
use crate::solve::nonlinear::newton::Newton;
use crate::solve::nonlinear::problem::{Nonlinear, Setbacks};
use crate::solve::solver::Solver;
use crate::space::lattice::Lattice;

impl Solver {
    /// The full approximation scheme (FAS), on a box or on a domain that is cut from it.
    ///
    /// It takes every smoother. It discretizes the nonlinear equation on each grid, so it needs a geometric coarsening
    /// and rediscretized coarse operators, and it takes no Krylov method. Its iterations allocate.
    pub fn fas(finest: Lattice, problem: Arc<dyn Nonlinear>, recipe: &Recipe) -> Result<Self, SetupError> {
        let (equations, fas) = Fas::new(&Grids::new(finest, problem, recipe)?, recipe)?;
        let levels = NonlinearLevels { equations, state: State::Fas(Box::new(fas)) };
        Ok(Self::with_scheme(Box::new(levels), recipe, Scheme::Fas))
    }

    /// Newton's method. Each iteration sets up the recipe's linear method for the Jacobian, and runs `cycles` of it.
    ///
    /// An algebraic coarsening chooses new coarse points for each Jacobian. The number of levels stays the same.
    pub fn newton(
        finest: Lattice,
        problem: Arc<dyn Nonlinear>,
        recipe: &Recipe,
        cycles: usize,
    ) -> Result<Self, SetupError> {
        let (equations, newton) = Newton::new(Grids::new(finest, problem, recipe)?, recipe)?;
        let levels = NonlinearLevels { equations, state: State::Newton(Box::new(newton)) };
        Ok(Self::with_scheme(Box::new(levels), recipe, Scheme::Newton(cycles)))
    }

    fn nonlinear_levels(&self) -> Option<&NonlinearLevels> {
        (&*self.levels as &dyn Any).downcast_ref()
    }

    /// The correction τ = N₂ₕ(û) − R Nₕ(u) of FAS on a coarse level, after an executed `Tau` step.
    pub fn tau(&self, level: usize) -> Option<&[f64]> {
        let State::Fas(fas) = &self.nonlinear_levels()?.state else { return None };
        fas.tau(level)
    }

    /// What the latest `Update` step of Newton's method added to u, if that step was on this level.
    pub fn newton_change(&self, level: usize) -> Option<&[f64]> {
        let State::Newton(newton) = &self.nonlinear_levels()?.state else { return None };
        newton.change(level)
    }

    /// The difficulties that a nonlinear method has had to work around. A linear method has none.
    pub fn setbacks(&self) -> Setbacks {
        self.nonlinear_levels().map(|levels| levels.equations.setbacks).unwrap_or_default()
    }
}
