//! How accurate an answer must be.

use crate::model::experiment::Experiment;
use crate::model::plan::Plan;

/// An answer has four correct digits if its error is at most this share of the solution's largest value.
pub(crate) const ACCURATE: f64 = 5e-5;
/// An error that is well inside that bound. A run that has to go on does so until its error is this small. A larger
/// estimate is never taken from the last cycles alone.
pub(crate) const AIM: f64 = ACCURATE / 5.0;

/// Whether the user has set a tolerance, and so asks for that test alone.
pub(crate) fn has_own_tolerance(plan: &Plan) -> bool {
    plan.tolerance_on_grid() != Experiment::default().tolerance
}
