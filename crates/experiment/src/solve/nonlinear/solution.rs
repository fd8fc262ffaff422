//! A nonlinear problem's discrete solution, and the linear problem that describes a method near it.

use multigrid::{Coarsen, Krylov, Method, Recipe, Sweeps};

use super::attempt::{guesses, posed, reached};
use super::balance;
use super::fold::Fold;
use crate::discretize::nonlinear::linearized_at;
use crate::model::limits::MAX_MEMORY;
use crate::model::plan::Plan;
use crate::model::settings::NonlinearMethod;
use crate::model::values::Values;
use crate::solve::robust::{methods, robust};
use crate::solve::solved::Solved;
use crate::text::refusal::Refusal;

/// The work of the direct solver on a square of 16 cells a side.
const CHEAP: f64 = (1 << 16) as f64;

/// Finds a discrete solution.
///
/// There may be several, so the experiment's own method and guess come first: the solution is then the one that its run
/// approaches. If they fail, Newton's method tries with the same cycle and guess, and then with robust cycles from
/// other guesses.
pub(crate) fn find(plan: &Plan) -> Result<Values, Refusal> {
    if let Some(solution) = reached(plan, None)? {
        return Ok(solution.values);
    } else if let Some(reason) = balance::impossibility(plan, &posed(plan, None)?) {
        return Err(Refusal::general(reason));
    } else if let Some(fold) = Fold::before(plan).filter(Fold::is_certain) {
        return Err(Refusal::general(fold.to_string()));
    } else if let Some(solution) = approached_slowly(plan) {
        return Ok(solution.values);
    }
    let own_newton = plan.with("nonlinear", "newton").ok().filter(|newton| newton != plan);
    let methods = newton_methods(plan);
    let from_guesses = methods
        .iter()
        .flat_map(|method| guesses(plan).map(|guess| method.changed(|plan| plan.guess = guess)));
    let mut attempts = own_newton.into_iter().chain(from_guesses);
    let solved = attempts.find_map(|attempt| reached(&attempt, None).ok().flatten()).ok_or_else(|| {
        Refusal::general("Neither this method nor Newton's from other guesses found a solution. The problem may have none.")
    })?;
    Ok(solved.values)
}

/// The solution that a run approaches, if it gains four digits within its cycles but has a slow stretch on the way.
fn approached_slowly(plan: &Plan) -> Option<Solved> {
    const MOST_CYCLES: usize = 200;
    let mut solver = posed(plan, None).ok()?;
    let goal = 1e-4 * solver.residual_norm();
    let residuals = (0..plan.max_cycles.min(MOST_CYCLES)).map(|_| solver.iterate());
    residuals.take_while(|residual| residual.is_finite()).find(|&residual| residual <= goal)?;
    let iterate = Values::of(&solver);
    drop(solver);
    near(plan, &iterate)
}

/// The solution that Newton's method reaches from an iterate.
pub(crate) fn near(plan: &Plan, iterate: &Values) -> Option<Solved> {
    newton_methods(plan).iter().find_map(|method| reached(method, Some(iterate)).ok().flatten())
}

/// The problem under Newton's method with robust linear solvers, as far as they fit in memory.
fn newton_methods(plan: &Plan) -> Vec<Plan> {
    const CYCLES: usize = 4;
    let linear = if plan.fills_its_grid() {
        let mut plain = Recipe::from(Method {
            pre: Sweeps::all(2),
            krylov: Krylov::Gmres,
            restart: CYCLES,
            ..Method::default()
        });
        plain.options.coarsen = Coarsen::Auto;
        // A coarsest grid of 16 cells resolves the mode that is nearly singular at a fold.
        let lattices = plan.with_recipe(plain.clone()).all_lattices();
        plain.grids =
            lattices.iter().position(|lattice| lattice.direct_work() <= CHEAP).map(|level| level + 1);
        vec![plan.with_recipe(plain), plan.with_recipe(robust(&plan.linear_part()).recipe())]
    } else {
        methods(plan).into_iter().map(|plan| plan.changed(|plan| plan.method.restart = CYCLES)).collect()
    };
    let newton = linear.into_iter().map(|method| {
        method.changed(|plan| {
            (plan.nonlinear, plan.newton_cycles, plan.paint) = (NonlinearMethod::Newton, CYCLES, Vec::new())
        })
    });
    newton.filter(|plan| plan.estimated_bytes() <= MAX_MEMORY).collect()
}

/// The problem with its Jacobian at the solution in place of a nonlinear operator. A linear problem stays as it is.
pub(crate) fn linearized(plan: &Plan) -> Result<Plan, Refusal> {
    if !plan.is_nonlinear() {
        return Ok(plan.clone());
    }
    plan.validate()?;
    let refuse = |refusal: Refusal| Refusal {
        message: format!("{refusal} So there is no convergence factor to measure."),
        ..refusal
    };
    Ok(linearized_at(plan, find(plan).map_err(refuse)?, "the solution"))
}

/// The problem with its Jacobian at the solution, or at the guess if no solution is found.
pub(crate) fn linearized_somewhere(plan: &Plan) -> Result<Plan, Refusal> {
    linearized(plan).or_else(|_| {
        plan.validate()?;
        Ok(linearized_at(plan, Values::of(&posed(plan, None)?), "the initial guess"))
    })
}
