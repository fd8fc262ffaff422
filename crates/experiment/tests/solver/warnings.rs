//! Each warning appears where it is true, and not where it is false.

use experiment::{Outcome, Plan};

use super::solve;

#[track_caller]
fn assert_warns_only(words: &str, warned: &[&str], spared: &[&str]) {
    for (links, expected) in [(warned, true), (spared, false)] {
        for link in links {
            let warnings = solve(link).warnings;
            assert_eq!(
                warnings.iter().any(|warning| warning.contains(words)),
                expected,
                "{link}: {warnings:?}"
            );
        }
    }
}

#[test]
fn full_multigrid_with_no_data_or_a_dropped_guess() {
    assert_warns_only(
        "says nothing about the method",
        &["n=32&fmg=1", "n=32&fmg=1&omega=2.2", "dim=1&fmg=1&guess=x"],
        &["n=32", "n=32&fmg=1&boundary=x"],
    );
    let posed = "n=32&fmg=1&rhs=1";
    assert_warns_only(
        "stop much too soon",
        &[posed],
        &[&format!("{posed}&guess=zero"), &format!("{posed}&relative-to=rhs"), "n=32&rhs=1"],
    );
}

#[test]
fn convergence_by_luck() {
    assert_warns_only(
        "by luck",
        &[
            "n=32&fmg=1&omega=2.2",
            "n=32&problem=helmholtz&shift=-18&tol=1e-2",
            "n=64&smoother=jacobi&omega=1.05&guess=sin(pi*x)*sin(pi*y)&tol=0.1",
        ],
        &[
            "n=32&fmg=1",
            "n=32&tol=0.1",
            "n=32&cycle=none&tol=0.1",
            "n=32&problem=helmholtz&shift=-18&krylov=gmres&tol=1e-3",
        ],
    );
}

#[test]
fn a_solution_or_a_flux_that_jumps() {
    let diffusion = |rest: &str| format!("n=16&problem=diffusion&coefficient={rest}");
    assert_warns_only(
        "no solution",
        &[
            "dim=1&n=64&solution=abs(x-0.5)",
            "dim=1&solution=sin(9*x)+0.01*sqrt((x-1/3)^2)",
            "dim=1&problem=diffusion&coefficient=1+9*(x>0.5)&solution=x",
            "n=16&solution=x*(y>0.3)",
            "n=16&solution=max(0,0.1-(x-0.5)^2-(y-0.5)^2)",
            &diffusion("1+9*(x>y)&solution=x"),
        ],
        &[
            "n=16&solution=abs(x-0.5)^3+sqrt(1+y)",
            "n=16&solution=abs(x+1)+atan(200*(y-0.4))",
            "dim=1&problem=diffusion&coefficient=1+9*(x>0.5)&solution=min(x,0.45+x/10)",
            &diffusion("1+9*(x>0.5)&solution=y"),
            &diffusion("1+9*(x>y)&solution=x+y"),
        ],
    );
}

#[test]
fn an_indefinite_preconditioner() {
    let cg = |rest: &str| format!("n=64&krylov=cg&rhs=1&guess=zero&{rest}");
    assert_warns_only(
        "(r, Mr) < 0",
        &[&cg("smoother=jacobi&omega=1.1")],
        &[
            &cg("smoother=jacobi&omega=0.8"),
            &cg("smoother=symmetric&tol=1e-16"),
            &cg("smoother=symmetric&bc=neumann&rhs=x"),
        ],
    );
}

#[test]
fn incompatible_data_but_not_their_quadrature_error() {
    assert_warns_only(
        "incompatible",
        &[
            "n=64&bc=neumann&rhs=exp(x)-1.718",
            "n=8&bc=neumann&rhs=x*x-0.3",
            "n=64&bc=periodic&rhs=(x>0.3)-0.5",
        ],
        &[
            "n=64&bc=neumann&rhs=exp(x)-(e-1)",
            "n=4&bc=neumann&rhs=x*x-1/3",
            "n=64&bc=neumann&rhs=(x>0.3)-0.7",
            "dim=1&bc=periodic&rhs=x-0.5",
        ],
    );
}

#[test]
fn the_tolerance_multiplies_what_the_link_says() {
    let link = "n=64&solution=sin(pi*x)*sin(pi*y)&fmg=1&tol=1e-6";
    let rhs = solve(&format!("{link}&guess=zero")).residuals[0];
    for (word, yardstick) in [("guess", solve(link).residuals[0]), ("rhs", rhs), ("none", 1.0)] {
        let report = solve(&format!("{link}&relative-to={word}"));
        let [.., before, last] = report.residuals[..] else { panic!("{report:?}") };
        assert!(
            report.outcome == Outcome::Converged && last <= 1e-6 * yardstick && before > 1e-6 * yardstick,
            "{word}"
        );
    }
}

#[test]
fn the_error_is_reported_in_its_two_parts() {
    let [early, late] = [1, 30]
        .map(|cycles| solve(&format!("n=32&solution=2*sin(pi*x)*sin(pi*y)&guess=zero&cycles={cycles}")));
    // The discrete solution is the exact one times (πh/2)² / sin²(πh/2).
    let half = std::f64::consts::PI / 64.0;
    let expected = 2.0 * ((half / half.sin()).powi(2) - 1.0);
    assert!(
        [&early, &late].iter().all(|report| (report.discretization_error.unwrap() - expected).abs() < 1e-12)
    );
    assert!(early.algebraic_error > Some(0.01) && late.algebraic_error < Some(1e-9));
    assert!((late.max_value - 2.0 - expected).abs() < 1e-9);
    assert_eq!(solve("n=8&rhs=1").algebraic_error, None);
}

#[test]
fn a_scheme_that_divides_by_eps_says_so() {
    for scheme in ["compact", "central"] {
        let refusal = Plan::from_link(&format!("problem=convection&scheme={scheme}&eps=0")).unwrap_err();
        assert!(refusal.key == Some("eps") && refusal.message.contains("divides by"), "{refusal}");
    }
    assert!(Plan::from_link("problem=convection&eps=0").is_ok());
}
