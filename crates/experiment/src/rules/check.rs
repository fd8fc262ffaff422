//! Checks a plan against every rule and limit.

use super::violation::{Reason, Violation};
use super::{cost, method, size, start, table};
use crate::model::plan::Plan;
use crate::text::refusal::Warning;

/// Checks how the values of a plan fit together, given that each is in its own range. Returns the warnings about them.
pub(crate) fn combination(plan: &Plan) -> Result<Vec<Warning>, Box<Violation>> {
    table::check_problem(plan)?;
    let about_files = plan.files.check().map_err(|refusal| Violation::of_refusal(Reason::Value, refusal))?;
    let lattices = plan.lattices();
    method::check(plan, &lattices)?;
    table::check_rediscretization(plan, &lattices)?;
    let limits = || {
        let about_size = size::check(plan, lattices.len())?;
        cost::run::check(plan, &lattices)?;
        cost::setup::check(plan).map(|()| about_size)
    };
    let about_size = limits().map_err(|refusal| Violation::of_refusal(Reason::Limit, refusal))?;
    Ok(about_files.into_iter().chain(about_size).chain(start::check(plan)).collect())
}
