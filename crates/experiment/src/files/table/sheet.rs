//! Reads every column of a table, before it is known which of them are used.

use super::marks::Marks;
use super::rows::{self, Line, Row, Rows, is_too_wide, too_wide};
use super::separator;
use super::top::{Top, counts_from_zero, take_scale};
use crate::files::lines::{Lines, at_line};
use crate::files::names::Meaning;
use crate::files::numeral::{Spelling, is_garbled, not_a_number, numeral};
use crate::files::reading::{Account, Request};
use crate::files::role::FileRole;
use crate::files::sizes::{MAX_CELLS, MAX_ROWS};
use crate::text::refusal::Refusal;
use crate::text::spelling::quoted;

/// The most bytes of a table's text.
const MAX_TEXT: u64 = 400_000_000;

#[derive(Clone, Default)]
pub(super) struct Column {
    pub has_numbers: bool,
    /// Whether some cell is not empty.
    pub is_filled: bool,
    /// The first cell that is not a finite number, with its line.
    fault: Option<(usize, String)>,
}

impl Column {
    /// Whether the column holds labels or nothing, rather than numbers that could not be read.
    pub fn is_text(&self) -> bool {
        let is_word = |cell: &str| cell.chars().next().is_none_or(char::is_alphabetic);
        !self.has_numbers && self.fault.as_ref().is_some_and(|(_, cell)| is_word(cell))
    }

    /// Refuses a column that has something other than finite numbers.
    pub fn check(&self) -> Result<(), Refusal> {
        self.fault.as_ref().map_or(Ok(()), |(line, cell)| Err(at_line(*line, &not_a_number(cell))))
    }
}

#[derive(Default)]
pub(super) struct Sheet {
    pub headings: Vec<String>,
    pub columns: Vec<Column>,
    /// The values, row by row. A label such as “N12” gives its number, and any other text gives NaN.
    pub values: Vec<f64>,
    /// Whether the first row reads 0, 1 and so on, and so may be the headings that pandas gives to unnamed columns.
    pub may_be_headed: bool,
    /// Whether the rows may be one vector with several values in each line, as R's `write` and Fortran print it.
    pub may_be_wrapped: bool,
    /// The line of a row that is shorter than those before it, and its number of values. Only the last row may be so.
    short_row: Option<(usize, usize)>,
    /// The number of cells that are written without a decimal mark.
    pub bare_cells: usize,
    pub account: Account,
    marks: Marks,
}

impl Sheet {
    pub fn read(lines: &mut Lines, request: Request) -> Result<Self, Refusal> {
        let mut sheet = Self::default();
        lines.max_bytes = MAX_TEXT;
        let mut sample = rows::sample(lines)?;
        let scale = take_scale(&mut sample)?;
        let separator = separator::find(&sample, request.role, &mut sheet.account);
        let comments: Vec<_> =
            sample.iter_mut().filter_map(|line| Some((line.number, line.comment.take()?))).collect();
        let mut rows = match take_single_row(&mut sample, separator, request.role)? {
            Some(line) => {
                sheet.note(format!("The values in line {} are read as a column.", line.number));
                Rows::transposed(line, lines, separator)
            }
            None => Rows::new(sample, lines, separator),
        };

        let (first_rows, mut row) = (rows.first_rows()?, Row::default());
        let Top { first, width, headings } = Top::of(&first_rows, &comments, separator)?;
        let is_plain_heading =
            first == 1 && headings.iter().any(|name| Meaning::of(name) != Meaning::Unknown);
        if let ([.., last], false) = (&first_rows[..first], is_plain_heading) {
            let text = quoted(&last.cells().collect::<Vec<_>>().join(" "));
            sheet.note(format!(
                "The text up to {text} in line {} is read as a title or as headings.",
                last.line
            ));
        }
        sheet.may_be_headed =
            headings.is_empty() && counts_from_zero(&first_rows[first].cells().collect::<Vec<_>>());
        sheet.may_be_wrapped =
            headings.is_empty() && separator == b' ' && width > 2 && request.role != Some(FileRole::Points);
        (sheet.headings, sheet.columns) = (headings, vec![Column::default(); width]);
        first_rows[first..].iter().try_for_each(|row| sheet.push(row, separator, request))?;
        while rows.next(&mut row)? {
            sheet.push(&row, separator, request)?;
        }

        sheet.join_wrapped_rows()?;
        std::mem::take(&mut sheet.marks).settle(&mut sheet.values, separator, request, &mut sheet.account)?;
        if let Some((line, factor)) = scale {
            sheet.values.iter_mut().for_each(|value| *value *= factor);
            sheet.note(format!("Each value is multiplied by the factor {factor:e} in line {line}."));
        }
        Ok(sheet)
    }

    fn note(&mut self, sentence: String) {
        self.account.notes.push(sentence);
    }

