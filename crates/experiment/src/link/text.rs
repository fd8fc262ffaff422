//! A link's syntax: splits it into keys and values, and undoes what mail and chat do to it.

use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::options::{Kind, setting};

/// What would end a value, a link in running text, or an HTML attribute.
const IN_VALUES: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'%')
    .add(b'&')
    .add(b'\'')
    .add(b'<')
    .add(b'=')
    .add(b'>')
    .add(b'?')
    .add(b'\\')
    .add(b'`')
    .add(b'~');
/// Chat programs drop punctuation at the end of a link, and titles and notes come last.
const IN_TEXT: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',').remove(b':');

/// Parameters that mail and social sites add to a link, besides those that start with `utm_`.
const TRACKERS: &[&str] = &[
    "fbclid", "gclid", "gbraid", "wbraid", "dclid", "msclkid", "twclid", "ttclid", "yclid", "igshid", "igsh",
    "mc_cid", "mc_eid", "mkt_tok", "_hsenc", "_hsmi", "_ga", "_gl", "ref", "ref_src", "si", "usp", "trk",
];

/// A value as it stands in a link. A pinned experiment has `:` for `=` and `~` for `&`.
pub(super) fn encode(kind: Kind, value: &str) -> String {
    match kind {
        Kind::Text { .. } => {
            let (body, end) = value.split_at(value.trim_end_matches(['.', ',', ':']).len());
            format!("{}{}", utf8_percent_encode(body, IN_TEXT), utf8_percent_encode(end, NON_ALPHANUMERIC))
        }
        Kind::Experiment => {
            let encode = |part| utf8_percent_encode(part, IN_VALUES).to_string().replace("%3D", ":");
            value.split('&').map(encode).collect::<Vec<_>>().join("~")
        }
        _ => utf8_percent_encode(value, IN_VALUES).to_string(),
    }
}

/// The value that `raw` stands for, or `None` if it ends in the middle of a `%` escape.
pub(super) fn decode(kind: Kind, raw: &str) -> Option<String> {
    let joined: String = raw.split_whitespace().collect();
    // Spaces that were typed mean something in text and in lists. Where the value shows that its own
    // spaces are escaped, or has commas to split it, they are strays.
    let spaces_count = match kind {
        Kind::Text { .. } => !joined.contains("%20"),
        Kind::Stencil | Kind::Sweeps { .. } => !joined.contains([',', '%']),
        _ => false,
    };
    let mut value = if spaces_count { raw.trim().replace(['\r', '\n'], "") } else { joined };
    let is_text = matches!(kind, Kind::Text { .. });
    let tail = value.rsplit_once('%').map(|(_, tail)| tail);
    if !is_text
        && tail.is_some_and(|tail| tail.len() < 2 && tail.bytes().all(|byte| byte.is_ascii_hexdigit()))
    {
        return None;
    }
    // No value but text has a use for `%`, so one that remains was escaped twice.
    let twice = !is_text || (value.contains("%2520") && !value.contains("%20"));
    for _ in 0..if twice { 3 } else { 1 } {
        value = unescape(&value);
    }
    let plain_pin = kind == Kind::Experiment && !value.contains('=');
    Some(if plain_pin { value.replace(':', "=").replace('~', "&") } else { value })
}

fn unescape(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// The parameters in order: each key in lower case, with its raw value if it has an `=`.
pub(super) fn parameters(link: &str) -> Vec<(String, Option<String>)> {
    let parameter = |part: &str| {
        let (key, value) = part.split_once('=').map_or((part, None), |(key, value)| (key, Some(value)));
        let key = unescape(&key.split_whitespace().collect::<String>()).to_lowercase();
        let key: String = key.split_whitespace().collect();
        let key = key.trim_start_matches("amp;");
        let tracker = key.starts_with("utm_") || TRACKERS.contains(&key);
        let blank = key.is_empty() && value.is_none();
        (!tracker && !blank).then(|| (key.replace(['_', '–', '−'], "-"), value.map(str::to_owned)))
    };
    sections(&unwrap(link)).iter().flat_map(|section| section.split('&')).filter_map(parameter).collect()
}

/// Takes off invisible characters, the quoting of a reply, enclosing brackets and HTML's escapes.
fn unwrap(link: &str) -> String {
    let invisible = ['\u{feff}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}', '\u{ad}'];
    let link = link.replace(invisible, "");
    let lines = link.trim().split_inclusive(['\r', '\n']);
    let link: String = lines.map(|line| line.trim_start_matches("> ").trim_start_matches(">> ")).collect();
    let mut link = link.trim();
    if let Some((_, target)) =
        link.strip_prefix('[').and_then(|rest| rest.strip_suffix(')')?.split_once("]("))
    {
        link = target;
    }
    for (open, close) in [('<', '>'), ('"', '"'), ('\'', '\''), ('“', '”'), ('`', '`'), ('(', ')')] {
        let closed = link.trim_end_matches(['.', ',']);
        link = closed.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)).unwrap_or(link);
    }
    link.replace("&#38;", "&").replace("&#038;", "&").replace("&#x26;", "&")
}

/// The parts that hold parameters: what follows each `?` or `#`, or all of a bare fragment.
fn sections(link: &str) -> Vec<String> {
    let mut link = link.to_owned();
    for _ in 0..3 {
        // Only a link that was escaped as a whole has a key before an escaped `=` and none before a plain one.
        if !has_key_before(&link, "=") && link.to_lowercase().contains("%3d") || is_escaped_twice(&link) {
            link = unescape_separators(&link);
        }
    }
    let mut sections = Vec::new();
    let mut start = 0;
    for (at, _) in link.match_indices(['?', '#']) {
        let (before, after) = (&link[start..at], &link[at + 1..]);
        // In a title or a note these signs are text, unless a parameter follows.
        let key = before
            .rsplit('&')
            .next()
            .and_then(|last| setting(&last.split_once('=')?.0.trim().to_lowercase()));
        let in_text = key.is_some_and(|setting| matches!(setting.kind, Kind::Text { .. }));
        let name = after.split(['=', '&']).next().unwrap_or_default();
        if !in_text || name == "v" || name.starts_with("utm_") || TRACKERS.contains(&name) {
            sections.push(before.to_owned());
            start = at + 1;
        }
    }
    sections.push(link[start..].to_owned());
    let front = sections[0].split('=').next().unwrap_or_default().to_lowercase();
    if front.contains(['/', '\\', '.']) && !sections[0].contains('=') || front.contains("://") {
        sections.remove(0);
    }
    sections.iter().map(|section| section.trim_start_matches(['/', '!']).to_owned()).collect()
}

pub(super) fn has_key_before(link: &str, sign: &str) -> bool {
    let link = link.split_whitespace().collect::<String>().to_lowercase();
    link.split(['?', '#', '&', ';'])
        .filter_map(|part| part.split_once(sign))
        .any(|(key, _)| key == "v" || setting(key).is_some())
}

/// Whether the first `=` survived and the later separators did not: `v=1%26n%3D64`.
fn is_escaped_twice(link: &str) -> bool {
    link.contains("v=1%26") || (!link.contains('=') && link.to_lowercase().contains("%253d"))
}

fn unescape_separators(link: &str) -> String {
    unescape(&link.split_whitespace().collect::<String>())
}
