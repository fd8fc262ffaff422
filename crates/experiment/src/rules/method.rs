//! The library's rules of methods, in the terms of a link.

use std::sync::Arc;

use multigrid::relax::description::Description;
use multigrid::rules::{Change, Conflict, Edges, Part, Reason as Why, Situation};
use multigrid::{Coarsen, Lattice, Recipe};

use super::size::{first_uneven, nearest_good_size};
use super::violation::{Reason, Violation};
use crate::model::experiment::Problem;
use crate::model::limits::largest_n;
use crate::model::plan::Plan;
use crate::model::settings::{Geometry, NonlinearMethod};
use crate::model::sides::Condition;
use crate::options::Value;
use crate::text::refusal::Fix;

/// A plan's problem, as the library's rules see it. `lattices` are the grids that its cycle visits.
fn situation<'a>(plan: &Plan, lattices: &'a [Lattice]) -> Situation<'a> {
    let mut situation = Situation::on(if plan.has_grid() { lattices } else { &[] });
    if plan.geometry() == Geometry::CutGrid {
        situation.edges = if plan.has_side(Condition::Neumann) { Edges::Neumann } else { Edges::Dirichlet };
    }
    situation.is_nonlinear = matches!(plan.problem, Problem::Nonlinear { .. });
    situation.uses_fas = situation.is_nonlinear && plan.nonlinear == NonlinearMethod::Fas;
    situation.has_nonlinear_coefficient = plan.has_nonlinear_coefficient();
    situation
}

pub(super) fn check(plan: &Plan, lattices: &[Lattice]) -> Result<(), Box<Violation>> {
    let recipe = Recipe { method: plan.method.clone(), options: plan.options.clone() };
    let Some(Conflict { reason, part, nearest, is_in_product, .. }) =
        Conflict::find(&recipe, &situation(plan, lattices))
    else {
        return Ok(());
    };
    let [restrict, prolong] =
        if is_in_product { ["galerkin-restrict", "galerkin-prolong"] } else { ["restrict", "prolong"] };
    let mut key = match part {
        Part::Smoother => "smoother",
        Part::Restriction => restrict,
        Part::Prolongation => prolong,
        Part::CoarseOperator => "coarse",
        Part::Pattern => "pattern",
        Part::Krylov => "krylov",
        Part::FullMultigrid => "fmg",
        _ => "coarsen",
    };
    let fix = |change: &Change| {
        let (key, value) = match *change {
            Change::Smoother(smoother) => ("smoother", (Arc::new(smoother) as Arc<dyn Description>).write()),
            Change::FullCoarsening => ("coarsen", "full".into()),
            Change::ClassicalCoarsening => ("coarsen", "classical".into()),
            Change::Restriction(restriction) => (restrict, restriction.write()),
            Change::Prolongation(prolongation) => (prolong, prolongation.write()),
            Change::Rediscretize => ("coarse", "rediscretize".into()),
            Change::Galerkin => ("coarse", "galerkin".into()),
            Change::Pattern(pattern) => ("pattern", pattern.write()),
            Change::Krylov(krylov) => ("krylov", krylov.write()),
            Change::Cycle(cycle) => ("cycle", cycle.write()),
            Change::NoFullMultigrid => ("fmg", "0".into()),
            Change::Newton => ("nonlinear", "newton".into()),
            _ => return None,
        };
        Some(Fix { key, value })
    };
    let mut nearest: Vec<Fix> = nearest.iter().filter_map(fix).collect();
    // The library cannot change the problem, but a link can, and another size is the smaller change here.
    if let Some((_, axis)) = first_uneven(lattices).filter(|_| reason == Why::MatrixDependentNeedsNesting) {
        let good = nearest_good_size(lattices[0].cells()[axis], largest_n(plan.dimension) as usize);
        key = ["n", "ny", "nz"][axis];
        nearest.insert(0, Fix { key, value: good.to_string() });
    }
    Err(Violation::of_rule(Reason::Method(reason), key, &reason.to_string(), nearest))
}

/// Whether a word for the smoother or the coarsening needs a grid, or a whole grid, that the plan's levels do not have.
pub(crate) fn lacks_its_grid(plan: &Plan, key: &str, word: &str) -> bool {
    let mut recipe = Recipe::default();
    (recipe.cycle, recipe.options.coarsen) = (plan.method.cycle, plan.options.coarsen.clone());
    match key {
        "smoother" => Value::read(word).into_iter().for_each(|smoother| recipe.set_smoother(smoother)),
        "coarsen" => recipe.options.coarsen = Coarsen::read(word).unwrap_or_default(),
        _ => return false,
    }
    let reason = Conflict::find(&recipe, &situation(plan, &[plan.lattice()])).map(|conflict| conflict.reason);
    matches!(
        (key, reason),
        ("smoother", Some(Why::SmootherNeedsGrid))
            | ("coarsen", Some(Why::CoarseningNeedsGrid | Why::RedBlackNeedsWholeBox))
    )
}
