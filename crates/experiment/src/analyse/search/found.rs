//! Methods that have solved the experiment's own problem.

use serde::Serialize;

use crate::link::Link;
use crate::options::{Group, Setting, settings};
use crate::solve::measure::Measurement;
use crate::solve::outcome::Outcome;
use crate::solve::run::Run;
use crate::solve::task::Pace;

/// A method that has been run to the tolerance, and measured.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FoundMethod {
    /// The experiment under this method.
    pub link: String,
    /// Its smoother and cycle, such as `Red-black V(1,1), ω = 1.1`.
    pub name: String,
    /// Its other settings that are not the defaults, in the words of the controls.
    pub details: Vec<String>,
    /// The work to reach the tolerance, as `solve` gives it.
    pub work_units: f64,
    /// The cycles to reach it.
    pub cycles: usize,
    /// `converged`, or `stagnated` if round-off stops the run short of the tolerance.
    pub outcome: Outcome,
    /// Its factor, as `measure` gives it.
    pub measured: f64,
    /// Whether no other method that was found has both less work and a smaller factor.
    pub is_best: bool,
    /// Whether it is the experiment's own method.
    pub is_own: bool,
}

/// The settings that say when a run ends, and not how it goes.
const STOPPING: [&str; 4] = ["stop-on", "tol", "relative-to", "cycles"];
/// Those that a method's name gives.
const NAMED: [&str; 5] = ["smoother", "cycle", "pre", "post", "omega"];

fn is_of_method(setting: &Setting) -> bool {
    matches!(setting.group, Group::Smoother | Group::Transfers | Group::Coarse | Group::Cycle)
        && !STOPPING.contains(&setting.key)
}

impl FoundMethod {
    /// Measures the method of a run that has succeeded. It is `None` if that was by luck.
    pub(super) async fn measure(run: Run, outcome: Outcome, pace: Pace) -> Option<Self> {
        let (plan, work_units, cycles) =
            (run.plan().clone(), run.solver().work_units(), run.residuals().len() - 1);
        drop(run);
        let mut measurement = Measurement::from_plan(&plan).ok()?;
        let measured = measurement.complete(pace).await;
        let (link, (name, details)) = (plan.link(), describe(&Link::from(&plan)));
        let is_sound = measured < 1.0 && !measurement.has_seen_indefinite_preconditioner();
        is_sound.then_some(Self {
            link,
            name,
            details,
            work_units,
            cycles,
            outcome,
            measured,
            is_best: false,
            is_own: false,
        })
    }

    /// Puts it among the others, cheapest first, and marks the best anew.
    pub(super) fn join(self, methods: &mut Vec<Self>) {
        let rank = |method: &Self| (method.work_units, method.measured);
        methods.insert(methods.partition_point(|other| rank(other) <= rank(&self)), self);
        let mut least = f64::INFINITY;
        for method in methods {
            method.is_best = method.measured < least;
            least = least.min(method.measured);
        }
    }
}

fn describe(link: &Link) -> (String, Vec<String>) {
    let word = |setting: &Setting| {
        let value = link.get(setting.key);
        setting
            .choices
            .iter()
            .find(|choice| choice.value == value)
            .map_or(value, |choice| choice.label)
            .to_owned()
    };
    let smoother: String = settings().filter(|setting| setting.key == "smoother").map(word).collect();
    let [cycle, pre, post, omega] = ["cycle", "pre", "post", "omega"].map(|key| link.get(key));
    let shape = if cycle == "none" { "alone".into() } else { format!("{cycle}({pre},{post})") };
    let weight = if omega == "1" { String::new() } else { format!(", ω = {omega}") };
    let changed = settings().filter(|setting| {
        is_of_method(setting)
            && link.applies(setting)
            && !NAMED.contains(&setting.key)
            && link.get(setting.key) != setting.default
    });
    let detail = |setting: &Setting| match setting.kind {
        crate::options::Kind::Flag => setting.label.to_owned(),
        _ => format!("{}: {}", setting.label, word(setting)),
    };
    (format!("{smoother} {shape}{weight}"), changed.map(detail).collect())
}

/// A link with the method of another. The rest stays, except for a limit on the cycles that is too low, and
/// for the tolerance, which full multigrid needs relative to the right-hand side.
pub fn adopt(link: &str, method: &str) -> String {
    let (mut link, method) = (Link::parse(link), Link::parse(method));
    match [&link, &method].map(|link| (link.get("fmg"), link.get("relative-to"))) {
        [(_, "guess"), ("1", "rhs")] => link.set("relative-to", "rhs"),
        [("1", "rhs"), ("0", "guess")] => link.set("relative-to", "guess"),
        _ => {}
    }
    settings().filter(|setting| is_of_method(setting)).for_each(|setting| {
        link.set(setting.key, if method.applies(setting) { method.get(setting.key) } else { "" })
    });
    if method.get("cycles").parse::<usize>().ok() > link.get("cycles").parse().ok() {
        link.set("cycles", method.get("cycles"));
    }
    link.to_string()
}
