//! From a lesson's text to its steps, with every mistake that shows without a run.

use super::challenge::goal;
use super::lesson::{Lesson, LessonQuestion, LessonRemark, LessonStep};
use super::outline::{Line, Section, outline};
use super::prose::{ProseBlock, ProsePiece, blocks, pieces};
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
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    if let Some(index) = text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)) {
        lesson.fault(index + 1, "This line has letters in an unknown encoding. Save the file as UTF-8.");
    }
    for section in outline(&text, &mut lesson) {
        let line = section.heading.0;
        match lesson.steps.last() {
            _ if section.depth == 2 && lesson.steps.len() == MAX_LESSON_STEPS as usize => {
                lesson.fault(line, format!("A lesson has at most {MAX_LESSON_STEPS} steps."));
                break;
            }
            _ if section.depth == 2 => add_step(&section, files, &mut lesson),
            Some(LessonStep { question: None, link, .. }) => {
                let question = question(&section, &Link::parse(link).with_files(files), &mut lesson);
                lesson.steps.last_mut().into_iter().for_each(|step| step.question = Some(question.clone()));
            }
            _ => lesson
                .fault(line, "Each question needs a step of its own. Start one with ## above this line."),
        }
    }
    lesson.mistakes.sort_by_cached_key(|mistake| mistake.line);
    lesson
}

fn add_step(section: &Section, files: &FileSet, lesson: &mut Lesson) {
    let (line, title) = section.heading;
    let (link_line, text) = section.single("link", lesson).unwrap_or_else(|| {
        lesson.fault(line, "This step needs a line such as “link: n=64&cycle=W”, for what the lab shows.");
        (line, "")
    });
    let mut link = scene(text).with_files(files);
    if let Some(message) = fault(&link) {
        lesson.fault(link_line, message);
        link = Link::default();
    }
    let controls = section.single("controls", lesson);
    link = amended(&link, controls.map(|(line, keys)| (line, format!("controls={keys}"))), lesson);
    let controls = link.get("controls").to_owned();
    link.set("controls", "");

    let mut goals = Vec::new();
    for (line, text) in section.all("goal") {
        goal(line, text, &link)
            .map(|goal| goals.push(goal))
            .unwrap_or_else(|message| lesson.fault(line, message));
    }
    if let Some(goal) = goals.first().filter(|_| controls == "all" || controls == "none") {
        lesson.fault(goal.line, "A challenge needs “controls:” with the keys that a reader may change.");
    }
    let text = prose(&section.prose, &link, lesson);
    let link = link.to_string();
    lesson.steps.push(LessonStep { line, title: title.into(), link, controls, text, goals, question: None });
}

fn question(section: &Section, asked: &Link, lesson: &mut Lesson) -> LessonQuestion {
    let line = section.heading.0;
    let reveal = section.single("reveal", lesson);
    let mut link = amended(asked, reveal.map(|(line, changes)| (line, changes.to_owned())), lesson);
    for (line, changes) in section.all("pin") {
        let pinned = amended(asked, (changes != "question").then(|| (line, changes.to_owned())), lesson);
        match (PINS.iter().find(|key| link.get(key).is_empty()), pinned.plan()) {
            (Some(key), Ok(plan)) => link.set(key, &plan.link()),
            _ => lesson.fault(line, format!("At most {} experiments can be pinned.", PINS.len())),
        }
    }
    let right: Vec<usize> = (0..section.options.len()).filter(|&index| section.options[index].0).collect();
    if !section.options.is_empty() && right.len() != 1 {
        lesson.fault(
            line,
            format!("Mark one option as right, with “- [x]”. This question has {}.", right.len()),
        );
    }
    if let Some(&(_, (line, _))) = section.options.get(MOST_OPTIONS) {
        lesson.fault(line, format!("A question has at most {MOST_OPTIONS} options."));
    }
    let mut phrase = |(line, text): Line| {
        let pieces = pieces(text, line, &mut |line, message| lesson.fault(line, message));
        check_targets(&pieces, asked, lesson);
        pieces
    };
    LessonQuestion {
        line,
        ask: phrase(section.heading),
        options: section.options.iter().take(MOST_OPTIONS).map(|option| phrase(option.1)).collect(),
        right: right.first().copied(),
        answer: prose(&section.prose, &link, lesson),
        link: link.to_string(),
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

fn prose(lines: &[Line], link: &Link, lesson: &mut Lesson) -> Vec<ProseBlock> {
    let blocks = blocks(lines, &mut |line, message| lesson.fault(line, message));
    for block in &blocks {
        check_targets(&block.pieces, link, lesson);
        for piece in block.pieces.iter().filter(|piece| matches!(piece.kind, "words" | "strong" | "emphasis"))
        {
            let mut words =
                piece.text.split([' ', '(']).map(|word| word.trim_end_matches(['.', ',', ':', ';', ')']));
            // Names such as MG1 and 3D state nothing.
            let is_number = |word: &&str| {
                word.contains(|sign: char| sign.is_ascii_digit()) && !word.contains(char::is_uppercase)
            };
            if let Some(number) = words.find(is_number) {
                let message = format!(
                    "Nothing checks {number}. If it is a result, write it as a claim; if not, as TeX."
                );
                lesson.notes.push(LessonRemark { line: piece.line, message });
            }
        }
    }
    blocks
}

fn check_targets(pieces: &[ProsePiece], link: &Link, lesson: &mut Lesson) {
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
