//! How the page's controls change a link, together with the settings that must change with it.

use multigrid::Dimension;
use serde::Serialize;

use super::Link;
use crate::discretize::choice::discretize;
use crate::model::limits::MIN_N;
use crate::model::sides::Sides;
use crate::options::{Group, Kind, Setting, Value, setting, settings};
use crate::rules::implied::{ALWAYS, FROM_MENUS, Implication};
use crate::rules::size::nearest_good_size;
use crate::rules::violation::Violation;
use crate::text::refusal::{Fix, Refusal};
use crate::text::spelling::{all_of, quoted};

/// The most settings that the rules may change to make one choice work.
const MOST_CHANGES: usize = 8;
/// With fewer cells along a side, a mesh may have no unknown inside one of the named domains.
const COARSE_MESH: usize = 16;
/// The most cells along a side that a new box gets, so that every method is quick on it.
const QUICK_BOX: usize = 32;

/// The result of a choice in a menu.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Chosen {
    /// The canonical link, with the choice and all that had to change with it.
    pub link: String,
    /// Which other settings have changed and why, if any have.
    pub note: Option<String>,
}

/// What would come of choosing one word of a menu.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Offer {
    /// The word.
    pub value: &'static str,
    /// Why it cannot be chosen, if it cannot.
    pub unavailable: Option<String>,
}

impl Link {
    /// Changes one value. A bad value stays in the link, where it is refused. A change of dimension adapts the sides, and
    /// a change to three dimensions also picks a size that runs at once.
    pub(super) fn edit(&mut self, key: &str, value: &str) {
        let (before, sides) = (self.dimension(), Sides::read(self.get("bc")));
        self.set(key, value);
        let after = self.dimension();
        if before != after && [before, after].contains(&Dimension::Three) {
            sides.into_iter().for_each(|sides| _ = self.put("bc", &sides.in_dimension(after)));
            if after == Dimension::Three {
                self.shrink();
            }
        }
        // A bad value whose control has just gone could never be mended.
        for setting in settings() {
            if setting.key != key && self.faults.contains_key(setting.key) && !self.applies(setting) {
                self.store(setting, "");
            }
        }
    }

    fn shrink(&mut self) {
        let sizes = ["n", "ny", "nz"].map(|key| (key, self.get(key).parse::<usize>().ok()));
        let largest = sizes.iter().filter_map(|size| size.1).max().unwrap_or(0);
        let factor = largest.div_ceil(QUICK_BOX).next_power_of_two();
        for (key, cells) in sizes.into_iter().filter(|_| factor > 1) {
            if let Some(cells) = cells {
                self.put(key, &nearest_good_size((cells / factor).max(MIN_N as usize), QUICK_BOX));
            }
        }
    }

    /// Changes values as typing them into the page's controls does. A bad value stays in the link, where it is refused.
    pub fn change(&mut self, changes: &[(&str, &str)]) {
        changes.iter().for_each(|(key, value)| self.edit(key, value));
        self.follow(ALWAYS, changes);
    }

    fn follow(&mut self, implications: &[Implication], changes: &[(&str, &str)]) {
        let is_changed = |key: &str| changes.iter().any(|change| change.0 == key);
        for &(causes, conditions, (key, value)) in implications {
            if causes.iter().any(|cause| is_changed(cause)) && !is_changed(key) && self.meets(conditions) {
                self.set(key, value);
            }
        }
    }

    /// Chooses a value as a menu does, and changes other settings to the nearest that work with it.
    ///
    /// A choice of method never changes the problem. If no change of the method makes it work, the choice is refused.
    ///
    /// ```
    /// use experiment::Link;
    ///
    /// let chosen = Link::parse("smoother=zebra-x").choose("coarsen", "classical")?;
    /// assert_eq!(chosen.link, "v=1&smoother=symmetric&coarsen=classical");
    /// assert!(chosen.note.unwrap().contains("needs a grid"));
    /// assert!(Link::parse("domain=disc").choose("coarse", "fca").is_err());
    /// # Ok::<(), experiment::Refusal>(())
    /// ```
    pub fn choose(&self, key: &str, value: &str) -> Result<Chosen, Refusal> {
        let (mut link, mut causes) = self.chosen(key, value, self.violation().as_ref())?;
        while let Some((cause, fix)) = link.lacks_unknowns().filter(|_| key != "n") {
            link.set(fix.key, &fix.value);
            causes.push(cause);
        }
        Ok(Chosen { note: self.note(&link, key, &causes), link: link.to_string() })
    }

