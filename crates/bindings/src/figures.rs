//! The figures of the lessons.

use experiment::figures::Figure;
use experiment::planned::figure;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};
use crate::files::plan_of;

/// The figure called `name`, for an experiment and a wavenumber.
#[wasm_bindgen(js_name = computeFigure)]
pub fn compute_figure(name: &str, link: &str, k: usize) -> Exported<Ts<Figure>> {
    typed(&figure(name, &plan_of(link)?, k)?)
}
