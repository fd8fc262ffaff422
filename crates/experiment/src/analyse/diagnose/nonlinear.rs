//! Why a nonlinear run fails where the factor near its solution does not tell.

use super::DiagnoseReport;
use super::cures::confirm;
use super::suspects::{Finding, measured};
use crate::analyse::cause::Cause;
use crate::link::Link;
use crate::model::factor::{GOOD, beats, disappoints, figure, significant};
use crate::model::limits::size::cells;
use crate::model::plan::{NonlinearMethod, Plan};
use crate::solve::nonlinear::ending::{Ending, Trouble};
use crate::solve::nonlinear::fold::fold_on_grid;
use crate::solve::nonlinear::undefined::constant_guesses;
use crate::solve::outcome::{Outcome, saturated};
use crate::solve::radius::Factors;
use crate::solve::task::Pace;

const MOST_CURES: usize = 3;

/// A phrase, and the link's new values.
type Change = (String, Vec<(&'static str, String)>);

pub(super) struct Fault {
    finding: Finding,
    measured: f64,
    /// The changes to try, best first. Of each group only the first that works is offered.
    groups: Vec<Vec<Change>>,
}

/// `factors` are those near the solution, if one was found.
pub(super) fn find(
    plan: &Plan,
    (outcome, residuals): (Outcome, &[f64]),
    ending: &Ending,
    factors: Option<&Factors>,
) -> Option<Fault> {
    let (cycles, remarks) = (residuals.len() - 1, ending.remarks());
    let rate = |span: usize| {
        libm::pow(
            residuals[cycles] / residuals[cycles - span.min(cycles)],
            1.0 / span.min(cycles).max(1) as f64,
        )
    };
    let measured = factors.map_or(saturated(rate(1)), |factors| factors.measured);
    let fault = |cause, headline: &str, message: String, groups| {
        Some(Fault { finding: Finding::new(cause, headline, message), measured, groups })
    };
    let has = |trouble| remarks.iter().any(|remark| remark.trouble == trouble);

    if let Some(fold) =
        ending.fold().filter(|_| has(Trouble::PastFold) || has(Trouble::NearFold) && factors.is_none())
    {
        let (family, lambda) = (Link::from(&plan.with_parameter()?.0), fold.safe_lambda());
        let values = vec![("reaction", family.get("reaction").to_owned()), ("lambda", lambda.clone())];
        let with_grids = fewer_grids(plan)
            .map(|(label, grids)| (format!("λ = {lambda} and {label}"), [values.clone(), grids].concat()));
        let groups =
            vec![std::iter::once((format!("λ = {lambda}"), values.clone())).chain(with_grids).collect()];
        let headline =
            if fold.is_certain() { "The problem lies past a fold." } else { "The problem lies at a fold." };
        return fault(
            Cause::Fold,
            headline,
            format!(
                "Its branch of solutions reaches no further than about λ = {}, whatever the method.",
                fold.figure()
            ),
            groups,
        );
    } else if has(Trouble::LooseTolerance) {
        let change =
            ("a tolerance relative to the right-hand side".into(), vec![("relative-to", "rhs".into())]);
        let message = "The guess has so large a residual that the tolerance is met far too soon.".into();
        return fault(
            Cause::Guess,
            "The guess spoils the tolerance.",
            message,
            vec![other_guesses(plan), vec![change]],
        );
    }
    let left_domain = has(Trouble::Undefined);
    let Some(factors) = factors else {
        let message =
            "Newton's method from other guesses finds no solution either, so there may be none.".to_owned();
        return if left_domain {
            fault(Cause::Undefined, "The run leaves a formula's domain.", message, Vec::new())
        } else {
            fault(Cause::NoSolution, "No solution was found.", message, Vec::new())
        };
    };
    let has_failed = outcome == Outcome::Diverged
        || outcome == Outcome::MaxCycles && cycles >= 5 && disappoints(rate(5), factors.felt());
    let message =
        format!("A solution exists, and near it this method has a factor of {}.", figure(factors.method));
    if left_domain {
        fault(Cause::Undefined, "The run leaves a formula's domain.", message, other_starts(plan))
    } else if has_failed && factors.felt() < 0.9 {
        fault(
            Cause::Guess,
            "The method does not get near the solution from this guess.",
            message,
            other_starts(plan),
        )
    } else {
        None
    }
}

/// The grids down to 8 cells, and down to 16.
fn fewer_grids(plan: &Plan) -> impl Iterator<Item = Change> + use<> {
    let lattices = plan.lattices();
    [8, 16].into_iter().filter_map(move |most| {
        let grids = (2..lattices.len())
            .find(|grids| lattices[grids - 1].cells().iter().all(|&cells| cells <= most))?;
        Some((format!("{grids} grids"), vec![("grids", grids.to_string())]))
    })
}

fn other_guesses(plan: &Plan) -> Vec<Change> {
    let change = |guess: &str| {
        (format!("the guess {guess}"), vec![("guess", guess.to_owned()), ("paint", String::new())])
    };
    constant_guesses(plan).take(2).map(change).collect()
}

/// Changes that alter the way to the solution.
fn other_starts(plan: &Plan) -> Vec<Vec<Change>> {
    let (label, word) = match plan.nonlinear {
        NonlinearMethod::Fas => ("Newton's method", "newton"),
        NonlinearMethod::Newton => ("FAS", "fas"),
    };
    let other: Change = (label.into(), vec![("nonlinear", word.into())]);
    let both = |(first, own): Change, (second, more): Change| {
        (format!("{first} and {second}"), [own, more].concat())
    };
    let guesses = other_guesses(plan);
    let nested: Change = ("full multigrid".into(), vec![("fmg", "1".into()), ("relative-to", "rhs".into())]);
    let pairs = guesses.iter().cloned().chain(fewer_grids(plan)).map(|change| both(other.clone(), change));
    vec![
        guesses.clone(),
        std::iter::once(other.clone()).chain(pairs).collect(),
        vec![nested],
        fewer_grids(plan).collect(),
    ]
}

impl Fault {
    pub async fn report(
        self,
        plan: &Plan,
        (outcome, warnings): (Outcome, Vec<String>),
        with_cures: bool,
        pace: Pace,
    ) -> DiagnoseReport {
        let (Finding { cause, headline, mut message }, mut cures) = (self.finding, Vec::new());
        for (index, group) in self.groups.iter().enumerate().filter(|_| with_cures) {
            for (label, values) in group {
                let mut link = Link::from(plan);
                values.iter().for_each(|(key, value)| link.set(key, value));
                let Some(changed) =
                    link.plan().ok().filter(|changed| changed != plan && cures.len() < MOST_CURES)
                else {
                    continue;
                };
                let patient =
                    changed.changed(|plan| plan.max_cycles = plan.max_cycles.max(Plan::default().max_cycles));
                if let Some((cure, _)) =
                    confirm(&patient, label.clone(), pace.part(index, self.groups.len())).await
                {
                    cures.push(cure);
                    break;
                }
            }
        }
        if with_cures && cures.is_empty() && !self.groups.is_empty() {
            message += " None of the changes that were tried solves the problem.";
        }
        DiagnoseReport {
            link: plan.link(),
            warnings,
            outcome,
            measured: self.measured,
            cause,
            headline,
            message,
            cures,
        }
    }
}

/// The finding for a slow cycle whose coarsest grid is past its own fold, if it is faster without that grid.
pub(super) async fn coarse_fold(plan: &Plan, factors: &Factors, pace: &Pace) -> Option<Finding> {
    let lattices = plan.lattices();
    let coarsest =
        lattices.last().filter(|_| plan.is_nonlinear() && lattices.len() > 2 && factors.method > GOOD)?;
    let (fold, wanted) = fold_on_grid(plan, coarsest.n())?;
    let grids = lattices.len() - 1;
    let fewer = measured(&plan.changed(|plan| plan.method.grids = Some(grids)), pace).await;
    let message = format!(
        "On the coarsest grid, of {}, the branch of solutions turns back at λ = {}, and this problem has λ = {}. All {} \
         grids measure {}, and {grids} measure {}.",
        cells(coarsest),
        significant(fold, 4),
        significant(wanted, 6),
        lattices.len(),
        figure(factors.measured),
        figure(fewer)
    );
    (beats(fewer, factors.measured) || fewer < factors.measured && fewer > 1.0)
        .then(|| Finding::new(Cause::CoarseGrid, "The fold comes sooner on coarse grids.", message))
}
