//! Finds the rows of a log that belong to the cycles, and the column of the residual in them.

use super::words::{Entry, Line, mentions};
use crate::text::spelling::all_of;

const RESIDUAL: &str = "res defect ||r |r|";
const CYCLE: &str = "iter cycle step sweep ksp";
/// Words that mark a column as something other than a norm. The labels have lost their punctuation.
const NO_NORM: &str = "ratio rate factor conv rho ρ reduc time sec work";

const FACTORS: [&str; 5] = ["factor", "rate", "ratio", "rho", "ρ"];

/// Lines of the same form, one for each cycle.
#[derive(Clone)]
pub(super) struct Table<'a> {
    pub rows: Vec<&'a Line>,
    /// Whether the first number of each row counts the cycles.
    pub is_counted: bool,
}

struct Column<'a> {
    /// Its place among the numbers of a row, from 1.
    place: usize,
    /// The words before its numbers, or its heading.
    name: String,
    /// Its entry in each row that has one.
    cells: Vec<Option<&'a Entry>>,
}

impl Column<'_> {
    fn values(&self) -> impl Iterator<Item = f64> {
        self.cells.iter().map(|cell| cell.map_or(f64::NAN, |entry| entry.value))
    }

    /// Whether it holds the ratios of another column's consecutive values, or that column divided by a constant.
    fn follows_from(&self, other: &Self) -> bool {
        let (own, norms): (Vec<f64>, Vec<f64>) = (self.values().collect(), other.values().collect());
        let is_near = |a: f64, b: f64| {
            (a - b).abs()
                <= 0.06 * b.abs() + 0.006 * f64::from(b.abs() < 1.0 && a == (a * 100.0).round() / 100.0)
        };
        let rows = || 1..own.len().min(6);
        let is_ratio = rows().all(|row| is_near(own[row], norms[row] / norms[row - 1]));
        let is_multiple =
            other.place < self.place && rows().all(|row| is_near(own[row], norms[row] * own[0] / norms[0]));
        own.len() > 1 && self.place != other.place && (is_ratio || is_multiple)
    }
}

impl<'a> Table<'a> {
    /// The runs of lines that start with the same words and a count, in which that count rises.
    pub fn counted(lines: &'a [Line]) -> Vec<Self> {
        let mut tables: Vec<Self> = Vec::new();
        for line in lines.iter().filter(|line| line.entries.len() > 1 && line.entries[0].is_count()) {
            let count = &line.entries[0];
            let latest = tables.iter_mut().rfind(|table| table.rows[0].entries[0].label == count.label);
            match latest.filter(|table| table.rows[table.rows.len() - 1].entries[0].value < count.value) {
                Some(table) => table.rows.push(line),
                None => tables.push(Self { rows: vec![line], is_counted: true }),
            }
        }
        tables.retain(|table| {
            let first = &table.rows[0].entries[0];
            table.rows.len() > 1 || first.value <= 1.0 && mentions(&first.label, CYCLE)
        });
        tables
    }

    /// The groups of lines that start with the same words, with no count.
    pub fn uncounted(lines: &'a [Line]) -> Vec<Self> {
        let mut tables: Vec<Self> = Vec::new();
        for line in lines.iter().filter(|line| !line.entries.is_empty()) {
            match tables.iter_mut().find(|table| table.rows[0].entries[0].label == line.entries[0].label) {
                Some(table) => table.rows.push(line),
                None => tables.push(Self { rows: vec![line], is_counted: false }),
            }
        }
        tables.retain(|table| table.rows.len() > 1);
        tables
    }

