//! Files for other programs.

pub(crate) mod matrix_market;
pub(crate) mod petsc;
pub(crate) mod replay;

use crate::link::LINK_LINE;
use crate::model::plan::Plan;

/// The link in lines of a comment, for readers that limit their length.
fn commented_link(plan: &Plan, mark: &str) -> String {
    let link = plan.link();
    link.as_bytes()
        .chunks(LINK_LINE)
        .map(String::from_utf8_lossy)
        .collect::<Vec<_>>()
        .join(&format!("\n{mark} "))
}
