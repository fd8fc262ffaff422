//! The place of a sweep in a cycle.

/// Whether a sweep comes before or after the coarse-grid correction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// The sweep is one of the ν1 sweeps before the correction.
    Pre,
    /// The sweep is one of the ν2 sweeps after the correction.
    Post,
}
