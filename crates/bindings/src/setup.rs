//! The set-up of algebraic multigrid: its pictures, and the progress of a run's own.

use std::cell::RefCell;

use experiment::setup::{Inspection, SetupView, Sight};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};
use crate::files::plan_of;

thread_local! {
    /// The latest one, since most pictures are of the same set-up as the one before.
    static INSPECTION: RefCell<Option<Inspection>> = const { RefCell::new(None) };
    static WATCHER: RefCell<Option<js_sys::Function>> = const { RefCell::new(None) };
}

/// Adds a level to the set-up of a link, and returns the part that is done, or nothing once all is.
#[wasm_bindgen(js_name = growSetup)]
pub fn grow_setup(link: &str) -> Exported<Option<f64>> {
    let plan = plan_of(link)?;
    let kept = INSPECTION.take().filter(|kept| *kept.plan() == plan);
    let mut inspection = kept.map_or_else(|| Inspection::new(&plan), Ok)?;
    let progress = inspection.grow()?;
    INSPECTION.set(Some(inspection));
    Ok(progress)
}

/// A picture of the set-up that `growSetup` has made.
#[wasm_bindgen(js_name = viewSetup)]
pub fn view_setup(sight: Ts<Sight>) -> Exported<Option<Ts<SetupView>>> {
    let sight = sight.to_rust()?;
    INSPECTION.with_borrow(|inspection| inspection.as_ref().map(|it| typed(&it.view(&sight))).transpose())
}

/// See [`experiment::watch_setup`].
#[wasm_bindgen(js_name = watchSetup)]
pub fn watch_setup(
    #[wasm_bindgen(unchecked_param_type = "(done: number) => void")] watcher: js_sys::Function,
) {
    WATCHER.set(Some(watcher));
    experiment::watch_setup(|done| {
        // A watcher that throws must not stop the set-up.
        WATCHER
            .with_borrow(|watcher| watcher.iter().for_each(|it| _ = it.call1(&JsValue::NULL, &done.into())));
    });
}
