//! From an experiment to a solver for its operator and method.

use multigrid::{Method, SetupError, Solver};

use super::warnings;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

/// A solver for a valid experiment, with u = f = 0, and the warnings about its method.
pub(super) fn checked_solver(plan: &Plan) -> Result<(Solver, Vec<String>), Refusal> {
    let mut warnings: Vec<String> = plan.validate()?.into_iter().map(|warning| warning.message).collect();
    warnings.extend(warnings::about_method(plan));
    Ok((solver(plan, &plan.method)?, warnings))
}

pub(super) fn solver(plan: &Plan, method: &Method) -> Result<Solver, Refusal> {
    let grid = plan.grid();
    let method = Method { grids: method.grids.map(|grids| grids.min(grid.depth())), ..method.clone() };
    Solver::new(grid, plan, &method).map_err(|error| refusal(plan, error))
}

fn refusal(plan: &Plan, error: SetupError) -> Refusal {
    let cause = error.to_string();
    let sentence = |cure: &str| format!("{}{}.{cure}", cause[..1].to_uppercase(), &cause[1..]);
    let operator_key = match plan.problem {
        Problem::Diffusion { .. } => "coefficient",
        Problem::Stencil(_) => "stencil",
        Problem::Helmholtz { .. } => "shift",
        Problem::Jumps { .. } => "jump",
        Problem::Anisotropic { .. } | Problem::Convection { .. } => "eps",
        Problem::Poisson | Problem::Poisson4 => "problem",
    };
    match error {
        SetupError::NotFinite { n } | SetupError::ZeroDiagonal { n } if n == plan.n => {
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
