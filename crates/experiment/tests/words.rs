//! What the page says about a live run.

use std::iter::once;

use experiment::live::{Camera, CodeLine, Explanation, Frame, Live, Position, Routine, Tone, View};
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
fn the_measured_factor_is_called_what_it_is_for_this_method() {
    for (link, asymptotic, mean, is_for_jacobian) in [
        ("", Some("asymptotic"), "not settled", false),
        ("krylov=cg", None, "mean per step", false),
        ("nonlinear=newton", Some("asymptotic"), "not settled", false),
        ("problem=nonlinear", Some("near the solution"), "near the solution", true),
        ("problem=nonlinear&mesh=triangles", Some("per Newton step"), "per Newton step", true),
        ("problem=nonlinear&nonlinear=newton&krylov=gmres", None, "per Newton step", true),
    ] {
        let captions = resolve(link).captions.unwrap();
        assert_eq!(captions.asymptotic.map(|caption| caption.note).as_deref(), asymptotic, "{link}");
        assert_eq!(captions.mean.note, mean, "{link}");
        assert_eq!(captions.mean.help.contains("Jacobian"), is_for_jacobian, "{link}");
        assert_eq!(captions.failed.is_some(), is_for_jacobian, "{link}");
    }
}

#[test]
fn the_page_is_told_where_the_levels_are_algebraic() {
    for (link, is_algebraic) in
        [("", false), ("domain=disc", false), ("coarsen=aggregation", true), ("mesh=triangles", true)]
    {
        assert_eq!(resolve(link).is_algebraic, is_algebraic, "{link}");
    }
}

#[test]
fn the_labels_that_count_iterations_use_the_same_word() {
    let labels = |link| {
        let labels = resolve(link).labels;
        ["cycles", "axis=cycles", "speed=0.5"].map(|name| labels[name].clone())
    };
    assert_eq!(labels(JACOBI), ["Maximum sweeps", "Sweeps", "A sweep in 2 seconds"]);
    assert_eq!(labels(NEWTON), ["Maximum Newton steps", "Newton steps", "A Newton step in 2 seconds"]);
    assert!(resolve("").labels.is_empty());
    // These labels mean cycles under every method.
    assert!(
        ["cycle", "newton-cycles", "axis=work"]
            .iter()
            .all(|&name| !resolve(NEWTON).labels.contains_key(name))
    );
}

/// The explanation of a step of the first iteration.
fn explanation(link: &str, step: usize) -> Explanation {
    frame(link, 0, step).explanation.unwrap()
}

/// The pseudocode at a step of the first iteration: headings end in a colon, and the current line starts with `>`.
fn listing(link: &str, step: usize) -> Vec<String> {
    let routines = frame(link, 0, step).pseudocode.unwrap().routines;
    let written = |line: CodeLine| {
        let text = format!("{} {}", line.words, line.formula.unwrap_or_default());
        format!("{}{}", if line.is_current { "> " } else { "" }, text.trim())
    };
    let lines = |routine: Routine| once(routine.name + ":").chain(routine.lines.into_iter().map(written));
    routines.into_iter().flat_map(lines).collect()
}

#[test]
fn the_formula_of_a_nonlinear_sweep_is_that_of_its_smoother() {
    let formula = |smoother: &str| {
        explanation(&format!("n=8&problem=nonlinear&reaction=u^3&smoother={smoother}"), 1).formula
    };
    assert!(formula("jacobi").contains("∂N_i") && !formula("jacobi").contains("B^{-1}"));
    assert!(formula("ilu").contains("B^{-1}") && !formula("ilu").contains("∂N_i"));
}

#[test]
fn each_step_of_a_two_grid_cycle_has_its_title() {
    assert_eq!(
        [1, 2, 3, 4, 5, 6, 7].map(|step| explanation("n=16&grids=2", step).title),
        [
            "Pre-smooth on h",
            "Compute the residual on h",
            "Restrict from h to 2h",
            "Solve directly on 2h",
            "Prolong from 2h to h",
            "Correct on h",
            "Post-smooth on h",
        ]
    );
    assert_eq!(explanation("n=16&coarsen=x", 3).title, "Restrict from h to 2h×h");
    assert_eq!(explanation("n=16&coarsen=classical", 3).title, "Restrict from h to level 1");
    let between = frame("n=16", 1, 0);
    assert_eq!((between.explanation, between.pseudocode), (None, None));
}

