//! The measured factor, a cycle at a time so that it can be cancelled.

use experiment::{Measurement, Plan};
use wasm_bindgen::prelude::*;

use crate::convert::Exported;

/// See [`Measurement`].
#[wasm_bindgen]
pub struct FactorMeasurement(Measurement);

#[wasm_bindgen]
impl FactorMeasurement {
    /// Sets up the operator and method in a link.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Exported<Self> {
        Ok(Self(Measurement::from_plan(&Plan::from_link(link)?)?))
    }

    /// See [`Measurement::advance`].
    pub fn advance(&mut self) -> Option<f64> {
        self.0.advance()
    }

    /// The share of the cycles that are done.
    pub fn progress(&self) -> f64 {
        let (done, total) = self.0.progress();
        done as f64 / total as f64
    }
}
