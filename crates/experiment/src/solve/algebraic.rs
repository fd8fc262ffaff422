//! The set-up of algebraic multigrid for an experiment: its progress, and what can go wrong in it.

use std::cell::Cell;

use multigrid::build::{AlgebraicCoarsener, Setup};
use multigrid::{Coarsen, Hierarchy, SetupError, Solver};

use crate::discretize::pde::operator::parameter_key;
use crate::model::plan::Plan;
use crate::rules::cost::estimate::estimate;
use crate::rules::cost::run;
use crate::text::refusal::Refusal;

thread_local! {
    static WATCHER: Cell<fn(f64)> = const { Cell::new(|_| ()) };
}

/// Has `watcher` told, after each level of an algebraic set-up on this thread, roughly what part of it is done.
pub fn watch_setup(watcher: fn(f64)) {
    WATCHER.set(watcher);
}

/// Adds the remaining levels, and makes them a solver.
pub(super) fn finish(plan: &Plan, mut setup: Setup<AlgebraicCoarsener>) -> Result<Solver, Refusal> {
    loop {
        WATCHER.get()(progress(&setup));
        if !coarsen(plan, &mut setup)? {
            break;
        }
    }
    run::check_work(plan, estimate(plan, &plan.lattices(), &entries(&setup)).work)?;
    let depth = setup.levels().len();
    setup.finish(&plan.recipe()).map_err(|error| refusal(plan, error, depth))
}

/// Refuses finished levels that have filled in past the limit on memory.
pub(super) fn check_fill(plan: &Plan, levels: &dyn Hierarchy) -> Result<(), Refusal> {
    let entries: Vec<f64> = (0..levels.depth()).map(|level| levels.nonzeros(level) as f64).collect();
    run::check_memory(plan, plan.estimated_bytes_with(&entries))
}

fn entries(setup: &Setup<AlgebraicCoarsener>) -> Vec<f64> {
    setup.levels().iter().map(|level| level.operator.nonzeros() as f64).collect()
}

/// The finest matrix takes about half as long to make as to coarsen, and each level has half the entries of the last.
pub(crate) fn progress(setup: &Setup<AlgebraicCoarsener>) -> f64 {
    let levels = entries(setup);
    let (last, all) = (levels[levels.len() - 1], levels[0] / 2.0 + levels.iter().sum::<f64>());
    (all - last) / (all + last).max(1.0)
}

/// Adds one level, and says whether there was one to add.
pub(crate) fn coarsen(plan: &Plan, setup: &mut Setup<AlgebraicCoarsener>) -> Result<bool, Refusal> {
    let has_grown = setup.add_level().map_err(|error| refusal(plan, error, setup.levels().len()))?;
    run::check_memory(plan, plan.estimated_bytes_with(&entries(setup)))?;
    Ok(has_grown)
}

/// For a solver with fewer levels than the experiment asks for.
pub(super) fn about_depth(plan: &Plan, solver: &Solver) -> Option<String> {
    let depth = solver.hierarchy().depth();
    let asked = plan.method.grids.filter(|&asked| plan.is_algebraic() && asked > depth)?;
    Some(format!("This coarsening gives only {depth} levels, so {depth} are used, not {asked}."))
}

/// `depth` levels had been built.
fn refusal(plan: &Plan, error: SetupError, depth: usize) -> Refusal {
    let other = if plan.options.coarsen == Coarsen::Classical { "aggregation" } else { "classical" };
    let otherwise = |what: String| match plan.options.algebraic.strength {
        Some(_) => {
            Refusal::new("strength", format!("{what} Try another strength.")).with_fix("strength", "auto")
        }
        None => Refusal::new("coarsen", format!("{what} Try another coarsening or strength."))
            .with_fix("coarsen", other),
    };
    match error {
        SetupError::ZeroDiagonal { .. } | SetupError::NotFinite { .. } if depth > 1 => otherwise(
            "A coarse operator has a zero on its diagonal or overflows, so the smoother cannot use it."
                .into(),
        ),
        SetupError::TooDense { level } => otherwise(format!(
            "The coarse operators fill in: with level {level} they would hold more than 60 million entries."
        )),
        SetupError::CoarseGridTooLarge { n } if plan.is_direct() => Refusal::new(
            "grids",
            format!("{n} unknowns are too many for the direct solver. Use more levels."),
        )
        .with_fix("grids", "all"),
        SetupError::SingularCoarseGrid { .. } if plan.is_direct() => {
            Refusal::new("grids", "The matrix is singular, so the direct solver cannot solve it.")
                .with_fix("grids", "all")
        }
        SetupError::CoarseGridTooLarge { n } if plan.method.grids == Some(depth) => {
            let message = format!(
                "With {depth} levels the coarsest has {n} unknowns, too many for the direct solver. Use more."
            );
            Refusal::new("grids", message).with_fix("grids", "all")
        }
        SetupError::CoarseGridTooLarge { n } => otherwise(format!(
            "The coarsening stalls: after {depth} levels {n} unknowns are left, too many for the direct solver."
        )),
        SetupError::SingularCoarseGrid { .. } => otherwise(format!(
            "The operator is singular on level {}, the coarsest, so the direct solver cannot solve it.",
            depth - 1
        )),
        SetupError::ZeroDiagonal { .. } => Refusal::new(
            parameter_key(&plan.problem),
            "The operator has a zero on its diagonal, and the set-up divides by it.",
        ),
        _ => Refusal::general(format!("The set-up failed: {error}.")),
    }
}
