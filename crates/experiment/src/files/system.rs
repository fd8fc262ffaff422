//! The equations that the user's files make up together.

use multigrid::{Csr, Space};

use super::facts::{AS_LAPLACIAN, MatrixFacts};
use super::reading::{FileReading, listed};
use super::traits::Trait;
use super::{FileRole, OwnFile};
use crate::text::refusal::{Refusal, Warning};

const HEADED: &str =
    "The first row counts from 0 and is one row too many, so it is read as the headings that pandas writes.";

const WRAPPED: &str =
    "The table has too few rows, but one value for each unknown, so it is read line by line as one vector.";
const MAY_BE_RHS: &str = "Its only column is headed x, and is used as the coordinates. R gives that heading to any vector. \
    If it is the right-hand side, choose that role, or change the heading to f.";

/// The user's own system. If there is no matrix, the other files are absent too.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct OwnFiles {
    /// The matrix, which takes the place of the grid, the equation and the boundary conditions.
    pub matrix: Option<OwnFile>,
    /// The right-hand side, which takes the place of the formulas for f and for the solution.
    pub rhs: Option<OwnFile>,
    /// The positions of the unknowns. Without them the matrix's graph is laid out.
    pub points: Option<OwnFile>,
    /// Which of several right-hand sides is used, from 1. By default it is the one headed as such, or else the first.
    pub rhs_column: Option<usize>,
}

impl OwnFiles {
    /// What the matrix is like, if there is one.
    pub fn facts(&self) -> Option<MatrixFacts> {
        let readings = self.files().map(|(file, _)| self.reading(file));
        self.matrix.as_ref().map(|matrix| MatrixFacts::of(matrix, readings.collect()))
    }

    /// Each file with the role in which it is used.
    fn files(&self) -> impl Iterator<Item = (&OwnFile, FileRole)> {
        let files = [&self.matrix, &self.rhs, &self.points].into_iter().zip(FileRole::ALL);
        files.filter_map(|(file, role)| Some((file.as_ref()?, role)))
    }

    fn reading(&self, file: &OwnFile) -> FileReading {
        let mut reading = file.reading();
        if self.is_headed(file) {
            reading.rows -= 1;
            reading.notes.push(HEADED.into());
        } else if self.is_wrapped(file) {
            reading.rows = file.label().entries;
            reading.used.truncate(1);
            reading.notes.push(WRAPPED.into());
        }
        let column = self.column_of(file);
        if file.role() == FileRole::Rhs && reading.used.len() > column.max(1) {
            reading.choices = reading.used.clone();
            let mut others = std::mem::take(&mut reading.used);
            reading.used.push(others.remove(column));
            reading.skipped.extend(others);
        }
        reading
    }

    /// Whether the first row of a table holds the headings that pandas gives to unnamed columns. Only the table's
    /// length can show this.
    fn is_headed(&self, table: &OwnFile) -> bool {
        let rows = self.matrix.as_ref().map_or(0, |matrix| matrix.label().rows);
        table.label().traits.has(Trait::MayBeHeaded) && table.label().rows == rows + 1
    }

    /// Whether a table is one vector with several values in each line. If the last line is full, only the table's size
    /// can show this.
    fn is_wrapped(&self, table: &OwnFile) -> bool {
        let rows = self.matrix.as_ref().map_or(0, |matrix| matrix.label().rows);
        table.label().traits.has(Trait::MayBeWrapped) && table.label().entries == rows
    }

    /// The index of the right-hand side that is used.
    fn column_of(&self, rhs: &OwnFile) -> usize {
        self.rhs_column.map(|column| column.saturating_sub(1)).or(rhs.stored.account.preferred).unwrap_or(0)
    }

