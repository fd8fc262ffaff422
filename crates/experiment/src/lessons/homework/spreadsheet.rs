//! CSV whose text stays text in a spreadsheet.

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/// A cell with someone's text. It starts with an apostrophe if a spreadsheet might take the text for a formula, a
/// number, a date or a truth value.
pub(super) fn text_cell(text: &str) -> String {
    let lower = text.trim().to_lowercase();
    let is_date = MONTHS.iter().any(|month| lower.starts_with(month))
        && lower.ends_with(|last: char| last.is_ascii_digit());
    let is_plain = text.starts_with(char::is_alphabetic) && !is_date && lower != "true" && lower != "false";
    if is_plain || text.is_empty() { text.into() } else { format!("'{text}") }
}

/// Rows as RFC 4180 has them. Every cell with text is quoted, since some spreadsheets also split at semicolons and tabs.
pub(super) fn csv(rows: &[Vec<String>]) -> String {
    let cell = |text: &String| match text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        true => text.clone(),
        false => format!("\"{}\"", text.replace('"', "\"\"")),
    };
    rows.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join(",") + "\r\n").collect()
}
