//! Homework: the copy for students, hand-in files, and their grading.

use experiment::lessons::{self, Grade, Grader, HandIn, Mark};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};
use crate::files::open_files;
use crate::lessons::{step_of, with_reports};

/// A homework sheet without the answers to its tasks.
#[wasm_bindgen(js_name = withoutAnswers)]
pub fn without_answers(text: &str) -> Exported<String> {
    Ok(lessons::without_answers(text, &open_files())?)
}

/// The number that a student has typed.
#[wasm_bindgen(js_name = answerNumber)]
pub fn answer_number(text: &str) -> Exported<f64> {
    Ok(lessons::answer_number(text)?)
}

/// Marks an answer to the task in a lesson's step, which is numbered from 1.
#[wasm_bindgen(js_name = markAnswer)]
pub fn mark_answer(text: &str, number: usize, answer: &str, link: &str) -> Exported<Ts<Mark>> {
    let step = step_of(text, number)?;
    typed(&with_reports(|reports| lessons::mark(&step, answer, link, reports)))
}

/// The text of a hand-in file.
#[wasm_bindgen(js_name = writeHandIn)]
pub fn write_hand_in(hand_in: Ts<HandIn>) -> Exported<String> {
    Ok(hand_in.to_rust()?.write())
}

/// The hand-in in a file, unless the file is of another kind. A damaged one is refused.
#[wasm_bindgen(js_name = savedHandIn)]
pub fn saved_hand_in(bytes: &[u8]) -> Exported<Option<Ts<HandIn>>> {
    HandIn::is_in(bytes).then(|| typed(&HandIn::read(bytes)?)).transpose()
}

/// The grading of hand-in files, one at a time.
#[wasm_bindgen]
pub struct Grading(Grader);

#[wasm_bindgen]
impl Grading {
    /// Reads the lecturer's sheet.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str) -> Exported<Self> {
        Ok(Self(Grader::new(text, &open_files())?))
    }

    /// Grades one file.
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Exported<Ts<Grade>> {
        typed(self.0.add(name, Ok(bytes)))
    }

    /// The results so far, as the binary prints them.
    pub fn csv(&self) -> String {
        self.0.csv()
    }
}
