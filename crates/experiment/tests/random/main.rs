//! Seeded random links through every command. None may panic, take more memory than its estimate, or claim a
//! success that it has not had, and every refusal must name its cause.
//!
//! `LINKS=0..20000` chooses the seeds, and `COMMANDS=solve,measure` the commands.

mod draw;

use std::{env, panic};

use experiment::{Command, Outcome, Plan, Refusal, Run, edit, report, resolve};
use peak_alloc::PeakAlloc;
use serde_json::{Value, json};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

/// What a run may take whatever its size: steps, texts and the tables of FCA.
const FIXED_BYTES: f64 = 2e6;

fn check_sentence(text: &str) {
    let words = || text.split(|sign: char| !sign.is_alphanumeric());
    assert!(!words().any(|word| ["NaN", "inf"].contains(&word)), "it says: {text}");
    assert!(!text.contains("Some(") && !text.contains("e308"), "it says: {text}");
    assert!(!words().any(|word| word.len() > 24), "it says: {text}");
}

fn check_texts(value: &Value) {
    match value {
        Value::String(text) if !text.starts_with("v=1") => check_sentence(text),
        Value::Array(items) => items.iter().for_each(check_texts),
        Value::Object(fields) => fields.values().for_each(check_texts),
        _ => {}
    }
}

/// Returns the link that the refusal offers.
fn check_refusal(link: &str, refusal: &Refusal) -> Option<String> {
    check_sentence(&refusal.message);
    assert!(refusal.message.ends_with(['.', '?']) && refusal.message.len() > 20, "it says: {refusal}");
    let fixed = refusal.fix.as_ref().map(|fix| edit(link, fix.key, &fix.value))?;
    assert_ne!(resolve(&fixed).refusal.as_ref(), Some(refusal), "its fix changes nothing");
    Some(fixed)
}

/// Runs the experiment on a grid that is large enough for its memory to show.
fn check_memory(plan: &Plan) {
    let n = ["32768", "192", "32"][plan.dimension.count() - 1];
    let changes = [("n", n), ("ny", "n"), ("nz", "n"), ("cycles", "2"), ("grids", "all")];
    let link = changes.iter().fold(plan.link(), |link, (key, value)| edit(&link, key, value));
    let Ok(plan) = Plan::from_link(&link) else { return };
    MEMORY.reset_peak_usage();
    let before = MEMORY.current_usage();
    let Ok(mut run) = Run::from_plan(&plan) else { return };
    while run.advance().is_none() {}
    let (bytes, estimate) = ((MEMORY.peak_usage() - before) as f64, plan.estimated_bytes());
    assert!(bytes <= estimate + FIXED_BYTES, "{link} takes {bytes} bytes, not {estimate}");
}

fn check_success(plan: &Plan) {
    let Ok(mut run) = Run::from_plan(plan) else { return };
    while run.advance().is_none() {}
    if run.outcome() == Some(Outcome::Converged) {
        let (levels, space) = (run.solver().hierarchy(), run.solver().space());
        let mut residual = space.zeros();
        levels.residual_into(0, &mut residual);
        let (left, claimed) = (space.norm(&residual), run.residuals());
        let largest = claimed.iter().copied().fold(space.norm(levels.f(0)), f64::max);
        assert!(
            left <= 2.0 * claimed[claimed.len() - 1] + 1e-9 * largest,
            "it converged to a residual of {left}"
        );
    }
}

fn check(mut link: String, commands: &[Command], with_memory: bool) {
    // Following the offered fixes leads to links that run.
    for _ in 0..4 {
        let Some(refusal) = resolve(&link).refusal else { break };
        let Some(fixed) = check_refusal(&link, &refusal) else { return };
        link = fixed;
    }
    let Ok(plan) = Plan::from_link(&link) else { return };
    assert_eq!(Plan::from_link(&plan.link()).as_ref(), Ok(&plan));
    check_success(&plan);
    if with_memory {
        check_memory(&plan);
    }
    for &command in commands {
        match report(command, &link, || 0.0) {
            Ok(report) => {
                let report = json!(report);
                check_texts(&report);
                for cure in report["cures"].as_array().into_iter().flatten() {
                    assert_eq!(resolve(cure["link"].as_str().unwrap()).refusal, None, "{cure}");
                    assert!(cure["measured"].as_f64().is_some_and(|factor| factor < 1.0), "{cure}");
                }
            }
            Err(refusal) => _ = check_refusal(&link, &refusal),
        }
    }
}

#[test]
fn random_links_run_or_are_refused_with_a_cause() {
    let seeds = env::var("LINKS").unwrap_or("0..150".into());
    let (first, end) = seeds.split_once("..").expect("LINKS is a range");
    let commands = env::var("COMMANDS").unwrap_or("solve,measure,predict,diagnose".into());
    let commands: Vec<Command> =
        commands.split(',').map(|name| serde_json::from_value(json!(name)).unwrap()).collect();
    let mut failures = 0;
    for seed in first.parse::<u64>().unwrap()..end.parse().unwrap() {
        let link = draw::Random(seed).link();
        if panic::catch_unwind(|| check(link.clone(), &commands, seed % 10 == 0)).is_err() {
            eprintln!("seed {seed}: {link}");
            failures += 1;
        }
    }
    assert_eq!(failures, 0);
}
