//! Links and their table of options. These calls are cheap enough for the main thread.

use experiment::{Chosen, Link, Offer, Resolved, Setting, Slice, Stroke};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};
use crate::files::link_of;

/// Every link key, with what its control needs.
#[wasm_bindgen]
pub fn options() -> Exported<Vec<Ts<Setting>>> {
    experiment::options().into_iter().map(typed).collect()
}

/// Reads and checks a whole URL or the part after `#`.
#[wasm_bindgen]
pub fn resolve(link: &str) -> Exported<Ts<Resolved>> {
    typed(&Resolved::from(link_of(link)))
}

/// The link with one value changed. An empty value restores the default.
#[wasm_bindgen]
pub fn edit(
    link: &str,
    #[wasm_bindgen(unchecked_param_type = "Key | \"v\"")] key: &str,
    value: &str,
) -> String {
    experiment::edit(link, key, value)
}

/// The link with one more stroke along `points`, which holds x and y in turn. In a box they lie on a [`Slice`].
#[wasm_bindgen(js_name = addStroke)]
pub fn add_stroke(
    link: &str,
    amplitude: f64,
    radius: f64,
    points: &[f64],
    normal: Option<usize>,
    at: Option<f64>,
) -> Exported<String> {
    let points = points.as_chunks().0.iter().map(|&[x, y]| (x, y)).collect();
    let slice = normal.zip(at).map(|(normal, at)| Slice { normal, at });
    Ok(experiment::paint_on(link, &Stroke { amplitude, radius, points }, slice)?)
}

/// The link in a saved file.
#[wasm_bindgen(js_name = savedLink)]
pub fn saved_link(bytes: &[u8]) -> Exported<String> {
    Ok(experiment::saved_link(bytes)?)
}

/// See [`experiment::exported_link`].
#[wasm_bindgen(js_name = exportedLink)]
pub fn exported_link(bytes: &[u8]) -> Option<String> {
    experiment::exported_link(bytes)
}

/// Whether an address holds a link, and not only parameters of its host.
#[wasm_bindgen(js_name = holdsLink)]
pub fn holds_link(address: &str) -> bool {
    experiment::holds_link(address)
}

/// The part of an address's query that is not the link.
#[wasm_bindgen(js_name = hostQuery)]
pub fn host_query(address: &str) -> String {
    experiment::host_query(address)
}

/// The link with some values changed, and with the settings that follow from them. `changes` holds keys and values in turn.
#[wasm_bindgen]
pub fn change(link: &str, changes: Vec<String>) -> String {
    let mut link = Link::parse(link);
    link.change(&changes.as_chunks().0.iter().map(|[key, value]| (&key[..], &value[..])).collect::<Vec<_>>());
    link.to_string()
}

/// The result of a choice in a menu. It throws if the choice is unavailable.
#[wasm_bindgen]
pub fn choose(
    link: &str,
    #[wasm_bindgen(unchecked_param_type = "Key")] key: &str,
    value: &str,
) -> Exported<Ts<Chosen>> {
    typed(&link_of(link).choose(key, value)?)
}

/// What would come of choosing each word of a key's menu.
#[wasm_bindgen]
pub fn offers(
    link: &str,
    #[wasm_bindgen(unchecked_param_type = "Key")] key: &str,
) -> Exported<Vec<Ts<Offer>>> {
    link_of(link).offers_for(key).iter().map(typed).collect()
}
