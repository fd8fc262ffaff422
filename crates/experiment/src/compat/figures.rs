//! The figures of the lessons. Each is computed from an experiment, mostly by running the solver on it.

use super::bare::plan;
use crate::model::experiment::Experiment;
use crate::planned;
pub use crate::show::figures::*;
use crate::text::refusal::Refusal;

/// [`planned::figure`] for an experiment.
pub fn figure(name: &str, experiment: &Experiment, k: usize) -> Result<Figure, Refusal> {
    planned::figure(name, &plan(experiment), k)
}
