//! The copy of a homework sheet that students get.

use crate::files::set::FileSet;
use crate::lessons::lesson::Lesson;
use crate::lessons::outline::{FORMAT_KEY, WITHOUT_ANSWERS, outline};
use crate::lessons::read::{normalized, read_with_files};
use crate::text::refusal::Refusal;

/// The text of a lesson without the answers to its tasks: the right options and numbers, the experiments that
/// solve them, and their explanations. A question without points keeps its answer.
///
/// ```
/// use experiment::{FileSet, lessons};
///
/// let sheet = "---\nlesson-format: 1\n---\n# Sheet\n## Sum\nlink:\npoints: 1\n### What is $6 \\cdot 7$?\nnumber: 42";
/// let copy = lessons::without_answers(sheet, &FileSet::default())?;
/// assert!(!copy.contains("42") && lessons::read(&copy).mistakes.is_empty());
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn without_answers(text: &str, files: &FileSet) -> Result<String, Refusal> {
    let (text, lesson) = (normalized(text), read_with_files(text, files));
    // A mistake could hide a task, whose answer would then stay in the copy.
    refuse_unless_sheet(&lesson)?;
    let mut lines: Vec<Option<String>> = text.lines().map(|line| Some(line.to_owned())).collect();
    // The definitions `[name]: address` that stand among the solutions, each with its line and its name.
    let mut definitions = Vec::new();
    let is_task = |line| {
        lesson.steps.iter().any(|step| {
            step.task.is_some() && step.question.as_ref().is_some_and(|question| question.line == line)
        })
    };
    for section in outline(&text, &mut Lesson::default()).iter().filter(|section| is_task(section.heading.0))
    {
        let mut kept: Vec<String> =
            section.options.iter().map(|(_, (_, text))| format!("- [ ] {text}")).collect();
        for &(key, (_, value)) in &section.settings {
            match key {
                "number" => kept.push("number:".into()),
                "within" | "points" => kept.push(format!("{key}: {value}")),
                _ => {}
            }
        }
        for &(line, text) in &section.prose {
            definitions.extend(
                text.trim()
                    .split_once("]:")
                    .filter(|_| text.trim().starts_with('['))
                    .map(|(name, _)| (line, format!("{name}]"), text)),
            );
            lines[line - 1] = None;
        }
        let gap = if kept.is_empty() { "" } else { "\n" };
        lines[section.heading.0 - 1] =
            Some(format!("### {}\n{gap}{}{gap}", section.heading.1, kept.join("\n")));
    }
    for (line, name, definition) in definitions {
        if lines.iter().flatten().any(|text| text.to_lowercase().contains(&name.to_lowercase())) {
            lines[line - 1] = Some(format!("{definition}\n"));
        }
    }
    let version = lines.iter_mut().flatten().find(|line| line.trim_start().starts_with(FORMAT_KEY));
    if let Some(line) = version.filter(|_| !lesson.lacks_answers) {
        *line += &format!("\n{}: {}", WITHOUT_ANSWERS.0, WITHOUT_ANSWERS.1);
    }
    Ok(lines.into_iter().flatten().map(|line| line + "\n").collect())
}

/// Refuses a lesson that has a mistake, or no task.
pub(super) fn refuse_unless_sheet(lesson: &Lesson) -> Result<(), Refusal> {
    if let Some(mistake) = lesson.mistakes.first() {
        Err(Refusal::general(format!("The lesson has a fault on line {}. {}", mistake.line, mistake.message)))
    } else if lesson.steps.iter().all(|step| step.task.is_none()) {
        Err(Refusal::general("The lesson has no task. A step becomes one with a line such as “points: 2”."))
    } else {
        Ok(())
    }
}
