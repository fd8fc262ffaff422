//! Which fields tell the story of each step.

use multigrid::{Operation, Phase, Step};
use serde::{Deserialize, Serialize};

/// What the picture of the finest grid shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum View {
    /// The discrete solution minus the approximation.
    #[default]
    Error,
    /// f − Au.
    Residual,
    /// The approximation.
    Solution,
    /// The amplitudes of the error's modes.
    Spectrum,
}

/// A field that a level holds or implies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Quantity {
    /// The discrete solution minus u, on the finest level.
    Error,
    /// f − Au.
    Residual,
    /// u, where it approximates the solution.
    Solution,
    /// u, where it approximates the error of the level above.
    Correction,
    /// f.
    RightHandSide,
    /// The correction from the level below, before it is added.
    Prolonged,
    /// FAS: the level above's approximation at this level's points.
    Injected,
    /// FAS: what this level's right-hand side has beyond the restricted one of the level above.
    Tau,
    /// What a step of Newton's method has added to u.
    NewtonStep,
}

/// An [`Operation`] as the page names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "`Operation` describes each")]
pub enum Action {
    PreSmooth,
    PostSmooth,
    Residual,
    Restrict,
    Solve,
    Prolong,
    Correct,
    RestrictProblem,
    Interpolate,
    Remember,
    Accelerate,
    Inject,
    Tau,
    Subtract,
    Linearize,
    Update,
}

impl From<Operation> for Action {
    fn from(operation: Operation) -> Self {
        match operation {
            Operation::Smooth(Phase::Pre) => Self::PreSmooth,
            Operation::Smooth(Phase::Post) => Self::PostSmooth,
            Operation::Residual => Self::Residual,
            Operation::Restrict => Self::Restrict,
            Operation::Solve => Self::Solve,
            Operation::Prolong => Self::Prolong,
            Operation::Correct => Self::Correct,
            Operation::RestrictProblem => Self::RestrictProblem,
            Operation::Interpolate => Self::Interpolate,
            Operation::Remember => Self::Remember,
            Operation::Accelerate => Self::Accelerate,
            Operation::Inject => Self::Inject,
            Operation::Tau => Self::Tau,
            Operation::Subtract => Self::Subtract,
            Operation::Linearize => Self::Linearize,
            Operation::Update => Self::Update,
            // `Operation` is not exhaustive outside its crate. The tests step through every method.
            other => unreachable!("{other:?} has no action"),
        }
    }
}

/// A quantity on a level.
pub(super) type Subject = (usize, Quantity);

impl View {
    /// What stands for a level's approximation.
    pub(super) fn subject(self, level: usize, holds_solution: bool) -> Subject {
        let quantity = match (self, level) {
            (Self::Residual, _) => Quantity::Residual,
            (Self::Error | Self::Spectrum, 0) => Quantity::Error,
            (Self::Error | Self::Spectrum | Self::Solution, _) => iterate(level, holds_solution),
        };
        (level, quantity)
    }
}

fn iterate(level: usize, holds_solution: bool) -> Quantity {
    if holds_solution || level == 0 { Quantity::Solution } else { Quantity::Correction }
}

/// What to show before and after each step of an iteration.
pub(super) fn scenes(steps: &[Step], view: View) -> impl Iterator<Item = [Subject; 2]> + '_ {
    // Full multigrid solves the problem itself on this level, and corrections on those below.
    // Under FAS every level does.
    let is_fas = steps.iter().any(|step| step.operation == Operation::Inject);
    let mut top = 0;
    steps.iter().map(move |&Step { level, operation }| {
        let (below, holds_solution) = (level + 1, is_fas || level <= top);
        let own = (level, iterate(level, holds_solution));
        match Action::from(operation) {
            Action::Residual if view == View::Residual => [own, (level, Quantity::Residual)],
            Action::Residual => [view.subject(level, holds_solution), (level, Quantity::Residual)],
            Action::Restrict => [(level, Quantity::Residual), (below, Quantity::RightHandSide)],
            Action::Solve => [(level, Quantity::RightHandSide), own],
            Action::Prolong => [(below, Quantity::Correction), (level, Quantity::Prolonged)],
            Action::Inject => [own, (below, Quantity::Injected)],
            Action::Tau => [(below, Quantity::Injected), (below, Quantity::Tau)],
            Action::Subtract => [(below, Quantity::Solution), (below, Quantity::Correction)],
            Action::Linearize => [own, (level, Quantity::Residual)],
            Action::Update => [(level, Quantity::Residual), (level, Quantity::NewtonStep)],
            Action::RestrictProblem => {
                top = below;
                [(level, Quantity::RightHandSide), (below, Quantity::RightHandSide)]
            }
            Action::Interpolate => {
                top = level;
                [(below, Quantity::Solution), own]
            }
            Action::PreSmooth
            | Action::PostSmooth
            | Action::Correct
            | Action::Remember
            | Action::Accelerate => [view.subject(level, holds_solution); 2],
        }
    })
}
