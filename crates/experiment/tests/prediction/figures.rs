//! The data behind the Fourier panel.

use std::f64::consts::PI;

use experiment::Run;
use experiment::predict::{Estimate, Place, factor_map, mode_guess, spectrum, symbols};

use super::{assert_near, experiment, prediction};

#[test]
fn a_map_peaks_at_the_reported_factor_and_mode() {
    let link = "n=32&problem=anisotropic&eps=0.1&angle=30&smoother=gauss-seidel";
    for peak in prediction(link)
        .worst
        .iter()
        .filter(|peak| [Estimate::TwoGrid, Estimate::ThreeGrid].contains(&peak.estimate))
    {
        let map = factor_map(&experiment(link), peak.estimate, peak.place).finish().unwrap();
        assert_eq!(map.values.len(), 33 * 33);
        let [column, row] = peak.mode.map(|angle| libm::round(16.0 * (1.0 + angle / PI)) as usize);
        assert_near(map.values[33 * row + column], peak.value, 1e-10);
        assert_near(map.values.iter().copied().fold(0.0, f64::max), peak.value, 1e-10);
        assert!(map.values[33 * 16 + 16].is_nan());
    }
}

#[test]
fn a_sweep_damps_the_guess_of_a_mode_as_the_map_says() {
    for (dimension, index) in [("dim=1", 16 + 11), ("dim=2", 33 * (16 - 5) + 16 + 11)] {
        let jacobi =
            experiment(&format!("{dimension}&n=32&bc=periodic&smoother=jacobi&omega=0.7&cycle=none&post=0"));
        let map = factor_map(&jacobi, Estimate::Smoothing, Place::Everywhere).finish().unwrap();
        let guess = mode_guess(&jacobi, [11.0 * PI / 16.0, -5.0 * PI / 16.0]);
        let mut run = Run::new(&jacobi.with("guess", &guess).unwrap()).unwrap();
        run.advance();
        assert_near(run.residuals()[1] / run.residuals()[0], map.values[index], 1e-10);
    }
}

#[test]
fn a_mode_vanishes_on_dirichlet_sides() {
    assert_eq!(mode_guess(&experiment("n=16&dim=1"), [PI / 2.0, 0.0]), "sin(8*pi*x)");
    assert_eq!(mode_guess(&experiment("n=16&bc=DDPP"), [0.0, -PI]), "cos(pi*(0*x-16*y))*sin(pi*x)");
}

#[test]
fn the_spectrum_reaches_as_far_from_one_as_the_factor_and_lies_in_its_ellipse() {
    let link = "n=32&smoother=gauss-seidel";
    let spectrum = spectrum(&experiment(link), Place::Everywhere).finish().unwrap();
    let reach = spectrum.eigenvalues.iter().map(|[re, im]| libm::hypot(re - 1.0, *im)).fold(0.0, f64::max);
    assert_near(reach, prediction(link).three_grid.unwrap(), 2e-3);
    let ellipse = spectrum.ellipse.unwrap();
    let radius = |[re, im]: &[f64; 2]| {
        libm::hypot((re - ellipse.centre) / ellipse.semiaxes[0], im / ellipse.semiaxes[1])
    };
    assert!(spectrum.eigenvalues.iter().all(|point| radius(point) <= 1.0 + 1e-9));
}

/// Across the flow, upwind differences on the 2h grid have twice the artificial viscosity.
#[test]
fn across_a_flow_the_rediscretized_symbol_is_twice_the_fine_one_and_the_others_follow_it() {
    let symbols =
        symbols(&experiment("problem=convection&eps=1e-9&angle=45"), Place::Everywhere, 135.0).unwrap();
    let names: Vec<_> = symbols.curves.iter().map(|curve| curve.operator).collect();
    assert_eq!(names, ["fine", "rediscretize", "galerkin", "fca"]);
    for (curve, ratio) in symbols.curves.iter().zip([1.0, 2.0, 1.0, 1.0]) {
        assert_near(curve.real[1] / symbols.curves[0].real[1], ratio, 0.01);
    }
}
