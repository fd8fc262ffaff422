//! From an experiment to a solver for its operator and method.

use multigrid::{Method, SetupError, Solver};

use super::warnings;
use crate::model::experiment::{Experiment, Problem};
use crate::model::refusal::Refusal;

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
