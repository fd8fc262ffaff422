//! One timed run, in the figures that a study lists.

use serde::Serialize;

use crate::model::plan::Plan;
use crate::solve::outcome::Outcome;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

/// Browsers blur their clocks by up to a millisecond, so shorter work is repeated for this long.
const SHORTEST_TIMING: f64 = 0.01;
/// A browser compiles code when it first runs, so work shorter than this is timed twice.
const LONGEST_WARM_UP: f64 = 0.2;
const MOST_REPETITIONS: u32 = 100;

/// How a run went.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Summary {
    /// Why it ended.
    pub outcome: Outcome,
    /// The norm of the initial residual, then one for each cycle.
    pub residuals: Vec<f64>,
    /// Each residual divided by the one before it.
    pub rates: Vec<f64>,
    /// The geometric mean of the rates, if there was a cycle.
    pub mean_rate: Option<f64>,
    /// The work, in sweeps on the finest grid.
    pub work_units: f64,
    /// The time for set-up and cycles.
    pub seconds: f64,
    /// The largest distance from the exact solution, if one is given.
    pub max_error: Option<f64>,
}

impl Summary {
    /// Runs an experiment to its end, doing nothing between the cycles.
    pub(super) fn new(plan: &Plan, clock: fn() -> f64) -> Result<Self, Refusal> {
        let (seconds, (run, outcome)) = timed(clock, || {
            let mut run = Run::from_plan(plan)?;
            loop {
                if let Some(outcome) = run.advance() {
                    return Ok((run, outcome));
                }
            }
        })?;
        let residuals = run.residuals().to_vec();
        let rates: Vec<_> = residuals.windows(2).map(|pair| pair[1] / pair[0]).collect();
        let cycles = rates.len();
        let mean_rate =
            (cycles > 0).then(|| libm::pow(residuals[cycles] / residuals[0], 1.0 / cycles as f64));
        let work_units = run.solver().work_units();
        Ok(Self { outcome, residuals, rates, mean_rate, work_units, seconds, max_error: run.max_error() })
    }
}

/// The time that `work` takes, in the seconds of `clock`, and its last result.
pub(super) fn timed<T>(
    clock: fn() -> f64,
    mut work: impl FnMut() -> Result<T, Refusal>,
) -> Result<(f64, T), Refusal> {
    let first = mean_time(clock, &mut work)?;
    if first.0 > LONGEST_WARM_UP {
        return Ok(first);
    }
    drop(first.1);
    mean_time(clock, &mut work).map(|(seconds, result)| (seconds.min(first.0), result))
}

fn mean_time<T>(
    clock: fn() -> f64,
    work: &mut dyn FnMut() -> Result<T, Refusal>,
) -> Result<(f64, T), Refusal> {
    let start = clock();
    let mut repetitions = 0;
    loop {
        let result = work()?;
        repetitions += 1;
        let elapsed = clock() - start;
        if elapsed >= SHORTEST_TIMING || repetitions == MOST_REPETITIONS {
            return Ok((elapsed / f64::from(repetitions), result));
        }
    }
}