#[test]
fn a_sentence_follows_from_the_method() {
    let fas = "problem=nonlinear&reaction=u^3&rhs=50";
    for (link, step, present, absent) in [
        ("", 1, "One sweep (red-black, ω = 1) is meant to damp", "residual equation"),
        ("smoother=jacobi&omega=2/3", 1, "(Jacobi, ω = 2/3)", "0.66"),
        ("smoother=symmetric&omega=0.8", 1, "(symmetric Gauss-Seidel, ω = 0.8)", "4/5"),
        ("smoother=chebyshev&degree=3", 1, "(Chebyshev, degree 3)", "ω"),
        ("", 4, "smooth on h oscillates twice as fast", "hardly"),
        ("coarsen=x", 4, "oscillates faster", "twice"),
        // Full multigrid smooths the problem itself on 4h.
        ("fmg=1", 6, "hardly changes", "residual equation"),
        ("grids=2&post-order=reversed", 7, "in reverse order", "again"),
        ("grids=2&post-order=reversed", 1, "red-black", "reverse"),
        ("grids=2&post-order=reversed&smoother=jacobi", 7, "Jacobi", "reverse"),
        ("cycle=none", 2, "again. No coarse grid", "prolongation"),
        ("cycle=none&pre=0", 1, "No coarse grid", "again"),
        ("restrict=half", 3, "(half weighting)", "matrix"),
        ("coarsen=classical", 3, "weights from the matrix", "full weighting"),
        ("coarsen=aggregation&grids=2", 5, "weights from the matrix", "linear"),
        ("grids=2", 6, "is added. It", "times"),
        ("grids=2&overweight=1.5", 6, "is added, times 1.5.", "added."),
        ("grids=2&krylov=gmres", 9, "GMRES replaces the cycle's change by the best", "Conjugate"),
        ("grids=2&krylov=cg-standard&post-order=reversed", 9, "Conjugate gradients", "best"),
        (fas, 1, "each point takes one Newton step", "hardly"),
        (fas, 3, "as in a linear cycle", "starts from zero"),
        (NEWTON, 1, "The next 2 cycles work", "cycle works"),
        (NEWTON, 2, "hardly changes", "Newton"),
    ] {
        let link = if link == NEWTON { link.into() } else { format!("n=16&{link}") };
        let sentence = explanation(&link, step).sentence;
        assert!(sentence.contains(present) && !sentence.contains(absent), "{link}, step {step}: {sentence}");
    }
}

#[test]
fn the_pseudocode_is_written_for_the_grid_that_the_cycle_is_on() {
    assert_eq!(
        listing("n=16&pre=1,2&post=1,0", 6),
        [
            "V-cycle on 2h:",
            "2 times: v_{2h} ← v_{2h} + B^{-1}(f_{2h} - A_{2h}v_{2h})",
            "> r_{2h} ← f_{2h} - A_{2h}v_{2h}",
            r"f_{4h} ← R r_{2h}, \quad v_{4h} ← 0",
            "V-cycle on 4h",
            "c_{2h} ← P v_{4h}",
            "v_{2h} ← v_{2h} + c_{2h}",
        ]
    );
    for (method, visit) in [
        ("cycle=W", "2 times: W-cycle on 2h"),
        ("cycle=F", "F-cycle, then V-cycle on 2h"),
        ("cycle=W&grids=2", "v_{2h} ← A_{2h}^{-1}f_{2h}"),
        ("krylov=gmres-coarse&restart=3", "3 steps of GMRES on 2h"),
    ] {
        let lines = listing(&format!("n=16&{method}"), 1);
        assert_eq!(lines[lines.len() - 4], visit, "{method}");
    }
}

#[test]
fn the_coarsest_grid_is_described_as_it_is_treated() {
    assert_eq!(listing("n=16&grids=1", 1), ["Direct solve on h:", "> v_{h} ← A_{h}^{-1}f_{h}"]);
    assert!(explanation("n=16&grids=1", 1).sentence.starts_with("There is only one grid."));
    assert_eq!(ending("n=16&grids=1"), (Tone::Good, "Solved directly: the residual is exactly zero.".into()));
    assert!(!explanation("n=16&grids=2", 4).sentence.contains("only one grid"));

    let swept = "n=16&grids=2&coarsest-sweeps=3";
    assert_eq!(listing(swept, 5)[4], "> 3 times: v_{2h} ← v_{2h} + B^{-1}(f_{2h} - A_{2h}v_{2h})");
    assert_eq!(explanation(swept, 5).title, "Smooth on 2h, the coarsest grid");
    assert!(explanation(swept, 5).sentence.contains("3 sweeps in place of a direct solve"));
    assert_eq!(explanation(swept, 1).title, "Pre-smooth on h");
}

#[test]
fn the_verdict_gives_the_error_only_if_the_run_stops_on_it() {
    assert!(
        ending("n=16&stop-on=error&tol=1e-4").1.contains("The run stops on the algebraic error, which is")
    );
    assert!(!ending("n=16&tol=1e-4").1.contains("algebraic error"));
}

