//! Lessons: their text, their checks and their challenges.

use std::cell::RefCell;

use experiment::Refusal;
use experiment::lessons::{self, Attempt, Checker, ClaimVerdict, Lesson, ProsePiece, Reports};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, json, typed};
use crate::files::open_files;

thread_local! {
    /// An edit of a lesson leaves most of its claims as they were.
    static REPORTS: RefCell<Reports> = RefCell::default();
}

fn with_reports<T>(task: impl FnOnce(&mut Reports) -> T) -> T {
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

/// Reads one paragraph of a lesson's Markdown.
#[wasm_bindgen(js_name = readProse)]
pub fn read_prose(text: &str) -> Exported<Vec<Ts<ProsePiece>>> {
    lessons::pieces(text, 1, &mut |_, _| {}).iter().map(typed).collect()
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

/// The lesson in a saved file, if it holds one.
#[wasm_bindgen(js_name = savedLesson)]
pub fn saved_lesson(bytes: &[u8]) -> Exported<Option<String>> {
    Ok(lessons::saved_lesson(bytes)?)
}

/// The lines of a step that shows what the link does.
#[wasm_bindgen(js_name = stepText)]
pub fn step_text(link: &str) -> String {
    lessons::step_text(link)
}

/// Judges `link` as an answer to the challenge in a lesson's step, numbered from 1.
#[wasm_bindgen(js_name = attemptChallenge)]
pub fn attempt_challenge(text: &str, number: usize, link: &str) -> Exported<Ts<Attempt>> {
    let lesson = lessons::read_with_files(text, &open_files());
    let step =
        lesson.steps.get(number.wrapping_sub(1)).ok_or(Refusal::general("The lesson has no such step."))?;
    typed(&with_reports(|reports| lessons::attempt(step, link, reports)))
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
