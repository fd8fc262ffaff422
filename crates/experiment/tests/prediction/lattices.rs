//! Other grids, coarsenings and smoothers, and boxes: the factors, the figures and the words.

use std::collections::BTreeSet;
use std::f64::consts::PI;

use experiment::predict::{Estimate, FactorMap, FrequencySlice, Place, Prediction};
use experiment::{Plan, Run, planned};
use multigrid::{Map, Solver};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::assert_near;
use super::periodic::{measured, words};

fn plan(link: &str) -> Plan {
    Plan::from_link(link).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn prediction(link: &str) -> Prediction {
    planned::predict(&plan(link)).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn map(link: &str, estimate: Estimate, slice: FrequencySlice) -> FactorMap {
    planned::factor_map(&plan(link), estimate, Place::Everywhere, slice).finish().unwrap()
}

fn link() -> impl Strategy<Value = String> {
    let parts = vec![
        words("n", "16 16&ny=8 12&ly=1.7 8&ny=16&lx=0.6 8&dim=3 8&dim=3&lz=1.5 16&dim=1&lx=3").boxed(),
        words("centring", "vertex vertex cell").boxed(),
        words("coarsen", "full x y x,y y,full auto red-black red-black z xy,z").boxed(),
        words("problem", "poisson poisson4 anisotropic&eps=0.1&eps-z=3 anisotropic&eps=0.3&angle=25 convection&eps=0.1&angle=200 convection&eps=0.2&scheme=compact helmholtz&shift=40").boxed(),
        words("smoother", "jacobi&omega=0.8 red-black red-black&omega=1.1 four-color zebra-x zebra-y zebra-z zebra-xy zebra-alternating chebyshev chebyshev&degree=3").boxed(),
        words("post-order", "same reversed").boxed(),
        words("overweight", "1 1 1.2").boxed(),
        words("restrict", "full full full half average dendy").boxed(),
        words("prolong", "linear linear linear constant cubic").boxed(),
        words("coarse", "rediscretize harmonic galerkin fca").boxed(),
        words("cycle", "V W").boxed(),
        words("grids", "2 3 3").boxed(),
    ];
    parts.prop_map(|parts| format!("bc=periodic&{}", parts.join("&")))
}

/// Whether the result of some sweep depends on the order of its points, which breaks where the grid wraps around.
fn is_ordered(solver: &Solver) -> bool {
    let levels = solver.hierarchy();
    (0..levels.depth() - 1).any(|level| {
        let space = levels.space(level);
        let weights = levels.stencil(level, Map::Operator, space.unknowns().next().unwrap()).unwrap();
        let stages = solver.recipe().first_stages(space);
        weights.entries().any(|(shift, _)| super::periodic::reads_in_order(&stages, shift))
    })
}

#[test]
fn on_periodic_grids_the_solver_converges_at_the_predicted_factor() {
    let (mut runner, links) = (TestRunner::deterministic(), link());
    let (mut count, mut seen, mut misses) = (0, BTreeSet::new(), Vec::new());
    while count < 150 {
        let link = links.new_tree(&mut runner).unwrap().current();
        let Ok(mut run) = Plan::from_link(&link).and_then(|plan| Run::from_plan(&plan)) else { continue };
        if is_ordered(run.solver()) {
            continue;
        }
        let which = [Estimate::TwoGrid, Estimate::ThreeGrid][run.solver().hierarchy().depth() - 2];
        let predicted = planned::estimate(run.plan(), which).finish().unwrap().unwrap().value;
        // The power method needs a later count only where two eigenvalues nearly tie.
        let mut factor = f64::NAN;
        if ![100, 1000, 10_000].into_iter().any(|cycles| {
            factor = measured(run.solver_mut(), cycles);
            (factor - predicted).abs() <= 5e-4 * predicted + 1e-6
        }) {
            misses.push(format!("{link}: measured {factor}, predicted {predicted}"));
        }
        seen.extend(link.split('&').map(String::from));
        count += 1;
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
    for setting in [
        "dim=3",
        "dim=1",
        "centring=cell",
        "coarsen=red-black",
        "coarsen=auto",
        "coarse=fca",
        "smoother=zebra-xy",
    ] {
        assert!(seen.contains(setting), "no case has {setting}");
    }
}

#[test]
fn sweeps_in_order_converge_as_predicted_on_a_large_grid_with_sides() {
    for link in [
        "smoother=ilu",
        "smoother=ilu&coarse=galerkin&centring=cell",
        "smoother=gauss-seidel&coarsen=red-black",
    ] {
        let link = format!("n=128&grids=2&post=0&{link}");
        assert_near(
            planned::measure(&plan(&link)).unwrap().measured,
            prediction(&link).two_grid.unwrap(),
            0.02,
        );
    }
}

#[test]
fn a_grid_that_does_not_halve_has_the_factors_of_one_that_does_and_says_so() {
    let [odd, even] = ["n=65", "n=128"].map(prediction);
    assert_near(odd.three_grid.unwrap(), even.three_grid.unwrap(), 1e-3);
    assert!(
        odd.applies && odd.caveats[0].message.contains("65 cells are followed by 32"),
        "{:?}",
        odd.caveats
    );
    assert_near(odd.smoothing.unwrap(), 0.25, 1e-9);
    assert_eq!(even.caveats, []);
    for link in ["n=4&coarsen=auto&ly=3", "n=5&coarsen=red-black", "n=4&dim=3&coarsen=x,full", "n=6&ny=4"] {
        assert!(prediction(link).three_grid.is_some(), "{link}");
    }
}

#[test]
fn a_robin_side_fixes_the_constant_and_lies_between_the_other_two() {
    let factor =
        |sides: &str| prediction(&format!("n=4&smoother=jacobi&grids=2&bc={sides}")).two_grid.unwrap();
    assert_near(factor("robin"), factor("dirichlet"), 1e-12);
    // With α = 1 the smoothest mode has k tan(k/2) = 1 along each axis, and so the eigenvalue 2k² = 3.414.
    for centring in ["vertex", "cell"] {
        let report = |shift| {
            prediction(&format!("n=64&grids=2&bc=robin&centring={centring}&problem=helmholtz&shift={shift}"))
        };
        assert!(
            report(-3.0).applies && report(-4.0).caveats[0].message.contains("−0.586"),
            "{:?}",
            report(-4.0).caveats
        );
    }
}

#[test]
fn a_coarsening_that_goes_on_along_the_weak_axis_is_caught_at_any_size() {
    for n in [64, 512] {
        let report = |coarsen| prediction(&format!("n={n}&problem=anisotropic&eps=0.1&coarsen={coarsen}"));
        let wrong = report("x");
        assert!(
            !wrong.applies && wrong.caveats[0].message.contains("x is halved and y is not"),
            "{:?}",
            wrong.caveats
        );
        assert_eq!(report("auto").caveats, []);
    }
    assert!(prediction("n=256&coarsen=x&smoother=zebra-y").applies);
    assert!(prediction("n=256&coarsen=red-black").applies);
    assert!(prediction("n=32&centring=cell&restrict=average&prolong=constant&cycle=W").applies);
}

#[test]
fn the_verdict_names_the_direction_of_the_surviving_error() {
    for (link, words) in [
        ("ly=8", "smooth along x and oscillates"),
        ("dim=3&problem=anisotropic&eps-z=0.01", "smooth in the xy-plane"),
        ("dim=3&problem=anisotropic&eps=0.01&eps-z=0.01", "smooth along x and"),
        ("dim=3&smoother=jacobi", "alternates from point to point"),
        ("problem=anisotropic&eps=0.01&coarsen=y", "smooth along x"),
    ] {
        let message = prediction(&format!("n=16&{link}")).diagnosis.unwrap().message;
        assert!(message.contains(words), "{link}: {message}");
    }
}

#[test]
fn a_map_shows_the_low_frequencies_and_the_aliases_of_its_coarsening() {
    for (link, grid, limits, alias) in [
        ("n=16&ny=8&coarsen=x", "2h×h", [PI / 2.0, PI, PI], [PI, 0.0, 0.0]),
        ("n=16&ny=8&ly=0.5&coarsen=red-black", "√2h", [PI; 3], [PI, PI, 0.0]),
    ] {
        let map = map(link, Estimate::TwoGrid, FrequencySlice::default());
        assert_eq!((map.bands[0].grid.as_str(), map.bands[0].limits), (grid, limits));
        assert_eq!(map.bands[0].is_diamond, link.contains("red-black"));
        assert_eq!((map.values.len(), &map.aliases[..]), (17 * 9, &[[0.0; 3], alias][..]));
        assert_near(
            map.values.iter().copied().fold(0.0, f64::max),
            prediction(link).two_grid.unwrap(),
            1e-10,
        );
    }
}

#[test]
fn each_slice_through_the_worst_mode_of_a_box_peaks_there() {
    let link = "dim=3&n=16&nz=8&problem=convection&eps=0.05&angle=30&smoother=gauss-seidel";
    let report = prediction(link);
    assert!(!report.allows_four_grids && prediction("n=16").allows_four_grids);
    let refusal = planned::estimate(&plan(link), Estimate::FourGrid).finish().unwrap_err();
    assert!(refusal.message.contains("512 modes"), "{refusal}");
    for peak in
        report.worst.iter().filter(|peak| [Estimate::TwoGrid, Estimate::ThreeGrid].contains(&peak.estimate))
    {
        for (normal, axes) in [[1, 2], [0, 2], [0, 1]].into_iter().enumerate() {
            let map = map(link, peak.estimate, FrequencySlice { normal, theta: peak.wave[normal] });
            let [column, row] = axes.map(|axis| {
                libm::round(map.counts[axis] as f64 * (1.0 + peak.wave[axis] / PI) / 2.0) as usize
            });
            assert_near(map.values[(map.samples + 1) * row + column], peak.value, 1e-9);
            assert_near(map.values.iter().copied().fold(0.0, f64::max), peak.value, 1e-9);
        }
    }
}

#[test]
fn a_sweep_damps_the_guess_of_a_mode_as_the_map_says_on_any_grid() {
    for (grid, theta, index) in [
        ("n=16&ny=8&lx=3", [PI / 4.0, PI / 2.0, 0.0], 17 * 6 + 10),
        ("n=8&centring=cell", [PI, 0.0, 0.0], 9 * 4 + 8),
        ("n=8&centring=cell&dim=1", [PI, 0.0, 0.0], 8),
        ("n=8&dim=3&lz=0.5", [PI / 4.0, 0.0, -PI / 2.0], 9 * 4 + 5),
    ] {
        let link = format!("{grid}&bc=periodic&smoother=jacobi&omega=0.7&cycle=none&post=0");
        let map = map(&link, Estimate::Smoothing, FrequencySlice { normal: 2, theta: theta[2] });
        let guess = planned::mode_guess(&plan(&link), theta);
        let mut run = Run::from_plan(&plan(&link).with("guess", &guess).unwrap()).unwrap();
        run.advance();
        assert!(run.residuals()[0] > 1.0, "{guess}");
        assert_near(run.residuals()[1] / run.residuals()[0], map.values[index], 1e-9);
    }
}

#[test]
fn the_best_weights_in_a_box_are_the_known_ones_and_chebyshev_has_none() {
    let best = |link: &str, estimate| planned::best_omega(&plan(link), estimate).finish();
    assert_near(
        best("dim=3&n=16&smoother=jacobi&bc=periodic", Estimate::Smoothing).unwrap().omega,
        6.0 / 7.0,
        1e-3,
    );
    assert_near(best("dim=3&n=16&cycle=W", Estimate::TwoGrid).unwrap().omega, 1.15, 0.03);
    assert_eq!(best("n=16&smoother=chebyshev", Estimate::TwoGrid), None);
}
