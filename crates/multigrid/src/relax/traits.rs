//! The traits of a smoother that brings its own code. It runs on sparse levels, and has no Fourier analysis.

use alloc::boxed::Box;
use core::fmt::Debug;
use core::panic::{RefUnwindSafe, UnwindSafe};
use dyn_clone::DynClone;

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::sweep::Phase;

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
}

dyn_clone::clone_trait_object!(Relax);
