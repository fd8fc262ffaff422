//! Marks answers against the lecturer's own sheet. Nothing in a student's file is trusted but the answers themselves.

use serde::Serialize;

use super::hand_in::{HandIn, HandedAnswer};
use super::handout::refuse_unless_sheet;
use super::spreadsheet::{csv, text_cell};
use super::task::{answer_number, is_within, right_number};
use crate::files::set::FileSet;
use crate::lessons::challenge::{attempt, off_limits};
use crate::lessons::lesson::{Lesson, LessonStep, TaskKind};
use crate::lessons::markdown::prose::{all_pieces, plain};
use crate::lessons::quantity::Reports;
use crate::lessons::read::read_with_files;
use crate::lessons::scene::scene;
use crate::lessons::written::spelled;
use crate::link::Link;
use crate::text::refusal::Refusal;
use crate::text::spelling::{all_of, quoted};

/// What one answer has earned.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Mark {
    /// The points. A written answer has none until the lecturer marks it.
    pub points: Option<f64>,
    /// What the student has given: a text, a number as it was typed, an option's letter, or an experiment's link.
    pub answer: String,
    /// Why the answer has earned these points, in whole sentences.
    pub remark: String,
}

/// The result for one hand-in file.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Grade {
    /// The file's name.
    pub file: String,
    /// The student's name.
    pub name: String,
    /// `graded`, `damaged`, or `another sheet` if the file answers a different lesson.
    pub status: &'static str,
    /// The sum of the points that the lab has given, if the file is graded.
    pub points: Option<f64>,
    /// The points of the written answers, which are left for the lecturer to give.
    pub unmarked: f64,
    /// What is wrong with the file, or unusual about it.
    pub remark: String,
    /// One mark for each task, if the file is graded.
    pub marks: Vec<Mark>,
}

/// Grades hand-in files one at a time, and writes the table of their results.
#[derive(Debug)]
pub struct Grader {
    lesson: Lesson,
    reports: Reports,
    grades: Vec<Grade>,
}

/// Marks the answer to a step's task. `answer` is what was typed or chosen, and `link` is the student's experiment.
pub fn mark(step: &LessonStep, answer: &str, link: &str, reports: &mut Reports) -> Mark {
    let given = answer.trim();
    let (Some(task), Some(question)) = (&step.task, &step.question) else {
        return Mark { points: None, answer: given.into(), remark: "This step is not a task.".into() };
    };
    let (is_right, remark) = match task.kind {
        TaskKind::Experiment if !link.trim().is_empty() => judge_experiment(step, link, reports),
        _ if given.is_empty() || task.kind == TaskKind::Experiment => {
            (Some(false), "No answer was given.".into())
        }
        TaskKind::Written | TaskKind::Experiment => (None, "A written answer is marked by a person.".into()),
        TaskKind::Choice => match question.right.map(|right| char::from(b'A' + right as u8).to_string()) {
            Some(right) if given.eq_ignore_ascii_case(&right) => {
                (Some(true), "This is the right option.".into())
            }
            Some(right) => (Some(false), format!("The right option is {right}.")),
            None => (None, "This copy of the sheet has no answers.".into()),
        },
        TaskKind::Number => match (answer_number(given), right_number(step, reports)) {
            (Err(refusal), _) => (Some(false), refusal.message),
            (_, Err(fault)) => (None, format!("The right number is unknown. {fault}")),
            (Ok(given), Ok(right)) => {
                let is_right = is_within(task, given, right);
                let relation = if is_right { "within" } else { "not within" };
                (Some(is_right), format!("This is {relation} {} of {}.", task.within, significant(right)))
            }
        },
    };
    let answer = if task.kind == TaskKind::Experiment { link } else { given }.into();
    Mark { points: is_right.map(|is_right| if is_right { task.points } else { 0.0 }), answer, remark }
}