    fn push(&mut self, row: &Row, separator: u8, request: Request) -> Result<(), Refusal> {
        let (width, count) = (self.columns.len(), row.len());
        let is_short = count < width && separator == b' ';
        if count == 0 {
            return Ok(());
        } else if let Some((line, count)) = self.short_row {
            return Err(uneven(line, count, width));
        } else if count > width && !request.is_saved || is_short && !self.may_be_wrapped {
            return Err(uneven(row.line, count, width));
        } else if self.values.len() + width > MAX_CELLS.min(MAX_ROWS.saturating_mul(width)) {
            let [rows, cells] = [MAX_ROWS, MAX_CELLS].map(|limit| limit / 1_000_000);
            let message =
                format!("The table is past the limit of {rows} million rows and {cells} million cells.");
            return Err(at_line(row.line, &message));
        } else if self.values.capacity() < self.values.len() + width {
            self.values.reserve_exact(1024 * width + self.values.len() / 4);
        }
        self.short_row = is_short.then_some((row.line, count));
        for (column, cell) in
            self.columns.iter_mut().zip(row.padded()).take(if is_short { count } else { width })
        {
            column.is_filled |= !cell.is_empty();
            let read = numeral(cell);
            if let Some((_, spelling)) = read {
                column.has_numbers = true;
                self.bare_cells += usize::from(spelling == Spelling::Bare);
                self.marks.note(spelling, cell, row.line, self.values.len());
            }
            if column.fault.is_none() && !read.is_some_and(|(value, _)| value.is_finite()) {
                column.fault = Some((row.line, cell.chars().take(100).collect()));
            }
            let in_label = || {
                cell.trim_start_matches(|letter: char| !letter.is_ascii_digit()).parse().unwrap_or(f64::NAN)
            };
            self.values.push(read.map_or_else(in_label, |(value, _)| value));
        }
        Ok(())
    }

    /// Makes one column of all values, if a short last row shows that they are one vector.
    fn join_wrapped_rows(&mut self) -> Result<(), Refusal> {
        let Some((line, count)) = self.short_row else { return Ok(()) };
        let width = self.columns.len();
        if self.columns.iter().any(Column::is_text) || self.values.len() > MAX_ROWS {
            return Err(uneven(line, count, width));
        }
        self.columns.iter().try_for_each(Column::check)?;
        self.columns.truncate(1);
        (self.may_be_headed, self.may_be_wrapped) = (false, false);
        self.note(format!(
            "The last row, in line {line}, has only {count} of {width} values, so all values are read line by line as one vector."
        ));
        Ok(())
    }

    pub fn rows(&self) -> usize {
        self.values.len() / self.columns.len()
    }

    pub fn column(&self, index: usize) -> impl Iterator<Item = f64> {
        self.values[index..].iter().step_by(self.columns.len()).copied()
    }

    /// The heading of a column, which is empty if it has none.
    pub fn heading(&self, index: usize) -> &str {
        self.headings.get(index).map_or("", String::as_str)
    }

    /// A column's heading, or else its number.
    pub fn name(&self, index: usize) -> String {
        match self.heading(index) {
            heading if heading.contains(char::is_alphabetic) => heading.to_owned(),
            _ => format!("column {}", index + 1),
        }
    }
}

fn uneven(line: usize, count: usize, width: usize) -> Refusal {
    let plural = if count == 1 { "" } else { "s" };
    at_line(line, &format!("The row has {count} value{plural}, and the other rows have {width}."))
}

/// Takes the last line if it is the only one with numbers, and holds a vector that lies on its side.
fn take_single_row(
    sample: &mut Vec<Line>,
    separator: u8,
    role: Option<FileRole>,
) -> Result<Option<Line>, Refusal> {
    let mark = char::from(separator);
    let cells = |line: &Line| {
        let cells = line.text.split(mark).map(rows::trimmed).filter(|cell| !cell.is_empty());
        cells
            .take(4)
            .map(|cell| numeral(cell.trim_matches(['[', ']'])).is_some() || is_garbled(cell))
            .collect::<Vec<_>>()
    };
    // With its index, pandas heads such a row with “,0,1”, and starts it with the index.
    let is_indexed = |line: &Line| separator != b' ' && line.text.starts_with(mark);
    let Some((last, above)) = sample.split_last() else { return Ok(None) };
    let has_index = above.last().is_some_and(is_indexed) && !is_indexed(last);
    let above = &above[..above.len() - usize::from(has_index)];
    let is_alone = above.iter().all(|line| cells(line).iter().filter(|is_number| **is_number).count() < 2);
    let numbers = cells(last).iter().filter(|is_number| **is_number).count();
    let is_vector = numbers > if role == Some(FileRole::Rhs) { 1 } else { 3 };
    if !(is_alone && is_vector && above.len() < 10) {
        let wide = sample.iter().find(|line| is_too_wide(line.text.as_bytes(), separator));
        return wide.map_or(Ok(None), |line| Err(too_wide(line.number)));
    }
    Ok(sample.pop().map(|mut line| {
        if has_index {
            line.text.drain(..line.text.find(mark).unwrap_or(0));
        }
        // Python and JSON put brackets around a list.
        line.text.retain(|letter| !matches!(letter, '[' | ']'));
        line
    }))
}
