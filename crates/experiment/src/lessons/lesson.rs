//! What a lesson is made of.

use serde::Serialize;

use super::markdown::prose::{ProseBlock, ProsePiece};

/// As much of a lesson's text as could be read.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Lesson {
    /// The lesson's heading.
    pub title: String,
    /// A line for the menu.
    pub summary: String,
    /// The steps in their order.
    pub steps: Vec<LessonStep>,
    /// Where the text breaks the format, by line.
    pub mistakes: Vec<LessonRemark>,
    /// Where the text states a number that no claim checks, or has TeX outside a formula.
    pub notes: Vec<LessonRemark>,
    /// The text between the title and the first step. Its claims are about the first step's link.
    pub introduction: Vec<ProseBlock>,
    /// Whether this is a copy for students, from which the answers to the tasks have been removed.
    pub lacks_answers: bool,
}

/// One state of the lab, with its text.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LessonStep {
    /// The line of the step's heading, counted from 1.
    pub line: usize,
    /// The step's heading, as it was written.
    pub title: String,
    /// The canonical link of what the step shows.
    pub link: String,
    /// The value of the link key `controls`.
    pub controls: String,
    /// The step's text.
    pub text: Vec<ProseBlock>,
    /// What a reader's changes must achieve, if the step is a challenge.
    pub goals: Vec<LessonGoal>,
    /// What the step asks.
    pub question: Option<LessonQuestion>,
    /// The step's heading, with its formulas.
    pub heading: Vec<ProsePiece>,
    /// How the question is marked, if the step is a task of a homework sheet.
    pub task: Option<LessonTask>,
}

/// What makes a step's question a task of a homework sheet.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LessonTask {
    /// What a student gives as the answer.
    pub kind: TaskKind,
    /// The points for a right answer.
    pub points: f64,
    /// The right number, as a constant formula or as the source of a claim. It is empty if the task has none.
    pub number: String,
    /// How far a student's number may lie from the right one: a distance such as `0.01`, or a share such as `1%`.
    pub within: String,
}

/// What a student gives as the answer to a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TaskKind {
    /// A number, which must lie within a tolerance.
    Number,
    /// One of the question's options.
    Choice,
    /// A text, which the lecturer marks.
    Written,
    /// An experiment that meets the step's goals.
    Experiment,
}

/// A question, and the change of the lab that answers it.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LessonQuestion {
    /// The line of the question's heading.
    pub line: usize,
    /// The question.
    pub ask: Vec<ProsePiece>,
    /// The answers to choose from. An open question has none.
    pub options: Vec<Vec<ProsePiece>>,
    /// The index of the right option, counted from 0.
    pub right: Option<usize>,
    /// The canonical link that shows the answer, with its pins.
    pub link: String,
    /// The explanation.
    pub answer: Vec<ProseBlock>,
}

/// One condition of a challenge, such as `work_units <= 30`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LessonGoal {
    /// The goal's line.
    pub line: usize,
    /// The quantity, named as in a claim.
    pub source: String,
    /// `<`, `<=`, `=`, `>=` or `>`.
    pub relation: String,
    /// A number or a word, as it was written.
    pub bound: String,
    /// The condition in words.
    pub label: String,
}

/// A message about one line of a lesson.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LessonRemark {
    /// The line, counted from 1.
    pub line: usize,
    /// Whole sentences that name the cause.
    pub message: String,
}

impl Lesson {
    pub(super) fn fault(&mut self, line: usize, message: impl Into<String>) {
        self.mistakes.push(LessonRemark { line, message: message.into() });
    }
}
