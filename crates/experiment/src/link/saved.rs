//! Finds the link in a saved file: a report, a saved page, an export, an Internet shortcut or a line of text.

use serde::Deserialize;

use super::exported::{exported_link, is_markup};
use super::text::has_known_key;
use crate::model::limits::MAX_FILE_SIZE;
use crate::text::encoding::decode;
use crate::text::refusal::Refusal;

/// How a saved page holds its experiment. The link follows, up to the next quotation mark.
const IN_PAGE: &str = " data-link=\"";

/// A bare link shows a key within this many characters.
const MOST_SEARCHED: usize = 100_000;

/// The link in a saved file, which may be in UTF-8, UTF-16 or UTF-32.
///
/// ```
/// let report = "\u{feff}{\r\n  \"link\": \"v=1&n=64\",\r\n  \"measured\": 0.1\r\n}";
/// assert_eq!(experiment::saved_link(report.as_bytes())?, "v=1&n=64");
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn saved_link(bytes: &[u8]) -> Result<String, Refusal> {
    if let Some(link) = exported_link(bytes) {
        return Ok(link);
    }
    // A page may hold a large matrix, after its link.
    let bytes =
        if bytes.starts_with(b"<!doctype") { &bytes[..bytes.len().min(MAX_FILE_SIZE)] } else { bytes };
    if bytes.len() > MAX_FILE_SIZE {
        return refuse(format!("The file is past the limit of {} MB.", MAX_FILE_SIZE / 1_000_000));
    }
    let text = decode(bytes);
    // Ctrl-Z and NUL end files from some Windows tools.
    let text =
        text.trim_matches(|sign: char| sign.is_whitespace() || matches!(sign, '\u{feff}' | '\u{1a}' | '\0'));
    let text = &text.replace("\r\n", "\n");
    // A comment or a Markdown fence leaves its line empty, so that an error in the JSON names the right line.
    let is_comment = |line: &str| ["//", "# ", "```"].iter().any(|mark| line.starts_with(mark));
    let lines =
        || text.split(['\r', '\n']).map(str::trim).map(|line| if is_comment(line) { "" } else { line });
    let content = || lines().flat_map(|line| ["\n", line]).skip(1).collect::<String>();
    let link = if text.is_empty() {
        return refuse("The file is empty.");
    } else if text.get(..9).is_some_and(|start| start.eq_ignore_ascii_case("<!doctype")) {
        in_page(text)?
    } else if is_markup(text) || text.contains("\\begin{tabular}") && !text.starts_with('{') {
        return refuse("This figure or table holds no link. Only one from the lab's Export does.");
    } else if let Some(address) = lines().find_map(|line| line.strip_prefix("URL=")) {
        address.to_owned()
    } else if lines().find(|line| !line.is_empty()).is_some_and(|line| line.starts_with(['{', '['])) {
        in_report(&content())?
    } else if has_known_key(&text.chars().take(MOST_SEARCHED).collect::<String>()) && !text.contains('\0') {
        content()
    } else {
        return refuse("The file is neither a report in JSON, a saved page nor a link.");
    };
    if link.contains(char::REPLACEMENT_CHARACTER) {
        return refuse("The file's link has letters in an unknown encoding. Save the file as UTF-8.");
    }
    Ok(link)
}

fn refuse(message: impl Into<String>) -> Result<String, Refusal> {
    Err(Refusal::general(message))
}

fn in_page(html: &str) -> Result<String, Refusal> {
    let head = html.split("<head").next().unwrap_or_default();
    match head.split_once(IN_PAGE).and_then(|(_, rest)| rest.split_once('"')) {
        Some((link, _)) => Ok(link.replace("&amp;", "&")),
        None => refuse("This page holds no experiment. Only one from “Save this page” does."),
    }
}

/// The fields of a report that hold its experiment. The others are passed over, and so take no memory.
#[derive(Deserialize)]
struct Report {
    link: Option<String>,
    page: Option<String>,
}

/// A report's `link`, with the page's keys that Export adds as `page`.
fn in_report(json: &str) -> Result<String, Refusal> {
    match serde_json::from_str(json) {
        Ok(Report { link: Some(link), page })
            if !link.trim().is_empty() && json.trim_start().starts_with('{') =>
        {
            Ok(page.map_or(link.clone(), |page| format!("{link}&{page}")))
        }
        Err(error) if error.is_eof() => refuse("The report is cut off: the end of its JSON is missing."),
        Err(error) if error.is_syntax() => refuse(format!("The file is not valid JSON: {error}.")),
        _ => refuse("The file is not a report of this lab: it has no text in a field named “link”."),
    }
}
