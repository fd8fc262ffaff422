//! The rows of a table as cells. The `csv` crate splits them, and this module keeps what it is fed within the limits.

use std::collections::VecDeque;
use std::io::{self, Cursor, Read};

use csv::{ReaderBuilder, StringRecord, Terminator};

use crate::files::lines::{Lines, at_line, unreadable};
use crate::files::sizes::MAX_COLUMNS;
use crate::text::refusal::Refusal;

/// The separator and the headings are found from this many lines at the top.
const SAMPLE_LINES: usize = 1000;
/// The sample also ends once it has this many bytes. Only a vector on its side needs a longer line.
const SAMPLE_BYTES: usize = 1 << 20;
/// The most lines that a quoted cell may span.
const MAX_SPAN: usize = 8;

/// A line that is neither blank nor a comment.
pub(super) struct Line {
    pub number: usize,
    pub text: String,
    /// The text of the last comment between this line and the one before it.
    pub comment: Option<String>,
}

/// The first lines of a table.
pub(super) fn sample(lines: &mut Lines) -> Result<Vec<Line>, Refusal> {
    let (mut sample, mut bytes, mut comment) = (Vec::new(), 0, None);
    while sample.len() < SAMPLE_LINES
        && (bytes < SAMPLE_BYTES || sample.len() < 3 && bytes < 20 * SAMPLE_BYTES)
    {
        let mut keep = |text: &[u8]| comment = Some(text[..text.len().min(4096)].to_vec());
        if !advance(lines, &mut keep)? {
            break;
        }
        bytes += lines.text.len();
        let comment = comment.take().map(|text| String::from_utf8_lossy(&text).into_owned());
        sample.push(Line {
            number: lines.number,
            text: String::from_utf8_lossy(&lines.text).into_owned(),
            comment,
        });
    }
    Ok(sample)
}

/// Goes to the next line with content, and cuts off its empty cells at the end. Tells whether there was such a line.
pub(super) fn advance(lines: &mut Lines, on_comment: &mut dyn FnMut(&[u8])) -> Result<bool, Refusal> {
    while lines.advance()? {
        let is_content = |byte: &u8| *byte > b' ' && !matches!(byte, b',' | b';' | b'|');
        let length = lines.text.iter().rposition(is_content).map_or(0, |last| last + 1);
        let text = lines.text[..length].trim_ascii_start();
        // A spreadsheet's errors, such as #N/A and #DIV/0!, are values.
        let is_error = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"].map(str::as_bytes);
        match text {
            [b'#', ..] if is_error.iter().any(|error| text.starts_with(error)) => {}
            [b'#' | b'%', comment @ ..] | [b'/', b'/', comment @ ..] => {
                on_comment(comment);
                lines.pass_over()?;
                continue;
            }
            // Text that is pasted from a console has the prompts of MATLAB, Python or R around it.
            [] | [b'`', b'`', b'`', ..] | [b'>'] | [b'>', b'>', ..] | [b'K', b'>', b'>', ..] => {
                lines.pass_over()?;
                continue;
            }
            _ => {}
        }
        // Bytes that are not UTF-8 would take three times the room as text.
        if length > SAMPLE_BYTES && str::from_utf8(text).is_err() {
            return Err(lines.refuse("The file is not text."));
        }
        // One separator stays, since it may be the only sign of an empty column.
        lines.keep(length + usize::from(matches!(lines.text.get(length), Some(b',' | b';'))))?;
        return Ok(true);
    }
    Ok(false)
}

/// Whether a line has more cells than a table may have columns.
pub(super) fn is_too_wide(text: &[u8], separator: u8) -> bool {
    text.len() > MAX_COLUMNS
        && match separator {
            b' ' => {
                text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).nth(MAX_COLUMNS).is_some()
            }
            _ => memchr::memchr_iter(separator, text).nth(MAX_COLUMNS).is_some(),
        }
}

pub(super) fn too_wide(line: usize) -> Refusal {
    at_line(
        line,
        &format!("The row is past the limit of {MAX_COLUMNS} columns. Save one row for each unknown."),
    )
}

/// One row of a table.
#[derive(Clone, Default)]
pub(super) struct Row {
    pub line: usize,
    record: StringRecord,
}

impl Row {
    /// The number of cells, without the empty ones at the end.
    pub fn len(&self) -> usize {
        self.record.len() - self.record.iter().rev().take_while(|cell| trimmed(cell).is_empty()).count()
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.padded().take(self.len())
    }

