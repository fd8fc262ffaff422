//! The links of a lesson's steps.

use percent_encoding::percent_decode_str;

use crate::link::Link;
use crate::options::setting;
use crate::text::spelling::quoted;

/// The keys that say where a reader is, and not what a step shows.
const OF_THE_ROOM: [&str; 7] = ["lesson", "lesson-text", "step", "answer", "example", "present", "embed"];

/// A whole URL or the part after `#`.
pub(super) fn scene(text: &str) -> Link {
    let mut link = Link::parse(text);
    OF_THE_ROOM.iter().for_each(|key| link.set(key, ""));
    link
}

/// The link after `key=value&…`, where an empty value restores the default. A key must be known.
pub(super) fn changed(link: &Link, changes: &str) -> Result<Link, String> {
    let mut pairs = Vec::new();
    for pair in changes.split('&').map(str::trim).filter(|pair| !pair.is_empty()) {
        let missing = || format!("{} is not a change such as “cycle=W”.", quoted(pair));
        pairs.push(pair.split_once('=').ok_or_else(missing)?);
    }
    // How other keys are read depends on the dimension.
    pairs.sort_by_cached_key(|pair| pair.0 != "dim");
    let mut link = link.clone();
    for (key, value) in pairs {
        link.set(key.trim(), &percent_decode_str(value.trim()).decode_utf8_lossy());
    }
    fault(&link).map_or(Ok(link), Err)
}

/// Why the link is refused, or a slip in it such as an unknown key.
pub(super) fn fault(link: &Link) -> Option<String> {
    let slip = link.slips().first().map(|slip| slip.message.replace(", so it is ignored", ""));
    slip.or_else(|| link.plan().err().map(|refusal| refusal.message))
}

/// The keys that a link sets.
pub(super) fn keys(link: &Link) -> Vec<&'static str> {
    let text = link.to_string();
    text.split('&').filter_map(|pair| Some(setting(pair.split_once('=')?.0)?.key)).collect()
}

/// The lines of a step that shows what the link does.
///
/// ```
/// let lines = experiment::lessons::step_text("v=1&n=64&present=1&controls=n,cycle&title=Coarser");
/// assert_eq!(lines, "## Coarser\n\nlink: n=64\ncontrols: n, cycle\n");
/// ```
pub fn step_text(link: &str) -> String {
    let mut link = scene(link);
    let title = Some(link.get("title").replace('\n', " ")).filter(|title| !title.is_empty());
    let controls = link.get("controls").replace(',', ", ");
    ["title", "controls"].iter().for_each(|key| link.set(key, ""));
    let text = link.to_string();
    let title = title.unwrap_or_else(|| "A new step".into());
    format!("## {title}\n\nlink: {}\ncontrols: {controls}\n", text.strip_prefix("v=1&").unwrap_or(&text))
}
