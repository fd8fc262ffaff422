//! The lessons' figures against the closed forms of the theory.

use std::f64::consts::PI;

use experiment::Experiment;
use experiment::figures::{Figure, figure};

const JACOBI: &str = "dim=1&n=64&smoother=jacobi&omega=2/3";

fn drawn(name: &str, link: &str, k: usize) -> Figure {
    figure(name, &Experiment::from_link(link).unwrap(), k).unwrap()
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected}");
}

#[track_caller]
fn assert_facts(figure: &Figure, facts: &[(&str, f64)]) {
    for &(name, expected) in facts {
        assert_close(figure.fact(name).unwrap(), expected, 1e-11 * expected.abs().max(1.0));
    }
}

fn row<'a>(figure: &'a Figure, name: &str) -> &'a [f64] {
    &figure.sheet.as_ref().unwrap().rows.iter().find(|row| row.0 == name).unwrap().1
}

/// sₖ for n = 64.
fn s(k: f64) -> f64 {
    (1.0 - libm::cos(k * PI / 64.0)) / 2.0
}

fn lambda(k: f64) -> f64 {
    1.0 - 4.0 / 3.0 * s(k)
}

#[test]
fn jacobi_smooths_by_a_third_and_hardly_converges() {
    assert_facts(&drawn("jacobi", JACOBI, 1), &[("smoothing", 1.0 / 3.0), ("radius", lambda(1.0))]);
}

#[test]
fn counted_sweeps_follow_from_the_eigenvalues() {
    let figure = drawn("sweeps", JACOBI, 1);
    let curve = &figure.plots[0].curves[1];
    assert_eq!(curve.x.len(), 63);
    for (&k, &sweeps) in curve.x.iter().zip(&curve.y) {
        assert_eq!(sweeps, (libm::log(0.01) / libm::log(lambda(k).abs())).ceil().max(1.0), "k = {k}");
    }
}

#[test]
fn a_mode_beyond_n_has_the_samples_of_its_alias() {
    let figure = drawn("aliasing", "dim=1&n=6", 9);
    assert_facts(&figure, &[("alias", 3.0)]);
    let [_, alias, samples] = &figure.plots[0].curves[..] else { panic!("three curves") };
    assert_eq!(alias.label, "−sin 3πx");
    for (&x, &y) in samples.x.iter().zip(&samples.y) {
        assert_close(y, -libm::sin(3.0 * PI * x), 1e-14);
    }
    assert_facts(&drawn("aliasing", "dim=1&n=6", 6), &[("amplitude", 0.0), ("wavelength", 2.0)]);
}

#[test]
fn a_smooth_mode_turns_oscillatory_and_then_aliases() {
    let titles: Vec<String> =
        drawn("coarsening", "dim=1&n=32", 12).plots.into_iter().map(|plot| plot.title).collect();
    assert_eq!(
        titles,
        ["Grid h, n = 32: smooth", "Grid 2h, n = 16: oscillatory", "Grid 4h, n = 8: mistaken for k = 4"]
    );
}

#[test]
fn transfers_weigh_a_pair_by_cosine_and_sine_squared() {
    for k in [1, 7, 31] {
        let weights = [("smooth", 1.0 - s(k as f64)), ("complement", -s(k as f64))];
        assert_facts(&drawn("restriction", JACOBI, k), &weights);
        assert_facts(&drawn("prolongation", JACOBI, k), &weights);
        let injected = drawn("restriction", "dim=1&n=64&restrict=injection", k);
        assert_facts(&injected, &[("smooth", 1.0), ("complement", -1.0)]);
    }
}

