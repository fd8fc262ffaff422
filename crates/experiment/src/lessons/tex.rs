//! Finds what the page could not set in a formula. The page reads the same table of commands.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::text::spelling::nearest;

/// In bytes. It also bounds the depth of the page's recursion.
const LONGEST: usize = 1000;

/// Each entry is a command's name, alone or with a colon and what it stands for.
static COMMANDS: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let table: BTreeMap<&str, Vec<&str>> =
        serde_json::from_str(include_str!("../../data/tex.json")).unwrap_or_default();
    let entries = table.into_values().flatten().flat_map(|row| row.split(' '));
    entries.filter_map(|entry| entry.split(':').next()).collect()
});

/// What the formula has that is wrong.
pub(super) fn fault(formula: &str) -> Option<String> {
    if formula.len() > LONGEST {
        return Some(format!("more than {LONGEST} characters"));
    }
    let (mut rest, mut depth) = (formula, 0);
    while let Some(at) = rest.find(['\\', '{', '}', '^', '_']) {
        let (sign, after) = rest[at..].split_at(1);
        rest = after;
        match sign {
            "{" => depth += 1,
            "}" if depth == 0 => return Some("an unmatched brace".into()),
            "}" => depth -= 1,
            "\\" => {
                let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
                let name;
                (name, rest) = after.split_at(letters.max(after.chars().next().map_or(0, char::len_utf8)));
                if !COMMANDS.contains(&name) && !matches!(name, " " | "\n") {
                    let near = nearest(name, COMMANDS.iter().copied()).filter(|near| near.1);
                    let hint = near.map(|(known, _)| format!(", perhaps for \\{known}")).unwrap_or_default();
                    return Some(format!("the unknown command \\{name}{hint}"));
                }
            }
            _ if after.trim_start().chars().next().is_none_or(|next| next == '}') => {
                return Some(format!("nothing after {sign}"));
            }
            _ => {}
        }
    }
    (depth > 0).then(|| "an unmatched brace".into())
}
