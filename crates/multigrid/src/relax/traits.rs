//! What a smoother is, and how it may describe itself.

use alloc::{boxed::Box, vec::Vec};
use core::fmt::Debug;
use core::panic::{RefUnwindSafe, UnwindSafe};
use dyn_clone::DynClone;

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::sweep::Phase;
use crate::space::Space;

/// Chooses the smoother of each level, and prepares it for that level's operator.
pub trait Smoother {
    /// Prepares the sweeps on `levels[index]`, where 0 is the finest level.
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError>;
}

/// Which of a cycle's sweeps on a level is to be done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Turn {
    /// Whether the sweep comes before or after the coarse-grid correction.
    pub phase: Phase,
    /// The number of sweeps that this phase has had before it, in this visit to the level.
    pub index: usize,
}

/// A smoother that has been prepared for one operator. Derive `Clone` and `Debug` for it.
pub trait Relax: DynClone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// Does one sweep on Au = f. `r` is working space of the same length.
    ///
    /// A slot whose row of A is empty is not an unknown, and its value in u must stay.
    fn sweep(&mut self, turn: Turn, a: &Csr, u: &mut [f64], f: &[f64], r: &mut [f64]);

    /// Describes a sweep as data, for another program to repeat. It is `None` if there is no such description.
    fn updates(&self, _phase: Phase, _space: &Space) -> Option<Vec<Update>> {
        None
    }
}

dyn_clone::clone_trait_object!(Relax);

/// A part of a sweep on one level, for another program to repeat.
#[derive(Clone, Debug, PartialEq)]
pub enum Update {
    /// u_B ← u_B + ω A_BB⁻¹ (f − Au)_B for each block B.
    Blocks {
        /// ω.
        omega: f64,
        /// The slots of each point, line or plane, in their order.
        blocks: Vec<Vec<u32>>,
        /// Whether a block sees the new values of those before it.
        in_turn: bool,
    },
    /// u ← u + ω (LU)⁻¹ (f − Au).
    IncompleteLu {
        /// ω.
        omega: f64,
    },
}
