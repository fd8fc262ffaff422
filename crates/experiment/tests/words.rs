//! What the page says about a live run.

use experiment::live::{Camera, Frame, Live, Position, Tone, View};
use experiment::{Plan, resolve};

const NEWTON: &str = "n=16&problem=nonlinear&reaction=u^3&rhs=50&nonlinear=newton";
const JACOBI: &str = "dim=1&n=16&smoother=jacobi&omega=2/3&cycle=none&post=0";

fn frame(link: &str, cycle: usize, step: usize) -> Frame {
    let mut live = Live::from_plan(Plan::from_link(link).unwrap(), None, || 0.0).unwrap();
    while live.approach(Position { cycle, step }, View::Error) {}
    live.frame(Camera { resolution: 8, ..Camera::default() })
}

/// The tone and the text of the status line at the end of a run.
fn ending(link: &str) -> (Tone, String) {
    let verdict = frame(link, usize::MAX, 0).verdict;
    assert_eq!(verdict.paused_headline, None, "{link}");
    (verdict.tone, format!("{} {}", verdict.headline, verdict.detail))
}

#[test]
fn the_verdict_names_the_outcome() {
    for (link, tone, start) in [
        ("n=32", Tone::Good, "Converged in 9 cycles ("),
        ("n=16&guess=zero", Tone::Good, "Nothing to do: the initial guess already meets the tolerance."),
        ("n=32&fmg=1&omega=2.2", Tone::Warning, "Nothing was solved: full multigrid started at the solution"),
        ("n=16&rhs=sin(x)&tol=0", Tone::Warning, "Stagnated after "),
        ("n=16&cycles=2", Tone::Warning, "Stopped at the limit of 2 cycles ("),
        ("n=16&omega=2.5", Tone::Danger, "Diverged after "),
    ] {
        let (found, text) = ending(link);
        assert!(found == tone && text.starts_with(start), "{link}: {found:?}, {text}");
    }
}

#[test]
fn the_verdict_is_no_success_while_the_answer_is_wrong() {
    let steel = "n=32&problem=diffusion&coefficient=2e11&rhs=1";
    let (tone, text) = ending(steel);
    assert!(tone == Tone::Good && text.contains("The estimated error is"), "{text}");
    assert!(text.contains("would have ended the run"), "{text}");

    let (tone, text) = ending(&format!("{steel}&tol=1e-8"));
    assert!(tone == Tone::Warning && text.starts_with("Met the tolerance in"), "{text}");

    let (tone, text) = ending(&format!("{steel}&guess=zero"));
    assert!(tone == Tone::Good && !text.contains("would have ended"), "{text}");
}

#[test]
fn errors_are_quoted_only_where_they_are_known() {
    assert!(ending("n=16&solution=exp(x+y)").1.contains("The largest error against the exact solution is"));
    assert!(!ending("n=16&rhs=1").1.contains("exact solution"));
    for link in ["n=32", "n=16&solution=exp(x+y)&omega=2.5"] {
        assert!(!ending(link).1.contains("error"), "{link}");
    }
}

#[test]
fn a_run_under_way_has_a_headline_for_playing_and_one_for_a_pause() {
    let headlines = |link, cycle, step| {
        let verdict = frame(link, cycle, step).verdict;
        assert_eq!(verdict.tone, Tone::Neutral);
        [verdict.headline, verdict.paused_headline.unwrap_or_default()]
    };
    assert_eq!(headlines("n=16", 0, 0), ["Starting from the initial guess.", "Paused at the initial guess."]);
    assert_eq!(headlines("n=16&grids=2", 2, 0), ["Cycle 2:", "Paused after 2 cycles (4 work units):"]);
    assert_eq!(headlines("n=16&grids=2", 1, 3), ["Cycle 2, step 3 of 7.", ""]);
    assert_eq!(headlines(JACOBI, 1, 0), ["Sweep 1:", "Paused after 1 sweep:"]);
    assert_eq!(headlines(NEWTON, 0, 1), ["Newton step 1, part 1 of 40.", ""]);
    // A symmetric sweep updates each point twice, so its work is not obvious.
    let symmetric = "n=16&smoother=symmetric&cycle=none&post=0";
    assert_eq!(headlines(symmetric, 3, 0)[1], "Paused after 3 sweeps (6 work units):");
}

#[test]
fn an_iteration_is_a_sweep_or_a_newton_step_only_where_it_is_one() {
    for (link, word) in [
        ("", "cycle"),
        (JACOBI, "sweep"),
        ("cycle=none&pre=0", "sweep"),
        ("cycle=none", "cycle"),
        ("post=0", "cycle"),
        ("cycle=none&post=0&krylov=gmres", "cycle"),
        (NEWTON, "Newton step"),
        ("problem=nonlinear", "cycle"),
        ("nonlinear=newton", "cycle"),
    ] {
        assert_eq!(resolve(link).iteration, word, "{link}");
    }
    assert!(!ending(NEWTON).1.contains("cycle"));
}

#[test]
fn the_labels_that_count_iterations_use_the_same_word() {
    let labels = |link| {
        let labels = resolve(link).labels;
        ["cycles", "axis=cycles", "speed=0.5"].map(|name| labels[name].clone())
    };
    assert_eq!(labels(JACOBI), ["Most sweeps", "Sweeps", "A sweep in 2 seconds"]);
    assert_eq!(labels(NEWTON), ["Most Newton steps", "Newton steps", "A Newton step in 2 seconds"]);
    assert!(resolve("").labels.is_empty());
    // These labels mean cycles under every method.
    assert!(
        ["cycle", "newton-cycles", "axis=work"]
            .iter()
            .all(|&name| !resolve(NEWTON).labels.contains_key(name))
    );
}
