//! The blocks and pieces that a lesson's text is read into.

use serde::Serialize;

/// A paragraph, or another block of Markdown. A list is a run of blocks that are items.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProseBlock {
    /// Whether the block is an item of a list.
    pub item: bool,
    /// The block's own text. For an item, that is its first paragraph.
    pub pieces: Vec<ProsePiece>,
    /// What the block is. The first row of a table is its head.
    #[cfg_attr(
        feature = "typescript",
        tsify(
            type = r#""paragraph" | "item" | "heading" | "code" | "quote" | "rule" | "table" | "row" | "cell""#
        )
    )]
    pub kind: &'static str,
    /// The number of an item in a numbered list, or the level of a heading.
    pub number: Option<u32>,
    /// The alignment of a cell: `left`, `center` or `right`.
    pub align: Option<&'static str>,
    /// The blocks inside an item or a quotation, the rows of a table, or the cells of a row.
    pub blocks: Vec<ProseBlock>,
}

/// A stretch of text of one kind.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProsePiece {
    /// What the piece is. `math` is a formula in the line, and `display` is one on a line of its own.
    #[cfg_attr(
        feature = "typescript",
        tsify(
            type = r#""words" | "strong" | "emphasis" | "struck" | "code" | "math" | "display" | "link" | "claim" | "break""#
        )
    )]
    pub kind: &'static str,
    /// What the reader sees as plain text, or the TeX of a formula.
    pub text: String,
    /// A link's address, or a claim's source.
    pub target: String,
    /// The line on which the piece starts.
    pub line: usize,
    /// The pieces inside emphasis or a link.
    pub pieces: Vec<ProsePiece>,
    /// A formula as MathML. A formula with a fault has none.
    pub mathml: Option<String>,
}

impl ProseBlock {
    pub(super) fn new(kind: &'static str, pieces: Vec<ProsePiece>, blocks: Vec<Self>) -> Self {
        Self { item: kind == "item", pieces, kind, number: None, align: None, blocks }
    }
}

impl ProsePiece {
    pub(in crate::lessons) fn new(kind: &'static str, text: String, line: usize) -> Self {
        Self { kind, text, target: String::new(), line, pieces: Vec::new(), mathml: None }
    }
}

/// These pieces and all that they hold, in the order of the text. The text of a link or a claim is left out.
pub(in crate::lessons) fn within(pieces: &[ProsePiece]) -> Vec<&ProsePiece> {
    let mut found = Vec::new();
    for piece in pieces {
        found.push(piece);
        if !matches!(piece.kind, "link" | "claim") {
            found.extend(within(&piece.pieces));
        }
    }
    found
}

/// All pieces of these blocks, at any depth.
pub(in crate::lessons) fn all_pieces(blocks: &[ProseBlock]) -> Vec<&ProsePiece> {
    blocks.iter().flat_map(|block| [within(&block.pieces), all_pieces(&block.blocks)].concat()).collect()
}

/// The text of some pieces, without their marks.
pub(in crate::lessons) fn plain(pieces: &[ProsePiece]) -> String {
    pieces.iter().map(|piece| piece.text.as_str()).collect()
}
