//! The text of the conditions on the sides, and of a coarsening.

use multigrid::Coarsen;

use super::Value;
use crate::model::limits::MAX_GRIDS;
use crate::model::sides::{Condition, Sides};
use crate::text::refusal::Refusal;
use crate::text::spelling::quoted;

const SIDES: [(Condition, char, &str); 4] = [
    (Condition::Dirichlet, 'D', "dirichlet"),
    (Condition::Neumann, 'N', "neumann"),
    (Condition::Periodic, 'P', "periodic"),
    (Condition::Robin, 'R', "robin"),
];

impl Value for Sides {
    /// Reads a word or a list of letters. Two letters stand for west and east, as in 1D, and leave south and north
    /// Dirichlet.
    fn read(text: &str) -> Result<Self, Refusal> {
        if let Some(&(side, ..)) = SIDES.iter().find(|(.., name)| *name == text) {
            return Ok(Self(vec![side; 6]));
        }
        let side = |letter: char| Some(SIDES.iter().find(|row| row.1.eq_ignore_ascii_case(&letter))?.0);
        let letters = text.chars().filter(|&letter| letter != ',' && !letter.is_whitespace());
        let Some(mut sides) =
            letters.map(side).collect::<Option<Vec<_>>>().filter(|sides| matches!(sides.len(), 2 | 4 | 6))
        else {
            return Err(Refusal::general(format!("{} is not a boundary condition.", quoted(text))));
        };
        sides.resize(sides.len().max(4), Condition::Dirichlet);
        if sides.chunks(2).any(|pair| (pair[0] == Condition::Periodic) != (pair[1] == Condition::Periodic)) {
            return Err(Refusal::general("A periodic side needs the opposite side to be periodic too."));
        }
        Ok(Self(sides))
    }

    fn write(&self) -> String {
        let letter = |side: &Condition| SIDES.iter().find(|row| row.0 == *side).map(|row| row.1);
        match SIDES.iter().find(|row| self.0.iter().all(|&side| side == row.0)) {
            Some(&(.., name)) => name.into(),
            None => self.0.iter().filter_map(letter).collect(),
        }
    }
}

/// The coarsenings that are not lists of axes.
const RULES: [(Coarsen, &str); 4] = [
    (Coarsen::Auto, "auto"),
    (Coarsen::RedBlack, "red-black"),
    (Coarsen::Classical, "classical"),
    (Coarsen::Aggregation, "aggregation"),
];

impl Value for Coarsen {
    fn read(text: &str) -> Result<Self, Refusal> {
        if let Some((rule, _)) = RULES.into_iter().find(|(_, name)| *name == text) {
            return Ok(rule);
        }
        let list = text.trim_matches(['[', ']', '(', ')', ' ']).to_lowercase();
        if list.ends_with(',') {
            return Err(Refusal::general("The list is cut off: the axes are missing after the last comma."));
        }
        let axes = |word: &str| {
            let axes = ['x', 'y', 'z'].map(|letter| word == "full" || word.contains(letter));
            let is_spelt = word == "full" || word.len() == axes.iter().filter(|&&halved| halved).count();
            is_spelt
                .then_some(axes)
                .ok_or_else(|| Refusal::general(format!("{} does not name axes to halve.", quoted(word))))
        };
        let list = list
            .split([',', ';'])
            .flat_map(str::split_whitespace)
            .map(axes)
            .collect::<Result<Vec<_>, _>>()?;
        if !(1..=MAX_GRIDS as usize).contains(&list.len()) {
            return Err(Refusal::general(format!(
                "The list needs 1 to {MAX_GRIDS} entries, one for each grid."
            )));
        }
        Ok(Self::Axes(list))
    }

    fn write(&self) -> String {
        let Self::Axes(list) = self else {
            return RULES
                .iter()
                .find(|(rule, _)| rule == self)
                .map_or(format!("{self:?}"), |row| row.1.into());
        };
        let word = |axes: &[bool; 3]| match axes {
            [true, true, true] => "full".into(),
            _ => "xyz"
                .chars()
                .zip(axes)
                .filter(|(_, halved)| **halved)
                .map(|(letter, _)| letter)
                .collect::<String>(),
        };
        let repeats = list.windows(2).rev().take_while(|pair| pair[0] == pair[1]).count();
        list[..list.len() - repeats].iter().map(word).collect::<Vec<_>>().join(",")
    }
}
