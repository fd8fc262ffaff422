//! The Operators panel.

use experiment::operators::Operators;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};
use crate::files::plan_of;

/// The stencils and small matrices of every level, at the point (x, y, z).
#[wasm_bindgen(js_name = readOperators)]
pub fn read_operators(link: &str, x: f64, y: f64, z: f64) -> Exported<Ts<Operators>> {
    typed(&Operators::at(&plan_of(link)?, [x, y, z])?)
}
