//! Splits the text of a log into lines of numbers, each with the words before it.

/// A number as a program has printed it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entry {
    /// The letters between the number before and this one, in lower case. A space stands for anything else.
    pub label: String,
    /// The number in Rust's notation, with all its digits.
    pub text: String,
    /// Its value. A dash in an empty cell of a table is NaN.
    pub value: f64,
}

impl Entry {
    /// Whether it is printed as a count is: with digits alone.
    pub fn is_count(&self) -> bool {
        self.text.bytes().all(|byte| byte.is_ascii_digit())
    }
}

#[derive(Clone, Debug)]
pub(super) struct Line {
    /// The line's number in the text, from 1.
    pub number: usize,
    /// The whole line, in lower case.
    pub text: String,
    pub entries: Vec<Entry>,
}

impl Line {
    pub fn has_words(&self) -> bool {
        self.entries.iter().any(|entry| !entry.label.is_empty())
    }
}

/// Whether a text contains one of some words, which are given with spaces between them.
pub(super) fn mentions(text: &str, words: &str) -> bool {
    words.split(' ').any(|word| text.contains(word))
}

pub(super) fn lines(text: &str) -> Vec<Line> {
    let text = text.to_lowercase().replace('−', "-").replace("\r\n", "\n").replace('\r', "\n");
    let text = text.replace("np.float64", "").replace("np.float32", "");
    let text = if has_decimal_commas(&text) { text.replace(',', ".") } else { text };
    let rows = text
        .lines()
        .zip(1..)
        .flat_map(|(line, number)| rows_in(line).into_iter().map(move |row| (row, number)));
    // MATLAB heads each part of a long row with the numbers of its columns, which are not part of the list.
    let is_heading = |text: &str| text.trim_start().starts_with("column") && !text.contains(['.', ':', '=']);
    let line = |(text, number): (String, usize)| Line {
        number,
        entries: if is_heading(&text) { Vec::new() } else { entries(&text) },
        text,
    };
    rows.map(line).collect()
}

/// The rows of a line that holds several, as a list of pairs or a dictionary by cycle does, or a log whose line breaks are lost.
fn rows_in(line: &str) -> Vec<String> {
    let mut line = line.to_owned();
    for (between, broken) in [("], [", "]\n["), ("],[", "]\n["), ("), (", ")\n("), ("),(", ")\n(")] {
        line = line.replace(between, broken);
    }
    let key = line.split_once('{').map_or("", |(_, rest)| rest.trim_start_matches([' ', '"', '\'']));
    if key.starts_with(|sign: char| sign.is_ascii_digit()) && key.contains(':') {
        line = line.replace([',', '{'], "\n");
    }
    if let Some(word) = ["iter", "cycle"].into_iter().find(|word| line.matches(word).count() > 2) {
        line = line.replace(word, &format!("\n{word}"));
    }
    line.split('\n').map(str::to_owned).collect()
}

/// Whether the numbers are written as 0,5. A comma after a count of the lines separates two columns.
fn has_decimal_commas(text: &str) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let words = || text.split([' ', '\t', ';', '\n']).filter(|word| word.contains(is_digit));
    let is_decimal = |word: &str| {
        word.split_once(',').is_none_or(|(whole, rest)| {
            whole.ends_with(is_digit) && rest.starts_with(is_digit) && !rest.contains(',')
        })
    };
    let starts: Vec<Option<usize>> = text
        .lines()
        .filter(|line| line.contains(is_digit))
        .map(|line| line.split_once(',').and_then(|(start, _)| start.trim().parse().ok()))
        .collect();
    let is_counted = starts.len() > 1
        && starts.windows(2).all(|pair| pair[0].is_some_and(|count| pair[1] == count.checked_add(1)));
    words().count() > 1 && words().all(|word| !word.contains('.') && is_decimal(word)) && !is_counted
}

fn entries(line: &str) -> Vec<Entry> {
    let (mut entries, mut label) = (Vec::new(), String::new());
    let (mut rest, mut before) = (line, ' ');
    while let Some(letter) = rest.chars().next() {
        // The digits of a name, such as L2 or r_0, are no number.
        let is_in_name = before.is_alphanumeric() || matches!(before, '_' | '^');
        match number(rest, before).filter(|_| !is_in_name) {
            Some((text, length)) => {
                let words = std::mem::take(&mut label).split_whitespace().collect::<Vec<_>>().join(" ");
                entries.push(Entry { label: words, value: text.parse().unwrap_or(f64::NAN), text });
                (rest, before) = (&rest[length..], '0');
            }
            None => {
                label.push(if letter.is_alphanumeric() { letter } else { ' ' });
                (rest, before) = (&rest[letter.len_utf8()..], letter);
            }
        }
    }
    entries
}

/// The number that a text starts with, and its length there.
fn number(text: &str, before: char) -> Option<(String, usize)> {
    let digits_end = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let starts_word = |at: usize| text[at..].starts_with(char::is_alphabetic);
    let sign = usize::from(text.starts_with(['-', '+']));
    for word in ["nan", "infinity", "inf"] {
        if text[sign..].starts_with(word) && !starts_word(sign + word.len()) {
            return Some((word.into(), sign + word.len()));
        }
    }
    let whole = digits_end(sign);
    let end = if text[whole..].starts_with('.') { digits_end(whole + 1) } else { whole };
    if !text[..end].contains(|letter: char| letter.is_ascii_digit()) {
        // A dash fills an empty cell. One that stands between two spaces may be punctuation instead.
        let dashes = text.bytes().take_while(|&byte| byte == b'-').count();
        let is_cell = (2..=4).contains(&dashes) || dashes == 1 && text[1..].starts_with("  ");
        return (is_cell && before.is_whitespace() && text[dashes..].starts_with([' ', '\t']))
            .then(|| ("-".into(), dashes));
    }
    let (mantissa, rest) = (text[..end].trim_start_matches('+'), &text[end..]);
    // Fortran writes D for the exponent of a double, and no letter at all before an exponent of three digits.
    let letter = usize::from(rest.starts_with(['e', 'd']));
    let first = end + letter + usize::from(rest[letter..].starts_with(['-', '+']));
    let last = digits_end(first);
    if last > first && (letter == 1 || end > whole + 1 && first > end && last == first + 3) {
        return Some((format!("{mantissa}e{}", &text[end + letter..last]), last));
    }
    // The 2 of “2-norm” or “2D” is a part of a name.
    let is_name = end == whole && (starts_word(end) || rest.starts_with('-') && starts_word(end + 1));
    (!is_name).then(|| (mantissa.into(), end))
}
