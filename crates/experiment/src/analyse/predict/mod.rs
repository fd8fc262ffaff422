//! Fourier analysis of an experiment: its factors, what limits them, and the data for its figures.
//!
//! [`predict`] gives the report. Whatever can take long is a [`Task`], which runs in slices.

mod caveat;
mod comparison;
mod contrast;
mod definiteness;
mod diagnosis;
mod freezing;
mod grids;
mod levels;
mod linearization;
mod map;
mod omega;
mod peak;
mod place;
mod promise;
mod report;
mod samples;
mod scope;
mod spectrum;
mod symbols;
mod wording;

pub use caveat::Caveat;
pub(crate) use caveat::STILL_CENTRE;
pub use comparison::compare;
pub use diagnosis::{Bottleneck, Diagnosis};
pub use grids::Band;
pub use map::{FactorMap, FrequencySlice, factor_map, mode_guess};
pub use omega::{BestOmega, OmegaCurve, best_omega, omega_curves};
pub use peak::{Estimate, Peak};
pub use place::Place;
pub use report::{Prediction, estimate, estimate_plain};
pub use spectrum::{BestEllipse, CycleSpectrum, spectrum};
pub use symbols::{SymbolCurve, SymbolCurves, symbols};

pub use crate::solve::task::Task;

pub(crate) use promise::promised_factor;
pub(crate) use spectrum::accelerated;

use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// The `predict` report.
///
/// ```
/// let prediction = experiment::predict(&experiment::Experiment::default())?;
/// assert!((prediction.three_grid.unwrap() - 0.106).abs() < 1e-3);
/// # Ok::<(), experiment::Refusal>(())
/// ```
///
/// # Errors
///
/// If the experiment is past a limit, or its coarse operators cannot be built.
pub fn predict(plan: &Plan) -> Result<Prediction, Refusal> {
    Prediction::from_plan(plan).finish()
}
