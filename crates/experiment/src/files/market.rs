//! The Matrix Market format: a banner, comments, the size, and then the entries.

use multigrid::Csr;

use super::lines::Lines;
use super::sizes::{MAX_CELLS, MAX_ENTRIES, MAX_ROWS};
use crate::text::refusal::Refusal;
use crate::text::spelling::quoted;

pub(super) const NO_BANNER: &str = "The banner is missing. A Matrix Market file starts as in “%%MatrixMarket matrix coordinate real general”.";

/// What the banner and the line with the size say.
#[derive(Clone, Copy)]
pub(super) struct Header {
    pub rows: usize,
    pub columns: usize,
    /// Whether the entries have no values.
    pub is_pattern: bool,
    /// Whether the entries come column by column, without indices.
    pub is_array: bool,
    /// Whether the file holds only one half of a symmetric matrix.
    is_symmetric: bool,
    entries: usize,
    /// The number of the line with the size.
    pub line: usize,
}

/// Whether the first line that is not blank is a banner.
pub(super) fn starts(head: &[u8]) -> bool {
    let letters = head.iter().filter(|byte| !byte.is_ascii_whitespace() && **byte != b'%');
    letters.take(12).map(u8::to_ascii_lowercase).eq(*b"matrixmarket")
}

impl Header {
    pub fn read(lines: &mut Lines) -> Result<Self, Refusal> {
        while lines.advance()? && lines.text.trim_ascii().is_empty() {}
        let banner = String::from_utf8_lossy(&lines.text[..lines.text.len().min(1024)]).to_ascii_lowercase();
        let words: Vec<_> = banner.split_once("market").unwrap_or_default().1.split_whitespace().collect();
        let has = |word| words.contains(&word);
        let known = "matrix vector coordinate array real double integer unsigned-integer pattern general symmetric hermitian";
        if has("complex") {
            return Err(lines.refuse("The entries are complex, and the lab solves real systems only."));
        } else if has("skew-symmetric") {
            return Err(lines
                .refuse("A skew-symmetric matrix has a zero diagonal, and every smoother divides by it."));
        } else if let Some(word) = words.iter().find(|word| !known.split(' ').any(|known| known == **word)) {
            let cut = if lines.is_whole { "" } else { " The file is cut off there." };
            return Err(
                lines.refuse(&format!("{} is not a word of the Matrix Market banner.{cut}", quoted(word)))
            );
        } else if has("array") == has("coordinate") || has("array") && has("pattern") {
            return Err(
                lines.refuse("The banner must name a format, as in “matrix coordinate real general”.")
            );
        }
        let (is_array, is_symmetric) = (has("array"), has("symmetric") || has("hermitian"));

        if !lines.advance_to_data()? {
            return Err(lines.refuse("The file is cut off: it ends before the line with the size."));
        }
        let mut sizes =
            lines.words().take(4).map(|word| whole(lines, word)).collect::<Result<Vec<_>, _>>()?;
        if has("vector") {
            sizes.insert(1, 1);
        }
        let (rows, columns, entries) = match (&sizes[..], is_array) {
            (&[rows, columns], true) if is_symmetric => {
                (rows, columns, rows.saturating_mul(rows.saturating_add(1)) / 2)
            }
            (&[rows, columns], true) => (rows, columns, rows.saturating_mul(columns)),
            (&[rows, columns, entries], false) => (rows, columns, entries),
            _ if !lines.is_whole => {
                return Err(lines.refuse("The file is cut off in the line with the size."));
            }
            (_, true) => {
                return Err(lines.refuse("The size of an array is two numbers: its rows and columns."));
            }
            (_, false) => {
                return Err(lines.refuse("The size is three numbers: the rows, columns and entries."));
            }
        };
        // Every entry of a symmetric matrix but those on the diagonal stands for two.
        let mirrored = if is_symmetric { entries.saturating_sub(rows) } else { 0 };
        if entries.saturating_add(if is_array { 0 } else { mirrored }) > MAX_ENTRIES as u64 {
            return Err(too_many(lines, entries.saturating_add(mirrored)));
        } else if rows.max(columns) > MAX_ROWS as u64 {
            let limit = MAX_ROWS / 1_000_000;
            return Err(lines.refuse(&format!(
                "The matrix is too large: {rows} × {columns} is past the limit of {limit} million rows."
            )));
        } else if rows.min(columns) == 0 {
            return Err(lines.refuse("The matrix is empty."));
        } else if rows == columns && rows > 1000 + 2 * entries {
            return Err(lines.refuse(&format!("With {entries} entries, most of the {rows} rows are empty.")));
        }
        let [rows, columns, entries] = [rows, columns, entries].map(|size| size as usize);
        let header = Self {
            rows,
            columns,
            entries,
            is_array,
            is_symmetric,
            is_pattern: has("pattern"),
            line: lines.number,
        };
        if is_symmetric && rows != columns { Err(lines.refuse(&header.not_square())) } else { Ok(header) }
    }

