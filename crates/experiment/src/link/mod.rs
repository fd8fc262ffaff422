//! Links: the text that holds an experiment and the state of the page.

mod captions;
mod choose;
mod convert;
mod escape;
mod exported;
mod files;
mod plan;
mod problem;
mod read;
#[cfg(test)]
mod reference;
mod resolve;
mod saved;
mod text;

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

pub use captions::{Caption, MeasuredCaptions};
pub use choose::{Chosen, Offer};
pub(crate) use exported::LINK_LINE;
pub use exported::exported_link;
use multigrid::Dimension;
pub use resolve::{Resolved, edit, paint, paint_on, resolve};
pub use saved::saved_link;
pub use text::{holds_link, host_query};

use crate::files::set::FileSet;
use crate::model::limits::MAX_LINK_LENGTH;
use crate::model::plan::Plan;
use crate::model::sides::{self, Sides};
use crate::options::{Choice, Condition, Group, Kind, Setting, Value, setting, settings};
use crate::rules;
use crate::rules::violation::{Reason, Violation};
use crate::text::refusal::{Refusal, Warning};
use crate::text::spelling::{nearest, quoted};

/// The most warnings about one link's syntax.
const MAX_WARNINGS: usize = 10;

/// The values in a link. It keeps those that are refused or have no effect at present, and prints
/// as the canonical link.
///
/// ```
/// use experiment::Link;
///
/// let mut link = Link::parse("https://example.org/lab/?OMEGA=0,8&amp;smoother=Jacobi&utm_source=mail");
/// link.set("n", "2^6");
/// assert_eq!(link.to_string(), "v=1&n=64&smoother=jacobi&omega=0.8");
/// assert_eq!(link.experiment()?.method.omega, 0.8);
/// # Ok::<(), experiment::Refusal>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Link {
    /// Canonical spellings, or the text as given where `faults` has the key. Defaults are left out.
    values: BTreeMap<&'static str, String>,
    faults: BTreeMap<&'static str, Refusal>,
    /// The version, if it is not 1.
    version: Option<String>,
    /// What is wrong with the text as a whole.
    damage: Option<Refusal>,
    warnings: Vec<Warning>,
    /// The files that the link may name.
    files: FileSet,
}

impl Link {
    /// Reads a whole URL or the part after `#`. Any fault in it is reported later, by [`Link::plan`].
    pub fn parse(text: &str) -> Self {
        Self::read(text, |_| true)
    }

    /// The value of a key: canonical if it is valid, the default if it is absent, empty if unknown.
    pub fn get(&self, key: &str) -> &str {
        let default = |setting: &Setting| match setting.other_default {
            Some((condition, value)) if self.meets(&[condition]) => value,
            _ => setting.default,
        };
        self.values.get(key).map_or_else(|| setting(key).map_or("", default), String::as_str)
    }

    /// Changes a value. An empty value restores the default.
    pub fn set(&mut self, key: &str, value: &str) {
        match setting(key) {
            Some(setting) => self.store(setting, value),
            None if key == "v" => {
                self.version =
                    Some(value.to_owned()).filter(|version| !["", "1", "1.0"].contains(&version.as_str()));
            }
            None if self.warnings.len() == MAX_WARNINGS => {}
            None => {
                let hint = match nearest(key, settings().map(|setting| setting.key)) {
                    Some((known, true)) => format!(" Did you mean {known}?"),
                    _ => String::new(),
                };
                self.warn(format!("The key {} is unknown, so it is ignored.{hint}", quoted(key)));
            }
        }
    }

    fn store(&mut self, setting: &Setting, text: &str) {
        self.values.remove(setting.key);
        self.faults.remove(setting.key);
        let may_be_none = setting.default.is_empty() && !matches!(setting.kind, Kind::Text { .. });
        if text.trim().is_empty() || (may_be_none && text.trim().eq_ignore_ascii_case("none")) {
            return;
        }
        let checked = match setting.kind {
            Kind::Experiment => Self::pinned(text).map_err(|fault| pin_fault(setting, &fault)),
            _ => setting.check(text, self.dimension()),
        };
        let value = checked.unwrap_or_else(|fault| {
            self.faults.insert(setting.key, fault);
            text.chars().take(MAX_LINK_LENGTH).collect()
        });
        if value != setting.default && !value.trim().is_empty() {
            self.values.insert(setting.key, value);
        }
    }

    /// The canonical spelling of a pinned experiment. One that names files is checked later, when the files are known.
    fn pinned(text: &str) -> Result<String, Refusal> {
        let mut link = Self::of_experiment(text);
        if !link.has_matrix() {
            return Ok(link.plan()?.link());
        }
        link.check_values()?;
        link.drop_idle_values();
        Ok(link.to_string())
    }

    /// Reads the keys of the experiment, and passes over those of the page.
    fn of_experiment(text: &str) -> Self {
        Self::read(text, |setting| setting.group != Group::Page)
    }

    fn drop_idle_values(&mut self) {
        for setting in settings() {
            if !self.applies(setting) {
                self.store(setting, "");
            }
        }
    }

    fn dimension(&self) -> Dimension {
        Dimension::read(self.get("dim")).unwrap_or_default()
    }

