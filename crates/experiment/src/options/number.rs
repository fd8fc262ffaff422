//! Numbers as people type them: `2/3`, `0,8`, `.8`, `1E-5`, `10^-5`, `−45°`.

use crate::spelling::quoted;
use crate::{Formula, Refusal};

/// The value of a constant formula, if it is finite.
pub(super) fn number(text: &str) -> Result<f64, Refusal> {
    let text = text.trim().trim_end_matches('°');
    let refuse = |what: &str| Refusal::general(format!("{} {what}.", quoted(text)));
    let lower = text.to_lowercase();
    // As formulas these would be 1·e and 1·e − …, which nobody means.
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
    let (front, exponent) = text.split_once("10^")?;
    let mantissa = match front {
        "" | "-" => format!("{front}1"),
        _ => front.strip_suffix(['*', '×', '·', 'x'])?.replace(',', "."),
    };
    format!("{mantissa}e{exponent}").parse().ok()
}

/// A number that is whole. Spaces and a separator before each three digits are allowed: `1,024`.
pub(super) fn whole(text: &str) -> Result<f64, Refusal> {
    let joined: String = text.split_whitespace().collect();
    let mut groups = joined.split([',', '\'', '_']);
    let digits = |group: &str| !group.is_empty() && group.bytes().all(|byte| byte.is_ascii_digit());
    let grouped = groups.next().is_some_and(|first| digits(first) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && digits(group));
    let value = number(&if grouped { joined.replace([',', '\'', '_'], "") } else { joined })?;
    if value.fract() == 0.0 {
        Ok(value)
    } else {
        Err(Refusal::general(format!("{} is not a whole number.", quoted(text))))
    }
}
