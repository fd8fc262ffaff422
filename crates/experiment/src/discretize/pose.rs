//! Puts a plan's data and its initial guess into a solver.

use multigrid::Solver;
use multigrid::vector::add_scaled;

use super::choice::discretize;
use super::source::Source;
use super::traits::Data;
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::model::random::random;
use crate::model::values::{Values, check_finite, not_finite};
use crate::text::refusal::Refusal;

/// Sets f and the values on Dirichlet sides, in a solver whose u and f are zero.
pub(crate) fn set_data(plan: &Plan, solver: &mut Solver) -> Result<Data, Refusal> {
    let (space, [u, _], equations) = (solver.space().clone(), solver.data_mut(), discretize(plan));
    let values = plan.solution.as_ref().unwrap_or(&plan.boundary).on_mesh(plan.lattice().h());
    for slot in space.fixed().filter(|_| values.constant() != Some(0.0)) {
        u[slot] = values.at(space.position(slot));
        if !u[slot].is_finite() {
            let key = if plan.solution.is_some() { "solution" } else { "boundary" };
            return Err(not_finite(&space, slot, key, "The boundary value"));
        }
    }
    if let Some(source) =
        Source::new(plan).filter(|_| plan.solution.is_none() || equations.has_differential_form())
    {
        return equations.set_rhs(&source, solver);
    }
    let (exact, mut image) = (Values::sampled(&values, &space), space.zeros());
    check_finite(&space, &exact.data, "solution", "The solution")?;
    solver.hierarchy().apply(0, &exact.data, &mut image);
    solver.data_mut()[1].copy_from_slice(&image);
    Ok(Data { is_discrete: true, ..Data::default() })
}

/// Gives a solver's unknowns the values of a `nearby` solution on the same points, or else the plan's guess.
pub(crate) fn set_start(plan: &Plan, solver: &mut Solver, nearby: Option<&Values>) -> Result<(), Refusal> {
    let Some(nearby) = nearby else { return add_guess(plan, solver) };
    let (nearby, [u, _]) = (nearby.clone().reordered(solver.space()), solver.data_mut());
    nearby.space.unknowns().for_each(|slot| u[slot] = nearby.data[slot]);
    Ok(())
}

/// Adds the guess and the painted strokes to a solver's unknowns.
pub(crate) fn add_guess(plan: &Plan, solver: &mut Solver) -> Result<(), Refusal> {
    let (space, [u, _]) = (solver.space().clone(), solver.data_mut());
    match &plan.guess {
        Guess::Zero => {}
        Guess::Random => {
            let mut state = plan.seed;
            space
                .update_unknowns(u, &mut |row| row.iter_mut().for_each(|value| *value += random(&mut state)));
        }
        Guess::Formula(formula) => {
            let mut guess = Values::sampled(&formula.on_mesh(plan.lattice().h()), &space).data;
            space.keep_unknowns(&mut guess);
            check_finite(&space, &guess, "guess", "The initial guess")?;
            add_scaled(u, 1.0, &guess);
        }
    }
    if !plan.paint.is_empty() {
        discretize(plan).paint(&plan.painting(), &space, u);
    }
    Ok(())
}
