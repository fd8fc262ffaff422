//! Challenges: goals that a reader must reach with a step's controls.

use serde::Serialize;

use super::lesson::{LessonGoal, LessonStep};
use super::quantity::{Reports, foresee, located};
use super::scene::keys;
use super::work::Forecast;
use super::written::{Number, agrees, spelled};
use crate::files::set::FileSet;
use crate::link::Link;
use crate::model::limits::MAX_WORK;
use crate::options::{Kind, settings};
use crate::text::spelling::quoted;

/// Longer signs first.
const RELATIONS: [(&str, &str); 5] =
    [("<=", "at most"), (">=", "at least"), ("<", "below"), (">", "above"), ("=", "is")];

const NAMES: [(&str, &str); 11] = [
    ("levels.count", "number of levels"),
    ("cycles", "number of cycles"),
    ("l2_error", "error in the discrete L² norm"),
    ("energy_error", "error in the energy norm"),
    ("asymptotic", "convergence factor"),
    ("measured", "measured factor"),
    ("smoothing", "smoothing factor"),
    ("two_grid", "two-grid factor"),
    ("three_grid", "three-grid factor"),
    ("reduction", "share of the first residual that is left"),
    ("max_error", "largest error"),
];

/// How an experiment fares in a challenge.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Attempt {
    /// Whether it reaches every goal, with only the changes that are allowed.
    pub met: bool,
    /// One result for each goal.
    pub goals: Vec<GoalResult>,
    /// The keys that it changes, and may not.
    #[cfg_attr(feature = "typescript", tsify(type = "Key[]"))]
    pub off_limits: Vec<&'static str>,
}

/// How an experiment fares against one goal.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GoalResult {
    /// Whether it reaches it.
    pub met: bool,
    /// The quantity's value, as text.
    pub found: String,
    /// Why there is no value.
    pub fault: Option<String>,
}

impl GoalResult {
    fn failed(fault: String) -> Self {
        Self { met: false, found: "nothing".into(), fault: Some(fault) }
    }
}

/// Reads `work_units <= 30`. A source may hold `=` itself, so that sign needs a space on each side.
pub(super) fn goal(line: usize, text: &str, link: &Link) -> Result<LessonGoal, String> {
    let text = text.replace('≤', "<=").replace('≥', ">=");
    let split = RELATIONS.iter().find_map(|&(sign, words)| {
        Some((sign, words, text.rsplit_once(if sign == "=" { " = " } else { sign })?))
    });
    let (relation, words, (source, bound)) =
        split.ok_or("A goal compares a quantity, as in “work_units <= 30” or “outcome = converges”.")?;
    let (source, bound) = (source.trim(), bound.trim());
    let (name, _) = located(source, link)?;
    if relation != "=" && Number::read(bound).is_none() {
        return Err(format!("{} is not a number.", quoted(bound)));
    }
    let plain = name.split_once(':').map_or(name, |(_, rest)| rest);
    let plain =
        NAMES.iter().find(|row| row.0 == plain).map_or(plain, |row| row.1).replace(['_', '.', ':'], " ");
    let mut label =
        if name == "outcome" { format!("the run {bound}") } else { format!("{plain} {words} {bound}") };
    if let Some((_, changes)) = source.split_once('&') {
        label += &format!(", with {}", changes.replace('=', " = ").replace('&', " and "));
    }
    Ok(LessonGoal { line, source: source.into(), relation: relation.into(), bound: bound.into(), label })
}

/// Judges the experiment in `link` as an answer to a step's challenge.
///
/// All goals together may take as much work as one run may. Past that limit, each has a fault that says so.
pub fn attempt(step: &LessonStep, link: &str, reports: &mut Reports) -> Attempt {
    let (mut forecast, mut allowance) = (Forecast::default(), MAX_WORK);
    foresee_goals(step, link, &reports.files, &mut forecast);
    let fault = if forecast.is_past_limit() {
        forecast.excess("The goals")
    } else if let Some(attempt) = reports.within(&mut allowance, |reports| judge_all(step, link, reports)) {
        return attempt;
    } else {
        format!("The runs for the goals have used up the limit of {MAX_WORK:e} point updates.")
    };
    Attempt { met: false, goals: vec![GoalResult::failed(fault); step.goals.len()], off_limits: Vec::new() }
}

/// A reader's slip, such as an unknown key, is no fault of the lesson.
fn without_slips(link: &str, files: &FileSet) -> Link {
    Link::parse(&Link::parse(link).to_string()).with_files(files)
}

pub(super) fn foresee_goals(step: &LessonStep, link: &str, files: &FileSet, forecast: &mut Forecast) {
    let link = without_slips(link, files);
    step.goals.iter().for_each(|goal| foresee(&goal.source, &link, forecast));
}

/// An [`attempt`] whose caller limits the work.
pub(super) fn judge_all(step: &LessonStep, link: &str, reports: &mut Reports) -> Attempt {
    let link = without_slips(link, &reports.files);
    let goals: Vec<_> = step.goals.iter().map(|goal| judge(goal, &link, reports)).collect();
    let off_limits = off_limits(step, &link);
    Attempt { met: off_limits.is_empty() && goals.iter().all(|goal| goal.met), goals, off_limits }
}

fn judge(goal: &LessonGoal, link: &Link, reports: &mut Reports) -> GoalResult {
    let found = match reports.look_up(&goal.source, link) {
        Ok(found) => found,
        Err(fault) => return GoalResult::failed(fault),
    };
    let met = match (goal.relation.as_str(), found.as_f64().zip(Number::read(&goal.bound))) {
        ("<", Some((found, bound))) => found < bound.value,
        ("<=", Some((found, bound))) => found <= bound.value,
        (">", Some((found, bound))) => found > bound.value,
        (">=", Some((found, bound))) => found >= bound.value,
        (relation, _) => relation == "=" && agrees(&goal.bound, &found),
    };
    GoalResult { met, found: spelled("", &found), fault: None }
}

/// The keys that a link has changed, although the step has no control for them.
pub(super) fn off_limits(step: &LessonStep, link: &Link) -> Vec<&'static str> {
    let (start, Ok(plan)) = (Link::parse(&step.link).with_files(link.files()), link.plan()) else {
        return Vec::new();
    };
    let is_free = |key: &str| step.controls.split(',').any(|control| control == key || control == "all");
    let undone = |key: &str| {
        let mut undone = link.clone();
        undone.set(key, start.get(key));
        undone
    };
    let changes_the_run = |key: &str| undone(key).plan().map_or(true, |undone| undone.link() != plan.link());
    // A control may change other settings too, and they stay so when it is put back. The reader has not touched those.
    let follows = |key: &str| {
        [start.clone(), undone(key)].iter().any(|from| {
            settings().filter(|control| is_free(control.key)).any(|control| {
                let words = control.choices.iter().map(|word| word.value);
                let flags = ["0", "1"].into_iter().filter(|_| matches!(control.kind, Kind::Flag));
                let mut results = words.chain(flags).filter_map(|word| from.choose(control.key, word).ok());
                results.any(|chosen| Link::parse(&chosen.link).get(key) == link.get(key))
            })
        })
    };
    let mut changed = [keys(&start), keys(link)].concat();
    changed.sort_by(Ord::cmp);
    changed.dedup();
    changed.retain(|key| !is_free(key) && changes_the_run(key) && !follows(key));
    changed
}
