//! Runs what a lesson claims.

use serde::Serialize;

use super::challenge::{foresee_goals, judge_all};
use super::homework::task::{right_number, source_of};
use super::lesson::{Lesson, LessonRemark, LessonStep};
use super::markdown::prose::{ProsePiece, all_pieces, within};
use super::packed::lesson_link;
use super::quantity::{Reports, foresee};
use super::work::Forecast;
use super::written::{agrees, spelled};
use crate::files::set::FileSet;
use crate::link::Link;
use crate::text::spelling::quoted;

/// What the command `lesson` prints.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LessonReport {
    /// The lesson's title.
    pub title: String,
    /// The number of its steps.
    pub steps: usize,
    /// Whether it has no mistake, and every claim holds.
    pub holds: bool,
    /// Where its text breaks the format.
    pub mistakes: Vec<LessonRemark>,
    /// Where it states a number that no claim checks.
    pub notes: Vec<LessonRemark>,
    /// Each claim and each challenge.
    pub claims: Vec<ClaimVerdict>,
    /// The link that holds the whole lesson, unless it is too long.
    pub link: Option<String>,
}

/// Whether a claim holds, or a challenge is sound.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClaimVerdict {
    /// Its line.
    pub line: usize,
    /// What the lesson says. It is empty for a challenge.
    pub text: String,
    /// The quantity that it quotes. It is `challenge` for a challenge, `number` for the right number of a task, and
    /// `limit` if the checks take too much work.
    pub source: String,
    /// What the lab finds, written so that it could replace `text`. It is empty if there is no value.
    pub found: String,
    /// Whether the two agree.
    pub holds: bool,
    /// The verdict in whole sentences.
    pub message: String,
}

/// A claim or a challenge, ready to run.
#[derive(Clone, Debug)]
pub struct Check(Subject);

#[derive(Clone, Debug)]
enum Subject {
    Claim(ProsePiece, String),
    Challenge(LessonStep),
    /// A task whose right number the lab computes.
    Number(LessonStep),
}

/// A lesson's checks, step by step. A step with a mistake has none, as its link may not be the one that was meant.
pub fn checks(lesson: &Lesson) -> Vec<Check> {
    let mut checks = Vec::new();
    for (index, step) in lesson.steps.iter().enumerate() {
        let lines = if index == 0 { 0 } else { step.line }
            ..lesson.steps.get(index + 1).map_or(usize::MAX, |next| next.line);
        if lesson.mistakes.iter().any(|mistake| lines.contains(&mistake.line)) {
            continue;
        }
        if !step.goals.is_empty() {
            let has_answer = !(lesson.lacks_answers && step.task.is_some());
            let question = step.question.clone().filter(|_| has_answer);
            checks.push(Check(Subject::Challenge(LessonStep { question, ..step.clone() })));
        }
        checks.extend(source_of(step).map(|_| Check(Subject::Number(step.clone()))));
        let mut add = |pieces: Vec<&ProsePiece>, link: &str| {
            let claims = pieces.into_iter().filter(|piece| piece.kind == "claim");
            checks.extend(claims.map(|claim| Check(Subject::Claim(claim.clone(), link.to_owned()))));
        };
        add(all_pieces(if index == 0 { &lesson.introduction } else { &[] }), &step.link);
        add(all_pieces(&step.text), &step.link);
        if let Some(question) = &step.question {
            [&question.ask]
                .into_iter()
                .chain(&question.options)
                .for_each(|pieces| add(within(pieces), &step.link));
            add(all_pieces(&question.answer), &question.link);
        }
    }
    checks
}

impl LessonReport {
    /// The report on `text`, which reads as `lesson`, with the verdicts of its checks.
    pub fn new(text: &str, lesson: Lesson, claims: Vec<ClaimVerdict>) -> Self {
        let Lesson { title, steps, mistakes, notes, .. } = lesson;
        let holds = mistakes.is_empty() && claims.iter().all(|claim| claim.holds);
        Self { title, steps: steps.len(), holds, mistakes, notes, claims, link: lesson_link(text).ok() }
    }

