//! The same run on grids of several sizes.

use multigrid::Krylov;

use super::figure::Pen::{Beads, Solid};
use super::figure::{Figure, Plot, Scale, Sheet, numbered};
use crate::model::plan::Plan;
use crate::solve::outcome::Outcome;
use crate::solve::report::measure;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

/// The most cycles of a run in a figure.
pub(super) const MOST_CYCLES: usize = 200;

/// The sizes that a figure compares.
pub(super) fn sizes(plan: &Plan) -> [usize; 5] {
    [[16, 64, 256, 1024, 4096], [16, 32, 64, 128, 256], [4, 8, 12, 16, 32]][plan.dimension.count() - 1]
}

/// The experiment on another grid, with no more cycles than a figure can wait for.
pub(super) fn resized(plan: &Plan, n: usize) -> Plan {
    plan.resized(n).changed(|plan| plan.max_cycles = plan.max_cycles.min(MOST_CYCLES))
}

/// Runs to the end, adds the relative residuals to the plot, and returns them with the outcome.
fn trace(plot: &mut Plot, plan: &Plan) -> Result<(Vec<f64>, Option<Outcome>), Refusal> {
    let mut run = Run::from_plan(plan)?;
    while run.advance().is_none() {}
    let residuals: Vec<f64> = run.residuals().iter().map(|residual| residual / run.residuals()[0]).collect();
    let style = (Solid, plot.curves.len() + 1);
    *plot = plot.clone().curve(format!("n = {}", plan.n), style, numbered(residuals.iter().copied()));
    Ok((residuals, run.outcome()))
}

fn histories() -> Plot {
    Plot::new("Residuals on each grid", Scale::count("cycles"), Scale::log("relative residual"))
}

fn sheet(title: &'static str, sizes: &[usize], rows: Vec<(&str, Vec<f64>)>) -> Option<Sheet> {
    let columns = [String::new()].into_iter().chain(sizes.iter().map(|n| format!("n = {n}"))).collect();
    let rows = rows.into_iter().map(|(name, values)| (name.to_owned(), values)).collect();
    Some(Sheet { title, columns, rows })
}

/// The residuals, the cycles needed and the asymptotic factor, as h falls.
pub(super) fn independence(plan: &Plan) -> Result<Figure, Refusal> {
    let sizes = sizes(plan);
    let (mut plot, mut factors, mut cycles) = (histories(), Vec::new(), Vec::new());
    for n in sizes {
        let plan = resized(plan, n);
        let (residuals, outcome) = trace(&mut plot, &plan)?;
        cycles.push(if outcome == Some(Outcome::Converged) {
            (residuals.len() - 1) as f64
        } else {
            f64::NAN
        });
        let report = measure(&plan)?;
        factors.push(if plan.method.krylov == Krylov::None {
            report.asymptotic.unwrap_or(f64::NAN)
        } else {
            report.measured
        });
    }
    let top = factors.iter().fold(1.0, |top: f64, factor| top.max(1.05 * factor));
    let trend = Plot::new("Measured factor", Scale::sizes(&sizes), Scale::linear("factor").between(0.0, top))
        .curve("factor per cycle", (Beads, 1), sizes.iter().map(|&n| n as f64).zip(factors.clone()));
    let sheet = sheet("Convergence on each grid", &sizes, vec![("Factor", factors), ("Cycles", cycles)]);
    let caption = "A dash marks a run that does not reach the tolerance, or a factor that does not settle.";
    Ok(Figure { sheet, ..Figure::new([plot, trend], caption) })
}

/// Runs with no tolerance, and the relative residual at which each stagnates.
pub(super) fn round_off(plan: &Plan) -> Result<Figure, Refusal> {
    if plan.has_no_data() {
        let message =
            "The solution is zero, so rounding errors shrink with the iterate and there is no floor.";
        return Err(Refusal::general(message).with_fix("rhs", 1));
    }
    let sizes = sizes(plan);
    let endless = plan.changed(|plan| plan.stop_at_residual(0.0));
    let (mut plot, mut floors) = (histories().horizontal(f64::EPSILON, "machine ε"), Vec::new());
    for n in sizes {
        let (residuals, outcome) = trace(&mut plot, &resized(&endless, n))?;
        // Not the least: on a small grid the rounding errors can cancel for a cycle.
        let last = residuals[residuals.len() - 1];
        floors.push(if matches!(outcome, Some(Outcome::Stagnated | Outcome::Converged)) {
            last
        } else {
            f64::NAN
        });
    }
    plot.y = plot.y.between(1e-17, 10.0);
    let trend = Plot::new("The floor", Scale::sizes(&sizes), Scale::log("relative residual")).curve(
        "floor",
        (Beads, 1),
        sizes.iter().map(|&n| n as f64).zip(floors.clone()),
    );
    let multiples = floors.iter().map(|floor| floor / f64::EPSILON).collect();
    let sheet =
        sheet("Where the residual stagnates", &sizes, vec![("Floor", floors), ("Floor / ε", multiples)]);
    let caption = "Each run goes on until it stagnates. A dash marks one that does not get that far.";
    Ok(Figure { sheet, ..Figure::new([plot, trend], caption) })
}