    /// The refusal of a domain that a coarse mesh misses altogether, and the finer mesh to try. The rules cannot know this.
    fn lacks_unknowns(&self) -> Option<(Refusal, Fix)> {
        let plan = self.plan().ok().filter(|plan| plan.n < COARSE_MESH && !plan.fills_its_grid())?;
        let refusal = discretize(&plan).space().err()?;
        refusal.fix.clone().filter(|fix| fix.key == "n").map(|fix| (refusal, fix))
    }

    /// Tries each word of a key's menu.
    pub fn offers_for(&self, key: &str) -> Vec<Offer> {
        let before = self.violation();
        let offer = |value| Offer {
            value,
            unavailable: self.chosen(key, value, before.as_ref()).err().map(|refusal| refusal.message),
        };
        setting(key)
            .into_iter()
            .flat_map(|setting| setting.choices)
            .map(|choice| offer(choice.value))
            .collect()
    }

    /// The link after a choice, and the causes of the changes that the rules have made. `before` is the violation
    /// that the link had already. That is left for the user to mend, and does not stand in the way of a choice.
    fn chosen(
        &self,
        key: &str,
        value: &str,
        before: Option<&Violation>,
    ) -> Result<(Self, Vec<Refusal>), Refusal> {
        let mut link = self.clone();
        link.change(&[(key, value)]);
        link.follow(FROM_MENUS, &[(key, value)]);
        let Some(setting) = setting(key) else { return Ok((link, Vec::new())) };
        if setting.other_default.is_some() && value == setting.default {
            // A link omits a default, and so would take the other default in its place. The rules must see the choice.
            link.values.insert(setting.key, value.into());
        }
        // The range of a value may depend on the dimension, so the link is read again.
        if key == "dim" {
            link = Self::parse(&link.to_string()).with_files(&self.files);
        }
        let mut causes = Vec::new();
        if let Some(violation) = link.violation().filter(|violation| Some(violation) != before) {
            let mended = link.mended(setting, &violation, before, MOST_CHANGES);
            (link, causes) = mended.ok_or(violation.cause)?;
        }
        link.values.retain(|key, value| super::setting(key).is_some_and(|setting| setting.default != value));
        Ok((link, causes))
    }

    /// Tries the nearest settings of a violation in turn, and then those of any violation that is left. It returns the
    /// link with the causes of its changes.
    fn mended(
        &self,
        chosen: &Setting,
        violation: &Violation,
        before: Option<&Violation>,
        changes: usize,
    ) -> Option<(Self, Vec<Refusal>)> {
        let is_of_problem = |setting: &Setting| matches!(setting.group, Group::Problem | Group::Data);
        violation.nearest.iter().filter(|_| changes > 0).find_map(|fix| {
            let other = setting(fix.key).filter(|other| other.key != chosen.key)?;
            let mut link = Some(self.clone()).filter(|_| is_of_problem(chosen) || !is_of_problem(other))?;
            link.edit(fix.key, &fix.value);
            if link.get(fix.key) == self.get(fix.key) || !link.applies(chosen) {
                return None;
            }
            let (link, mut causes) = match link.violation().filter(|left| Some(left) != before) {
                Some(left) => link.mended(chosen, &left, before, changes - 1)?,
                None => (link, Vec::new()),
            };
            causes.insert(0, violation.cause.clone());
            Some((link, causes))
        })
    }

    /// Says which settings differ `after` the choice of a key, apart from that key.
    fn note(&self, after: &Self, key: &str, causes: &[Refusal]) -> Option<String> {
        let has_changed = |setting: &&Setting| {
            setting.key != key && after.applies(setting) && self.get(setting.key) != after.get(setting.key)
        };
        let phrase = |setting: &Setting| {
            let [old, new] = [self, after].map(|link| match link.get(setting.key) {
                "" => "none".into(),
                value if matches!(setting.kind, Kind::Flag) => if value == "1" { "on" } else { "off" }.into(),
                value => quoted(
                    setting.choices.iter().find(|word| word.value == value).map_or(value, |word| word.label),
                ),
            });
            format!("{} from {old} to {new}", setting.label)
        };
        let changes = all_of(settings().filter(has_changed).map(phrase));
        // A refusal of a limit or a value goes on to give advice, which has been taken.
        let mut causes: Vec<_> = causes
            .iter()
            .filter_map(|cause| cause.message.split_inclusive(". ").next())
            .map(str::trim)
            .collect();
        causes.dedup();
        let summary = format!("This choice has also changed {changes}.");
        (!changes.is_empty()).then(|| [&causes[..], &[&summary]].concat().join(" "))
    }
}
