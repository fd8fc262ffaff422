//! Help with mistyped words.

/// The candidate that `word` most likely stands for, and whether it is close enough to be a slip.
pub(crate) fn nearest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<(&'a str, bool)> {
    let word: String = word.chars().take(40).collect::<String>().to_lowercase();
    let distance = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        let shares_start = word.len().min(candidate.len()) >= 3
            && (candidate.starts_with(&word) || word.starts_with(&candidate));
        let edits = strsim::osa_distance(&word, &candidate);
        (if shares_start { edits.min(1) } else { edits }, edits)
    };
    let best = candidates.into_iter().min_by_key(|candidate| distance(candidate))?;
    Some((best, word.chars().count() > 1 && distance(best).0 <= word.len().div_ceil(4)))
}

/// A user's text, shortened and in quotation marks, for use in a message.
pub(crate) fn quoted(text: &str) -> String {
    let mut characters = text.chars().map(|character| if character.is_control() { ' ' } else { character });
    let start: String = characters.by_ref().take(40).collect();
    format!("“{start}{}”", if characters.next().is_some() { "…" } else { "" })
}

/// Joins alternatives for a sentence, as in `a, b or c`.
pub(crate) fn either(items: impl IntoIterator<Item = String>) -> String {
    listed(items, "or")
}

/// Joins a list for a sentence, as in `a, b and c`.
pub(crate) fn all_of(items: impl IntoIterator<Item = String>) -> String {
    listed(items, "and")
}

fn listed(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {conjunction} {last}", items.join(", ")) }
}

/// The plain sign for a superscript digit or minus.
pub(crate) fn lowered(superscript: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == superscript).map(|pair| pair.1)
}

/// Digits and a minus as superscripts.
pub(crate) fn raised(digits: &str) -> String {
    digits
        .chars()
        .filter_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().find(|&sign| lowered(sign) == Some(digit)))
        .collect()
}

/// Gives words a capital letter, as at the start of a sentence or a label.
pub(crate) fn capitalized(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
