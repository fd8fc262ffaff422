//! The verdicts on the histories of a program with and without bugs.

use experiment::own_code::CodeAgreement::{Agrees, Explained, Undecided, Unexplained};
use experiment::own_code::{CodeCheck, OwnHistory, Preparation};
use experiment::{Plan, planned};

use super::program::Bug::{self, *};
use super::program::{N, Program};

const RED_BLACK: &str = "n=32&pre=2&rhs=1+3*x*y^2&guess=zero";
const JACOBI: &str = "n=32&pre=2&rhs=1+3*x*y^2&guess=zero&smoother=jacobi&omega=0.8";

type Norm = fn(&[f64]) -> f64;
const EUCLIDEAN: Norm = |r| r.iter().map(|r| r * r).sum::<f64>().sqrt();
const L2: Norm = |r| EUCLIDEAN(r) / N as f64;
const MAXIMUM: Norm = |r| r.iter().fold(0.0, |largest, r| r.abs().max(largest));

fn norms(bugs: &[Bug], link: &str, norm: Norm, cycles: usize) -> Vec<f64> {
    let residuals = Program::residuals(bugs, link == JACOBI, |x, y| 1.0 + 3.0 * x * y * y, |_| 0.0, cycles);
    residuals.iter().map(|residual| norm(residual)).collect()
}

fn log(norms: &[f64], print: impl Fn(f64) -> String) -> String {
    norms.iter().enumerate().map(|(cycle, &norm)| format!("cycle {cycle}: |r| = {}\n", print(norm))).collect()
}

fn check_log(link: &str, log: &str) -> CodeCheck {
    let history = OwnHistory::read(log).unwrap_or_else(|refusal| panic!("{log}: {refusal}"));
    // The page checks what the link has kept.
    CodeCheck::start(&Plan::from_link(link).unwrap(), OwnHistory::read(&history.list).unwrap())
        .finish()
        .unwrap()
}

fn check(link: &str, norms: &[f64]) -> CodeCheck {
    check_log(link, &log(norms, |norm| format!("{norm:.15e}")))
}

fn titles(check: &CodeCheck) -> Vec<&str> {
    check.mistakes.iter().map(|mistake| mistake.title.as_str()).collect()
}

/// Each bug, with words from the title of every mistake that must be named for it.
const BUGS: [(Bug, &[&str]); 16] = [
    (RestrictionTimes(0.5), &["2 times too small"]),
    (RestrictionTimes(2.0), &["2 times too large"]),
    (RestrictionTimes(4.0), &["4 times too large"]),
    (RestrictionTimes(16.0), &["16 times too large"]),
    (ProlongationTimes(0.25), &["4 times too small", "mesh size h of the finest"]),
    (FineMeshSize, &["4 times too small", "mesh size h of the finest"]),
    (ResidualSign, &["wrong sign"]),
    (NoReset, &["not reset"]),
    (SmootherMissesLastRow, &["smoother misses"]),
    (SmootherMissesLastRowAndColumn, &["smoother misses"]),
    (ResidualMissesFirstColumn, &["residual misses"]),
    (RestrictionMissesLastRow, &["restriction misses"]),
    (ProlongationMissesLastRow, &["prolongation misses"]),
    (PreSweepTooFew, &["one sweep too few before"]),
    (SweepsTooFew, &["one sweep too few both"]),
    (Injection, &["is injection"]),
];

#[test]
fn a_correct_program_agrees_down_to_round_off() {
    for link in [RED_BLACK, JACOBI] {
        let own = norms(&[], link, L2, 40);
        let relative: Vec<f64> = own.iter().map(|norm| norm / own[0]).collect();
        for check in [check(link, &own), check(link, &relative), check(link, &own[..2])] {
            assert_eq!(check.headline, "Your history agrees with the lab's.", "{check:?}");
            assert!(
                check.mistakes.is_empty() && check.remarks.is_empty() && !check.message.contains("So few")
            );
        }
    }
}

