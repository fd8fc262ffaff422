//! Which component limits a method, read from its one-, two- and three-grid factors.

use serde::{Deserialize, Serialize};

use super::caveat::Caveat;
use super::grids::Band;
use super::peak::{Estimate, Peak};
use super::place::Place;
use super::wording::{coarse_failure, surviving_error};
use crate::analyse::cause::Cause;
use crate::model::factor::{GOOD, digits, figure};
use crate::model::plan::Plan;

/// The component that holds a method back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Bottleneck {
    /// The method is fast, as far as the analysis can see.
    None,
    /// High frequencies survive the smoother.
    Smoother,
    /// Two grids fall short of the smoothing factor.
    CoarseGrid,
    /// Three grids fall short of two.
    Cycle,
}

impl Bottleneck {
    pub(crate) fn cause(self) -> Option<Cause> {
        match self {
            Self::None => None,
            Self::Smoother => Some(Cause::Smoother),
            Self::CoarseGrid => Some(Cause::CoarseGrid),
            Self::Cycle => Some(Cause::Cycle),
        }
    }
}

/// What limits a method.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Diagnosis {
    /// The component at fault.
    pub bottleneck: Bottleneck,
    /// The verdict in one short sentence.
    pub headline: String,
    /// The figures behind it, in whole sentences.
    pub message: String,
    /// The factor of the cycle, which a cure must beat.
    pub factor: f64,
    /// Where that factor occurs.
    pub place: Place,
}

/// Whether `worse` is slow, and gains less than the `share` of the digits that `better` gains.
fn falls_short(worse: f64, better: f64, share: f64) -> bool {
    worse > GOOD && worse > better + 0.05 && digits(worse) < share * digits(better)
}

pub(super) fn diagnose(plan: &Plan, worst: &[Peak], caveats: &[Caveat]) -> Option<Diagnosis> {
    let peak =
        |estimate| worst.iter().copied().find(|peak| peak.estimate == estimate && peak.value.is_finite());
    let (one, own) = (peak(Estimate::OneGrid)?, peak(Estimate::nearest(plan))?);
    let two = peak(Estimate::TwoGrid).unwrap_or(one);
    let [smoothed, two_grid, factor] = [one, two, own].map(|peak| figure(peak.value));

    let sweeps = match plan.method.pre.on(0) + plan.method.post.on(0) {
        1 => "The cycle's one sweep leaves".into(),
        count => format!("Together, the cycle's {count} sweeps leave"),
    };
    let (bottleneck, headline, message, cause) = if own.value <= GOOD && own.estimate == Estimate::OneGrid {
        (
            Bottleneck::None,
            "The smoother does its part.",
            format!("{sweeps} {smoothed} of the high frequencies."),
            one,
        )
    } else if own.value <= GOOD {
        let message = format!(
            "{sweeps} {smoothed} of the high frequencies. In the long run, a cycle on {} grids leaves {factor} of the error.",
            own.estimate.grids()
        );
        (Bottleneck::None, "Smoother and coarse grids work well together.", message, own)
    } else if one.value < 0.6 && falls_short(two.value, one.value, 0.6) {
        let message = format!(
            "{sweeps} {smoothed} of the high frequencies, but two grids {} {two_grid}. {}",
            if two.value > 1.0 { "diverge, with a factor of" } else { "reach only" },
            coarse_failure(plan, two.wave)
        );
        (Bottleneck::CoarseGrid, "The coarse-grid correction is the limit.", message, two)
    } else if two.value < 0.9 && falls_short(own.value, two.value, 0.7) {
        let message = format!(
            "Two grids reach {two_grid}, but three only {factor}: the {} equation is solved too roughly, and further \
             grids are likely to lose more.",
            Band::low(plan).grid
        );
        (Bottleneck::Cycle, "The cycle loses what two grids achieve.", message, own)
    } else if one.value < 0.9 && falls_short(own.value, one.value, 0.5)
        || one.value <= 1.0 && own.value > 1.05
    {
        let message = format!(
            "{sweeps} {smoothed} of the high frequencies, but a cycle on {} grids {} {factor}. {}",
            own.estimate.grids(),
            if own.value > 1.0 { "diverges, with a factor of" } else { "reaches only" },
            coarse_failure(plan, own.wave)
        );
        (Bottleneck::CoarseGrid, "The coarse-grid correction is the limit.", message, own)
    } else {
        let headline = if one.value > 1.0 + 1e-6 {
            "The smoother amplifies error."
        } else {
            "The smoother is the limit."
        };
        (Bottleneck::Smoother, headline, smoother_failure(plan, one), one)
    };
    let message = match cause.place {
        place @ Place::Flow { .. } => format!("{message} The worst case is {place}."),
        place @ (Place::Point { .. } | Place::Interior { .. }) if Place::all(plan).len() > 1 => {
            format!("{message} The worst case is {place}.")
        }
        _ => message,
    };
    let diagnosis =
        Diagnosis { bottleneck, headline: headline.into(), message, factor: own.value, place: own.place };
    Some(match caveats.iter().find(|caveat| caveat.decisive) {
        Some(caveat) if bottleneck == Bottleneck::None => overruled(diagnosis, caveat),
        Some(caveat) => {
            let message = format!("{} {}", diagnosis.message, caveat.disclaimer());
            Diagnosis { message, ..diagnosis }
        }
        None => diagnosis,
    })
}

/// Good factors are no praise where they do not apply.
fn overruled(praise: Diagnosis, caveat: &Caveat) -> Diagnosis {
    let bottleneck = match caveat.cause {
        None => Bottleneck::None,
        Some(Cause::Smoother) => Bottleneck::Smoother,
        Some(_) => Bottleneck::CoarseGrid,
    };
    let message =
        format!("{} The predicted factor of {} leaves that out.", caveat.message, figure(praise.factor));
    Diagnosis { bottleneck, headline: format!("{}.", caveat.title), message, ..praise }
}

fn smoother_failure(plan: &Plan, peak: Peak) -> String {
    if plan.method.pre.on(0) + plan.method.post.on(0) == 0 {
        return "There is no sweep on the finest grid, so nothing damps the high frequencies.".into();
    }
    let error = surviving_error(plan, peak);
    let effect = figure(peak.value);
    if peak.value > 1.0 + 1e-9 {
        format!(
            "Together, a cycle's sweeps amplify {error}, by a factor of {effect}. No coarse grid can see that error."
        )
    } else {
        format!("Together, a cycle's sweeps leave {effect} of {error}. No coarse grid can see that error.")
    }
}