    /// The mistakes and the claims that do not hold, by line.
    pub fn faults(&self) -> Vec<LessonRemark> {
        let failed = self.claims.iter().filter(|claim| !claim.holds);
        let failed = failed.map(|claim| LessonRemark { line: claim.line, message: claim.message.clone() });
        let mut faults: Vec<_> = self.mistakes.iter().cloned().chain(failed).collect();
        faults.sort_by_cached_key(|fault| fault.line);
        faults
    }
}

impl Check {
    pub(super) fn line(&self) -> usize {
        match &self.0 {
            Subject::Claim(claim, _) => claim.line,
            Subject::Challenge(step) | Subject::Number(step) => step.line,
        }
    }

    /// Adds the reports that it needs to a forecast.
    pub(super) fn foresee(&self, files: &FileSet, forecast: &mut Forecast) {
        match &self.0 {
            Subject::Claim(claim, link) => {
                foresee(&claim.target, &Link::parse(link).with_files(files), forecast)
            }
            Subject::Number(step) => foresee(
                source_of(step).unwrap_or_default(),
                &Link::parse(&step.link).with_files(files),
                forecast,
            ),
            Subject::Challenge(step) => {
                let answer = step.question.iter().map(|question| &question.link);
                [&step.link]
                    .into_iter()
                    .chain(answer)
                    .for_each(|link| foresee_goals(step, link, files, forecast));
            }
        }
    }

    /// Runs what is not in `reports` yet.
    pub fn run(&self, reports: &mut Reports) -> ClaimVerdict {
        match &self.0 {
            Subject::Claim(claim, link) => verify(claim, link, reports),
            Subject::Number(step) => {
                let (line, right) = (
                    step.question.as_ref().map_or(step.line, |question| question.line),
                    right_number(step, reports),
                );
                let holds = right.is_ok();
                let message = right.map_or_else(
                    |fault| fault,
                    |right| format!("The right number is {}.", spelled("", &right.into())),
                );
                ClaimVerdict {
                    line,
                    text: String::new(),
                    source: "number".into(),
                    found: String::new(),
                    holds,
                    message,
                }
            }
            Subject::Challenge(step) => {
                let flaw = flaw(step, reports);
                let sound = match step.question {
                    Some(_) => "The challenge is not met at its start, and its answer meets it.",
                    None => "The challenge is not met at its start. It has no answer to check.",
                };
                let (holds, (line, message)) = (flaw.is_none(), flaw.unwrap_or((step.line, sound.into())));
                let (text, found) = Default::default();
                ClaimVerdict { line, text, source: "challenge".into(), found, holds, message }
            }
        }
    }
}

fn verify(claim: &ProsePiece, link: &str, reports: &mut Reports) -> ClaimVerdict {
    let ProsePiece { text, target: source, line, .. } = claim.clone();
    let (found, holds, message) =
        match reports.look_up(&source, &Link::parse(link).with_files(&reports.files)) {
            Ok(value) if value.is_null() => {
                (String::new(), false, format!("{source} has no value for this experiment."))
            }
            Ok(value) if agrees(&text, &value) => (text.clone(), true, format!("{source} is {text}.")),
            Ok(value) => {
                let found = spelled(&text, &value);
                let message = format!("{source} is {}, not {}.", quoted(&found), quoted(&text));
                (found, false, message)
            }
            Err(message) => (String::new(), false, message),
        };
    ClaimVerdict { line, text, source, found, holds, message }
}

/// Why a challenge is no challenge, or its answer no answer.
fn flaw(step: &LessonStep, reports: &mut Reports) -> Option<(usize, String)> {
    let start = judge_all(step, &step.link, reports);
    let unknown = step
        .goals
        .iter()
        .zip(&start.goals)
        .find_map(|(goal, result)| Some((goal.line, result.fault.clone()?)));
    if unknown.is_some() || start.met {
        return unknown.or(Some((step.line, "The challenge is met before anything is changed.".into())));
    }
    let question = step.question.as_ref()?;
    let answer = judge_all(step, &question.link, reports);
    let missed = step.goals.iter().zip(&answer.goals).find(|(_, result)| !result.met);
    let message = match (answer.off_limits.first(), missed) {
        (Some(key), _) => format!("The answer changes {key}, which is not among the challenge's controls."),
        (None, Some((goal, result))) => {
            format!("The answer misses the goal “{}”: it gives {}.", goal.label, result.found)
        }
        (None, None) => return None,
    };
    Some((question.line, message))
}
