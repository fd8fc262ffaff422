//! Text as numbered lines, whatever ends them, within limits on its size.

use std::io::{self, BufRead};

use super::numeral::{not_a_number, number};
use crate::text::refusal::Refusal;

/// The most bytes of text after unpacking. The largest matrix that is allowed takes about half of this.
const MAX_TEXT: u64 = 2_000_000_000;
const MAX_LINE: usize = 50_000_000;
/// Blank lines, comments and empty cells may take this many bytes, plus [`FILLER_PER_LINE`] for each line of data.
pub(crate) const MAX_FILLER: u64 = 32_000_000;
const FILLER_PER_LINE: u64 = 128;

pub(super) struct Lines<'a> {
    source: &'a mut dyn BufRead,
    /// The latest line, without its end.
    pub text: Vec<u8>,
    /// The number of the latest line, counted from 1.
    pub number: usize,
    /// Whether a line end followed the latest line.
    pub is_whole: bool,
    /// The limit on the whole text.
    pub max_bytes: u64,
    follows_return: bool,
    bytes: u64,
    /// The bytes of filler that may still come.
    allowance: u64,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a mut dyn BufRead) -> Self {
        Self {
            source,
            text: Vec::new(),
            number: 0,
            is_whole: true,
            max_bytes: MAX_TEXT,
            follows_return: false,
            bytes: 0,
            allowance: MAX_FILLER,
        }
    }

    /// Reads the next line, and tells whether there was one.
    pub fn advance(&mut self) -> Result<bool, Refusal> {
        self.text.clear();
        loop {
            let buffer = self.source.fill_buf().map_err(unreadable)?;
            if std::mem::take(&mut self.follows_return) && buffer.first() == Some(&b'\n') {
                self.source.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let length = end.map_or(buffer.len(), |end| end + 1);
            if length == 0 && self.text.is_empty() {
                return Ok(false);
            }
            self.text.extend_from_slice(&buffer[..end.unwrap_or(length)]);
            self.follows_return = end.is_some_and(|end| buffer[end] == b'\r');
            self.source.consume(length);
            self.bytes += length as u64;
            if self.bytes > self.max_bytes {
                let message = format!("The text is past the limit of {} MB.", self.max_bytes / 1_000_000);
                return Err(at_line(self.number + 1, &message));
            } else if self.text.len() > MAX_LINE {
                return Err(at_line(self.number + 1, "The line is past the limit of 50 MB."));
            } else if end.is_some() || length == 0 {
                (self.number, self.is_whole) = (self.number + 1, end.is_some());
                return Ok(true);
            }
        }
    }

    /// Reads the next line that is neither blank nor a comment, and tells whether there was one.
    pub fn advance_to_data(&mut self) -> Result<bool, Refusal> {
        while self.advance()? {
            if self.words().next().is_some() {
                return self.keep(self.text.trim_ascii_end().len()).map(|()| true);
            }
            self.pass_over()?;
        }
        Ok(false)
    }

    /// Counts the latest line as filler. A short line counts as a longer one, since each line takes time.
    pub fn pass_over(&mut self) -> Result<(), Refusal> {
        self.spend((self.text.len() as u64).max(FILLER_PER_LINE / 2))
    }

    /// Counts the latest line as data up to this length, and cuts off the rest as filler.
    pub fn keep(&mut self, length: usize) -> Result<(), Refusal> {
        self.allowance += FILLER_PER_LINE;
        self.spend((self.text.len() - length) as u64)?;
        self.text.truncate(length);
        Ok(())
    }

    fn spend(&mut self, bytes: u64) -> Result<(), Refusal> {
        let message = "The file is past the limit on blank lines, comments and empty cells. Remove them.";
        self.allowance = self.allowance.checked_sub(bytes).ok_or_else(|| self.refuse(message))?;
        Ok(())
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

/// The refusal that a reader has wrapped in an error, or else the error itself.
pub(super) fn unreadable(error: io::Error) -> Refusal {
    error.downcast().unwrap_or_else(|error| Refusal::general(format!("The file cannot be read: {error}.")))
}
