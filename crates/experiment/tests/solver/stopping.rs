//! Stopping on the error, and tolerances that depend on the mesh size.

use experiment::{Outcome, Plan, Run, Values, resolve};

use super::solve;

/// The L² distance of each iterate of a run from the result of a direct solve.
fn errors_against_a_direct_solve(link: &str) -> (Vec<f64>, Outcome) {
    let mut direct =
        Run::from_plan(&Plan::from_link(&format!("{link}&grids=1&stop-on=residual&tol=1e-10")).unwrap())
            .unwrap();
    while direct.advance().is_none() {}
    let mut run = Run::from_plan(&Plan::from_link(link).unwrap()).unwrap();
    let solution = Values::of(direct.solver()).reordered(run.solver().space());
    let error = |run: &Run| solution.clone().minus(run.solver().values(), run.solver().is_singular()).norm();
    let mut errors = vec![error(&run)];
    while run.outcome().is_none() {
        run.advance();
        errors.push(error(&run));
    }
    (errors, run.outcome().unwrap())
}

#[test]
fn a_run_stops_at_the_first_cycle_whose_error_meets_the_tolerance() {
    for problem in [
        "n=32",
        "dim=1&n=16&smoother=jacobi&omega=2/3&cycle=none&cycles=2000&rhs=1",
        "n=32&solution=exp(x+y)&krylov=cg&post-order=reversed",
        "n=32&rhs=cos(pi*x)&bc=NNNN&cycle=W",
        "dim=3&n=8&rhs=1&krylov=gmres",
        "n=16&domain=disc&rhs=1&coarsest-sweeps=4",
        "n=16&mesh=triangles&rhs=1&smoother=symmetric",
        "n=16&problem=nonlinear&reaction=u^3&rhs=50",
        "n=16&problem=nonlinear&reaction=-6*exp(u)&guess=zero&nonlinear=newton",
    ] {
        for relative_to in ["guess", "none"] {
            let link = format!("{problem}&stop-on=error&tol=1e-6&relative-to={relative_to}");
            let (errors, outcome) = errors_against_a_direct_solve(&link);
            let target = 1e-6 * if relative_to == "none" { 1.0 } else { errors[0] };
            let first = errors.iter().position(|&error| error <= target);
            assert_eq!((outcome, first), (Outcome::Converged, Some(errors.len() - 1)), "{link}: {errors:?}");
        }
    }
}

#[test]
fn the_error_can_be_relative_to_the_solution() {
    let link = "n=32&rhs=1&stop-on=error&tol=1e-6&relative-to=rhs";
    let size = errors_against_a_direct_solve(&format!("{link}&guess=zero")).0[0];
    let (errors, _) = errors_against_a_direct_solve(link);
    assert_eq!(errors.iter().position(|&error| error <= 1e-6 * size), Some(errors.len() - 1));
}

#[test]
fn relaxation_meets_a_test_on_the_residual_long_before_one_on_the_error() {
    let link = "dim=1&n=32&smoother=jacobi&omega=2/3&cycle=none&cycles=5000&tol=1e-3";
    let [residual, error] = ["residual", "error"].map(|test| solve(&format!("{link}&stop-on={test}")));
    assert!(error.residuals.len() > 3 * residual.residuals.len());
}

#[test]
fn an_error_that_cannot_be_reached_or_known_is_said_to_be_so() {
    assert_eq!(solve("n=32&rhs=1&stop-on=error&tol=1e-20").outcome, Outcome::Stagnated);
    let past_the_fold = Plan::from_link("n=16&problem=nonlinear&reaction=-8*exp(u)&stop-on=error").unwrap();
    assert_eq!(Run::from_plan(&past_the_fold).unwrap_err().fix.unwrap().value, "residual");
}

#[test]
fn a_tolerance_in_h_follows_the_grid() {
    for (grid, h) in [("n=16", 1.0 / 16.0), ("n=64", 1.0 / 64.0), ("n=16&ny=64&lx=2", 0.125)] {
        let [formula, number] = ["0.1h²".into(), (0.1 * h * h).to_string()]
            .map(|tol: String| solve(&format!("{grid}&tol={tol}")));
        assert_eq!(formula.residuals, number.residuals);
        assert!(formula.link.ends_with("&tol=0.1*h^2"), "{}", formula.link);
    }
    assert_eq!(resolve("tol=h^2/log(1/h)").link, "v=1&tol=h^2/log(1/h)");
    assert_eq!(resolve("tol=tanh(0)").link, "v=1&tol=0");
    for (link, cause) in [
        ("tol=1/h", "does not give a number from 0 to 1"),
        ("tol=sqrt(-h)", "does not give a number from 0 to 1"),
        ("tol=h*x", "The only variable of this formula is h"),
        ("rhs=h", "is not a known name"),
    ] {
        let refusal = Plan::from_link(link).unwrap_err();
        assert!(refusal.message.contains(cause), "{link}: {refusal}");
    }
}
