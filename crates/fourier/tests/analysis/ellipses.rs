//! Ellipses with known optima, and the order of the three GMRES figures.

use fourier::{Complex64, Ellipse, Preconditioned};
use multigrid::{Cycle, Dimension, Method, Smoother};

use crate::{assert_near, poisson};

#[test]
fn an_interval_gets_chebyshevs_estimate() {
    for sign in [1.0, -1.0] {
        let ellipse = Ellipse::best(&[1.0, 2.0, 3.0].map(|x| Complex64::from(sign * x)), 3).unwrap();
        // T_3(2) = 26.
        assert_near(ellipse.estimate(3), libm::cbrt(1.0 / 26.0), 1e-5);
    }
}

#[test]
fn a_circle_gets_its_radius_over_its_centre() {
    let circle: Vec<_> =
        (0..720).map(|k| Complex64::from_polar(0.5, f64::from(k).to_radians() / 2.0) + 2.0).collect();
    assert_near(Ellipse::best(&circle, 5).unwrap().estimate(5), 0.25, 1e-4);
}

#[test]
fn the_ellipse_holds_every_point() {
    let points = [(1.0, 0.9), (0.7, -0.2), (1.4, 0.1), (1.1, 0.0)].map(|(re, im)| Complex64::new(re, im));
    let ellipse = Ellipse::best(&points, 4).unwrap();
    for z in points {
        let scaled = Complex64::new(
            (z.re - ellipse.centre) / ellipse.real_semiaxis,
            z.im / ellipse.imaginary_semiaxis,
        );
        assert!(scaled.norm_sqr() <= 1.0 + 1e-12);
    }
}

#[test]
fn no_ellipse_separates_a_spectrum_on_both_sides_from_the_origin() {
    assert_eq!(Ellipse::best(&[Complex64::from(-0.1), Complex64::from(1.0)], 5), None);
    assert_eq!(Ellipse::best(&[], 5), None);
}

#[test]
fn the_bound_lies_above_the_estimate_and_the_accelerated_factor() {
    for smoother in [Smoother::Jacobi, Smoother::GaussSeidel] {
        let analysis = poisson(&Method { smoother, omega: 0.5, ..Method::default() }, Dimension::Two);
        let system = Preconditioned::new(&analysis, 3, 32);
        let spectrum: Vec<_> = system.eigenvalues().flatten().flatten().collect();
        for restart in [1, 2, 5] {
            let ellipse = Ellipse::best(&spectrum, restart).unwrap();
            let bound = system.bound(ellipse, restart).last().unwrap();
            let accelerated = system.accelerated(restart).last().unwrap();
            assert!(
                accelerated <= bound && 0.95 * ellipse.estimate(restart) <= bound,
                "{accelerated} {bound} {ellipse:?}"
            );
        }
    }
}

#[test]
fn an_exact_preconditioner_leaves_nothing_to_accelerate() {
    let system = Preconditioned::new(&poisson(&Method::default(), Dimension::One), 3, 32);
    assert!(system.accelerated(5).last().unwrap() < 1e-6);
}

#[test]
fn for_a_normal_operator_with_real_eigenvalues_the_bound_is_the_estimate() {
    let method = Method { smoother: Smoother::Jacobi, omega: 0.5, cycle: Cycle::None, ..Method::default() };
    let system = Preconditioned::new(&poisson(&method, Dimension::Two), 2, 16);
    let spectrum: Vec<_> = system.eigenvalues().flatten().flatten().collect();
    let ellipse = Ellipse::best(&spectrum, 5).unwrap();
    assert_near(system.bound(ellipse, 5).last().unwrap(), ellipse.estimate(5), 1e-4);
}