#[test]
fn the_parts_of_a_prolonged_mode_add_up_to_it_for_every_transfer() {
    for prolong in ["linear", "quadratic", "cubic", "quintic", "constant", "dendy", "zeeuw"] {
        for (n, k) in [(4_usize, 1), (8, 3), (32, 4), (64, 31)] {
            let figure = drawn("prolongation", &format!("dim=1&n={n}&prolong={prolong}"), k);
            let (whole, parts) = (&figure.plots[0].curves[1].y, &figure.plots[1].curves);
            for (point, &value) in whole.iter().enumerate() {
                assert_close(parts.iter().map(|part| part.y[point]).sum(), value, 1e-12);
            }
            // The two modes account for all of it, but near the ends.
            if let Some(rest) = parts.get(2) {
                assert!(
                    rest.y.iter().take(n.saturating_sub(5)).skip(6).all(|value| value.abs() < 1e-12),
                    "{prolong}"
                );
                assert!(figure.caption.contains("Near the ends"));
            }
            for (part, fact) in parts.iter().zip(["smooth", "complement"]) {
                let mean_square = part.y[..n].iter().map(|value| value * value).sum::<f64>() / n as f64;
                assert_close((2.0 * mean_square).sqrt(), figure.fact(fact).unwrap().abs(), 1e-12);
            }
            assert_eq!(
                figure.caption.contains("shifts"),
                ["quadratic", "constant"].contains(&prolong),
                "{prolong}"
            );
        }
    }
}

#[test]
fn transfers_of_first_order_have_the_square_roots_of_the_linear_amplitudes() {
    for k in [1, 8, 31] {
        let weights = [("smooth", (1.0 - s(k as f64)).sqrt()), ("complement", -s(k as f64).sqrt())];
        assert_facts(&drawn("prolongation", "dim=1&n=64&prolong=constant", k), &weights);
        assert_facts(&drawn("restriction", "dim=1&n=64&restrict=average", k), &weights);
    }
}

#[test]
fn damping_coefficients_equal_the_closed_form_for_any_sweeps() {
    for (pre, post) in [(0.0, 0.0), (0.0, 2.0), (1.0, 1.0), (2.0, 0.0), (2.0, 2.0), (4.0, 0.0), (3.0, 1.0)] {
        let figure = drawn("damping", &format!("{JACOBI}&pre={pre}&post={post}"), 1);
        for index in 0..31 {
            let (k, other) = (index as f64 + 1.0, 63.0 - index as f64);
            let term = |from, to| libm::pow(lambda(from), pre) * s(from) * libm::pow(lambda(to), post);
            for (curve, (from, to)) in
                figure.plots[0].curves.iter().zip([(k, k), (k, other), (other, k), (other, other)])
            {
                assert_eq!(curve.x[index], to);
                assert_close(curve.y[index], term(from, to), 1e-11);
            }
        }
    }
}

#[test]
fn damping_gives_no_radius_for_a_smoother_that_mixes_all_modes() {
    assert!(drawn("damping", "dim=1&n=32&smoother=gauss-seidel", 1).fact("radius").unwrap().is_nan());
}

#[test]
fn the_correction_is_a_projection_orthogonal_in_energy() {
    let facts = [("hat", 0.0), ("spike", 1.0), ("restricted", 0.0), ("range", 31.0), ("null", 32.0)];
    assert_facts(&drawn("bases", JACOBI, 1), &facts);
    let split = drawn("split", JACOBI, 1);
    assert_facts(&split, &[("product", 0.0), ("kept", 1.0 - split.fact("removed").unwrap())]);
    let kept = &split.plots[1].curves[1].y;
    assert!(kept.iter().step_by(2).all(|value| value.abs() < 1e-12), "t vanishes at the coarse points");
    assert!(kept.iter().any(|value| value.abs() > 0.01));
}

#[test]
fn work_and_storage_approach_their_bounds_from_below() {
    let figure = drawn("work", "dim=1&n=65536", 1);
    let bounds = [
        ("V", [4.0, 8.0 / 3.0, 16.0 / 7.0]),
        ("FMG", [8.0, 32.0 / 9.0, 128.0 / 49.0]),
        ("F", [8.0, 32.0 / 9.0, 128.0 / 49.0]),
        ("Storage", [4.0, 8.0 / 3.0, 16.0 / 7.0]),
    ];
    for (name, bounds) in bounds {
        for (pair, bound) in row(&figure, name).chunks(2).zip(bounds) {
            assert_close(pair[1], bound, 1e-12);
            assert!(pair[0] <= bound && pair[0] > 0.999 * bound, "{name}: {pair:?}");
        }
    }
    assert_eq!(row(&figure, "W")[..2], [30.0, f64::INFINITY]);
}

