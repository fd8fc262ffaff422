//! Data for a study of an experiment that has none.

use crate::link::Link;
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::rules::start::test_data;
use crate::text::refusal::Refusal;

/// The experiment itself, unless its solution is zero: that has no discretization error, and full multigrid
/// finds it at once. Then it gets a smooth solution or a source, and a zero guess in place of a random one.
pub(super) fn with_data(plan: &Plan) -> Result<Plan, Refusal> {
    if !plan.has_no_data() {
        return Ok(plan.clone());
    }
    let (key, formula) = test_data(plan);
    let mut link = Link::from(plan);
    link.set(key, &formula);
    if plan.guess == Guess::Random {
        link.set("guess", "zero");
    }
    link.plan()
}
