//! Numbers as the sentences on the page write them.

use crate::model::factor::figure;
use crate::text::spelling::raised;

/// The digits and the exponent of a size, rounded to some significant digits. Halves round up, as in the page's tables.
fn rounded(size: f64, digits: usize) -> (f64, i32) {
    let text = format!("{:.*e}", digits - 1, size.next_up().min(f64::MAX));
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (mantissa.parse().unwrap_or(size), exponent.parse().unwrap_or(0))
}

/// A size to some significant digits, without an exponent.
fn plain(size: f64, digits: usize) -> String {
    let (mantissa, exponent) = rounded(size, digits);
    format!("{mantissa}e{exponent}").parse().unwrap_or(size).to_string()
}

/// A size to some significant digits: 0.0123, 4100 or 1.2×10⁻⁹. Whole numbers stay exact.
pub(super) fn number(size: f64, digits: usize) -> String {
    match size {
        _ if size.is_nan() => "not a number".into(),
        f64::INFINITY => "∞".into(),
        ..1e7 if size.fract() == 0.0 => size.to_string(),
        1e-3..1e5 => plain(size, digits),
        _ => match rounded(size, digits) {
            (1.0, exponent) => format!("10{}", raised(&exponent.to_string())),
            (mantissa, exponent) => format!("{mantissa}×10{}", raised(&exponent.to_string())),
        },
    }
}

/// The factor by which something grows.
pub(super) fn growth_factor(factor: f64) -> String {
    match factor {
        ..10.0 => figure(factor),
        ..1e5 => number(factor, 3),
        _ => number(factor, 2),
    }
}

/// A number of things: "1 cycle" or "1,200 cycles".
pub(super) fn count(amount: impl ToString, noun: &str) -> String {
    let mut text = amount.to_string();
    let whole = text.find('.').unwrap_or(text.len());
    (1..whole).rev().skip(2).step_by(3).for_each(|place| text.insert(place, ','));
    format!("{text} {noun}{}", if text == "1" { "" } else { "s" })
}

/// An amount of work, to three significant digits.
pub(super) fn work_units(work: f64) -> String {
    count(if work == 0.0 { "0".into() } else { plain(work, 3) }, "work unit")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_their_significant_digits_and_a_raised_exponent() {
        let sizes = [0.0, 4123.0, 4123.5, 0.012_34, 0.125, 1.23e-9, 9.99e-6, 2.5e7, f64::MAX, f64::INFINITY];
        assert_eq!(
            sizes.map(|size| number(size, 2)),
            ["0", "4123", "4100", "0.012", "0.13", "1.2×10⁻⁹", "10⁻⁵", "2.5×10⁷", "1.8×10³⁰⁸", "∞"]
        );
        assert_eq!([1.5, 1234.5, 2.5e9].map(growth_factor), ["1.500", "1230", "2.5×10⁹"]);
    }

    #[test]
    fn counts_have_plurals_and_groups_of_three_digits() {
        assert_eq!(
            [1, 999, 1000, 1_234_567].map(|cycles| count(cycles, "cycle")),
            ["1 cycle", "999 cycles", "1,000 cycles", "1,234,567 cycles"]
        );
        assert_eq!(
            [0.0, 1.0, 31.25, 12_345.6].map(work_units),
            ["0 work units", "1 work unit", "31.3 work units", "12,300 work units"]
        );
    }
}
