//! What the report says of each grid that the cycle visits.

use experiment::measure;
use experiment::predict::Bottleneck;

use super::{experiment, prediction};

const CENTRAL: &str = "problem=convection&scheme=central&eps=1/64&smoother=gauss-seidel";

#[test]
fn the_first_bad_grid_is_named_with_its_fault() {
    let galerkin = "problem=convection&eps=1e-5&angle=45&bc=periodic&smoother=zebra-alternating&omega=0.7&coarse=galerkin&cycle=W";
    for (link, words) in [
        (CENTRAL, &["n = 8,", "Péclet number h/ε is 8,"][..]),
        (&format!("{CENTRAL}&n=512"), &["n = 8,"]),
        (galerkin, &["n = 16,", "not diagonally dominant"]),
        (
            "n=32&problem=convection&flow=rotating&eps=1e-5&smoother=zebra-alternating&omega=0.7&coarse=galerkin",
            &["Some mode"],
        ),
        ("pre=1,1,0&post=1,1,0", &["n = 16,", "no sweep"]),
        ("problem=helmholtz&shift=-18", &["is definite", "+1.735", "n = 2 "]),
        ("problem=helmholtz&shift=-19.7", &["is definite", "n = 16 "]),
        ("problem=helmholtz&shift=-8&bc=DNDN", &["is indefinite", "−3.065"]),
        ("problem=helmholtz&shift=-1&bc=neumann", &["is indefinite", "−1.000"]),
        ("problem=helmholtz&shift=-10&dim=1", &["is indefinite"]),
        ("problem=stencil&stencil=0,-1,0;-1,3.9,-1;0,-1,0", &["is indefinite"]),
    ] {
        let report = prediction(&format!("n=64&{link}"));
        assert!(
            !report.applies && words.iter().all(|words| report.caveats[0].message.contains(words)),
            "{link}: {:?}",
            report.caveats
        );
    }
}

#[test]
fn the_verdict_praises_no_method_to_which_the_analysis_does_not_apply() {
    for (link, bottleneck, words) in [
        (CENTRAL, Bottleneck::CoarseGrid, "n = 8,"),
        ("problem=helmholtz&shift=-18", Bottleneck::CoarseGrid, "n = 2 "),
        ("problem=jumps", Bottleneck::None, "at the jump"),
    ] {
        let diagnosis = prediction(&format!("n=64&{link}")).diagnosis.unwrap();
        assert!(diagnosis.bottleneck == bottleneck && diagnosis.message.contains(words), "{diagnosis:?}");
        assert!(!diagnosis.headline.contains("work well"), "{diagnosis:?}");
    }
}

#[test]
fn a_grid_that_does_no_harm_is_not_blamed() {
    for link in [
        &format!("{CENTRAL}&grids=4"),
        "problem=helmholtz&shift=-5",
        "problem=helmholtz&shift=-18&grids=3",
        "problem=helmholtz&shift=-4&bc=DNDN&grids=4",
        "problem=helmholtz&shift=100",
        "problem=stencil&stencil=0,1,0;1,-4,1;0,1,0",
        "problem=anisotropic&eps=1e-5&angle=45",
        "smoother=jacobi&omega=1.9",
    ] {
        let report = prediction(&format!("n=64&{link}"));
        assert!(report.applies, "{link}: {:?}", report.caveats);
    }
}

#[test]
fn no_run_diverges_under_a_prediction_that_applies_and_converges() {
    let convection = ["upwind", "central", "compact"]
        .map(|scheme| format!("convection&scheme={scheme}&eps=0.02&angle=200"));
    let shifts = [-12, -17, -30].map(|shift| format!("helmholtz&shift={shift}"));
    for problem in convection.iter().chain(&shifts) {
        for method in [
            "",
            "smoother=gauss-seidel",
            "smoother=jacobi&omega=0.8&cycle=W",
            "smoother=zebra-x&coarse=galerkin",
        ] {
            let link = format!("n=64&problem={problem}&{method}");
            let report = prediction(&link);
            if report.applies && report.three_grid < Some(1.0) {
                assert!(measure(&experiment(&link)).unwrap().measured < 1.0, "{link}");
            }
        }
    }
}

#[test]
fn the_words_tell_a_sweep_from_a_cycle_and_say_what_is_left_out() {
    let message = prediction("v=1").diagnosis.unwrap().message;
    assert!(
        message.contains("2 sweeps leave 0.063")
            && message.contains("long run, a cycle on 3 grids leaves 0.106"),
        "{message}"
    );
    assert_eq!(
        (prediction("n=16&krylov=cg").omits, prediction("n=16&krylov=gmres").omits),
        (Some("CG"), None)
    );
}
