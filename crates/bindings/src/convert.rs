//! Rust values as the page receives them.

use experiment::Refusal;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What an export throws: plain data, which unlike an `Error` survives the way out of a worker.
#[derive(Debug)]
pub struct Thrown(JsValue);

/// The result of an export. `?` turns a [`Refusal`] into its error.
pub type Exported<T> = Result<T, Thrown>;

impl From<Refusal> for Thrown {
    fn from(refusal: Refusal) -> Self {
        Self(serde_wasm_bindgen::to_value(&refusal).unwrap_or_else(JsValue::from))
    }
}

impl From<tsify::Error> for Thrown {
    fn from(error: tsify::Error) -> Self {
        Self(JsError::from(error).into())
    }
}

impl From<Thrown> for JsValue {
    fn from(thrown: Thrown) -> Self {
        thrown.0
    }
}

/// A value as a JavaScript object of its generated TypeScript type.
pub fn typed<T: Tsify + Serialize>(value: &T) -> Exported<Ts<T>> {
    Ok(Ts::from_rust(value)?)
}

/// A report exactly as the binary prints it, for `JSON.parse`.
pub fn json(report: &impl Serialize) -> Exported<String> {
    serde_json::to_string(report).map_err(|error| Thrown(JsError::from(error).into()))
}

/// Seconds since an arbitrary moment.
pub fn clock() -> f64 {
    thread_local! {
        // The page and its workers both have one, under global objects of different types.
        static PERFORMANCE: web_sys::Performance =
            js_sys::Reflect::get(&js_sys::global(), &"performance".into()).unwrap_throw().unchecked_into();
    }
    PERFORMANCE.with(web_sys::Performance::now) / 1000.0
}
