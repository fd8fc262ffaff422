//! The finest operator as a file in the Matrix Market coordinate format.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::Range;

use multigrid::{Discretization, Grid, Stencil, StencilField};

use crate::model::formula::decimal;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

/// The text of the file in parts: the header, then the rows of each line of the grid.
///
/// The matrix acts on the unknowns, numbered from 1 with x running fastest, and includes the factor 1/h².
///
/// ```
/// use experiment::{Experiment, MatrixMarket};
///
/// let text: String = MatrixMarket::new(&Experiment::from_link("dim=1&n=4")?)?.collect();
/// assert!(text.ends_with("3 3 7\n1 1 32\n1 2 -16\n2 1 -16\n2 2 32\n2 3 -16\n3 2 -16\n3 3 32\n"));
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub struct MatrixMarket {
    stencils: StencilField,
    header: Option<String>,
    lines: Range<usize>,
}

impl MatrixMarket {
    /// Discretizes the experiment's operator.
    pub fn from_plan(plan: &Plan) -> Result<Self, Refusal> {
        plan.validate()?;
        let grid = plan.grid();
        let stencils = plan.stencils(grid);
        let mut count = 0;
        for (i, j) in grid.unknowns() {
            let row = matrix_row(&stencils.at(i, j), grid, i, j);
            if row.values().any(|value| !value.is_finite()) {
                let (x, y) = grid.position(i, j);
                return Err(Refusal::general(format!("The operator is not finite near x = {x}, y = {y}.")));
            }
            count += row.len();
        }
        let (size, link) = (grid.unknown_count(), plan.link());
        // Readers of the format take lines of up to 1024 characters.
        let link = link.as_bytes().chunks(1000).map(String::from_utf8_lossy).collect::<Vec<_>>().join("\n% ");
        let header = format!(
            "%%MatrixMarket matrix coordinate real general\n\
             % Multigrid Lab: the finest operator, on the unknowns with x running fastest\n\
             % {link}\n{size} {size} {count}\n"
        );
        Ok(Self { stencils, header: Some(header), lines: grid.y.unknowns() })
    }

    fn line(&self, j: usize) -> String {
        let (grid, mut text) = (self.stencils.grid(), String::new());
        for i in grid.x.unknowns() {
            for (column, value) in matrix_row(&self.stencils.at(i, j), grid, i, j) {
                // Writing to a string cannot fail.
                let _ = writeln!(text, "{} {} {}", number(grid, i, j) + 1, column + 1, decimal(value));
            }
        }
        text
    }
}

impl Iterator for MatrixMarket {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        self.header.take().or_else(|| self.lines.next().map(|j| self.line(j)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let parts = self.header.iter().len() + self.lines.len();
        (parts, Some(parts))
    }
}

impl ExactSizeIterator for MatrixMarket {}

/// The nonzero entries, by column from 0, that a stencil centred on point `(i, j)` of `grid` gives.
pub(crate) fn matrix_row(stencil: &Stencil, grid: Grid, i: usize, j: usize) -> BTreeMap<usize, f64> {
    // On a small periodic grid, several offsets lead to the same point.
    let mut row = BTreeMap::new();
    for ((dx, dy), value) in stencil.entries() {
        let target = grid.x.neighbour(i, dx).zip(grid.y.neighbour(j, dy));
        if let Some((i, j)) = target.filter(|&(i, j)| grid.is_unknown(i, j)) {
            *row.entry(number(grid, i, j)).or_insert(0.0) += value;
        }
    }
    row.retain(|_, value| *value != 0.0);
    row
}

fn number(grid: Grid, i: usize, j: usize) -> usize {
    let (columns, lines) = (grid.x.unknowns(), grid.y.unknowns());
    (j - lines.start) * columns.len() + i - columns.start
}