    pub fn not_square(&self) -> String {
        format!("The matrix is not square: it has {} rows and {} columns.", self.rows, self.columns)
    }

    /// Reads the entries as a matrix. Repeated entries add up.
    pub fn matrix(&self, lines: &mut Lines) -> Result<Csr, Refusal> {
        let entries = if self.is_array { self.array(lines)? } else { self.coordinates(lines)? };
        let listed = Csr::from_entries(self.rows, self.columns, &entries);
        drop(entries);
        if !listed.is_finite() {
            return Err(Refusal::general("Repeated entries add up to a number that is not finite."));
        } else if !self.is_symmetric {
            return Ok(listed);
        }
        let mirrored = listed.transposed();
        if let Some((i, j, _)) = listed.entries().find(|&(i, j, _)| i < j && mirrored.get(i, j) != 0.0) {
            let (i, j) = (i + 1, j + 1);
            return Err(Refusal::general(format!(
                "The banner says symmetric, for which one half is listed, but ({i}, {j}) and ({j}, {i}) both are. If the \
                 file has the whole matrix, change that word to general."
            )));
        }
        Ok(Csr::from_rows(self.rows, self.columns, |i, row| {
            row.extend(listed.row(i).chain(mirrored.row(i).filter(|&(j, _)| j != i)));
        }))
    }

    /// Reads the entries as the rows of a table. A table that lies on its side is transposed.
    pub fn table(&self, lines: &mut Lines) -> Result<Vec<f64>, Refusal> {
        if self.rows.saturating_mul(self.columns) > MAX_CELLS {
            let limit = MAX_CELLS / 1_000_000;
            return Err(lines.refuse(&format!("The table is past the limit of {limit} million cells.")));
        }
        let matrix = self.matrix(lines)?;
        let is_transposed = self.rows < self.columns;
        let columns = self.rows.min(self.columns);
        let mut values = vec![0.0; self.rows * self.columns];
        for (i, j, value) in matrix.entries() {
            values[if is_transposed { j * columns + i } else { i * columns + j }] = value;
        }
        Ok(values)
    }

