//! Reads the Markdown of one lesson, part by part.

use pulldown_cmark::Parser;

use super::lift::Masked;
use super::prose::{ProseBlock, ProsePiece};
use super::tex::Typesetter;
use super::tree::Tree;

/// Text with the number of its line.
type Line<'a> = (usize, &'a str);
/// Takes a mistake, with its line.
type Fault<'a> = &'a mut dyn FnMut(usize, String);

/// What the parts of one text share.
pub(in crate::lessons) struct Reader {
    typesetter: Typesetter,
    /// The definitions `[name]: address` of the whole text.
    definitions: Vec<(String, String)>,
}

/// The blocks of a whole text in Markdown. Mistakes go to `fault`, with their line.
///
/// ```
/// let blocks = experiment::lessons::blocks("1. Smooth.\n2. Restrict $r$.", &mut |_, _| {});
/// assert_eq!((blocks[1].number, blocks[1].pieces[1].kind), (Some(2), "math"));
/// ```
pub fn blocks(text: &str, fault: &mut dyn FnMut(usize, String)) -> Vec<ProseBlock> {
    Reader::new(text).blocks(&(1..).zip(text.lines()).collect::<Vec<_>>(), fault)
}

/// The pieces of one paragraph, which starts on `line`. Mistakes go to `fault`, with their line.
pub fn pieces(text: &str, line: usize, fault: &mut dyn FnMut(usize, String)) -> Vec<ProsePiece> {
    Reader::new("").phrase((line, text), fault)
}

impl Reader {
    pub fn new(text: &str) -> Self {
        let parser = Parser::new(if text.contains("]:") { text } else { "" });
        let definitions = parser.reference_definitions().iter();
        let definitions =
            definitions.map(|(name, link)| (name.to_lowercase(), link.dest.to_string())).collect();
        Self { typesetter: Typesetter::new(), definitions }
    }

    /// The blocks of consecutive lines.
    pub fn blocks(&mut self, lines: &[Line], fault: Fault) -> Vec<ProseBlock> {
        let masked = Masked::new(lines, fault);
        let (typesetter, definitions) = (&mut self.typesetter, &self.definitions);
        Tree { masked: &masked, typesetter, definitions, fault, is_unindented: false }.read()
    }

    /// The pieces of a text that is a paragraph whatever it starts with, such as an option “1. Smooth” or “- 1”.
    pub fn phrase(&mut self, (line, text): Line, fault: Fault) -> Vec<ProsePiece> {
        // A space that is written as an entity keeps a line from opening another kind of block.
        let guarded: Vec<String> = text.lines().map(|line| format!("&#32;{}", line.trim())).collect();
        let lines: Vec<Line> = (line..).zip(guarded.iter().map(String::as_str)).collect();
        let mut pieces: Vec<_> =
            self.blocks(&lines, fault).into_iter().flat_map(|block| block.pieces).collect();
        let mut last_line = None;
        for piece in &mut pieces {
            if last_line.replace(piece.line) != Some(piece.line) && piece.kind == "words" {
                piece.text = piece.text.trim_start().into();
            }
        }
        pieces.retain(|piece| piece.kind != "words" || !piece.text.is_empty());
        pieces
    }
}
