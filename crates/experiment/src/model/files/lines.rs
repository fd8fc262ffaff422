//! Text as numbered lines, whatever ends them, and the numbers in it.

use std::io::{self, BufRead, ErrorKind};

use crate::model::refusal::Refusal;
use crate::model::spelling::quoted;

/// In bytes, after unpacking. The largest matrix takes about half.
const MAX_TEXT: u64 = 2_000_000_000;
const MAX_LINE: usize = 50_000_000;

pub(super) struct Lines<'a> {
    source: &'a mut dyn BufRead,
    /// The latest line, without its end.
    pub text: Vec<u8>,
    /// Its number, from 1.
    pub number: usize,
    /// Whether a line end followed it.
    pub is_whole: bool,
    follows_return: bool,
    bytes: u64,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a mut dyn BufRead) -> Self {
        Self { source, text: Vec::new(), number: 0, is_whole: true, follows_return: false, bytes: 0 }
    }

    /// Reads the next line, and tells whether there was one.
    pub fn advance(&mut self) -> Result<bool, Refusal> {
        self.text.clear();
        loop {
            let buffer = self.source.fill_buf().map_err(|error| unreadable(&error, self.number + 1))?;
            if std::mem::take(&mut self.follows_return) && buffer.first() == Some(&b'\n') {
                self.source.consume(1);
                continue;
            }
            let end = buffer.iter().position(|&byte| byte == b'\n' || byte == b'\r');
            let length = end.map_or(buffer.len(), |end| end + 1);
            if length == 0 && self.text.is_empty() {
                return Ok(false);
            }
            self.text.extend_from_slice(&buffer[..end.unwrap_or(length)]);
            self.follows_return = end.is_some_and(|end| buffer[end] == b'\r');
            self.source.consume(length);
            self.bytes += length as u64;
            if self.bytes > MAX_TEXT {
                return Err(at_line(self.number + 1, "The text is past the limit of 2 GB."));
            } else if self.text.len() > MAX_LINE {
                return Err(at_line(self.number + 1, "The line is past the limit of 50 MB."));
            } else if end.is_some() || length == 0 {
                (self.number, self.is_whole) = (self.number + 1, end.is_some());
                return Ok(true);
            }
        }
    }

    /// The same, past blank lines and comments.
    pub fn advance_to_data(&mut self) -> Result<bool, Refusal> {
        while self.advance()? {
            if self.words().next().is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The words before any comment. Ctrl-Z and NUL end files from some Windows tools, and count as spaces.
    pub fn words(&self) -> impl Iterator<Item = &[u8]> {
        let words = self.text.split(|&byte| byte <= b' ').filter(|word| !word.is_empty());
        words.take_while(|word| !matches!(word[0], b'%' | b'#'))
    }

    pub fn refuse(&self, message: &str) -> Refusal {
        at_line(self.number, message)
    }

    /// The value of one of the line's words.
    pub fn value(&self, word: &[u8]) -> Result<f64, Refusal> {
        let value = str::from_utf8(word).ok().and_then(number).filter(|value| value.is_finite());
        value.ok_or_else(|| self.refuse(&not_a_number(&String::from_utf8_lossy(word))))
    }
}

pub(super) fn at_line(number: usize, message: &str) -> Refusal {
    Refusal::general(format!("Line {number}: {message}"))
}

pub(super) fn unreadable(error: &io::Error, line: usize) -> Refusal {
    match error.kind() {
        ErrorKind::UnexpectedEof => at_line(line, "The file is cut off: its compressed data end here."),
        ErrorKind::InvalidInput | ErrorKind::InvalidData => at_line(line, "The compressed data are damaged."),
        _ => Refusal::general(format!("The file cannot be read: {error}.")),
    }
}

/// A number as C, Fortran or a word processor writes it.
pub(super) fn number(word: &str) -> Option<f64> {
    word.parse().ok().or_else(|| word.replace(['D', 'd'], "e").replace(['−', '–'], "-").parse().ok())
}

pub(super) fn not_a_number(word: &str) -> String {
    let cause = if number(word).is_some() {
        "is not a finite number."
    } else if number(&word.replace(',', "")).is_some() {
        "has a comma in it. Write numbers with a decimal point, and without separators of thousands."
    } else if word.ends_with(['i', 'j']) && word.starts_with(|first: char| !first.is_alphabetic()) {
        "is complex, and the lab solves real systems only."
    } else {
        "is not a number."
    };
    format!("{} {cause}", quoted(word))
}
