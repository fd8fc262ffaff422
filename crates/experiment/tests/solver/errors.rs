//! The errors against an exact solution in the discrete L² norm and the energy norm.

use std::f64::consts::PI;

use experiment::Plan;
use experiment::studies::Refinement;

use super::solve;

/// The model problem of Briggs, Henson and McCormick. The figures come from an independent implementation.
#[test]
fn the_textbook_model_problem_has_its_discretization_errors() {
    for (n, expected) in [(4, "1.64e-3"), (16, "1.03e-4"), (32, "2.58e-5"), (64, "6.44e-6"), (128, "1.61e-6")]
    {
        for method in ["pre=2", "grids=1"] {
            let report = solve(&format!("n={n}&solution=(x^2-x^4)*(y^4-y^2)&{method}"));
            assert_eq!(format!("{:.2e}", report.l2_error.unwrap()), expected, "n = {n}, {method}");
            assert_eq!(report.l2_errors.unwrap().len(), report.residuals.len());
        }
    }
}

#[test]
fn the_error_of_a_zero_guess_has_the_norms_of_the_solution() {
    // The last column is the integral of |∇u|², and of u·g(u) if there is a reaction.
    for (link, square, energy) in [
        ("dim=1&n=256&solution=sin(pi*x)", 0.5, PI * PI / 2.0),
        ("n=64&solution=sin(pi*x)*sin(pi*y)", 0.25, PI * PI / 2.0),
        ("n=64&centring=cell&solution=sin(pi*x)*sin(pi*y)", 0.25, PI * PI / 2.0),
        ("n=128&bc=NNNN&solution=cos(pi*x)", 0.5, PI * PI / 2.0),
        ("dim=3&n=32&solution=sin(pi*x)*sin(pi*y)*sin(pi*z)", 0.125, 3.0 * PI * PI / 8.0),
        ("n=64&domain=disc&solution=0.25-(x-0.5)^2-(y-0.5)^2", PI / 192.0, PI / 8.0),
        ("n=64&mesh=triangles&smoother=symmetric&solution=sin(pi*x)*sin(pi*y)", 0.25, PI * PI / 2.0),
        ("dim=1&n=256&problem=nonlinear&reaction=u^3&solution=sin(pi*x)", 0.5, PI * PI / 2.0 + 0.375),
    ] {
        let report = solve(&format!("{link}&guess=zero&cycles=1"));
        let found = [report.l2_errors.unwrap()[0], report.energy_errors.unwrap()[0]];
        for (norm, square) in found.into_iter().zip([square, energy]) {
            assert!((norm / f64::sqrt(square) - 1.0).abs() < 0.02, "{link}: {found:?}");
        }
    }
}

#[test]
fn there_is_no_error_without_a_solution_and_no_energy_without_a_norm() {
    let report = solve("n=16&rhs=1");
    assert_eq!((report.l2_error, report.l2_errors, report.energy_error), (None, None, None));
    let indefinite =
        solve("n=16&problem=helmholtz&shift=-30&solution=sin(pi*x)*sin(pi*y)&guess=zero&grids=1");
    assert!(indefinite.l2_error.is_some() && indefinite.energy_error.is_none());
}

#[test]
fn the_refinement_study_has_orders_in_both_norms() {
    for (method, expected) in [("", 2.0), ("&fmg=1&cycles=1", 2.0), ("&problem=convection&eps=1", 1.0)] {
        let plan = Plan::from_link(&format!("solution=sin(pi*x)*sin(pi*y)&guess=zero{method}")).unwrap();
        let mut study = Refinement::from_plan(&plan, 128, || 0.0).unwrap();
        (0..3).for_each(|_| _ = study.advance());
        let [first, _, last] = &study.report().grids[..] else { panic!("{method}") };
        assert_eq!((first.l2_order, first.energy_order), (None, None));
        assert_eq!(last.l2_errors.last().copied(), solve(&last.link).l2_error);
        for order in [last.l2_order, last.energy_order] {
            assert!((order.unwrap() - expected).abs() < 0.15, "{method}: {order:?}");
        }
    }
}