    fn warn(&mut self, message: String) {
        if self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(Warning { message, fix: None });
        }
    }

    /// The experiment with all its settings, once every value and every limit has been checked.
    pub fn plan(&self) -> Result<Plan, Refusal> {
        Ok(self.checked()?.0)
    }

    /// The first rule or limit that the link breaks, with the nearest settings that work.
    pub fn violation(&self) -> Option<Violation> {
        self.checked().err().map(|violation| *violation)
    }

    fn checked(&self) -> Result<(Plan, Vec<Warning>), Box<Violation>> {
        let plan = self.check_values().and_then(|()| self.to_plan());
        let plan = plan.map_err(|refusal| Violation::of_refusal(Reason::Value, refusal))?;
        let warnings = rules::check::combination(&plan)?;
        Ok((plan, warnings))
    }

    fn check_values(&self) -> Result<(), Refusal> {
        if let Some(version) = &self.version {
            let message = match version.parse::<f64>() {
                Ok(number) if number > 1.0 && number < 1e6 => {
                    format!(
                        "This link is of version v={number}, which needs a newer Multigrid Lab. This one reads v=1."
                    )
                }
                _ => format!("{} is not a version of the link format. This lab reads v=1.", quoted(version)),
            };
            return Err(Refusal::new("v", message).with_fix("v", 1));
        }
        let fault = settings().find_map(|setting| self.faults.get(setting.key));
        if let Some(refusal) = self.damage.as_ref().or(fault) {
            return Err(refusal.clone());
        }
        for setting in settings().filter(|setting| setting.kind == Kind::Experiment) {
            let pinned = self.values.get(setting.key).filter(|text| text.contains("&matrix="));
            if let Some(Err(fault)) = pinned.map(|text| Plan::with_files(text, &self.files)) {
                return Err(pin_fault(setting, &fault));
            }
        }
        let length = self.to_string().len();
        if length > MAX_LINK_LENGTH { Err(self.too_long(length)) } else { Ok(()) }
    }

    fn too_long(&self, length: usize) -> Refusal {
        let message = format!("The link has {length} characters, past the limit of {MAX_LINK_LENGTH}.");
        match self.values.iter().max_by_key(|(_, value)| value.len()) {
            Some((key, _)) => {
                Refusal::new(key, format!("{message} Its longest value is {key}.")).with_fix(key, "")
            }
            None => Refusal::general(message),
        }
    }

    /// The warnings about unknown and repeated keys.
    pub(crate) fn slips(&self) -> &[Warning] {
        &self.warnings
    }

    /// Unknown and repeated keys, and values that have no effect on this experiment.
    pub fn warnings(&self) -> Vec<Warning> {
        let idle =
            settings().filter(|setting| self.values.contains_key(setting.key) && !self.applies(setting));
        let idle = idle.map(|setting| Warning {
            message: format!(
                "{} has no effect here. It applies when {}.",
                setting.key,
                if self.is_displaced(setting) {
                    "there is no matrix".into()
                } else {
                    setting.describe_conditions(str::to_owned)
                }
            ),
            fix: None,
        });
        self.warnings.iter().cloned().chain(idle).collect()
    }

    pub(crate) fn applies(&self, setting: &Setting) -> bool {
        !self.is_displaced(setting) && self.meets(setting.conditions)
    }

    /// Whether the user's matrix takes the place of what a setting describes.
    fn is_displaced(&self, setting: &Setting) -> bool {
        self.has_matrix()
            && (setting.group == Group::Problem && !setting.is_about_files() || setting.key == "boundary")
    }

    /// Whether a menu has a use for a word.
    fn offers(&self, choice: &Choice) -> bool {
        choice.dimensions & (1 << (self.dimension().count() - 1)) != 0 && self.meets(choice.conditions)
    }

    fn meets(&self, conditions: &[Condition]) -> bool {
        conditions.iter().all(|condition| match *condition {
            Condition::Is(key, values) => values.contains(&self.effective(key)),
            Condition::IsNeither(key, values) => !values.contains(&self.effective(key)),
            Condition::IsNot(key, value) => self.effective(key) != value,
            Condition::HasNoGrid => self.has_matrix() || self.effective("mesh") == "triangles",
            Condition::NamesLambda => {
                ["reaction", "coefficient"].iter().any(|key| self.get(key).contains("lambda"))
            }
            Condition::HasRobinSide => {
                let sides = Sides::read(self.get("bc")).map(|sides| sides.in_dimension(self.dimension()));
                sides.is_ok_and(|sides| sides.0.contains(&sides::Condition::Robin))
            }
        })
    }

    /// The value of a key if it applies, else its default.
    fn effective(&self, key: &str) -> &str {
        setting(key)
            .filter(|setting| !self.applies(setting))
            .map_or_else(|| self.get(key), |setting| setting.default)
    }
}

impl Display for Link {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "v={}", escape::encode_text(self.version.as_deref().unwrap_or("1")))?;
        settings().try_for_each(|&Setting { key, kind, .. }| match self.values.get(key) {
            Some(text) if self.faults.contains_key(key) => {
                write!(out, "&{key}={}", escape::encode_text(text))
            }
            Some(value) => write!(out, "&{key}={}", escape::encode(kind, value)),
            None => Ok(()),
        })
    }
}

fn pin_fault(setting: &Setting, fault: &Refusal) -> Refusal {
    Refusal::new(setting.key, format!("{}: {fault}", setting.key)).with_fix(setting.key, "")
}
