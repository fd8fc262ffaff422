//! The text of a domain.

use super::{Choice, Value, word};
use crate::formula::Formula;
use crate::model::settings::Domain;
use crate::text::refusal::Refusal;

pub(super) const DOMAINS: &[Choice] = &[
    word("box", "The whole box"),
    word("l-shape", "L-shape"),
    word("disc", "Disc"),
    word("ring", "Ring"),
    word("slit", "Slit"),
];
const SHAPES: [Domain; 5] = [Domain::Box, Domain::LShape, Domain::Disc, Domain::Ring, Domain::Slit];

impl Value for Domain {
    fn read(text: &str) -> Result<Self, Refusal> {
        let named = SHAPES.into_iter().zip(DOMAINS).find(|(_, choice)| choice.value == text);
        named.map_or_else(|| Formula::parse(text).map(Self::Formula), |(shape, _)| Ok(shape))
    }

    fn write(&self) -> String {
        match self {
            Self::Formula(level) => level.to_string(),
            named => SHAPES
                .iter()
                .zip(DOMAINS)
                .filter(|(shape, _)| *shape == named)
                .map(|(_, choice)| choice.value)
                .collect(),
        }
    }
}
