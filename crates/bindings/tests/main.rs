//! The exports as the page calls them, inside a browser: `cargo xtask test wasm`.
#![cfg(target_arch = "wasm32")]

use bindings::analysis::start_measurement;
use bindings::link::{edit, resolve};
use bindings::live::LiveRun;
use js_sys::{Array, Error, Float64Array, JSON, Reflect, Uint8Array};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

const CAMERA: &str = r#"{"view": "error", "resolution": 40, "thumbnail": 8, "locked": false}"#;

fn given<T: Tsify>(json: &str) -> Ts<T> {
    Ts::new_unchecked(JSON::parse(json).unwrap())
}

fn get(value: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(value.clone(), |value, key| Reflect::get(&value, &key.into()).unwrap())
}

#[wasm_bindgen_test]
fn a_run_streams_each_cycle_with_the_numbers_of_a_plain_solve() {
    let link = "n=64&smoother=jacobi&omega=0.8&cycle=W";
    let mut run = LiveRun::new(link).unwrap();
    while !run.is_over() {
        run.advance();
        let frame = run.frame(given(CAMERA)).unwrap().into();
        assert_eq!(get(&frame, "history.errors.length"), run.cycles() as u32 + 1);
    }
    let frame = run.frame(given(CAMERA)).unwrap().into();
    let residuals = Array::from(&get(&frame, "history.residuals"));
    let report = experiment::solve(&experiment::Experiment::from_link(link).unwrap(), || 0.0).unwrap();
    assert_eq!(residuals.iter().filter_map(|value| value.as_f64()).collect::<Vec<_>>(), report.residuals);
    assert_eq!(get(&frame, "history.outcome"), "converged");
}

#[wasm_bindgen_test]
fn a_picture_is_a_buffer_of_its_own_at_display_resolution() {
    let mut run = LiveRun::new("n=128&guess=2*sin(pi*x)*sin(pi*y)").unwrap();
    let frame = run.frame(given(CAMERA)).unwrap().into();
    let bytes: Uint8Array = get(&frame, "picture.raster.bytes").dyn_into().unwrap();
    let values = Float64Array::new(&bytes.buffer()).to_vec();
    assert_eq!(get(&frame, "picture.raster.width"), 33);
    assert_eq!((values.len(), values[16 * 33 + 16]), (33 * 33, -2.0));
}

#[wasm_bindgen_test]
fn a_step_comes_with_the_field_before_it() {
    let mut run = LiveRun::new("n=16").unwrap();
    while run.approach(given(r#"{"cycle": 1, "step": 3}"#), given(CAMERA)).unwrap() {}
    let frame = run.frame(given(CAMERA)).unwrap().into();
    assert_eq!(get(&frame, "before.quantity"), "residual");
    assert_eq!(get(&frame, "picture.quantity"), "right-hand-side");
    assert!(run.can_reach(given(r#"{"cycle": 1, "step": 2}"#), given(CAMERA)).unwrap());
}

#[wasm_bindgen_test]
fn a_refusal_is_thrown_as_plain_data_that_names_its_key() {
    let thrown = JsValue::from(LiveRun::new("omega=9").err().unwrap());
    assert!(!thrown.is_instance_of::<Error>());
    assert_eq!(get(&thrown, "key"), "omega");
}

#[wasm_bindgen_test]
fn an_edited_link_resolves_to_an_object_of_values() {
    let resolved = resolve(&edit("smoother=jacobi", "omega", "0,8")).unwrap().into();
    assert_eq!(get(&resolved, "link"), "v=1&smoother=jacobi&omega=0.8");
    assert_eq!(get(&resolved, "values.n"), "128");
}

#[wasm_bindgen_test]
fn the_measured_factor_of_the_default_method_is_the_published_one() {
    let mut measurement = start_measurement("v=1").unwrap();
    while !measurement.advance().unwrap() {}
    let factor = get(&measurement.result(), "measured").as_f64().unwrap();
    assert!((factor - 0.119).abs() < 0.005, "{factor}");
    assert_eq!(measurement.progress(), 1.0);
}

#[wasm_bindgen_test]
fn a_prediction_advances_in_slices_to_the_factor_of_a_full_schur_decomposition() {
    let link = "n=32&smoother=gauss-seidel";
    let mut work = bindings::analysis::start_prediction(link, false).unwrap();
    while !work.advance().unwrap() {
        assert!(work.result().is_undefined() && (0.0..=1.0).contains(&work.progress()));
    }
    let plain = bindings::analysis::three_grid_factor_plain(link).unwrap();
    assert!((get(&work.result(), "three_grid").as_f64().unwrap() - plain).abs() < 1e-12);
    assert_eq!(get(&work.result(), "worst.0.place.kind"), "everywhere");
}