#[test]
fn the_error_against_the_solution_levels_off_while_the_algebraic_error_falls() {
    let history = frame("n=32&solution=exp(x+y)&guess=zero&tol=1e-13", usize::MAX, 0).history;
    let [.., before, last] = history.l2_errors[..] else { panic!("{history:?}") };
    assert!((last / before - 1.0).abs() < 1e-6 && history.errors[history.errors.len() - 1] < 1e-6 * last);
    assert_eq!([history.l2_errors.len(), history.energy_errors.len()], [history.residuals.len(); 2]);
    assert_eq!(frame("n=32&rhs=1", usize::MAX, 0).history.l2_errors, [0.0; 0]);
}

#[test]
fn a_run_past_the_fold_gives_its_warning_once_and_keeps_a_picture() {
    let plan = Plan::from_link("n=32&problem=nonlinear&reaction=-8*exp(u)&guess=zero").unwrap();
    let mut live = Live::from_plan(plan, None, || 0.0).unwrap();
    let camera = Camera { resolution: 17, thumbnail: 8, ..Camera::default() };
    let mut before = live.frame(camera);
    while !live.is_over() {
        before = live.frame(camera);
        live.advance();
    }
    let last = live.frame(camera);
    assert_eq!(last.history.residuals.last(), Some(&f64::MAX));
    assert!(last.picture.largest.is_normal() && last.picture == before.picture);
    assert!(last.verdict.detail.ends_with("The picture shows the state before the last cycle."));
    assert_eq!(live.info().warnings.iter().filter(|warning| warning.contains("past that fold")).count(), 1);
    assert!(!ending("n=16&omega=2.5").1.contains("The picture"));
}

#[test]
fn outer_methods_stand_above_the_cycle_that_they_call() {
    assert_eq!(
        listing("n=8&fmg=1&rhs=1", 3)[..6],
        [
            "Full multigrid on 2h:",
            "f_{4h} ← R f_{2h}",
            "> v_{4h} ← A_{4h}^{-1}f_{4h}",
            "v_{2h} ← P v_{4h}",
            "V-cycle on 2h",
            "V-cycle on 2h:",
        ]
    );
    assert_eq!(listing("n=8&fmg=1&rhs=1", 8)[2], "Solve on 4h");
    assert_eq!(
        listing("n=8&krylov=cg", 1)[..3],
        ["A step of CG:", r"> v_{\text{old}} ← v_{h}", "V-cycle on h"]
    );
    assert_eq!(listing(NEWTON, 1)[2], "2 times: V-cycle on h");
    assert_eq!(listing(&format!("{NEWTON}&newton-cycles=1"), 1)[2], "once: V-cycle on h");
    assert_eq!(listing(&format!("{NEWTON}&fmg=1"), 1)[4], "A step of Newton's method");
}

#[test]
fn every_step_of_every_method_is_exactly_one_line_with_its_own_formula() {
    let (fas, newton) = ("problem=nonlinear&reaction=u^3", "problem=nonlinear&reaction=u^3&nonlinear=newton");
    let linear = "cycle=V cycle=W cycle=F cycle=none pre=0 grids=2 fmg=1 fmg=1&grids=2 krylov=cg krylov=gmres-coarse \
                  fmg=1&krylov=gmres-coarse cycle=none&krylov=gmres coarsen=classical coarsen=red-black grids=1";
    let nonlinear = [fas, newton].into_iter().flat_map(|method| [method.into(), format!("{method}&fmg=1")]);
    let methods = linear.split(' ').map(String::from).chain(nonlinear);
    let direct = [fas, newton].map(|method| format!("{method}&grids=1"));
    for method in methods.flat_map(|method| [format!("{method}&coarsest-sweeps=2"), method]).chain(direct) {
        let plan = Plan::from_link(&format!("n=16&rhs=1&{method}")).unwrap();
        let mut live = Live::from_plan(plan, None, || 0.0).unwrap();
        for (cycle, steps) in live.info().plans.iter().enumerate() {
            // A direct solve ends the run in its first iteration.
            if cycle > 0 && method.contains("grids=1") {
                continue;
            }
            for step in 1..=steps.len() {
                while live.approach(Position { cycle, step }, View::Error) {}
                let frame = live.frame(Camera { resolution: 8, ..Camera::default() });
                let lines = frame.pseudocode.unwrap().routines.into_iter().flat_map(|routine| routine.lines);
                let current: Vec<_> = lines.filter(|line| line.is_current).map(|line| line.formula).collect();
                assert_eq!(current, [Some(frame.explanation.unwrap().formula)], "{method} at {cycle}:{step}");
            }
        }
    }
}

#[test]
fn only_the_letters_in_the_formulas_are_explained() {
    let letters = |link| -> String {
        frame(link, 0, 1).pseudocode.unwrap().symbols.into_iter().map(|(letter, _)| letter).collect()
    };
    assert_eq!(letters("n=8"), "vfABrRPc");
    assert_eq!(letters("n=8&cycle=none&krylov=gmres"), "vfABzγ");
    // The letters of \frac are no symbols.
    assert_eq!(letters("n=8&problem=nonlinear&cycle=none"), "vfN");
}