    fn coordinates(&self, lines: &mut Lines) -> Result<Vec<(usize, usize, f64)>, Refusal> {
        let (mut entries, mut total) = (Vec::new(), 0);
        let wanted = if self.is_pattern { "a row and a column" } else { "a row, a column and a value" };
        while lines.advance_to_data()? {
            self.make_room(lines, &mut entries)?;
            let mut words = lines.words();
            let (i, j, value) = match [(); 4].map(|()| words.next()) {
                [Some(i), Some(j), None, _] if self.is_pattern => (i, j, 1.0),
                [Some(i), Some(value), None, _] if self.columns == 1 && lines.is_whole => {
                    (i, &b"1"[..], lines.value(value)?)
                }
                [Some(i), Some(j), Some(value), None] if !self.is_pattern => match lines.value(value) {
                    Err(_) if !lines.is_whole => return Err(self.cut_off(lines, entries.len())),
                    value => (i, j, value?),
                },
                [_, _, None, _] if !lines.is_whole => return Err(self.cut_off(lines, entries.len())),
                _ => return Err(lines.refuse(&format!("An entry has {wanted}, and nothing else."))),
            };
            let (i, j) = (index(lines, i, self.rows, "Row")?, index(lines, j, self.columns, "Column")?);
            total += if self.is_symmetric && i != j { 2 } else { 1 };
            if total > MAX_ENTRIES {
                return Err(too_many(lines, 2 * self.entries as u64 - self.rows.min(self.entries) as u64));
            }
            entries.push((i, j, value));
        }
        if entries.len() < self.entries { Err(self.cut_off(lines, entries.len())) } else { Ok(entries) }
    }

    fn array(&self, lines: &mut Lines) -> Result<Vec<(usize, usize, f64)>, Refusal> {
        let (mut entries, mut i, mut j) = (Vec::new(), 0, 0);
        while lines.advance_to_data()? {
            // Several values in a line are most likely a row, and the format runs down the columns.
            if lines.words().nth(1).is_some() && self.rows.min(self.columns) > 1 {
                return Err(lines.refuse("An array has one value in each line, column after column."));
            }
            for word in lines.words() {
                self.make_room(lines, &mut entries)?;
                entries.push((i, j, lines.value(word)?));
                (i, j) = if i + 1 < self.rows {
                    (i + 1, j)
                } else {
                    (if self.is_symmetric { j + 1 } else { 0 }, j + 1)
                };
            }
        }
        if entries.len() < self.entries { Err(self.cut_off(lines, entries.len())) } else { Ok(entries) }
    }

    /// Reserves memory in proportion to the entries that have been read, so that a false size in the header costs
    /// nothing.
    fn make_room<T>(&self, lines: &Lines, entries: &mut Vec<T>) -> Result<(), Refusal> {
        if entries.len() == self.entries {
            return Err(lines.refuse(&format!(
                "There are more entries than the {} that line {} announces.",
                self.entries, self.line
            )));
        } else if entries.len() == entries.capacity() {
            entries.reserve_exact((self.entries - entries.len()).min(1024 + entries.len()));
        }
        Ok(())
    }

    fn cut_off(&self, lines: &Lines, found: usize) -> Refusal {
        lines.refuse(&format!(
            "The file is cut off: it ends after {found} of the {} entries that line {} announces.",
            self.entries, self.line
        ))
    }
}

fn too_many(lines: &Lines, entries: u64) -> Refusal {
    lines.refuse(&format!(
        "The matrix is too large: its {entries} entries are past the limit of {} million.",
        MAX_ENTRIES / 1_000_000
    ))
}

/// Reads an index or a size. MATLAB's `save -ascii` writes whole numbers as 1.0000000e+00.
fn whole(lines: &Lines, word: &[u8]) -> Result<u64, Refusal> {
    if word.len() < 19 && word.iter().all(u8::is_ascii_digit) {
        return Ok(word.iter().fold(0, |sum, digit| 10 * sum + u64::from(digit - b'0')));
    }
    match lines.value(word)? {
        value if value >= 0.0 && value.fract() == 0.0 => Ok(value as u64),
        _ => Err(lines.refuse(&format!("{} is not a count.", quoted(&String::from_utf8_lossy(word))))),
    }
}

fn index(lines: &Lines, word: &[u8], size: usize, what: &str) -> Result<usize, Refusal> {
    match whole(lines, word)? {
        0 => Err(lines.refuse(&format!("{what} 0 does not exist: Matrix Market counts from 1."))),
        index if index > size as u64 => {
            Err(lines.refuse(&format!("{what} {index} lies outside the matrix, which has {size}.")))
        }
        index => Ok(index as usize - 1),
    }
}
