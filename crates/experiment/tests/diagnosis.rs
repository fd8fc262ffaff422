//! Causes, and cures that have been run.

use experiment::{Cause, DiagnoseReport, Outcome, Plan, planned};

fn diagnose(link: &str) -> DiagnoseReport {
    planned::diagnose(&Plan::from_link(link).unwrap()).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

#[test]
fn each_failure_has_its_cause_and_the_smallest_cure_that_works() {
    let dendy = "smoother=zebra-alternating&omega=0.7&coarse=galerkin&restrict=dendy&cycle=W";
    for (link, cause, words, cure) in [
        ("smoother=jacobi&omega=1.9", Cause::Smoother, "amplify", "smoother=jacobi&omega=0.8"),
        ("dim=1&smoother=jacobi", Cause::Smoother, "alternates", "smoother=jacobi&omega=0.67"),
        ("problem=anisotropic&eps=1e-3&angle=90", Cause::Smoother, "smooth along y", "zebra-y"),
        ("krylov=cg&smoother=jacobi&omega=1.1&rhs=1&guess=zero", Cause::Smoother, "amplify", "omega=0.8"),
        ("restrict=injection", Cause::CoarseGrid, "two grids reach only", "n=64"),
        ("problem=jumps", Cause::Coefficient, "constant coefficient", "dendy"),
        ("problem=jumps&smoother=jacobi&omega=1.9", Cause::Smoother, "amplify", ""),
        ("problem=helmholtz&shift=-200", Cause::Indefinite, "operator is indefinite", "grids=3&krylov=gmres"),
        ("problem=helmholtz&shift=-19.7", Cause::Indefinite, "operator is definite", ""),
        ("problem=helmholtz&shift=-15", Cause::CoarseGrid, "4.7 times", "grids=5"),
        (
            "problem=convection&scheme=central&eps=1/64&smoother=gauss-seidel",
            Cause::CoarseGrid,
            "Péclet",
            "grids=4",
        ),
        ("problem=convection&flow=rotating&eps=2e-5", Cause::CoarseGrid, "keeps only ε", ""),
        (
            &format!("problem=convection&flow=rotating&eps=2e-5&{dendy}"),
            Cause::CoarseGrid,
            "n = 16",
            "prolong=dendy",
        ),
        ("problem=convection&eps=1e-5&angle=30", Cause::Transient, "flow", "gauss-seidel"),
        ("cycle=none", Cause::NoCoarseGrid, "0.995", "n=64"),
        ("rhs=1&guess=zero&tol=1e-16", Cause::RoundOff, "rounding", "tol=1e-12"),
        ("cycles=3", Cause::CycleLimit, "limit of 3", "n=64"),
    ] {
        let report = diagnose(&format!("n=64&{link}"));
        assert!(report.cause == cause && report.message.contains(words), "{link}: {report:#?}");
        assert!(report.cures.first().is_some_and(|first| first.link.contains(cure)), "{link}: {report:#?}");
        for cure in report.cures {
            let plan = Plan::from_link(&cure.link).unwrap();
            let run = planned::solve(&plan, || 0.0).unwrap();
            assert_eq!((run.outcome, run.residuals.len() - 1), (Outcome::Converged, cure.cycles), "{cure:?}");
            assert!(
                planned::measure(&plan).unwrap().measured == cure.measured && cure.measured < 0.6,
                "{cure:?}"
            );
        }
    }
}

#[test]
fn a_fast_method_is_left_alone() {
    for link in [
        "n=64",
        "dim=1",
        "n=32&problem=helmholtz&shift=-5",
        "n=32&problem=jumps&layout=halves",
        "n=32&krylov=cg",
    ] {
        let report = diagnose(link);
        assert_eq!((report.cause, report.cures), (Cause::None, Vec::new()), "{link}");
    }
}

#[test]
fn the_report_says_so_if_nothing_works() {
    let report = diagnose("n=32&problem=helmholtz&shift=-2000");
    assert!(report.cures.is_empty() && report.message.contains("None of the changes"), "{report:?}");
}

#[test]
fn a_cure_keeps_the_other_settings() {
    let report = diagnose("n=32&rhs=x&smoother=jacobi&relative-to=none&tol=1e-6");
    assert_eq!(report.cures[0].link, "v=1&n=32&rhs=x&smoother=jacobi&omega=0.8&tol=1e-6&relative-to=none");
}