    /// The rows of a table, or the points of a matrix's graph.
    fn rows<'a>(&self, file: &'a OwnFile) -> Result<impl Iterator<Item = &'a [f64]> + use<'a>, Refusal> {
        let values = &file.content()?.values;
        let width = if self.is_wrapped(file) { 1 } else { values.len() / file.label().rows };
        Ok(values.chunks(width).skip(usize::from(self.is_headed(file))))
    }

    /// Whether there is a matrix with a trait.
    pub(crate) fn has(&self, wanted: Trait) -> bool {
        self.matrix.as_ref().is_some_and(|matrix| matrix.label().traits.has(wanted))
    }

    /// The factor by which the solver's equations differ from those in the files. It is −1 if they have been negated,
    /// and otherwise 1.
    pub(crate) fn sign(&self) -> f64 {
        if self.has(Trait::Negated) { -1.0 } else { 1.0 }
    }

    /// Refuses files that do not fit together, and warns of what may have been misread.
    pub(crate) fn check(&self) -> Result<Vec<Warning>, Refusal> {
        let Some(matrix) = &self.matrix else { return Ok(Vec::new()) };
        let mut doubts: Vec<String> =
            self.has(Trait::Pattern).then(|| AS_LAPLACIAN.into()).into_iter().collect();
        for (file, role) in self.files() {
            let (name, rows, wanted) = (file.name(), file.label().rows, matrix.label().rows);
            let refuse = |message: String| Err(Refusal::new(role.key(), message).with_fix(role.key(), ""));
            let account = &file.stored.account;
            if file.role() != role {
                let (read, used) = (file.role().noun(), role.noun());
                return refuse(format!("“{name}” was read as the {read}, and cannot be the {used}."));
            } else if rows != wanted && !self.is_headed(file) && !self.is_wrapped(file) {
                let (noun, matrix) = (role.noun(), matrix.name());
                let message =
                    format!("“{name}” has {rows} rows, and the {noun} of “{matrix}” must have {wanted}.");
                return refuse([&[message][..], &account.notes, &account.doubts].concat().join(" "));
            }
            // pandas writes every value with a decimal point. If other rows have none, the 0 in the first row may be a
            // value.
            let headed =
                (self.is_headed(file) && file.label().traits.has(Trait::HasBareNumbers)).then_some(HEADED);
            let wrapped = self.is_wrapped(file).then_some(WRAPPED);
            let mistaken =
                (self.rhs.is_none() && file.label().traits.has(Trait::MayBeRhs)).then_some(MAY_BE_RHS);
            let own = account.doubts.iter().map(String::as_str).chain(headed).chain(wrapped).chain(mistaken);
            doubts.extend(own.map(|doubt| format!("“{name}”: {doubt}")));
        }
        doubts.extend(self.rhs.as_ref().map(|rhs| self.check_column(rhs)).transpose()?.flatten());
        Ok(doubts.into_iter().map(|message| Warning { message, fix: None }).collect())
    }

    /// Refuses a right-hand side that the file lacks, and warns if one of several is used that nobody chose.
    fn check_column(&self, rhs: &OwnFile) -> Result<Option<String>, Refusal> {
        let (name, account) = (rhs.name(), &rhs.stored.account);
        let count = if self.is_wrapped(rhs) { 1 } else { rhs.columns() };
        if self.column_of(rhs) >= count {
            let (wanted, plural) = (self.column_of(rhs) + 1, if count > 1 { "s" } else { "" });
            let message =
                format!("“{name}” has {count} right-hand side{plural}, so there is no number {wanted}.");
            return Err(Refusal::new("rhs-column", message).with_fix("rhs-column", ""));
        }
        Ok((count > 1 && self.rhs_column.or(account.preferred).is_none()).then(|| {
            let names = listed(&account.kept);
            format!(
                "“{name}” has {count} right-hand sides ({names}), and the first is used. Choose one \
                 under Column on the page, or with the link key rhs-column."
            )
        }))
    }

    /// The right-hand side in its file, if there is such a file.
    pub(crate) fn rhs_values(&self) -> Result<Option<Vec<f64>>, Refusal> {
        let Some(file) = &self.rhs else { return Ok(None) };
        let column = self.column_of(file);
        Ok(Some(self.rows(file)?.map(|row| row[column]).collect()))
    }

    /// Whether there is a matrix, and it is not symmetric.
    pub(crate) fn is_unsymmetric(&self) -> bool {
        self.matrix.is_some() && !self.has(Trait::Symmetric)
    }

    /// The points and the operator, if there is a matrix.
    pub(crate) fn assemble(&self) -> Result<Option<(Space, Csr)>, Refusal> {
        let Some(matrix) = &self.matrix else { return Ok(None) };
        let rows = self.rows(self.points.as_ref().unwrap_or(matrix))?;
        let positions = rows.map(|row| std::array::from_fn(|axis| row.get(axis).copied().unwrap_or(0.0)));
        Ok(matrix.content()?.operator.clone().map(|operator| (Space::cloud(positions.collect()), operator)))
    }
}
