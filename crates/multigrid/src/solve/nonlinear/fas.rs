//! The full approximation scheme.
//!
//! N(u + e) − N(u) is not N(e), so a coarse grid cannot solve for the error alone. It solves for a whole approximation:
//!
//! N₂ₕ(u₂ₕ) = R(f − N(u)) + N₂ₕ(û) = Rf + τ, where û is u at the coarse points,
//!
//! and what goes back up is the difference u₂ₕ − û. Every other step is the linear cycle's.

use alloc::{vec, vec::Vec};

use crate::error::SetupError;
use crate::method::recipe::Recipe;
use crate::method::rules::Reason;
use crate::method::sweep::Phase;
use crate::method::{CoarseOperator, Cycle, Krylov};
use crate::relax::traits::Turn;
use crate::solve::cycle::{Operation, Step};
use crate::solve::nonlinear::equations::Equations;
use crate::solve::nonlinear::grids::Grids;
use crate::solve::nonlinear::relaxation::{Relaxation, point_stages};
use crate::solve::nonlinear::star::Star;
use crate::vector::{add_scaled, scale};

#[derive(Clone, Debug)]
pub(crate) struct Fas {
    recipe: Recipe,
    /// The smoother of each level that has one, and the numbers of pre-sweeps and post-sweeps done in the present visit.
    smoothers: Vec<(Relaxation, [usize; 2])>,
    /// The τ of each level. It is empty until a picture needs it.
    tau: Vec<Vec<f64>>,
}

impl Fas {
    fn run_step(&mut self, equations: &mut Equations, step @ Step { level, operation }: Step) {
        let Equations { storage, levels, injections, laws, .. } = equations;
        match operation {
            Operation::Smooth(phase) => {
                let ((relaxation, done), side) =
                    (&mut self.smoothers[level], usize::from(phase == Phase::Post));
                let turn = Turn { phase, index: done[side] };
                relaxation.sweep(&levels[level], &self.recipe, turn, storage.vectors_mut(level), laws);
                done[side] =
                    (done[side] + 1) % self.recipe.sweeps_on(level, level + 1 == levels.len())[side].max(1);
            }
            Operation::Tau => {
                let [u, f] = storage.data_mut(level + 1);
                levels[level + 1].images(u, laws, |slots, image| add_scaled(&mut f[slots], 1.0, image));
            }
            Operation::Subtract => add_scaled(storage.data_mut(level + 1)[0], -1.0, &injections[level].1),
            _ => equations.execute(step),
        }
    }

    /// Runs steps. A prolongation and its correction go to the storage together, so that it can fuse them.
    pub fn run(&mut self, equations: &mut Equations, steps: &[Step]) {
        for steps in
            steps.chunk_by(|a, b| (a.operation, b.operation) == (Operation::Prolong, Operation::Correct))
        {
            match *steps {
                [step] => self.run_step(equations, step),
                _ => drop(equations.storage.run(steps, false)),
            }
        }
    }

    /// Runs one step, and keeps τ = f₂ₕ − Rf for a picture. The cycle itself never needs Rf.
    pub fn execute(&mut self, equations: &mut Equations, step @ Step { level, operation }: Step) {
        if operation == Operation::Restrict {
            let storage = &mut equations.storage;
            let [_, f, r] = storage.vectors_mut(level);
            let residual = r.to_vec();
            r.copy_from_slice(f);
            storage.execute(step);
            storage.vectors_mut(level)[2].copy_from_slice(&residual);
            self.tau[level + 1] = storage.f(level + 1).to_vec();
            scale(&mut self.tau[level + 1], -1.0);
        }
        self.run_step(equations, step);
        if operation == Operation::Tau {
            add_scaled(&mut self.tau[level + 1], 1.0, equations.storage.f(level + 1));
        }
    }

    pub fn tau(&self, level: usize) -> Option<&[f64]> {
        Some(&self.tau.get(level)?[..]).filter(|tau| !tau.is_empty())
    }

    pub fn new(grids: &Grids, recipe: &Recipe) -> Result<(Equations, Self), SetupError> {
        let (mut recipe, has_cycle) = (recipe.clone(), recipe.cycle != Cycle::None);
        if grids.is_algebraic && has_cycle && recipe.grids != Some(1) {
            return Err(Reason::FasNeedsGrids.into());
        } else if recipe.coarsening != CoarseOperator::Rediscretize {
            return Err(Reason::FasRediscretizes.into());
        } else if recipe.has_matrix_dependent_transfers() && grids.problem.coefficient().is_some() {
            return Err(Reason::MatrixDependentNeedsFixedMatrix.into());
        } else if recipe.krylov != Krylov::None {
            return Err(Reason::KrylovNeedsLinearEquation.into());
        }

        // A smoother that needs a matrix reads its rows in lexicographic order, which only the sparse levels keep.
        recipe.options.is_plain |= point_stages(&recipe, &grids.lattices[0]).is_none();
        let allows_star = |level: usize| {
            let lattice = &grids.lattices[level];
            point_stages(&recipe, lattice).is_some_and(|sweeps| Star::can_sweep(lattice, &sweeps.concat()))
        };
        let equations =
            Equations::new(grids, grids.storage(&recipe)?, allows_star, recipe.solves_coarsest())?;
        let smoothed = &equations.levels[..equations.levels.len() - usize::from(recipe.solves_coarsest())];
        let smoothers: Vec<_> =
            smoothed.iter().map(|level| (Relaxation::new(level, &recipe), [0; 2])).collect();
        smoothers.last().map_or(Ok(()), |(relaxation, _)| relaxation.check(&recipe))?;
        let tau = vec![Vec::new(); equations.levels.len()];
        Ok((equations, Self { recipe, smoothers, tau }))
    }
}
