//! The words that the page sets beside the measured factor.

use multigrid::Krylov;
use serde::Serialize;

use crate::model::plan::Plan;

/// The words beside a number.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Caption {
    /// The few words that are always shown.
    pub note: String,
    /// The explanation that is shown on request. It has no final full stop.
    pub help: String,
}

/// What the measured factor of an experiment means.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MeasuredCaptions {
    /// The caption of the spectral radius. A Krylov method has none, since its steps differ from each other.
    pub asymptotic: Option<Caption>,
    /// The caption of the mean residual ratio, which is shown where no spectral radius is known.
    pub mean: Caption,
    /// The note for a measurement that has failed, if the refusal's own message is too long for one.
    pub failed: Option<&'static str>,
}

impl MeasuredCaptions {
    pub(super) fn of(plan: &Plan) -> Self {
        let caption = |note: &str, help: &str| {
            if !plan.is_nonlinear() {
                return Caption { note: note.into(), help: help.into() };
            }
            let note = if plan.uses_newton() { "per Newton step" } else { "near the solution" };
            Caption { note: note.into(), help: format!("For the Jacobian at the solution. {help}") }
        };
        let failed = plan.is_nonlinear().then_some("no solution to measure at");
        if plan.is_direct() {
            let exact = caption(
                "a direct solve",
                "A direct solve leaves no error but round-off, so its factor is zero",
            );
            return Self { asymptotic: Some(exact.clone()), mean: exact, failed };
        } else if plan.method.krylov != Krylov::None {
            let help = "With f = 0 and a random guess, the mean residual ratio of the Krylov method's steps";
            return Self { asymptotic: None, mean: caption("mean per step", help), failed };
        }
        let unsettled = "The spectral radius has not settled. This is the mean residual ratio of the last 10 of \
                         100 cycles, and the rate may still change";
        Self {
            asymptotic: Some(caption("asymptotic", "The cycle's spectral radius: the rate in the long run")),
            mean: caption("not settled", unsettled),
            failed,
        }
    }
}
