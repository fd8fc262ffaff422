//! Tells the title, the headings and MATLAB's scale factor at the top of a table from its rows of numbers.

use super::rows::{Line, Row, trimmed};
use super::separator::{self, most_common};
use crate::files::lines::at_line;
use crate::files::names::Meaning;
use crate::files::numeral::{is_garbled, not_a_number, number, numeral};
use crate::text::refusal::Refusal;

pub(super) struct Top {
    /// The index of the first row of numbers.
    pub first: usize,
    pub width: usize,
    /// There is one heading for each column, or one fewer as R writes them, or there are none.
    pub headings: Vec<String>,
}

impl Top {
    /// `comments` has the text of each comment, with the number of the line that follows it.
    pub fn of(rows: &[Row], comments: &[(usize, String)], separator: u8) -> Result<Self, Refusal> {
        let cells: Vec<Vec<&str>> = rows.iter().map(|row| row.cells().collect()).collect();
        let is_number =
            |row: &[&str], column: usize| row.get(column).is_some_and(|cell| numeral(cell).is_some());
        let body: Vec<_> =
            cells.iter().filter(|row| (0..row.len()).any(|column| is_number(row, column))).collect();
        let body = &body[body.len().saturating_sub(1) / 2..];
        let Some(width) = most_common(&body.iter().map(|row| row.len()).collect::<Vec<_>>()) else {
            return Err(no_numbers(rows));
        };
        let numeric: Vec<usize> = (0..width)
            .filter(|&column| 2 * body.iter().filter(|row| is_number(row, column)).count() >= body.len())
            .collect();
        let numbers_in = |row: &[&str]| numeric.iter().filter(|&&column| is_number(row, column)).count();
        // pandas heads an index and unnamed columns with “,0,1”.
        let is_from_pandas =
            |row: &[&str]| row[0].is_empty() && !body[0][0].is_empty() && counts_from_zero(&row[1..]);
        let is_full = |row: &Vec<&str>| numbers_in(row) == numeric.len().max(1) && !is_from_pandas(row);
        let mut first = cells.iter().position(is_full).ok_or_else(|| no_numbers(rows))?;
        // Below the headings, a row with some numbers is a faulty row, and not one more heading.
        let words = cells[..first].iter().rposition(|row| numbers_in(row) == 0);
        if let Some(above) = words.filter(|&above| cells[above].len() >= width.max(2)) {
            first = above + 1 + usize::from(is_from_pandas(&cells[above + 1]));
        }

        // A number with an unreadable character between its digits is a faulty value, and not a title.
        if let Some((line, cell)) =
            rows[..first].iter().find_map(|row| Some((row.line, row.cells().find(|cell| is_garbled(cell))?)))
        {
            return Err(at_line(line, &not_a_number(cell)));
        }

        let fit = |row: &[&str]| {
            let is_unit = |cell: &&&str| separator == b' ' && cell.starts_with(['(', '[']);
            let names = row.iter().filter(|cell| !is_unit(cell));
            let names: Vec<String> = names.map(|cell| cell.chars().take(40).collect()).collect();
            let fits = names.len() + 1 >= width && (separator != b' ' || names.len() <= width);
            (fits && !names.is_empty()).then_some(names)
        };
        let is_telling = |names: &Vec<String>| names.iter().any(|name| Meaning::of(name) != Meaning::Unknown);
        let above: Vec<Vec<String>> = cells[..first].iter().filter_map(|row| fit(row)).collect();
        // NumPy writes the headings as a comment. Other comments are prose, which must not be taken for headings.
        let commented = comments.iter().rfind(|(line, _)| *line <= rows[first].line).and_then(|(_, text)| {
            let mark = separator::of_line(text).map_or(' ', char::from);
            let names = text.split(mark).map(trimmed).filter(|name| mark != ' ' || !name.is_empty());
            let names: Vec<&str> =
                names.filter(|name| mark != ' ' || !name.starts_with(['(', '['])).collect();
            fit(&names).filter(|names| {
                names.len() == width && (mark != ' ' || is_telling(names)) && !text.contains(": ")
            })
        });
        // Beside the row of names there may be a title, or a row of units.
        let is_whole = |names: &&Vec<String>| names.len() >= width;
        let headings = (above.iter().rev().filter(is_whole).find(|names| is_telling(names)))
            .or(above.last().filter(|names| is_telling(names)))
            .or(commented.as_ref())
            .or(above.last());
        let headings = headings.cloned().unwrap_or_default();
        Ok(Self { first, width: width.max(headings.len()), headings })
    }
}

/// Whether cells read 0, 1, 2 and so on, as the names that pandas gives to unnamed columns do.
pub(super) fn counts_from_zero(cells: &[&str]) -> bool {
    cells.iter().zip(0_u32..).all(|(cell, count)| *cell == count.to_string())
}

fn no_numbers(rows: &[Row]) -> Refusal {
    let is_almost = |cell: &&str| cell.contains(char::is_numeric) && !cell.starts_with(char::is_alphabetic);
    match rows.iter().rev().find_map(|row| Some((row.line, row.cells().find(is_almost)?))) {
        Some((line, cell)) => at_line(line, &not_a_number(cell)),
        None => Refusal::general("The file has no Matrix Market banner, and no row of numbers."),
    }
}

/// Removes the line “1.0e+03 *” that MATLAB and Octave display above an array, and gives its factor.
pub(super) fn take_scale(sample: &mut Vec<Line>) -> Result<Option<(usize, f64)>, Refusal> {
    if let Some(line) = sample.iter().find(|line| line.text.contains("Columns 1 through ")) {
        let message = "MATLAB has displayed this array in several blocks. Save it with writematrix.";
        return Err(at_line(line.number, message));
    }
    let factor =
        |line: &Line| number(line.text.strip_suffix('*')?.trim()).filter(|factor| factor.is_finite());
    let is_row = |line: &Line| line.text.split_whitespace().all(|word| number(word).is_some());
    let mut top = sample.iter().take_while(|line| !is_row(line)).enumerate();
    let found = top.find_map(|(index, line)| Some((index, factor(line)?)));
    Ok(found.map(|(index, factor)| (sample.remove(index).number, factor)))
}
