//! The live run: its pictures, and stepping through its cycles.

use experiment::live::{Camera, Live, Overlay, Position, Quantity, Raster, View};
use experiment::{Experiment, Plan, solve};
use multigrid::Field;

const CAMERA: Camera =
    Camera { view: View::Error, resolution: 200, thumbnail: 40, locked: false, section: None };

fn experiment(link: &str) -> Experiment {
    Experiment::from_link(link).unwrap()
}

fn live(link: &str) -> Live {
    Live::new(experiment(link), None, || 0.0).unwrap()
}

fn at(link: &str, cycle: usize, step: usize, view: View) -> Live {
    let mut live = live(link);
    while live.approach(Position { cycle, step }, view) {}
    live
}

#[test]
fn stepping_gives_the_numbers_of_a_full_speed_run() {
    for method in
        ["cycle=V", "cycle=W", "cycle=F", "cycle=none", "fmg=1", "krylov=gmres", "krylov=gmres-coarse"]
    {
        let link = format!("n=16&solution=exp(x+y)&cycles=3&{method}");
        let mut stepped = live(&link);
        let plans = stepped.info().plans;
        for cycle in 0..3 {
            for step in 1..=plans[cycle.min(1)].len() {
                while stepped.approach(Position { cycle, step }, View::Error) {}
                assert_eq!(stepped.frame(CAMERA).position, Position { cycle, step });
            }
        }
        stepped.advance();
        assert!(stepped.is_over(), "{link}");
        let history = stepped.history();
        assert_eq!(history.residuals, solve(&experiment(&link), || 0.0).unwrap().residuals, "{link}");
        assert_eq!(history.errors, at(&link, 3, 0, View::Error).history().errors, "{link}");
    }
}

#[test]
fn the_recent_past_needs_no_fresh_start() {
    let live = at("n=16&tol=0", 9, 2, View::Error);
    let reaches = |cycle, step, view| live.can_reach(Position { cycle, step }, view);
    assert!(reaches(9, 3, View::Error) && reaches(9, 2, View::Residual) && reaches(8, 1, View::Error));
    assert!(!reaches(1, 1, View::Error));
}

#[test]
fn the_correction_is_what_the_error_loses() {
    // Two grids: smooth, residual, restrict, solve, prolong, correct.
    let prolonged = at("n=16&grids=2&rhs=1", 0, 5, View::Error).frame(CAMERA).picture;
    let frame = at("n=16&grids=2&rhs=1", 0, 6, View::Error).frame(CAMERA);
    let (before, after) = (frame.before.unwrap(), frame.picture);
    assert_eq!([prolonged.quantity, before.quantity], [Quantity::Prolonged, Quantity::Error]);
    for (index, correction) in prolonged.raster.values.iter().enumerate() {
        assert!((before.raster.values[index] - after.raster.values[index] - correction).abs() < 1e-14);
    }
    assert!(prolonged.largest > 0.01);
}

#[test]
fn full_multigrid_shows_solutions_on_its_way_up_and_corrections_below() {
    let link = "n=8&fmg=1&rhs=1&guess=zero";
    let solved = |step| at(link, 0, step, View::Error).frame(CAMERA).picture;
    assert_eq!((solved(3).level, solved(3).quantity), (2, Quantity::Solution));
    assert_eq!((solved(8).level, solved(8).quantity), (2, Quantity::Correction));
}

#[test]
fn the_error_is_measured_from_the_discrete_solution() {
    for link in ["n=32&solution=exp(x)*y^4", "n=32&bc=neumann&rhs=cos(pi*x)", "n=32&bc=periodic"] {
        let errors = at(link, 100, 0, View::Error).history().errors;
        assert!(errors[errors.len() - 1] < 1e-8 * errors[0], "{link}: {errors:?}");
    }
}

#[test]
fn a_known_solution_is_reused_for_its_own_problem_only() {
    let known = live("n=16&rhs=1").reference();
    for link in ["n=16&rhs=1&omega=0.5&guess=zero", "n=16&rhs=2", "n=32&rhs=1"] {
        let reused = Live::new(experiment(link), Some(known.clone()), || 0.0).unwrap();
        assert_eq!(reused.history().errors, live(link).history().errors, "{link}");
    }
}

#[test]
fn reducing_a_field_keeps_its_oscillation_and_its_smoothness() {
    let grid = experiment("n=512").grid();
    let wave = |k: f64| Field::from_fn(grid, |x, y| (k * x).cos() * (k * y).cos());
    let swings = |raster: Raster| {
        assert!(raster.width <= 100 && raster.values.len() == raster.width * raster.height);
        let row = &raster.values[10 * raster.width..][..raster.width - 1];
        row.windows(2).map(|pair| (pair[0] - pair[1]).abs()).collect::<Vec<_>>()
    };
    assert!(swings(Raster::of(&wave(512.0 * std::f64::consts::PI), 100)).iter().all(|&swing| swing > 1.99));
    assert!(swings(Raster::of(&wave(1.0), 100)).iter().all(|&swing| swing < 0.03));

    // A pixel gives up its turn to a value that would otherwise be lost.
    for column in [6, 12] {
        let mut spike = Field::new(grid);
        spike.set(column, 301, 1.0);
        assert_eq!(Raster::of(&spike, 100).largest(), 1.0);
    }
}

