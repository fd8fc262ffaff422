//! A matrix or a table that has been read, before it is given to a link.

use std::collections::BTreeSet;

use multigrid::Csr;
use multigrid::vector::by_column;

use super::layout::lay_out;
use super::names::{plain_name, role_of_file};
use super::reading::Account;
use super::role::FileRole;
use super::sizes::MAX_ENTRIES;
use super::traits::{Trait, Traits};
use crate::text::refusal::Refusal;

/// The numbers in a file.
pub(super) struct Content {
    pub operator: Option<Csr>,
    /// The values of a table, row by row. For a matrix, these are x and y of each point in the picture of its graph.
    pub values: Vec<f64>,
}

pub(super) struct Parsed {
    pub name: String,
    pub role: FileRole,
    pub rows: usize,
    pub traits: Traits,
    pub content: Content,
    pub account: Account,
}

impl Parsed {
    fn new(
        name: &str,
        role: FileRole,
        rows: usize,
        mut traits: Traits,
        content: Content,
        account: Account,
    ) -> Self {
        let name = plain_name(name);
        traits.add(Trait::Declared, role_of_file(&name) == Some(role));
        Self { name, role, rows, traits, content, account }
    }

    /// A table from its values, row by row.
    pub fn table(
        name: &str,
        role: FileRole,
        columns: usize,
        values: Vec<f64>,
        account: Account,
    ) -> Result<Self, Refusal> {
        if role == FileRole::Points && values.iter().any(|value| value.abs() > 1e100) {
            return Err(Refusal::general("A coordinate is past the limit of 1e100."));
        }
        let rows = values.len() / columns;
        Ok(Self::new(name, role, rows, Traits::default(), Content { operator: None, values }, account))
    }

    pub fn matrix(name: &str, mut a: Csr, is_pattern: bool) -> Result<Self, Refusal> {
        if is_pattern {
            a = laplacian(&a);
        }
        if a.nonzeros() > MAX_ENTRIES + a.rows() {
            return Err(Refusal::general(
                "The matrix is too large: with both halves, its entries are past the limit of 20 million.",
            ));
        } else if a.nonzeros() == 0 {
            return Err(Refusal::general("Every entry of the matrix is zero."));
        }
        let (a, traits) = Traits::of(a, is_pattern)?;
        let (rows, values) = (a.rows(), lay_out(&a, traits));
        Ok(Self::new(
            name,
            FileRole::Matrix,
            rows,
            traits,
            Content { operator: Some(a), values },
            Account::default(),
        ))
    }

    pub fn is_declared(&self) -> bool {
        self.traits.has(Trait::Declared)
    }

    /// Whether a table has a row for each row of a matrix, or else is a wrapped vector of that length.
    pub fn fits(&self, rows: usize) -> bool {
        self.rows == rows
            || self.rows == rows + 1 && self.traits.has(Trait::MayBeHeaded)
            || self.content.values.len() == rows && self.traits.has(Trait::MayBeWrapped)
    }
}

/// The graph Laplacian of a pattern, with −1 for each edge of the undirected graph and each point's degree on the
/// diagonal.
fn laplacian(pattern: &Csr) -> Csr {
    let mirrored = pattern.transposed();
    Csr::from_rows(pattern.rows(), pattern.rows(), |i, row| {
        row.extend(pattern.row(i).chain(mirrored.row(i)).filter(|&(j, _)| j != i).map(|(j, _)| (j, -1.0)));
        by_column(row);
        row.dedup();
        row.push((i, row.len() as f64));
    })
}

/// Whether the first rows of a table could be points: they have two or three values, and most of them differ.
pub(super) fn is_like_coordinates(values: &[f64], columns: usize) -> bool {
    let rows = || values.chunks(columns).take(1000);
    let distinct: BTreeSet<Vec<u64>> =
        rows().map(|row| row.iter().map(|value| value.to_bits()).collect()).collect();
    // A node may be listed once for each of its unknowns.
    (2..=3).contains(&columns) && distinct.len() > 1 && 4 * distinct.len() > rows().count()
}
