//! From a lesson's text to its steps, with every mistake that shows without a run.

use super::challenge::goal;
use super::homework::task::task;
use super::lesson::{Lesson, LessonQuestion, LessonRemark, LessonStep};
use super::markdown::prose::{ProseBlock, ProsePiece, all_pieces, within};
use super::markdown::reader::Reader;
use super::outline::{Line, Section, outline};
use super::quantity::located;
use super::scene::{changed, fault, scene};
use crate::files::set::FileSet;
use crate::link::Link;
use crate::model::limits::{MAX_LESSON_SIZE, MAX_LESSON_STEPS};

const MOST_OPTIONS: usize = 8;
const PINS: [&str; 4] = ["pin1", "pin2", "pin3", "pin4"];

/// Reads a lesson. It passes over what is wrong, and lists that in [`Lesson::mistakes`].
pub fn read(text: &str) -> Lesson {
    read_with_files(text, &FileSet::default())
}

/// Reads a lesson whose links may name these files, and runs nothing.
pub fn read_with_files(text: &str, files: &FileSet) -> Lesson {
    let mut lesson = Lesson::default();
    if text.len() > MAX_LESSON_SIZE {
        lesson.fault(
            1,
            format!("The lesson is past the limit of {} kB. Split it in two.", MAX_LESSON_SIZE / 1000),
        );
        return lesson;
    }
    let text = normalized(text);
    if let Some(index) = text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)) {
        lesson.fault(index + 1, "This line has letters in an unknown encoding. Save the file as UTF-8.");
    }
    let sections = outline(&text, &mut lesson);
    let mut reading = Reading { lesson, markdown: Reader::new(&text), files };
    reading.sections(&sections);
    let mut lesson = reading.lesson;
    lesson.mistakes.sort_by_cached_key(|mistake| mistake.line);
    lesson.notes.sort_by_cached_key(|note| note.line);
    lesson
}

/// A text without a byte-order mark, and with one kind of line end.
pub(super) fn normalized(text: &str) -> String {
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

/// A lesson that is being read.
struct Reading<'a> {
    lesson: Lesson,
    markdown: Reader,
    files: &'a FileSet,
}

