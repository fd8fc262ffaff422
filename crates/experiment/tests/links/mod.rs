//! Links, values and saved files as people really give them.

mod editing;
mod formulas;
mod frozen;
mod limits;
mod mangled;
mod menus;
mod properties;
mod saved;
mod values;

use experiment::{Link, Refusal};

/// The canonical form of a link that must be accepted.
#[track_caller]
fn canonical(text: &str) -> String {
    let link = Link::parse(text);
    link.experiment().unwrap_or_else(|refusal| panic!("{text:?} is refused: {refusal}"));
    link.to_string()
}

/// The refusal of a link, whose message must contain `words`.
#[track_caller]
fn refused(text: &str, words: &str) -> Refusal {
    let Err(refusal) = Link::parse(text).experiment() else { panic!("{text:?} is accepted") };
    assert!(refusal.message.contains(words), "{text:?}: {words:?} is not in {:?}", refusal.message);
    refusal
}

/// The change that a refusal offers, as `key=value`.
fn fix(refusal: &Refusal) -> String {
    refusal.fix.as_ref().map_or(String::new(), |fix| format!("{}={}", fix.key, fix.value))
}
