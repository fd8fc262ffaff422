//! Runs and measurements, from links.

mod accuracy;
mod combinations;
mod factors;
mod outcomes;

use experiment::{Experiment, SolveReport};

fn experiment(link: &str) -> Experiment {
    Experiment::from_link(link).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn solve(link: &str) -> SolveReport {
    experiment::solve(&experiment(link), || 0.0).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn measure(link: &str) -> f64 {
    experiment::measure(&experiment(link)).unwrap_or_else(|refusal| panic!("{link}: {refusal}")).measured
}
