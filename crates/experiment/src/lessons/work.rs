//! The limit on the work that one lesson's checks, or one attempt at a challenge, may take.

use std::collections::BTreeSet;

use multigrid::Krylov;
use serde_json::Value;

use crate::analyse::command::Command;
use crate::model::limits::MAX_WORK;
use crate::model::plan::Plan;
use crate::rules::cost::setup::estimated_work;

/// The cycles that a good method takes to converge.
const SOLVING: usize = 10;
/// The cycles that measure a factor and find the spectral radius of a good method.
const MEASURING: usize = 300;
/// The point updates that the search for a slow method's spectral radius takes, or that for its cure on small grids.
const SEARCHING: f64 = 3e8;
/// The point updates that Fourier analysis of one stencil is worth.
const ANALYSIS: f64 = 1e7;

/// About how many point updates a command takes, or else a figure. Without its `report`, the method counts as good.
pub(super) fn work(command: Option<Command>, plan: &Plan, report: Option<&Value>) -> f64 {
    let field = |name: &str| report.and_then(|report| report.get(name));
    match command {
        Some(Command::Solve) => {
            let cycles = field("residuals").and_then(Value::as_array).map(Vec::len);
            estimated_work(plan, cycles.unwrap_or(plan.max_cycles.min(SOLVING)))
        }
        Some(Command::Predict) => {
            let is_repeated = plan.method.krylov != Krylov::None || !plan.has_constant_coefficients();
            // A nonlinear problem is solved first, since the analysis is of its Jacobian.
            let solving = if plan.is_nonlinear() { estimated_work(plan, SOLVING) } else { 0.0 };
            solving
                + ANALYSIS
                    * [0.1, 1.0, 6.0][plan.dimension.count() - 1]
                    * if is_repeated { 30.0 } else { 1.0 }
        }
        Some(Command::Measure) if field("slow") == Some(&Value::Bool(true)) => {
            estimated_work(plan, MEASURING) + SEARCHING.min(estimated_work(plan, 40 * MEASURING))
        }
        Some(Command::Measure) => estimated_work(plan, MEASURING),
        Some(_) if field("cures").and_then(Value::as_array).is_some_and(|cures| !cures.is_empty()) => {
            estimated_work(plan, 4 * MEASURING) + SEARCHING
        }
        Some(_) | None => estimated_work(plan, MEASURING) + ANALYSIS,
    }
}

/// The work that some reports will take at least. A report that is needed twice counts once.
#[derive(Default)]
pub(super) struct Forecast {
    keys: BTreeSet<String>,
    total: f64,
    is_past_limit: bool,
}

impl Forecast {
    /// Adds a report. Any one that starts within the limit may run to its end.
    pub fn add(&mut self, key: String, work: f64) {
        if self.keys.insert(key) {
            self.is_past_limit |= self.total > MAX_WORK;
            self.total += work;
        }
    }

    pub fn is_past_limit(&self) -> bool {
        self.is_past_limit
    }

    /// The first sentence of a refusal. `subject` is what needs the reports.
    pub fn excess(&self, subject: &str) -> String {
        let count = self.keys.len();
        format!(
            "{subject} need at least {count} different runs, whose work is past the limit of {MAX_WORK:e} point updates."
        )
    }
}
