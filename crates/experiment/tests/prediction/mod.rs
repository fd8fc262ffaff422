//! Fourier analysis of experiments: against the paper, against the solver, and in words.

mod advice;
mod figures;
mod lattices;
mod levels;
mod nonlinear;
mod periodic;
mod published;
mod reports;

use experiment::Experiment;
use experiment::predict::Prediction;

fn experiment(link: &str) -> Experiment {
    Experiment::from_link(link).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn prediction(link: &str) -> Prediction {
    experiment::predict(&experiment(link)).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value - expected).abs() <= tolerance, "{value} is not within {tolerance} of {expected}");
}
