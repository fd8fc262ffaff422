//! Homework sheets, hand-in files and their grading.

use experiment::lessons::{Grade, Grader, HandIn, Reports, check, mark, read, without_answers};
use experiment::{FileSet, Refusal};
use serde_json::json;

use super::lesson;

const START: &str = "n=16&problem=anisotropic&eps=0.001&tol=1e-8";

fn sheet() -> String {
    lesson(&format!(
        "## Factor\nlink: n=16&smoother=jacobi&omega=4/5\npoints: 2\n\nLook.\n### What is μ?\nnumber: smoothing\nwithin: 2%\n\nSecret.\n\
         ## Weight\npoints: 0.5\n### Which?\nnumber: 2/3\nwithin: 0.01\n\
         ## Choice\n### Which?\npoints: 1\n- [ ] No\n- [x] Yes\nreveal: omega=0.7\npin: question\n\n```\nSecret\n```\n\
         ## Why\npoints: 4\n### Why?\n\nSecret.\n\
         ## Cure\nlink: {START}\ncontrols: smoother\ngoal: outcome = converges\ngoal: work_units <= 30\npoints: 3\n\
         ### Can you?\nreveal: smoother=zebra-x\n\
         ## Practice\n### And?\n- [x] Open\n\nNot marked."
    ))
}

fn student_copy() -> String {
    without_answers(&sheet(), &FileSet::default()).unwrap()
}

fn hand_in(name: &str, answers: [&str; 4], changes: &str) -> serde_json::Value {
    let mut answers: Vec<_> = (1..)
        .zip(answers)
        .map(|(step, answer)| json!({ "step": step, "answer": answer, "link": "v=1" }))
        .collect();
    answers.push(json!({ "step": 5, "answer": "", "link": format!("{START}&{changes}") }));
    json!({ "hand-in-format": 1, "name": name, "lesson": student_copy(), "answers": answers })
}

fn graded(sheet: &str, file: impl ToString) -> Grade {
    Grader::new(sheet, &FileSet::default()).unwrap().add("a.json", Ok(file.to_string().as_bytes())).clone()
}

fn points(grade: &Grade) -> Vec<Option<f64>> {
    grade.marks.iter().map(|mark| mark.points).collect()
}

#[test]
fn the_sheet_in_the_manual_holds() {
    let manual = include_str!("../../../../docs/homework.md");
    let text = manual.split("```markdown\n").nth(1).unwrap().split("```").next().unwrap();
    assert_eq!(check(text).faults(), []);
    assert_eq!(read(text).steps.iter().filter(|step| step.task.is_some()).count(), 4);
}

#[test]
fn the_copy_for_students_keeps_the_tasks_and_loses_every_answer() {
    let copy = student_copy();
    for secret in ["Secret", "smoothing", "2/3", "[x] Yes", "reveal", "pin:", "zebra"] {
        assert!(sheet().contains(secret) && !copy.contains(secret), "{secret}");
    }
    assert!(check(&sheet()).holds && check(&copy).holds && copy.contains("Not marked."));
    let tasks = |text: &str| -> Vec<_> {
        let steps = read(text).steps.into_iter();
        steps
            .map(|step| {
                (
                    step.link,
                    step.task.map(|task| (task.kind, task.points, task.within)),
                    step.question.unwrap().options.len(),
                )
            })
            .collect()
    };
    assert_eq!(tasks(&copy), tasks(&sheet()));
    assert_eq!(without_answers(&copy, &FileSet::default()).unwrap(), copy);
    for (text, cause) in
        [(sheet().replace("points: 4", "pionts: 4"), "fault on line"), (lesson("## A\nlink:"), "no task")]
    {
        assert!(without_answers(&text, &FileSet::default()).unwrap_err().message.contains(cause));
    }
    assert!(Grader::new(&copy, &FileSet::default()).unwrap_err().message.contains("without the answers"));
    assert!(
        check(&sheet().replace("number: smoothing", "number: outcome")).faults()[0]
            .message
            .contains("not a number")
    );
}

#[test]
fn a_task_is_found_however_its_settings_and_options_are_typed() {
    let text = lesson(
        "## A\nlink:\n\nSee [the notes][n].\nPoints: 2\n### Q\n1. [x] Yes\n2. [ ] No\n\n[Secret][s].\n\n[n]: https://example.org/n\n[s]: https://example.org/Secret",
    );
    let copy = without_answers(&text, &FileSet::default()).unwrap();
    let step = read(&copy).steps.remove(0);
    assert!(!copy.contains("Secret") && !copy.contains("[x]"), "{copy}");
    assert_eq!((step.task.unwrap().points, step.question.unwrap().options.len()), (2.0, 2));
    assert_eq!(step.text[0].pieces[1].target, "https://example.org/n");
}

#[test]
fn a_number_counts_within_its_tolerance_however_it_is_typed() {
    let steps = read(&sheet()).steps;
    let earned =
        |step: usize, answer| mark(&steps[step], answer, "", &mut Reports::default()).points.unwrap();
    for answer in ["0.6", "0,6", " 3/5 ", "60 %", "6e-1", "6×10⁻¹", "0.611", "0.589"] {
        assert_eq!(earned(0, answer), 2.0, "{answer}");
    }
    for answer in ["0.613", "-0.6", "60", "", "NaN", "about 0.6", "smoothing"] {
        assert_eq!(earned(0, answer), 0.0, "{answer}");
    }
    assert_eq!([earned(1, "0.66"), earned(1, "2/3+0.01"), earned(1, "0.65")], [0.5, 0.5, 0.0]);
}

