//! Finds the link in a file that the lab has exported: a picture, a table, a matrix, a script or an archive.
//!
//! Each kind of file has the link where other programs ignore it. Only that place is read, so that a title or a
//! table's cell cannot pass for the link.

use memchr::memmem;

/// The words before the link.
const STAMP: &str = "Multigrid Lab: #";
/// The link lies within this many bytes of the start or the end of a file.
const REACH: usize = 1 << 17;
/// Matrices and scripts break a link into lines of this many characters.
pub(crate) const LINK_LINE: usize = 1000;

/// The link in a PNG, SVG, GIF, CSV, LaTeX, Matrix Market, Python or ZIP file from the lab's Export.
///
/// Only the first and the last 128 KiB are read, so the middle of a large file may be left out.
///
/// ```
/// let table = "x,error\r\n0.5,1\r\n# Multigrid Lab: #v=1&dim=1&n=2\r\n";
/// assert_eq!(experiment::exported_link(table.as_bytes()).as_deref(), Some("v=1&dim=1&n=2"));
/// assert_eq!(experiment::exported_link(b"x,error\r\n0.5,1\r\n"), None);
/// ```
pub fn exported_link(bytes: &[u8]) -> Option<String> {
    let (head, tail) = (&bytes[..bytes.len().min(REACH)], &bytes[bytes.len().saturating_sub(REACH)..]);
    let link = if head.starts_with(b"\x89PNG") {
        in_png(head)?
    } else if head.starts_with(b"GIF8") {
        in_gif(tail)?
    } else if head.starts_with(b"PK\x03\x04") {
        in_zip(tail)?
    } else {
        in_text(String::from_utf8_lossy(head).trim_start_matches('\u{feff}'), &String::from_utf8_lossy(tail))?
    };
    link.starts_with("v=").then_some(link)
}

/// Whether a text is an SVG image or other markup, but no HTML page.
pub(super) fn is_markup(text: &str) -> bool {
    text.starts_with("<?xml") || text.starts_with("<svg")
}

fn after_stamp(comment: &[u8]) -> Option<String> {
    Some(str::from_utf8(comment).ok()?.strip_prefix(STAMP)?.to_owned())
}

/// A text chunk has its length, its type, a keyword and the text.
fn in_png(head: &[u8]) -> Option<String> {
    const START: &[u8] = b"tEXtComment\0";
    let at = memmem::find(head, START)?;
    let length = u32::from_be_bytes(*head[..at].last_chunk()?) as usize;
    after_stamp(head[at + 4..].get(START.len() - 4..length)?)
}

/// A comment is a list of blocks that each start with their length. An empty block ends it.
fn in_gif(tail: &[u8]) -> Option<String> {
    let mut rest = &tail[memmem::rfind(tail, STAMP.as_bytes())?.checked_sub(1)?..];
    let mut comment = Vec::new();
    while let Some((&length @ 1.., blocks)) = rest.split_first() {
        let block;
        (block, rest) = blocks.split_at_checked(length.into())?;
        comment.extend(block);
    }
    after_stamp(&comment).filter(|_| !rest.is_empty())
}

/// An archive ends with its comment, which follows its own length.
fn in_zip(tail: &[u8]) -> Option<String> {
    let (before, comment) = tail.split_at(memmem::rfind(tail, STAMP.as_bytes())?);
    after_stamp(comment).filter(|_| {
        usize::from(before.last_chunk().map_or(0, |&length| u16::from_le_bytes(length))) == comment.len()
    })
}

fn in_text(head: &str, tail: &str) -> Option<String> {
    if is_markup(head) {
        return in_svg(head, tail);
    } else if head.starts_with("%%MatrixMarket") {
        return in_comment(head, "% ").filter(|_| head.contains("\n% Multigrid Lab: "));
    } else if head.starts_with("\"\"\"An experiment of Multigrid Lab") {
        return in_comment(head, "# ");
    }
    let in_latex = || head.lines().find_map(|line| line.strip_prefix("% ")?.strip_prefix(STAMP));
    // A spreadsheet pads the last row of a table that it saves again, and may put its cell in quotation marks.
    let last_row = tail.trim_end().rsplit('\n').next()?.trim_matches(['"', ',', ';', '\t']);
    let link = last_row.strip_prefix("# ").and_then(|row| row.strip_prefix(STAMP));
    Some(
        link.or_else(|| in_latex().filter(|_| head.contains("\\begin{") && !head.starts_with('<')))?
            .trim()
            .to_owned(),
    )
}

/// The link is the image's metadata. The first two releases only drew it, as the last lines of text.
fn in_svg(head: &str, tail: &str) -> Option<String> {
    let drawn = || {
        let (_, lines) = tail.rsplit_once(">Multigrid Lab #")?;
        let link: String = lines.split('>').filter_map(|part| part.split('<').next()).collect();
        // They cut a long link short.
        (!link.contains('…')).then_some(link)
    };
    let metadata = head.split_once("<metadata").and_then(|(_, rest)| rest.split_once('>')?.1.split_once('<'));
    let link = metadata.and_then(|(text, _)| after_stamp(text.trim().as_bytes())).or_else(drawn)?;
    Some(link.trim().replace("&amp;", "&"))
}

/// A link in lines that start with `mark`. Every line but the last is full.
fn in_comment(head: &str, mark: &str) -> Option<String> {
    let lines = head.lines().map(|line| line.strip_prefix(mark));
    let mut link = String::new();
    for line in
        lines.skip_while(|line| !line.is_some_and(|line| line.starts_with("v="))).map_while(|line| line)
    {
        link += line;
        if line.len() < LINK_LINE {
            break;
        }
    }
    Some(link)
}
