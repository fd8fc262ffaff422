//! A nonlinear problem's discrete solution, and the linear problem that describes a method near it.

use multigrid::vector::max_norm;
use multigrid::{Coarsen, Krylov, Method, Recipe, Solver, Sweeps};

use super::fold::Fold;
use crate::model::experiment::Guess;
use crate::model::limits::{MAX_MEMORY, cost};
use crate::model::plan::{NonlinearMethod, Plan};
use crate::model::refusal::Refusal;
use crate::model::values::Values;
use crate::solve::robust::{converges, robust};
use crate::solve::setup;

/// What the direct solver takes on a square of 16 cells a side.
const CHEAP: f64 = (1 << 16) as f64;

/// There may be several, so the experiment's own method and guess come first: the solution is then the one that its run
/// approaches. If they fail, Newton's method tries from other guesses.
pub(crate) fn find(plan: &Plan) -> Result<Values, Refusal> {
    if let Some(solution) = reached(plan)? {
        return Ok(solution);
    } else if let Some(fold) = Fold::before(plan).filter(Fold::is_certain) {
        return Err(Refusal::general(fold.to_string()));
    }
    let mut plain =
        Recipe::from(Method { pre: Sweeps::all(2), krylov: Krylov::Gmres, restart: 4, ..Method::default() });
    plain.options.coarsen = Coarsen::Auto;
    // A coarsest grid of 16 cells resolves the mode that is nearly singular at a fold.
    let lattices = plan.with_recipe(plain.clone()).all_lattices();
    plain.grids = lattices.iter().position(|lattice| lattice.direct_work() <= CHEAP).map(|level| level + 1);
    let newton = |method: Plan| {
        method.changed(|plan| {
            (plan.nonlinear, plan.newton_cycles, plan.paint) = (NonlinearMethod::Newton, 4, Vec::new())
        })
    };
    let methods =
        [plan.with_recipe(plain), plan.with_recipe(robust(&plan.linear_part()).recipe())].map(newton);
    let fitting = methods.iter().filter(|plan| cost::estimate(plan, &plan.lattices()).bytes <= MAX_MEMORY);
    let mut attempts =
        fitting.flat_map(|method| guesses(plan).map(|guess| method.changed(|plan| plan.guess = guess)));
    attempts.find_map(|attempt| reached(&attempt).ok().flatten()).ok_or_else(|| {
        Refusal::general("Neither this method nor Newton's from other guesses found a solution. The problem may have none.")
    })
}

/// The smooth guesses that are worth trying, best first.
pub(super) fn guesses(plan: &Plan) -> impl Iterator<Item = Guess> + use<> {
    let own = Some(plan.guess.clone()).filter(|guess| matches!(guess, Guess::Formula(_)));
    plan.solution
        .clone()
        .map(Guess::Formula)
        .into_iter()
        .chain(own)
        .chain([Guess::Zero, Guess::Formula(1.0.into())])
}

/// A solver with the experiment's data and guess.
pub(super) fn posed(plan: &Plan, nearby: Option<&Values>) -> Result<Solver, Refusal> {
    let mut solver = setup::solver(plan)?;
    plan.pose(&mut solver)?;
    plan.start(&mut solver, nearby)?;
    Ok(solver)
}

/// The solution that a method reaches from its guess, unless it is slow or fails.
pub(super) fn reached(plan: &Plan) -> Result<Option<Values>, Refusal> {
    let mut solver = posed(plan, None)?;
    if !solver.residual_norm().is_finite() {
        return Ok(None);
    }
    // Round-off never stops the way to zero.
    let negligible = if plan.has_no_data() { 1e-14 * max_norm(solver.values()) } else { 0.0 };
    let round_to_zero = |solver: &mut Solver| {
        if negligible > 0.0 && max_norm(solver.values()) < negligible {
            solver.data_mut()[0].fill(0.0);
        }
    };
    let before = solver.residual_norm();
    // An iterate that has run away has rounding errors that hide any residual.
    Ok((converges(&mut solver, round_to_zero) && solver.residual_norm() <= before.max(1e-6))
        .then(|| Values::of(&solver)))
}

/// The problem with its Jacobian at the solution in place of a nonlinear operator. Any other stays as it is.
pub(crate) fn linearized(plan: &Plan) -> Result<Plan, Refusal> {
    if !plan.is_nonlinear() {
        return Ok(plan.clone());
    }
    plan.validate()?;
    let refuse = |refusal: Refusal| Refusal {
        message: format!("{refusal} So there is no convergence factor to measure."),
        ..refusal
    };
    Ok(plan.linearized(find(plan).map_err(refuse)?, "the solution"))
}

/// The same, but at the guess if no solution is found.
pub(crate) fn linearized_somewhere(plan: &Plan) -> Result<Plan, Refusal> {
    linearized(plan).or_else(|_| {
        plan.validate()?;
        Ok(plan.linearized(Values::of(&posed(plan, None)?), "the initial guess"))
    })
}
