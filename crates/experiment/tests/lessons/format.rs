//! The structure of a lesson, its claims and its challenges.

use experiment::Link;
use experiment::lessons::{Reports, attempt, check, lesson_file, lesson_link, read, saved_lesson, unpack};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::course::course;
use super::lesson;

#[test]
fn the_example_in_the_manual_holds() {
    let manual = include_str!("../../../../docs/lesson-files.md");
    let report = check(manual.split("```markdown\n").nth(1).unwrap().split("```").next().unwrap());
    assert_eq!((report.faults(), report.steps, report.claims.len()), (vec![], 2, 5));
}

#[test]
fn checks_past_the_limit_on_work_are_refused_before_any_runs() {
    let claims: String = (0..2500).map(|seed| format!("[9](cycles&seed={seed})\n")).collect();
    let text = lesson(&format!("## A\nlink: n=2048\n\n{claims}"));
    let report = check(&text);
    let [fault] = &report.claims[..] else { panic!("{} claims were checked", report.claims.len()) };
    assert!(!report.holds && fault.source == "limit" && fault.message.contains("past the limit of 1e11"));
    // The lesson itself still opens, and the fault's line is where it must be cut.
    assert!(read(&text).mistakes.is_empty() && report.link.is_some());
    assert!((200..500).contains(&fault.line), "{}", fault.line);

    let goals: String = (0..1500).map(|seed| format!("goal: cycles&seed={seed} < 5\n")).collect();
    let text = lesson(&format!("## A\nlink: n=2048\ncontrols: omega\n{goals}"));
    assert_eq!(check(&text).claims[0].source, "limit");
    let tried = attempt(&read(&text).steps[0], "n=2048&omega=1.1", &mut Reports::default());
    assert!(!tried.met && tried.goals[0].fault.as_ref().unwrap().contains("past the limit"));
}

#[test]
fn many_claims_about_one_run_count_once() {
    let report = check(&lesson(&format!("## A\nlink: n=1024&cycles=1\n\n{}", "[1](cycles)\n".repeat(4500))));
    assert!(report.holds && report.claims.len() == 4500);
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (steps, line, cause) in [
        ("## A\nText", 5, "needs a line such as"),
        ("## A\nlink: omgea=1", 6, "Did you mean omega?"),
        ("## A\nlink: n=2", 6, "out of range"),
        ("## A\nlink:\ncontrls: n", 7, "Did you mean controls?"),
        ("## A\nlink:\ncontrols: n, cylce", 7, "Did you mean cycle?"),
        ("## A\nlink:\nlink: n=8", 7, "Line 6 gives"),
        ("## A\nlink:\nreveal: n=8", 7, "belongs under"),
        ("## A\nlink:\n\nOne\ntwo $x", 9, "never closed"),
        ("## A\nlink:\n$\\omgea$", 7, "Unknown command \"\\omgea\""),
        ("## A\nlink:\n$x^{2$", 7, "closing token \"}\""),
        ("## A\nlink:\n[1](cycles&n=8", 7, "never closed"),
        ("## A\nlink:\n[1](cycles&cycle=Q)", 7, "cycle:"),
        ("## A\nlink:\n[go](javascript:alert(1))", 7, "neither a quantity"),
        ("## A\nlink:\n[go](#smoother=none)", 7, "smoother:"),
        ("## A\nlink:\n- [x] Yes", 7, "needs a question"),
        ("## A\nlink:\n### Q\n- [ ] Yes\n- [ ] No", 7, "has 0"),
        ("## A\nlink:\n### Q\nreveal: W", 8, "not a change"),
        ("## A\nlink:\n### Q\n### R", 8, "step of its own"),
        ("## A\nlink:\ngoal: cycles < 3", 7, "needs “controls:”"),
        ("## A\nlink:\ncontrols: n\ngoal: cycles < few", 8, "not a number"),
        ("link: n=8\n## A\nlink:", 5, "belongs in a step"),
        ("### Q\n## A\nlink:", 5, "step of its own"),
        ("[1](cycles&cycle=Q)\n## A\nlink:", 5, "cycle:"),
        ("## A\nlink:\npoints: 2", 7, "needs a question"),
        ("## A\nlink:\npoints: none\n### Q", 7, "positive number"),
        ("## A\nlink:\n### Q\nnumber: 3", 8, "“points: 2”"),
        ("## A\nlink:\npoints: 1\n### Q\nnumber: three and a half", 9, "neither a number"),
        ("## A\nlink:\npoints: 1\n### Q\nnumber:", 9, "neither a number"),
        ("## A\nlink:\npoints: 1\n### Q\nnumber: 3\nwithin: -1", 10, "not a tolerance"),
        ("## A\nlink:\npoints: 1\n### Q\nwithin: 1", 9, "needs a line “number:”"),
        ("## A\nlink:\npoints: 1\n### Q\nnumber: 3\n- [x] Yes", 7, "only one of these"),
    ] {
        let mistakes = read(&lesson(steps)).mistakes;
        assert!(
            matches!(&mistakes[..], [only] if only.line == line && only.message.contains(cause)),
            "{steps}: {mistakes:?}"
        );
    }
    let newer = read("---\nlesson-format: 2\nauthor: A\n---\n# A");
    assert!(matches!(&newer.mistakes[..], [only] if only.line == 2 && only.message.contains("newer")));
}

