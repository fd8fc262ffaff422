//! The discrete solution, found by methods that do not depend on the user's.

use multigrid::{
    Coarsening, Cycle, Dimension, Field, Galerkin, Krylov, Method, Prolongation, Restriction, Smoother,
    Solver, Sweeps,
};

use super::{outcome, setup};
use crate::{Experiment, Problem, Refusal};

/// The solution of the discrete equations, to round-off. That of a singular problem has zero mean.
///
/// It is refused if none of a few robust methods finds it, as for some indefinite problems on large grids.
pub fn discrete_solution(experiment: &Experiment) -> Result<Field, Refusal> {
    experiment.validate()?;
    if experiment.has_no_data() {
        return Ok(Field::new(experiment.grid()));
    }
    for method in methods(experiment) {
        let Ok(mut solver) = setup::solver(experiment, &method) else { continue };
        setup::pose(experiment, &mut solver)?;
        if converges(&mut solver, |_| ()) {
            solver.rescale(1.0);
            return Ok(solver.into_solution());
        }
    }
    Err(Refusal::general(
        "No reference method found the discrete solution, so the algebraic error is unknown. \
         Try a smaller n, or f = 0.",
    ))
}

/// The constant whose removal puts f in the range of a singular operator.
pub(super) fn incompatible_part(experiment: &Experiment, f: &Field) -> f64 {
    let grid = experiment.grid();
    let wraps = grid.x.is_periodic() && (grid.y.is_periodic() || grid.y.cells == 0);
    let may_be_skew = matches!(
        experiment.problem,
        Problem::Anisotropic { .. } | Problem::Convection { .. } | Problem::Stencil(_)
    );
    if !may_be_skew || wraps && experiment.has_constant_coefficients() {
        return f.mean();
    }
    // The adjoint's null space is not the constants, so the constant is found together with the solution.
    let found = methods(experiment).into_iter().find_map(|method| {
        let mut solver = setup::solver(experiment, &Method { krylov: Krylov::None, ..method }).ok()?;
        solver.f_mut().copy_from(f);
        let remove_mean = |solver: &mut Solver| {
            let mean = solver.residual().mean();
            solver.f_mut().shift(-mean);
        };
        converges(&mut solver, remove_mean).then(|| f.mean() - solver.levels()[0].f.mean())
    });
    found.unwrap_or_else(|| f.mean())
}

/// The methods to try, cheapest first.
fn methods(experiment: &Experiment) -> Vec<Method> {
    let direct = Method { grids: Some(1), ..Method::default() };
    let (n, grid) = (experiment.n, experiment.grid());
    if experiment.dimension == Dimension::One || n <= 64 || grid.depth() == 1 {
        return vec![direct];
    }
    let plain = Method { fmg: true, pre: Sweeps::all(2), ..Method::default() };
    let robust = Method {
        smoother: Smoother::ZebraAlternating,
        omega: if matches!(experiment.problem, Problem::Convection { .. }) { 0.7 } else { 1.0 },
        restriction: Restriction::Dendy,
        prolongation: if experiment.coefficient_at(0.0, 0.0).is_some() {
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
    match experiment.problem {
        Problem::Poisson | Problem::Poisson4 | Problem::Diffusion { .. } => vec![plain, robust, direct],
        Problem::Helmholtz { shift } if shift >= 0.0 => vec![plain, robust, direct],
        _ => vec![robust, direct],
    }
}

/// Iterates down to round-off, and gives up when ten cycles gain less than a digit.
fn converges(solver: &mut Solver, after_cycle: impl Fn(&mut Solver)) -> bool {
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
