//! Takes out of a text what CommonMark would misread, and leaves a marker in each place.
//!
//! A formula may hold `*`, `|` or a line that starts with `-`, and the source of a claim may hold spaces. So both are
//! lifted out before the Markdown is parsed. Each `<` is masked too, so that nothing is read as HTML.

/// These signs are not characters in Unicode, so no text has them. The first two enclose the index of a [`Lifted`].
pub(super) const OPEN: char = '\u{fdd0}';
pub(super) const CLOSE: char = '\u{fdd1}';
pub(super) const LESS: char = '\u{fdd2}';

/// The signs that enclose a formula, with longer ones first, and whether it is displayed.
const DELIMITERS: [(&str, &str, bool); 4] =
    [("$$", "$$", true), ("$", "$", false), ("\\[", "\\]", true), ("\\(", "\\)", false)];

/// A formula, or the target of a link or a claim.
pub(super) struct Lifted {
    /// The text as it was written.
    pub written: String,
    /// The TeX of a formula, and whether it is displayed.
    pub formula: Option<(String, bool)>,
    pub line: usize,
}

/// A text with markers.
#[derive(Default)]
pub(super) struct Masked {
    pub text: String,
    pub lifted: Vec<Lifted>,
    /// The places in `text` at which a line of the lesson starts or goes on, with its number.
    starts: Vec<(usize, usize)>,
}

/// The number of lines in the fenced block of code that these lines start with, if they start with a whole one.
pub(in crate::lessons) fn fenced_lines(lines: &[(usize, &str)]) -> Option<usize> {
    let first = lines.first()?.1.trim();
    let sign = first.chars().next().filter(|sign| matches!(sign, '`' | '~'))?;
    let language = first.trim_start_matches(sign);
    let width = Some(first.len() - language.len()).filter(|&width| width >= 3 && !language.contains(sign))?;
    let closes = |line: &str| line.len() >= width && line.trim_start_matches(sign).is_empty();
    lines[1..].iter().position(|line| closes(line.1.trim())).map(|inside| inside + 2)
}

impl Masked {
    /// Masks numbered lines. A formula or a claim that is never closed goes to `fault`, with its line.
    pub fn new(mut lines: &[(usize, &str)], fault: &mut dyn FnMut(usize, String)) -> Self {
        let mut masked = Self::default();
        while let Some(&(number, first)) = lines.first() {
            let verbatim = fenced_lines(lines).or(first.trim().is_empty().then_some(1));
            let ends = |&at: &usize| lines[at].1.trim().is_empty() || fenced_lines(&lines[at..]).is_some();
            let length = verbatim.or_else(|| (1..lines.len()).find(ends)).unwrap_or(lines.len());
            let text: String = lines[..length].iter().flat_map(|line| [line.1, "\n"]).collect();
            let text = text.replace([OPEN, CLOSE, LESS], "");
            masked.starts.push((masked.text.len(), number));
            match verbatim {
                Some(_) => masked.copy(&text),
                None => masked.paragraph(&text, fault),
            }
            lines = &lines[length..];
        }
        masked
    }

    /// The lesson's line at a place in the masked text.
    pub fn line_at(&self, place: usize) -> usize {
        let after = self.starts.partition_point(|start| start.0 <= place);
        self.starts.get(after.wrapping_sub(1)).map_or(1, |start| start.1)
    }

    fn line(&self) -> usize {
        self.line_at(self.text.len())
    }

    fn copy(&mut self, text: &str) {
        for part in text.split_inclusive('\n') {
            self.text += part;
            if part.ends_with('\n') {
                self.starts.push((self.text.len(), self.line() + 1));
            }
        }
    }

    fn lift(&mut self, written: &str, formula: Option<(String, bool)>) {
        let line = self.line();
        self.text += &format!("{OPEN}{}{CLOSE}", self.lifted.len());
        self.starts.push((self.text.len(), line + written.matches('\n').count()));
        self.lifted.push(Lifted { written: written.into(), formula, line });
    }

