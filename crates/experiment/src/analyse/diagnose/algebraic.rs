//! Why algebraic multigrid is slow. It has no Fourier analysis, so runs decide, each with one suspect changed.

use super::suspects::{Case, Finding, conduct, speed_of};
use crate::analyse::cause::Cause;
use crate::files::traits::Trait;
use crate::model::experiment::Problem;
use crate::solve::measure::Measurement;
use crate::solve::task::Pace;

/// A fault, and the changes that would take it away.
struct Suspect {
    cause: Cause,
    headline: &'static str,
    changes: &'static [&'static str],
    why: &'static str,
}

/// The narrowest first: a change further down can hide a fault further up.
const SUSPECTS: &[Suspect] = &[
    Suspect {
        cause: Cause::CoarseGrid,
        headline: "The correction has the wrong size.",
        changes: &["overweight=1"],
        why: "A Galerkin correction is already the best multiple of itself on two levels.",
    },
    Suspect {
        cause: Cause::Smoother,
        headline: "The smoother's weight does not suit it.",
        changes: &["omega=1", "omega=0.7"],
        why: "The coarse levels take only the error that a good smoother leaves.",
    },
    Suspect {
        cause: Cause::Interpolation,
        headline: "Plain aggregates interpolate too roughly.",
        changes: &["aggregation=smoothed"],
        why: "A correction that is constant on each aggregate has steps, so each level takes too little of it.",
    },
    Suspect {
        cause: Cause::Strength,
        headline: "The threshold of strength does not suit this matrix.",
        changes: &["strength=auto", "strength=0.08", "strength=0.25", "strength=0.5"],
        why: "Relaxation leaves the error smooth along the large couplings only, and the coarsening must follow those.",
    },
    Suspect {
        cause: Cause::Interpolation,
        headline: "Some F points are interpolated badly.",
        changes: &["interpolation=classical", "second-pass=1"],
        why: "An F point needs the values of its strong F neighbours, and gets them through the C points that they share.",
    },
    Suspect {
        cause: Cause::Cycle,
        headline: "The cycle loses on its coarser levels.",
        changes: &["grids=2"],
        why: "Each level hands the next a rougher problem, and one visit does not solve it.",
    },
    Suspect {
        cause: Cause::Smoother,
        headline: "The smoother is too weak.",
        changes: &["smoother=symmetric&omega=1&pre=1&post=1"],
        why: "The coarse levels take only the error that a good smoother leaves.",
    },
    Suspect {
        cause: Cause::CoarseGrid,
        headline: "This kind of coarsening does not suit this matrix.",
        changes: &["coarsen=classical", "coarsen=aggregation"],
        why: "Its coarse levels do not hold the error that the smoother leaves.",
    },
];

/// The first suspect without which an algebraic method is cured.
pub(super) async fn find(case: &Case, pace: &Pace) -> Option<Finding> {
    let plan = Some(&case.plan).filter(|plan| plan.is_algebraic())?;
    if matches!(plan.problem, Problem::Helmholtz { shift } if shift < 0.0)
        && let Some(figures) = case.first_that(Case::is_cured, case.with_each(&["shift=0"]), pace).await
    {
        let finding =
            Finding::new(Cause::Indefinite, "The operator is indefinite, or nearly singular.", figures);
        return Some(
            finding.and("The set-up takes the smoothest error to be nearly constant, and here it is a wave."),
        );
    } else if plan.files.has(Trait::Indefinite) {
        let message = format!(
            "The cycle {}. The matrix is symmetric with eigenvalues of both signs, so neither a sweep nor a Galerkin \
             correction need lower the error.",
            conduct(case.own)
        );
        return Some(Finding::new(Cause::Indefinite, "The matrix is indefinite.", message));
    } else if let Some(figures) = case.unstable_smoother(pace).await {
        return Some(Finding::new(Cause::Smoother, "The smoother diverges.", figures));
    }
    // Scaled rows make a symmetric matrix unsymmetric.
    if plan.files.is_unsymmetric() {
        let even = speed_of(Measurement::with_unit_diagonal(plan).ok(), pace).await;
        if case.is_cured(even) {
            let figures = case.compared("With each row divided by its diagonal entry,", even);
            let finding =
                Finding::new(Cause::Scaling, "The rows of the matrix are scaled unevenly.", figures);
            return Some(finding.and(
                "The coarse equations are sums of rows, in which large rows drown small ones. Scale the rows of the matrix \
                 and the right-hand side before you load them.",
            ));
        }
    }
    for Suspect { cause, headline, changes, why } in SUSPECTS {
        if let Some(figures) = case.first_that(Case::is_cured, case.with_each(changes), pace).await {
            return Some(Finding::new(*cause, headline, figures).and(why));
        }
    }
    None
}
