//! The spectral radius of a cycle, which is its asymptotic convergence factor.

use multigrid::{Krylov, Solver};

use super::arnoldi::{Map, spectral_radius};
use super::levels::Sizes;
use super::measure::Measurement;
use super::nonlinear::solution::linearized;
use super::task::Pace;
use crate::model::factor::disappoints;
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// The updates of a point that Arnoldi's method may spend, and the cycles that it may in any case.
const MOST_UPDATES: f64 = 3e8;
const CYCLES: std::ops::RangeInclusive<usize> = 170..=12_500;
/// A cycle that leaves less than this is exact, and what it leaves is round-off.
const EXACT: f64 = 1e-7;

/// How fast a method converges.
#[derive(Clone, Debug)]
pub(crate) struct Factors {
    /// The factor of a [`Measurement`].
    pub measured: f64,
    /// The spectral radius of the cycle, without a Krylov method, if it has settled.
    pub asymptotic: Option<f64>,
    /// The better figure of the two for the cycle alone.
    pub cycle: f64,
    /// That for the whole method.
    pub method: f64,
    /// The mean factor of the first cycles, if they are slow and the later ones are not.
    pub transient: Option<f64>,
    pub warnings: Vec<String>,
    pub sizes: Sizes,
}

impl Factors {
    pub async fn of(plan: &Plan, pace: Pace) -> Result<Self, Refusal> {
        let plan = &linearized(plan)?;
        let mut measurement = Measurement::from_plan(plan)?;
        let measured = measurement.complete(pace.between(0.0, 0.3)).await;
        let (warnings, early) = (measurement.warnings().to_vec(), measurement.early_factor());
        let sizes = Sizes::of(measurement.solver().hierarchy());
        let is_plain = plan.method.krylov == Krylov::None;
        let mut rough = measured;
        if !is_plain {
            drop(measurement);
            measurement = Measurement::from_plan(&plan.changed(|plan| plan.method.krylov = Krylov::None))?;
            rough = measurement.complete(pace.between(0.3, 0.5)).await;
        }
        let asymptotic = radius(measurement, rough, pace.between(0.5, 1.0)).await;
        let cycle = asymptotic.unwrap_or(rough);
        let method = if is_plain { cycle } else { measured };
        let transient = disappoints(early, method).then_some(early);
        Ok(Self { measured, asymptotic, cycle, method, transient, warnings, sizes })
    }

    /// The factor that a user has to wait for.
    pub fn felt(&self) -> f64 {
        self.transient.unwrap_or(self.method)
    }
}

/// Goes on from the error that a complete measurement has left, in which the slowest modes already stand out.
async fn radius(measurement: Measurement, rough: f64, pace: Pace) -> Option<f64> {
    if rough < EXACT || rough == f64::MAX {
        return (rough < EXACT).then_some(0.0);
    }
    let cycles = measurement.progress().0;
    let mut solver = measurement.into_solver();
    let start = solver.values().to_vec();
    let updates = start.len() as f64 * (solver.work_units() / cycles as f64 + 1.0);
    let most = ((MOST_UPDATES / updates) as usize).clamp(*CYCLES.start(), *CYCLES.end());
    spectral_radius(&mut solver, start, rough, most, pace).await
}

/// With f = 0 the iterate is the error, and a cycle is its linear map.
impl Map for Solver {
    async fn apply(&mut self, error: &mut [f64], power: usize, scale: f64, pace: &Pace) {
        self.data_mut()[0].copy_from_slice(error);
        for done in 1..=power {
            self.iterate();
            self.rescale(1.0 / scale);
            pace.reach(done as f64 / power as f64).await;
        }
        error.copy_from_slice(self.values());
    }
}
