//! Text in UTF-8, UTF-16 or UTF-32.

use std::io::{self, Cursor, Read};

/// Whether text that starts like this has more than one byte for each letter.
pub(crate) fn is_wide(bytes: &[u8]) -> bool {
    matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, ..] | [_, 0, ..])
}

/// Decodes text. If there is no byte-order mark, the zero bytes of the first letter, which is ASCII, show the encoding.
pub(crate) fn decode(bytes: &[u8]) -> String {
    decode_as(bytes, bytes)
}

/// Decodes a part of the text that begins with `start`.
fn decode_as(start: &[u8], bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let utf32 = |unit: fn([u8; 4]) -> u32| {
        let units = bytes.as_chunks().0.iter().copied().map(unit);
        units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    match start {
        [0xff, 0xfe, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(u32::from_le_bytes),
        [0, 0, ..] => utf32(u32::from_be_bytes),
        [0xff, 0xfe, ..] | [_, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    }
}

/// Gives [wide](is_wide) text as UTF-8, one block at a time, so that a long file is never held whole.
pub(crate) struct Narrowed<'a> {
    start: &'a [u8],
    source: &'a mut dyn Read,
    block: Cursor<String>,
}

impl<'a> Narrowed<'a> {
    /// `source` gives the whole text, of which `start` is a copy of the first bytes.
    pub fn new(start: &'a [u8], source: &'a mut dyn Read) -> Self {
        Self { start, source, block: Cursor::default() }
    }
}

impl Read for Narrowed<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.block.position() == self.block.get_ref().len() as u64 {
            let mut bytes = Vec::new();
            self.source.take(1 << 16).read_to_end(&mut bytes)?;
            self.block = Cursor::new(decode_as(self.start, &bytes));
        }
        self.block.read(out)
    }
}
