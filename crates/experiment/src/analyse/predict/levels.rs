//! Every level that a cycle visits, of which the report's factors see three.
//!
//! The analysis of a level makes it a suspect. On a small grid the sides can outweigh any mode, so where a few
//! cycles are cheap, they decide.

use fourier::{Analysis, Factor};
use multigrid::{Coarsening, Cycle, Krylov, Method, Pass, Role, Stencil, Sweeps, stencil_levels};

use super::caveat::{CONTRADICTED, Caveat, decisive, fault};
use super::definiteness::indefinite;
use super::place::Place;
use crate::analyse::cause::Cause;
use crate::model::experiment::{Problem, Scheme};
use crate::model::factor::{disappoints, figure};
use crate::model::plan::Plan;
use crate::solve::measure::trial;
use crate::solve::task::Pace;

/// Frequencies along an axis in the analysis of a level.
const SAMPLES: usize = 16;
/// The levels that the three-grid factor smooths on.
const ANALYSED: usize = 2;

/// The first grid that keeps the cycle from its `predicted` factor. No trial has more than `unknowns`.
pub(super) async fn bad_grid(plan: &Plan, predicted: f64, unknowns: usize, pace: Pace) -> Option<Caveat> {
    let count = plan.grids_in_use();
    let operators = |place: Place| {
        let discretize = |level: usize| place.stencil(plan, f64::from(1 << level) / plan.n as f64);
        let levels = stencil_levels(&plan.method, plan.dimension, count, discretize).ok()?;
        Some(levels.into_iter().map(|level| level.operator).collect::<Vec<_>>())
    };
    let frozen: Vec<_> = Place::few(plan).into_iter().filter_map(operators).collect();
    let small = plan.changed(|plan| plan.method.krylov = Krylov::None).shrunk(unknowns);
    let skipped = (plan.n / small.n).ilog2() as usize;
    // Only rediscretized operators stay the same without the finest grids.
    let is_testable = small.grid().unknown_count() <= unknowns
        && (skipped == 0 || plan.method.coarsening == Coarsening::Rediscretize);
    let run = async |grids: usize| {
        trial(&small.changed(|plan| plan.method.grids = Some(grids - skipped)), &pace).await
    };
    let fails = |factor: f64| disappoints(factor, predicted.min(0.999));

    if let Some(caveat) = indefinite(plan, frozen.first()?) {
        let is_harmless = caveat.cause == Some(Cause::CoarseGrid) && is_testable && !fails(run(count).await);
        return (!is_harmless).then_some(caveat);
    }
    let smoothed = if plan.method.cycle == Cycle::None { 1 } else { count - 1 };
    let suspect = |level: usize| {
        frozen
            .iter()
            .find_map(|operators| Some((&operators[level], suspicion(plan, operators, level, predicted)?)))
    };
    let suspects: Vec<_> = (0..smoothed).map(suspect).collect();
    let untested = if is_testable { skipped.max(ANALYSED) } else { smoothed };
    for (level, suspect) in suspects.iter().enumerate().take(untested) {
        if let Some((operator, factor)) = suspect.filter(|&(_, factor)| factor > 1.0 && plan.n >> level >= 8)
        {
            return Some(describe(plan, operator, level, factor.is_infinite()));
        }
    }
    if !is_testable
        || !predicted.is_finite()
        || plan.method.cycle == Cycle::None
        || plan.is_varying_diffusion()
    {
        return None;
    }
    // Without a suspect, a deep cycle that merely loses speed is what three grids are known to miss.
    let is_bad = |factor: f64| factor > 1.0 || suspects.iter().any(Option::is_some) && fails(factor);
    let whole = run(count).await;
    if predicted >= 1.0 {
        return (predicted > 1.05 && whole < 0.9).then(|| contradiction("Some mode", small.n, whole));
    }
    if !is_bad(whole) {
        return None;
    }
    let mut grids = (untested + 1).max(skipped + 2).min(count);
    while grids < count && !is_bad(run(grids).await) {
        grids += 1;
    }
    if grids > ANALYSED + 1 {
        let (operator, factor) = suspects[grids - 2].unwrap_or((&frozen[0][grids - 2], 1.0));
        return Some(describe(plan, operator, grids - 2, factor.is_infinite()));
    }
    (whole > 1.0).then(|| contradiction("No mode", small.n, whole))
}

