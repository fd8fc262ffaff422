//! A cycle as the preconditioner of another program's Krylov method.

use alloc::vec::Vec;

use crate::method::{Krylov, Method};
use crate::solve::cycle::Step;
use crate::solve::solution::SolveError;
use crate::solve::solver::Solver;

/// The linear map z = Mr, where M is one cycle from a zero guess. It approximates the inverse of A.
///
/// M is symmetric, as conjugate gradients need, if A is symmetric and the cycle's post-sweeps mirror its pre-sweeps.
#[derive(Clone, Debug)]
pub struct Preconditioner {
    solver: Solver,
    /// The steps of the cycle, without those of the recipe's Krylov method.
    steps: Vec<Step>,
    /// The slot of each unknown.
    slots: Vec<usize>,
}

impl Solver {
    /// Makes one cycle of this solver a preconditioner. Its own Krylov method and full multigrid play no part.
    pub fn into_preconditioner(mut self) -> Preconditioner {
        let steps: Vec<Step> =
            Method { krylov: Krylov::None, ..self.method().clone() }.cycle_steps(self.levels.depth());
        self.levels.prepare(&steps, false);
        Preconditioner { slots: self.space().unknowns().collect(), steps, solver: self }
    }
}

impl Preconditioner {
    /// Sets z to Mr. The vectors are ordered as those of [`Solver::solve`]. For a linear problem it allocates nothing.
    pub fn apply(&mut self, r: &[f64], z: &mut [f64]) -> Result<(), SolveError> {
        self.solver.check(r)?;
        if z.len() != r.len() {
            return Err(SolveError::Length { expected: r.len(), found: z.len() });
        }
        let [u, f] = self.solver.data_mut();
        u.fill(0.0);
        self.slots.iter().zip(r).for_each(|(&slot, &r)| f[slot] = r);
        self.solver.levels.run(&self.steps, false);
        self.slots.iter().zip(z).for_each(|(&slot, z)| *z = self.solver.values()[slot]);
        Ok(())
    }
}
