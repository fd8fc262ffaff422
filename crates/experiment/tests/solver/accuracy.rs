//! Manufactured solutions: the order of each discretization, and full multigrid.

use experiment::{Run, discrete_solution};

use super::{experiment, solve};

const SMOOTH: &str = "exp(y+sin(x))";
const PERIODIC: &str = "exp(sin(2*pi*x))*cos(2*pi*y+1)";

/// The discrete solution's largest error.
fn error(link: &str, n: usize) -> f64 {
    let experiment = experiment(&format!("{link}&n={n}"));
    let mut run = Run::new(&experiment).unwrap();
    *run.solver_mut().u_mut() = discrete_solution(&experiment).unwrap();
    run.max_error().unwrap()
}

#[test]
fn each_discretization_shows_its_order_with_each_kind_of_side() {
    // The orders without and with a Neumann side.
    let problems = [
        ("poisson", 2.0, 2.0),
        ("poisson4", 4.0, 4.0),
        ("anisotropic&eps=0.3&angle=30", 2.0, 2.0),
        ("convection&eps=0.3&angle=120", 1.0, 1.0),
        ("convection&eps=0.3&flow=rotating", 1.0, 1.0),
        ("convection&angle=30&scheme=central", 2.0, 2.0),
        ("convection&flow=rotating&scheme=central", 2.0, 2.0),
        ("convection&eps=0.3&angle=30&scheme=compact", 4.0, 2.0),
        ("convection&eps=0.3&flow=rotating&scheme=compact", 4.0, 2.0),
        ("helmholtz&shift=10", 2.0, 2.0),
        ("helmholtz&shift=-30", 2.0, 2.0),
        ("diffusion&coefficient=2+sin(2*pi*x)*cos(2*pi*y)", 2.0, 2.0),
        ("stencil&stencil=-1,-1,-1;-1,8,-1;-1,-1,-1", 2.0, 2.0),
    ];
    let mut failures = Vec::new();
    for (problem, order, with_neumann) in problems {
        for bc in ["DDDD", "NNNN", "DNND", "PPPP", "PPDN"] {
            if bc.contains('P') && problem.contains("rotating") {
                continue; // That flow is not periodic.
            }
            let link = format!(
                "problem={problem}&bc={bc}&solution={}",
                if bc.contains('P') { PERIODIC } else { SMOOTH }
            );
            // A first-order error needs finer grids before it outweighs the second-order one.
            let n = if order == 1.0 { 128 } else { 24 };
            let observed = (error(&link, n) / error(&link, 2 * n)).log2();
            let expected = if bc.contains('N') { with_neumann } else { order };
            if !(expected - 0.2..expected + 0.3).contains(&observed) {
                failures.push((link, observed));
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn one_dimension_shows_the_same_orders() {
    let problems = [
        ("poisson", 2.0),
        ("poisson4", 4.0),
        ("convection&eps=0.2&angle=180", 1.0),
        ("convection&scheme=central", 2.0),
        ("helmholtz&shift=-3", 2.0),
        ("diffusion&coefficient=1+x", 2.0),
    ];
    for (problem, order) in problems {
        for bc in ["dirichlet", "neumann", "DNDD"] {
            let link = format!("dim=1&problem={problem}&bc={bc}&solution=exp(sin(2*x))");
            let observed = (error(&link, 64) / error(&link, 128)).log2();
            assert!((observed - order).abs() < 0.2, "{link}: {observed}");
        }
    }
}

#[test]
fn the_solvers_error_falls_fourfold_when_n_doubles() {
    let errors = [64, 128, 256]
        .map(|n| solve(&format!("n={n}&solution={SMOOTH}&guess=zero&tol=1e-13")).max_error.unwrap());
    assert!(errors.windows(2).all(|pair| (pair[0] / pair[1] - 4.0).abs() < 0.02), "{errors:?}");
}

#[test]
fn a_jump_keeps_the_flux_continuous() {
    // A unit flux through k = 1 and then k = 1000 gives u(1) = ½ + ½/1000.
    let link = "n=16&problem=jumps&layout=halves&bc=DNPP&boundary=x/1000";
    let u = discrete_solution(&experiment(link)).unwrap();
    // Round-off is ε times the condition number, about 1000n².
    assert!((u.get(16, 5) - 0.5005).abs() < 1000.0 * 256.0 * f64::EPSILON, "{}", u.get(16, 5));
}

#[test]
fn one_fmg_pass_lands_within_three_discretization_errors() {
    let methods = [
        "",
        "&prolong=cubic",
        "&coarse=galerkin",
        "&coarse=fca",
        "&bc=DNND",
        "&problem=diffusion&coefficient=1+x*y",
    ];
    for method in methods {
        let link = format!("solution=exp(x)*cos(2*y)&fmg=1&pre=2&post=1&cycles=1{method}");
        let ratio = solve(&format!("{link}&n=256")).max_error.unwrap() / error(&link, 256);
        assert!(ratio <= 3.0, "{method}: {ratio}");
    }
}

#[test]
fn the_reference_solution_does_not_need_the_users_method() {
    for problem in [
        "poisson",
        "anisotropic&eps=1e-4&angle=20",
        "convection&eps=1e-5&flow=rotating",
        "jumps&jump=1e7&layout=checkerboard",
        "helmholtz&shift=-400",
    ] {
        let experiment = experiment(&format!("problem={problem}&rhs=1&guess=zero&smoother=jacobi&omega=1.9"));
        let mut run = Run::new(&experiment).unwrap();
        *run.solver_mut().u_mut() = discrete_solution(&experiment).unwrap();
        let residual = run.solver_mut().residual_norm();
        assert!(residual < if problem.starts_with("jumps") { 1e-5 } else { 1e-9 }, "{problem}: {residual}");
    }
}