#[test]
fn multigrid_does_not_slow_down_as_h_falls_but_relaxation_does() {
    assert!(row(&drawn("sizes", JACOBI, 1), "Factor").iter().all(|factor| (0.15..0.25).contains(factor)));
    let alone = drawn("sizes", &format!("{JACOBI}&cycle=none"), 1);
    for (factor, n) in row(&alone, "Factor").iter().zip([16.0, 64.0, 256.0]) {
        let two_sweeps = ((1.0 + 2.0 * (std::f64::consts::PI / n).cos()) / 3.0).powi(2);
        assert!((factor - two_sweeps).abs() < 0.05 * (1.0 - two_sweeps), "{factor} at n = {n}");
    }
    assert!(row(&alone, "Cycles")[4].is_nan());
}

#[test]
fn one_pass_of_full_multigrid_reaches_the_discretization_error() {
    let figure = drawn("accuracy", "solution=exp(x)*cos(2*y)&guess=zero&pre=2", 1);
    assert!(figure.fact("ratio").unwrap() < 3.0 && figure.fact("cycles").unwrap() > 3.0);
    assert_close(figure.fact("order").unwrap(), 2.0, 0.01);
}

#[test]
fn the_error_lies_within_the_condition_numbers_bounds() {
    for (n, expected) in [(8, 25.27), (1024, 424_971.18)] {
        let figure = drawn("condition", &format!("dim=1&n={n}&smoother=jacobi&omega=0.6&rhs=1&tol=1e-6"), 1);
        assert_close(figure.fact("condition").unwrap(), expected, 0.005);
        let [upper, lower, _, error] = &figure.plots[0].curves[..] else { panic!("four curves") };
        assert!((0..error.y.len()).all(|at| lower.y[at] <= error.y[at] && error.y[at] <= upper.y[at]));
    }
}

#[test]
fn the_energy_falls_at_every_step_while_the_error_may_rise() {
    let figure = drawn("energy", &format!("{JACOBI}&pre=0&grids=2&guess=sin(60*pi*x)"), 1);
    // The correction takes w₆₀ to s₆₀(w₄ + w₆₀).
    assert_facts(&figure, &[("error", libm::sqrt(2.0) * s(60.0)), ("energy", libm::sqrt(s(60.0)))]);
}

#[test]
fn the_round_off_floor_rises_with_the_condition_number() {
    let figure = drawn("round-off", "rhs=1&guess=zero", 1);
    // The floor is noise, so only its size is fixed: about ε cond(A)/10.
    for (floor, n) in row(&figure, "Floor").iter().zip([16.0, 32.0, 64.0, 128.0, 256.0]) {
        let share = floor / (f64::EPSILON * 4.0 * n * n / (PI * PI));
        assert!((0.04..0.16).contains(&share), "n = {n}: {share}");
    }
}

#[test]
fn a_figure_that_does_not_apply_offers_fixes_that_lead_to_it() {
    let names =
        "jacobi sweeps aliasing coarsening restriction prolongation damping bases split condition energy";
    for name in names.split(' ') {
        let mut experiment = Experiment::from_link("n=16&problem=helmholtz&bc=neumann&guess=zero").unwrap();
        let (mut k, mut fixes) = (200, 0);
        while let Err(refusal) = figure(name, &experiment, k) {
            let fix = refusal.fix.unwrap();
            match fix.key {
                "mode" => k = fix.value.parse().unwrap(),
                key => experiment = experiment.with(key, &fix.value).unwrap(),
            }
            fixes += 1;
            assert!(fixes < 6, "{name}");
        }
        assert!(fixes >= 2, "{name}");
    }
}
