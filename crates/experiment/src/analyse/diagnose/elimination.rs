//! Causes that runs alone find, by changing one part after another.

use multigrid::{Coarsen, Space};

use super::remedies::{Part, changes_of};
use super::suspects::{Case, Finding, conduct, speed};
use crate::analyse::cause::Cause;
use crate::model::grid_names::cells;
use crate::model::settings::Domain;
use crate::model::sides::{Condition, Sides};
use crate::solve::run::Run;
use crate::solve::task::Pace;
use crate::solve::warnings::about_divergence;

/// The most unknowns of a grid that is solved directly in a test.
const DIRECT: usize = 4_300;

/// The finding for a method that is fast on the whole box, and slow on the experiment's domain.
pub(super) async fn geometry(case: &Case, pace: &Pace) -> Option<Finding> {
    let plan = Some(&case.plan).filter(|plan| plan.domain != Domain::Box && !plan.is_algebraic())?;
    let whole = speed(&plan.changed(|plan| plan.domain = Domain::Box), pace).await;
    let figures = case.is_cured(whole).then(|| case.compared("On the whole box", whole))?;
    let headline = "The coarse grids cannot resolve the domain's geometry.";
    let Some((grids, fewer)) = most_grids_that_cure(case, pace).await else {
        let algebraic = speed(&plan.changed(|plan| plan.options.coarsen = Coarsen::Classical), pace).await;
        return Some(if case.is_cured(algebraic) {
            let why = format!(
                "On this domain with algebraic coarse levels, which follow its shape, it {}.",
                conduct(algebraic)
            );
            Finding::new(Cause::CoarseGrid, headline, figures).and(&why)
        } else {
            Finding::new(Cause::Boundary, "The domain's geometry is the limit.", figures)
        });
    };
    let lattices = plan.lattices();
    let why = format!(
        "On this domain with only {grids} grids it {}. So the next grid, of {}, is too coarse for the shape of the domain.",
        conduct(fewer),
        cells(&lattices[grids])
    );
    Some(Finding::new(Cause::CoarseGrid, headline, figures).and(&why))
}

/// The finding for a method that is slow because its sweeps leave the equations of the coarsest grid unsolved.
pub(super) async fn coarsest_sweeps(case: &Case, pace: &Pace) -> Option<Finding> {
    const CHANGES: [&str; 3] = ["coarsest-sweeps=0", "grids=all", "coarsest-sweeps=0&grids=all"];
    case.plan.coarsest_sweeps()?;
    let evidence = case.first_that(Case::is_helped, case.with_each(&CHANGES), pace).await?;
    Some(Finding::new(Cause::CoarseGrid, "The sweeps do not solve the coarsest grid's equations.", evidence))
}

/// Tries the narrowest suspects first, since a stronger smoother can hide almost any other fault.
pub(super) async fn find(case: &Case, pace: &Pace) -> Option<Finding> {
    let plan = &case.plan;
    let wrapped = plan.changed(|plan| plan.set_sides(Sides(vec![Condition::Periodic; 6])));
    if plan.fills_its_grid() && plan.sides() != wrapped.sides() && plan.has_constant_coefficients() {
        let periodic = speed(&wrapped, pace).await;
        if case.is_cured(periodic) {
            let message = case.compared("With periodic sides", periodic);
            return Some(Finding::new(Cause::Boundary, "The boundary conditions are the limit.", message));
        }
    }
    if let Some((grids, fewer)) = most_grids_that_cure(case, pace).await {
        let how = format!("With only {grids} grids, down to {},", cells(&plan.lattices()[grids - 1]));
        let message = case.compared(&how, fewer);
        if case.own <= 1.0 {
            return Some(Finding::new(Cause::Cycle, "The cycle loses on its coarser grids.", message));
        }
        let finding = Finding::new(Cause::CoarseGrid, "The coarser grids make the cycle diverge.", message);
        let why =
            Run::from_plan(&plan.without_data()).ok().and_then(|run| about_divergence(plan, run.solver()));
        return Some(why.iter().fold(finding, |finding, why| finding.and(why)));
    }
    if let Some(message) = case.unstable_smoother(pace).await {
        return Some(Finding::new(Cause::Smoother, "The smoother diverges.", message));
    } else if case.own > 1.001 {
        let message = format!("The sweeps alone do not diverge, but the whole cycle {}.", conduct(case.own));
        return Some(Finding::new(
            Cause::CoarseGrid,
            "The coarse-grid correction amplifies the error.",
            message,
        ));
    }
    let smoother = (Cause::Smoother, "The smoother is the limit.");
    let suspects = [
        (smoother, case.with_each(&["omega=1", "omega=0.8", "smoother=gauss-seidel&omega=1"])),
        ((Cause::CoarseGrid, "The coarse-grid correction is the limit."), changes_of(plan, &[Part::Coarse])),
        (smoother, changes_of(plan, &[Part::Smoother, Part::Sweeps])),
    ];
    for ((cause, headline), changes) in suspects {
        if let Some(message) = case.first_that(Case::is_cured, changes, pace).await {
            return Some(Finding::new(cause, headline, message));
        }
    }
    None
}

/// The largest number of grids, below the method's own, with which it is cured, and its factor then.
async fn most_grids_that_cure(case: &Case, pace: &Pace) -> Option<(usize, f64)> {
    let plan = Some(&case.plan).filter(|plan| !plan.is_algebraic())?;
    let lattices = plan.lattices();
    let is_cheap = |&grids: &usize| Space::from(lattices[grids - 1]).unknown_count() <= DIRECT;
    for grids in (2..plan.lattices().len()).rev().take_while(is_cheap) {
        let fewer = speed(&plan.changed(|plan| plan.method.grids = Some(grids)), pace).await;
        if case.is_cured(fewer) {
            return Some((grids, fewer));
        }
    }
    None
}
