//! Whether a run reproduces a program's history, to the digits that the program has printed.

use super::log::OwnHistory;
use super::norms::{Bounds, Measures, Meter, Norm};
use super::trial::Trial;
use crate::model::factor::{digits, significant};
use crate::model::values::Values;
use crate::solve::task::Pace;

/// The share by which two programs may differ through the order of their operations.
const SLACK: f64 = 1e-6;
/// Once a residual has grown by this factor, round-off may have grown with it, so later cycles are not compared.
const GROWTH: f64 = 1e8;
/// The digits that must match for each assumption, such as another norm. With fewer, a match could be chance.
pub(super) const DIGITS_OF_AN_ASSUMPTION: f64 = 2.0;

/// One way to read a history, and how it has matched a run so far.
#[derive(Clone, Copy)]
struct Reading {
    norm: Norm,
    /// The cycles that had run when the program printed its first norm: 0 or 1.
    skipped: usize,
    /// The factors that turn the run's norms into the program's.
    scale: Bounds,
    /// The digits that have matched in all, and in the most precise norm. That one only fixes an unusual factor.
    digits: [f64; 2],
}

/// A reading under which a run reproduces the whole history.
pub(super) struct Fit {
    /// What the program prints, as the rest of a sentence, unless that is the lab's norm or its ratio to the first.
    pub printed: Option<String>,
    /// Whether the history starts after the first cycle.
    pub lacks_initial: bool,
    /// The number of assumptions that the reading needs.
    pub assumptions: usize,
}

/// How one run compares with the history.
pub(super) struct Comparison {
    pub fit: Option<Fit>,
    /// The run's residuals, as far as it has gone.
    pub residuals: Vec<f64>,
    /// How many of them stand above round-off.
    pub trusted: usize,
    /// The first cycle after which the history is no multiple of these residuals.
    pub departure: Option<usize>,
    /// Whether the program's first norm is that of the run, in one of the usual norms.
    pub starts_alike: bool,
}

impl OwnHistory {
    /// The range of the number that was rounded, or cut off, to give a printed norm.
    fn bounds(&self, cycle: usize) -> Bounds {
        let (norm, unit) = (self.norms[cycle], self.units[cycle]);
        Bounds { low: (norm - unit / 2.0).max(0.0) * (1.0 - SLACK), high: (norm + unit) * (1.0 + SLACK) }
    }

    /// The significant digits of a norm.
    pub(super) fn digits(&self, cycle: usize) -> f64 {
        digits(self.bounds(cycle).spread())
    }

    /// The number of norms that are compared.
    pub(super) fn compared(&self) -> usize {
        self.norms
            .iter()
            .position(|&norm| norm > GROWTH * self.norms[0])
            .map_or(self.norms.len(), |cycle| cycle + 1)
    }
}

impl Reading {
    /// Takes in the run's norms after a cycle, and says whether some factor still fits.
    fn survives(&mut self, history: &OwnHistory, cycle: usize, measures: &Measures) -> bool {
        let Some(index) = cycle.checked_sub(self.skipped).filter(|&index| index < history.compared()) else {
            return true;
        };
        let (own, lab) = (history.bounds(index), measures.of(self.norm));
        self.scale = Bounds {
            low: self.scale.low.max(own.low / lab.high),
            high: self.scale.high.min(own.high / lab.low),
        };
        let matched = digits(own.spread() + lab.spread()).max(0.0);
        self.digits = [self.digits[0] + matched, self.digits[1].max(matched)];
        lab.high.is_finite() && self.scale.low.is_finite() && self.scale.low <= self.scale.high
    }

    /// The usual factor that fits, if there is one, with its name.
    fn usual(&self, trial: &Trial, first: &Measures) -> Option<Option<String>> {
        let scales = self.norm.scales(trial.levels(), first.of(self.norm).high);
        scales
            .into_iter()
            .find(|scale| (self.scale.low..=self.scale.high).contains(&scale.factor))
            .map(|scale| scale.name)
    }

    /// The fit, if enough digits have matched for its assumptions and for `mistakes` more.
    fn fit(&self, trial: &Trial, first: &Measures, mistakes: usize) -> Option<Fit> {
        let usual = self.usual(trial, first);
        let assumptions = usize::from(self.norm != Norm::L2) + self.skipped + usize::from(usual.is_none());
        let printed = usual.unwrap_or_else(|| {
            let factor = significant(libm::sqrt(self.scale.low * self.scale.high), 3);
            Some(format!("{factor} times {}, or its data are scaled by that factor", self.norm.name()))
        });
        let is_proven =
            self.digits[0] - self.digits[1] >= DIGITS_OF_AN_ASSUMPTION * (assumptions + mistakes) as f64;
        is_proven.then_some(Fit { printed, lacks_initial: self.skipped > 0, assumptions })
    }
}

/// Runs a method beside a history. A run with a mistake ends as soon as no reading fits.
pub(super) async fn compare(
    mut trial: Trial,
    is_mistake: bool,
    history: &OwnHistory,
    solution: Option<&Values>,
    pace: &Pace,
) -> Comparison {
    let any = Bounds { low: 0.0, high: f64::INFINITY };
    let mut readings: Vec<Reading> = [0, 1]
        .into_iter()
        .flat_map(|skipped| Norm::ALL.map(|norm| Reading { norm, skipped, scale: any, digits: [0.0; 2] }))
        .collect();
    let mut meter = Meter::new(trial.levels(), solution);
    let first = meter.measure(trial.levels());
    readings.retain_mut(|reading| reading.survives(history, 0, &first));
    // A history that starts at 1 may be relative to its first norm, and so says nothing about that norm.
    let starts_alike =
        readings.iter().any(|reading| reading.skipped == 0 && reading.usual(&trial, &first).is_some());
    let mut comparison =
        Comparison { fit: None, residuals: vec![first.residual], trusted: 1, departure: None, starts_alike };
    for cycle in 1..=history.compared() {
        trial.iterate();
        let measures = meter.measure(trial.levels());
        readings.retain_mut(|reading| reading.survives(history, cycle, &measures));
        if !readings.iter().any(|reading| (reading.norm, reading.skipped) == (Norm::L2, 0)) {
            comparison.departure.get_or_insert(cycle);
        }
        if is_mistake && readings.is_empty() || !measures.residual.is_finite() {
            break;
        }
        comparison.residuals.push(measures.residual);
        comparison.trusted +=
            usize::from(comparison.trusted == cycle && measures.of(Norm::L2).spread() < 0.1);
        pace.reach(cycle as f64 / history.compared() as f64).await;
    }
    let fits = readings.iter().filter_map(|reading| reading.fit(&trial, &first, usize::from(is_mistake)));
    Comparison { fit: fits.min_by_key(|fit| fit.assumptions), ..comparison }
}
