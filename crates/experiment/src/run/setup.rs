//! From an experiment to a solver that holds its problem.

use multigrid::{Method, SetupError, Solver};

use super::{reference, warnings};
use crate::{Experiment, Problem, Refusal};

/// A solver for a valid experiment, with u = f = 0, and the warnings about its method.
pub(super) fn checked_solver(experiment: &Experiment) -> Result<(Solver, Vec<String>), Refusal> {
    let mut warnings: Vec<String> =
        experiment.validate()?.into_iter().map(|warning| warning.message).collect();
    warnings.extend(warnings::about_method(experiment));
    Ok((solver(experiment, &experiment.method)?, warnings))
}

pub(super) fn solver(experiment: &Experiment, method: &Method) -> Result<Solver, Refusal> {
    let grid = experiment.grid();
    let method = Method { grids: method.grids.map(|grids| grids.min(grid.depth())), ..method.clone() };
    Solver::new(grid, experiment, &method).map_err(|error| refusal(experiment, error))
}

/// Gives the solver its data, made compatible if the problem is singular. Returns the warnings about them.
pub(super) fn pose(experiment: &Experiment, solver: &mut Solver) -> Result<Vec<String>, Refusal> {
    let data = experiment.pose(solver)?;
    let mut warnings = warnings::about_solution(experiment, &data);
    let size = if solver.is_singular() { solver.levels()[0].f.max_norm() } else { 0.0 };
    if size > 0.0 {
        let excess = reference::incompatible_part(experiment, &solver.levels()[0].f);
        solver.f_mut().shift(-excess);
        if (solver.levels()[0].f.max_norm()) <= 1e-12 * size {
            // f was a constant, and what is left of it is round-off, which no u can match.
            solver.f_mut().fill(0.0);
        }
        // Data from a solution are compatible up to the discretization error.
        if experiment.solution.is_none() && excess.abs() > 1e-10 * size {
            warnings.push(warnings::incompatible(excess));
        }
    }
    Ok(warnings)
}

fn refusal(experiment: &Experiment, error: SetupError) -> Refusal {
    let cause = error.to_string();
    let sentence = |cure: &str| format!("{}{}.{cure}", cause[..1].to_uppercase(), &cause[1..]);
    let operator_key = match experiment.problem {
        Problem::Diffusion { .. } => "coefficient",
        Problem::Stencil(_) => "stencil",
        Problem::Helmholtz { .. } => "shift",
        Problem::Jumps { .. } => "jump",
        Problem::Anisotropic { .. } | Problem::Convection { .. } => "eps",
        Problem::Poisson | Problem::Poisson4 => "problem",
    };
    match error {
        SetupError::NotFinite { n } | SetupError::ZeroDiagonal { n } if n == experiment.n => {
            Refusal::new(operator_key, sentence(""))
        }
        SetupError::NotFinite { .. }
        | SetupError::ZeroDiagonal { .. }
        | SetupError::SingularCoarseGrid { .. } => {
            Refusal::new("grids", sentence(" Try another number of grids, or another coarse operator."))
        }
        SetupError::SingularLine { .. } => {
            Refusal::new("smoother", sentence(" Try a point smoother.")).with_fix("smoother", "red-black")
        }
        SetupError::CoarseGridTooLarge { .. } => Refusal::new("grids", sentence(" Use more grids.")),
        _ => Refusal::general(sentence("")),
    }
}
