//! Where a nonlinear operator is replaced by its Jacobian.

use std::sync::Arc;

use multigrid::{Jacobian, Nonlinear};

use super::values::Values;

/// A nonlinear operator, and the iterate at which its Jacobian is taken.
#[derive(Clone, Debug)]
pub(crate) struct Linearization {
    pub operator: Arc<dyn Nonlinear>,
    pub iterate: Arc<Values>,
    /// The iterate in words, such as `the solution`.
    pub name: String,
}

impl Linearization {
    pub fn jacobian(&self) -> Jacobian<'_> {
        Jacobian::new(&*self.operator, &self.iterate.space, &self.iterate.data)
    }
}

/// Only the iterates are compared. The operator follows from the plan that holds the linearization.
impl PartialEq for Linearization {
    fn eq(&self, other: &Self) -> bool {
        self.iterate == other.iterate
    }
}
