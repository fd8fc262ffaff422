//! What a lesson is made of.

use serde::Serialize;

use super::prose::{ProseBlock, ProsePiece};

/// As much of a lesson's text as could be read.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Lesson {
    /// Its heading.
    pub title: String,
    /// A line for the menu.
    pub summary: String,
    /// The steps in their order.
    pub steps: Vec<LessonStep>,
    /// Where the text breaks the format, by line.
    pub mistakes: Vec<LessonRemark>,
    /// Where it states a number that no claim checks.
    pub notes: Vec<LessonRemark>,
}

/// One state of the lab, with its text.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LessonStep {
    /// The line of its heading, from 1.
    pub line: usize,
    /// That heading.
    pub title: String,
    /// The canonical link of what it shows.
    pub link: String,
    /// The value of the link key `controls`.
    pub controls: String,
    /// What it says.
    pub text: Vec<ProseBlock>,
    /// What a reader's changes must achieve, if the step is a challenge.
    pub goals: Vec<LessonGoal>,
    /// What it asks.
    pub question: Option<LessonQuestion>,
}

/// A question, and the change of the lab that answers it.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LessonQuestion {
    /// The line of its heading.
    pub line: usize,
    /// That heading.
    pub ask: Vec<ProsePiece>,
    /// The answers to choose from. An open question has none.
    pub options: Vec<Vec<ProsePiece>>,
    /// The place of the right one, from 0.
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
    /// Its line.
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
    /// From 1.
    pub line: usize,
    /// Whole sentences that name the cause.
    pub message: String,
}

impl Lesson {
    pub(super) fn fault(&mut self, line: usize, message: impl Into<String>) {
        self.mistakes.push(LessonRemark { line, message: message.into() });
    }
}
