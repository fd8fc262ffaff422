//! From an experiment to a solver for its operator and method.

use std::sync::Arc;

use multigrid::build::{AlgebraicCoarsener, Setup};
use multigrid::{Csr, Matrices, SetupError, Solver};

use super::{algebraic, warnings};
use crate::discretize::choice::discretize;
use crate::discretize::domain::system::check_unknowns;
use crate::discretize::nonlinear::NonlinearOperator;
use crate::discretize::pde::operator::parameter_key;
use crate::model::plan::Plan;
use crate::model::settings::NonlinearMethod;
use crate::text::refusal::Refusal;

/// A solver for a valid experiment, with u = f = 0, and the warnings about its method.
pub(super) fn checked_solver(plan: &Plan) -> Result<(Solver, Vec<String>), Refusal> {
    let mut warnings: Vec<String> = plan.validate()?.into_iter().map(|warning| warning.message).collect();
    warnings.extend(warnings::about_method(plan));
    let solver = solver(plan)?;
    warnings.extend(algebraic::about_depth(plan, &solver));
    warnings.extend(warnings::about_precision(plan, &solver));
    Ok((solver, warnings))
}

pub(super) fn solver(plan: &Plan) -> Result<Solver, Refusal> {
    let recipe = plan.recipe();
    let solver = match NonlinearOperator::of(plan) {
        Some(operator) => return nonlinear_solver(plan, operator),
        None if plan.is_algebraic() => Ok(algebraic::finish(plan, algebraic_setup(plan)?)?),
        None => match discretize(plan).geometric_solver(&plan.lattices(), &recipe) {
            Some(solver) => solver,
            None => algebraic_setup(plan)?.finish(&recipe),
        },
    };
    let solver = solver.map_err(|error| refusal(plan, error))?;
    check_unknowns(plan, solver.space())?;
    Ok(solver.repeated(plan.cycles_an_iteration()))
}

fn nonlinear_solver(plan: &Plan, operator: Arc<NonlinearOperator>) -> Result<Solver, Refusal> {
    let (lattice, recipe) = (plan.lattice(), plan.recipe());
    let solver = match plan.nonlinear {
        NonlinearMethod::Fas => Solver::fas(lattice, operator, &recipe),
        NonlinearMethod::Newton => Solver::newton(lattice, operator, &recipe, plan.newton_cycles),
    };
    // A domain without unknowns has a refusal of its own.
    let solver =
        solver.map_err(|error| discretize(plan).space().err().unwrap_or_else(|| refusal(plan, error)))?;
    if plan.is_algebraic() {
        algebraic::check_fill(plan, solver.hierarchy())?;
    }
    Ok(solver)
}

/// The finest level, from which an algebraic coarsening goes on.
pub(crate) fn algebraic_setup(plan: &Plan) -> Result<Setup<AlgebraicCoarsener>, Refusal> {
    let (space, operator) = discretize(plan).assemble()?;
    Setup::algebraic(Matrices::new(space, operator, None), &plan.recipe())
        .map_err(|error| refusal(plan, error))
}

/// An algebraic solver for the operator with each row divided by its diagonal entry.
pub(super) fn with_unit_diagonal(plan: &Plan) -> Result<Solver, Refusal> {
    let (space, a) = discretize(plan).assemble()?;
    let diagonal = a.diagonal();
    let scaled = Csr::from_rows(a.rows(), a.width(), |i, row| {
        row.extend(a.row(i).map(|(j, value)| (j, value / diagonal[i])))
    });
    algebraic::finish(
        plan,
        Setup::algebraic(Matrices::new(space, scaled, None), &plan.recipe())
            .map_err(|error| refusal(plan, error))?,
    )
}

fn refusal(plan: &Plan, error: SetupError) -> Refusal {
    let cause = error.to_string();
    let sentence = |cure: &str| format!("{}{}.{cure}", cause[..1].to_uppercase(), &cause[1..]);
    match error {
        SetupError::NotFinite { n } | SetupError::ZeroDiagonal { n } if n == plan.n => {
            Refusal::new(parameter_key(&plan.problem), sentence(""))
        }
        SetupError::NotFinite { .. }
        | SetupError::ZeroDiagonal { .. }
        | SetupError::SingularCoarseGrid { .. } => {
            Refusal::new("grids", sentence(" Try another number of grids, or another coarse operator."))
        }
        SetupError::SingularLine { .. } => {
            Refusal::new("smoother", sentence(" Try a point smoother.")).with_fix("smoother", "red-black")
        }
        SetupError::CoarseGridTooLarge { .. } if plan.method.grids.is_none() && !plan.fills_its_grid() => {
            Refusal::new("coarsen", sentence(" Coarser grids miss a part of the domain."))
                .with_fix("coarsen", "classical")
        }
        SetupError::CoarseGridTooLarge { .. } => Refusal::new("grids", sentence(" Use more grids.")),
        _ => Refusal::general(sentence("")),
    }
}