#[test]
fn markup_is_read_and_html_stays_text() {
    let read = read(&lesson(
        "## A\r\nlink:\r\n\r\n<b>2 * 3</b> \\$ *is* [a] $x$\r\n- [9](cycles&guess=sin(x))\r\n- [Go](#n=8)",
    ));
    let pieces = read.steps[0].text.iter().flat_map(|block| &block.pieces);
    let pieces: Vec<_> = pieces.map(|piece| (piece.kind, &*piece.text, &*piece.target, piece.line)).collect();
    let expected = [
        ("words", "<b>2 * 3</b> $ ", "", 8),
        ("emphasis", "is", "", 8),
        ("words", " [a] ", "", 8),
        ("math", "x", "", 8),
        ("claim", "9", "cycles&guess=sin(x)", 9),
        ("link", "Go", "#n=8", 10),
    ];
    assert_eq!((&pieces[..], read.mistakes.len(), read.notes.len()), (&expected[..], 0, 1));
}

#[test]
fn a_claim_quotes_any_field_and_is_told_the_right_value() {
    let verdict = |claim: &str| {
        let text = lesson(&format!("## A\nlink: dim=1&n=8&smoother=jacobi&omega=2/3&figure=jacobi\n{claim}"));
        check(&text).claims.remove(0)
    };
    for claim in
        ["[3](grids)", "[yes](predict:applies)", "[0.333](worst.0.value)", "[3](residuals.count&cycles=2)"]
    {
        assert!(verdict(claim).holds, "{:?}", verdict(claim));
    }
    for (claim, found) in
        [("[?](smoothing)", "0.333"), ("[0.50](smoothing)", "0.33"), ("[diverges](outcome)", "converges")]
    {
        assert_eq!((verdict(claim).holds, verdict(claim).found.as_str()), (false, found));
    }
    for (claim, cause) in [
        ("[1](asymtotic)", "Did you mean asymptotic?"),
        ("[1](max_error)", "needs the key solution"),
        ("[1](residuals)", "is a list"),
        ("[1](fact:raduis)", "“radius”"),
        ("[1](fact:radius&figure=none)", "no fact or cell"),
        ("[nothing](accelerated)", "has no value"),
    ] {
        assert!(!verdict(claim).holds && verdict(claim).message.contains(cause), "{:?}", verdict(claim));
    }
}

#[test]
fn a_challenge_is_met_only_with_its_own_controls() {
    let start = "n=16&problem=anisotropic&eps=0.001&tol=1e-8";
    let challenge = |bound: u32, reveal: &str| {
        let goals = format!("goal: outcome = converges\ngoal: work_units <= {bound}");
        lesson(&format!("## A\nlink: {start}\ncontrols: smoother\n{goals}\n### Q\nreveal: {reveal}"))
    };
    let step = read(&challenge(30, "")).steps.remove(0);
    let tried = |changes: &str| attempt(&step, &format!("{start}&{changes}"), &mut Reports::default());
    assert!(tried("smoother=zebra-x&view=residual").met && !tried("smoother=zebra-y").met);
    for (changes, key) in [("eps=1", "eps"), ("tol=0.1", "tol")] {
        let cheat = tried(changes);
        assert_eq!((cheat.goals[1].met, cheat.met, cheat.off_limits), (true, false, vec![key]));
    }
    assert!(check(&challenge(30, "smoother=zebra-x")).holds);
    for (text, cause) in [
        (challenge(30, "smoother=zebra-y"), "misses the goal"),
        (challenge(30, "eps=1"), "changes eps"),
        (challenge(30, "").replace("eps=0.001", "eps=1"), "met before"),
    ] {
        assert!(check(&text).faults()[0].message.contains(cause), "{cause}");
    }
}

#[test]
fn a_lesson_travels_in_a_link_and_a_cut_is_noticed() {
    for (_, text) in course() {
        let link = lesson_link(&text).unwrap();
        assert_eq!(saved_lesson(format!("https://example.org/#{link}").as_bytes()).unwrap().unwrap(), text);
        assert!(unpack(Link::parse(&link[..link.len() - 4]).get("lesson-text")).is_err());
        let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(saved_lesson(&utf16).unwrap().unwrap(), text);
    }
    assert_eq!(saved_lesson(b"n=64"), Ok(None));
    // A report that was saved inside a lesson holds that lesson, but is not its file.
    let report = format!("{{\"link\": \"{}&step=2\"}}", lesson_link(&lesson("## A\nlink:")).unwrap());
    assert!(saved_lesson(report.as_bytes()).unwrap().is_some() && lesson_file(report.as_bytes()).is_none());
}

#[test]
fn a_step_without_a_link_keeps_the_experiment_and_text_may_come_before_the_steps() {
    let text = lesson(
        "It takes [9](cycles&cycles=9&cycle=none).\n## A\nlink: n=8\ncontrols: n\n## The weight $\\omega$\n#### Inside\n## In $",
    );
    let read = read(&text);
    assert_eq!((&*read.steps[1].link, &*read.steps[1].controls, read.mistakes.len()), ("v=1&n=8", "n", 0));
    assert_eq!((read.steps[1].heading[1].kind, read.steps[1].text[0].kind), ("math", "heading"));
    assert_eq!(read.steps[2].heading[0].text, "In $");
    assert!(matches!(&check(&text).claims[..], [only] if only.line == 5 && only.holds));
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_text_is_read_with_mistakes_on_its_own_lines(
        steps in r"(## A\n|### ω\n|link: n=8\n|goal: |pin: |- \[x\] |[-$*`\\\[\]()#{}^&=<:ω⁻ \n]|cycles|\]\(|```\n|    |> |\||\\begin\{a\}|\\end\{a\}|\\text\{|points: 1\n|number: ){0,40}"
    ) {
        let text = lesson(&steps);
        let lines = 1..=text.lines().count();
        prop_assert!(read(&text).mistakes.iter().all(|mistake| lines.contains(&mistake.line)));
    }
}
