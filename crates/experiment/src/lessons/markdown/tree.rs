//! Builds blocks and pieces from the events of the CommonMark parser, and puts back what was lifted out of the text.

use std::iter::Peekable;
use std::vec::IntoIter;

use pulldown_cmark::{Alignment, BrokenLink, CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use super::lift::{CLOSE, LESS, Lifted, Masked, OPEN};
use super::prose::{ProseBlock, ProsePiece, plain};
use super::tex::Typesetter;

/// Markup that lies deeper than this is dropped, and its text is kept. This bounds the recursion of every reader.
const DEEPEST: usize = 20;

/// How the targets start that are links. Any other target is the source of a claim.
const LINKS: [&str; 4] = ["#", "https://", "http://", "mailto:"];

/// Each event with the line on which it starts.
type Events<'a> = Peekable<IntoIter<(Event<'a>, usize)>>;

pub(super) struct Tree<'a> {
    pub masked: &'a Masked,
    pub typesetter: &'a mut Typesetter,
    pub definitions: &'a [(String, String)],
    pub fault: &'a mut dyn FnMut(usize, String),
    /// Whether indented lines are being read again as prose. Code inside those stays code.
    pub is_unindented: bool,
}

impl<'a> Tree<'a> {
    pub fn read(&mut self) -> Vec<ProseBlock> {
        let masked = self.masked;
        self.blocks(&mut self.events(&masked.text, &|place| masked.line_at(place)))
    }

