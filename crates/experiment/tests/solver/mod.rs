//! Runs and measurements, from links.

mod accuracy;
mod algebraic;
mod coarsest;
mod combinations;
mod errors;
mod factors;
mod grids;
mod outcomes;
mod precision;
mod radius;
mod stopping;
mod success;
mod warnings;

use experiment::{Experiment, Measurement, Plan, SolveReport, planned};

fn experiment(link: &str) -> Experiment {
    Experiment::from_link(link).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn solve(link: &str) -> SolveReport {
    Plan::from_link(link)
        .and_then(|plan| planned::solve(&plan, || 0.0))
        .unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn measure(link: &str) -> f64 {
    let mut measurement = Plan::from_link(link)
        .and_then(|plan| Measurement::from_plan(&plan))
        .unwrap_or_else(|refusal| panic!("{link}: {refusal}"));
    std::iter::repeat_with(|| measurement.advance()).flatten().next().unwrap()
}
