//! Diagnoses, cures and the best ω.

use experiment::measure;
use experiment::predict::{Bottleneck, Estimate, best_omega, cure, omega_curves};

use super::{assert_near, experiment, prediction};

#[test]
fn each_failure_is_diagnosed_and_its_cure_helps_the_solver() {
    for (link, bottleneck, words) in [
        ("problem=anisotropic&eps=1e-3", Bottleneck::Smoother, "smooth along x"),
        ("problem=anisotropic&eps=1e-3&angle=90", Bottleneck::Smoother, "smooth along y"),
        ("smoother=jacobi", Bottleneck::Smoother, "alternates from point to point"),
        ("smoother=jacobi&omega=1.3", Bottleneck::Smoother, "amplify"),
        ("smoother=jacobi&omega=0.5", Bottleneck::Smoother, "no particular direction"),
        ("dim=1&smoother=jacobi", Bottleneck::Smoother, "alternates from point to point"),
        ("pre=0&post=0", Bottleneck::Smoother, "no sweep"),
        ("restrict=injection", Bottleneck::CoarseGrid, "two grids reach only"),
        ("problem=anisotropic&eps=1e-5&angle=-45", Bottleneck::CoarseGrid, "−45°"),
        ("pre=1,0&post=1,0", Bottleneck::Cycle, "but three only"),
    ] {
        let link = format!("n=64&{link}");
        let diagnosis = prediction(&link).diagnosis.unwrap();
        assert!(
            diagnosis.bottleneck == bottleneck && diagnosis.message.contains(words),
            "{link}: {diagnosis:?}"
        );

        let cure =
            cure(&experiment(&link), &diagnosis).finish().unwrap_or_else(|| panic!("no cure for {link}"));
        let after = prediction(&cure.link);
        assert_eq!(after.accelerated.or(after.three_grid), Some(cure.factor), "{link}: {cure:?}");
        assert!(cure.factor < diagnosis.factor.min(1.0));
        let [before, after] = [&link, &cure.link].map(|link| measure(&experiment(link)).unwrap().measured);
        assert!(after < before.min(1.0), "{link}: {before} became {after} by {cure:?}");
    }
}

#[test]
fn a_fast_method_needs_no_cure() {
    let diagnosis = prediction("n=64").diagnosis.unwrap();
    assert_eq!(diagnosis.bottleneck, Bottleneck::None);
    assert_eq!(cure(&experiment("n=64"), &diagnosis).finish(), None);
}

#[test]
fn a_cure_for_a_rotating_flow_holds_in_every_direction() {
    let link = "n=32&problem=convection&flow=rotating&eps=1e-5&smoother=zebra-alternating&omega=0.7";
    let diagnosis = prediction(link).diagnosis.unwrap();
    assert!(diagnosis.message.contains("where the flow points at"), "{diagnosis:?}");
    let cure = cure(&experiment(link), &diagnosis).finish().unwrap();
    assert_eq!(prediction(&cure.link).three_grid, Some(cure.factor));
    assert!(cure.factor < diagnosis.factor && prediction(&cure.link).applies);
    assert!(measure(&experiment(&cure.link)).unwrap().measured < cure.factor + 0.05, "{cure:?}");
}

#[test]
fn a_cure_does_not_diverge_on_a_fourth_grid() {
    let link = "n=64&problem=convection&eps=1e-5&angle=45&bc=periodic&smoother=zebra-alternating&omega=0.7\
                &cycle=W&pre=2&post=2&grids=4";
    let cure = cure(&experiment(link), &prediction(link).diagnosis.unwrap()).finish().unwrap();
    let [before, after] = [link, &cure.link].map(|link| measure(&experiment(link)).unwrap().measured);
    assert!(after < before, "{before} became {after} by {cure:?}");
}

#[test]
fn no_cure_is_offered_that_the_analysis_cannot_judge() {
    let link = "n=32&problem=jumps&smoother=jacobi";
    assert_eq!(cure(&experiment(link), &prediction(link).diagnosis.unwrap()).finish(), None);
}

#[test]
fn jacobi_smooths_best_at_two_thirds_and_four_fifths() {
    for (link, omega, factor) in
        [("dim=1&smoother=jacobi", 2.0 / 3.0, 1.0 / 3.0), ("smoother=jacobi", 0.8, 0.6)]
    {
        let best = best_omega(&experiment(link), Estimate::Smoothing).finish().unwrap();
        assert_near(best.omega, omega, 1e-3);
        assert_near(best.factor, factor, 1e-3);
    }
}

#[test]
fn the_curves_pass_through_the_report_and_the_best_weight_lies_below_them() {
    let link = "n=32&omega=0.8";
    let (curves, report) = (omega_curves(&experiment(link)).finish(), prediction(link));
    let at = curves[0].omegas.iter().position(|&omega| omega == 0.8).unwrap();
    let on_curves: Vec<_> = curves.iter().map(|curve| Some(curve.factors[at])).collect();
    assert_eq!(on_curves, [report.smoothing, report.one_grid, report.two_grid, report.three_grid]);
    let best = best_omega(&experiment(link), Estimate::ThreeGrid).finish().unwrap();
    assert!(best.omega > 1.0 && curves[3].factors.iter().all(|&factor| best.factor <= factor), "{best:?}");
}