    fn events<'t>(&self, text: &'t str, line_at: &dyn Fn(usize) -> usize) -> Events<'t> {
        let defined = |link: BrokenLink| {
            let found = self.definitions.iter().find(|row| row.0 == link.reference.to_lowercase());
            found.map(|row| (row.1.clone().into(), "".into()))
        };
        let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH;
        let mut depth = 0;
        let events = Parser::new_with_broken_link_callback(text, options, Some(defined)).into_offset_iter();
        let shallow = events.filter(|(event, _)| {
            depth += usize::from(matches!(event, Event::Start(_)));
            let is_kept = depth <= DEEPEST || !matches!(event, Event::Start(_) | Event::End(_));
            depth -= usize::from(matches!(event, Event::End(_)));
            is_kept
        });
        shallow.map(|(event, range)| (event, line_at(range.start))).collect::<Vec<_>>().into_iter().peekable()
    }

    /// The blocks up to the end of the block that holds them.
    fn blocks(&mut self, events: &mut Events) -> Vec<ProseBlock> {
        let mut blocks = Vec::new();
        loop {
            // The text of a tight list's item stands in no paragraph.
            if events.peek().is_some_and(|(event, _)| is_inline(event)) {
                blocks.push(ProseBlock::new("paragraph", self.inline(events), Vec::new()));
            }
            match events.next() {
                None | Some((Event::End(_), _)) => return blocks,
                Some((Event::Start(tag), line)) => blocks.extend(self.block(tag, line, events)),
                Some(_) => blocks.push(ProseBlock::new("rule", Vec::new(), Vec::new())),
            }
        }
    }

    /// What a tag opens: one block, or the items of a list.
    fn block(&mut self, tag: Tag, line: usize, events: &mut Events) -> Vec<ProseBlock> {
        if let Tag::CodeBlock(kind) = tag {
            return self.code(kind == CodeBlockKind::Indented, line, events);
        }
        let mut inside = self.blocks(events);
        let with_text = |kind, mut inside: Vec<ProseBlock>| {
            let has_text = inside.first().is_some_and(|first| first.kind == "paragraph");
            ProseBlock::new(kind, if has_text { inside.remove(0).pieces } else { Vec::new() }, inside)
        };
        vec![match tag {
            Tag::List(first) => {
                for (item, number) in
                    inside.iter_mut().zip(first.into_iter().flat_map(|first| first as u32..))
                {
                    item.number = Some(number);
                }
                return inside;
            }
            Tag::Table(alignments) => {
                for (cell, alignment) in
                    inside.iter_mut().flat_map(|row| row.blocks.iter_mut().zip(&alignments))
                {
                    cell.align = Some(match alignment {
                        Alignment::Center => "center",
                        Alignment::Right => "right",
                        Alignment::Left | Alignment::None => "left",
                    });
                }
                ProseBlock::new("table", Vec::new(), inside)
            }
            Tag::TableHead | Tag::TableRow => ProseBlock::new("row", Vec::new(), inside),
            Tag::BlockQuote(_) => ProseBlock::new("quote", Vec::new(), inside),
            Tag::TableCell => with_text("cell", inside),
            Tag::Item => with_text("item", inside),
            Tag::Heading { level, .. } => {
                ProseBlock { number: Some(level as u32), ..with_text("heading", inside) }
            }
            _ => return inside,
        }]
    }

    fn code(&mut self, is_indented: bool, line: usize, events: &mut Events) -> Vec<ProseBlock> {
        let mut text = String::new();
        while let Some((Event::Text(part), _)) = events.next() {
            text += &part;
        }
        // Indented lines with a formula or a claim are prose, as a displayed formula is often indented.
        if is_indented && !self.is_unindented && text.contains(OPEN) {
            let text: String = text.lines().flat_map(|line| [line.trim_start(), "\n"]).collect();
            let mut events = self.events(&text, &|place| line + text[..place].matches('\n').count());
            self.is_unindented = true;
            let blocks = self.blocks(&mut events);
            self.is_unindented = false;
            return blocks;
        }
        let code = ProsePiece::new("code", self.restored(text.trim_end_matches('\n')), line);
        vec![ProseBlock::new("code", vec![code], Vec::new())]
    }

    /// The pieces up to the next event that is not part of a paragraph's text.
    fn inline(&mut self, events: &mut Events) -> Vec<ProsePiece> {
        let mut pieces = Vec::new();
        while let Some((event, line)) = events.next_if(|(event, _)| is_inline(event)) {
            match event {
                Event::Start(tag) => {
                    let inside = self.inline(events);
                    events.next();
                    pieces.push(self.enclosed(&tag, inside, line));
                }
                Event::Code(code) => pieces.push(ProsePiece::new("code", self.restored(&code), line)),
                Event::HardBreak => pieces.push(ProsePiece::new("break", " ".into(), line)),
                Event::Text(text) | Event::InlineHtml(text) | Event::Html(text) => {
                    self.words(&text, line, &mut pieces)
                }
                _ => self.words(" ", line, &mut pieces),
            }
        }
        pieces
    }

    fn enclosed(&self, tag: &Tag, inside: Vec<ProsePiece>, line: usize) -> ProsePiece {
        let (kind, target) = match tag {
            // The page loads nothing from elsewhere, so a picture is a link to it.
            Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. } => target(&self.restored(dest_url)),
            Tag::Strong => ("strong", String::new()),
            Tag::Strikethrough => ("struck", String::new()),
            _ => ("emphasis", String::new()),
        };
        let text = plain(&inside).trim().to_owned();
        ProsePiece { target, pieces: inside, ..ProsePiece::new(kind, text, line) }
    }

    /// Adds plain text, and the formulas whose markers it holds.
    fn words(&mut self, text: &str, mut line: usize, pieces: &mut Vec<ProsePiece>) {
        for (words, lifted) in self.parts(text) {
            let target =
                lifted.filter(|lifted| lifted.formula.is_none()).map_or("", |lifted| &lifted.written);
            match (words + target, pieces.last_mut()) {
                (words, _) if words.is_empty() => {}
                (words, Some(last)) if last.kind == "words" && last.line == line => last.text += &words,
                (words, _) => pieces.push(ProsePiece::new("words", words, line)),
            }
            if let Some(Lifted { formula: Some((tex, is_display)), line: first, written }) = lifted {
                let converted = self.typesetter.convert(tex, *is_display);
                let mathml =
                    converted.map_err(|fault| (self.fault)(first + fault.lines_down, fault.message)).ok();
                let kind = if *is_display { "display" } else { "math" };
                pieces.push(ProsePiece { mathml, ..ProsePiece::new(kind, tex.replace('\n', " "), *first) });
                line = first + written.matches('\n').count();
            }
        }
    }

    /// Each stretch of plain text, with what was lifted out after it.
    fn parts(&self, text: &str) -> Vec<(String, Option<&'a Lifted>)> {
        let masked = self.masked;
        let part = |part: &str| {
            let (words, index) = part.split_once(OPEN).unwrap_or((part, ""));
            (words.replace(LESS, "<"), index.parse().ok().and_then(|index: usize| masked.lifted.get(index)))
        };
        text.split(CLOSE).map(part).collect()
    }

    /// A text as it was written.
    fn restored(&self, text: &str) -> String {
        let parts = self.parts(text).into_iter();
        parts.map(|(words, lifted)| words + lifted.map_or("", |lifted| &lifted.written)).collect()
    }
}

fn is_inline(event: &Event) -> bool {
    match event {
        Event::Start(tag) => matches!(
            tag.to_end(),
            TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough | TagEnd::Link | TagEnd::Image
        ),
        Event::End(_) | Event::Rule => false,
        _ => true,
    }
}

/// Whether what stands in the round brackets is a link or a claim, and its address or source.
fn target(written: &str) -> (&'static str, String) {
    let written = written.replace('\n', " ");
    let written = written.trim();
    // A link may have a title in quotation marks, and its address may stand in angle brackets.
    let titled = written.strip_suffix('"').and_then(|rest| rest.split_once(" \""));
    let address = titled.map_or(written, |(address, _)| address.trim_end());
    let address = address.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(address);
    if LINKS.iter().any(|start| address.starts_with(start)) {
        ("link", address.into())
    } else {
        ("claim", written.into())
    }
}
