//! Seeded random links through every command. None may panic, take more memory than its estimate, or claim a
//! success that it has not had, and every refusal must name its cause.
//!
//! `LINKS=0..20000` chooses the seeds, and `COMMANDS=solve,measure` the commands. With `COMMANDS=none` only the
//! successes on scaled data are checked. `WITH=problem=nonlinear` gives every link these values.

#[path = "../direct.rs"]
mod direct;
mod draw;

use std::env;
use std::panic::{self, RefUnwindSafe};

use draw::Random;
use experiment::live::{Camera, Live, Position, View};
use experiment::operators::Operators;
use experiment::setup::{Inspection, Sight};
use experiment::{
    Command, MatrixMarket, Outcome, Plan, Refusal, Run, edit, petsc_script, replay_files, report, resolve,
};
use multigrid::Precision;
use peak_alloc::PeakAlloc;
use serde_json::{Value, json};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

/// What a run may take whatever its size: steps, texts and the tables of FCA.
const FIXED_BYTES: f64 = 2e6;

/// Seeds whose memory or cures are easy to get wrong.
const HARD: [u64; 13] = [180, 1100, 1508, 3620, 7186, 7970, 8210, 9460, 12040, 13870, 17440, 19970, 22480];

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

/// Runs two cycles on a grid that is large enough for their memory to show.
fn check_memory(plan: &Plan) {
    let n = ["32768", "192", "32"][plan.dimension.count() - 1];
    let changes = [("n", n), ("ny", "n"), ("nz", "n"), ("cycles", "2"), ("tol", "0"), ("grids", "all")];
    let link = changes.iter().fold(plan.link(), |link, (key, value)| edit(&link, key, value));
    let Ok(plan) = Plan::from_link(&link) else { return };
    MEMORY.reset_peak_usage();
    let before = MEMORY.current_usage();
    let Ok(mut run) = Run::from_plan(&plan) else { return };
    // The explanation of a failed run may take a second solver, which no estimate counts.
    (0..2).for_each(|_| _ = run.solver_mut().iterate());
    let (bytes, levels) = ((MEMORY.peak_usage() - before) as f64, run.solver().hierarchy());
    let entries: Vec<f64> = (0..levels.depth()).map(|level| levels.nonzeros(level) as f64).collect();
    let estimate = plan.estimated_bytes_with(&entries);
    assert!(bytes <= estimate + FIXED_BYTES, "{link} takes {bytes} bytes, not {estimate}");
}

/// Holds a success to a direct solve. Returns whether there was one to check.
fn check_success(plan: &Plan) -> bool {
    let Ok(mut run) = Run::from_plan(plan) else { return false };
    while run.advance().is_none() {}
    if !matches!(run.outcome(), Some(Outcome::Converged | Outcome::Stagnated)) {
        return false;
    }
    let (levels, space) = (run.solver().hierarchy(), run.solver().space());
    let mut residual = space.zeros();
    levels.residual_into(0, &mut residual);
    let (left, claimed) = (space.norm(&residual), run.residuals());
    let largest = claimed.iter().copied().fold(space.norm(levels.f(0)), f64::max);
    assert!(
        left <= 2.0 * claimed[claimed.len() - 1] + 1e-9 * largest,
        "it converged to a residual of {left}"
    );

    let is_warned = run.warnings().iter().any(|warning| warning.contains("accura"));
    let is_default =
        plan.tolerance == Plan::default().tolerance && plan.options.precision != Precision::Single;
    assert!(!(is_default && is_warned), "{} succeeds with {:?}", plan.link(), run.warnings());
    let Some((estimate, error)) = run.estimated_error().zip(direct::true_error(&run)) else { return false };
    assert!(error <= 1e-4 || is_warned, "{} succeeds with an error of {error}", plan.link());
    // The direct solve loses a solution that is many digits smaller than the iterate.
    let (estimate, error) = (estimate.min(1e9), error.min(1e9));
    assert!(
        error <= 30.0 * estimate + 1e-7 && estimate <= 30.0 * error + 1e-7,
        "{} estimates {estimate} for an error of {error}",
        plan.link()
    );
    true
}

