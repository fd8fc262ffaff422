//! The solvers of the coarsest level. Each is a smoother whose one sweep solves the equations, exactly or nearly.

use alloc::boxed::Box;

use crate::direct::{Factors, Form};
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::sweep::Phase;
use crate::relax::traits::{Relax, Smoother, Turn};

/// The default direct solve. It is [`BandedLu`], or [`SparseLu`] if the level has no lattice and its band is too large.
///
/// If the operator has a null space, each direct solve first subtracts from f the null vector that makes it compatible.
#[derive(Clone, Copy, Debug, Default)]
pub struct DirectSolve;

/// A direct solve by banded LU with partial pivoting. It is the quickest on a small grid.
#[derive(Clone, Copy, Debug, Default)]
pub struct BandedLu;

/// A direct solve by sparse LU, in the order of nested dissection and with threshold pivoting.
///
/// It allows zeros on the diagonal. Its factors may hold up to 20 million entries.
#[derive(Clone, Copy, Debug, Default)]
pub struct SparseLu;

impl Smoother for DirectSolve {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        factors(levels, index, Form::Automatic)
    }
}

impl Smoother for BandedLu {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        factors(levels, index, Form::Banded)
    }
}

impl Smoother for SparseLu {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        factors(levels, index, Form::Sparse)
    }
}

fn factors(levels: &[Matrices], index: usize, form: Form) -> Result<Box<dyn Relax>, SetupError> {
    let (Matrices { space, operator, .. }, null_space) =
        (&levels[index], levels[index].null_space_below(&levels[0]));
    Ok(Box::new(Factors::with_null_space(space, &|row| operator.row(row).collect(), &null_space, form)?))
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
