//! The options that a table varies, as the link key `vary` holds them.

use multigrid::Dimension;
use serde::Serialize;

use super::{Group, setting, settings};
use crate::text::refusal::Refusal;
use crate::text::spelling::{nearest, quoted};

/// A value of `cycle` in a table only: V-cycles after a pass of full multigrid.
const FMG: &str = "FMG";

/// One link key, and the values that it takes in turn.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Variation {
    /// The link key.
    #[cfg_attr(feature = "typescript", tsify(type = "Key"))]
    pub key: &'static str,
    /// Its values, without repeats. Valid ones are spelt canonically.
    pub values: Vec<String>,
}

impl Variation {
    /// Reads a list such as `restrict:full,injection;cycle:V,FMG`. A bad value is kept, for its row to refuse.
    pub fn parse_list(text: &str) -> Result<Vec<Self>, Refusal> {
        let mut list: Vec<Self> = Vec::new();
        for part in text.split(';').filter(|part| !part.trim().is_empty()) {
            let (key, values) = part.split_once(':').unwrap_or((part, ""));
            let key = experiment_key(&key.trim().to_lowercase())?;
            if list.iter().any(|earlier| earlier.key == key) {
                return Err(Refusal::new("vary", format!("The table varies {key} twice. List it once.")));
            }
            let mut variation = Self { key, values: Vec::new() };
            values
                .split(',')
                .map(str::trim)
                .filter(|value| !value.is_empty())
                .for_each(|value| variation.add(value));
            if variation.values.is_empty() {
                return Err(Refusal::new(
                    "vary",
                    format!("The table varies {key}, but has no value for it."),
                ));
            }
            list.push(variation);
        }
        if list.is_empty() { Err(Refusal::new("vary", "The list names no option.")) } else { Ok(list) }
    }

    pub(crate) fn write_list(list: &[Self]) -> String {
        let parts = list.iter().map(|Self { key, values }| format!("{key}:{}", values.join(",")));
        parts.collect::<Vec<_>>().join(";")
    }

    fn add(&mut self, text: &str) {
        let checked = setting(self.key).and_then(|setting| setting.check(text, Dimension::Two).ok());
        // A canonical spelling with a comma would read back as two values.
        let canonical = checked.as_deref().filter(|value| !value.is_empty() && !value.contains(','));
        let value = if self.key == "cycle" && text.eq_ignore_ascii_case(FMG) {
            FMG
        } else {
            canonical.unwrap_or(text)
        };
        if !self.values.iter().any(|earlier| earlier == value) {
            self.values.push(value.to_owned());
        }
    }

    /// The link keys and values that stand for one of the values.
    pub(crate) fn changes<'a>(&self, value: &'a str) -> Vec<(&'static str, &'a str)> {
        match value {
            _ if self.key != "cycle" || !self.values.iter().any(|value| value == FMG) => {
                vec![(self.key, value)]
            }
            FMG => vec![("fmg", "1"), (self.key, "V")],
            _ => vec![("fmg", "0"), (self.key, value)],
        }
    }
}

fn experiment_key(name: &str) -> Result<&'static str, Refusal> {
    if let Some(found) = setting(name).filter(|found| found.group != Group::Page) {
        return Ok(found.key);
    }
    let keys = settings().filter(|setting| setting.group != Group::Page).map(|setting| setting.key);
    let hint = nearest(name, keys).map_or(String::new(), |(key, _)| format!(" The nearest is {key}."));
    Err(Refusal::new("vary", format!("{} is not an option that a table can vary.{hint}", quoted(name))))
}
