//! The account of what was read from a file.

use serde::{Deserialize, Serialize};

use super::role::FileRole;
use crate::text::refusal::Refusal;

/// How a file is to be read.
#[derive(Clone, Copy, Default)]
pub(super) struct Request<'a> {
    /// Without a role, the file's name, headings and shape decide.
    pub role: Option<FileRole>,
    /// The name of the only file that is wanted from an archive.
    pub member: Option<&'a str>,
    /// Whether the file comes from a saved page, in which the user can no longer edit it.
    pub is_saved: bool,
}

/// What a reader found in a file, and the choices that it made.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Account {
    /// The name of each column that was kept.
    pub kept: Vec<String>,
    pub skipped: Vec<String>,
    /// Among several right-hand sides, the only one whose heading calls it that.
    pub preferred: Option<usize>,
    pub notes: Vec<String>,
    /// The choices that may be wrong. Each becomes a warning of every run that uses the file.
    pub doubts: Vec<String>,
}

impl Account {
    pub fn packed(&self) -> Vec<u8> {
        serde_json::to_vec(self).expect("an account is plain data")
    }

    /// Refuses a file that has two meanings. A saved page must open, so there the `choice` is made with a warning.
    pub fn ambiguous(&mut self, request: Request, fault: Refusal, choice: &str) -> Result<(), Refusal> {
        if !request.is_saved {
            return Err(fault);
        }
        self.doubts.push(format!("{fault} {choice}"));
        Ok(())
    }
}

/// What was read from one of the user's files.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FileReading {
    /// The file's name.
    pub name: String,
    /// What the file is used for.
    pub role: FileRole,
    /// The number of its rows of numbers.
    pub rows: usize,
    /// The columns of a table that are used, by heading or by number. For coordinates they are x, y and z in turn.
    pub used: Vec<String>,
    /// The other columns of a table.
    pub skipped: Vec<String>,
    /// The columns among which the link key `rhs-column` chooses, if there are several right-hand sides.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub choices: Vec<String>,
    /// What else was done to read the file, in whole sentences.
    pub notes: Vec<String>,
}

/// Lists a few names in a sentence, followed by the number of those that are left out.
pub(super) fn listed(names: &[String]) -> String {
    listed_up_to(names, 8)
}

pub(super) fn listed_up_to(names: &[String], most: usize) -> String {
    let shown = names[..names.len().min(most)].join(", ");
    if names.len() > most { format!("{shown} and {} more", names.len() - most) } else { shown }
}
