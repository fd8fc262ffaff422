//! Numbers and words as a lesson writes them, and whether a computed value agrees.

use serde_json::Value;

use crate::text::spelling::{lowered, raised};

/// A report's `outcome`, and the verb for it.
const OUTCOMES: [(&str, &str); 4] = [
    ("converged", "converges"),
    ("stagnated", "stagnates"),
    ("diverged", "diverges"),
    ("max-cycles", "runs out"),
];

/// A whole 0 or 1 claims to be exact, up to this much round-off.
const EXACT: f64 = 1e-9;

/// Such as 0.12, 97%, 2×10⁻⁶, 2e-6 or 10⁻¹³.
pub(super) struct Number {
    pub value: f64,
    decimals: usize,
    form: Form,
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Plain,
    Percent,
    Scientific(i32),
    /// A power of ten alone, which claims to be the nearest one.
    Power,
}

impl Number {
    pub fn read(written: &str) -> Option<Self> {
        let raised = written.find(|sign| lowered(sign).is_some());
        let (base, power) = written.split_at(raised.unwrap_or(written.len()));
        let power: String = power.chars().map(|sign| lowered(sign).unwrap_or('?')).collect();
        let base = base.replace('−', "-").replace(' ', "");
        let (digits, exponent, form) = if base == "10" && raised.is_some() {
            ("1", power.parse().ok()?, Form::Power)
        } else if raised.is_some() {
            (base.strip_suffix("×10")?, power.parse().ok()?, Form::Scientific(power.parse().ok()?))
        } else if let Some((digits, power)) = base.split_once(['e', 'E']) {
            (digits, power.parse().ok()?, Form::Scientific(power.parse().ok()?))
        } else {
            base.strip_suffix('%')
                .map_or((base.as_str(), 0, Form::Plain), |digits| (digits, -2, Form::Percent))
        };
        let value = format!("{digits}e{exponent}").parse().ok().filter(|value: &f64| value.is_finite())?;
        Some(Self { value, decimals: digits.split_once('.').map_or(0, |(_, tail)| tail.len()), form })
    }

    fn is_exact(&self) -> bool {
        self.form == Form::Plain && self.decimals == 0 && self.value.abs() <= 1.0
    }

    fn agrees(&self, found: f64) -> bool {
        let exponent = match self.form {
            Form::Power => return libm::log10(found / self.value).abs() <= 0.5,
            Form::Plain => 0.0,
            Form::Percent => -2.0,
            Form::Scientific(exponent) => exponent.into(),
        };
        let half_digit = 0.5 * libm::exp10(exponent - self.decimals as f64);
        (found - self.value).abs() <= if self.is_exact() { EXACT } else { half_digit * (1.0 + 1e-9) }
    }
}

/// Whether `found` rounds to what is written, or is that word.
pub(super) fn agrees(written: &str, found: &Value) -> bool {
    match found.as_f64() {
        Some(found) => Number::read(written).is_some_and(|number| number.agrees(found)),
        None => !found.is_null() && (written == spelled(written, found) || found.as_str() == Some(written)),
    }
}

/// What to write for `found`, in the manner of `written` where that can express it.
pub(super) fn spelled(written: &str, found: &Value) -> String {
    let number = match found {
        Value::Bool(flag) => return if *flag { "yes" } else { "no" }.into(),
        Value::String(word) => {
            return OUTCOMES.iter().find(|row| row.0 == word).map_or(&**word, |row| row.1).into();
        }
        other => match other.as_f64() {
            Some(number) => number,
            None => return "nothing".into(),
        },
    };
    let size = number.abs();
    let text =
        match Number::read(written).filter(|like| !like.is_exact()).map(|like| (like.form, like.decimals)) {
            _ if size <= EXACT && written == "0" => "0".into(),
            Some((Form::Power, _)) if number > 0.0 => {
                format!("10{}", raised(&libm::round(libm::log10(size)).to_string()))
            }
            Some((Form::Scientific(_), decimals)) if size > 0.0 => scientific(number, decimals),
            Some((Form::Percent, decimals)) => format!("{:.decimals$}%", 100.0 * number),
            Some((Form::Plain, decimals)) if size < 1e7 && size >= 2.0 * libm::exp10(-(decimals as f64)) => {
                format!("{number:.decimals$}")
            }
            _ if number.fract() == 0.0 && size < 1e7 => number.to_string(),
            _ if (1e-3..1e7).contains(&size) => {
                let decimals = (2.0 - libm::floor(libm::log10(size))).max(0.0) as usize;
                format!("{number:.decimals$}")
            }
            _ => scientific(number, 1),
        };
    text.replace('-', "−")
}

fn scientific(number: f64, decimals: usize) -> String {
    let text = format!("{number:.decimals$e}");
    text.split_once('e').map_or(text.clone(), |(digits, power)| format!("{digits}×10{}", raised(power)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_claim_holds_only_to_the_digits_that_it_gives() {
        let rows = [
            ("0.12", 0.1193),
            ("−0.022", -0.0216),
            ("97%", 0.968),
            ("2×10⁻⁶", 1.7e-6),
            ("10⁻¹³", 2e-13),
            ("1", 1.0),
        ];
        for (written, found) in rows {
            assert!(agrees(written, &found.into()) && !agrees(written, &(2.0 * found).into()), "{written}");
            assert!(!agrees(written, &Value::Null));
            assert_eq!(spelled(written, &found.into()), written);
        }
        assert!(agrees("1.7e-6", &1.74e-6.into()) && agrees("runs out", &"max-cycles".into()));
        assert!(!agrees("0", &0.3.into()) && !agrees("diverges", &"converged".into()));
    }

    #[test]
    fn what_is_offered_in_place_of_a_claim_holds() {
        for written in ["?", "0", "1", "0.5", "12", "3%", "10⁻³", "1e-8", "NaN"] {
            for found in [0.0, 3e-14, -0.0004, 0.07, 0.6, 0.9996, 1.2, 9.0, 35.4, 424971.2, 3e19] {
                let offered = spelled(written, &found.into());
                assert!(agrees(&offered, &found.into()), "{offered} for {found}, like {written}");
            }
        }
    }
}
