//! The report's fields, frozen coefficients and caveats.

use experiment::predict::{Estimate, Place, Prediction, estimate, estimate_plain};

use super::{assert_near, experiment, prediction};

#[test]
fn the_report_has_its_public_fields() {
    let report = serde_json::to_value(prediction("v=1&n=32&krylov=gmres")).unwrap();
    for field in ["smoothing", "one_grid", "two_grid", "three_grid", "norm", "accelerated", "ellipse"] {
        assert!(
            report[field].as_f64().is_some_and(|value| value > 0.0 && value < 1.0),
            "{field} in {report}"
        );
    }
    assert_eq!(report["link"], "v=1&n=32&krylov=gmres");
    assert_eq!(report["warnings"], serde_json::json!([]));
    assert_eq!(prediction("n=32").accelerated, None);
}

#[test]
fn a_task_makes_steady_progress_and_gives_its_result_once() {
    let mut task = Prediction::start(&experiment("n=64&krylov=gmres"));
    let mut progress = Vec::new();
    let report = loop {
        progress.push(task.progress());
        if let Some(report) = task.advance() {
            break report.unwrap();
        }
    };
    assert!(
        progress.len() > 20 && progress.is_sorted() && progress.iter().all(|part| (0.0..=1.0).contains(part))
    );
    assert_eq!(report, prediction("n=64&krylov=gmres"));
    assert!(task.advance().is_none());
}

#[test]
fn the_preview_is_near_the_report() {
    let preview = Prediction::preview(&experiment("n=512")).finish().unwrap();
    assert_eq!(preview.samples, 32);
    assert_near(preview.three_grid.unwrap(), 0.106, 0.004);
}

#[test]
fn four_grids_lie_between_three_and_the_measured_seven() {
    let factor = |which| estimate(&experiment("n=64"), which).finish().unwrap().unwrap().value;
    let (three, four) = (factor(Estimate::ThreeGrid), factor(Estimate::FourGrid));
    assert!(three + 0.005 < four && four < 0.12, "{three} {four}");
    assert_near(three, estimate_plain(&experiment("n=64"), Estimate::ThreeGrid).unwrap().unwrap(), 1e-13);
}

#[test]
fn a_rotating_flow_is_its_worst_direction() {
    let method = "n=32&problem=convection&eps=1e-5&smoother=zebra-alternating&omega=0.7&restrict=dendy&prolong=dendy&coarse=galerkin";
    let report = prediction(&format!("{method}&flow=rotating"));
    let angles =
        report.frozen.iter().filter(|peak| peak.estimate == Estimate::TwoGrid).map(|peak| peak.place);
    assert!(angles.eq((0..120).map(|step| Place::Flow { angle: f64::from(3 * step) })));
    for peak in &report.worst {
        let Place::Flow { angle } = peak.place else { panic!("{peak:?}") };
        let alone = estimate(&experiment(&format!("{method}&angle={angle}")), peak.estimate)
            .finish()
            .unwrap()
            .unwrap();
        assert_eq!(alone.value, peak.value);
        assert!(
            report
                .frozen
                .iter()
                .all(|other| other.estimate != peak.estimate || other.value <= peak.value + 1e-8)
        );
    }
    assert!(report.applies);
}

#[test]
fn a_varying_coefficient_is_frozen_where_it_changes_fastest() {
    let report = prediction("n=32&problem=diffusion&coefficient=2+tanh(10*(x-0.7))");
    assert!(matches!(report.worst[0].place, Place::Point { x, .. } if (x - 0.7).abs() < 0.05), "{report:?}");
    assert_near(report.three_grid.unwrap(), prediction("n=32").three_grid.unwrap(), 1e-12);
    assert_eq!((report.applies, report.caveats[0].title), (true, "Frozen coefficient"));
}

#[test]
fn the_report_says_why_the_analysis_does_not_apply() {
    for (link, title) in [
        ("problem=jumps", "The coefficient jumps"),
        ("problem=diffusion&coefficient=1.01+tanh(500*(y-0.3))", "The coefficient changes too fast"),
        ("problem=convection&eps=1e-5&angle=30", "The flow enters through a side"),
        ("problem=convection&eps=1e-5&flow=rotating&grids=2", "The flow stands still at its centre"),
        ("restrict=average&prolong=constant", "The boundary decides"),
        ("problem=helmholtz&shift=-100", "The operator is indefinite"),
        (
            "problem=convection&eps=1e-3&scheme=central&smoother=gauss-seidel&bc=periodic",
            "The sweep is unstable",
        ),
    ] {
        let report = prediction(&format!("n=32&{link}"));
        assert_eq!((report.applies, report.caveats[0].title), (false, title), "{link}");
        assert!(report.warnings.contains(&report.caveats[0].message));
    }
    for link in [
        "problem=jumps&jump=1",
        "problem=convection&eps=1e-5&bc=periodic",
        "restrict=average&prolong=constant&bc=periodic",
        "smoother=gauss-seidel&omega=1.9",
        "smoother=line-x&problem=anisotropic&eps=1e-6",
    ] {
        assert_eq!(prediction(&format!("n=32&{link}")).caveats, [], "{link}");
    }
}

#[test]
fn smoothing_alone_has_no_two_grid_factor() {
    let report = prediction("n=33&cycle=none&smoother=jacobi&omega=0.8&pre=1&post=0");
    assert_eq!(
        (report.two_grid, report.three_grid, report.norm, report.nearest),
        (None, None, None, Estimate::OneGrid)
    );
    assert_near(report.smoothing.unwrap(), 0.6, 0.04);
}

#[test]
fn extreme_experiments_get_a_report_or_a_refusal() {
    for link in [
        "n=4",
        "n=6&krylov=gmres",
        "n=4&dim=1&krylov=gmres&restart=100",
        "n=4096&dim=1&krylov=gmres",
        "n=16&pre=0&post=0&krylov=gmres",
        "n=16&cycle=none&krylov=gmres",
        "n=16&smoother=jacobi&omega=3&pre=50&post=50&krylov=gmres",
        "n=16&problem=anisotropic&eps=0&smoother=zebra-x",
        "n=16&problem=convection&eps=0&scheme=central",
        "n=16&problem=convection&eps=0&smoother=gauss-seidel&krylov=gmres",
        "n=16&problem=helmholtz&shift=-1024",
        "n=16&problem=helmholtz&shift=1e12&krylov=gmres",
        "n=16&problem=stencil&stencil=1,0,1;0,1e-300,0;1,0,1",
        "n=16&problem=diffusion&coefficient=log(x-0.5)",
    ] {
        match experiment::Experiment::from_link(link).and_then(|experiment| experiment::predict(&experiment))
        {
            Ok(report) => {
                let factors = [
                    report.smoothing,
                    report.one_grid,
                    report.two_grid,
                    report.three_grid,
                    report.accelerated,
                ];
                assert!(
                    factors.into_iter().flatten().all(|factor| factor.is_finite() && factor >= 0.0),
                    "{link}"
                );
                assert!(report.diagnosis.is_some() || !report.applies, "{link}: {report:?}");
            }
            Err(refusal) => assert!(refusal.message.ends_with('.'), "{link}: {refusal}"),
        }
    }
}
