//! Mixed and single precision.

use experiment::live::{Live, Position, View};
use experiment::{Cause, Outcome, Plan, planned};

use super::solve;

const TUNED: [&str; 14] = [
    "n=256",
    "n=256&fmg=1&boundary=1+x/3",
    "n=128&cycle=W&smoother=jacobi&omega=0.8",
    "n=128&bc=neumann&rhs=cos(pi*x)",
    "n=128&krylov=gmres&smoother=gauss-seidel",
    "n=128&problem=anisotropic&eps=0.001&coarsen=auto",
    "n=128&problem=anisotropic&eps=0.001&angle=90&smoother=zebra-alternating",
    "n=128&problem=diffusion&coefficient=1+x*y&coarse=galerkin",
    "n=64&problem=jumps&jump=1000&coarse=galerkin&restrict=dendy&prolong=dendy&tol=1e-7",
    "n=64&rhs=1e200",
    "n=64&rhs=1e-200",
    "dim=1&n=1024&smoother=jacobi&omega=2/3&tol=1e-8",
    "dim=3&n=32&omega=1.15&fmg=1",
    "dim=3&n=16&problem=diffusion&coefficient=1+x*z&bc=DNDNDN",
];

fn link(method: &str, precision: &str) -> String {
    let rhs = if method.contains("rhs") { "" } else { "&rhs=1" };
    format!("{method}{rhs}&guess=zero&precision={precision}")
}

#[test]
fn mixed_precision_reaches_the_tolerance_of_double_precision() {
    for method in TUNED {
        let [double, mixed] = ["double", "mixed"].map(|precision| solve(&link(method, precision)));
        assert_eq!((mixed.outcome, &mixed.warnings), (Outcome::Converged, &double.warnings), "{method}");
        assert!(mixed.residuals.len().abs_diff(double.residuals.len()) <= 1, "{method}");
        assert_ne!(mixed.residuals, double.residuals, "{method}");
        assert!((mixed.max_value / double.max_value - 1.0).abs() < 1e-7, "{method}");
    }
}

#[test]
fn single_precision_stalls_and_mixed_precision_is_its_cure() {
    for method in TUNED.into_iter().filter(|method| !method.contains("krylov")) {
        let report = solve(&link(method, "single"));
        let reached = report.residuals.last().unwrap() / report.residuals[0];
        assert!(report.outcome == Outcome::Stagnated && reached > 1e-9, "{method}: {report:?}");
    }
    let report = planned::diagnose(&Plan::from_link(&link("n=64", "single")).unwrap()).unwrap();
    assert_eq!(report.cause, Cause::RoundOff);
    assert!(report.cures[0].link.contains("precision=mixed"), "{report:?}");
    // A method that is merely slow has not stalled.
    assert_eq!(solve(&link("n=256&cycle=none", "single")).outcome, Outcome::MaxCycles);
}

#[test]
fn a_run_that_falls_back_to_double_precision_says_why() {
    for (method, cause) in [
        ("n=16&coarsen=classical", "sparse matrices"),
        ("n=16&smoother=ilu", "sparse matrices"),
        ("n=16&problem=nonlinear&reaction=u^3", "nonlinear"),
        ("n=16&krylov=gmres-coarse", "GMRES"),
        ("n=16&problem=diffusion&coefficient=1e60*(1+x)", "too large"),
    ] {
        let [double, mixed] = ["double", "mixed"].map(|precision| solve(&link(method, precision)));
        assert_eq!(mixed.residuals, double.residuals, "{method}");
        let warning = mixed.warnings.last().unwrap();
        assert!(warning.contains("in double precision") && warning.contains(cause), "{method}: {warning}");
    }
}

#[test]
fn going_back_repeats_few_cycles_and_gives_the_same_numbers() {
    for method in ["precision=mixed", "krylov=gmres", "pre=0", "problem=nonlinear&reaction=u^3"] {
        let plan = Plan::from_link(&format!("n=32&omega=0.1&tol=0&cycles=200&{method}")).unwrap();
        let start = || Live::from_plan(plan.clone(), None, || 0.0).unwrap();
        let go = |live: &mut Live, target| (1..).find(|_| !live.approach(target, View::Error)).unwrap();
        let mut live = start();
        go(&mut live, Position { cycle: 100, step: 7 });
        for (cycle, step) in [(100, 6), (100, 0), (99, 9), (98, 3)] {
            let (target, mut fresh) = (Position { cycle, step }, start());
            assert!(live.can_reach(target, View::Error));
            assert_eq!(go(&mut live, target), 1, "{method}");
            go(&mut fresh, target);
            assert_eq!((live.position(), live.history()), (target, fresh.history()));
            assert_eq!(live.read(View::Error, (0.3, 0.4)), fresh.read(View::Error, (0.3, 0.4)));
        }
    }
}