    fn paragraph(&mut self, text: &str, fault: &mut dyn FnMut(usize, String)) {
        let is_quoted = text.trim_start().starts_with('>');
        let (mut rest, mut open_brackets) = (text, 0_usize);
        while let Some(sign) = rest.chars().next() {
            let before = &text[..text.len() - rest.len()];
            let starts_line =
                before.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|last| last == '\n');
            if starts_line
                && rest.starts_with("[^")
                && rest.lines().next().is_some_and(|line| line.contains("]:"))
            {
                fault(self.line(), "A lesson cannot have footnotes. Put the note into the text.".into());
            }
            let found = formula(rest, starts_line).unwrap_or_else(|message| {
                fault(self.line(), message);
                None
            });
            let length = if let Some((tex, is_display, length)) = found {
                let unquoted = tex.split('\n').map(|line| line.trim_start().trim_start_matches('>'));
                let tex = if is_quoted && tex.contains('\n') {
                    unquoted.collect::<Vec<_>>().join("\n")
                } else {
                    tex.into()
                };
                self.lift(&rest[..length], Some((tex, is_display)));
                length
            } else if rest.starts_with("](") && open_brackets > 0 {
                open_brackets -= 1;
                self.target(rest, fault)
            } else if sign == '<' && !["<https://", "<http://"].iter().any(|start| rest.starts_with(start)) {
                self.text.push(LESS);
                1
            } else {
                open_brackets =
                    (open_brackets + usize::from(sign == '[')).saturating_sub(usize::from(sign == ']'));
                let length = unmasked_length(rest, sign);
                self.copy(&rest[..length]);
                length
            };
            rest = &rest[length..];
        }
    }

    /// Lifts the target out of `](target)`, and gives the length of what it has read.
    fn target(&mut self, rest: &str, fault: &mut dyn FnMut(usize, String)) -> usize {
        self.copy("](");
        // A target may hold a formula, with round brackets of its own.
        let mut depth = 1;
        let end = rest[2..].find(|sign| {
            depth += i32::from(sign == '(') - i32::from(sign == ')');
            depth == 0
        });
        match end {
            Some(end) => self.lift(&rest[2..2 + end], None),
            None => fault(self.line(), "The round bracket of this claim or link is never closed.".into()),
        }
        2 + end.unwrap_or(0)
    }
}

/// The length of the sign at the start of `rest`, with the sign that it escapes or the span of code that it opens.
fn unmasked_length(rest: &str, sign: char) -> usize {
    let run = |text: &str| text.len() - text.trim_start_matches('`').len();
    match sign {
        '\\' if rest[1..].starts_with(|next: char| next.is_ascii_punctuation()) => 2,
        '$' if rest.starts_with("$$") => 2,
        '`' => {
            let width = run(rest);
            let mut end = width;
            while let Some(at) = rest[end..].find('`') {
                let closing = run(&rest[end + at..]);
                end += at + closing;
                if closing == width {
                    return end;
                }
            }
            width
        }
        _ => sign.len_utf8(),
    }
}

/// The formula at the start of `rest`: its TeX, whether it is displayed, and its length with its delimiters.
fn formula(rest: &str, starts_line: bool) -> Result<Option<(&str, bool, usize)>, String> {
    let argument = |command: &str| Some(rest.strip_prefix(command)?.split_once('}')?.0);
    if let Some(name) = argument("\\begin{") {
        let (begin, end) = (format!("\\begin{{{name}}}"), format!("\\end{{{name}}}"));
        let mut ends = rest.match_indices(&end).map(|(at, _)| at + end.len()).zip(1..);
        let closing = ends.find(|&(length, count)| rest[..length].matches(&begin).count() == count);
        let (length, _) = closing.ok_or(format!("This {begin} has no {end} before the next empty line."))?;
        return Ok(Some((&rest[..length], true, length)));
    } else if let Some(label) = argument("\\eqref{") {
        let length = "\\eqref{}".len() + label.len();
        return Ok(Some((&rest[..length], false, length)));
    }
    let Some((open, close, is_display)) = DELIMITERS.into_iter().find(|row| rest.starts_with(row.0)) else {
        return Ok(None);
    };
    let inside = &rest[open.len()..];
    let tex = find_unescaped(inside, close).map(|end| &inside[..end]).filter(|tex| !tex.is_empty());
    // In Markdown, \[ is also a square bracket that opens no link, as in \[1\].
    if open == "\\[" && !inside.starts_with(char::is_whitespace) {
        let is_alone =
            |tex: &str| starts_line && inside[tex.len() + 2..].trim_start_matches(' ').starts_with('\n');
        let is_tex = |tex: &str| tex.contains(['\\', '=', '^', '_', '<', '>', '+']) && !tex.contains("](");
        if !tex.is_some_and(|tex| is_alone(tex) || is_tex(tex)) {
            return Ok(None);
        }
    }
    // As in “$5 or $10”.
    let is_price = |text: &str| text.starts_with(|sign: char| sign.is_ascii_digit());
    let tex = tex.filter(|tex| {
        !(open == "$" && is_price(tex) && tex.ends_with(' ') && is_price(&inside[tex.len() + 1..]))
    });
    let advice = if open.starts_with('$') { " For a dollar sign, write \\$." } else { "" };
    let tex = tex.ok_or(format!("This {open} is never closed.{advice}"))?;
    Ok(Some((tex, is_display, open.len() + tex.len() + close.len())))
}

/// Where `close` first stands in some TeX, unless a backslash escapes it or it is inside the argument of `\text`.
fn find_unescaped(tex: &str, close: &str) -> Option<usize> {
    let (mut is_escaped, mut depth_in_text) = (false, 0);
    tex.char_indices().find_map(|(at, sign)| {
        let found = (!is_escaped && depth_in_text == 0 && tex[at..].starts_with(close)).then_some(at);
        depth_in_text +=
            i32::from(!is_escaped && sign == '{' && (depth_in_text > 0 || tex[..at].ends_with("\\text")));
        depth_in_text -= i32::from(!is_escaped && sign == '}' && depth_in_text > 0);
        is_escaped = !is_escaped && sign == '\\';
        found
    })
}
