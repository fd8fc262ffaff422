//! A rule or a limit that an experiment breaks.

use crate::text::refusal::{Fix, Refusal};
use crate::text::spelling::capitalized;

/// Why some settings do not go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// The parts of the method do not go with each other, or with the grid.
    Method(multigrid::rules::Reason),
    /// The problem or a formula has no meaning in this number of dimensions.
    Dimension,
    /// A formula uses u, λ, h or a delta function where that has no meaning.
    Formula,
    /// The operator has a zero diagonal, or its equation has no unique solution.
    IllPosed,
    /// The discretization of this domain or mesh is not defined for this problem, or for these boundary conditions.
    Domain,
    /// The problem has no discretization on the coarse grids.
    Rediscretization,
    /// The run would pass a stated limit on its size, its memory or its work.
    Limit,
    /// A value is out of its range or cannot be read, or a file is missing or does not fit.
    Value,
}

/// Why an experiment cannot run, and the nearest settings with which it can.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The kind of cause.
    pub reason: Reason,
    /// The cause in words, and the key that is to blame.
    pub cause: Refusal,
    /// The changes that would each remove the cause, with the smallest first.
    pub nearest: Vec<Fix>,
}

impl Violation {
    /// A broken rule. `clause` gives its reason, and starts with a small letter.
    pub(super) fn of_rule(reason: Reason, key: &'static str, clause: &str, nearest: Vec<Fix>) -> Box<Self> {
        Box::new(Self { reason, cause: Refusal::new(key, capitalized(clause) + "."), nearest })
    }

    /// A refusal whose message says what to do already, as those of limits and values do.
    pub(crate) fn of_refusal(reason: Reason, cause: Refusal) -> Box<Self> {
        Box::new(Self { reason, nearest: cause.fix.iter().cloned().collect(), cause })
    }
}

/// The refusal names the smallest change, and offers it as its fix.
impl From<Box<Violation>> for Refusal {
    fn from(violation: Box<Violation>) -> Self {
        let Violation { cause, nearest, .. } = *violation;
        let Some(fix) = nearest.into_iter().next().filter(|_| cause.fix.is_none()) else { return cause };
        let advice = match &fix {
            Fix { key, value } if value.is_empty() => format!("Change or remove {key}."),
            Fix { key, value } => format!("The nearest setting that avoids this is {key}={value}."),
        };
        Self { message: format!("{cause} {advice}"), fix: Some(fix), ..cause }
    }
}
