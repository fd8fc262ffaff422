//! Numbers as people type them: `2/3`, `0,8`, `.8`, `1E-5`, `10^-5`, `−45°`.

use std::ops::RangeInclusive;

use crate::formula::Formula;
use crate::text::refusal::Refusal;
use crate::text::spelling::{lowered, quoted};

/// The value of a constant formula, if it is finite.
pub(super) fn number(text: &str) -> Result<f64, Refusal> {
    let text = text.trim().trim_end_matches('°');
    let refuse = |what: &str| Refusal::general(format!("{} {what}.", quoted(text)));
    let lower = text.to_lowercase();
    // As formulas, “1e” and “1e−” would be read as products with Euler's number, which nobody means.
    let mantissa = lower.trim_end_matches(['-', '−', '+']).strip_suffix('e');
    if mantissa.is_some_and(|digits| digits.ends_with(|last: char| last.is_ascii_digit() || last == '.')) {
        return Err(refuse("is cut off: its exponent is missing"));
    }
    if lower.starts_with('e') && lower[1..].starts_with(['-', '−', '+']) {
        return Err(refuse("needs a number before the exponent"));
    }
    let plain = text.parse().ok().or_else(|| power_of_ten(&lower));
    match plain.or_else(|| Formula::parse(text).ok()?.constant()) {
        // Adding zero turns −0 into 0.
        Some(value) if value.is_finite() => Ok(value + 0.0),
        Some(_) => Err(refuse("is not a finite number")),
        None => Err(refuse("is not a number")),
    }
}

/// Reads `3*10^-5` as `3e-5`. Multiplying would round twice, and could miss it by a bit.
fn power_of_ten(text: &str) -> Option<f64> {
    let text = text.replace(['−', '–'], "-").replace("**", "^").replace([' ', '(', ')', '{', '}'], "");
    let text = lower_superscripts(&text);
    let (front, exponent) = text.split_once("10^")?;
    let mantissa = match front {
        "" | "-" => format!("{front}1"),
        _ => front.strip_suffix(['*', '×', '·', 'x'])?.replace(',', "."),
    };
    format!("{mantissa}e{exponent}").parse().ok()
}

/// Rewrites superscripts as a power, so that `10⁻⁵` becomes `10^-5`.
fn lower_superscripts(text: &str) -> String {
    let (base, exponent) = text.split_at(text.trim_end_matches(|sign| lowered(sign).is_some()).len());
    let exponent: String = exponent.chars().filter_map(lowered).collect();
    if exponent.is_empty() { text.to_owned() } else { format!("{base}^{exponent}") }
}

/// The value of digits in groups of three, such as `1,024`.
fn grouped(text: &str) -> Option<f64> {
    let separators = [',', '\'', '_'];
    let mut groups = text.trim_start_matches('-').split(separators);
    let digits = |group: &str| !group.is_empty() && group.bytes().all(|byte| byte.is_ascii_digit());
    let fits =
        groups.next().is_some_and(|first| digits(first) && first.len() <= 3 && !first.starts_with('0'))
            && groups.all(|group| group.len() == 3 && digits(group));
    text.replace(separators, "").parse().ok().filter(|value: &f64| fits && value.is_finite())
}

/// Spaces between digits mean nothing, except in a mixed fraction such as `1 1/2`, which is refused.
fn joined(text: &str) -> String {
    if text.contains('/') { text.to_owned() } else { text.split_whitespace().collect() }
}

/// A real number. The comma of `1,125` is read in the way that lands in `range`, if only one does.
pub(crate) fn real(text: &str, range: RangeInclusive<f64>) -> Result<f64, Refusal> {
    let text = joined(text);
    match (number(&text), grouped(&text)) {
        (Ok(small), Some(large)) if small != large && range.contains(&large) => Err(Refusal::general(
            format!("{} could be {} or {large}. Write one of those.", quoted(&text), text.replace(',', ".")),
        )),
        (Err(_), Some(value)) => Ok(value),
        (value, _) => value,
    }
}

/// A number that is whole.
pub(super) fn whole(text: &str) -> Result<f64, Refusal> {
    let text = joined(text);
    match grouped(&text).map_or_else(|| number(&text), Ok)? {
        value if value.fract() == 0.0 => Ok(value),
        _ => Err(Refusal::general(format!("{} is not a whole number.", quoted(&text)))),
    }
}
