//! The command `lesson`.

use std::io;

use experiment::Refusal;
use experiment::lessons::{self, Checker, LessonReport, Reports};

use crate::input::Input;
use crate::output::{print, tell};
use crate::progress::Progress;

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
    let text = lessons::saved_lesson(&file.unwrap_or_else(|| input.name().as_bytes().to_vec()));
    let text = text.or_else(|refusal| if refusal.key.is_some() { Err(refusal) } else { Ok(None) })?;
    let none = "This holds no lesson. One starts with the three lines “---”, “lesson-format: 1” and “---”.";
    let report = checked(&text.ok_or(Refusal::general(none))?);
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
