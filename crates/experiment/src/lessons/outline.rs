//! Sorts a lesson's lines under their headings, as settings, options and prose.

use super::lesson::Lesson;
use crate::text::spelling::{either, nearest, quoted};

/// The version of the format.
const FORMAT: u32 = 1;
pub(super) const FORMAT_KEY: &str = "lesson-format";

const STEP_KEYS: [&str; 3] = ["link", "controls", "goal"];
const QUESTION_KEYS: [&str; 2] = ["reveal", "pin"];

/// Text with the number of its line.
pub(super) type Line<'a> = (usize, &'a str);

/// A heading and all up to the next.
#[derive(Default)]
pub(super) struct Section<'a> {
    /// 2 for a step, 3 for its question.
    pub depth: usize,
    pub heading: Line<'a>,
    settings: Vec<(&'a str, Line<'a>)>,
    /// Each with whether it is marked as right.
    pub options: Vec<(bool, Line<'a>)>,
    /// With the empty lines that part its paragraphs.
    pub prose: Vec<Line<'a>>,
}

impl<'a> Section<'a> {
    pub fn all(&self, key: &str) -> Vec<Line<'a>> {
        self.settings.iter().filter(|setting| setting.0 == key).map(|setting| setting.1).collect()
    }

    pub fn single(&self, key: &str, lesson: &mut Lesson) -> Option<Line<'a>> {
        let found = self.all(key);
        if let [(first, _), (second, _), ..] = found[..] {
            lesson.fault(second, format!("Line {first} gives “{key}:” already. Join the two."));
        }
        found.first().copied()
    }

    fn take(&mut self, (number, line): Line<'a>, lesson: &mut Lesson) {
        let in_paragraph = self.prose.last().is_some_and(|last| !last.1.is_empty());
        let own: &[&str] = if self.depth == 2 { &STEP_KEYS } else { &QUESTION_KEYS };
        let keys = || STEP_KEYS.into_iter().chain(QUESTION_KEYS);
        if let Some((is_right, text)) = option(line) {
            if self.depth == 2 {
                lesson.fault(number, "An option needs a question above it, on a line that starts with ###.");
            }
            self.options.push((is_right, (number, text)));
        } else if let Some((key, value)) =
            setting(line).filter(|(key, _)| !in_paragraph || keys().any(|known| known == *key))
        {
            match nearest(key, keys()) {
                _ if own.contains(&key) => self.settings.push((key, (number, value))),
                Some((known, _)) if known == key => {
                    let place = if self.depth == 2 { "under" } else { "above" };
                    lesson.fault(number, format!("“{key}:” belongs {place} the step's ### question."));
                }
                Some((known, true)) => {
                    lesson.fault(number, format!("{} is not a setting. Did you mean {known}?", quoted(key)));
                }
                _ => {
                    let known = either(own.iter().map(|&key| key.to_owned()));
                    let cure = format!("Use {known}, or start a sentence with a capital letter.");
                    lesson.fault(number, format!("{} is not a setting. {cure}", quoted(key)));
                }
            }
        } else {
            return self.prose.push((number, line));
        }
        self.prose.push((number, ""));
    }
}

/// Fills in the lesson's title and summary. A text of another version has no sections.
pub(super) fn outline<'a>(text: &'a str, lesson: &mut Lesson) -> Vec<Section<'a>> {
    let mut lines = (1..).zip(text.lines().map(str::trim)).skip_while(|line| line.1.is_empty()).peekable();
    let Some((start, _)) = lines.next_if(|line| line.1 == "---") else {
        lesson.fault(
            1,
            format!("A lesson starts with the three lines “---”, “{FORMAT_KEY}: {FORMAT}” and “---”."),
        );
        return Vec::new();
    };
    let header: Vec<Line> =
        std::iter::from_fn(|| lines.next_if(|line| line.1 != "---" && !line.1.starts_with('#'))).collect();
    if lines.next_if(|line| line.1 == "---").is_none() {
        lesson.fault(start, "The header that starts here needs a line “---” at its end.");
    }
    if !read_header(start, &header, lesson) {
        return Vec::new();
    }

    let mut sections: Vec<Section> = Vec::new();
    let mut has_strayed = false;
    for (number, line) in lines {
        match (heading(line), sections.last_mut()) {
            (Some((_, "")), _) => lesson.fault(number, "This heading has no text."),
            (Some((1, title)), None) if lesson.title.is_empty() => lesson.title = title.to_owned(),
            (Some((1, _)), _) => {
                lesson.fault(number, "A lesson has one # title, at its top. A step starts with ##.")
            }
            (Some((depth @ (2 | 3), title)), _) => {
                sections.push(Section { depth, heading: (number, title), ..Section::default() });
            }
            (Some(_), _) => lesson.fault(number, "Headings go no deeper than ###, which asks a question."),
            (None, Some(section)) => section.take((number, line), lesson),
            (None, None) if line.is_empty() || std::mem::replace(&mut has_strayed, true) => {}
            (None, None) => {
                lesson.fault(number, "Text belongs in a step. Put a line such as “## Introduction” above it.")
            }
        }
    }
    if lesson.title.is_empty() {
        lesson.fault(start, "The lesson needs a title after this header, such as “# Choosing a smoother”.");
    }
    if sections.is_empty() {
        lesson.fault(text.lines().count(), "The lesson has no step. One starts with ## and its title.");
    }
    sections
}

/// Whether the rest can be read.
fn read_header(start: usize, header: &[Line], lesson: &mut Lesson) -> bool {
    let mut version = None;
    for &(number, line) in header.iter().filter(|line| !line.1.is_empty()) {
        match setting(line) {
            Some((FORMAT_KEY, value)) => version = Some((number, value)),
            Some(("summary", value)) => lesson.summary = value.to_owned(),
            _ => lesson.fault(number, format!("The header takes only “{FORMAT_KEY}:” and “summary:”.")),
        }
    }
    match version.map(|(number, value)| (number, value, value.parse::<u32>())) {
        Some((_, _, Ok(FORMAT))) => {}
        Some((number, _, Ok(newer))) if newer > FORMAT => {
            // What looks like a slip in the header may be right in that version.
            lesson.mistakes.clear();
            let message = format!("This lesson is of format {newer}, which needs a newer Multigrid Lab.");
            lesson.fault(number, format!("{message} This one reads format {FORMAT}."));
            return false;
        }
        Some((number, value, _)) => {
            lesson.fault(number, format!("{} is not a version of the format. Use {FORMAT}.", quoted(value)));
        }
        None => lesson.fault(start, format!("The header needs the line “{FORMAT_KEY}: {FORMAT}”.")),
    }
    true
}

fn heading(line: &str) -> Option<(usize, &str)> {
    let title = line.trim_start_matches('#');
    let depth = line.len() - title.len();
    (depth > 0 && (title.is_empty() || title.starts_with([' ', '\t']))).then(|| (depth, title.trim()))
}

/// `key: value`, with a key in lower case.
fn setting(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once(':')?;
    let is_key = !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
    (is_key && !value.starts_with("//")).then(|| (key, value.trim()))
}

fn option(line: &str) -> Option<(bool, &str)> {
    let (mark, text) = line.strip_prefix(['-', '*'])?.trim_start().strip_prefix('[')?.split_once(']')?;
    (matches!(mark, "" | " " | "x" | "X") && !text.starts_with('('))
        .then(|| (!mark.trim().is_empty(), text.trim()))
}
