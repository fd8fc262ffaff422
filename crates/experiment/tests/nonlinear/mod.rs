//! Nonlinear problems, from links.

mod domains;
mod failures;
mod methods;
mod stepping;
mod views;

use experiment::{Plan, Refusal, Run, SolveReport, planned};

fn checked(link: &str) -> Result<Plan, Refusal> {
    Plan::from_link(&format!("problem=nonlinear&{link}"))
}

fn plan(link: &str) -> Plan {
    checked(link).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn solve(link: &str) -> SolveReport {
    planned::solve(&plan(link), || 0.0).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn finished(plan: &Plan) -> Run {
    let mut run = Run::from_plan(plan).unwrap_or_else(|refusal| panic!("{}: {refusal}", plan.link()));
    while run.advance().is_none() {}
    run
}
