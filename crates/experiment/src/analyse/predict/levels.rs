//! Every level that a cycle visits, of which the report's factors see three.
//!
//! The analysis of a level makes it a suspect. On a small grid the sides can outweigh any mode, so where a few
//! cycles are cheap, they decide.

use fourier::{Analysis, Factor};
use multigrid::space::StencilMatrix;
use multigrid::{CoarseOperator, Cycle, Krylov, Lattice, Phase, Sweeps, Weights, infinite_levels};

use super::caveat::{CONTRADICTED, Caveat, decisive, fault, mesh_size};
use super::definiteness::indefinite;
use super::freezing::too_steep;
use super::grids::{endless, grid_name, halved_axes};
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
    let (lattices, count) = (plan.lattices(), plan.lattices().len());
    let ideal = endless(plan, count);
    let operators = |place: Place| {
        let levels =
            infinite_levels(&plan.method, &ideal, &|level| place.weights(plan, &ideal[level])).ok()?;
        Some(levels.into_iter().map(|level| level.operator).collect::<Vec<_>>())
    };
    let frozen: Vec<_> = Place::few(plan).into_iter().filter_map(operators).collect();
    // The factors are those of one cycle with an exact coarsest solve, without a Krylov method or Newton's steps around it.
    let small = plan
        .changed(|plan| {
            (plan.method.krylov, plan.newton_cycles, plan.options.coarsest_sweeps) = (Krylov::None, 1, 0)
        })
        .shrunk(unknowns);
    let skipped = skipped_grids(plan, &small).filter(|_| small.unknowns() <= unknowns);
    let (is_testable, skipped) = (skipped.is_some(), skipped.unwrap_or(0));
    let run = async |grids: usize| {
        trial(&small.changed(|plan| plan.method.grids = Some(grids - skipped)), &pace).await
    };
    let fails = |factor: f64| disappoints(factor, predicted.min(0.999));

    if let Some(caveat) = indefinite(plan, frozen.first()?) {
        let local = too_steep(plan);
        let is_suspect = local.is_some() || caveat.cause == Some(Cause::CoarseGrid);
        let is_harmless = is_suspect && is_testable && !fails(run(count).await);
        return (!is_harmless).then(|| local.unwrap_or(caveat));
    }
    let smoothed = if plan.method.cycle == Cycle::None { 1 } else { count - 1 };
    let suspect = |level: usize| {
        frozen.iter().find_map(|operators| {
            Some((&operators[level], suspicion(plan, &ideal, operators, level, predicted)?))
        })
    };
    let suspects: Vec<_> = (0..smoothed).map(suspect).collect();
    let untested = if is_testable { skipped.max(ANALYSED) } else { smoothed };
    for (level, suspect) in suspects.iter().enumerate().take(untested) {
        let Some((operator, factor)) = *suspect else { continue };
        // Where an axis is not halved, the grid keeps so many points that its sides cannot save it.
        let is_lopsided = factor.is_finite()
            && lattices
                .get(level + 1)
                .is_some_and(|next| wrong_axis(operator, &lattices[level], next).is_some());
        if is_lopsided && !is_testable
            || factor > 1.0 && lattices[level].axes().all(|axis| lattices[level].cells()[axis] >= 8)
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
    if whole.is_infinite() {
        // The run is refused, and says why itself.
        return None;
    }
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

/// How many of the finest grids a `small` experiment lacks, if the rest are much the same, with the same operators.
fn skipped_grids(plan: &Plan, small: &Plan) -> Option<usize> {
    let (all, rest) = (plan.all_lattices(), small.all_lattices());
    let skipped = all.len().checked_sub(rest.len())?;
    let is_alike = |(own, other): (&Lattice, &Lattice)| {
        own.is_rotated() == other.is_rotated()
            && (0..3).all(|axis| own.cells()[axis].abs_diff(other.cells()[axis]) <= 1)
    };
    // Only rediscretized operators stay the same without the finest grids.
    let keeps_operators = skipped == 0 || plan.method.coarsening == CoarseOperator::Rediscretize;
    (keeps_operators && all[skipped..].iter().zip(&rest).all(is_alike)).then_some(skipped)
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
fn suspicion(
    plan: &Plan,
    ideal: &[Lattice],
    operators: &[Weights],
    level: usize,
    predicted: f64,
) -> Option<f64> {
    let mut recipe = plan.recipe();
    let (pre, post) = (recipe.pre.on(level), recipe.post.on(level));
    let (lattice, operator) = (&ideal[level], StencilMatrix::scalar(operators[level].clone()));
    let is_unstable = |(phase, count): (Phase, usize)| {
        let sweeps = recipe.distinct_sweeps(phase, lattice);
        let mut stages = sweeps.iter().take(count).flat_map(|stages| stages.iter());
        stages.any(|stage| fourier::is_unstable(stage, lattice.axes().len(), &operator))
    };
    if [(Phase::Pre, pre), (Phase::Post, post)].into_iter().any(is_unstable) {
        return Some(f64::INFINITY);
    }
    if level < ANALYSED {
        return None;
    }
    (recipe.method.pre, recipe.method.post) = (Sweeps::all(pre), Sweeps::all(post));
    recipe.coarsening = CoarseOperator::Rediscretize;
    let analysis =
        Analysis::on(&recipe, &ideal[level..=level + 1], &|step| operators[level + step].clone()).ok()?;
    let factor = analysis.worst(Factor::Grids(2), SAMPLES)?.value.min(f64::MAX);
    disappoints(factor, predicted).then_some(factor)
}

/// A halved axis, one that is kept although its coupling is at least four times as strong, and their ratio.
fn wrong_axis(operator: &Weights, lattice: &Lattice, next: &Lattice) -> Option<(usize, usize, f64)> {
    let coupling = |axis: usize| {
        operator.entries().map(|(shift, weight)| weight * f64::from(shift[axis].pow(2))).sum::<f64>().abs()
    };
    let halved = halved_axes(lattice, next);
    let order = |a: &usize, b: &usize| coupling(*a).total_cmp(&coupling(*b));
    let weak = lattice.axes().filter(|&axis| halved[axis]).min_by(order)?;
    let strong = lattice.axes().filter(|&axis| !halved[axis]).max_by(order)?;
    Some((weak, strong, coupling(strong) / coupling(weak)))
        .filter(|found| found.2 >= 3.99 && found.2.is_finite())
}

fn describe(plan: &Plan, operator: &Weights, level: usize, is_unstable: bool) -> Caveat {
    let lattices = plan.lattices();
    let (lattice, grid) = (&lattices[level], grid_name(&lattices[level]));
    let lopsided = lattices.get(level + 1).and_then(|next| wrong_axis(operator, lattice, next));
    let others = operator.magnitude() / operator.get([0; 3]).abs() - 1.0;
    let is_own = level == 0 || plan.method.coarsening == CoarseOperator::Rediscretize;
    let why = match plan.problem {
        _ if plan.method.pre.on(level) + plan.method.post.on(level) == 0 => " It has no sweep.".into(),
        Problem::Convection { eps, scheme: Scheme::Central | Scheme::Compact, .. }
            if is_own && others > 1.01 =>
        {
            format!(
                " Its cell Péclet number h/ε is {}, at which these differences are not diagonally dominant.",
                (10.0 * mesh_size(lattice) / eps).round() / 10.0
            )
        }
        _ if others > 1.05 => format!(
            " Its operator is not diagonally dominant: the other weights add up to {others:.1} times the centre."
        ),
        _ => lopsided.map_or(String::new(), |(weak, strong, ratio)| {
            let [weak, strong] = [weak, strong].map(|axis| ["x", "y", "z"][axis]);
            format!(" Its points are coupled {ratio:.0} times as strongly along {strong} as along {weak}, yet {weak} is halved and {strong} is not.")
        }),
    };
    let cause = if level == 0 { Cause::Smoother } else { Cause::CoarseGrid };
    if is_unstable {
        let message = format!(
            "On {grid}, values that a sweep has just updated outweigh the point itself, so an error \
             grows as the sweep crosses the grid.{why}"
        );
        return fault(cause, "The sweep is unstable", &message);
    }
    let message = format!(
        "On {grid}, which three-grid analysis never smooths on, the sweeps and the correction fail to reduce some error.{why}"
    );
    fault(cause, "A coarse grid fails", &message)
}
