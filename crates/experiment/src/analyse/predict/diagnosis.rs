//! Which component limits a method, read from its one-, two- and three-grid factors.

use std::f64::consts::PI;

use multigrid::Dimension;
use serde::{Deserialize, Serialize};

use super::peak::{Estimate, Peak};
use super::place::Place;
use crate::analyse::cause::Cause;
use crate::model::factor::{GOOD, digits, figure};
use crate::model::plan::Plan;

/// The component that holds a method back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Bottleneck {
    /// The method is fast.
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

pub(super) fn diagnose(plan: &Plan, worst: &[Peak]) -> Option<Diagnosis> {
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
            "{sweeps} {smoothed} of the high frequencies, but two grids reach only {two_grid}. {}",
            coarse_failure(plan, two.mode)
        );
        (Bottleneck::CoarseGrid, "The coarse-grid correction is the limit.", message, two)
    } else if two.value < 0.9 && falls_short(own.value, two.value, 0.7) {
        let message = format!(
            "Two grids reach {two_grid}, but three only {factor}: the 2h equation is solved too roughly, and further \
             grids are likely to lose more."
        );
        (Bottleneck::Cycle, "The cycle loses what two grids achieve.", message, own)
    } else if one.value < 0.9 && falls_short(own.value, one.value, 0.5)
        || one.value <= 1.0 && own.value > 1.05
    {
        let message = format!(
            "{sweeps} {smoothed} of the high frequencies, but a cycle on {} grids reaches only {factor}. {}",
            own.estimate.grids(),
            coarse_failure(plan, own.mode)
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
        _ => message,
    };
    Some(Diagnosis { bottleneck, headline: headline.into(), message, factor: own.value, place: own.place })
}

fn smoother_failure(plan: &Plan, peak: Peak) -> String {
    if plan.method.pre.on(0) + plan.method.post.on(0) == 0 {
        return "There is no sweep on the finest grid, so nothing damps the high frequencies.".into();
    }
    let [x, y] = peak.mode;
    // The failure has a direction only if the mode at right angles is damped clearly better.
    let across = peak.place.analysis(plan, 2).ok().and_then(|analysis| {
        Some(digits(analysis.damping([-y, x])?) > 1.5 * digits(analysis.damping(peak.mode)?).max(0.0) + 0.02)
    });
    let error = if x.abs() > 0.75 * PI && (y.abs() > 0.75 * PI || plan.dimension == Dimension::One) {
        "error that alternates from point to point".into()
    } else if plan.dimension == Dimension::One {
        "the high frequencies".into()
    } else if across == Some(true) {
        format!("error that is smooth {} and oscillates across it", crests(peak.mode))
    } else {
        "the high frequencies, in no particular direction".into()
    };
    let effect = figure(peak.value);
    if peak.value > 1.0 + 1e-9 {
        format!(
            "Together, a cycle's sweeps amplify {error}, by a factor of {effect}. No coarse grid can see that error."
        )
    } else {
        format!("Together, a cycle's sweeps leave {effect} of {error}. No coarse grid can see that error.")
    }
}

fn coarse_failure(plan: &Plan, mode: [f64; 2]) -> String {
    if mode.iter().any(|angle| angle.abs() > PI / 2.0) {
        return "The slowest error oscillates: the transfers mix high and low frequencies.".into();
    }
    match plan.dimension {
        Dimension::One => "The slowest error is smooth, and the coarse grid corrects it badly.".into(),
        _ => format!(
            "The slowest error is smooth, with crests {}, and the coarse grid corrects it badly.",
            crests(mode)
        ),
    }
}

/// The direction in which a mode is constant.
fn crests([x, y]: [f64; 2]) -> String {
    match (libm::round(libm::atan2(y, x) * 180.0 / PI) as i32 + 90).rem_euclid(180) {
        ..=10 | 170.. => "along x".into(),
        80..=100 => "along y".into(),
        angle @ ..90 => format!("along the direction {angle}°"),
        angle => format!("along the direction −{}°", 180 - angle),
    }
}