/// A number with enough digits to show why an answer misses it.
fn significant(number: f64) -> String {
    let rounded: f64 = format!("{number:.5e}").parse().unwrap_or(number);
    if (1e-4..1e7).contains(&rounded.abs()) {
        rounded.to_string().replace('-', "−")
    } else {
        spelled("1.000e0", &rounded.into())
    }
}

fn judge_experiment(step: &LessonStep, link: &str, reports: &mut Reports) -> (Option<bool>, String) {
    let (start, mut link) = (Link::parse(&step.link), scene(link).with_files(&reports.files));
    // A goal may quote a figure's number, so the figure must be the task's own.
    for key in
        ["figure", "mode"].into_iter().filter(|key| !step.controls.split(',').any(|control| control == *key))
    {
        link.set(key, start.get(key));
    }
    let barred = all_of(off_limits(step, &link).into_iter().map(str::to_owned));
    if let Err(refusal) = link.plan() {
        return (Some(false), format!("The experiment is refused. {}", refusal.message));
    } else if !barred.is_empty() {
        return (Some(false), format!("The experiment changes what the task fixes: {barred}."));
    }
    let tried = attempt(step, &link.to_string(), reports);
    let missed =
        step.goals.iter().zip(&tried.goals).filter(|(_, result)| !result.met).map(|(goal, result)| {
            let missed =
                format!("The experiment misses the goal “{}”: it gives {}.", goal.label, result.found);
            result.fault.clone().unwrap_or(missed)
        });
    let missed = missed.collect::<Vec<_>>().join(" ");
    (Some(tried.met), if tried.met { "The experiment meets every goal.".into() } else { missed })
}

/// All that a student sees of a task, to tell whether two copies of a sheet set the same one.
fn wording(step: &LessonStep) -> Vec<String> {
    let text = all_pieces(&step.text).into_iter().flat_map(|piece| piece.text.split_whitespace()).collect();
    let asked =
        step.question.iter().flat_map(|question| [&question.ask].into_iter().chain(&question.options));
    [step.link.clone(), text].into_iter().chain(asked.map(|pieces| plain(pieces))).collect()
}

impl Grader {
    /// Reads the lecturer's sheet, whose links may name these files. It must have tasks, with their answers.
    pub fn new(text: &str, files: &FileSet) -> Result<Self, Refusal> {
        let lesson = read_with_files(text, files);
        refuse_unless_sheet(&lesson)?;
        if lesson.lacks_answers {
            return Err(Refusal::general(
                "This is the copy without the answers. Grade with the lecturer's own file.",
            ));
        }
        let mut reports = Reports::default();
        reports.set_files(files.clone());
        Ok(Self { lesson, reports, grades: Vec::new() })
    }

    /// The tasks of the sheet, each with the number of its step.
    fn tasks(lesson: &Lesson) -> impl Iterator<Item = (usize, &LessonStep)> {
        (1..).zip(&lesson.steps).filter(|(_, step)| step.task.is_some())
    }

    /// Grades a file, and runs its experiments again. `content` is its bytes, or the reason that they cannot be read.
    pub fn add(&mut self, file: &str, content: Result<&[u8], Refusal>) -> &Grade {
        let (name, remark) = Default::default();
        let mut grade = Grade {
            file: file.into(),
            name,
            status: "damaged",
            points: None,
            unmarked: 0.0,
            remark,
            marks: Vec::new(),
        };
        match content.and_then(HandIn::read) {
            Ok(hand_in) => self.grade(&hand_in, &mut grade),
            Err(refusal) => grade.remark = refusal.message,
        }
        self.grades.push(grade);
        &self.grades[self.grades.len() - 1]
    }

