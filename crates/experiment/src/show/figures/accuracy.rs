//! Full multigrid against the discretization error.

use multigrid::Cycle;

use super::figure::Pen::{Beads, Dashed};
use super::figure::{Figure, Plot, Scale};
use super::sizes::{resized, sizes};
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::reference::discrete_solution;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

/// The iterations on the plot against work.
const ITERATIONS: usize = 8;

/// The work and the algebraic error after each iteration.
fn history(plan: &Plan, fmg: bool, discrete: &Values) -> Result<Vec<(f64, f64)>, Refusal> {
    let mut run = Run::from_plan(&plan.changed(|plan| plan.method.fmg = fmg))?;
    let solver = run.solver_mut();
    let iteration = |_| {
        solver.iterate();
        (solver.work_units(), Values::of(solver).distance(discrete, solver.is_singular()))
    };
    Ok((0..ITERATIONS).map(iteration).collect())
}

/// The algebraic error after one pass and after one cycle on each grid, and on the finest as work goes on.
pub(super) fn full_multigrid(plan: &Plan) -> Result<Figure, Refusal> {
    let Some(solution) = &plan.solution else {
        return Err(
            Refusal::general("This figure needs an exact solution.").with_fix("solution", "exp(sin(x))")
        );
    };
    if plan.method.cycle == Cycle::None {
        return Err(Refusal::general("This figure needs coarse grids.").with_fix("cycle", "V"));
    }
    let sizes = sizes(plan);
    let (mut floors, mut passes, mut cycles) = (Vec::new(), Vec::new(), Vec::new());
    for n in sizes {
        let plan = resized(plan, n);
        let discrete = discrete_solution(&plan)?;
        let is_singular = Run::from_plan(&plan)?.solver().is_singular();
        floors.push(Values::sampled(solution, &discrete.space).distance(&discrete, is_singular));
        passes.push(history(&plan, true, &discrete)?);
        cycles.push(history(&plan, false, &discrete)?);
    }
    let along = || sizes.iter().map(|&n| n as f64);
    let first = |histories: &[Vec<(f64, f64)>]| {
        along().zip(histories.iter().map(|history| history[0].1)).collect::<Vec<_>>()
    };
    let refined = Plot::new("Error after one iteration", Scale::sizes(&sizes), Scale::log("maximum error"))
        .curve("discretization", (Dashed, 0), along().zip(floors.iter().copied()))
        .curve("one cycle", (Beads, 2), first(&cycles))
        .curve("one FMG pass", (Beads, 1), first(&passes));

    let last = sizes.len() - 1;
    let (floor, pass, cycle) = (floors[last], &passes[last], &cycles[last]);
    let worked = Plot::new(
        format!("Error against work, n = {}", sizes[last]),
        Scale::linear("work units"),
        Scale::log("maximum error"),
    )
    .curve("discretization", (Dashed, 0), [(0.0, floor), (pass[ITERATIONS - 1].0, floor)])
    .curve("cycles from the guess", (Beads, 2), cycle.iter().copied())
    .curve("FMG, then cycles", (Beads, 1), pass.iter().copied());
    let catching_up = cycle.iter().position(|&(_, error)| error <= pass[0].1);
    let caption = "Solid curves are algebraic errors: the distance from the discrete solution.";
    Ok(Figure::new([refined, worked], caption)
        .with("ratio", "FMG's error over the discretization's", pass[0].1 / floor)
        .with("work", "its work units", pass[0].0)
        .with("cycles", "plain cycles to match it", catching_up.map_or(f64::NAN, |index| (index + 1) as f64))
        .with(
            "order",
            "order of the discretization",
            libm::log(floors[last - 1] / floor) / libm::log((sizes[last] / sizes[last - 1]) as f64),
        ))
}