#[test]
fn grading_runs_each_experiment_and_trusts_no_score() {
    let right = graded(&sheet(), hand_in("A", ["0.6", "0.67", "B", "Because."], "smoother=zebra-x"));
    assert_eq!(points(&right), [Some(2.0), Some(0.5), Some(1.0), None, Some(3.0)]);
    assert_eq!((right.status, right.points, right.unmarked, &*right.remark), ("graded", Some(6.5), 4.0, ""));

    for (changes, cause) in [
        ("smoother=zebra-y", "misses the goal"),
        ("eps=1", "what the task fixes: eps"),
        ("omega=x", "is refused"),
    ] {
        let mut file = hand_in("B", ["0.7", "1", "A", " "], changes);
        // The student's own copy of the sheet, with easier goals and other answers, has no say either.
        file["lesson"] = sheet().replace("<= 30", "<= 9999").replace("number: 2/3", "number: 1").into();
        (file["points"], file["answers"][4]["points"]) = (10.into(), 3.into());
        let wrong = graded(&sheet(), file);
        assert_eq!((points(&wrong), wrong.points, wrong.unmarked), (vec![Some(0.0); 5], Some(0.0), 0.0));
        assert!(wrong.marks[4].remark.contains(cause), "{}", wrong.marks[4].remark);
    }
    let mut repeated = hand_in("C", ["1", "", "", ""], "");
    repeated["answers"][1] = json!({ "step": 1, "answer": "0.6", "link": "" });
    assert_eq!(graded(&sheet(), repeated).points, Some(0.0));
}

#[test]
fn answers_follow_their_tasks_when_the_lecturer_edits_the_sheet() {
    let file = hand_in("A", ["0.6", "0.67", "B", ""], "smoother=zebra-x");
    for edited in [
        sheet().replace("## Factor", "## Hints\nlink:\n## Factor"),
        sheet().replace("## Weight", "## The weight"),
        sheet().replace("# A lesson", "# With solutions"),
    ] {
        let grade = graded(&edited, &file);
        assert_eq!((grade.points, &*grade.remark), (Some(6.5), ""));
    }
    let reordered = graded(&sheet().replace("- [ ] No\n- [x] Yes", "- [x] Yes\n- [ ] No"), &file);
    assert_eq!(reordered.remark, "The student's sheet differs from this one in task 3.");
    let other = graded(&sheet().replace("# A lesson", "# Week 2").replace("What is μ?", "What is ρ?"), &file);
    assert_eq!((other.status, other.points, &*other.name), ("another sheet", None, "A"));
}

#[test]
fn every_file_gets_one_row_and_its_text_stays_text() {
    let mut grader = Grader::new(&sheet(), &FileSet::default()).unwrap();
    let good = hand_in("=cmd|' /C calc'!A0", ["3/5", "-1", "@B", "Two \"lines\",\r\n=1;2"], "").to_string();
    let utf16: Vec<u8> = format!("\u{feff}{good}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let damaged = [
        (&good[..good.len() - 9], "cut off"),
        ("", "empty"),
        ("{\"link\": \"v=1\"}", "not a file that"),
        (&good.replace("format\":1", "format\":2"), "format 2"),
        (&good.replace("\"step\":1", "\"step\":\"one\""), "damaged"),
        (&good.replace("---", ""), "sheet in it"),
    ];
    grader.add("+1.json", Ok(good.as_bytes()));
    grader.add("wide.json", Ok(&utf16));
    for name in ["007", "May 5", "TRUE", "\t=1", "Zoë"] {
        grader.add("b.json", Ok(hand_in(name, [""; 4], "").to_string().as_bytes()));
    }
    damaged.iter().for_each(|(text, _)| _ = grader.add("bad.json", Ok(text.as_bytes())));
    grader.add("gone.json", Err(Refusal::general("It is gone.")));

    let table = grader.csv();
    let rows: Vec<_> =
        csv::Reader::from_reader(table.as_bytes()).into_records().map(Result::unwrap).collect();
    let first: Vec<_> = [0, 1, 2, 3, 4, 5, 8, 11, 14, 17].map(|column| &rows[0][column]).into();
    assert_eq!(
        first,
        [
            "'+1.json",
            "'=cmd|' /C calc'!A0",
            "graded",
            "2",
            "4",
            "10.5",
            "'3/5",
            "'-1",
            "'@B",
            "Two \"lines\",\r\n=1;2"
        ]
    );
    assert_eq!((&rows[1][3], &rows[1][6]), ("2", "'“+1.json” has the same name in it."));
    let names: Vec<_> = rows[2..7].iter().map(|row| &row[1]).collect();
    assert_eq!(names, ["'007", "'May 5", "'TRUE", "'\t=1", "Zoë"]);
    assert_eq!(rows.len(), 14);
    for (row, cause) in rows[7..].iter().zip(damaged.iter().map(|row| row.1).chain(["gone"])) {
        assert!(&row[2] == "damaged" && row[3].is_empty() && row[6].contains(cause), "{row:?}");
    }
}

#[test]
fn a_hand_in_of_the_first_format_opens_whole() {
    let text = include_str!("hand-in-1.json");
    let hand_in = HandIn::read(text.as_bytes()).unwrap();
    let answer = &hand_in.answers[0];
    assert_eq!(
        (&*hand_in.name, &*answer.answer, &*answer.link, answer.plots.len()),
        ("Student 1", "2/3", "v=1&n=16", 1)
    );
    assert_eq!(read(&hand_in.lesson).mistakes, []);
    assert_eq!(HandIn::read(hand_in.write().as_bytes()).unwrap(), hand_in);
    let elsewhere = text.replace("data:image/png;base64,", "https://example.org/");
    assert_eq!(HandIn::read(elsewhere.as_bytes()).unwrap().answers[0].plots, []);
}