#[test]
fn each_usual_bug_is_named_and_no_other() {
    let own = [
        (RED_BLACK, (BlackFirst, &["black points before"][..])),
        (JACOBI, (JacobiInPlace, &["Jacobi sweep overwrites"])),
    ];
    for (link, (bug, expected)) in
        [RED_BLACK, JACOBI].into_iter().flat_map(|link| BUGS.map(|bug| (link, bug))).chain(own)
    {
        let check = check(link, &norms(&[bug], link, L2, 12));
        let found = titles(&check);
        assert_eq!((check.agreement, found.len()), (Explained, expected.len()), "{link}, {bug:?}: {check:?}");
        assert!(
            found.iter().zip(expected).all(|(title, words)| title.contains(words)),
            "{link}, {bug:?}: {found:?}"
        );
        assert_eq!(check.remarks, []);
    }
}

#[test]
fn a_named_mistake_says_where_it_is_and_how_to_see_it() {
    let halved = check(RED_BLACK, &norms(&[RestrictionTimes(0.5)], RED_BLACK, L2, 5));
    assert!(halved.mistakes[0].link.as_ref().unwrap().ends_with("&overweight=0.5"));
    let missed = check(RED_BLACK, &norms(&[SmootherMissesLastRow], RED_BLACK, L2, 5));
    assert!(missed.mistakes[0].advice.starts_with("It misses those on the north side."), "{missed:?}");
    assert_eq!(check(RED_BLACK, &norms(&[ResidualSign], RED_BLACK, L2, 5)).mistakes[0].link, None);
}

#[test]
fn rounded_and_truncated_logs_are_judged_by_their_digits() {
    let prints: [fn(f64) -> String; 4] = [
        |norm| format!("{norm:.1e}"),
        |norm| format!("{norm:.2e}"),
        |norm| format!("{norm:.6}"),
        |norm| {
            format!("{norm:.9e}")
                .split_once('e')
                .map(|(digits, power)| format!("{}e{power}", &digits[..4]))
                .unwrap()
        },
    ];
    for print in prints {
        assert_eq!(check_log(JACOBI, &log(&norms(&[], JACOBI, L2, 20), print)).agreement, Agrees);
        for (bug, expected) in BUGS {
            let check = check_log(JACOBI, &log(&norms(&[bug], JACOBI, L2, 8), print));
            assert!(
                titles(&check).iter().any(|title| title.contains(expected[0])),
                "{bug:?}, {}: {check:?}",
                print(0.123_456_7)
            );
        }
    }
}

#[test]
fn another_norm_is_named_with_or_without_a_bug() {
    let others: [(Norm, &str); 6] = [
        (EUCLIDEAN, "the Euclidean norm"),
        (MAXIMUM, "the maximum norm"),
        (|r| EUCLIDEAN(r) / (r.len() as f64).sqrt(), "the root mean square"),
        (|r| EUCLIDEAN(r) * EUCLIDEAN(r), "the sum of the residual's squares"),
        (|r| MAXIMUM(r) / (N * N) as f64, "multiplied by h²"),
        (|r| 3.0 * L2(r), "prints 3 times the L² norm"),
    ];
    for (norm, words) in others {
        for (bugs, agreement) in [(&[][..], Agrees), (&[NoReset], Explained)] {
            let check = check(RED_BLACK, &norms(bugs, RED_BLACK, norm, 6));
            assert_eq!(
                (check.agreement, check.mistakes.len()),
                (agreement, bugs.len()),
                "{words}: {check:?}"
            );
            assert!(
                check.remarks.len() == 1 && check.remarks[0].advice.contains(words),
                "{words}: {check:?}"
            );
        }
    }
    let late = check(RED_BLACK, &norms(&[], RED_BLACK, L2, 6)[1..]);
    assert_eq!(
        (late.agreement, late.remarks[0].title.as_str()),
        (Agrees, "Your history starts after the first cycle.")
    );
}

