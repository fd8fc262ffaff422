//! Why algebraic multigrid is slow. It has no Fourier analysis, so runs decide, each with one suspect changed.

use super::suspects::{Finding, is_cured, measured, of_size, relaxed};
use crate::analyse::cause::Cause;
use crate::link::Link;
use crate::model::experiment::Problem;
use crate::model::factor::figure;
use crate::model::files::facts::Trait;
use crate::model::plan::Plan;
use crate::solve::task::Pace;

/// A fault, and the changes that would take it away, each with its phrase.
struct Suspect {
    cause: Cause,
    headline: &'static str,
    changes: &'static [(&'static str, &'static str)],
    why: &'static str,
}

/// The narrowest first: a change further down can hide a fault further up.
const SUSPECTS: &[Suspect] = &[
    Suspect {
        cause: Cause::CoarseGrid,
        headline: "The correction has the wrong size.",
        changes: &[("overweight=1", "no overweight")],
        why: "A Galerkin correction is already the best multiple of itself on two levels.",
    },
    Suspect {
        cause: Cause::Smoother,
        headline: "The smoother's weight does not suit it.",
        changes: &[("omega=1", "ω = 1"), ("omega=0.7", "ω = 0.7")],
        why: "The coarse levels take only the error that a good smoother leaves.",
    },
    Suspect {
        cause: Cause::Interpolation,
        headline: "Plain aggregates interpolate too roughly.",
        changes: &[("aggregation=smoothed", "a smoothed prolongation")],
        why: "A correction that is constant on each aggregate has steps, so each level takes too little of it.",
    },
    Suspect {
        cause: Cause::Strength,
        headline: "The threshold of strength does not suit this matrix.",
        changes: &[
            ("strength=auto", "the automatic strength"),
            ("strength=0.08", "θ = 0.08"),
            ("strength=0.25", "θ = 0.25"),
            ("strength=0.5", "θ = 0.5"),
        ],
        why: "Relaxation leaves the error smooth along the large couplings only, and the coarsening must follow those.",
    },
    Suspect {
        cause: Cause::Interpolation,
        headline: "Some F points are interpolated badly.",
        changes: &[
            ("interpolation=classical", "classical interpolation"),
            ("second-pass=1", "a second pass"),
        ],
        why: "An F point needs the values of its strong F neighbours, and gets them through the C points that they share.",
    },
    Suspect {
        cause: Cause::Cycle,
        headline: "The cycle loses on its coarser levels.",
        changes: &[("grids=2", "two levels")],
        why: "Each level hands the next a rougher problem, and one visit does not solve it.",
    },
    Suspect {
        cause: Cause::Smoother,
        headline: "The smoother is too weak.",
        changes: &[("smoother=symmetric&omega=1&pre=1&post=1", "one symmetric Gauss-Seidel sweep each way")],
        why: "The coarse levels take only the error that a good smoother leaves.",
    },
    Suspect {
        cause: Cause::CoarseGrid,
        headline: "This kind of coarsening does not suit this matrix.",
        changes: &[("coarsen=classical", "classical coarsening"), ("coarsen=aggregation", "aggregation")],
        why: "Its coarse levels do not hold the error that the smoother leaves.",
    },
];

/// The first suspect without which the experiment is cured. `plan` is small enough to run often.
pub(super) async fn find(plan: &Plan, pace: &Pace) -> Option<Finding> {
    let own = measured(plan, pace).await;
    let figures = |phrase: &str, other: f64| {
        format!(
            "{} this method measures {}, and with {phrase} {}.",
            of_size(plan),
            figure(own),
            figure(other)
        )
    };
    if matches!(plan.problem, Problem::Helmholtz { shift } if shift < 0.0) {
        let unshifted = measured(&plan.changed(|plan| plan.problem = Problem::Poisson), pace).await;
        if is_cured(own, unshifted) {
            let why = "The set-up takes the smoothest error to be nearly constant, and here it is a wave.";
            let message = format!("{} {why}", figures("no shift", unshifted));
            return Some(Finding::new(
                Cause::Indefinite,
                "The operator is indefinite, or nearly singular.",
                message,
            ));
        }
    }
    if plan.files.has(Trait::Indefinite) {
        let message = format!(
            "This method measures {}. The matrix is symmetric with eigenvalues of both signs, so neither a sweep nor a \
             Galerkin correction need lower the error.",
            figure(own)
        );
        return Some(Finding::new(Cause::Indefinite, "The matrix is indefinite.", message));
    }
    if own > 1.0 {
        let alone = relaxed(plan, pace).await;
        if alone > 1.001 {
            return Some(Finding::new(
                Cause::Smoother,
                "The smoother diverges.",
                figures("its sweeps alone", alone),
            ));
        }
    }
    for Suspect { cause, headline, changes, why } in SUSPECTS {
        for (change, phrase) in *changes {
            let Some(other) = changed(plan, change) else { continue };
            let factor = measured(&other, pace).await;
            if is_cured(own, factor) {
                return Some(Finding::new(*cause, headline, format!("{} {why}", figures(phrase, factor))));
            }
        }
    }
    None
}

/// `None` if the change is refused, or changes nothing.
fn changed(plan: &Plan, change: &str) -> Option<Plan> {
    let mut link = Link::from(plan);
    change.split('&').filter_map(|pair| pair.split_once('=')).for_each(|(key, value)| link.set(key, value));
    link.plan().ok().filter(|other| other != plan)
}
