//! The roles that a file can have in an experiment.

use serde::{Deserialize, Serialize};

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum FileRole {
    /// The operator A.
    #[serde(rename = "matrix")]
    Matrix,
    /// The right-hand side.
    #[serde(rename = "rhs-file")]
    Rhs,
    /// The coordinates of the unknowns.
    #[serde(rename = "points")]
    Points,
}

impl FileRole {
    pub(crate) const ALL: [Self; 3] = [Self::Matrix, Self::Rhs, Self::Points];

    /// The link key that names such a file.
    pub fn key(self) -> &'static str {
        ["matrix", "rhs-file", "points"][self as usize]
    }

    pub(crate) fn noun(self) -> &'static str {
        ["matrix", "right-hand side", "coordinates"][self as usize]
    }
}
