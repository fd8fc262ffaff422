//! Unpacks gzip, holds it to its checksums, and limits how far it may expand.

use std::io::{self, BufRead, BufReader, ErrorKind, Read, Take};

use flate2::bufread::GzDecoder;

use crate::text::refusal::Refusal;

/// How every gzip file begins.
pub(super) const GZIP: &[u8] = b"\x1f\x8b";
/// A file may unpack to this many bytes, plus [`BYTES_PER_BYTE`] for each of its own. A sparse matrix expands about
/// tenfold. Text that only repeats itself expands a thousandfold, so a small file could keep a reader busy for minutes.
pub(crate) const FREE_BYTES: u64 = 100_000_000;
pub(crate) const BYTES_PER_BYTE: u64 = 32;
/// The most words and cells that a file may unpack to, plus [`WORDS_PER_BYTE`] for each of its own bytes. Each word
/// takes a reader about the same time, however short it is.
pub(crate) const FREE_WORDS: u64 = 4_000_000;
pub(crate) const WORDS_PER_BYTE: u64 = 2;

/// The packed bytes. The limit of the `Take` falls as they are read, and so counts them.
type Packed<'a> = BufReader<Take<&'a mut dyn Read>>;

pub(super) struct Unpacker<'a> {
    /// The current member of the file. It is `None` after the last.
    member: Option<GzDecoder<Packed<'a>>>,
    /// How many times [`FREE_BYTES`] and [`FREE_WORDS`] are granted.
    room: u64,
    bytes: u64,
    words: u64,
    /// Why the unpacking stopped. This fault is reported in place of any that a parser has found in the text.
    pub fault: Option<Refusal>,
}

impl<'a> Unpacker<'a> {
    pub fn new(source: &'a mut dyn Read, room: u64) -> Self {
        let member = Some(GzDecoder::new(BufReader::new(source.take(u64::MAX))));
        Self { member, room, bytes: 0, words: 0, fault: None }
    }

    /// Reads and discards at most this many bytes. The checksum comes at the end of the file, so damage is found only
    /// if the end is reached.
    pub fn skip(&mut self, bytes: u64) {
        _ = io::copy(&mut self.take(bytes), &mut io::sink());
    }

    fn unpack(&mut self, out: &mut [u8]) -> Result<usize, Refusal> {
        while let Some(member) = &mut self.member {
            let count = member.read(out).map_err(explain)?;
            self.bytes += count as u64;
            self.words += count_words(&out[..count]);
            let packed = u64::MAX - member.get_ref().get_ref().limit();
            if self.bytes > self.room * FREE_BYTES + BYTES_PER_BYTE * packed
                || self.words > self.room * FREE_WORDS + WORDS_PER_BYTE * packed
            {
                let message = "The file is past the limit on how far compressed data may expand. If it is meant to be \
                               so large, unpack it first.";
                return Err(Refusal::general(message));
            } else if count > 0 || out.is_empty() {
                return Ok(count);
            }
            // Another member may follow, or the zeros with which tar pads what it writes to a pipe.
            let is_last = member.get_mut().fill_buf().map_err(explain)?.iter().all(|&byte| byte == 0);
            self.member =
                self.member.take().filter(|_| !is_last).map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
}

impl Read for Unpacker<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = self.fault.take().map_or_else(|| self.unpack(out), Err);
        count.map_err(|fault| io::Error::other(self.fault.insert(fault).clone()))
    }
}

/// About the number of words and cells in a text, empty cells included.
fn count_words(text: &[u8]) -> u64 {
    let ends_word = |(before, byte): (&u8, &u8)| {
        matches!(byte, b',' | b';' | b'|' | b'\t') | (*byte <= b' ') & (*before > b' ')
    };
    text.iter().zip(text.iter().skip(1)).map(|pair| u64::from(ends_word(pair))).sum()
}

fn explain(error: io::Error) -> Refusal {
    match error.kind() {
        ErrorKind::UnexpectedEof => {
            Refusal::general("The file is cut off: its compressed data end too soon.")
        }
        ErrorKind::InvalidInput | ErrorKind::InvalidData => {
            Refusal::general("The compressed data are damaged. Copy or download the file again.")
        }
        _ => super::lines::unreadable(error),
    }
}
