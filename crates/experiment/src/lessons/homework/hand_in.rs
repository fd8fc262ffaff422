//! The file that a student hands in. `docs/homework.md` gives its format.

use serde::{Deserialize, Serialize};

use crate::model::limits::MAX_FILE_SIZE;
use crate::text::encoding::decode;
use crate::text::refusal::Refusal;

/// The version of the format, and the field that holds it.
const FORMAT: u32 = 1;
const FORMAT_FIELD: &str = "\"hand-in-format\"";

/// How the address of a plot starts. Any other address is dropped, so a file can make the page load nothing.
const PNG: &str = "data:image/png;base64,";

/// A student's answers to a homework sheet. It holds no score.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HandIn {
    /// The student's name.
    pub name: String,
    /// The text of the sheet, as the student had it.
    pub lesson: String,
    /// The answers to its tasks.
    pub answers: Vec<HandedAnswer>,
}

/// The answer to one task.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HandedAnswer {
    /// The number of the task's step, counted from 1.
    pub step: usize,
    /// What the student has typed, or the letter of the option that they have chosen.
    pub answer: String,
    /// The link of the experiment, as the student left it at this task.
    pub link: String,
    /// The plots of that experiment.
    #[serde(default)]
    pub plots: Vec<HandedPlot>,
}

/// A picture in a hand-in file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HandedPlot {
    /// What the picture shows.
    pub title: String,
    /// The picture, as a `data:` address that holds a PNG.
    pub image: String,
}

#[derive(Deserialize)]
struct Version {
    #[serde(rename = "hand-in-format")]
    format: u32,
}

impl HandIn {
    /// Whether a file is meant as a hand-in, even if it is damaged.
    pub fn is_in(bytes: &[u8]) -> bool {
        let text = decode(bytes);
        text.trim_start_matches('\u{feff}').trim_start().starts_with('{') && text.contains(FORMAT_FIELD)
    }

    /// Reads a hand-in file. A refusal says how the file is damaged.
    pub fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        let refuse = |message: String| Err(Refusal::general(message));
        if bytes.len() > MAX_FILE_SIZE {
            return refuse(format!("The file is past the limit of {} MB.", MAX_FILE_SIZE / 1_000_000));
        }
        let text = decode(bytes);
        let text = text.trim_start_matches('\u{feff}').trim();
        if text.is_empty() {
            return refuse("The file is empty.".into());
        } else if !Self::is_in(bytes) {
            return refuse("This is not a file that “Hand in” has saved.".into());
        }
        let damage = |error: serde_json::Error| {
            Refusal::general(match error.is_eof() {
                true => "The hand-in is cut off: the end of its JSON is missing.".into(),
                false => format!("The hand-in is damaged: {error}."),
            })
        };
        let Version { format } = serde_json::from_str(text).map_err(damage)?;
        if format != FORMAT {
            return refuse(format!(
                "The hand-in is of format {format}, and this Multigrid Lab reads format {FORMAT}."
            ));
        }
        let mut hand_in: Self = serde_json::from_str(text).map_err(damage)?;
        for answer in &mut hand_in.answers {
            answer.plots.retain(|plot| plot.image.starts_with(PNG));
        }
        Ok(hand_in)
    }

    /// The text of the file.
    pub fn write(&self) -> String {
        let fields = serde_json::to_string_pretty(self).unwrap_or_default();
        fields.replacen('{', &format!("{{\n  {FORMAT_FIELD}: {FORMAT},"), 1) + "\n"
    }
}