    /// The lines with words just above the first row, nearest first.
    fn headings<'b>(&self, lines: &'b [Line]) -> impl Iterator<Item = &'b str> {
        let above = lines.iter().rev().skip_while(|line| line.number >= self.rows[0].number);
        above.filter(|line| line.text.contains(char::is_alphabetic)).take(2).map(|line| line.text.as_str())
    }

    /// How clearly the rows or their headings say that this is a history of residuals. A higher rank is clearer.
    pub fn rank(&self, lines: &[Line]) -> [bool; 4] {
        let own = &self.rows[0].text;
        // Above rows with words of their own there may be the rows of another run, which are no heading.
        let is_named = mentions(own, RESIDUAL) || mentions(own, CYCLE);
        let headings: String = self.headings(lines).filter(|_| !is_named).collect();
        [is_named, mentions(own, RESIDUAL), mentions(&headings, RESIDUAL), mentions(&headings, CYCLE)]
    }

    /// The first row whose count is not one more than that of the row before, with both counts.
    pub fn gap(&self) -> Option<(usize, f64, f64)> {
        let counts = self
            .rows
            .windows(2)
            .map(|pair| (pair[1].number, pair[0].entries[0].value, pair[1].entries[0].value));
        counts.filter(|_| self.is_counted).find(|&(_, before, after)| after != before + 1.0)
    }

    fn columns(&self, lines: &[Line]) -> Vec<Column<'a>> {
        // The first row often lacks a ratio, so the second gives the form.
        let model = &self.rows[1.min(self.rows.len() - 1)].entries;
        let heading = self.headings(lines).next().and_then(|heading| names(heading, model.len()));
        let column = |(index, entry): (usize, &Entry)| {
            let same_before = model[..index].iter().filter(|other| other.label == entry.label).count();
            let cell = |row: &&'a Line| {
                row.entries.iter().filter(|other| other.label == entry.label).nth(same_before)
            };
            let name = match &heading {
                Some(names) if entry.label.is_empty() => names[index].clone(),
                _ => entry.label.clone(),
            };
            Column { place: index + 1, name, cells: self.rows.iter().map(cell).collect() }
        };
        model.iter().enumerate().skip(usize::from(self.is_counted)).map(column).collect()
    }

    /// The residual norm in each row, with its line. The error says why no one column holds it.
    pub fn norms(&self, lines: &[Line]) -> Result<Vec<(usize, &'a Entry)>, String> {
        let all = self.columns(lines);
        let mut candidates: Vec<&Column> = all.iter().collect();
        let tests: [&dyn Fn(&Column) -> bool; 8] = [
            &|column| column.cells[0].is_some_and(|entry| !entry.value.is_nan()),
            &|column| !column.cells.iter().flatten().all(|entry| entry.is_count()),
            &|column| !mentions(&column.name, NO_NORM),
            &|column| !all.iter().any(|other| column.follows_from(other)),
            &|column| column.name.contains("true"),
            &|column| mentions(&column.name, RESIDUAL) || column.name.split(' ').any(|word| word == "r"),
            &|column| !mentions(&column.name, "err rel"),
            // A time rises, and a setting stays the same.
            &|column| column.values().last() < column.values().next(),
        ];
        for test in tests {
            if candidates.iter().any(|column| test(column)) {
                candidates.retain(|column| test(column));
            }
        }
        let first = self.rows[0].number;
        let is_factor =
            |name: &str| name.split(' ').any(|word| FACTORS.contains(&word)) && !mentions(name, RESIDUAL);
        match candidates[..] {
            [column] if is_factor(&column.name) => Err(format!(
                "From line {first} on, the numbers are labelled as convergence factors. Print the residual norms themselves."
            )),
            [column] => Ok(self
                .rows
                .iter()
                .zip(&column.cells)
                .filter_map(|(row, cell)| Some((row.number, (*cell)?)))
                .collect()),
            _ => Err(format!(
                "From line {first} on, columns {} could each be the residual norm. Put a heading over the columns, or paste only that one.",
                all_of(candidates.iter().map(|column| column.place.to_string()))
            )),
        }
    }
}

/// The names in a heading, if it has one for each of `count` columns. A name may have single spaces in it.
fn names(heading: &str, count: usize) -> Option<Vec<String>> {
    let heading = heading.trim_start_matches(['#', '%', ' ']);
    [",", ";", "\t", " | ", "  ", " "].into_iter().find_map(|separator| {
        let names = heading.split(separator).map(str::trim).filter(|name| !name.is_empty());
        Some(names.map(str::to_owned).collect::<Vec<_>>()).filter(|names| names.len() == count)
    })
}

/// The norm of the initial residual, if a line above the table gives it in words of its own.
pub(super) fn initial<'a>(lines: &'a [Line], table: &Table) -> Option<(usize, &'a Entry)> {
    let is_initial = |entry: &&Entry| {
        let label = &entry.label;
        let is_norm = mentions(label, "res defect norm") || label.split(' ').any(|word| word == "r");
        label == "initial"
            || label.split(' ').any(|word| word == "r0" || word == "res0")
            || is_norm && mentions(label, "init start before")
    };
    let above = lines.iter().rev().filter(|line| {
        line.number <= table.rows[0].number && !table.rows.iter().any(|row| std::ptr::eq(*row, *line))
    });
    above
        .filter(|line| !line.text.contains("err") || mentions(&line.text, RESIDUAL))
        .find_map(|line| Some((line.number, line.entries.iter().find(is_initial)?)))
}
