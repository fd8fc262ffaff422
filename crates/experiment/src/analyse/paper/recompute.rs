//! A published figure computed again, with the reason for any difference.

use serde::Serialize;

use super::rows::{Quantity, Row};
use crate::analyse::predict::{Estimate, Place, Task, accelerated, estimate, spectrum};
use crate::model::plan::Plan;
use crate::solve::measure::Measurement;
use crate::text::refusal::Refusal;

/// How a computed figure compares with the printed one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Agreement {
    /// It is within the row's tolerance of the printed figure.
    Published,
    /// It differs from the printed figure, but agrees with an independent implementation.
    Reference,
    /// It agrees with neither.
    Neither,
}

/// The lab's own figure for a row.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Recomputed {
    /// The figure.
    pub value: f64,
    /// How it compares.
    pub agreement: Agreement,
    /// What is known about the difference, if it is beyond the tolerance.
    pub explanation: Option<&'static str>,
}

impl Row {
    /// Starts to compute this row's figure.
    ///
    /// # Errors
    ///
    /// If the row's link is refused.
    pub fn recompute(&self) -> Result<Task<Result<Recomputed, Refusal>>, Refusal> {
        let (row, plan) = (*self, Plan::from_link(self.link)?);
        let factor = |which| estimate(&plan, which).map(|peak| Ok(peak?.map(|peak| peak.value)));
        let value = match self.quantity {
            Quantity::OneGrid => factor(Estimate::OneGrid),
            Quantity::TwoGrid => factor(Estimate::TwoGrid),
            Quantity::ThreeGrid => factor(Estimate::ThreeGrid),
            Quantity::Norm => factor(Estimate::Norm),
            Quantity::Ellipse => spectrum(&plan, Place::Everywhere)
                .map(|spectrum| Ok(spectrum?.ellipse.map(|ellipse| ellipse.estimate))),
            Quantity::Accelerated => {
                Task::new(|pace| async move { accelerated(&plan, Place::Everywhere, pace).await })
            }
            Quantity::Measured => {
                Task::new(|pace| async move { Ok(Some(Measurement::from_plan(&plan)?.complete(pace).await)) })
            }
        };
        Ok(value.map(move |value: Result<Option<f64>, Refusal>| Ok(row.compare(value?.unwrap_or(f64::NAN)))))
    }

    fn compare(&self, value: f64) -> Recomputed {
        let (agreement, explanation) = if self.matches_published(value) {
            (Agreement::Published, None)
        } else if self.holds(value) {
            (Agreement::Reference, Some(self.explanation).filter(|text| !text.is_empty()))
        } else {
            (
                Agreement::Neither,
                Some("This agrees neither with the paper nor with an independent implementation."),
            )
        };
        Recomputed { value, agreement, explanation }
    }
}
