//! The finest operator as a file in the Matrix Market coordinate format.

use std::fmt::Write;
use std::ops::Range;

use multigrid::Csr;

use super::commented_link;
use crate::discretize::choice::discretize;
use crate::discretize::pde::operator::Operator;
use crate::formula::decimal;
use crate::model::limits::MAX_MEMORY;
use crate::model::plan::Plan;
use crate::model::values::place;
use crate::solve::nonlinear::solution::linearized_somewhere;
use crate::text::refusal::Refusal;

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
    matrix: Csr,
    /// The number of the unknown in each slot, from 1, or else 0.
    numbers: Vec<u32>,
    width: usize,
    header: Option<String>,
    lines: Range<usize>,
    /// Where the next line starts.
    slot: usize,
}

impl MatrixMarket {
    /// Discretizes the experiment's operator.
    pub fn from_plan(plan: &Plan) -> Result<Self, Refusal> {
        plan.validate()?;
        let plan = &linearized_somewhere(plan)?;
        let what =
            plan.linearized_at().map_or("the finest operator".into(), |at| format!("the Jacobian at {at}"));
        let (lattice, link) = (plan.lattice(), commented_link(plan, "%"));
        if 14.0
            * plan.unknowns() as f64
            * Operator::of(plan).weights_at(&lattice, [0.0; 3]).entries().count() as f64
            > MAX_MEMORY
        {
            return Err(Refusal::new("n", "The matrix would not fit in memory. Use a smaller n.")
                .with_fix("n", plan.n / 2));
        }
        let (space, matrix) = discretize(plan).assemble()?;
        let (size, matrix) = (space.unknown_count(), matrix.scaled(plan.files.sign()));
        if let Some((row, ..)) = matrix.entries().find(|entry| !entry.2.is_finite()) {
            let place = place(space.position(row), plan.dimension.count(), 4);
            return Err(Refusal::general(format!("The operator is not finite near {place}.")));
        }
        let mut numbers = vec![0; space.slots()];
        space.unknowns().zip(1..).for_each(|(slot, number)| numbers[slot] = number);
        let count = matrix.entries().filter(|entry| numbers[entry.1] > 0).count();
        let order = if plan.has_grid() { " with x running fastest" } else { "" };
        let header = format!(
            "%%MatrixMarket matrix coordinate real general\n\
             % Multigrid Lab: {what}, on the unknowns{order}\n\
             % {link}\n{size} {size} {count}\n"
        );
        let width = lattice.lines[0].unknowns().len();
        Ok(Self { matrix, numbers, width, header: Some(header), lines: 0..size.div_ceil(width), slot: 0 })
    }

    /// The rows of the next line of the grid.
    fn line(&mut self) -> String {
        let mut text = String::new();
        for row in (self.slot..self.numbers.len()).filter(|&slot| self.numbers[slot] > 0).take(self.width) {
            for (column, value) in self.matrix.row(row).filter(|&(column, _)| self.numbers[column] > 0) {
                // Writing to a string cannot fail.
                let _ = writeln!(text, "{} {} {}", self.numbers[row], self.numbers[column], decimal(value));
            }
            self.slot = row + 1;
        }
        text
    }
}

impl Iterator for MatrixMarket {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        self.header.take().or_else(|| self.lines.next().map(|_| self.line()))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let parts = self.header.iter().len() + self.lines.len();
        (parts, Some(parts))
    }
}

impl ExactSizeIterator for MatrixMarket {}
