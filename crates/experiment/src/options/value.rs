//! The text of each type of value.

use multigrid::Sweeps;

use super::number::{number, whole};
use crate::formula::{Formula, decimal};
use crate::model::experiment::Guess;
use crate::model::limits::MAX_GRIDS;
use crate::text::refusal::Refusal;
use crate::text::spelling::quoted;

/// A value that a link can hold. What `write` gives, `read` takes back unchanged.
pub(crate) trait Value: Sized {
    fn read(text: &str) -> Result<Self, Refusal>;
    fn write(&self) -> String;
}

impl Value for f64 {
    fn read(text: &str) -> Result<Self, Refusal> {
        number(text)
    }

    fn write(&self) -> String {
        decimal(*self)
    }
}

impl Value for u64 {
    fn read(text: &str) -> Result<Self, Refusal> {
        let value = whole(text)?;
        if value < 0.0 {
            Err(Refusal::general(format!("{} is negative.", quoted(text))))
        } else {
            Ok(value as Self)
        }
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl Value for usize {
    fn read(text: &str) -> Result<Self, Refusal> {
        u64::read(text).map(|value| value.try_into().unwrap_or(Self::MAX))
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl Value for bool {
    fn read(text: &str) -> Result<Self, Refusal> {
        match text.to_lowercase().as_str() {
            "1" | "true" | "yes" | "on" => Ok(true),
            "0" | "false" | "no" | "off" => Ok(false),
            _ => Err(Refusal::general(format!("{} is neither on nor off.", quoted(text)))),
        }
    }

    fn write(&self) -> String {
        u8::from(*self).to_string()
    }
}

impl Value for Formula {
    fn read(text: &str) -> Result<Self, Refusal> {
        Self::parse(text)
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl Value for Guess {
    fn read(text: &str) -> Result<Self, Refusal> {
        match text {
            "random" => Ok(Self::Random),
            "zero" => Ok(Self::Zero),
            _ => Formula::parse(text).map(Self::Formula),
        }
    }

    fn write(&self) -> String {
        match self {
            Self::Random => "random".into(),
            Self::Zero => "zero".into(),
            Self::Formula(formula) => formula.write(),
        }
    }
}

impl Value for Sweeps {
    fn read(text: &str) -> Result<Self, Refusal> {
        let list = text.trim_matches(['[', ']', '(', ')', ' ']);
        if list.ends_with(',') {
            return Err(Refusal::general("The list is cut off: a count is missing after the last comma."));
        }
        let counts = list.split([',', ';']).flat_map(str::split_whitespace).map(usize::read);
        let counts = counts.collect::<Result<Vec<_>, _>>()?;
        if !(1..=MAX_GRIDS as usize).contains(&counts.len()) {
            return Err(Refusal::general(format!(
                "The list needs 1 to {MAX_GRIDS} counts, one for each grid."
            )));
        }
        Ok(Self(counts))
    }

    fn write(&self) -> String {
        let repeats = self.0.windows(2).rev().take_while(|pair| pair[0] == pair[1]).count();
        self.0[..self.0.len() - repeats].iter().map(usize::write).collect::<Vec<_>>().join(",")
    }
}
