//! A single value as it stands in a link.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::text::{has_known_key, unescape, without_spaces};
use crate::options::Kind;

const IN_TEXT: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',').remove(b':');
/// Formulas and lists stay readable.
const IN_VALUES: &AsciiSet =
    &IN_TEXT.remove(b'+').remove(b'*').remove(b'/').remove(b'^').remove(b'(').remove(b')').remove(b';');

/// Escapes a valid value. A pinned experiment has `:` for `=` and `~` for `&`.
pub(super) fn encode(kind: Kind, value: &str) -> String {
    match kind {
        Kind::Text { .. } => encode_text(value),
        Kind::Experiment => value.replace('=', ":").replace('&', "~"),
        _ => utf8_percent_encode(value, IN_VALUES).to_string(),
    }
}

/// Escapes any text, so that it cannot pass for the end of a sentence or for a twice-escaped space.
pub(super) fn encode_text(text: &str) -> String {
    let (body, end) = text.split_at(text.trim_end_matches(['.', ',', ':']).len());
    let escaped =
        format!("{}{}", utf8_percent_encode(body, IN_TEXT), utf8_percent_encode(end, NON_ALPHANUMERIC));
    escaped.replace("%252", "%25%32")
}

/// The value that `raw` stands for, or `None` if it shows that the link was cut off in it.
pub(super) fn decode(kind: Kind, raw: &str, last: bool) -> Option<String> {
    let joined = without_spaces(raw);
    if matches!(kind, Kind::Text { .. }) {
        return decode_text(raw, &joined);
    }
    if ends_within_escape(&joined) || (last && (joined.ends_with('…') || joined.ends_with("..."))) {
        return None;
    }
    // Spaces split a list that has no commas. Anywhere else they are strays.
    let spaced = matches!(kind, Kind::Stencil | Kind::Sweeps { .. }) && !joined.contains([',', '%']);
    let raw = if spaced { raw.trim().replace(['\r', '\n'], "") } else { joined };
    let raw = if last { without_sentence_end(&raw, kind) } else { &raw };
    // Only text has a use for `%`, so one that remains was escaped more than once.
    let value = unescape(&unescape(&unescape(raw)));
    Some(match kind {
        Kind::Stencil => value,
        Kind::Experiment
            if value.split([':', '=']).next().is_some_and(|key| is_key_before_colon(&value, key)) =>
        {
            value.replace(':', "=").replace('~', "&")
        }
        _ => value.replace(['\r', '\n'], ""),
    })
}

fn is_key_before_colon(value: &str, key: &str) -> bool {
    value[key.len()..].starts_with(':') && has_known_key(&format!("{key}="))
}

/// Where the text's own spaces are escaped, plain ones are strays. Otherwise they were typed.
fn decode_text(raw: &str, joined: &str) -> Option<String> {
    let text = match (joined.contains("%20"), joined.contains("%2520")) {
        (true, _) => unescape(joined),
        (false, true) => unescape(&unescape(joined)),
        (false, false) => unescape(&raw.trim().replace(['\r', '\n'], "")),
    };
    let within_letter = text.ends_with(char::REPLACEMENT_CHARACTER) && !joined.ends_with("%EF%BF%BD");
    let cut_off = within_letter || (ends_within_escape(joined) && unescape(joined) != joined);
    (!cut_off).then_some(text)
}

fn ends_within_escape(raw: &str) -> bool {
    raw.rsplit_once('%')
        .is_some_and(|(_, tail)| tail.len() < 2 && tail.bytes().all(|byte| byte.is_ascii_hexdigit()))
}

/// Takes off the punctuation of the sentence that the link stood in.
fn without_sentence_end(raw: &str, kind: Kind) -> &str {
    let is_list = matches!(kind, Kind::Sweeps { .. } | Kind::Stencil | Kind::Strokes | Kind::Experiment);
    let raw = raw.trim_end_matches(|sign| matches!(sign, '.' | '!' | '"') || (sign == ',' && !is_list));
    match raw.strip_suffix(')') {
        Some(inside) if raw.matches(')').count() > raw.matches('(').count() + raw.matches("%28").count() => {
            inside
        }
        _ if kind == Kind::Formula => raw,
        _ => raw.trim_end_matches('>'),
    }
}
