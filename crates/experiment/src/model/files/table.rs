//! Columns of numbers, as a spreadsheet, NumPy, pandas, R or MATLAB saves them.

use super::lines::{Lines, at_line, not_a_number, number};
use super::{FileRole, MAX_ROWS};
use crate::model::refusal::Refusal;

/// In bytes.
const MAX_TEXT: usize = 400_000_000;
/// The first words of headings over a column that numbers the rows.
const COUNTERS: [&str; 11] = ["", "id", "index", "i", "n", "no", "nr", "node", "point", "row", "vertex"];

pub(super) struct Table {
    pub columns: usize,
    /// Row by row.
    pub values: Vec<f64>,
}

impl Table {
    pub fn read(lines: &mut Lines, role: Option<FileRole>) -> Result<Self, Refusal> {
        let mut text = String::new();
        while lines.advance()? {
            text.extend([&String::from_utf8_lossy(&lines.text), "\n"]);
            if text.len() > MAX_TEXT || lines.number > MAX_ROWS + 1000 {
                return Err(lines.refuse("The table is past the limit of 10 million rows and 400 MB."));
            }
        }
        let separator = separator(&text);
        let table = Self::split(&text, separator, role);
        // In a single column, a comma is a decimal one.
        let is_ragged =
            |table: &Result<Self, Refusal>| table.as_ref().ok().is_none_or(|table| table.columns == 2);
        let table = match role {
            Some(FileRole::Rhs) if separator == ',' && is_ragged(&table) => {
                Self::split(&text, ';', role).or(table)?
            }
            _ => table?,
        };
        let is_row =
            table.values.len() == table.columns && (table.columns > 3 || role == Some(FileRole::Rhs));
        Ok(if is_row { Self { columns: 1, ..table } } else { table })
    }

    fn split(text: &str, separator: char, role: Option<FileRole>) -> Result<Self, Refusal> {
        let mut table = Self { columns: 0, values: Vec::new() };
        let (mut headings, mut chosen) = (Vec::new(), None::<Vec<usize>>);
        // The first lines with a decimal point, and with a decimal comma.
        let mut marks = [None, None];
        for (line, at) in text.lines().zip(1..) {
            let mut cells = cells(line, separator);
            if is_comment(line) || cells.iter().all(|cell| cell.is_empty()) {
                continue;
            }
            if let Some(chosen) = &chosen {
                cells = chosen.iter().map(|&column| cells.get(column).copied().unwrap_or_default()).collect();
            } else {
                cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
                if table.columns == 0
                    && cells.iter().all(|cell| cell.is_empty() || value(cell).is_some())
                    && cells[0].is_empty()
                {
                    // pandas heads its columns ",0,1". Otherwise the table starts after a margin.
                    let margin = cells.iter().take_while(|cell| cell.is_empty()).count();
                    if margin == 1
                        && (cells[1..].iter().zip(0..))
                            .all(|(cell, count): (_, u32)| *cell == count.to_string())
                    {
                        chosen = Some((1..cells.len()).collect());
                        continue;
                    }
                    chosen = Some((margin..cells.len()).collect());
                    cells.drain(..margin);
                }
            }
            if table.columns == 0 && cells.iter().any(|cell| value(cell).is_none()) {
                headings = self::cells(line, separator).into_iter().map(first_word).collect();
                let find = |name: &str| headings.iter().position(|heading| heading == name);
                let named: Vec<_> = ["x", "y", "z"].into_iter().map_while(find).collect();
                if named.len() > 1 && role != Some(FileRole::Rhs) {
                    chosen = Some(named);
                }
                continue;
            }
            if table.columns == 0 {
                table.columns = cells.len();
            } else if cells.len() != table.columns {
                return Err(at_line(
                    at,
                    &format!(
                        "The row has {} values, and those above it have {}.",
                        cells.len(),
                        table.columns
                    ),
                ));
            }
            for cell in cells {
                let fault =
                    || if cell.is_empty() { "A value is missing.".into() } else { not_a_number(cell) };
                table.values.push(
                    value(cell).filter(|value| value.is_finite()).ok_or_else(|| at_line(at, &fault()))?,
                );
                for (first, mark) in marks.iter_mut().zip(['.', ',']) {
                    *first = first.or(cell.contains(mark).then_some((at, cell)));
                }
            }
        }
        if let [Some((point, _)), Some((comma, cell))] = marks {
            return Err(at_line(
                comma,
                &format!("Line {point} has a decimal point, but {}", not_a_number(cell)),
            ));
        } else if table.columns == 0 {
            return Err(Refusal::general("The file has no Matrix Market banner, and no row of numbers."));
        }
        let is_headed = headings.first().is_some_and(|heading| COUNTERS.contains(&heading.as_str()));
        let may_count = is_headed || table.columns > if role == Some(FileRole::Rhs) { 1 } else { 2 };
        Ok(if chosen.is_none() && may_count { table.without_counter() } else { table })
    }

    /// Without a first column that counts the rows from 0 or 1.
    fn without_counter(self) -> Self {
        let rows = || self.values.chunks(self.columns);
        let counts =
            rows().zip(0..).all(|(row, count): (_, u32)| row[0] == self.values[0] + f64::from(count));
        if self.columns == 1 || rows().len() == 1 || !counts || ![0.0, 1.0].contains(&self.values[0]) {
            return self;
        }
        Self { columns: self.columns - 1, values: rows().flat_map(|row| &row[1..]).copied().collect() }
    }
}

fn is_comment(line: &str) -> bool {
    ["#", "%", "//"].iter().any(|mark| line.trim_start().starts_with(mark))
}

/// That of a row in the middle, away from titles and footers. A space stands for any run of them.
fn separator(text: &str) -> char {
    let rows = || {
        text.lines().filter(|line| !is_comment(line) && line.contains(|letter: char| letter.is_ascii_digit()))
    };
    let row = rows().nth(rows().count() / 2).unwrap_or_default().trim();
    let outside_quotes: String = row.split('"').step_by(2).collect();
    let has_decimal_commas = row.contains(' ')
        && row
            .split_whitespace()
            .all(|word| value(word).is_some() && !word.ends_with(',') && !word.starts_with(','));
    let found = [';', '\t', '|', ','].into_iter().find(|&mark| outside_quotes.contains(mark));
    match found {
        Some(',') if has_decimal_commas => ' ',
        // A single column may have decimal commas in other rows.
        None if cells(row, ' ').len() == 1 => ';',
        _ => found.unwrap_or(' '),
    }
}

fn cells(line: &str, separator: char) -> Vec<&str> {
    let mut is_quoted = false;
    let cells = line.split(|letter: char| {
        is_quoted ^= letter == '"';
        !is_quoted && (letter == separator || separator == ' ' && letter.is_whitespace())
    });
    let is_padding = |letter: char| {
        letter.is_whitespace() || letter.is_control() || "\"'=\u{feff}\u{200b}".contains(letter)
    };
    cells
        .filter(|cell| separator != ' ' || !cell.is_empty())
        .map(|cell| cell.trim_matches(is_padding))
        .collect()
}

fn value(cell: &str) -> Option<f64> {
    number(cell).or_else(|| number(&cell.replacen(',', ".", 1)))
}

/// `X (mm)` and `x_coord` are both x.
fn first_word(heading: &str) -> String {
    heading.chars().take_while(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
