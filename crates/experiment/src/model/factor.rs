//! Convergence factors: how they compare, and how they are written.

/// A cycle with a factor up to this needs no cure.
pub(crate) const GOOD: f64 = 0.2;

/// The digits that a cycle with this factor gains.
pub(crate) fn digits(factor: f64) -> f64 {
    -libm::log10(factor.max(1e-16))
}

/// Whether a factor is that of a method which converges, and does so clearly faster than one with the `other` factor.
pub(crate) fn beats(factor: f64, other: f64) -> bool {
    digits(factor) > 1.25 * digits(other).max(0.0) + 0.01
}

/// A factor as the page writes it: to three decimals, and to more where it is near 1.
pub(crate) fn figure(factor: f64) -> String {
    let gap = (1.0 - factor).abs();
    let decimals = if (1e-9..0.00095).contains(&gap) { libm::ceil(digits(gap / 0.95)) as usize } else { 3 };
    // Round-off must not turn 1/16 into 0.062.
    match factor {
        ..10.0 => format!("{:.decimals$}", factor + 1e-12),
        ..100.0 => format!("{factor:.1}"),
        ..1000.0 => format!("{factor:.0}"),
        1e300.. => "more than 1e300".into(),
        _ => format!("{factor:.1e}"),
    }
}

/// Whether a factor is slow, and gains less than half the digits that a `promised` factor below 1 would gain.
pub(crate) fn disappoints(factor: f64, promised: f64) -> bool {
    promised < 1.0 && factor > promised.sqrt().max(promised + 0.1).max(0.3)
}

/// A size to two significant digits, with an exponent if it is very large or very small.
pub(crate) fn rounded(value: f64) -> String {
    match value.abs() {
        0.0 | 1e-3..1e4 => significant(value, 2),
        1e300.. => "more than 1e300".into(),
        _ => format!("{value:.1e}").replace(".0e", "e"),
    }
}

/// Any number, rounded to some significant digits.
pub(crate) fn significant(value: f64, digits: usize) -> String {
    crate::formula::decimal(format!("{value:.*e}", digits - 1).parse().unwrap_or(value))
}
