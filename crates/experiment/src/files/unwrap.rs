//! From bytes to matrices and tables, through gzip and tar.

use std::io::Read;

use super::format::{BLOCK, FOREIGN, head, single};
use super::gzip::{GZIP, Unpacker};
use super::names::plain_name;
use super::parsed::Parsed;
use super::reading::Request;
use super::{archive, market};
use crate::text::encoding::decode;
use crate::text::refusal::Refusal;

/// Damage to compressed data often shows first as a fault in the text. This many further bytes are then read in search
/// of the checksum.
pub(super) const CHECKED_AFTER_FAULT: u64 = 32_000_000;

/// Whether the start of a file shows it to hold numbers, and so no saved experiment.
pub fn holds_numbers(head: &[u8]) -> bool {
    let text = decode(&head[..head.len().min(8 * BLOCK)]);
    // A row may start with a label.
    let is_numbers = |line: &str| {
        let last =
            line.trim().rsplit([',', ';', '\t', ' ']).find(|cell| !cell.is_empty()).unwrap_or_default();
        !line.contains('=')
            && last.contains(|letter: char| letter.is_ascii_digit())
            && last.chars().all(|letter| !letter.is_alphabetic() || "eEdD".contains(letter))
    };
    let text = text.trim_start_matches('\u{feff}').trim_start();
    archive::starts(head)
        || FOREIGN.iter().any(|(start, _)| head.starts_with(start))
        || market::starts(text.as_bytes())
        || !text.starts_with(['{', '[', '<', '`'])
            && !text.contains(['&', '{'])
            && !text.contains("link:")
            && text.split(['\r', '\n']).filter(|line| is_numbers(line)).count() > 1
}

/// Reads a file or an archive. After a fault in compressed text, `checked` more bytes are searched for damage.
pub(super) fn read(
    name: &str,
    source: &mut dyn Read,
    request: Request,
    checked: u64,
) -> Result<Vec<Parsed>, Refusal> {
    let name = &plain_name(name);
    let unpacked = |source: &mut dyn Read| {
        let head = head(source)?;
        let whole = &mut head.as_slice().chain(source);
        if archive::starts(&head) {
            archive::read(whole, request)
        } else {
            Ok(vec![single(name, whole, request)?])
        }
    };
    let head = head(source)?;
    let whole = &mut head.as_slice().chain(source);
    if !head.starts_with(GZIP) {
        return unpacked(whole);
    }
    // The user cannot unpack a file in a saved page, so that gets more room.
    let mut unpacker = Unpacker::new(whole, if request.is_saved { 5 } else { 1 });
    let files = unpacked(&mut unpacker);
    unpacker.skip(if files.is_ok() { u64::MAX } else { checked });
    unpacker.fault.map_or(files, Err)
}
