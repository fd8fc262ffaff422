//! Reads a link's parameters into its values, and notes what is unknown, repeated or cut off.

use std::collections::BTreeMap;

use super::Link;
use super::escape::decode;
use super::text::{Parameter, parameters};
use crate::model::limits::MAX_LINK_LENGTH;
use crate::options::{Kind, Setting, setting, settings};
use crate::text::refusal::Refusal;
use crate::text::spelling::quoted;

/// A link past the limit is refused, but up to this length its values are kept, so that one edit too
/// many does not lose the rest.
const MOST_READ: usize = 16 * MAX_LINK_LENGTH;

impl Link {
    /// Reads the keys that are `wanted`, and passes over the others.
    pub(super) fn read(text: &str, wanted: fn(&Setting) -> bool) -> Self {
        let mut link = Self::default();
        if text.len() > MOST_READ {
            return Self { damage: Some(link.too_long(text.len())), ..link };
        }
        let parameters = parameters(text);
        let mut ordered: Vec<_> = parameters.iter().zip(1..).collect();
        // How `bc` is read depends on the dimension.
        ordered.sort_by_cached_key(|(parameter, _)| parameter.key != "dim");
        let mut seen = BTreeMap::new();
        for (parameter @ Parameter { key, .. }, place) in ordered {
            if setting(key).is_none_or(wanted) {
                link.take(parameter, place == parameters.len());
                let value = link.get(key).to_owned();
                if seen.insert(key, value.clone()).is_some_and(|earlier| earlier != value) {
                    link.warn(format!("The link gives {key} twice. The last value is used."));
                }
            }
        }
        for setting in settings() {
            let (key, is_given) = (setting.key, seen.keys().any(|&key| key == setting.key));
            if let Some((condition, other)) =
                setting.other_default.filter(|_| is_given && !link.values.contains_key(key))
                && link.applies(setting)
                && link.get(key) == other
            {
                let (default, condition) = (setting.default, condition.describe(str::to_owned));
                link.warn(format!("{key}={default} cannot work when {condition}, so {key}={other} is used."));
            }
        }
        if text.len() > MAX_LINK_LENGTH {
            link.damage = Some(link.too_long(text.len()));
        }
        link
    }

    fn take(&mut self, Parameter { key, raw }: &Parameter, last: bool) {
        let kind = setting(key).map_or(Kind::Name, |setting| setting.kind);
        let decoded = decode(kind, raw.as_deref().unwrap_or_default(), last);
        let value = decoded.as_deref().filter(|value| !value.trim().is_empty());
        match (setting(key), value) {
            (Some(setting), Some(value)) => self.store(setting, value),
            (Some(setting), None) if !last && raw.is_none() && kind == Kind::Flag => self.store(setting, "1"),
            (Some(setting), None) if !last && decoded.is_some() && setting.default.is_empty() => {}
            (Some(setting), None) => self.damage = Some(missing(setting, last, decoded.is_none())),
            (None, None) if last && (key == "v" || raw.is_none() && is_start_of_key(key)) => {
                let message = format!("The link is cut off at {}: the rest is missing.", quoted(key));
                self.damage = Some(Refusal::general(message).with_fix("v", 1));
            }
            (None, value) => self.set(key, value.unwrap_or_default().trim()),
        }
    }
}

fn is_start_of_key(start: &str) -> bool {
    settings().any(|setting| setting.key.starts_with(start.trim_end_matches(['…', '.'])))
}

fn missing(setting: &Setting, last: bool, partly: bool) -> Refusal {
    let (key, valid) = (setting.key, setting.describe_values(str::to_owned));
    let cause = if last { "The link is cut off: the" } else { "The" };
    let part = if partly { "end of the value" } else { "value" };
    Refusal::new(key, format!("{cause} {part} of {key} is missing. Use {valid}."))
        .with_fix(key, setting.default)
}
