//! The figures of the lessons.

use experiment::Plan;
use experiment::figures::Figure;
use experiment::planned::figure;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};

/// The figure called `name`, for an experiment and a wavenumber.
#[wasm_bindgen(js_name = computeFigure)]
pub fn compute_figure(name: &str, link: &str, k: usize) -> Exported<Ts<Figure>> {
    typed(&figure(name, &Plan::from_link(link)?, k)?)
}
