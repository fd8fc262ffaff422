//! The course that is built in: its lessons, homework sheets, glossary and notation.

use std::fs;
use std::path::Path;

use experiment::Link;
use experiment::lessons::{Lesson, ProseBlock, ProsePiece, Reports, TaskKind, attempt, blocks, check, read};

/// The files of `lessons/` that are not lessons.
const PAGES: [&str; 3] = ["README", "glossary", "notation"];

fn file(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../lessons/{name}.md")))
        .unwrap()
}

/// The name and text of each lesson.
pub fn course() -> Vec<(String, String)> {
    let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../lessons")).unwrap();
    let names = folder.map(|entry| entry.unwrap().path().file_stem().unwrap().to_str().unwrap().to_owned());
    names.filter(|name| !PAGES.contains(&name.as_str())).map(|name| (name.clone(), file(&name))).collect()
}

fn pieces(blocks: &[ProseBlock]) -> Vec<&ProsePiece> {
    blocks.iter().flat_map(|block| block.pieces.iter().chain(pieces(&block.blocks))).collect()
}

/// All pieces of a lesson's text and answers.
fn all_pieces(lesson: &Lesson) -> Vec<&ProsePiece> {
    let answers = lesson.steps.iter().flat_map(|step| &step.question).map(|question| &question.answer);
    let texts = lesson.steps.iter().map(|step| &step.text).chain(answers).chain([&lesson.introduction]);
    texts.flat_map(|text| pieces(text)).collect()
}

#[test]
fn every_lesson_is_listed_and_its_claims_hold() {
    let (files, contents) = (course(), file("README"));
    assert_eq!(contents.matches("\n- [").count(), files.len());
    let mut faults = Vec::new();
    for (name, text) in &files {
        let report = check(text);
        let entry = format!("\n- [{}]({name}.md)\n", report.title);
        assert!(contents.contains(&entry), "lessons/README.md lacks {entry}");
        assert!(
            !read(text).summary.is_empty() && !report.claims.is_empty(),
            "{name} needs a summary and claims"
        );
        let remarks = report.faults().into_iter().chain(report.notes);
        faults.extend(remarks.map(|remark| format!("lessons/{name}.md:{}: {}", remark.line, remark.message)));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_lesson_is_a_chapter_and_each_part_ends_with_a_sheet() {
    for (name, text) in
        course().into_iter().filter(|(name, _)| !name.starts_with("recap") && !name.starts_with("homework"))
    {
        let lesson = read(&text);
        assert!(!lesson.introduction.is_empty(), "{name} does not say what its question is");
        assert!(
            all_pieces(&lesson).iter().any(|piece| piece.kind == "display"),
            "{name} displays no formula"
        );
        assert_eq!(lesson.steps.last().unwrap().title, "What you have learned", "{name}");
    }
    for part in file("README").split("\n## ").skip(1) {
        let name = part.trim_end().rsplit('(').next().unwrap().trim_end_matches(".md)");
        let kinds: Vec<_> =
            read(&file(name)).steps.iter().filter_map(|step| Some(step.task.as_ref()?.kind)).collect();
        let all = [TaskKind::Number, TaskKind::Choice, TaskKind::Written, TaskKind::Experiment];
        assert!(all.iter().all(|kind| kinds.contains(kind)), "{name} has only {kinds:?}");
    }
}

/// Each row of the table names a released step, says whether it had a question, and gives its heading then.
#[test]
fn released_steps_keep_their_numbers_and_questions() {
    for row in include_str!("released/steps.tsv").lines() {
        let [name, number, has_question, _] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let steps = read(&file(name)).steps;
        let step = steps.get(number.parse::<usize>().unwrap() - 1).expect(row);
        assert!(step.question.is_some() || has_question == "0", "{row}");
        assert_ne!(step.title, "What you have learned", "{row}");
    }
}

#[test]
fn the_glossary_and_the_notation_have_no_fault_and_every_link_leads_to_a_step() {
    let lessons: Vec<_> = course().into_iter().map(|(name, text)| (name, read(&text))).collect();
    let pages = ["glossary", "notation"]
        .map(|name| blocks(&file(name), &mut |line, message| panic!("{name}:{line}: {message}")));
    let texts =
        pages.iter().map(|page| pieces(page)).chain(lessons.iter().map(|(_, lesson)| all_pieces(lesson)));
    for piece in texts.flatten().filter(|piece| piece.kind == "link" && piece.target.contains("lesson=")) {
        let link = Link::parse(&piece.target);
        let steps = lessons.iter().find(|row| row.0 == link.get("lesson")).map(|row| row.1.steps.len());
        let is_page = PAGES.contains(&link.get("lesson"));
        assert!(
            is_page || steps.is_some_and(|steps| link.get("step").parse::<usize>().unwrap() <= steps),
            "{}",
            piece.target
        );
    }
    // These pages have no experiment that a claim could be about.
    assert!(pages.iter().flat_map(|page| pieces(page)).all(|piece| piece.kind != "claim"));
}

#[test]
fn no_step_has_a_warning_but_those_that_it_is_about() {
    for (name, text) in course() {
        for step in read(&text).steps {
            for link in [&step.link].into_iter().chain(step.question.iter().map(|question| &question.link)) {
                let is_foreseen = |message: &str| {
                    message.starts_with("CG needs")
                        && ["conjugate-gradients", "homework-other"].contains(&&*name)
                };
                let warnings = Link::parse(link).warnings();
                assert!(warnings.iter().all(|warning| is_foreseen(&warning.message)), "{name}: {warnings:?}");
            }
        }
    }
}

/// A direct solve counts no sweeps, and so would meet any bound on the work.
#[test]
fn no_challenge_is_met_by_a_direct_solve() {
    for (name, text) in course() {
        for step in
            read(&text).steps.iter().filter(|step| !step.goals.is_empty() && step.controls.contains("grids"))
        {
            let link = Link::parse(&step.link).choose("grids", "1").unwrap().link;
            assert!(!attempt(step, &link, &mut Reports::default()).met, "{name}: {}", step.title);
        }
    }
}

#[test]
fn no_use_of_its_own_controls_makes_a_challenge_blame_the_reader() {
    let mut state = 1_u64;
    let mut draw = |count: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % count
    };
    for (name, text) in course() {
        for mut step in read(&text).steps.into_iter().filter(|step| !step.goals.is_empty()) {
            // Nothing needs to run.
            step.goals.clear();
            let mut choices: Vec<(&str, &str)> = Vec::new();
            for control in experiment::options()
                .into_iter()
                .filter(|control| step.controls.split(',').any(|key| key == control.key))
            {
                let flags = ["0", "1"].into_iter().filter(|_| matches!(control.kind, experiment::Kind::Flag));
                choices.extend(
                    control
                        .choices
                        .iter()
                        .map(|word| word.value)
                        .chain(flags)
                        .map(|word| (control.key, word)),
                );
            }
            let mut link = step.link.clone();
            for _ in 0..4 * choices.len() {
                let (key, word) = choices[draw(choices.len())];
                link = Link::parse(&link).choose(key, word).map_or(link, |chosen| chosen.link);
                assert_eq!(
                    attempt(&step, &link, &mut Reports::default()).off_limits,
                    [""; 0],
                    "{name}: {link}"
                );
            }
        }
    }
}
