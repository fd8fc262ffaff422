//! The Markdown of a lesson's text: paragraphs, lists, emphasis, TeX, links and claims. All else is plain text.

use serde::Serialize;

use super::tex;

/// A paragraph, or an item of a list.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProseBlock {
    /// Whether it is an item.
    pub item: bool,
    /// Its content.
    pub pieces: Vec<ProsePiece>,
}

/// A stretch of text of one kind.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProsePiece {
    /// What it is.
    #[cfg_attr(
        feature = "typescript",
        tsify(type = r#""words" | "strong" | "emphasis" | "code" | "math" | "display" | "link" | "claim""#)
    )]
    pub kind: &'static str,
    /// What the reader sees, or the TeX of it.
    pub text: String,
    /// A link's address, or a claim's source.
    pub target: String,
    /// The line on which it starts.
    pub line: usize,
}

/// The marks that enclose a piece, longer ones first.
const MARKS: [(&str, &str); 5] =
    [("$$", "display"), ("$", "math"), ("`", "code"), ("**", "strong"), ("*", "emphasis")];

/// The blocks of consecutive numbered lines. Mistakes go to `fault`, with their line.
pub(super) fn blocks(lines: &[(usize, &str)], fault: &mut dyn FnMut(usize, String)) -> Vec<ProseBlock> {
    let item = |line: &str| line.starts_with("- ") || line.starts_with("* ");
    let groups = lines.chunk_by(|above, below| !above.1.is_empty() && !below.1.is_empty() && !item(below.1));
    let block = |group: &[(usize, &str)]| {
        let text = group.iter().map(|line| line.1).collect::<Vec<_>>().join("\n");
        let item = item(&text);
        ProseBlock { item, pieces: pieces(&text[if item { 2 } else { 0 }..], group[0].0, fault) }
    };
    groups.filter(|group| !group[0].1.is_empty()).map(block).collect()
}

/// The pieces of one paragraph, which starts on `line`. Mistakes go to `fault`, with their line.
pub fn pieces(text: &str, mut line: usize, fault: &mut dyn FnMut(usize, String)) -> Vec<ProsePiece> {
    let mut found: Vec<ProsePiece> = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let (kind, text, target, length) = match marked(rest) {
            Ok(Some(piece)) => piece,
            unmarked => {
                unmarked.err().into_iter().for_each(|message| fault(line, message));
                let escapes =
                    first == '\\' && rest[1..].starts_with(|sign: char| sign.is_ascii_punctuation());
                let length = if escapes { 2 } else { first.len_utf8() };
                ("words", &rest[usize::from(escapes)..length], "", length)
            }
        };
        if let Some(cause) = matches!(kind, "math" | "display").then(|| tex::fault(text)).flatten() {
            fault(line, format!("A formula has {cause}."));
        }
        let text = text.replace('\n', " ");
        match found.last_mut() {
            Some(last) if kind == "words" && last.kind == kind && last.line == line => last.text += &text,
            _ => found.push(ProsePiece { kind, text, target: target.replace('\n', " "), line }),
        }
        line += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    found
}

/// A piece's kind, text and target, and its length with its marks.
type Marked<'a> = (&'static str, &'a str, &'a str, usize);

/// The piece at the start of `rest`, unless that is plain text.
fn marked(rest: &str) -> Result<Option<Marked<'_>>, String> {
    if rest.starts_with('[') {
        return bracketed(rest);
    }
    let Some((mark, kind)) = MARKS.into_iter().find(|(mark, _)| rest.starts_with(mark)) else {
        return Ok(None);
    };
    let inside =
        rest[mark.len()..].split_once(mark).map(|(inside, _)| inside).filter(|text| !text.is_empty());
    match inside {
        None if mark.starts_with('$') => {
            Err(format!("This {mark} is never closed. For a dollar sign, write \\$."))
        }
        // A product, as in 2 * 3 * 4.
        Some(text) if mark.starts_with('*') && text.trim() != text => Ok(None),
        Some(text) if mark.starts_with('*') && (text.contains('$') || text.contains("](")) => {
            Err("Emphasis cannot hold a formula, a link or a claim. For an asterisk, write \\*.".into())
        }
        inside => Ok(inside.map(|text| (kind, text, "", text.len() + 2 * mark.len()))),
    }
}

/// `[text](target)`. The target may hold a formula, with round brackets of its own.
fn bracketed(rest: &str) -> Result<Option<Marked<'_>>, String> {
    let Some(close) = rest[1..].find(['[', ']']).map(|at| at + 1).filter(|&at| rest[at..].starts_with("]("))
    else {
        return Ok(None);
    };
    let mut depth = 0;
    let end = rest[close + 1..].find(|sign| {
        depth += i32::from(sign == '(') - i32::from(sign == ')');
        depth == 0
    });
    let end = close + 1 + end.ok_or("The round bracket of this claim or link is never closed.")?;
    let target = rest[close + 2..end].trim();
    let is_link = ["#", "https://", "http://"].iter().any(|start| target.starts_with(start));
    Ok(Some((if is_link { "link" } else { "claim" }, rest[1..close].trim(), target, end + 1)))
}
