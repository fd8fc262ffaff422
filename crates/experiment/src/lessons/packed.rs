//! A lesson inside a link: its text, compressed, in the key `lesson-text`.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

use super::outline::FORMAT_KEY;
use crate::link::{Link, saved_link};
use crate::model::limits::{MAX_LESSON_SIZE, MAX_PACKED_LESSON};
use crate::text::encoding::decode;
use crate::text::refusal::Refusal;

/// The link that opens a lesson's first step.
///
/// ```
/// use experiment::{Link, lessons};
///
/// let link = Link::parse(&lessons::lesson_link("# Choosing ω")?);
/// assert_eq!(lessons::unpack(link.get("lesson-text"))?, "# Choosing ω");
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn lesson_link(text: &str) -> Result<String, Refusal> {
    let fits = text.len() <= MAX_LESSON_SIZE;
    // Links escape `_`, and chat takes it for emphasis.
    let packed =
        fits.then(|| URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9)).replace('_', "."));
    let Some(packed) = packed.filter(|packed| packed.len() <= MAX_PACKED_LESSON as usize) else {
        return Err(Refusal::general("The lesson is too long for a link. Split it in two."));
    };
    let mut link = Link::default();
    link.set("lesson", "own");
    link.set("lesson-text", &packed);
    Ok(link.to_string())
}

/// The text in a value of `lesson-text`.
pub fn unpack(packed: &str) -> Result<String, Refusal> {
    let letters = packed.split_whitespace().collect::<String>().replace('.', "_");
    let bytes = URL_SAFE_NO_PAD.decode(letters).ok();
    let bytes = bytes.and_then(|bytes| decompress_to_vec_zlib_with_limit(&bytes, MAX_LESSON_SIZE).ok());
    bytes.and_then(|bytes| String::from_utf8(bytes).ok()).ok_or_else(|| {
        Refusal::new(
            "lesson-text",
            "The lesson in this link is cut off or damaged. Ask for the link again, or for its file.",
        )
    })
}

/// The text of a file that is a lesson file. A report or a page that was saved inside a lesson is not one.
pub fn lesson_file(bytes: &[u8]) -> Option<String> {
    let text = decode(&bytes[..bytes.len().min(4 * MAX_LESSON_SIZE + 8)]);
    let text = text.trim_start_matches('\u{feff}');
    let starts = |start: &str| text.lines().any(|line| line.trim_start().starts_with(start));
    let is_lesson =
        !text.trim_start().starts_with('<') && (starts(FORMAT_KEY) || starts("## ") && starts("link:"));
    is_lesson.then(|| text.to_owned())
}

/// The lesson in a file: the file itself if it looks like one, or else the lesson in its link, if that has one.
pub fn saved_lesson(bytes: &[u8]) -> Result<Option<String>, Refusal> {
    if let Some(text) = lesson_file(bytes) {
        return Ok(Some(text));
    }
    let link = Link::parse(&saved_link(bytes)?);
    Some(link.get("lesson-text")).filter(|packed| !packed.is_empty()).map(unpack).transpose()
}
