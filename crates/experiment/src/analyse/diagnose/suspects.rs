//! Runs that test a suspect by changing that part alone, and what they find.

use multigrid::Cycle;

use super::change::{changed, label};
use crate::analyse::cause::Cause;
use crate::model::factor::{GOOD, beats, digits, figure, rounded};
use crate::model::plan::Plan;
use crate::solve::measure::Measurement;
use crate::solve::task::Pace;

/// The sizes at which suspects are tested, in unknowns. The first at which the method is as slow as at its own is taken.
const SIZES: [usize; 3] = [17_500, 70_000, usize::MAX];

/// A cause, with the evidence for it.
pub(super) struct Finding {
    pub cause: Cause,
    pub headline: String,
    pub message: String,
    /// The changed experiments that may cure it, best first. Without them, the table of remedies is searched.
    pub changes: Option<Vec<Plan>>,
}

impl Finding {
    pub fn new(cause: Cause, headline: &str, message: impl Into<String>) -> Self {
        Self { cause, headline: headline.into(), message: message.into(), changes: None }
    }

    /// The same finding, for which only these changes are tried as cures.
    pub fn cured_by(self, changes: impl IntoIterator<Item = Option<Plan>>) -> Self {
        Self { changes: Some(changes.into_iter().flatten().collect()), ..self }
    }

    /// The same finding with one more sentence of evidence.
    pub fn and(self, sentence: &str) -> Self {
        Self { message: format!("{} {sentence}", self.message), ..self }
    }
}

/// Whether a factor is slow enough to account for the `seen` one.
pub(super) fn accounts_for(factor: f64, seen: f64) -> bool {
    if seen > 1.001 { factor > 1.0 } else { factor > GOOD && digits(factor) <= 1.6 * digits(seen) + 0.01 }
}

/// The slower of two factors of a method: the mean over its first ten digits, and that of its later cycles. It is
/// infinite for a method that is refused.
pub(super) async fn speed(plan: &Plan, pace: &Pace) -> f64 {
    speed_of(Measurement::from_plan(plan).ok(), pace).await
}

/// The [`speed`] that a measurement finds, which is infinite if there is none.
pub(super) async fn speed_of(measurement: Option<Measurement>, pace: &Pace) -> f64 {
    let Some(mut measurement) = measurement else { return f64::INFINITY };
    while measurement.advance().is_none() && measurement.digits_gained().abs() < 30.0 {
        pace.reach(0.5).await;
    }
    measurement.estimate().unwrap_or(0.0).max(measurement.early_factor())
}

/// What a method with this factor does, as the end of a sentence.
pub(super) fn conduct(factor: f64) -> String {
    match factor {
        ..1e-10 => "is exact".into(),
        ..0.999_999 => match rounded(1.0 / digits(factor)).as_str() {
            "1" => "takes 1 cycle per digit".into(),
            count => format!("takes {count} cycles per digit"),
        },
        ..1.001 => "does not converge".into(),
        _ => format!("diverges by a factor of {} per cycle", figure(factor)),
    }
}

/// A slow method at a size that is small enough to run often.
pub(super) struct Case {
    pub plan: Plan,
    /// Its [`speed`].
    pub own: f64,
}

impl Case {
    /// For a method whose factor is `seen` on the experiment's own grid.
    pub async fn new(plan: &Plan, seen: f64, pace: &Pace) -> Self {
        let mut case = Self { plan: plan.clone(), own: seen };
        for size in SIZES {
            case.plan = plan.shrunk(size);
            case.own = speed(&case.plan, pace).await;
            if case.plan.n == plan.n || accounts_for(case.own, seen) {
                break;
            }
        }
        case
    }

    /// Whether a change that gives the factor `other` has removed the fault.
    pub fn is_cured(&self, other: f64) -> bool {
        let own = self.own;
        other < 1.0
            && (own > 1.0 || other <= GOOD && beats(other, own) || digits(other) > 2.0 * digits(own) + 0.02)
    }

    /// Whether such a change has clearly helped.
    pub fn is_helped(&self, other: f64) -> bool {
        self.is_cured(other) || beats(other, self.own)
    }

    /// Sets the method beside the one that has the factor `other`. `how` starts the second sentence.
    pub fn compared(&self, how: &str, other: f64) -> String {
        let start = if self.plan.files.matrix.is_some() {
            "On this matrix".into()
        } else {
            format!("At n = {}", self.plan.n)
        };
        format!("{start} this method {}. {how} it {}.", conduct(self.own), conduct(other))
    }

    /// Runs the changes in turn until the factor of one `passes`, and sets that one beside the method.
    pub async fn first_that(
        &self,
        passes: fn(&Self, f64) -> bool,
        changes: impl IntoIterator<Item = Plan>,
        pace: &Pace,
    ) -> Option<String> {
        for other in changes {
            let factor = speed(&other, pace).await;
            if passes(self, factor) {
                return Some(self.compared(&format!("With {}", label(&self.plan, &other)), factor));
            }
        }
        None
    }

    /// The method with each of these link values, as far as that is a change.
    pub fn with_each(&self, values: &[&str]) -> Vec<Plan> {
        values.iter().filter_map(|values| changed(&self.plan, values)).collect()
    }

    /// The factor of the sweeps alone.
    pub async fn relaxed(&self, pace: &Pace) -> f64 {
        speed(&self.plan.changed(|plan| plan.method.cycle = Cycle::None), pace).await
    }

    /// The evidence that the sweeps diverge even without a coarse grid, if they do.
    pub async fn unstable_smoother(&self, pace: &Pace) -> Option<String> {
        let alone = if self.own > 1.0 { self.relaxed(pace).await } else { return None };
        (alone > 1.001).then(|| self.compared("Without the coarse grids", alone))
    }
}
