//! Factors from the textbooks.

use std::f64::consts::PI;

use fourier::{Analysis, Factor};
use multigrid::Dimension::{One, Two};
use multigrid::{
    CoarseOperator, Cycle, Dimension, Galerkin, Method, Prolongation, Restriction, Smoother, Stencil,
};

use crate::{assert_near, poisson};

fn smoother(smoother: Smoother, omega: f64) -> Method {
    Method { smoother, omega, ..Method::default() }
}

fn worst(method: &Method, dimension: Dimension, factor: Factor) -> f64 {
    poisson(method, dimension).worst(factor, 128).unwrap().value
}

#[test]
fn jacobi_damps_each_mode_by_its_eigenvalue() {
    let (omega, n) = (0.6, 16.0);
    let analysis = poisson(&smoother(Smoother::Jacobi, omega), One);
    for k in 1..16 {
        let theta = f64::from(k) * PI / n;
        let eigenvalue = 1.0 - 2.0 * omega * libm::pow(libm::sin(theta / 2.0), 2.0);
        assert_near(analysis.damping([theta, 0.0]).unwrap(), eigenvalue.abs(), 1e-13);
    }
}

#[test]
fn smoothing_factors() {
    for (kind, omega, dimension, expected) in [
        (Smoother::Jacobi, 2.0 / 3.0, One, 1.0 / 3.0),
        (Smoother::Jacobi, 0.8, Two, 0.6),
        (Smoother::GaussSeidel, 1.0, One, 1.0 / libm::sqrt(5.0)),
        (Smoother::GaussSeidel, 1.0, Two, 0.5),
        (Smoother::Symmetric, 1.0, Two, 0.25),
        (Smoother::RedBlack, 1.0, One, 0.125),
        (Smoother::RedBlack, 1.0, Two, 0.25),
        (Smoother::FourColor, 1.0, Two, 0.25),
        (Smoother::LineX, 1.0, Two, 1.0 / libm::sqrt(5.0)),
        (Smoother::LineY, 1.0, Two, 1.0 / libm::sqrt(5.0)),
        (Smoother::ZebraX, 1.0, Two, 0.25),
        (Smoother::ZebraY, 1.0, Two, 0.25),
    ] {
        assert_near(worst(&smoother(kind, omega), dimension, Factor::Smoothing), expected, 5e-4);
    }
}

#[test]
fn two_grid_factors() {
    assert_near(worst(&smoother(Smoother::GaussSeidel, 1.0), Two, Factor::Grids(2)), 0.192, 1e-3);
    assert_near(worst(&smoother(Smoother::Jacobi, 2.0 / 3.0), One, Factor::Grids(2)), 1.0 / 9.0, 1e-9);
    for (restriction, expected) in
        [(Restriction::Half, 0.125), (Restriction::HalfInjection, 0.125), (Restriction::Injection, 0.998)]
    {
        assert_near(
            worst(&Method { restriction, ..Method::default() }, Two, Factor::Grids(2)),
            expected,
            1e-3,
        );
    }
}

#[test]
fn red_black_is_a_direct_solver_in_one_dimension() {
    for grids in 2..=4 {
        assert_near(worst(&Method::default(), One, Factor::Grids(grids)), 0.0, 1e-10);
    }
}

/// Each Galerkin operator is twice too large, so on a smooth error M = 1 − ½(1 − Π M_coarse), where
/// the product is over the cycles on the next grid.
#[test]
fn aggregation_loses_half_of_the_correction_with_each_grid() {
    for (cycle, factors) in [
        (Cycle::V, [0.5, 0.75, 0.875]),
        (Cycle::F, [0.5, 0.625, 0.734375]),
        (Cycle::W, [0.5, 0.625, 0.6953125]),
    ] {
        let method = Method {
            cycle,
            restriction: Restriction::Average,
            prolongation: Prolongation::Constant,
            coarsening: CoarseOperator::Galerkin(Galerkin::default()),
            ..smoother(Smoother::Symmetric, 1.0)
        };
        for (grids, expected) in (2..).zip(factors) {
            assert_near(poisson(&method, Two).at(Factor::Grids(grids), [1e-4, 0.0]).unwrap(), expected, 1e-4);
        }
    }
}

#[test]
fn the_damping_of_the_high_frequencies_peaks_at_the_smoothing_factor() {
    for kind in [Smoother::RedBlack, Smoother::FourColor, Smoother::ZebraAlternating, Smoother::GaussSeidel] {
        let analysis = poisson(&smoother(kind, 0.9), Two);
        let modes = (-8..=8).flat_map(|x: i32| (-8..=8).map(move |y: i32| [x, y]));
        let high = modes.filter(|mode| mode.iter().any(|j| j.abs() >= 4));
        // Just outside the box, whose edge is both low and high.
        let dampings =
            high.filter_map(|mode| analysis.damping(mode.map(|j| f64::from(j) * PI / 8.0 * (1.0 + 1e-9))));
        assert_near(dampings.fold(0.0, f64::max), analysis.worst(Factor::Smoothing, 16).unwrap().value, 0.01);
    }
}

#[test]
fn the_slowest_mode_of_an_anisotropic_problem_oscillates_across_the_strong_direction() {
    let stencil = Stencil::from_entries([
        ((-1, 0), -1.0),
        ((1, 0), -1.0),
        ((0, -1), -0.01),
        ((0, 1), -0.01),
        ((0, 0), 2.02),
    ]);
    let analysis = Analysis::new(&smoother(Smoother::Jacobi, 0.8), Two, 2, |_| stencil.clone()).unwrap();
    let worst = analysis.worst(Factor::Smoothing, 64).unwrap();
    let [x, y] = analysis.slowest_mode(Factor::Smoothing, worst.frequency).unwrap();
    assert_near(x, 0.0, 1e-12);
    assert_near(y.abs(), PI / 2.0, 1e-12);
}

#[test]
fn blocks_where_a_symbol_vanishes_are_left_out() {
    let analysis = poisson(&Method::default(), Two);
    assert_eq!(analysis.at(Factor::Grids(3), [0.0, 0.0]), None);
    assert_eq!(analysis.at(Factor::Grids(3), [PI / 2.0, PI]), None);
    assert!(analysis.at(Factor::Grids(2), [PI / 2.0, PI]).is_some());
}
