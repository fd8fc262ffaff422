//! Beyond one machine: a diffusion problem on a box, as a petsc4py script.

mod method;
mod problem;

use super::commented_link;
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;
use method::Nearest;

const SCRIPT: &str = include_str!("../../../../data/petsc.py");

/// A script with the same discrete problem and the nearest method of PETSc's. Its head says what differs.
///
/// ```
/// let script = experiment::petsc_script(&experiment::Plan::from_link("rhs=1&cycle=W")?)?;
/// assert!(script.contains(r#""pc_mg_cycle_type": "w""#) && script.contains("no red-black"));
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn petsc_script(plan: &Plan) -> Result<String, Refusal> {
    plan.validate()?;
    let (problem, method) = (problem::in_python(plan)?, Nearest::to(plan));
    let head = format!("# {}\n#\n{}", commented_link(plan, "#"), method.head());
    Ok(SCRIPT.replace("# @HEAD\n", &head).replace("# @PROBLEM\n", &(problem + &method.settings)))
}
