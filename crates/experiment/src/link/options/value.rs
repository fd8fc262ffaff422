//! The text of each type of value.

use multigrid::Sweeps;

use super::number::{number, whole};
use crate::model::experiment::Guess;
use crate::model::formula::{Formula, decimal};
use crate::model::limits::{MAX_GRIDS, MAX_STROKE_POINTS, MAX_STROKES};
use crate::model::refusal::Refusal;
use crate::model::spelling::quoted;
use crate::model::stroke::Stroke;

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

impl Value for Vec<Stroke> {
    fn read(text: &str) -> Result<Self, Refusal> {
        let strokes = text.split(';').filter(|stroke| !stroke.trim().is_empty());
        if strokes.clone().count() > MAX_STROKES {
            return Err(Refusal::general(format!(
                "The painting is past the limit of {MAX_STROKES} strokes."
            )));
        }
        let read = |(index, text)| {
            stroke(text)
                .map_err(|fault| Refusal::general(format!("Stroke {} of the painting: {fault}", index + 1)))
        };
        let strokes = strokes.enumerate().map(read).collect::<Result<Self, _>>()?;
        if strokes.iter().map(|stroke| stroke.points.len()).sum::<usize>() > MAX_STROKE_POINTS {
            return Err(Refusal::general(format!(
                "The painting is past the limit of {MAX_STROKE_POINTS} points."
            )));
        }
        Ok(strokes)
    }

    fn write(&self) -> String {
        let write = |stroke: &Stroke| {
            let path = stroke.points.iter().flat_map(|&(x, y)| [x, y]);
            [stroke.amplitude, stroke.radius]
                .into_iter()
                .chain(path)
                .map(decimal)
                .collect::<Vec<_>>()
                .join(",")
        };
        self.iter().map(write).collect::<Vec<_>>().join(";")
    }
}

fn stroke(text: &str) -> Result<Stroke, Refusal> {
    let numbers = text.trim().trim_end_matches(',').split(',').map(number).collect::<Result<Vec<_>, _>>()?;
    let fault = match numbers[..] {
        _ if numbers.len() < 4 || !numbers.len().is_multiple_of(2) => {
            "it is cut off: a coordinate is missing."
        }
        [amplitude, ..] if amplitude.abs() > 1e6 => "its amplitude must be from -1e6 to 1e6.",
        [_, radius, ..] if !(0.001..=1.0).contains(&radius) => "its radius must be from 0.001 to 1.",
        _ if numbers[2..].iter().any(|at| !(0.0..=1.0).contains(at)) => {
            "its coordinates must be from 0 to 1."
        }
        _ => {
            let points = numbers[2..].chunks(2).map(|point| (point[0], point[1])).collect();
            return Ok(Stroke { amplitude: numbers[0], radius: numbers[1], points });
        }
    };
    Err(Refusal::general(fault))
}
