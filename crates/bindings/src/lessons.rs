//! Lessons: their text, their checks and their challenges.

use std::cell::RefCell;

use experiment::Refusal;
use experiment::lessons::{self, Attempt, Checker, ClaimVerdict, Lesson, LessonStep, ProseBlock, Reports};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, json, typed};
use crate::files::open_files;

thread_local! {
    /// An edit of a lesson leaves most of its claims as they were.
    static REPORTS: RefCell<Reports> = RefCell::default();
}

pub(crate) fn with_reports<T>(task: impl FnOnce(&mut Reports) -> T) -> T {
    REPORTS.with_borrow_mut(|reports| {
        reports.set_files(open_files());
        task(reports)
    })
}

/// Reads a lesson, and runs nothing.
#[wasm_bindgen(js_name = readLesson)]
pub fn read_lesson(text: &str) -> Exported<Ts<Lesson>> {
    typed(&lessons::read_with_files(text, &open_files()))
}

/// Reads a text in the Markdown of lessons.
#[wasm_bindgen(js_name = readProse)]
pub fn read_prose(text: &str) -> Exported<Vec<Ts<ProseBlock>>> {
    lessons::blocks(text, &mut |_, _| {}).iter().map(typed).collect()
}

/// A formula in TeX as MathML.
#[wasm_bindgen]
pub fn mathml(tex: &str, is_display: bool) -> Exported<String> {
    Ok(lessons::mathml(tex, is_display).map_err(Refusal::general)?)
}

/// The link that holds a lesson.
#[wasm_bindgen(js_name = lessonLink)]
pub fn lesson_link(text: &str) -> Exported<String> {
    Ok(lessons::lesson_link(text)?)
}

/// The text in a value of `lesson-text`.
#[wasm_bindgen(js_name = unpackLesson)]
pub fn unpack_lesson(packed: &str) -> Exported<String> {
    Ok(lessons::unpack(packed)?)
}

/// The text of a file, if it is a lesson file.
#[wasm_bindgen(js_name = lessonFile)]
pub fn lesson_file(bytes: &[u8]) -> Option<String> {
    lessons::lesson_file(bytes)
}

/// The lines of a step that shows what the link does.
#[wasm_bindgen(js_name = stepText)]
pub fn step_text(link: &str) -> String {
    lessons::step_text(link)
}

/// Judges `link` as an answer to the challenge in a lesson's step, numbered from 1.
#[wasm_bindgen(js_name = attemptChallenge)]
pub fn attempt_challenge(text: &str, number: usize, link: &str) -> Exported<Ts<Attempt>> {
    let step = step_of(text, number)?;
    typed(&with_reports(|reports| lessons::attempt(&step, link, reports)))
}

/// The step of a lesson with this number, counted from 1.
pub(crate) fn step_of(text: &str, number: usize) -> Result<LessonStep, Refusal> {
    let mut steps = lessons::read_with_files(text, &open_files()).steps.into_iter();
    steps.nth(number.wrapping_sub(1)).ok_or(Refusal::general("The lesson has no such step."))
}

/// A lesson's checks, one at a time.
#[wasm_bindgen]
pub struct LessonChecks(Checker);

#[wasm_bindgen]
impl LessonChecks {
    /// Reads the lesson.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str) -> Self {
        Self(Checker::with_files(text, &open_files()))
    }

    /// The number of checks.
    pub fn count(&self) -> usize {
        self.0.progress().1
    }

    /// Runs the next check, until there is none.
    pub fn advance(&mut self) -> Exported<Option<Ts<ClaimVerdict>>> {
        with_reports(|reports| self.0.advance(reports).map(typed).transpose())
    }

    /// The report on the checks so far, as the binary prints it.
    pub fn report(&self) -> Exported<String> {
        json(&self.0.report())
    }
}
