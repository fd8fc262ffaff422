//! Homework: the tasks of a sheet, the copy for students, the file that they hand in, and its grading.

pub(super) mod grade;
pub(super) mod hand_in;
pub(super) mod handout;
mod spreadsheet;
pub(super) mod task;
