//! Why an experiment cannot run, or deserves a second look.

use serde::Serialize;

/// The reason that an experiment cannot run, in words for its author.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[error("{message}")]
#[non_exhaustive]
pub struct Refusal {
    /// The link key at fault, if a single one is.
    #[cfg_attr(feature = "typescript", tsify(type = "Key | \"v\" | undefined"))]
    pub key: Option<&'static str>,
    /// Whole sentences that name the cause.
    pub message: String,
    /// The place of the fault in the value's text, in characters from 0.
    pub position: Option<usize>,
    /// A change that removes the cause.
    pub fix: Option<Fix>,
}

/// A change of one link key, offered to the user.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Fix {
    /// The key to change.
    #[cfg_attr(feature = "typescript", tsify(type = "Key | \"v\""))]
    pub key: &'static str,
    /// The new value of that key.
    pub value: String,
}

/// Something in a link that does not stop the run, but may not be what its author meant.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Warning {
    /// Whole sentences that name the cause.
    pub message: String,
    /// A change that removes the cause.
    pub fix: Option<Fix>,
}

impl Refusal {
    /// A refusal of the value of `key`.
    pub fn new(key: &'static str, message: impl Into<String>) -> Self {
        Self { key: Some(key), ..Self::general(message) }
    }

    /// A refusal for which no single key is at fault.
    pub fn general(message: impl Into<String>) -> Self {
        Self { key: None, message: message.into(), position: None, fix: None }
    }

    /// The same refusal, offering `key=value` as the cure.
    pub fn with_fix(self, key: &'static str, value: impl ToString) -> Self {
        Self { fix: Some(Fix { key, value: value.to_string() }), ..self }
    }
}
