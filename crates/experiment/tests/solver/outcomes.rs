//! How runs end, what they warn of and what they refuse.

use experiment::{Outcome, Run};

use super::{experiment, solve};

#[test]
fn each_outcome_has_its_cause() {
    for (link, outcome) in [
        ("", Outcome::Converged),
        ("guess=zero", Outcome::Converged),
        ("rhs=1e-200&guess=zero", Outcome::Converged),
        ("rhs=1e200&guess=zero", Outcome::Converged),
        ("rhs=1&guess=zero&tol=1e-16", Outcome::Stagnated),
        ("dim=1&n=65536&rhs=sin(x)&guess=zero&smoother=jacobi&omega=0.6", Outcome::Stagnated),
        ("smoother=jacobi&omega=1.5", Outcome::Diverged),
        ("smoother=jacobi&omega=1.02", Outcome::Diverged),
        ("smoother=jacobi&omega=1.9&pre=100&post=100&n=32&cycle=W", Outcome::Diverged),
        ("problem=helmholtz&shift=-300&rhs=1", Outcome::Diverged),
        ("cycle=none&n=64", Outcome::MaxCycles),
        ("cycles=3", Outcome::MaxCycles),
    ] {
        let report = solve(link);
        assert_eq!(report.outcome, outcome, "{link}: {:?}", report.residuals);
        assert!(report.residuals.iter().all(|residual| residual.is_finite()), "{link}");
    }
}

#[test]
fn tiny_data_take_as_many_cycles_as_ordinary_ones() {
    assert_eq!(solve("rhs=1e-200&guess=zero").residuals.len(), solve("rhs=1&guess=zero").residuals.len());
}

#[test]
fn singular_problems_converge_and_incompatible_data_get_a_warning() {
    for (link, warns) in [
        ("bc=neumann&rhs=cos(pi*x)", false),
        ("bc=neumann&rhs=-4&boundary=1", false),
        ("bc=neumann&solution=exp(x*y)", false),
        ("bc=periodic&rhs=sin(2*pi*x)&fmg=1", false),
        ("bc=neumann&rhs=1", true),
        ("bc=periodic&rhs=x&krylov=gmres", true),
        ("dim=1&bc=neumann&boundary=1", true),
        ("bc=neumann&rhs=x&problem=convection&angle=20&eps=0.5", true),
        ("bc=neumann&rhs=x*y&problem=anisotropic&eps=0.5&angle=30", true),
    ] {
        let report = solve(&format!("{link}&guess=zero&tol=1e-9"));
        assert_eq!(report.outcome, Outcome::Converged, "{link}: {:?}", report.residuals);
        assert_eq!(report.warnings.iter().any(|warning| warning.contains("incompatible")), warns, "{link}");
    }
}

#[test]
fn cg_warns_unless_the_cycle_is_symmetric() {
    let warns = |link: &str| {
        solve(&format!("n=32&krylov=cg&{link}")).warnings.iter().any(|text| text.contains("symmetric"))
    };
    assert!(warns("") && warns("smoother=symmetric&pre=2") && warns("smoother=jacobi&restrict=half"));
    assert!(warns("smoother=symmetric&problem=convection"));
    assert!(
        !warns("smoother=symmetric")
            && !warns("smoother=jacobi&omega=0.8&cycle=W&problem=anisotropic&eps=0.5&angle=30")
    );
}

#[test]
fn a_solution_that_cannot_be_one_gets_a_warning() {
    assert!(solve("n=16&bc=periodic&solution=x").warnings[0].contains("not periodic in x"));
    assert!(solve("n=16&problem=jumps&solution=x").warnings[0].contains("no discretization error"));
}

#[test]
fn a_vanishing_coarse_diagonal_is_named_as_the_cause_of_divergence() {
    let method = "smoother=zebra-alternating&omega=0.7&coarse=galerkin&restrict=dendy&cycle=W";
    let link = format!("n=64&problem=convection&flow=rotating&eps=2e-5&{method}");
    let report = solve(&link);
    assert_eq!(report.outcome, Outcome::Diverged);
    assert!(report.warnings[0].contains("n = 16") && report.warnings[0].contains("x = 0.5, y = 0.5"));
    assert_eq!(solve(&format!("{link}&grids=2")).outcome, Outcome::Converged);
}

#[test]
fn each_fault_in_the_data_has_its_own_message() {
    for (link, key, words) in [
        ("rhs=1/(x-0.5)", "rhs", "not a finite number at x = 0.5"),
        ("boundary=ln(x)", "boundary", "boundary value is not a finite number at x = 0"),
        ("boundary=ln(x)&bc=NDDD", "boundary", "not a finite number at x = 0"),
        ("guess=sqrt(x-0.5)", "guess", "initial guess is not a finite number"),
        ("solution=1/y", "solution", "not a finite number"),
        ("problem=diffusion&coefficient=sqrt(x-0.5)", "coefficient", "operator is not finite"),
        ("problem=diffusion&coefficient=0", "coefficient", "zero diagonal"),
        ("problem=helmholtz&shift=-1024", "shift", "zero diagonal"),
        ("problem=helmholtz&shift=-256", "grids", "zero diagonal on the grid with n = 8"),
        ("problem=helmholtz&shift=-16", "grids", "singular on the coarsest grid"),
        (
            "problem=stencil&stencil=-1,2,-1&bc=NNDD&smoother=line-x",
            "smoother",
            "line's equations are singular",
        ),
    ] {
        let refusal = Run::new(&experiment(&format!("n=16&{link}"))).map(drop).expect_err(link);
        assert!(refusal.key == Some(key) && refusal.message.contains(words), "{link}: {refusal:?}");
    }
}

#[test]
fn a_stroke_of_a_thousand_points_is_painted_on_every_kind_of_level() {
    let corners: Vec<_> = (0..2000).map(|index| format!("0.{:03}", index * index * 37 % 997)).collect();
    for (link, radius) in
        [("n=48", 1.0), ("n=48&smoother=ilu", 0.01), ("n=48&domain=disc", 0.3), ("n=32&mesh=triangles", 0.02)]
    {
        let link = format!("{link}&guess=zero&paint=2,{radius},{}", corners.join(","));
        let run = Run::from_plan(&experiment::Plan::from_link(&link).unwrap()).unwrap();
        let (space, stroke) = (run.solver().space(), &run.plan().paint[0]);
        for slot in space.unknowns() {
            let [x, y, _] = space.position(slot);
            assert!((run.solver().values()[slot] - stroke.value_at(x, y)).abs() < 1e-10, "at {x}, {y}");
        }
    }
}

#[test]
fn painted_strokes_are_added_to_the_guess() {
    let experiment = experiment("n=32&guess=zero&paint=1,0.1,0.2,0.2,0.7,0.4,0.95,0.99;-2,0.3,0.5,0.5");
    let run = Run::new(&experiment).unwrap();
    for (i, j) in experiment.grid().unknowns() {
        let (x, y) = experiment.grid().position(i, j);
        let height: f64 = experiment.paint.iter().map(|stroke| stroke.value_at(x, y)).sum();
        assert_eq!(run.solver().u().get(i, j), height);
    }
}
