//! When a run ends, and why.

use multigrid::{Krylov, Map, Precision, Solver};
use serde::Serialize;

use super::spread::spread_unknowns;
use crate::model::plan::Plan;

/// A residual or an iterate that has grown by this factor will not come back.
pub(super) const DIVERGED: f64 = 1e10;
/// A residual within this many rounding errors of the terms of f − Au is noise.
const NOISE: f64 = 16.0;

/// Why a run has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// The residual or the error has met the tolerance. With the default tolerance, the answer also has four correct digits.
    Converged,
    /// Round-off keeps the residual from falling further, and the answer has four correct digits.
    Stagnated,
    /// The residual or the iterate grows.
    Diverged,
    /// The cycles have run out.
    MaxCycles,
}

/// The outcome that the residuals suggest, given whether the latest iterate meets the tolerance.
pub(super) fn judge(plan: &Plan, is_met: bool, residuals: &[f64], solver: &Solver) -> Option<Outcome> {
    let cycles = residuals.len() - 1;
    let (first, last) = (residuals[0], residuals[cycles]);
    // One cycle can raise the residual a great deal and still reduce the error, as where a coefficient jumps.
    let start = first.max(residuals[cycles.min(1)]);
    if last == f64::MAX || last > DIVERGED * start {
        Some(Outcome::Diverged)
    } else if is_met {
        Some(Outcome::Converged)
    } else if has_stagnated(residuals, solver) || wanders(residuals, solver) {
        // Growth can end in a u so large that its rounding errors hide f.
        Some(if last > 1e3 * start { Outcome::Diverged } else { Outcome::Stagnated })
    } else {
        at_limit(plan, residuals)
    }
}

/// The outcome of a run that has not succeeded, once its cycles have run out.
pub(super) fn at_limit(plan: &Plan, residuals: &[f64]) -> Option<Outcome> {
    let cycles = residuals.len() - 1;
    let (start, last) = (residuals[0].max(residuals[cycles.min(1)]), residuals[cycles]);
    if cycles < plan.max_cycles {
        None
    } else if cycles >= 5 && last > 1.01 * start && last > residuals[cycles - 4] {
        Some(Outcome::Diverged)
    } else {
        Some(Outcome::MaxCycles)
    }
}

/// A singular problem's iterate can drift to a constant so large that its rounding errors pass for the limit of
/// accuracy. The constant means nothing, so it is taken off then.
pub(super) fn drop_runaway_constant(residuals: &[f64], solver: &mut Solver) {
    let is_early = residuals[residuals.len() - 1] > 1e-9 * residuals[0];
    if solver.is_singular() && is_early && has_stagnated(residuals, solver) {
        solver.space().clone().remove_mean(solver.data_mut()[0]);
    }
}

/// Whether two cycles have gained next to nothing, at a residual that round-off explains.
pub(super) fn has_stagnated(residuals: &[f64], solver: &Solver) -> bool {
    matches!(*residuals, [.., earlier, _, last] if last > 0.95 * earlier && is_noise(last, solver))
}

/// Whether a Krylov method has been near round-off for as long as it took to get there, without further gain. Its steps
/// amplify the noise, so its residual does not settle as that of a plain cycle does.
fn wanders(residuals: &[f64], solver: &Solver) -> bool {
    let (cycles, least) = (residuals.len() - 1, residuals.iter().copied().fold(f64::MAX, f64::min));
    let arrival = residuals.iter().position(|&residual| residual <= 2.0 * least).unwrap_or(cycles);
    solver.method().krylov != Krylov::None
        && arrival > 0
        && cycles >= arrival + arrival.max(4)
        && is_near_noise(residuals[cycles], solver)
}

/// Whether a residual is within two digits of round-off.
pub(super) fn is_near_noise(residual: f64, solver: &Solver) -> bool {
    is_noise(residual / 100.0, solver)
}

/// Compares a residual with ε(|f| + |A||u|), taken over a few thousand points.
pub(super) fn is_noise(residual: f64, solver: &Solver) -> bool {
    let (levels, space) = (solver.hierarchy(), solver.space());
    let (mut norm, mut count) = (0.0, 0.0);
    for slot in spread_unknowns(space, 3000) {
        let terms = levels
            .entries(0, Map::Operator, slot)
            .into_iter()
            .map(|(other, weight)| (weight * levels.u(0)[other]).abs());
        norm = libm::hypot(norm, levels.f(0)[slot].abs() + terms.sum::<f64>());
        count += 1.0;
    }
    let rounding = match levels.precision() {
        Precision::Double | Precision::Mixed => NOISE * f64::EPSILON,
        // Only u is rounded: the residual itself is taken in f64.
        Precision::Single => f64::from(f32::EPSILON),
    };
    residual <= rounding * norm * libm::sqrt(space.size() * space.cell_size() / count)
}

/// JSON has neither infinity nor NaN, so what has overflowed is reported as the largest number.
pub(crate) fn saturated(magnitude: f64) -> f64 {
    if magnitude.is_finite() { magnitude } else { f64::MAX }
}
