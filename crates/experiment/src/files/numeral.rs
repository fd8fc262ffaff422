//! One number, as programs and spreadsheets in different countries write it.

use crate::text::spelling::quoted;

/// A point or a comma in a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    Point,
    Comma,
}

/// What the spelling of a number shows about the decimal mark of its file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spelling {
    /// The number has no mark, as in 12 or 1e3.
    Bare,
    /// This mark is the decimal one, as in 0,5.
    Decimal(Mark),
    /// This mark is the decimal one, because the other separates thousands, as in 1,234.5 or 1,000,000.
    Grouped(Mark),
    /// This mark may be decimal or may separate thousands, as in 1,234. The value takes it as decimal.
    Either(Mark),
}

/// A number as C, Fortran or a word processor writes it: with a decimal point, and no separators of thousands.
pub(super) fn number(word: &str) -> Option<f64> {
    word.parse().ok().or_else(|| match numeral(word)? {
        (value, Spelling::Bare | Spelling::Decimal(Mark::Point) | Spelling::Either(Mark::Point)) => {
            Some(value)
        }
        _ => None,
    })
}

/// A number in a table, which may also have a decimal comma and separators of thousands.
pub(super) fn numeral(word: &str) -> Option<(f64, Spelling)> {
    let unsigned = word.strip_prefix(['+', '-', '−', '–']).unwrap_or(word);
    let spelling = |mark: Mark, at: usize| {
        let (whole, fraction) = (&unsigned[..at], &unsigned[at + 1..]);
        if is_first_group(whole) && is_group(fraction) {
            Spelling::Either(mark)
        } else {
            Spelling::Decimal(mark)
        }
    };
    if let Ok(value) = word.parse() {
        let point = unsigned.bytes().position(|byte| byte == b'.');
        return Some((value, point.map_or(Spelling::Bare, |at| spelling(Mark::Point, at))));
    } else if !unsigned.starts_with(|first: char| first.is_ascii_digit() || matches!(first, '.' | ',')) {
        return None;
    }
    let ends_mantissa = |letter: char| matches!(letter, 'e' | 'E' | 'd' | 'D' | '+' | '-');
    let (mantissa, exponent) = unsigned.split_at(unsigned.find(ends_mantissa).unwrap_or(unsigned.len()));
    // A mark that occurs twice separates thousands.
    let last = mantissa.bytes().enumerate().rfind(|(_, byte)| matches!(byte, b'.' | b','));
    let decimal = last.filter(|&(at, mark)| !mantissa.as_bytes()[..at].contains(&mark));
    let (whole, fraction) = decimal.map_or((mantissa, ""), |(at, _)| (&mantissa[..at], &mantissa[at + 1..]));

    let mut plain = String::with_capacity(word.len() + 2);
    plain.push(if word.starts_with(['-', '−', '–']) { '-' } else { '+' });
    let separator = whole.chars().find(|letter| !letter.is_ascii_digit());
    match separator {
        None => plain.push_str(whole),
        Some(separator @ ('.' | ',' | '\'' | '’' | ' ' | '\u{a0}' | '\u{202f}')) => {
            let (first, rest) = whole.split_once(separator)?;
            (is_first_group(first) && rest.split(separator).all(is_group)).then_some(())?;
            plain.extend(whole.split(separator));
        }
        Some(_) => return None,
    }
    plain.extend([".", fraction]);
    match exponent.split_at_checked(1) {
        None => {}
        // Fortran leaves out the E of an exponent with three digits.
        Some(("+" | "-", digits)) if decimal.is_some() && is_group(digits) => plain.extend(["e", exponent]),
        Some(("+" | "-", _)) => return None,
        Some((_, signed)) => match signed.strip_prefix(['−', '–']) {
            Some(digits) => plain.extend(["e-", digits]),
            None => plain.extend(["e", signed]),
        },
    }
    let spelling = match (separator, decimal) {
        (Some(','), _) => Spelling::Grouped(Mark::Point),
        (Some('.'), _) => Spelling::Grouped(Mark::Comma),
        (_, Some((at, b'.'))) => spelling(Mark::Point, at),
        (_, Some((at, _))) => spelling(Mark::Comma, at),
        (_, None) => Spelling::Bare,
    };
    Some((plain.parse().ok()?, spelling))
}

/// Whether a word would be a number, but for a character between its thousands that is not in UTF-8.
pub(super) fn is_garbled(word: &str) -> bool {
    word.contains(char::REPLACEMENT_CHARACTER)
        && numeral(&word.replace(char::REPLACEMENT_CHARACTER, " ")).is_some()
}

fn is_group(digits: &str) -> bool {
    digits.len() == 3 && digits.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_first_group(digits: &str) -> bool {
    (1..=3).contains(&digits.len())
        && !digits.starts_with('0')
        && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Why a word was not read as a finite number.
pub(super) fn not_a_number(word: &str) -> String {
    let cause = if word.is_empty() {
        return "A value is missing.".into();
    } else if word.contains(char::REPLACEMENT_CHARACTER) {
        "has a character that is not in UTF-8, such as the no-break space that Excel puts between thousands. Save the \
         file as “CSV UTF-8”, or without separators of thousands."
    } else if number(word).is_some() {
        "is not a finite number."
    } else if word.contains(',') && numeral(word).is_some() {
        "has a comma in it. Write numbers with a decimal point, and without separators of thousands."
    } else if word.ends_with(['i', 'j']) && word.starts_with(|first: char| !first.is_alphabetic()) {
        "is complex, and the lab solves real systems only."
    } else {
        "is not a number."
    };
    format!("{} {cause}", quoted(word))
}
