//! Fourier analysis of an experiment: its factors, what limits them, and the data for its figures.
//!
//! [`predict`] gives the report. Whatever can take long is a [`Task`], which runs in slices.

use super::bare::plan;
pub use crate::analyse::diagnose::predicted::Cure;
pub use crate::analyse::predict::*;
use crate::model::experiment::Experiment;
use crate::planned;
use crate::text::refusal::Refusal;

/// [`planned::predict`] for an experiment.
pub fn predict(experiment: &Experiment) -> Result<Prediction, Refusal> {
    planned::predict(&plan(experiment))
}

/// [`planned::estimate`] for an experiment.
pub fn estimate(experiment: &Experiment, estimate: Estimate) -> Task<Result<Option<Peak>, Refusal>> {
    planned::estimate(&plan(experiment), estimate)
}

/// [`planned::estimate_plain`] for an experiment.
pub fn estimate_plain(experiment: &Experiment, estimate: Estimate) -> Result<Option<f64>, Refusal> {
    planned::estimate_plain(&plan(experiment), estimate)
}

/// [`planned::cure`] for an experiment.
pub fn cure(experiment: &Experiment, diagnosis: &Diagnosis) -> Task<Option<Cure>> {
    planned::cure(&plan(experiment), diagnosis)
}

/// [`planned::factor_map`] for an experiment.
pub fn factor_map(
    experiment: &Experiment,
    estimate: Estimate,
    place: Place,
) -> Task<Result<FactorMap, Refusal>> {
    planned::factor_map(&plan(experiment), estimate, place, FrequencySlice::default())
}

/// [`planned::mode_guess`] for an experiment.
pub fn mode_guess(experiment: &Experiment, theta: [f64; 2]) -> String {
    planned::mode_guess(&plan(experiment), [theta[0], theta[1], 0.0])
}

/// [`planned::omega_curves`] for an experiment.
pub fn omega_curves(experiment: &Experiment) -> Task<Vec<OmegaCurve>> {
    planned::omega_curves(&plan(experiment))
}

/// [`planned::best_omega`] for an experiment.
pub fn best_omega(experiment: &Experiment, estimate: Estimate) -> Task<Option<BestOmega>> {
    planned::best_omega(&plan(experiment), estimate)
}

/// [`planned::spectrum`] for an experiment.
pub fn spectrum(experiment: &Experiment, place: Place) -> Task<Result<CycleSpectrum, Refusal>> {
    planned::spectrum(&plan(experiment), place)
}

/// [`planned::symbols`] for an experiment.
pub fn symbols(experiment: &Experiment, place: Place, direction: f64) -> Result<SymbolCurves, Refusal> {
    planned::symbols(&plan(experiment), place, direction, 0.0)
}
