//! Finds what separates the columns of a table, from its first lines.

use super::rows::{Line, trimmed};
use crate::files::numeral::{number, numeral};
use crate::files::parsed::is_like_coordinates;
use crate::files::reading::Account;
use crate::files::role::FileRole;
use crate::text::spelling::quoted;

/// The separator of a table with one column. It is a byte that no line contains.
pub(super) const NONE: u8 = b'\r';

/// The separator that most rows in the later half of the sample have. Titles and headings lie before those.
pub(super) fn find(sample: &[Line], role: Option<FileRole>, account: &mut Account) -> u8 {
    let rows: Vec<&str> = sample.iter().map(|line| start(&line.text)).collect();
    let numeric: Vec<&str> = rows.iter().copied().filter(|row| has_number(row)).collect();
    let votes: Vec<u8> =
        numeric[numeric.len().saturating_sub(1) / 2..].iter().filter_map(|row| of_line(row)).collect();
    let separator = most_common(&votes).unwrap_or(NONE);
    // In “1,5” and “1 234”, a comma or a space may belong to the number.
    let first = rows.iter().rposition(|row| numeral(row).is_none()).map_or(0, |last| last + 1);
    if !matches!(separator, b',' | b' ') || rows.len() - first < numeric.len().div_ceil(2).max(2) {
        return separator;
    }
    let (heading, rows, mark) =
        (first.checked_sub(1).map(|above| rows[above]), &rows[first..], char::from(separator));
    let pairs: Vec<(&str, &str)> = rows.iter().filter_map(|row| row.split_once(mark)).collect();
    let values: Vec<f64> = pairs.iter().flat_map(|pair| [pair.0, pair.1]).filter_map(number).collect();
    let counts = values.len() == 2 * rows.len()
        && values[0] <= 1.0
        && values.iter().step_by(2).zip(0_u32..).all(|(value, count)| *value == values[0] + f64::from(count));
    // No program writes a whole number as “05” or “-0”.
    let is_part = |&(whole, rest): &(&str, &str)| {
        whole == "-0" || rest.starts_with('0') && rest[1..].starts_with(|next: char| next.is_ascii_digit())
    };
    if pairs.iter().any(is_part) {
        return NONE;
    }
    // A line of several words above the numbers may be a title, which says nothing about the columns.
    let (is_one_column, reading) = match heading {
        _ if role == Some(FileRole::Points) => return separator,
        Some(heading) if heading.contains(mark) => return separator,
        _ if pairs.len() < rows.len() => return NONE,
        Some(heading) if !heading.contains(' ') => return NONE,
        _ if counts => {
            (false, "a row number and a value. If it is one number, give the column a heading such as f")
        }
        _ if role.is_none() && is_like_coordinates(&values, 2) => return separator,
        _ => (true, "one number. If the file has two columns, give them headings"),
    };
    account.doubts.push(format!("A row such as {} is read as {reading}.", quoted(rows[0])));
    if is_one_column { NONE } else { separator }
}

/// The start of a line, which is enough to find its separator.
fn start(text: &str) -> &str {
    let end = (0..=text.len().min(4096)).rfind(|&end| text.is_char_boundary(end));
    text[..end.unwrap_or(0)].trim()
}

fn has_number(row: &str) -> bool {
    row.split([',', ';', '\t', '|', ' ', '[']).any(|word| numeral(trimmed(word)).is_some())
}

/// The separator of one line, unless it has a single cell.
pub(super) fn of_line(text: &str) -> Option<u8> {
    let row = start(text);
    let outside_quotes: String = row.split('"').step_by(2).collect();
    let has_decimal_commas = row.contains(' ')
        && row.split_whitespace().all(|word| numeral(word).is_some() && word.trim_matches(',') == word);
    match [b';', b'\t', b'|', b',', b' ']
        .into_iter()
        .find(|&mark| outside_quotes.as_bytes().contains(&mark))?
    {
        b',' if has_decimal_commas => Some(b' '),
        // Tabs and spaces together only align the columns.
        b'\t'
            if row.split('\t').any(|cell| numeral(cell.trim()).is_none() && cell.trim().contains(' '))
                && row.split_whitespace().all(|word| numeral(word).is_some()) =>
        {
            Some(b' ')
        }
        mark => Some(mark),
    }
}

/// The earliest of the items that occur most often.
pub(super) fn most_common<T: Copy + PartialEq>(items: &[T]) -> Option<T> {
    items.iter().rev().copied().max_by_key(|item| items.iter().filter(|other| *other == item).count())
}
