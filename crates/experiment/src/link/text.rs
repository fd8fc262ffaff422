//! Splits a link into parameters, and undoes what mail and chat do to it.

use multigrid::Dimension;
use percent_encoding::percent_decode_str;

use crate::options::{Group, Kind, setting, settings};
use crate::text::spelling::nearest;

/// Parameters that mail and social sites add to a link, besides those that start with `utm_`.
const TRACKERS: &str = "fbclid gclid gbraid wbraid dclid msclkid twclid ttclid yclid igshid igsh mc_cid mc_eid \
                        mkt_tok _hsenc _hsmi _ga _gl ref ref_src si usp trk";

/// A key in lower case, and what follows its `=`, still escaped.
pub(super) struct Parameter {
    pub key: String,
    pub raw: Option<String>,
}

/// The parameters in their order, without those that only track.
pub(super) fn parameters(link: &str) -> Vec<Parameter> {
    let link = unescape_whole(unwrap(link));
    let mut parameters = Vec::new();
    for part in body(&link).split('&') {
        // Some sites append their query to the whole address, fragment and all.
        let is_query = |rest: &str| is_tracker(&key_of(rest)) || rest == "embed=1";
        let query = part.match_indices('?').find(|&(at, _)| is_query(&part[at + 1..]));
        let part = query.map_or(part, |(at, _)| &part[..at]);
        let (key, raw) = (key_of(part), part.split_once('=').map(|(_, raw)| raw.to_owned()));
        if !is_tracker(&key) && (!key.is_empty() || raw.is_some()) {
            parameters.push(Parameter { key: key.replace(['_', '–', '−'], "-"), raw });
        }
    }
    parameters
}

/// Whether the text gives a value to any known key.
pub(super) fn has_known_key(text: &str) -> bool {
    let keys = text.split(['?', '#', '&']).filter(|part| part.contains('=')).map(key_of);
    keys.into_iter().any(|key| key == "v" || setting(&key).is_some())
}

pub(super) fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

pub(super) fn unescape(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

fn key_of(parameter: &str) -> String {
    // No key is this long, and a bound keeps the search for trackers linear.
    let key: String = parameter.chars().take(200).take_while(|&sign| sign != '=').collect();
    without_spaces(&unescape(&without_spaces(&key))).to_lowercase().trim_start_matches("amp;").to_owned()
}

fn is_tracker(key: &str) -> bool {
    key.starts_with("utm_") || TRACKERS.split(' ').any(|tracker| tracker == key)
}

/// Takes off invisible characters, the quoting of a reply, enclosing brackets and HTML's escapes.
fn unwrap(link: &str) -> String {
    let link = link.replace(['\u{feff}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}', '\u{ad}'], "");
    // A mail's source has `=3D` for `=`, and ends a broken line with `=`.
    let is_source = link.contains("v=3D1");
    let link =
        if is_source { link.replace("=\r\n", "").replace("=\n", "").replace("=3D", "=") } else { link };
    let lines = link.trim().split_inclusive(['\r', '\n']);
    let link: String = lines.map(|line| line.trim_start_matches(">> ").trim_start_matches("> ")).collect();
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

/// Undoes the escaping of the link's own `#`, `&` and `=`, as by a mail scanner's redirect.
fn unescape_whole(mut link: String) -> String {
    for _ in 0..3 {
        let joined = without_spaces(&link);
        let lower = joined.to_ascii_lowercase();
        let is_address = |value: &&str| value.starts_with("http") && value.contains("%23");
        let target =
            joined.split(['?', '&']).filter_map(|part| Some(part.split_once('=')?.1)).find(is_address);
        let kind = setting(&key_of(&body(&joined))).map(|setting| setting.kind);
        let may_hold_ampersand = matches!(kind, Some(Kind::Text { .. } | Kind::Experiment));
        link = match (has_known_key(&link), target) {
            (false, Some(target)) => unescape(target),
            (false, None) if lower.contains("%3d") || lower.contains("%253d") => unescape(&joined),
            (true, _) if !link.contains('&') && link.contains("%26") && !may_hold_ampersand => {
                unescape(&joined)
            }
            _ if lower.split('=').next().is_some_and(|head| head.contains("%23") && !head.contains('#')) => {
                link.replacen("%23", "#", 1)
            }
            _ => break,
        };
    }
    link
}

/// The part that holds the parameters: the fragment, or else the query, or all that is no address.
fn body(link: &str) -> String {
    let head = link.split(['=', '&']).next().unwrap_or_default();
    if !head.contains(['#', '?', '/', '\\']) && !head.to_ascii_lowercase().contains(".htm") {
        return link.to_owned();
    }
    let (query, fragment) = query_and_fragment(link);
    if !is_in_query(query, fragment) {
        return fragment.to_owned();
    }
    // A slip in a key still earns its warning, and a key that is cut off its refusal.
    let is_slip = |part: &str| {
        let (key, known) = (key_of(part), settings().map(|setting| setting.key));
        setting(&key).is_none()
            && (!part.contains('=') || nearest(&key, known).is_some_and(|(_, close)| close))
    };
    query.split('&').filter(|part| is_ours(part) || is_slip(part)).collect::<Vec<_>>().join("&")
}

fn query_and_fragment(address: &str) -> (&str, &str) {
    let (front, fragment) = address.split_once('#').unwrap_or((address, ""));
    (front.split_once('?').map_or("", |(_, query)| query), fragment.trim_start_matches(['#', '/', '!', '?']))
}

/// Whether a link was written with `?` for `#`. A `v` alone is the host's: it defeats a cache.
fn is_in_query(query: &str, fragment: &str) -> bool {
    !has_known_key(fragment) && query.split('&').any(|part| is_ours(part) && key_of(part) != "v")
}

/// Hosts also use the names of the page's keys, as in `embed=1`, so those count only with a valid value.
fn is_ours(parameter: &str) -> bool {
    let (key, value) = (key_of(parameter), parameter.split_once('=').map(|(_, raw)| unescape(raw)));
    match (setting(&key), value) {
        (None, _) => key == "v",
        (Some(setting), _) if setting.group != Group::Page || setting.kind == Kind::Experiment => true,
        (Some(setting), Some(value)) => setting.check(&value, Dimension::Two).is_ok(),
        (Some(setting), None) => setting.kind == Kind::Flag,
    }
}

/// Whether an address holds a link, and not only parameters of its host.
pub fn holds_link(address: &str) -> bool {
    !parameters(address).is_empty()
}

/// The part of an address's query that is not the link, exactly as it is written. A new link keeps it.
///
/// ```
/// assert_eq!(experiment::host_query("lab.html?verifier=a%2B&n=64&embed=1"), "verifier=a%2B&embed=1");
/// ```
pub fn host_query(address: &str) -> String {
    let (query, fragment) = query_and_fragment(address);
    let has_link = is_in_query(query, fragment);
    query.split('&').filter(|part| !(has_link && is_ours(part))).collect::<Vec<_>>().join("&")
}
