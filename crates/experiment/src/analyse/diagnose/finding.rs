//! Why a method is slow. Fourier analysis names the first suspects, and a suspect becomes the cause only if a run in
//! which that part is changed does clearly better.

use multigrid::{Cycle, Krylov};

use super::remedies::{Part, changes_of};
use super::suspects::{Case, Finding, accounts_for, conduct, speed};
use super::{algebraic, elimination};
use crate::analyse::cause::Cause;
use crate::analyse::predict::{Caveat, Prediction, STILL_CENTRE};
use crate::discretize::pde::operator::Operator;
use crate::model::experiment::Problem;
use crate::model::factor::{GOOD, beats, figure};
use crate::model::plan::Plan;
use crate::solve::radius::Factors;
use crate::solve::task::Pace;
use crate::solve::warnings::about_method;

pub(super) async fn find(plan: &Plan, factors: &Factors, pace: Pace) -> Finding {
    let (cycle, method) = (figure(factors.cycle), figure(factors.method));
    if let Some(early) = factors.transient {
        let message =
            format!("They have a mean factor of {}, and only later does it fall to {method}.", figure(early));
        let finding = Finding::new(Cause::Transient, "The first cycles are slow.", message);
        return match plan.problem {
            Problem::Convection { .. } => {
                finding.and("The sweeps carry the error along the flow before it is removed.")
            }
            _ => finding,
        };
    }
    let both = format!("The cycle alone has a factor of {cycle}, and with the Krylov method {method}.");
    if plan.method.krylov == Krylov::None {
        of_cycle(plan, factors.cycle, pace).await
    } else if factors.cycle <= GOOD || beats(factors.cycle, factors.method) {
        let finding = Finding::new(Cause::Krylov, "The Krylov method does harm.", both);
        about_method(plan).iter().fold(finding, |finding, why| finding.and(why))
    } else {
        of_cycle(&plan.changed(|plan| plan.method.krylov = Krylov::None), factors.cycle, pace)
            .await
            .and(&both)
    }
}

async fn of_cycle(plan: &Plan, factor: f64, pace: Pace) -> Finding {
    if plan.method.cycle == Cycle::None && factor <= 1.0 {
        let message = format!(
            "Relaxation alone hardly reduces smooth error: the slowest has a factor of {}.",
            figure(factor)
        );
        return Finding::new(Cause::NoCoarseGrid, "There is no coarse grid.", message);
    }
    let prediction = pace.between(0.0, 0.4).follow(Prediction::from_plan(plan)).await.ok();
    let (caveats, diagnosis) = prediction
        .filter(|_| !plan.is_algebraic())
        .map(|report| (report.caveats, report.diagnosis))
        .unwrap_or_default();
    let pace = pace.between(0.4, 1.0);
    let case = Case::new(plan, factor, &pace).await;
    if let Some(finding) = elimination::coarsest_sweeps(&case, &pace).await {
        return finding;
    }
    let from_caveat =
        |caveat: &Caveat| Some(Finding::new(caveat.cause?, &format!("{}.", caveat.title), &caveat.message));
    let (indefinite, bad_grids): (Vec<_>, Vec<_>) =
        caveats.iter().filter_map(from_caveat).partition(|finding| finding.cause == Cause::Indefinite);
    let analysed = diagnosis.filter(|diagnosis| accounts_for(diagnosis.factor, factor)).and_then(|found| {
        Some((Finding::new(found.bottleneck.cause()?, &found.headline, found.message), found.factor))
    });
    let amplifies =
        matches!(&analysed, Some((found, factor)) if found.cause == Cause::Smoother && *factor > 1.0);
    let mut analysed = analysed.map(|(finding, _)| finding);

    // The problem's own difficulties come first, since each of them makes some part of the method look bad.
    let mut aside = None;
    if let Some(finding) = indefinite.into_iter().next() {
        match case.first_that(Case::is_helped, case.with_each(&["shift=0"]), &pace).await {
            Some(evidence) => return finding.and(&evidence),
            None if !matches!(plan.problem, Problem::Helmholtz { .. }) && !amplifies => return finding,
            None => aside = Some(format!("There is a second difficulty. {}", finding.message)),
        }
    }
    let mut suspects: Vec<Finding> = analysed.take_if(|_| amplifies).into_iter().collect();
    let finding = 'found: {
        if let Some(finding) = algebraic::find(&case, &pace).await {
            break 'found finding;
        } else if let Some(finding) = elimination::geometry(&case, &pace).await {
            break 'found finding;
        } else if let Some(centre) =
            caveats.iter().find(|caveat| caveat.title == STILL_CENTRE && factor > 1.0)
            && !amplifies
            && case.relaxed(&pace).await <= 1.001
        {
            let finding = Finding::new(Cause::CoarseGrid, &format!("{}.", centre.title), &centre.message);
            break 'found finding.and("The sweeps alone do not diverge.");
        }
        suspects.extend(bad_grids);
        if let Some(finding) =
            first_confirmed(&mut suspects, &[Part::Grids, Part::Coarse, Part::Coarsening], &case, &pace).await
        {
            break 'found finding;
        } else if let Some(finding) = coefficient(&case, &pace).await {
            break 'found finding;
        }
        let mut last: Vec<Finding> = analysed.into_iter().collect();
        if let Some(finding) =
            first_confirmed(&mut last, &[Part::Coarse, Part::Coarsening], &case, &pace).await
        {
            break 'found finding;
        }
        elimination::find(&case, &pace)
            .await
            .unwrap_or_else(|| unknown(&case, suspects.iter().chain(&last).next()))
    };
    aside.iter().fold(finding, |finding, aside| finding.and(aside))
}

