//! What a matrix is like, and what that means for multigrid.

use serde::Serialize;

use super::OwnFile;
use super::reading::FileReading;
use super::traits::Trait;

/// What the user's matrix is like. A property is absent where no quick test decides it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MatrixFacts {
    /// The file's name.
    pub name: String,
    /// The number of rows, which is the number of unknowns.
    pub rows: usize,
    /// The number of nonzero entries, counting both halves of a symmetric matrix.
    pub nonzeros: usize,
    /// Whether the matrix equals its transpose, up to round-off.
    pub symmetric: bool,
    /// Whether the matrix, or its negative if the diagonal is negative, is an M-matrix. A singular M-matrix counts too.
    pub m_matrix: Option<bool>,
    /// Whether the matrix is singular.
    pub singular: Option<bool>,
    /// The properties of the matrix in words, with what each means.
    pub notes: Vec<MatrixNote>,
    /// What was read from the file of the matrix, and from those of its right-hand side and its coordinates.
    pub files: Vec<FileReading>,
}

/// One property of a matrix.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MatrixNote {
    /// The name of the property, in a few words.
    pub title: &'static str,
    /// What follows from the property, in whole sentences.
    pub meaning: &'static str,
}

pub(crate) const AS_LAPLACIAN: &str =
    "The file has a pattern without values, so the lab solves with the Laplacian of its undirected graph.";

impl MatrixFacts {
    pub(crate) fn of(file: &OwnFile, files: Vec<FileReading>) -> Self {
        let (label, has) = (file.label(), |wanted| file.label().traits.has(wanted));
        let is_singular = has(Trait::ZeroRowSums) || has(Trait::ZeroColumnSums);
        let is_ruled_out =
            has(Trait::PositiveCouplings) || has(Trait::MixedDiagonal) || has(Trait::Indefinite);
        let m_matrix = if is_ruled_out { Some(false) } else { has(Trait::Dominant).then_some(true) };
        let is_definite = has(Trait::Regular) && !has(Trait::MixedDiagonal);
        let notes = [
            has(Trait::Pattern).then_some(("A graph's Laplacian", AS_LAPLACIAN)),
            has(Trait::Negated).then_some((
                "Negative diagonal",
                "The lab solves −Au = −f, which has the same solution. The rest describes −A.",
            )),
            Some(match has(Trait::Symmetric) {
                false => {
                    ("Not symmetric", "CG does not apply. If the cycle is slow, accelerate it with GMRES.")
                }
                true if has(Trait::Indefinite) => (
                    "Symmetric, indefinite",
                    "It has eigenvalues of both signs, so smoothing may amplify error and CG may fail. Try GMRES.",
                ),
                true if is_definite => (
                    "Symmetric, positive definite",
                    "Gauss-Seidel and Galerkin coarse levels cannot raise the error's energy, and CG applies.",
                ),
                true => ("Symmetric", "CG applies if it has no negative eigenvalue."),
            }),
            Some(match m_matrix {
                Some(true) => (
                    "M-matrix",
                    "Its couplings are negative and do not outweigh the diagonal. Classical coarsening was made for this case.",
                ),
                Some(false) if has(Trait::PositiveCouplings) => (
                    "Not an M-matrix",
                    "Some couplings are positive. Classical coarsening counts those as weak, and can be slow if they are large. Aggregation with a Krylov method may do better.",
                ),
                Some(false) => (
                    "Not an M-matrix",
                    "Its diagonal is negative or too weak in places, and relaxation may diverge.",
                ),
                None => (
                    "Perhaps an M-matrix",
                    "Its couplings are negative, but in some rows they outweigh the diagonal. Then a constant may be a poor picture of smooth error.",
                ),
            }),
            if has(Trait::ZeroRowSums) {
                Some((
                    "Singular",
                    "The rows of a connected part add up to zero, as with Neumann edges all round. So u is fixed only up to a constant there, and f must be compatible.",
                ))
            } else if is_singular {
                Some((
                    "Singular",
                    "The columns of a connected part add up to zero. So f must add up to zero there, and u is not unique.",
                ))
            } else if has(Trait::Regular) {
                Some(("Not singular", "The diagonal dominates, so there is one solution for every f."))
            } else {
                None
            },
        ];
        Self {
            name: file.name().to_owned(),
            files,
            rows: label.rows,
            nonzeros: label.entries,
            symmetric: has(Trait::Symmetric),
            m_matrix,
            singular: (is_singular || has(Trait::Regular)).then_some(is_singular),
            notes: notes
                .into_iter()
                .flatten()
                .map(|(title, meaning)| MatrixNote { title, meaning })
                .collect(),
        }
    }
}
