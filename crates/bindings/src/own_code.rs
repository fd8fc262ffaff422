//! Check your own code.

use experiment::own_code::{CodeCheck, OwnHistory, Preparation};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::analysis::Work;
use crate::convert::{Exported, typed};
use crate::files::plan_of;

/// The residual norms in a list or a log.
#[wasm_bindgen(js_name = readHistory)]
pub fn read_history(text: &str) -> Exported<Ts<OwnHistory>> {
    typed(&OwnHistory::read(text)?)
}

/// What to change before a program can repeat the experiment, if anything.
#[wasm_bindgen(js_name = prepareCodeCheck)]
pub fn prepare_code_check(link: &str) -> Exported<Option<Ts<Preparation>>> {
    Preparation::of(&plan_of(link)?).as_ref().map(typed).transpose()
}

/// The verdict on a value of the link key `history`.
#[wasm_bindgen(js_name = startCodeCheck, unchecked_return_type = "WorkOn<CodeCheck>")]
pub fn start_code_check(link: &str, history: &str) -> Exported<Work> {
    Work::on(CodeCheck::start(&plan_of(link)?, OwnHistory::read(history)?))
}
