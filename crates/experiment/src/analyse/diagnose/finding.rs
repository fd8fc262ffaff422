//! Why a method is slow. Fourier analysis has the word where its factor accounts for the measured one. Otherwise
//! runs decide, each with one suspect taken away.

use multigrid::{Cycle, Krylov, Space};

use super::algebraic;
use super::suspects::{DIRECT, Finding, UNKNOWNS, is_cured, measured, of_size, relaxed};
use crate::analyse::cause::Cause;
use crate::analyse::predict::{Bottleneck, Prediction, STILL_CENTRE};
use crate::model::domain::Domain;
use crate::model::experiment::Problem;
use crate::model::factor::{GOOD, beats, digits, figure};
use crate::model::limits::size::cells;
use crate::model::plan::Plan;
use crate::model::sides::{Condition, Sides};
use crate::solve::radius::Factors;
use crate::solve::run::Run;
use crate::solve::task::Pace;
use crate::solve::warnings::{about_divergence, about_method};

/// Whether a factor is slow enough to account for the `seen` one.
fn accounts_for(factor: f64, seen: f64) -> bool {
    if seen > 1.001 { factor > 1.0 } else { factor > GOOD && digits(factor) <= 1.6 * digits(seen) + 0.01 }
}

pub(super) async fn find(plan: &Plan, factors: &Factors, pace: Pace) -> Finding {
    let (cycle, method) = (figure(factors.cycle), figure(factors.method));
    if let Some(early) = factors.transient {
        let has_flow = matches!(plan.problem, Problem::Convection { .. });
        let why =
            if has_flow { " The sweeps carry the error along the flow before it is removed." } else { "" };
        let message = format!(
            "They have a mean factor of {}, and only later does it fall to {method}.{why}",
            figure(early)
        );
        return Finding::new(Cause::Transient, "The first cycles are slow.", message);
    }
    if plan.method.krylov != Krylov::None && (factors.cycle <= GOOD || beats(factors.cycle, factors.method)) {
        let why = about_method(plan).map_or(String::new(), |warning| format!(" {warning}"));
        let message =
            format!("The cycle alone has a factor of {cycle}, and with the Krylov method {method}.{why}");
        return Finding::new(Cause::Krylov, "The Krylov method does harm.", message);
    }
    let alone = plan.changed(|plan| plan.method.krylov = Krylov::None);
    let mut finding = of_cycle(&alone, factors.cycle, pace).await;
    if plan.method.krylov != Krylov::None {
        finding.message +=
            &format!(" The cycle alone has a factor of {cycle}, and with the Krylov method {method}.");
    }
    finding
}

async fn of_cycle(plan: &Plan, factor: f64, pace: Pace) -> Finding {
    if plan.is_algebraic() {
        let small = plan.shrunk(UNKNOWNS / 4);
        return match algebraic::find(&small, &pace).await {
            Some(finding) => finding,
            None => by_runs(&small, factor, pace.between(0.5, 1.0)).await,
        };
    }
    let prediction = pace.between(0.0, 0.5).follow(Prediction::from_plan(plan)).await.ok();
    let (caveats, diagnosis) =
        prediction.map(|report| (report.caveats, report.diagnosis)).unwrap_or_default();
    let diagnosis = diagnosis.filter(|diagnosis| accounts_for(diagnosis.factor, factor));
    let blames_smoother = diagnosis.as_ref().is_some_and(|diagnosis| {
        diagnosis.bottleneck == Bottleneck::Smoother && diagnosis.factor > 1.0 && factor > 1.0
    });
    let centre = caveats.iter().find(|caveat| caveat.title == STILL_CENTRE && factor > 1.0).cloned();
    let bad_grid = caveats.into_iter().find_map(|caveat| Some((caveat.cause?, caveat)));
    // A smoother that amplifies on the finest grid comes before any fault of the smoothest modes.
    let bad_grid = bad_grid.filter(|(cause, _)| *cause == Cause::Smoother || !blames_smoother);
    if plan.method.cycle == Cycle::None && factor <= 1.0 {
        let message = format!(
            "Relaxation alone hardly reduces smooth error: the slowest has a factor of {}.",
            figure(factor)
        );
        return Finding::new(Cause::NoCoarseGrid, "There is no coarse grid.", message);
    }
    let small = plan.shrunk(UNKNOWNS);
    if let Some(caveat) = centre
        && !blames_smoother
        && relaxed(&small, &pace).await <= 1.001
    {
        let message = format!("{} The sweeps alone do not diverge.", caveat.message);
        return Finding::new(Cause::CoarseGrid, &format!("{}.", caveat.title), message);
    }
    if let Some((cause, caveat)) = bad_grid {
        return Finding::new(cause, &format!("{}.", caveat.title), caveat.message);
    }
    if plan.is_varying_diffusion() {
        let constant = measured(&small.changed(|plan| plan.problem = Problem::Poisson), &pace).await;
        if !accounts_for(constant, factor) {
            return coefficient(plan, constant, factor);
        }
    }
    let analysed = diagnosis
        .and_then(|found| Some(Finding::new(found.bottleneck.cause()?, &found.headline, found.message)));
    match analysed {
        Some(finding) => finding,
        None => by_runs(&small, factor, pace.between(0.5, 1.0)).await,
    }
}