#[test]
fn a_history_that_no_single_mistake_explains_gets_no_name() {
    for bugs in [
        &[ShiftedRestriction][..],
        &[RestrictionTimes(0.9)],
        &[NoReset, PreSweepTooFew],
        &[FineMeshSize, SmootherMissesLastRow],
    ] {
        for digits in [2, 6] {
            let check =
                check_log(JACOBI, &log(&norms(bugs, JACOBI, L2, 8), |norm| format!("{norm:.digits$e}")));
            assert_eq!((check.agreement, titles(&check)), (Unexplained, vec![]), "{bugs:?}");
            assert!(check.message.starts_with("Your cycle "), "{check:?}");
        }
    }
    // A history that is right at first is not blamed on a mistake that changes nothing.
    let mut late = norms(&[], JACOBI, L2, 12);
    late[11] *= 1.01;
    let check_late = check(JACOBI, &late);
    assert!(
        check_late.agreement == Unexplained && check_late.message.starts_with("Your cycle 11 "),
        "{check_late:?}"
    );

    let other_data = check("n=32&pre=2&rhs=7*sin(5*x)&guess=zero", &norms(&[], RED_BLACK, L2, 6));
    assert!(
        other_data.agreement == Unexplained && other_data.message.starts_with("Your first norm is"),
        "{other_data:?}"
    );
    assert_eq!(check_log(JACOBI, "2, 0.9").agreement, Undecided);
}

#[test]
fn a_random_guess_allows_only_the_rates_to_be_compared() {
    let guess = |index: usize| (index * index * 7919 % 1013) as f64 / 506.0 - 1.0;
    for (bugs, headline) in [
        (&[][..], "Your cycle gains about as many digits as the lab's."),
        (&[FineMeshSize], "Your cycle converges more slowly than the lab's."),
    ] {
        let own: Vec<f64> = Program::residuals(bugs, false, |_, _| 0.0, guess, 8)
            .iter()
            .map(|residual| L2(residual))
            .collect();
        let check = check("n=32&pre=2", &own);
        assert_eq!(
            (check.agreement, check.headline.as_str(), check.mistakes.len()),
            (Undecided, headline, 0)
        );
    }
    let preparation =
        |link| Preparation::of(&Plan::from_link(link).unwrap()).map(|found| (found.label, found.link));
    assert_eq!(
        preparation("n=32"),
        Some(("Solve for f = 1 from a zero guess".into(), "v=1&n=32&rhs=1&guess=zero".into()))
    );
    assert_eq!(preparation("rhs=x").unwrap().0, "Start from a zero guess");
    assert!(preparation("guess=zero").is_some());
    assert_eq!([RED_BLACK, "guess=sin(pi*x)*y"].map(preparation), [None, None]);
}

#[test]
fn every_kind_of_experiment_can_be_checked() {
    for link in [
        "dim=1&n=16&smoother=jacobi&omega=2/3",
        "dim=3&n=8",
        "n=16&bc=neumann",
        "n=16&bc=DNPP&cycle=W&fmg=1",
        "n=16&krylov=gmres&coarsest-sweeps=2",
        "n=16&centring=cell&coarse=galerkin",
        "n=16&domain=disc",
        "n=16&mesh=triangles&smoother=symmetric",
        "n=16&problem=nonlinear&reaction=u^3",
    ] {
        let link = format!("{link}&rhs=1+x&guess=zero&cycles=4");
        for (change, agreement) in [("1", Agrees), ("0.5", Explained), ("0.7", Unexplained)] {
            let changed = Plan::from_link(&format!("{link}&overweight={change}")).unwrap();
            let check = check(&link, &planned::solve(&changed, || 0.0).unwrap().residuals);
            assert_eq!(check.agreement, agreement, "{link}: {check:?}");
        }
    }
    for link in ["grids=1", "cycle=none", "dim=1", "guess=zero&rhs=0"] {
        assert_eq!(
            check(&format!("n=16&rhs=1&guess=zero&{link}"), &[3.217, 1.432, 0.9177]).agreement,
            Unexplained,
            "{link}"
        );
    }
}
