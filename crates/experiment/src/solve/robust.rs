//! Methods that do not depend on the user's, and solve nearly every problem to round-off.

use multigrid::{
    Coarsening, Cycle, Dimension, Galerkin, Krylov, Method, Prolongation, Restriction, Smoother, Solver,
    Sweeps,
};

use super::outcome;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;

/// The methods to try, cheapest first.
pub(super) fn methods(plan: &Plan) -> Vec<Method> {
    let direct = Method { grids: Some(1), ..Method::default() };
    let (n, grid) = (plan.n, plan.grid());
    if plan.dimension == Dimension::One || n <= 64 || grid.depth() == 1 {
        return vec![direct];
    }
    let plain = Method { fmg: true, pre: Sweeps::all(2), ..Method::default() };
    let robust = Method {
        smoother: Smoother::ZebraAlternating,
        omega: if matches!(plan.problem, Problem::Convection { .. }) { 0.7 } else { 1.0 },
        restriction: Restriction::Dendy,
        prolongation: if plan.coefficient_at(0.0, 0.0).is_some() {
            Prolongation::Dendy
        } else {
            Prolongation::Linear
        },
        coarsening: Coarsening::Galerkin(Galerkin::default()),
        cycle: Cycle::W,
        // A coarsest grid of 32 cells or more resolves the modes that make a Helmholtz problem indefinite.
        grids: Some((n / 16).ilog2() as usize),
        krylov: Krylov::Gmres,
        restart: if n > 1024 { 4 } else { 12 },
        ..Method::default()
    };
    match plan.problem {
        Problem::Poisson | Problem::Poisson4 | Problem::Diffusion { .. } => vec![plain, robust, direct],
        Problem::Helmholtz { shift } if shift >= 0.0 => vec![plain, robust, direct],
        _ => vec![robust, direct],
    }
}

/// Iterates down to round-off, and gives up when ten cycles gain less than a digit.
pub(super) fn converges(solver: &mut Solver, after_cycle: impl Fn(&mut Solver)) -> bool {
    let mut residuals = vec![solver.residual_norm()];
    loop {
        solver.iterate();
        after_cycle(solver);
        let (last, before) = (solver.residual_norm(), residuals[residuals.len() - 1]);
        if last == 0.0 || last > 0.5 * before && outcome::is_noise(last, solver) {
            return true;
        }
        residuals.push(last);
        if !last.is_finite()
            || matches!(residuals[..], [.., earlier, _, _, _, _, _, _, _, _, _, _] if last > 0.1 * earlier)
        {
            return outcome::is_noise(last / 100.0, solver);
        }
    }
}
