//! Reads the settings that make a step a task, and the numbers that answer one.

use crate::lessons::lesson::{Lesson, LessonStep, LessonTask, TaskKind};
use crate::lessons::outline::Section;
use crate::lessons::quantity::{Reports, located};
use crate::link::Link;
use crate::options::number::real;
use crate::text::refusal::Refusal;
use crate::text::spelling::quoted;

/// The tolerance of a task that states none.
const USUAL_TOLERANCE: &str = "1%";
/// The share of a number by which rounding may carry it past its tolerance.
const ROUND_OFF: f64 = 1e-9;

/// A number as a student types it: `0.12`, `0,12`, `12%`, `1.2e-1`, `1.2×10⁻¹`, or a formula such as `cos(pi/64)`.
///
/// ```
/// assert_eq!(experiment::lessons::answer_number("12.5 %")?, 1.0 / 8.0);
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn answer_number(text: &str) -> Result<f64, Refusal> {
    let number = |text| real(text, f64::MIN..=f64::MAX);
    match text.trim().strip_suffix('%') {
        Some(share) => Ok(number(share)? / 100.0),
        None => number(text),
    }
}

/// The task that a step and its question set, if they give points.
pub(in crate::lessons) fn task(
    step: &Section,
    asked: Option<&Section>,
    link: &Link,
    lesson: &mut Lesson,
) -> Option<LessonTask> {
    let mut under = |key| asked.and_then(|asked| asked.single(key, lesson));
    let (right, within, points) = (under("number"), under("within"), under("points"));
    let Some((line, points)) = step.single("points", lesson).or(points) else {
        let (line, _) = right.or(within)?;
        lesson.fault(line, "A question that asks for a number needs a line such as “points: 2”.");
        return None;
    };
    let Some(asked) = asked else {
        lesson.fault(line, "A task needs a question, on a line that starts with ###.");
        return None;
    };
    let points = answer_number(points).ok().filter(|&points| points > 0.0).unwrap_or_else(|| {
        lesson.fault(line, format!("The points must be a positive number, not {}.", quoted(points)));
        1.0
    });
    let kinds = [
        (right.is_some(), TaskKind::Number),
        (!asked.options.is_empty(), TaskKind::Choice),
        (!step.all("goal").is_empty(), TaskKind::Experiment),
    ];
    let mut kinds = kinds.into_iter().filter(|kind| kind.0).map(|kind| kind.1);
    let kind = kinds.next().unwrap_or(TaskKind::Written);
    if kinds.next().is_some() {
        lesson.fault(
            line,
            "A task has a number, options or goals, but only one of these. Split it into two steps.",
        );
    }
    if let Some((line, right)) =
        right.filter(|right| !lesson.lacks_answers && answer_number(right.1).is_err())
        && let Err(message) = located(right, link)
    {
        let message = if right.contains('&') {
            message
        } else {
            format!("{} is neither a number nor a quantity such as asymptotic.", quoted(right))
        };
        lesson.fault(line, message);
    }
    match within {
        Some((line, _)) if right.is_none() => {
            lesson.fault(line, "“within:” needs a line “number:” beside it.")
        }
        Some((line, within)) if !answer_number(within).is_ok_and(|distance| distance >= 0.0) => {
            lesson.fault(line, format!("{} is not a tolerance such as 0.01 or 5%.", quoted(within)));
        }
        _ => {}
    }
    let within = within.map_or(if right.is_some() { USUAL_TOLERANCE } else { "" }, |within| within.1);
    Some(LessonTask { kind, points, number: right.map_or("", |right| right.1).into(), within: within.into() })
}

/// The quantity that is the right number of a step's task, if the lab has to compute it.
pub(in crate::lessons) fn source_of(step: &LessonStep) -> Option<&str> {
    let right = step.task.as_ref()?.number.as_str();
    (!right.is_empty() && answer_number(right).is_err()).then_some(right)
}

/// The right number of a step's task.
pub(in crate::lessons) fn right_number(step: &LessonStep, reports: &mut Reports) -> Result<f64, String> {
    let Some(source) = source_of(step) else {
        return answer_number(step.task.as_ref().map_or("", |task| &task.number))
            .map_err(|refusal| refusal.message);
    };
    let found = reports.look_up(source, &Link::parse(&step.link).with_files(&reports.files))?;
    found.as_f64().ok_or(format!("{source} is not a number for this experiment."))
}

/// Whether a number lies within a task's tolerance of the right one.
pub(super) fn is_within(task: &LessonTask, given: f64, right: f64) -> bool {
    let unit = if task.within.ends_with('%') { right.abs() } else { 1.0 };
    (given - right).abs() <= answer_number(&task.within).unwrap_or(0.0) * unit + ROUND_OFF * right.abs()
}
