//! The working space of a sweep.

use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::kernel::Ring;

/// The rows of working space that a sweep uses.
pub(crate) struct Workspace<'a, T> {
    /// The level's residual field.
    pub r: &'a mut Field<T>,
    pub ring: Ring,
    pub stored: &'a mut [T],
    pub line: &'a mut [f64],
}
