//! A null space that holds only constants.

use crate::matrix::NullSpace;
use crate::matrix::csr::Csr;
use crate::matrix::parts::Parts;
use crate::space::Space;

/// The connected parts whose rows all add up to zero. [`NullSpace`] is the general form.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Floating(Parts);

impl Floating {
    /// Finds the parts.
    pub fn of(space: &Space, a: &Csr) -> Self {
        Self(NullSpace::find(space, a, &[]).parts)
    }

    /// The number of parts.
    pub fn count(&self) -> usize {
        self.0.count()
    }

    /// The part that a slot lies in, from 0.
    pub fn part(&self, slot: usize) -> Option<usize> {
        self.0.of(slot)
    }

    /// Subtracts from a vector its mean over each part.
    pub fn remove_means(&self, values: &mut [f64]) {
        let ones = alloc::vec![1.0; values.len()];
        self.0.subtract(values, &self.0.nearest_multiples(values, &ones, None), &ones);
    }
}