    fn grade(&mut self, hand_in: &HandIn, grade: &mut Grade) {
        grade.name = hand_in.name.clone();
        let theirs = read_with_files(&hand_in.lesson, &self.reports.files);
        if theirs.steps.is_empty() {
            grade.remark = "The hand-in is damaged: the sheet in it cannot be read.".into();
            return;
        } else if theirs.title != self.lesson.title
            && !Self::tasks(&self.lesson)
                .all(|(_, own)| Self::tasks(&theirs).any(|(_, other)| wording(other) == wording(own)))
        {
            (grade.status, grade.remark) = (
                "another sheet",
                format!(
                    "The file answers {}, which has another title and other tasks.",
                    quoted(&theirs.title)
                ),
            );
            return;
        }
        let mut differing = Vec::new();
        for (task, (number, step)) in (1..).zip(Self::tasks(&self.lesson)) {
            // The lecturer may have added a step or reworded a heading since the sheet was handed out.
            let same = Self::tasks(&theirs).filter(|(_, other)| other.title == step.title);
            let is_renamed = |(_, other): &(usize, &LessonStep)| {
                self.lesson.steps.iter().all(|own| own.title != other.title)
            };
            let found = same.min_by_key(|(other, _)| other.abs_diff(number));
            let found =
                found.or_else(|| Self::tasks(&theirs).filter(is_renamed).find(|(other, _)| *other == number));
            if found.is_none_or(|(_, other)| wording(other) != wording(step)) {
                differing.push(task.to_string());
            }
            let given =
                found.and_then(|(number, _)| hand_in.answers.iter().find(|answer| answer.step == number));
            let HandedAnswer { answer, link, .. } = given.cloned().unwrap_or_default();
            let mark = mark(step, &answer, &link, &mut self.reports);
            grade.unmarked +=
                step.task.as_ref().filter(|_| mark.points.is_none()).map_or(0.0, |task| task.points);
            grade.marks.push(mark);
        }
        (grade.status, grade.points) =
            ("graded", Some(grade.marks.iter().fold(0.0, |sum, mark| sum + mark.points.unwrap_or(0.0))));
        let mut remarks = Vec::new();
        if !differing.is_empty() {
            let tasks = if differing.len() == 1 { "task" } else { "tasks" };
            remarks
                .push(format!("The student's sheet differs from this one in {tasks} {}.", all_of(differing)));
        }
        if let Some(earlier) =
            self.grades.iter().find(|earlier| !grade.name.is_empty() && earlier.name == grade.name)
        {
            remarks.push(format!("{} has the same name in it.", quoted(&earlier.file)));
        }
        grade.remark = remarks.join(" ");
    }

    /// The results so far as CSV, with one row for each file.
    pub fn csv(&self) -> String {
        let tasks: Vec<_> = Self::tasks(&self.lesson).filter_map(|(_, step)| step.task.as_ref()).collect();
        // A sum of tenths would show its rounding.
        let number = |value: Option<f64>| {
            value.map_or(String::new(), |value| (libm::round(value * 1e6) / 1e6).to_string())
        };
        let total = number(Some(tasks.iter().map(|task| task.points).sum()));
        let mut head: Vec<String> =
            ["file", "name", "status", "points", "unmarked", "out of", "remark"].map(String::from).into();
        head.extend(
            (1..=tasks.len())
                .flat_map(|task| ["points", "answer", "remark"].map(|part| format!("task {task} {part}"))),
        );
        let width = head.len();
        let row =
            |grade: &Grade| {
                let (points, unmarked) = (number(grade.points), number(grade.points.map(|_| grade.unmarked)));
                let mut row = vec![
                    text_cell(&grade.file),
                    text_cell(&grade.name),
                    grade.status.into(),
                    points,
                    unmarked,
                    total.clone(),
                    text_cell(&grade.remark),
                ];
                row.extend(grade.marks.iter().flat_map(|mark| {
                    [number(mark.points), text_cell(&mark.answer), text_cell(&mark.remark)]
                }));
                row.resize(width, String::new());
                row
            };
        csv(&[head].into_iter().chain(self.grades.iter().map(row)).collect::<Vec<_>>())
    }
}
