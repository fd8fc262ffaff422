//! The one table of options. It drives link parsing, validation, the controls and the reference page.

mod algebraic;
mod check;
mod choices;
mod domain;
pub(crate) mod equation;
mod geometry;
mod method;
pub(crate) mod number;
mod page;
mod painting;
mod problem;
mod row;
mod stencil;
#[cfg(feature = "typescript")]
mod typescript;
mod value;
pub(crate) mod variation;

pub(crate) use row::Condition;
pub use row::{Choice, Group, Kind, Setting, Slider};
use row::{FROM_2D, IN_2D, IN_3D, UP_TO_2D, decades, linear, word};
pub(crate) use value::Value;

const TABLE: &[&[Setting]] = &[problem::SETTINGS, method::SETTINGS, page::SETTINGS];

/// Every setting, in the order of a canonical link.
pub fn options() -> Vec<&'static Setting> {
    settings().collect()
}

pub(crate) fn settings() -> impl Iterator<Item = &'static Setting> {
    TABLE.iter().copied().flatten()
}

pub(crate) fn setting(key: &str) -> Option<&'static Setting> {
    settings().find(|setting| setting.key == key)
}
