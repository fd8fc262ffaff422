//! The spectral radius, against closed forms and against the power method run for long.

use std::f64::consts::PI;

use experiment::{Run, measure};

use super::experiment;

fn radius(link: &str) -> Option<f64> {
    measure(&experiment(link)).unwrap().asymptotic
}

#[track_caller]
fn assert_right(link: &str, exact: f64) {
    let found = radius(link).unwrap_or_else(|| panic!("{link} has not settled"));
    assert!((found - exact).abs() <= 0.05 * (1.0 - exact).abs() + 1e-9, "{link}: {found}, not {exact}");
}

#[test]
fn relaxation_has_its_textbook_radii() {
    let cosine = |n: f64| (PI / n).cos();
    assert_right("dim=1&n=64&smoother=jacobi&omega=2/3&cycle=none&post=0", (1.0 + 2.0 * cosine(64.0)) / 3.0);
    assert_right("n=64&smoother=gauss-seidel&cycle=none", cosine(64.0).powi(4));
    assert_right("n=128&smoother=jacobi&cycle=none&post=0", cosine(128.0));
    assert_right("n=32&smoother=jacobi&omega=1.5&cycle=none&post=0", 0.5 + 1.5 * cosine(32.0));
    // Past the best weight, every eigenvalue of SOR is complex, with modulus ω − 1.
    assert_right("dim=1&n=16&omega=1.9&cycle=none&post=0", 0.9);
    assert_right("n=4&smoother=jacobi&grids=2&bc=periodic", 1.0);
    assert_right("dim=1&n=64", 0.0);
}

#[test]
fn the_radius_is_the_limit_of_the_power_method() {
    let problems = [
        "bc=neumann",
        "problem=anisotropic&eps=1e-3&angle=20",
        "problem=jumps&layout=checkerboard",
        "problem=helmholtz&shift=-19.5",
        "problem=convection&eps=0.01&angle=160",
        "problem=convection&eps=1e-3&flow=rotating&coarse=galerkin",
    ];
    for problem in problems {
        for method in [
            "",
            "smoother=jacobi",
            "smoother=gauss-seidel&post=0",
            "smoother=line-x&omega=1.6&cycle=W",
            "cycle=none",
        ] {
            let link = format!("n=16&{problem}&{method}");
            let mut run = Run::new(&experiment(&link)).unwrap();
            let logarithms = (0..3000).map(|_| {
                let ratio = run.solver_mut().iterate();
                run.solver_mut().rescale(1.0 / ratio);
                ratio.ln()
            });
            let logarithms: Vec<f64> = logarithms.collect();
            assert_right(&link, (logarithms[1000..].iter().sum::<f64>() / 2000.0).exp());
        }
    }
}

#[test]
fn a_krylov_method_is_left_out_and_a_radius_out_of_reach_is_absent() {
    assert_eq!(radius("n=32&krylov=gmres"), radius("n=32"));
    assert_eq!(radius("dim=1&n=65536&cycle=none&post=0"), None);
}
