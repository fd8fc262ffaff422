//! Numbers as a textbook would print them: as fractions where they are exact.

use serde::Serialize;

/// Longer fractions are harder to read than a rounded decimal.
const LARGEST_DENOMINATOR: f64 = 16384.0;
const LARGEST_NUMERATOR: f64 = 1e6;

/// The relative round-off that a few Galerkin products leave. A fraction of the size above lies this
/// close to an arbitrary number by chance less than once in ten thousand times.
const ROUND_OFF: f64 = 1e-13;

/// One entry of a stencil or a matrix.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Weight {
    /// The number itself.
    pub value: f64,
    /// An integer, a fraction such as `-3/8` or a short decimal, if one of them is exact.
    pub exact: Option<String>,
}

impl Weight {
    /// Describes a value that was computed along with others of size `scale`.
    pub(super) fn new(value: f64, scale: f64) -> Self {
        let value = if value.abs() <= ROUND_OFF / 10.0 * scale { 0.0 } else { value };
        let exact = fraction(value.abs()).map(|(numerator, denominator)| {
            let sign = if value < 0.0 { "-" } else { "" };
            // Whoever typed 0.001 expects 2.002, not 1001/500.
            let is_decimal = denominator % 5.0 == 0.0 && 1e6 % denominator == 0.0;
            if denominator == 1.0 || is_decimal {
                format!("{sign}{}", numerator / denominator)
            } else {
                format!("{sign}{numerator}/{denominator}")
            }
        });
        Self { value, exact }
    }
}

/// The first convergent of the continued fraction that equals `value` up to round-off.
fn fraction(value: f64) -> Option<(f64, f64)> {
    let (mut previous, mut current) = ((0.0, 1.0), (1.0, 0.0));
    let mut rest = value;
    loop {
        let whole = libm::floor(rest);
        (previous, current) = (current, (whole * current.0 + previous.0, whole * current.1 + previous.1));
        if !(current.0 <= LARGEST_NUMERATOR && current.1 <= LARGEST_DENOMINATOR) {
            return None;
        }
        if (current.0 / current.1 - value).abs() <= ROUND_OFF * value {
            return Some(current);
        }
        rest = 1.0 / (rest - whole);
    }
}

#[cfg(test)]
mod tests {
    use super::Weight;

    fn exact(value: f64) -> Option<String> {
        Weight::new(value, 1.0).exact
    }

    #[test]
    fn exact_numbers_are_recognized_through_round_off() {
        let cases = [
            (4.0, "4"),
            (-0.375, "-3/8"),
            (509.0 / 1344.0 + 1e-16, "509/1344"),
            (3.0 - 4e-16, "3"),
            (2.002, "2.002"),
            (-1e-17, "0"),
        ];
        for (value, text) in cases {
            assert_eq!(exact(value).as_deref(), Some(text));
        }
    }

    #[test]
    fn other_numbers_are_not_passed_off_as_fractions() {
        for value in [core::f64::consts::PI, 0.5 + 1e-9, 1e-9, 1e300, f64::NAN] {
            assert_eq!(exact(value), None, "{value}");
        }
    }
}
