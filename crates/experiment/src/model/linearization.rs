//! Where a nonlinear operator is replaced by its Jacobian.

use std::sync::Arc;

use multigrid::Nonlinear;

use super::values::Values;

#[derive(Clone, Debug)]
pub(crate) struct Linearization {
    pub(super) operator: Arc<dyn Nonlinear>,
    pub(super) iterate: Arc<Values>,
    /// The iterate in words, such as `the solution`.
    pub(super) name: String,
}

/// The operator is that of the plan which holds this, and is compared there.
impl PartialEq for Linearization {
    fn eq(&self, other: &Self) -> bool {
        self.iterate == other.iterate
    }
}