impl Reading<'_> {
    fn sections(&mut self, sections: &[Section]) {
        let Some((introduction, sections)) = sections.split_first() else { return };
        self.lesson.introduction = self.blocks(&introduction.prose);
        for group in sections.chunk_by(|_, below| below.depth == 3) {
            let (step, asked) = group.split_at(usize::from(group[0].depth == 2));
            for stray in asked.iter().skip(step.len()) {
                let cure = "Start one with ## above this line. For a heading inside a step, write ####.";
                self.lesson.fault(stray.heading.0, format!("Each question needs a step of its own. {cure}"));
            }
            if let Some(section) = step.first() {
                if self.lesson.steps.len() == MAX_LESSON_STEPS as usize {
                    self.lesson
                        .fault(section.heading.0, format!("A lesson has at most {MAX_LESSON_STEPS} steps."));
                    break;
                }
                let step = self.step(section, asked.first());
                self.lesson.steps.push(step);
            }
        }
        let first =
            Link::parse(self.lesson.steps.first().map_or("", |step| &step.link)).with_files(self.files);
        let introduction = self.lesson.introduction.clone();
        check_text(&all_pieces(&introduction), &first, &mut self.lesson);
    }

    /// The link and the controls of a step. Without a link of its own, it has those of the step before it.
    fn scene(&mut self, section: &Section) -> (Link, String) {
        let lesson = &mut self.lesson;
        let before = lesson.steps.last().map(|step| format!("{}&controls={}", step.link, step.controls));
        let (line, text) = match (section.single("link", lesson), &before) {
            (Some(own), _) => own,
            (None, Some(before)) => (section.heading.0, before.as_str()),
            (None, None) => {
                let example = "“link: n=64&cycle=W”, for what the lab shows";
                lesson.fault(section.heading.0, format!("The first step needs a line such as {example}."));
                (section.heading.0, "")
            }
        };
        let mut link = scene(text).with_files(self.files);
        if let Some(message) = fault(&link) {
            lesson.fault(line, message);
            link = Link::default();
        }
        let controls = section.single("controls", lesson);
        link = amended(&link, controls.map(|(line, keys)| (line, format!("controls={keys}"))), lesson);
        let controls = link.get("controls").to_owned();
        link.set("controls", "");
        (link, controls)
    }

    fn step(&mut self, section: &Section, asked: Option<&Section>) -> LessonStep {
        let (line, title) = section.heading;
        let (link, controls) = self.scene(section);
        let mut goals = Vec::new();
        for (line, text) in section.all("goal") {
            goal(line, text, &link)
                .map_or_else(|message| self.lesson.fault(line, message), |goal| goals.push(goal));
        }
        if let Some(goal) = goals.first().filter(|_| controls == "all" || controls == "none") {
            self.lesson
                .fault(goal.line, "A challenge needs “controls:” with the keys that a reader may change.");
        }
        // A heading is plain text unless it has a formula.
        let has_formula = title.contains("\\(") || title.matches('$').count() >= 2;
        let heading = match has_formula {
            true => self.phrase(section.heading, &link),
            false => vec![ProsePiece::new("words", title.into(), line)],
        };
        let text = self.prose(&section.prose, &link);
        let task = task(section, asked, &link, &mut self.lesson);
        let is_unmarked = task.is_some() && self.lesson.lacks_answers;
        let question = asked.map(|asked| self.question(asked, &link, is_unmarked));
        LessonStep {
            line,
            title: title.into(),
            link: link.to_string(),
            controls,
            text,
            goals,
            question,
            heading,
            task,
        }
    }

    /// `is_unmarked` says that the right option has been removed.
    fn question(&mut self, section: &Section, asked: &Link, is_unmarked: bool) -> LessonQuestion {
        let (line, lesson) = (section.heading.0, &mut self.lesson);
        let reveal = section.single("reveal", lesson);
        let mut link = amended(asked, reveal.map(|(line, changes)| (line, changes.to_owned())), lesson);
        for (line, changes) in section.all("pin") {
            let pinned = amended(asked, (changes != "question").then(|| (line, changes.to_owned())), lesson);
            match (PINS.iter().find(|key| link.get(key).is_empty()), pinned.plan()) {
                (Some(key), Ok(plan)) => link.set(key, &plan.link()),
                _ => lesson.fault(line, format!("At most {} experiments can be pinned.", PINS.len())),
            }
        }
        let right: Vec<usize> =
            (0..section.options.len()).filter(|&index| section.options[index].0).collect();
        if !section.options.is_empty() && right.len() != 1 && !is_unmarked {
            let count = right.len();
            lesson.fault(line, format!("Mark one option as right, with “- [x]”. This question has {count}."));
        }
        if let Some(&(_, (line, _))) = section.options.get(MOST_OPTIONS) {
            lesson.fault(line, format!("A question has at most {MOST_OPTIONS} options."));
        }
        LessonQuestion {
            line,
            ask: self.phrase(section.heading, asked),
            options: section
                .options
                .iter()
                .take(MOST_OPTIONS)
                .map(|option| self.phrase(option.1, asked))
                .collect(),
            right: right.first().copied(),
            answer: self.prose(&section.prose, &link),
            link: link.to_string(),
        }
    }

    fn blocks(&mut self, lines: &[Line]) -> Vec<ProseBlock> {
        self.markdown.blocks(lines, &mut |line, message| self.lesson.fault(line, message))
    }

    fn prose(&mut self, lines: &[Line], link: &Link) -> Vec<ProseBlock> {
        let blocks = self.blocks(lines);
        check_text(&all_pieces(&blocks), link, &mut self.lesson);
        blocks
    }

    fn phrase(&mut self, line: Line, link: &Link) -> Vec<ProsePiece> {
        let pieces = self.markdown.phrase(line, &mut |line, message| self.lesson.fault(line, message));
        check_targets(&within(&pieces), link, &mut self.lesson);
        pieces
    }
}

/// The link after the changes on a line, or as it is if they are wrong.
fn amended(link: &Link, changes: Option<(usize, String)>, lesson: &mut Lesson) -> Link {
    let Some((line, changes)) = changes else { return link.clone() };
    changed(link, &changes).unwrap_or_else(|message| {
        lesson.fault(line, message);
        link.clone()
    })
}

/// Checks the targets of a text, and notes each number in it that no claim checks.
fn check_text(pieces: &[&ProsePiece], link: &Link, lesson: &mut Lesson) {
    check_targets(pieces, link, lesson);
    for piece in pieces.iter().filter(|piece| piece.kind == "words") {
        let mut words =
            piece.text.split([' ', '(']).map(|word| word.trim_end_matches(['.', ',', ':', ';', ')']));
        // Names such as MG1 and 3D state nothing.
        let is_number = |word: &&str| {
            word.contains(|sign: char| sign.is_ascii_digit()) && !word.contains(char::is_uppercase)
        };
        if let Some(command) = words
            .clone()
            .find(|word| word.strip_prefix('\\').is_some_and(|name| name.starts_with(char::is_alphabetic)))
        {
            let message = format!(
                "{command} is shown as it is written. TeX works only in a formula, and text takes Markdown."
            );
            lesson.notes.push(LessonRemark { line: piece.line, message });
        } else if let Some(number) = words.find(is_number) {
            let message =
                format!("Nothing checks {number}. If it is a result, write it as a claim; if not, as TeX.");
            lesson.notes.push(LessonRemark { line: piece.line, message });
        }
    }
}

fn check_targets(pieces: &[&ProsePiece], link: &Link, lesson: &mut Lesson) {
    for piece in pieces {
        let message = match piece.kind {
            "claim" => located(&piece.target, link).err(),
            "link" if piece.target.starts_with('#') => {
                fault(&Link::parse(&piece.target).with_files(link.files()))
            }
            _ => None,
        };
        message.into_iter().for_each(|message| lesson.fault(piece.line, message));
    }
}