fn contradiction(modes: &str, n: usize, factor: f64) -> Caveat {
    let message = format!(
        "{modes} that the analysis sees grows, yet at n = {n} the first cycles have a factor of {}. That comes from \
         what it leaves out: the sides, a varying flow, or the order of a sweep.",
        figure(factor)
    );
    decisive(CONTRADICTED, &message)
}

/// The two-grid factor of a level, if it is far worse than the report's. It is infinite if a sweep runs away.
fn suspicion(plan: &Plan, operators: &[Stencil], level: usize, predicted: f64) -> Option<f64> {
    let Method { smoother, omega, pre, post, .. } = &plan.method;
    let (pre, post) = (pre.on(level), post.on(level));
    if pre + post > 0 && smoother.passes().iter().any(|&pass| runs_away(pass, *omega, &operators[level])) {
        return Some(f64::INFINITY);
    }
    if level < ANALYSED {
        return None;
    }
    let (pre, post, coarsening) = (Sweeps::all(pre), Sweeps::all(post), Coarsening::Rediscretize);
    let method = Method { pre, post, coarsening, ..plan.method.clone() };
    let analysis = Analysis::new(&method, plan.dimension, 2, |step| operators[level + step].clone()).ok()?;
    let factor = analysis.worst(Factor::Grids(2), SAMPLES)?.value.min(f64::MAX);
    disappoints(factor, predicted).then_some(factor)
}

/// Whether the recurrence of a pass grows from block to block. It does if the updated neighbours
/// outweigh the block itself on a mode that is constant or alternating along each axis.
fn runs_away(pass: Pass, omega: f64, stencil: &Stencil) -> bool {
    [(0, 0), (1, 0), (0, 1), (1, 1)].into_iter().any(|(x, y)| {
        let symbol = |role| -> f64 {
            let entries = stencil.entries().filter(|&(offset, _)| pass.role(offset) == role);
            entries.map(|((dx, dy), weight)| if (x * dx + y * dy) % 2 == 0 { weight } else { -weight }).sum()
        };
        let solved = symbol(Role::Solved);
        (solved + omega * symbol(Role::Updated)) * solved.signum() < -1e-9 * stencil.magnitude()
    })
}

fn describe(plan: &Plan, operator: &Stencil, level: usize, is_unstable: bool) -> Caveat {
    let n = plan.n >> level;
    let others = operator.magnitude() / operator.get((0, 0)).abs() - 1.0;
    let is_own = level == 0 || plan.method.coarsening == Coarsening::Rediscretize;
    let why = match plan.problem {
        _ if plan.method.pre.on(level) + plan.method.post.on(level) == 0 => " It has no sweep.".into(),
        Problem::Convection { eps, scheme: Scheme::Central | Scheme::Compact, .. }
            if is_own && others > 1.01 =>
        {
            format!(
                " Its cell Péclet number h/ε is {}, at which these differences are not diagonally dominant.",
                (10.0 / (eps * n as f64)).round() / 10.0
            )
        }
        _ if others > 1.05 => format!(
            " Its operator is not diagonally dominant: the other weights add up to {others:.1} times the centre."
        ),
        _ => String::new(),
    };
    let cause = if level == 0 { Cause::Smoother } else { Cause::CoarseGrid };
    if is_unstable {
        let message = format!(
            "On the grid with n = {n}, values that a sweep has just updated outweigh the point itself, so an error \
             grows as the sweep crosses the grid.{why}"
        );
        return fault(cause, "The sweep is unstable", &message);
    }
    let message = format!(
        "On the grid with n = {n}, which three-grid analysis never smooths on, the sweeps and the correction fail to reduce some error.{why}"
    );
    fault(cause, "A coarse grid fails", &message)
}
