//! The numbers of the set-up's finest level, for a lesson to quote. The page draws the set-up itself.

use super::figure::Figure;
use crate::model::plan::Plan;
use crate::show::setup::{Inspection, Sight};
use crate::text::refusal::Refusal;

pub(super) fn finest_level(plan: &Plan) -> Result<Figure, Refusal> {
    let mut inspection = Inspection::new(plan)?;
    inspection.grow()?;
    let scene = inspection.view(&Sight { with_error: true, ..Sight::default() }).scene;
    let (turns, (all, strong)) = (scene.turns.last().map_or(0, |turn| turn.number), scene.couplings);
    let facts = [
        ("strong", "The share of the couplings that are strong", Some(strong as f64 / all.max(1) as f64)),
        ("first-pass", "The turns of the first pass", Some(scene.first_pass as f64)),
        ("second-pass", "The turns of the second", Some((turns - scene.first_pass) as f64)),
        ("along", "Roughness along strong connections", scene.roughness.and_then(|it| it.strong)),
        ("across", "Roughness along weak ones", scene.roughness.and_then(|it| it.weak)),
    ];
    let known = facts.into_iter().filter_map(|(name, label, value)| Some((name, label, value?)));
    Ok(known.fold(Figure::default(), |figure, (name, label, value)| figure.with(name, label, value)))
}
