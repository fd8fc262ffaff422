//! Sorts a lesson's lines under their headings, as settings, options and prose.

use super::lesson::Lesson;
use super::markdown::fenced_lines;
use crate::text::spelling::{either, nearest, quoted};

/// The version of the format.
const FORMAT: u32 = 1;
pub(super) const FORMAT_KEY: &str = "lesson-format";

/// The line of the header that marks a copy without the answers to its tasks.
pub(super) const WITHOUT_ANSWERS: (&str, &str) = ("answers", "removed");

const STEP_KEYS: [&str; 4] = ["link", "controls", "goal", "points"];
const QUESTION_KEYS: [&str; 5] = ["reveal", "pin", "number", "within", "points"];
/// These are ordinary words, and a sentence may happen to break before one. See [`task_setting`].
const TASK_KEYS: [&str; 3] = ["points", "number", "within"];

/// Text with the number of its line.
pub(super) type Line<'a> = (usize, &'a str);

/// A heading and the lines up to the next one.
#[derive(Default)]
pub(super) struct Section<'a> {
    /// 1 for the introduction, 2 for a step, and 3 for its question.
    pub depth: usize,
    pub heading: Line<'a>,
    pub settings: Vec<(&'a str, Line<'a>)>,
    /// Each option, with whether it is marked as right.
    pub options: Vec<(bool, Line<'a>)>,
    /// The lines of Markdown, with an empty line in place of each setting and option.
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

    fn take(&mut self, (number, indented): Line<'a>, lesson: &mut Lesson) {
        let line = indented.trim();
        let is_text = |line: &str| !line.trim_matches([' ', '\t', '`', '~']).is_empty();
        let in_paragraph = self.prose.last().is_some_and(|last| is_text(last.1));
        let ends_paragraph = |key: &str| keys().any(|known| known == key) && !TASK_KEYS.contains(&key);
        let found =
            task_setting(line).or(setting(line).filter(|(key, _)| !in_paragraph || ends_paragraph(key)));
        let own: &[&str] = if self.depth == 2 { &STEP_KEYS } else { &QUESTION_KEYS };
        if let Some((is_right, text)) = option(line) {
            if self.depth < 3 {
                lesson.fault(number, "An option needs a question above it, on a line that starts with ###.");
            }
            self.options.push((is_right, (number, text)));
        } else if let Some((key, value)) = found {
            match nearest(key, keys()) {
                _ if self.depth == 1 => {
                    let cure = "Put a line such as “## Introduction” above it, or start a sentence with a capital letter.";
                    lesson.fault(number, format!("A setting belongs in a step. {cure}"));
                }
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
            return self.prose.push((number, indented));
        }
        self.prose.push((number, ""));
    }
}

fn keys() -> impl Iterator<Item = &'static str> {
    STEP_KEYS.into_iter().chain(QUESTION_KEYS)
}

/// Fills in the lesson's title and summary. A text of another version has no sections.
pub(super) fn outline<'a>(text: &'a str, lesson: &mut Lesson) -> Vec<Section<'a>> {
    let all: Vec<Line> = (1..).zip(text.lines()).collect();
    let trimmed = all.iter().map(|&(number, line)| (number, line.trim()));
    let mut lines = trimmed.skip_while(|line| line.1.is_empty()).peekable();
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

    let mut sections = vec![Section { depth: 1, ..Section::default() }];
    // A whole lesson may be indented, as it is in a string of a program.
    let mut margin = "";
    let mut rest = &all[lines.next().map_or(all.len(), |line| line.0 - 1)..];
    while let (Some(&(number, line)), Some(section)) = (rest.first(), sections.last_mut()) {
        let outdented = |(number, line): Line<'a>| (number, line.strip_prefix(margin).unwrap_or(line));
        let fenced = fenced_lines(rest);
        match heading(line.trim()) {
            _ if fenced.is_some() => {
                section.prose.extend(rest.iter().copied().take(fenced.unwrap_or(0)).map(outdented));
            }
            Some((_, "")) => lesson.fault(number, "This heading has no text."),
            Some((1, title)) if section.depth == 1 && lesson.title.is_empty() => {
                lesson.title = title.to_owned()
            }
            Some((1, _)) => {
                lesson.fault(number, "A lesson has one # title, at its top. A step starts with ##.")
            }
            Some((depth @ (2 | 3), title)) => {
                margin = &line[..line.len() - line.trim_start().len()];
                sections.push(Section { depth, heading: (number, title), ..Section::default() });
            }
            _ => section.take(outdented((number, line)), lesson),
        }
        rest = &rest[fenced.unwrap_or(1)..];
    }
    if lesson.title.is_empty() {
        lesson.fault(start, "The lesson needs a title after this header, such as “# Choosing a smoother”.");
    }
    if sections.len() == 1 {
        lesson.fault(text.lines().count(), "The lesson has no step. One starts with ## and its title.");
    }
    sections
}

/// Reads the header, and says whether the rest of the lesson can be read.
fn read_header(start: usize, header: &[Line], lesson: &mut Lesson) -> bool {
    let mut version = None;
    for &(number, line) in header.iter().filter(|line| !line.1.is_empty()) {
        match setting(line) {
            Some((FORMAT_KEY, value)) => version = Some((number, value)),
            Some(("summary", value)) => lesson.summary = value.to_owned(),
            Some(WITHOUT_ANSWERS) => lesson.lacks_answers = true,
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

/// A setting of a task with a value of one word, whatever its capitals and its place. To take it for prose would leave
/// the task's answer in the copy for students.
fn task_setting(line: &str) -> Option<(&'static str, &str)> {
    let (key, value) = line.split_once(':').map(|(key, value)| (key.trim(), value.trim()))?;
    let is_word = value.ends_with(|last: char| last.is_alphanumeric() || last == '%') && !value.contains(' ');
    Some((TASK_KEYS.into_iter().find(|known| is_word && known.eq_ignore_ascii_case(key))?, value))
}

/// An item of any kind of list that starts with a box, and whether that box is ticked.
fn option(line: &str) -> Option<(bool, &str)> {
    let numbered = line.trim_start_matches(|sign: char| sign.is_ascii_digit()).strip_prefix(['.', ')']);
    let (mark, text) =
        line.strip_prefix(['-', '*', '+']).or(numbered)?.trim_start().strip_prefix('[')?.split_once(']')?;
    (matches!(mark, "" | " " | "x" | "X") && !text.starts_with('('))
        .then(|| (!mark.trim().is_empty(), text.trim()))
}