    /// The cells, and then empty ones without end.
    pub fn padded(&self) -> impl Iterator<Item = &str> {
        self.record.iter().map(trimmed).chain(std::iter::repeat(""))
    }
}

/// A cell without the spaces and quotation marks around it.
pub(super) fn trimmed(cell: &str) -> &str {
    if let [b'0'..=b'9'] | [b'0'..=b'9' | b'-', .., b'0'..=b'9'] = cell.as_bytes() {
        return cell;
    }
    cell.trim_matches(|letter: char| {
        letter <= ' '
            || letter.is_whitespace()
            || matches!(letter, '"' | '\'' | '=' | '\u{feff}' | '\u{200b}')
    })
}

pub(super) struct Rows<'a, 'b>(csv::Reader<Feed<'a, 'b>>);

impl<'a, 'b> Rows<'a, 'b> {
    /// The rows of the sample, and then of the remaining lines. A space as separator stands for any run of spaces and tabs.
    pub fn new(sample: Vec<Line>, lines: &'a mut Lines<'b>, separator: u8) -> Self {
        Self::with(ReaderBuilder::new().delimiter(separator), sample, lines, separator, false)
    }

    /// Reads the cells of one line, each as a row of its own.
    pub fn transposed(line: Line, lines: &'a mut Lines<'b>, separator: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        Self::with(
            builder.delimiter(b'\n').terminator(Terminator::Any(separator)),
            vec![line],
            lines,
            separator,
            true,
        )
    }

    fn with(
        builder: &mut ReaderBuilder,
        sample: Vec<Line>,
        lines: &'a mut Lines<'b>,
        separator: u8,
        is_transposed: bool,
    ) -> Self {
        let (sample, text) = (sample.into(), Cursor::default());
        let feed = Feed { sample, lines, separator, is_transposed, text, number: 0, span: 0 };
        Self(builder.has_headers(false).flexible(true).from_reader(feed))
    }

    /// The rows with cells among the first ones. There are fewer of them if they are long.
    pub fn first_rows(&mut self) -> Result<Vec<Row>, Refusal> {
        let (mut rows, mut row, mut size) = (Vec::new(), Row::default(), 0);
        while size < SAMPLE_BYTES && rows.len() < SAMPLE_LINES && self.next(&mut row)? {
            size += row.record.as_slice().len() + 8 * row.record.len();
            rows.extend((row.len() > 0).then(|| row.clone()));
        }
        Ok(rows)
    }

    /// Reads the next row, and tells whether there was one.
    pub fn next(&mut self, row: &mut Row) -> Result<bool, Refusal> {
        self.0.get_mut().span = 0;
        let found = self.0.read_record(&mut row.record).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(error) => unreadable(error),
            _ => Refusal::general("The file is not text."),
        });
        row.line = self.0.get_ref().number;
        found
    }
}

/// Gives the parser one checked line at a time, so that the number of the latest line is that of its row.
struct Feed<'a, 'b> {
    sample: VecDeque<Line>,
    lines: &'a mut Lines<'b>,
    separator: u8,
    is_transposed: bool,
    text: Cursor<Vec<u8>>,
    number: usize,
    /// The lines that the current row has taken.
    span: usize,
}

impl Feed<'_, '_> {
    fn refill(&mut self) -> Result<(), Refusal> {
        self.text.set_position(0);
        let (text, before) = (self.text.get_mut(), self.number);
        text.clear();
        if let Some(line) = self.sample.pop_front() {
            (self.number, *text) = (line.number, line.text.into_bytes());
        } else if !advance(self.lines, &mut |_| ())? {
            return Ok(());
        } else if self.is_transposed {
            return Err(too_wide(before));
        } else {
            self.number = self.lines.number;
            text.extend_from_slice(String::from_utf8_lossy(&self.lines.text).as_bytes());
        }
        self.span += 1;
        if self.span > MAX_SPAN {
            return Err(at_line(
                self.number - MAX_SPAN,
                "A quotation mark is opened here, and is not closed.",
            ));
        } else if !self.is_transposed && is_too_wide(text, self.separator) {
            return Err(too_wide(self.number));
        } else if self.separator == b' ' {
            let mut follows_space = true;
            text.retain_mut(|byte| {
                *byte = (*byte).max(b' ');
                !(std::mem::replace(&mut follows_space, *byte == b' ') && *byte == b' ')
            });
        }
        text.push(if self.is_transposed { self.separator } else { b'\n' });
        Ok(())
    }
}

impl Read for Feed<'_, '_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.text.position() == self.text.get_ref().len() as u64 {
            self.refill().map_err(io::Error::other)?;
        }
        self.text.read(out)
    }
}
