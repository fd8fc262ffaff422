//! The binary, run as a user runs it.

use std::fs;
use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

fn run(arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_multigrid-lab"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

#[track_caller]
fn printed(output: Output) -> String {
    assert_eq!((output.status.code(), String::from_utf8_lossy(&output.stderr).as_ref()), (Some(0), ""));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn report(command: &str, link: &str) -> Value {
    serde_json::from_str(&printed(run(&[command, link], b""))).unwrap()
}

#[test]
fn solve_reports_the_run_under_its_canonical_link() {
    let report =
        report("solve", "https://example.org/#GUESS=zero&amp;n=32&solution=x**2+y^2&title=Mine&omgea=2");
    assert_eq!(report["link"], "v=1&n=32&solution=x^2+y^2&guess=zero");
    assert_eq!(
        report["warnings"],
        json!(["The key “omgea” is unknown, so it is ignored. Did you mean omega?"])
    );
    assert_eq!(report["outcome"], "converged");
    let residuals = report["residuals"].as_array().unwrap();
    assert!(residuals.last().unwrap().as_f64().unwrap() <= 1e-10 * residuals[0].as_f64().unwrap());
    // Differences of second order are exact for a parabola.
    assert!(report["max_error"].as_f64().unwrap() < 1e-9);
    assert!(report["work_units"].as_f64().unwrap() > 10.0 && report["seconds"].is_f64());
}

#[test]
fn measure_and_predict_agree_on_two_grids() {
    let link = "n=32&bc=periodic&grids=2&smoother=jacobi&omega=4/5";
    let (measured, predicted) = (report("measure", link), report("predict", link));
    assert_eq!(measured["link"], predicted["link"]);
    assert!((predicted["smoothing"].as_f64().unwrap() - 0.6).abs() < 1e-12);
    assert!((measured["measured"].as_f64().unwrap() - predicted["two_grid"].as_f64().unwrap()).abs() < 0.005);
}

#[test]
fn divergence_is_a_report() {
    assert_eq!(report("solve", "n=16&smoother=jacobi&omega=1.9")["outcome"], "diverged");
}

#[test]
fn a_refusal_has_status_2_and_prints_only_its_cause() {
    for (arguments, words) in [
        (["solve", "omega=9"], "from 0.01 to 3"),
        (["measure", "n=4096"], "from 4 to 2048"),
        (["predict", "v=2"], "v=2"),
        (["matrix", "problem=diffusion&coefficient=sqrt(x-2)"], "not finite"),
        (["solve", "reprot.json"], "“reprot.json” is neither a link"),
        (["solve", "-"], "The file is empty"),
        (["slove", "n=8"], "solve"),
    ] {
        let output = run(&arguments, b"");
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments:?}");
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_report_runs_again_from_a_file_or_a_pipe() {
    let first = printed(run(&["measure", "n=16&cycle=W"], b""));
    assert_eq!(printed(run(&["measure", "-"], first.as_bytes())), first);
    // As Windows PowerShell redirects it.
    let text = format!("\u{feff}{}", first.replace('\n', "\r\n"));
    let path = format!("{}/n=16.json", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&path, text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()).unwrap();
    assert_eq!(printed(run(&["measure", &path], b"")), first);
}

#[test]
fn the_matrix_is_the_operator_on_the_unknowns() {
    // Periodic in x and Dirichlet in y: 4 × 3 unknowns. The stencil's weights tell the neighbours apart.
    let text = printed(run(&["matrix", "n=4&bc=PPDD&problem=stencil&stencil=0,-4,0;-1,10,-2;0,-3,0"], b""));
    assert!(text.starts_with("%%MatrixMarket matrix coordinate real general\n"));
    let lines: Vec<&str> = text.lines().filter(|line| !line.starts_with('%')).collect();
    assert_eq!((lines[0], lines.len()), ("12 12 52", 53));
    assert_eq!(lines[1..5], ["1 1 160", "1 2 -32", "1 4 -16", "1 5 -64"]);
    assert_eq!(lines[49..], ["12 8 -48", "12 9 -32", "12 11 -16", "12 12 160"]);
}

#[test]
fn a_missing_file_is_never_a_link() {
    for name in [
        "runs/n=64/report.json",
        "runs/n=64/report",
        r"C:\runs\n=64",
        "n=64/report.json",
        "case=3.JSON",
        "n=8&cycle=W.html",
        "run#2.json",
        "run#2",
        "50%",
    ] {
        let output = run(&["solve", name], b"");
        assert_eq!(output.status.code(), Some(2), "{name}");
        assert!(String::from_utf8_lossy(&output.stderr).contains("nor a readable file"), "{name}");
    }
    for link in ["lab/index.html#n=8", "n%3D8", "n=16/2", "n=8&title=See notes.txt"] {
        assert_eq!(report("measure", link)["link"], "v=1&n=8", "{link}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_stream_that_cannot_be_written_leaves_the_right_status() {
    let status = |arguments: &[&str], full_output: bool| {
        let full = || fs::File::create("/dev/full").unwrap();
        let output = if full_output { full().into() } else { Stdio::null() };
        let mut command = Command::new(env!("CARGO_BIN_EXE_multigrid-lab"));
        command.args(arguments).stdout(output).stderr(full()).status().unwrap().code()
    };
    assert_eq!(status(&["solve", "omega=9"], false), Some(2));
    assert_eq!(status(&["slove"], false), Some(2));
    assert_eq!(status(&["matrix", "n=4&omgea=1"], false), Some(0));
    for arguments in [&["solve", "n=4"][..], &["matrix", "n=4"], &["--help"], &["--version"]] {
        assert_eq!(status(arguments, true), Some(1), "{arguments:?}");
    }
}

/// Each value's place and type, as in `worst[].mode[]:number`.
fn fields(value: &Value, place: &str) -> Vec<String> {
    match value {
        Value::Object(map) => {
            map.iter().flat_map(|(key, value)| fields(value, &format!("{place}.{key}"))).collect()
        }
        Value::Array(items) => items.iter().flat_map(|item| fields(item, &format!("{place}[]"))).collect(),
        Value::String(_) => vec![format!("{place}:text")],
        Value::Number(_) => vec![format!("{place}:number")],
        Value::Bool(_) => vec![format!("{place}:flag")],
        Value::Null => Vec::new(),
    }
}

#[test]
fn released_commands_keep_their_fields() {
    for entry in include_str!("released.txt").replace('\r', "").split("\n\n").skip(1) {
        let mut words = entry.split_whitespace();
        let (command, link) = (words.next().unwrap(), words.next().unwrap());
        let found = fields(&report(command, link), "");
        let lost: Vec<_> = words.filter(|field| !found.contains(&format!(".{field}"))).collect();
        assert!(lost.is_empty(), "{command} {link} has lost {lost:?}");
    }
    assert!(printed(run(&["matrix", "n=4"], b"")).starts_with("%%MatrixMarket"));
    assert!(printed(run(&["--version"], b"")).starts_with("multigrid-lab "));
}

#[test]
fn a_lesson_is_checked_and_each_fault_is_named_with_its_line() {
    let lesson = |claim: &str| {
        format!("---\nlesson-format: 1\n---\n# Mine\n## A\nlink: n=16&smoother=jacobi&omega=0.8\n\n{claim}\n")
    };
    let good: Value =
        serde_json::from_str(&printed(run(&["lesson", "-"], lesson("[0.6](smoothing)").as_bytes()))).unwrap();
    assert_eq!((&good["holds"], &good["claims"][0]["line"]), (&json!(true), &json!(8)));
    assert_eq!(report("lesson", good["link"].as_str().unwrap()), good);

    let bad = run(&["lesson", "-"], lesson("[0.5](smoothing)").as_bytes());
    assert_eq!(bad.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&bad.stderr).starts_with("-:8: smoothing is “0.6”, not “0.5”."));
    assert!(String::from_utf8_lossy(&run(&["lesson", "n=8"], b"").stderr).contains("holds no lesson"));
}

#[test]
fn a_sheet_is_handed_out_without_its_answers_and_each_file_gets_a_row() {
    let sheet = "---\nlesson-format: 1\n---\n# Mine\n## A\nlink: n=8\npoints: 2\n### How many?\nnumber: 42\n";
    let copy = printed(run(&["lesson", "-", "--without-answers"], sheet.as_bytes()));
    assert!(copy.contains("How many?") && !copy.contains("42"));
    let file = format!("{}/hand-in.json", env!("CARGO_TARGET_TMPDIR"));
    let answers = json!([{ "step": 1, "answer": "6*7", "link": "" }]);
    let hand_in = json!({ "hand-in-format": 1, "name": "A", "lesson": copy, "answers": answers });
    fs::write(&file, hand_in.to_string()).unwrap();
    let table = printed(run(&["grade", "-", &file, "missing.json"], sheet.as_bytes()));
    let rows: Vec<_> = table.lines().collect();
    assert!(rows.len() == 3 && rows[1].contains("\"A\",\"graded\",2,0,2,"), "{table}");
    assert!(rows[2].contains("\"damaged\"") && rows[2].contains("cannot be read"));
    assert_eq!(run(&["grade", "-", &file], copy.as_bytes()).status.code(), Some(2));
}

#[test]
fn the_link_picks_a_right_hand_side_and_the_report_says_what_was_read() {
    let matrix = format!("{}/two-rows.mtx", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&matrix, "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 2\n2 2 4\n").unwrap();
    let arguments = ["solve", "rhs-column=2&guess=zero", "--matrix", &matrix, "--rhs", "-"];
    let report: Value =
        serde_json::from_str(&printed(run(&arguments, b"node,wind,snow\n2,1,20\n1,1,6\n"))).unwrap();
    let read = &report["matrix"]["files"][1];
    assert_eq!(report["max_value"], 5.0);
    assert_eq!([&read["used"], &read["skipped"]], [&json!(["snow"]), &json!(["node", "wind"])]);
}
