//! Causes, and cures that have been run.

use experiment::{Cause, DiagnoseReport, Outcome, Plan, planned};

use crate::systems::{system, with_edge_rows};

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

#[test]
fn a_cause_is_confirmed_by_a_run_with_that_part_changed() {
    let annulus = "domain=0.0004-(sqrt((x-0.5)^2+(y-0.5)^2)-0.4)^2&bc=neumann";
    let allen_cahn = "problem=nonlinear&coefficient=0.002&reaction=u^3-u&bc=DDNN&boundary=2*x-1&guess=2*x-1";
    for (link, cause, words) in [
        ("problem=convection&eps=0.001", Cause::Smoother, "With Gauss-Seidel"),
        ("n=8&problem=helmholtz&shift=-100&bc=neumann", Cause::Indefinite, "With no shift"),
        (
            "n=32&problem=helmholtz&shift=-100&smoother=jacobi&omega=1.9",
            Cause::Smoother,
            "operator is indefinite",
        ),
        (
            &format!("n=64&{annulus}"),
            Cause::CoarseGrid,
            "16 cells a side, is too coarse for the shape of the domain",
        ),
        (&format!("n=32&{allen_cahn}"), Cause::CoarseGrid, "A solution exists"),
        ("n=32&problem=nonlinear&reaction=exp(u)&bc=neumann", Cause::NoSolution, "mean of the reaction"),
        (&format!("n=32&{annulus}"), Cause::CoarseGrid, "follow its shape"),
        ("n=32&pre=0&post=0", Cause::Smoother, "With 1 + 1 sweeps"),
        ("n=32&coarse=galerkin&alpha=4", Cause::CoarseGrid, "two grids diverge"),
        (
            "n=32&rhs=1&problem=helmholtz&shift=1&bc=neumann&lx=1e-6&ly=1e-6",
            Cause::RoundOff,
            "removes it from the matrix",
        ),
        ("n=32&problem=nonlinear&reaction=exp(u)&bc=neumann&rhs=1e-8", Cause::RoundOff, "round-off alone"),
        ("n=32&problem=diffusion&coefficient=1e200&rhs=1", Cause::Guess, "From a zero guess"),
        ("n=32&problem=diffusion&coefficient=2e11&rhs=1&tol=1e-8", Cause::Tolerance, "hides a large error"),
        ("n=32&problem=jumps&jump=1e12&rhs=1&coarsen=classical", Cause::RoundOff, "round-off alone"),
    ] {
        let report = diagnose(link);
        assert!(report.cause == cause && report.message.contains(words), "{link}: {report:#?}");
    }
    let cures = diagnose(&format!("n=32&{allen_cahn}")).cures;
    assert!(cures.iter().any(|cure| cure.label == "Newton's method" && cure.cycles == 9), "{cures:?}");
}

#[test]
fn a_difficulty_that_is_not_to_blame_is_not_named() {
    for (link, cause, absent) in [
        ("n=32&domain=disc&smoother=jacobi&omega=1.9", Cause::Smoother, "domain"),
        ("n=32&problem=helmholtz&shift=100&smoother=jacobi&omega=1.9", Cause::Smoother, "indefinite"),
        ("n=32&krylov=cg&rhs=1&cycles=3", Cause::CycleLimit, "Krylov"),
        ("n=32&rhs=1&tol=0.01", Cause::None, "accurate"),
        ("n=32&problem=diffusion&coefficient=2e11&rhs=1", Cause::None, "guess"),
        ("n=64&pre=2&post=2&cycle=W&krylov=gmres&restart=50", Cause::None, "harm"),
    ] {
        let report = diagnose(link);
        let text = format!("{} {}", report.headline, report.message);
        assert!(report.cause == cause && !text.contains(absent), "{link}: {report:#?}");
    }
}

#[test]
fn a_krylov_method_that_fails_on_the_data_is_the_cause() {
    let cg = "smoother=symmetric&krylov=cg-standard&guess=zero";
    for (plan, why) in [
        (with_edge_rows(cg, 1.0, 1e-8, false), "not symmetric"),
        (with_edge_rows(cg, -1.0, 1.0, false), "not symmetric"),
        (with_edge_rows("krylov=gmres&guess=zero", 1.0, 1e30, true), "largest rows"),
    ] {
        let report = planned::diagnose(&plan).unwrap();
        assert!(report.cause == Cause::Krylov && report.message.contains(why), "{report:#?}");
        assert_eq!(report.cures[0].label, "the cycle alone");
    }
}

#[test]
fn a_cure_saves_work_and_has_the_figures_of_its_own_run() {
    for link in
        ["problem=convection&eps=1e-4", "n=32&smoother=jacobi&omega=0.5", "n=32&coarsen=aggregation&rhs=1"]
    {
        let solve = |link: &str| planned::solve(&Plan::from_link(link).unwrap(), || 0.0).unwrap();
        let cures = diagnose(link).cures;
        assert!(!cures.is_empty(), "{link}");
        for cure in cures {
            let run = solve(&cure.link);
            assert_eq!((run.work_units, run.warnings), (cure.work_units, Vec::new()), "{cure:?}");
            assert!(cure.work_units <= 0.8 * solve(link).work_units, "{cure:?}");
        }
    }
}

#[test]
fn scaled_rows_are_blamed_only_if_the_method_is_fast_without_the_scaling() {
    let cause = |link: &str, reach: i32| {
        let scale = |row: usize| libm::exp10(f64::from((row * row % 17) as i32 - 8) / 8.0 * f64::from(reach));
        let entries = (0..900).flat_map(|row: usize| {
            let neighbours =
                [(!row.is_multiple_of(30), -1), (row % 30 < 29, 1), (row >= 30, -30), (row < 870, 30)];
            let couplings = neighbours
                .into_iter()
                .filter(|pair| pair.0)
                .map(move |(_, step)| (row.wrapping_add_signed(step), -1.0));
            couplings.chain([(row, 4.0)]).map(move |(column, value)| (row, column, value * scale(row)))
        });
        planned::diagnose(&system(link, &entries.collect::<Vec<_>>(), &[])).unwrap().cause
    };
    assert_eq!(
        [cause("", 8), cause("", 0), cause("smoother=jacobi&omega=1.9", 1)],
        [Cause::Scaling, Cause::None, Cause::Smoother]
    );
}

#[test]
fn a_tolerance_that_gives_a_wrong_answer_is_no_cure_for_round_off() {
    let report = diagnose("n=64&rhs=1&guess=zero&bc=robin&robin=1e-8");
    assert!(report.cause == Cause::RoundOff && report.message.contains("is accurate"), "{report:?}");
    assert_eq!((report.outcome, report.cures), (Outcome::Stagnated, Vec::new()));
}
