//! The commands `lesson` and `grade`.

use std::ffi::OsStr;
use std::fs::File;
use std::io;
use std::path::PathBuf;

use experiment::lessons::{self, Checker, Grader, LessonReport, Reports};
use experiment::{FileSet, Refusal};

use crate::input::{Input, read, saved_file};
use crate::output::{print, tell};
use crate::progress::Progress;

/// The text of the lesson in a saved file, or else in the link `name`.
fn lesson_text(file: Option<Vec<u8>>, name: &str) -> Result<String, Refusal> {
    let text = lessons::saved_lesson(&file.unwrap_or_else(|| name.into()));
    let text = text.or_else(|refusal| if refusal.key.is_some() { Err(refusal) } else { Ok(None) })?;
    let none = "holds no lesson. One starts with the three lines “---”, “lesson-format: 1” and “---”.";
    let cure = if name.contains("lesson=") {
        " For a built-in lesson, name its file in the folder lessons."
    } else {
        ""
    };
    text.ok_or(Refusal::general(format!("This {none}{cure}")))
}

fn checked(text: &str) -> LessonReport {
    let mut progress = Progress::new("lesson");
    let (mut checker, mut reports) = (Checker::new(text), Reports::default());
    while checker.advance(&mut reports).is_some() {
        let (done, all) = checker.progress();
        progress.show(done as f64 / all as f64);
    }
    checker.report()
}

/// Prints the report. Each fault also goes to standard error, as a compiler would put it.
pub fn check(input: &Input) -> Result<io::Result<()>, Refusal> {
    let file = input.file()?;
    let name = if file.is_some() { input.name() } else { "lesson".into() };
    let report = checked(&lesson_text(file, &input.name())?);
    let json = serde_json::to_string_pretty(&report).map_err(io::Error::from);
    let printed = json.and_then(|json| print([json + "\n"]));
    report.notes.iter().for_each(|note| tell(format_args!("{name}:{}: note: {}", note.line, note.message)));
    let faults = report.faults();
    faults.iter().for_each(|fault| tell(format_args!("{name}:{}: {}", fault.line, fault.message)));
    match faults.len() {
        0 => Ok(printed),
        1 => Err(Refusal::general("The lesson has a fault.")),
        count => Err(Refusal::general(format!("The lesson has {count} faults."))),
    }
}

/// Prints the copy of a homework sheet that students get.
pub fn print_without_answers(input: &Input) -> Result<io::Result<()>, Refusal> {
    let text = lesson_text(input.file()?, &input.name())?;
    Ok(print([lessons::without_answers(&text, &FileSet::default())?]))
}

/// Prints one row of CSV for each hand-in file. A file that cannot be read gets a row too.
pub fn grade(lesson: &OsStr, files: &[PathBuf]) -> Result<io::Result<()>, Refusal> {
    let text = lesson_text(saved_file(lesson)?, &lesson.to_string_lossy())?;
    let (mut grader, mut progress) = (Grader::new(&text, &FileSet::default())?, Progress::new("grade"));
    for (done, path) in files.iter().enumerate() {
        progress.show(done as f64 / files.len() as f64);
        let bytes = File::open(path).and_then(read);
        let content =
            bytes.as_deref().map_err(|error| Refusal::general(format!("The file cannot be read: {error}.")));
        grader.add(&path.to_string_lossy(), content);
    }
    drop(progress);
    Ok(print([grader.csv()]))
}
