//! The modes that one grid can tell apart.

use alloc::vec::Vec;
use core::array::from_fn;
use multigrid::Shift;
use num_complex::Complex64;

/// The modes of a block that one grid can tell apart.
#[derive(Clone, Debug)]
pub(crate) struct Modes {
    /// What each adds to the frequency per step of this grid, in units of 2π over the number of `roots`.
    pub shifts: Vec<Shift>,
    /// The roots of unity.
    pub roots: Vec<Complex64>,
    /// The mode of the next grid that each looks like.
    pub aliases: Vec<usize>,
    /// For each, the mode at a further shift of π along the axes in the bits of α, if the block holds it.
    pub partners: Vec<[usize; 8]>,
}

/// Bit 0 of α stands for x, bit 1 for y and bit 2 for z.
pub(crate) fn bits(alpha: usize) -> Shift {
    from_fn(|axis| (alpha >> axis & 1) as i32)
}
