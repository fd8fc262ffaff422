//! What the page's controls need to know of a link.

use std::collections::BTreeMap;

use serde::Serialize;

use super::Link;
use super::captions::MeasuredCaptions;
use crate::model::plan::Plan;
use crate::model::settings::StopOn;
use crate::model::slice::Slice;
use crate::model::stroke::Stroke;
use crate::options::{Value, settings};
use crate::rules::method::lacks_its_grid;
use crate::text::refusal::{Refusal, Warning};
use crate::text::spelling::capitalized;

/// A link, read and checked.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(hashmap_as_object))]
#[non_exhaustive]
pub struct Resolved {
    /// The canonical link, with the page's keys and the values that have no effect at present.
    pub link: String,
    /// The canonical link of the experiment alone, unless it is refused. A run depends on this only.
    pub experiment: Option<String>,
    /// Every key's value, defaults included. A refused value is as it was typed.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<Key, string>"))]
    pub values: BTreeMap<&'static str, String>,
    /// The keys that have an effect.
    #[cfg_attr(feature = "typescript", tsify(type = "Key[]"))]
    pub applies: Vec<&'static str>,
    /// The words that have no use here, each as `key=word`. Menus leave them out.
    pub idle: Vec<String>,
    /// The numbers that words stand for here, such as `auto` for the strength, and the value of the tolerance.
    #[cfg_attr(feature = "typescript", tsify(type = "Partial<Record<Key, number>>"))]
    pub meanings: BTreeMap<&'static str, f64>,
    /// The word for one iteration of the method: "cycle", "sweep", "solve" or "Newton step".
    pub iteration: &'static str,
    /// The labels that differ from the table's because they use that word or name the residual, by `key` or by `key=word`.
    pub labels: BTreeMap<String, String>,
    /// Whether the levels are built by algebraic multigrid.
    pub is_algebraic: bool,
    /// The words beside the measured factor, unless a value cannot be read.
    pub captions: Option<MeasuredCaptions>,
    /// Unknown keys, and doubts about the experiment.
    pub warnings: Vec<Warning>,
    /// Why the experiment cannot run.
    pub refusal: Option<Refusal>,
}

/// Reads a whole URL or the part after `#`.
pub fn resolve(text: &str) -> Resolved {
    Link::parse(text).into()
}

impl From<Link> for Resolved {
    fn from(link: Link) -> Self {
        let checked = link.checked();
        let meanings = checked
            .iter()
            .flat_map(|(plan, _)| [("strength", plan.options.strength()), ("tol", plan.tolerance_on_grid())])
            .collect();
        let iteration = checked.as_ref().map_or("cycle", |(plan, _)| plan.iteration_name());
        // A refused link still has menus, as long as its values can be read.
        let plan = checked.as_ref().map(|(plan, _)| plan.clone()).or_else(|_| link.to_plan());
        let (experiment, doubts, refusal) = match checked {
            Ok((experiment, doubts)) => (Some(experiment.link()), doubts, None),
            Err(refusal) => (None, Vec::new(), Some(refusal.into())),
        };
        Self {
            link: link.to_string(),
            experiment,
            values: settings().map(|setting| (setting.key, link.get(setting.key).to_owned())).collect(),
            applies: settings().filter(|setting| link.applies(setting)).map(|setting| setting.key).collect(),
            idle: settings()
                .flat_map(|setting| setting.choices.iter().map(|choice| (setting.key, choice)))
                .filter(|(key, choice)| {
                    !link.offers(choice)
                        || plan.as_ref().is_ok_and(|plan| lacks_its_grid(plan, key, choice.value))
                })
                .map(|(key, choice)| format!("{key}={}", choice.value))
                .collect(),
            meanings,
            iteration,
            labels: labels_that_count(iteration)
                .into_iter()
                .chain(plan.iter().flat_map(labels_of_the_error))
                .collect(),
            is_algebraic: plan.as_ref().is_ok_and(|plan| plan.options.coarsen.is_algebraic()),
            captions: plan.as_ref().ok().map(MeasuredCaptions::of),
            warnings: link.warnings.into_iter().chain(doubts).collect(),
            refusal,
        }
    }
}

/// The labels of the controls that count iterations, where an iteration is not the cycle that the table calls it.
fn labels_that_count(iteration: &str) -> BTreeMap<String, String> {
    let mut labels = BTreeMap::new();
    for setting in settings().filter(|setting| ["cycles", "axis", "speed"].contains(&setting.key)) {
        let words =
            setting.choices.iter().map(|word| (format!("{}={}", setting.key, word.value), word.label));
        for (name, label) in words.chain([(setting.key.to_owned(), setting.label)]) {
            let own = label.replace("cycle", iteration).replace("Cycle", &capitalized(iteration));
            if own != label {
                labels.insert(name, own);
            }
        }
    }
    labels
}

/// The labels of what the tolerance is relative to, if the run stops on the error.
fn labels_of_the_error(plan: &Plan) -> impl Iterator<Item = (String, String)> {
    [("relative-to=guess", "The guess's error"), ("relative-to=rhs", "The discrete solution")]
        .into_iter()
        .filter(|_| plan.stop_on == StopOn::Error)
        .map(|(name, label)| (name.into(), label.into()))
}

/// The link with one value changed. A bad value stays in it, for [`resolve`] to refuse. A change to three
/// dimensions also picks a size that runs at once.
pub fn edit(text: &str, key: &str, value: &str) -> String {
    let mut link = Link::parse(text);
    link.edit(key, value);
    link.to_string()
}

/// The link with one more stroke, simplified to keep the link short. Refuses a stroke past the limits.
pub fn paint(text: &str, stroke: &Stroke) -> Result<String, Refusal> {
    paint_on(text, stroke, None)
}

/// The link with one more stroke, which lies on a slice of a box.
pub fn paint_on(text: &str, stroke: &Stroke, slice: Option<Slice>) -> Result<String, Refusal> {
    let slice = slice.map(|slice| Slice { at: libm::round(slice.at * 1e4) / 1e4, ..slice });
    let mut link = Link::parse(text);
    link.set("paint", &format!("{};{}", link.get("paint"), vec![(stroke.simplified(), slice)].write()));
    link.faults.remove("paint").map_or_else(|| Ok(link.to_string()), Err)
}