#[test]
fn the_spectrum_of_a_mode_is_one_peak_of_its_amplitude() {
    let cases = [
        ("n=24&guess=2*sin(3*pi*x)*sin(20*pi*y)", vec![(3, 20)], 2.0),
        ("n=16&bc=NNDD&guess=cos(5*pi*x)*sin(pi*y)", vec![(5, 1)], 1.0),
        ("n=16&bc=DNND&guess=sin(2.5*pi*x)*cos(7.5*pi*y)", vec![(2, 7)], 1.0),
        ("n=16&bc=periodic&guess=cos(2*pi*(3*x-2*y))", vec![(8 + 3, 8 - 2), (8 - 3, 8 + 2)], 0.5),
        ("dim=1&n=64&guess=sin(40*pi*x)", vec![(40, 0)], 1.0),
    ];
    for (link, peaks, amplitude) in cases {
        let raster = live(link).frame(Camera { view: View::Spectrum, ..CAMERA }).picture.raster;
        for (index, value) in raster.values.iter().enumerate() {
            let expected =
                if peaks.contains(&(index % raster.width, index / raster.width)) { amplitude } else { 0.0 };
            assert!((value - expected).abs() < 1e-12, "{link}: {value} at {index}");
        }
    }
}

#[test]
fn a_locked_scale_and_exact_readings_do_not_depend_on_the_picture() {
    let link = "n=64&guess=3*sin(pi*x)*sin(pi*y)";
    let camera = Camera { resolution: 10, locked: true, section: Some((0.5, 0.25)), ..CAMERA };
    let mut later = at(link, 2, 0, View::Error);
    let frame = later.frame(camera);
    assert_eq!(frame.scale, Some(3.0));
    assert!(frame.picture.largest < 0.1);
    let [along_x, along_y] = frame.section.unwrap();
    let reading = later.read(View::Error, (0.502, 0.249));
    assert_eq!((reading.point, reading.value, reading.value), ((0.5, 0.25), along_x[32], along_y[16]));
}

#[test]
fn overlays_outline_the_jump_and_follow_the_flow() {
    let jump = Overlay::of(&experiment("problem=jumps"));
    let from_centre = |x: f64, y: f64| (x - 0.5).abs().max((y - 0.5).abs());
    assert!(jump.contours.len() > 100);
    assert!(jump.contours.iter().all(|&[x, y, ..]| (from_centre(x, y) - 0.25).abs() < 1e-9));
    let labels: Vec<_> = jump.extremes.iter().map(|&[x, y, k]| (from_centre(x, y) < 0.25, k)).collect();
    assert_eq!(labels, [(false, 1.0), (true, 1000.0)]);

    let flow = Overlay::of(&experiment("problem=convection&angle=90"));
    assert!(!flow.arrows.is_empty());
    assert!(flow.arrows.iter().all(|&[x, y, to_x, to_y]| (to_x - x).abs() < 1e-12 && to_y > y));
    assert_eq!(Overlay::of(&experiment("problem=poisson")), Overlay::default());
}

#[test]
fn the_unknowns_of_a_field_are_exact_whatever_the_picture_shows() {
    for (grid, count) in [("n=256&ny=8&lx=2", 255 * 7), ("dim=3&n=4", 27), ("n=4&centring=cell", 16)] {
        let rows = Live::from_plan(Plan::from_link(&format!("{grid}&guess=x+10*y")).unwrap(), None, || 0.0)
            .unwrap()
            .unknowns(View::Solution, false);
        assert_eq!(rows.len(), count, "{grid}");
        assert!(rows.iter().all(|[x, y, _, value]| (value - x - 10.0 * y).abs() < 1e-14), "{grid}");
        assert!(rows.is_sorted_by_key(|&[x, y, z, _]| [z, y, x]), "{grid}");
    }
}

#[test]
fn the_unknowns_of_a_step_are_those_of_its_two_pictures() {
    let link = "n=8&grids=2";
    for step in 1..=live(link).info().plans[0].len() {
        let mut live = at(link, 0, step, View::Error);
        let frame = live.frame(CAMERA);
        for (picture, is_before) in [(frame.picture, false), (frame.before.unwrap(), true)] {
            let Raster { width, values, .. } = picture.raster;
            let rows = live.unknowns(View::Error, is_before);
            assert_eq!(rows.len(), (width - 2) * (width - 2));
            for [x, y, _, value] in rows {
                let [i, j] = [x, y].map(|at| (at * (width - 1) as f64) as usize);
                assert_eq!(value, values[j * width + i], "step {step}");
            }
        }
    }
}
