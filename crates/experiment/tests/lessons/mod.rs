//! The format of lessons, homework, and the course that is built in.

mod course;
mod format;
mod homework;
mod markdown;

/// A lesson whose steps start on line 5.
fn lesson(steps: &str) -> String {
    format!("---\nlesson-format: 1\n---\n# A lesson\n{steps}")
}
