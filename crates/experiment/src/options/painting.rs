//! The text of painted strokes.

use super::number::number;
use super::value::Value;
use crate::formula::decimal;
use crate::model::limits::{MAX_STROKE_POINTS, MAX_STROKES};
use crate::model::slice::Slice;
use crate::model::stroke::{Painting, Stroke};
use crate::text::refusal::Refusal;

const AXES: [char; 3] = ['x', 'y', 'z'];

impl Value for Painting {
    fn read(text: &str) -> Result<Self, Refusal> {
        let strokes = text.split(';').filter(|stroke| !stroke.trim().is_empty());
        if strokes.clone().count() > MAX_STROKES {
            return Err(Refusal::general(format!(
                "The painting is past the limit of {MAX_STROKES} strokes."
            )));
        }
        let read = |(index, text)| {
            on_slice(text)
                .map_err(|fault| Refusal::general(format!("Stroke {} of the painting: {fault}", index + 1)))
        };
        let strokes = strokes.enumerate().map(read).collect::<Result<Self, _>>()?;
        if strokes.iter().map(|(stroke, _)| stroke.points.len()).sum::<usize>() > MAX_STROKE_POINTS {
            return Err(Refusal::general(format!(
                "The painting is past the limit of {MAX_STROKE_POINTS} points."
            )));
        }
        Ok(strokes)
    }

    fn write(&self) -> String {
        let write = |(stroke, slice): &(Stroke, Option<Slice>)| {
            let slice = slice.map(|slice| format!("{}{}", AXES[slice.axes()[2]], decimal(slice.at)));
            let path = stroke.points.iter().flat_map(|&(x, y)| [x, y]);
            let numbers = [stroke.amplitude, stroke.radius].into_iter().chain(path).map(decimal);
            slice.into_iter().chain(numbers).collect::<Vec<_>>().join(",")
        };
        self.iter().map(write).collect::<Vec<_>>().join(";")
    }
}

/// A stroke may start with its slice, such as `y0.25`.
fn on_slice(text: &str) -> Result<(Stroke, Option<Slice>), Refusal> {
    let Some(normal) = AXES.iter().position(|&axis| text.trim().starts_with(axis)) else {
        return Ok((stroke(text)?, None));
    };
    let Some((at, rest)) = text.trim()[1..].split_once(',') else {
        return Err(Refusal::general("it is cut off after its slice."));
    };
    match number(at)? {
        at @ 0.0..=1.0 => Ok((stroke(rest)?, Some(Slice { normal, at }))),
        _ => Err(Refusal::general("its slice must lie from 0 to 1.")),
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
