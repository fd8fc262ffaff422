//! Gives a solver its data.

use multigrid::{Cycle, Field, Krylov, Method, Solver};

use super::robust::{converges, methods};
use super::{setup, warnings};
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

/// Gives the solver its data, made compatible if the problem is singular. Returns the warnings about them.
pub(super) fn pose(plan: &Plan, solver: &mut Solver) -> Result<Vec<String>, Refusal> {
    let data = plan.pose(solver)?;
    let mut warnings = warnings::about_solution(plan, &data);
    let size = if solver.is_singular() { solver.levels()[0].f.max_norm() } else { 0.0 };
    if size > 0.0 {
        let excess = incompatible_part(plan, &solver.levels()[0].f);
        solver.f_mut().shift(-excess);
        if (solver.levels()[0].f.max_norm()) <= 1e-12 * size {
            // f was a constant, and what is left of it is round-off, which no u can match.
            solver.f_mut().fill(0.0);
        }
        // Data from a solution are compatible up to the discretization error.
        if plan.solution.is_none()
            && excess.abs() > 1e-10 * size
            && excess.abs() > 1.5 * quadrature_error(plan, excess)
        {
            warnings.push(warnings::incompatible(excess));
        }
    }
    Ok(warnings)
}

/// The constant whose removal puts f in the range of a singular operator.
fn incompatible_part(plan: &Plan, f: &Field) -> f64 {
    let grid = plan.grid();
    let wraps = grid.x.is_periodic() && (grid.y.is_periodic() || grid.y.cells == 0);
    let may_be_skew = matches!(
        plan.problem,
        Problem::Anisotropic { .. } | Problem::Convection { .. } | Problem::Stencil(_)
    );
    if !may_be_skew || wraps && plan.has_constant_coefficients() {
        return f.mean();
    }
    // The adjoint's null space is not the constants, so the constant is found together with the solution.
    let found = methods(plan).into_iter().find_map(|method| {
        let mut solver = setup::solver(plan, &Method { krylov: Krylov::None, ..method }).ok()?;
        solver.f_mut().copy_from(f);
        let remove_mean = |solver: &mut Solver| {
            let mean = solver.residual().mean();
            solver.f_mut().shift(-mean);
        };
        converges(&mut solver, remove_mean).then(|| f.mean() - solver.levels()[0].f.mean())
    });
    found.unwrap_or_else(|| f.mean())
}

/// Estimates how much of that constant comes from sampling the data, by sampling them on two other grids.
fn quadrature_error(plan: &Plan, excess: f64) -> f64 {
    let sizes = if plan.n < 32 { [2 * plan.n, 4 * plan.n] } else { [plan.n / 2, plan.n / 4] };
    let estimate = |n: usize| {
        let other = plan.resized(n);
        let mut solver = setup::solver(&other, &Method { cycle: Cycle::None, ..Method::default() }).ok()?;
        other.pose(&mut solver).ok()?;
        // Richardson's estimate for an error of first order, as data with a jump have.
        let change = incompatible_part(&other, &solver.levels()[0].f) - excess;
        Some((change / (plan.n as f64 / n as f64 - 1.0)).abs())
    };
    sizes.into_iter().filter_map(estimate).fold(0.0, f64::max)
}
