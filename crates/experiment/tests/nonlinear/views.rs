//! What the panels, the exports and the reports say of nonlinear problems.

use experiment::operators::Operators;
use experiment::planned::solve;
use experiment::setup::Inspection;
use experiment::{Plan, replay_files};

const CUBIC: &str = "n=16&problem=nonlinear&reaction=u^3&rhs=50";
const TWO_SOLUTIONS: &str = "n=16&problem=nonlinear&coefficient=1+u^2&reaction=u^3&bc=neumann&solution=sin(2*x)*exp(y)&domain=l-shape";

fn plan(base: &str, more: &str) -> Plan {
    Plan::from_link(&format!("{base}&{more}")).unwrap()
}

#[test]
fn the_set_up_of_a_jacobian_knows_its_experiment() {
    let plan = plan(CUBIC, "coarsen=classical");
    assert_eq!(Inspection::new(&plan).unwrap().plan(), &plan);
}

#[test]
fn every_method_of_newton_can_be_replayed() {
    for method in ["mesh=triangles", "coarsen=aggregation", "nonlinear=newton&coarse=galerkin"] {
        assert!(
            replay_files(&plan(CUBIC, method)).unwrap().iter().any(|file| file.0 == "P0.mtx"),
            "{method}"
        );
    }
}

#[test]
fn a_sweep_on_triangles_is_one_work_unit() {
    let report = solve(&plan(CUBIC, "mesh=triangles&cycle=none&cycles=5"), || 0.0).unwrap();
    assert_eq!(report.work_units, 10.0);
}

#[test]
fn algebraic_levels_show_the_entries_of_the_nearest_unknown() {
    for link in [
        "n=16&mesh=triangles",
        "n=16&coarsen=classical",
        "n=64&domain=disc&coarsen=aggregation",
        "n=16&problem=nonlinear&mesh=triangles",
    ] {
        let operators = Operators::from_plan(&plan(link, ""), (0.5, 0.5)).unwrap();
        assert!(operators.strategies.is_empty() && operators.power == 0);
        for (index, level) in operators.levels.iter().enumerate().take(2) {
            assert!((level.position.0 - 0.5).hypot(level.position.1 - 0.5) < 0.15, "{link}");
            let couplings = level.couplings.as_ref().unwrap();
            let diagonal =
                couplings.operator.iter().find(|entry| entry.0 == couplings.unknown).unwrap().1.value;
            // Away from the boundary, a row of the Laplacian adds up to zero.
            let sum: f64 = couplings.operator.iter().map(|entry| entry.1.value).sum();
            assert!(diagonal > 0.0 && sum.abs() < 1e-9 * diagonal, "{link}");
            assert_eq!(couplings.prolongation.is_empty(), index == 0);
        }
    }
    assert!(Operators::from_plan(&plan("n=16", ""), (0.5, 0.5)).unwrap().levels[1].couplings.is_none());
}

#[test]
fn a_run_says_so_only_if_it_has_found_another_solution() {
    for (base, more, is_other) in [
        (TWO_SOLUTIONS, "guess=zero", true),
        (TWO_SOLUTIONS, "guess=zero&smoother=jacobi&omega=0.8", true),
        (TWO_SOLUTIONS, "guess=sin(2*x)*exp(y)&nonlinear=newton&grids=2", false),
        // This error is large, but it is the grid's.
        ("problem=nonlinear&reaction=u^3", "n=4&solution=sin(9*x)*sin(9*y)", false),
    ] {
        let report = solve(&plan(base, more), || 0.0).unwrap();
        let says = |words: &str| report.warnings.iter().any(|warning| warning.contains(words));
        assert_eq!((says("several solutions"), says("by luck")), (is_other, false), "{more}");
        assert!(report.algebraic_error.unwrap() < 1e-6, "{more}");
    }
}
