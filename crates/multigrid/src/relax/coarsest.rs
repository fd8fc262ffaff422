//! The solvers of the coarsest level. Each is a smoother whose one sweep solves the equations, exactly or nearly.

use alloc::boxed::Box;

use crate::direct::Factors;
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::sweep::Phase;
use crate::relax::traits::{Relax, Smoother, Turn};

/// A direct solve by banded LU. If constants solve the homogeneous equations, it first makes f compatible.
#[derive(Clone, Copy, Debug, Default)]
pub struct BandedLu;

impl Smoother for BandedLu {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        // Round-off hides the null space of a coarse operator, so the finest one tells it.
        let (Matrices { space, operator, floating, .. }, is_singular) =
            (&levels[index], levels[0].is_singular());
        let part = |slot| if floating.count() > 0 { floating.part(slot) } else { is_singular.then_some(0) };
        Ok(Box::new(Factors::with_parts(space, &|row| operator.row(row).collect(), &part)?))
    }
}

impl Relax for Factors {
    fn sweep(&mut self, _: Turn, _: &Csr, u: &mut [f64], f: &[f64], _: &mut [f64]) {
        self.solve(f, u);
    }
}

/// This many sweeps of a smoother, in place of a direct solve.
#[derive(Clone, Copy)]
pub struct Repeated<'a>(pub &'a dyn Smoother, pub usize);

impl Smoother for Repeated<'_> {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        Ok(Box::new(Repetition { relax: self.0.prepare(levels, index)?, count: self.1 }))
    }
}

#[derive(Clone, Debug)]
struct Repetition {
    relax: Box<dyn Relax>,
    count: usize,
}

impl Relax for Repetition {
    fn sweep(&mut self, _: Turn, a: &Csr, u: &mut [f64], f: &[f64], r: &mut [f64]) {
        (0..self.count).for_each(|index| self.relax.sweep(Turn { phase: Phase::Pre, index }, a, u, f, r));
    }
}