fn coefficient(plan: &Plan, constant: f64, factor: f64) -> Finding {
    let figures = format!(
        "With a constant coefficient this method measures {}, and with this one {}.",
        figure(constant),
        figure(factor)
    );
    let samples = (0..64 * 64).filter_map(|cell| {
        let shares = [cell % 64, cell / 64, cell * 37 % 64].map(|index| f64::from(index) / 63.0);
        plan.coefficient(std::array::from_fn(|axis| shares[axis] * plan.lengths[axis]))
    });
    let (least, most) = samples.fold((f64::MAX, f64::MIN), |(least, most), k| (least.min(k), most.max(k)));
    if least < 0.0 && most > 0.0 {
        let message = format!("{figures} It changes sign, so the operator is indefinite.");
        return Finding::new(Cause::Coefficient, "The coefficient changes sign.", message);
    }
    let message = format!(
        "{figures} Smooth error bends where the coefficient changes, and the coarse grids do not reproduce that shape."
    );
    Finding::new(Cause::Coefficient, "The coarse grids do not follow the coefficient.", message)
}

async fn by_runs(plan: &Plan, factor: f64, pace: Pace) -> Finding {
    let own = measured(plan, &pace).await;
    let is_cured = |other: f64| is_cured(own, other);
    let of_size = of_size(plan);
    if plan.domain != Domain::Box {
        let whole = measured(&plan.changed(|plan| plan.domain = Domain::Box), &pace).await;
        if is_cured(whole) {
            let message = format!(
                "{of_size} this method measures {}, and on the whole box {}.",
                figure(own),
                figure(whole)
            );
            return Finding::new(Cause::Boundary, "The domain's edge is the limit.", message);
        }
    }
    let (wrapped, lattices) =
        (plan.changed(|plan| plan.set_sides(Sides(vec![Condition::Periodic; 6]))), plan.lattices());
    if plan.sides() != wrapped.sides() && plan.has_constant_coefficients() {
        let periodic = measured(&wrapped, &pace).await;
        if is_cured(periodic) {
            let message = format!(
                "{of_size} this method measures {}, and with periodic sides {}.",
                figure(own),
                figure(periodic)
            );
            return Finding::new(Cause::Boundary, "The sides are the limit.", message);
        }
    }
    let mut shallowest = None;
    for grids in (2..plan.grids_in_use()).rev() {
        if Space::from(lattices[grids - 1]).unknown_count() > DIRECT {
            break;
        }
        let fewer = measured(&plan.changed(|plan| plan.method.grids = Some(grids)), &pace).await;
        if is_cured(fewer) {
            let run = Run::from_plan(&plan.without_data()).ok();
            let why = run.and_then(|run| about_divergence(plan, run.solver())).filter(|_| own > 1.0);
            let message = format!(
                "{of_size}, {grids} grids, down to {}, measure {}, and all {} measure {}.{}",
                cells(&lattices[grids - 1]),
                figure(fewer),
                plan.grids_in_use(),
                figure(own),
                why.map_or(String::new(), |why| format!(" {why}"))
            );
            return if own > 1.0 {
                Finding::new(Cause::CoarseGrid, "The coarser grids make the cycle diverge.", message)
            } else {
                Finding::new(Cause::Cycle, "The cycle loses on its coarser grids.", message)
            };
        }
        shallowest = Some((grids, fewer));
    }
    let relaxed = relaxed(plan, &pace).await;
    if relaxed > 1.001 && own > 1.0 {
        let message =
            format!("{of_size} its sweeps alone, without a coarse grid, measure {}.", figure(relaxed));
        return Finding::new(Cause::Smoother, "The smoother diverges.", message);
    }
    if own > 1.0 {
        let message = format!(
            "{of_size} the sweeps alone do not diverge, and with the correction they measure {}.",
            figure(own)
        );
        return Finding::new(Cause::CoarseGrid, "The coarse-grid correction amplifies the error.", message);
    }
    let tried = shallowest.map_or(String::new(), |(grids, fewer)| {
        format!(" {of_size}, {grids} grids still measure {}.", figure(fewer))
    });
    let message = format!(
        "Neither Fourier analysis nor runs with one part changed account for the factor of {}.{tried}",
        figure(factor)
    );
    Finding::new(Cause::Unknown, "No single cause stands out.", message)
}