/// What the page draws, and what the commands that print no report write.
fn check_views(plan: &Plan, seed: usize) -> Vec<Refusal> {
    let view = [View::Error, View::Residual, View::Solution, View::Spectrum][seed % 4];
    let live = Live::from_plan(plan.clone(), None, || 0.0).map(|mut live| {
        for target in [Position { cycle: 1, step: seed % 11 }, Position { cycle: 0, step: seed % 7 }] {
            while live.approach(target, view) {}
            live.frame(Camera { view, resolution: 40, thumbnail: 12, locked: seed % 3 == 1, section: None });
        }
    });
    let setup = Inspection::new(plan).and_then(|mut inspection| {
        while inspection.grow()?.is_some() {}
        inspection.view(&Sight { level: seed % 3, with_error: true, ..Sight::default() });
        Ok(())
    });
    let files = [
        MatrixMarket::from_plan(plan).map(|lines| lines.for_each(drop)),
        replay_files(plan).map(drop),
        petsc_script(plan).map(drop),
    ];
    let operators = Operators::at(plan, [0.3; 3]).map(drop);
    [live, setup, operators].into_iter().chain(files).filter_map(Result::err).collect()
}

/// The link, or the one that its refusals offer in its place, if that runs.
fn mended(mut link: String) -> Option<(String, Plan)> {
    for _ in 0..4 {
        let Some(refusal) = resolve(&link).refusal else { break };
        link = check_refusal(&link, &refusal)?;
    }
    Plan::from_link(&link).ok().map(|plan| (link, plan))
}

/// Returns whether the link, or the one that its refusals offer, runs.
fn check(link: String, commands: &[Command], seed: u64) -> bool {
    let Some((link, plan)) = mended(link) else { return false };
    assert_eq!(Plan::from_link(&plan.link()).as_ref(), Ok(&plan));
    check_success(&plan);
    for refusal in check_views(&plan, seed as usize) {
        check_refusal(&link, &refusal);
    }
    if seed.is_multiple_of(10) {
        check_memory(&plan);
    }
    // A search is some hundred runs.
    for &command in commands.iter().filter(|&&command| command != Command::Search || seed % 25 == 1) {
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
    Run::from_plan(&plan).is_ok()
}

/// The seeds in `LINKS`, or else these.
fn seeds(usual: impl Iterator<Item = u64>) -> Vec<u64> {
    match env::var("LINKS").as_deref().map(|seeds| seeds.split_once("..")) {
        Ok(Some((first, end))) => (first.parse().unwrap()..end.parse().unwrap()).collect(),
        Ok(None) => panic!("LINKS is a range"),
        Err(_) => usual.collect(),
    }
}

/// Tests the link of each seed, and names every one that fails. Returns the share of them for which `test` is true.
fn share_of(
    seeds: &[u64],
    draw: fn(&mut Random) -> String,
    test: impl Fn(String, u64) -> bool + RefUnwindSafe,
) -> f64 {
    let (mut failures, mut count) = (0, 0);
    for &seed in seeds {
        let link = draw(&mut Random(seed));
        match panic::catch_unwind(|| test(link.clone(), seed)) {
            Ok(is_counted) => count += usize::from(is_counted),
            Err(_) => {
                eprintln!("seed {seed}: {link}");
                failures += 1;
            }
        }
    }
    assert_eq!(failures, 0);
    count as f64 / seeds.len() as f64
}

/// The two tests are one, since the check of the memory needs the allocator to itself.
#[test]
fn random_links_run_or_are_refused_with_a_cause_and_every_success_is_accurate() {
    let commands = env::var("COMMANDS").unwrap_or("solve,measure,predict,diagnose,search".into());
    if commands != "none" {
        let commands: Vec<Command> =
            commands.split(',').map(|name| serde_json::from_value(json!(name)).unwrap()).collect();
        let running =
            share_of(&seeds((0..150).chain(HARD)), Random::link, |link, seed| check(link, &commands, seed));
        assert!(running >= 0.6, "only {running} of the links run");
    }
    let compared = share_of(&seeds(0..1000), Random::scaled_link, |link, _| {
        mended(link).is_some_and(|(_, plan)| check_success(&plan))
    });
    assert!(compared >= 0.2, "only {compared} of the scaled links were compared with a direct solve");
}