/// Takes the first of the suspects for which a run with that part changed does clearly better. A suspected
/// coarse grid is tested by changing the `coarse` parts.
async fn first_confirmed(
    suspects: &mut Vec<Finding>,
    coarse: &[Part],
    case: &Case,
    pace: &Pace,
) -> Option<Finding> {
    for (index, suspect) in suspects.iter().enumerate() {
        let changes = match suspect.cause {
            Cause::Smoother => changes_of(&case.plan, &[Part::Weight, Part::Smoother, Part::Sweeps]),
            Cause::Cycle => case.with_each(&["grids=2", "cycle=W"]),
            _ => changes_of(&case.plan, coarse),
        };
        let mut evidence = case.first_that(Case::is_helped, changes, pace).await;
        if evidence.is_none() && suspect.cause == Cause::Smoother {
            evidence = case.unstable_smoother(pace).await;
        }
        if let Some(evidence) = evidence {
            return Some(suspects.remove(index).and(&evidence));
        }
    }
    None
}

/// The finding for a method that is much faster with a constant coefficient.
async fn coefficient(case: &Case, pace: &Pace) -> Option<Finding> {
    let plan = Some(&case.plan).filter(|plan| plan.is_varying_diffusion() && !plan.is_algebraic())?;
    let constant = speed(&plan.changed(|plan| plan.problem = Problem::Poisson), pace).await;
    if accounts_for(constant, case.own) || !case.is_helped(constant) {
        return None;
    }
    let figures = case.compared("With a constant coefficient", constant);
    let operator = Operator::of(plan);
    let samples = (0..64 * 64).filter_map(|cell| {
        let shares = [cell % 64, cell / 64, cell * 37 % 64].map(|index| f64::from(index) / 63.0);
        Some(operator.coefficient()?.at(std::array::from_fn(|axis| shares[axis] * plan.lengths[axis])))
    });
    let (least, most) = samples.fold((f64::MAX, f64::MIN), |(least, most), k| (least.min(k), most.max(k)));
    Some(if least < 0.0 && most > 0.0 {
        Finding::new(Cause::Coefficient, "The coefficient changes sign.", figures)
            .and("A coefficient of both signs makes the operator indefinite.")
    } else {
        Finding::new(Cause::Coefficient, "The coarse grids do not follow the coefficient.", figures)
            .and("Smooth error bends where the coefficient changes, and the coarse grids do not reproduce that shape.")
    })
}

/// `suspect` is what Fourier analysis has pointed to, if anything.
fn unknown(case: &Case, suspect: Option<&Finding>) -> Finding {
    let message = format!(
        "The cycle {}, and the runs that test one part each have singled out none.",
        conduct(case.own)
    );
    let finding = Finding::new(Cause::Unknown, "The lab has not found the cause.", message);
    suspect.iter().fold(finding, |finding, suspect| {
        finding.and(&format!(
            "Fourier analysis gives this hint, which no run has confirmed: {}",
            suspect.message
        ))
    })
}
