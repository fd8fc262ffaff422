//! The general kind of level: matrices in compressed rows, under the textbook's loops.
//!
//! Read [`Sparse::execute`] first, then `relax/standard.rs`. The tuned kinds are tested against this one.

use alloc::{boxed::Box, vec::Vec};
use core::mem::swap;

use crate::error::SetupError;
use crate::levels::hierarchy::{Hierarchy, Map};
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::recipe::Recipe;
use crate::method::sweep::Phase;
use crate::relax::coarsest::DirectSolve;
use crate::relax::traits::{Relax, Smoother, Turn};
use crate::solve::cycle::{Operation, Step};
use crate::space::Space;

#[derive(Clone, Debug)]
struct Level {
    matrices: Matrices,
    unknowns: Vec<u32>,
    u: Vec<f64>,
    f: Vec<f64>,
    r: Vec<f64>,
    /// The smoother, or the solver if this is the coarsest level of a cycle.
    relax: Box<dyn Relax>,
    /// The rows of the operator that the smoother works on, if it updates only some of the unknowns.
    smoothed: Option<Csr>,
    /// The numbers of pre-sweeps and post-sweeps in a visit to this level.
    sweeps: [usize; 2],
    /// How many of each the present visit has done.
    done: [usize; 2],
}

/// Levels with any operators and any transfers.
#[derive(Clone, Debug)]
pub struct Sparse {
    levels: Vec<Level>,
    pub(crate) recipe: Recipe,
    is_singular: bool,
}

impl Sparse {
    /// Prepares the recipe's smoother on each level, and factors the coarsest operator.
    pub fn new(levels: Vec<Matrices>, recipe: &Recipe) -> Result<Self, SetupError> {
        Self::with_parts(levels, recipe, recipe, &DirectSolve)
    }

    /// Prepares a smoother on each level but the coarsest, and a solver there. If the recipe has no cycle, or asks for
    /// sweeps on the coarsest level, that level gets the smoother too.
    pub fn with_parts(
        mut levels: Vec<Matrices>,
        recipe: &Recipe,
        smoother: &dyn Smoother,
        coarsest: &dyn Smoother,
    ) -> Result<Self, SetupError> {
        Matrices::check(&levels)?;
        levels[0].find_null_space();
        let (last, is_singular) = (levels.len() - 1, levels[0].is_singular());
        let solver = if recipe.solves_coarsest() {
            (coarsest.prepare(&levels, last)?, None)
        } else {
            prepare(smoother, &mut levels, last)?
        };
        let smoothers: Vec<_> =
            (0..last).map(|index| prepare(smoother, &mut levels, index)).collect::<Result<_, _>>()?;
        let level = |(index, (matrices, (relax, smoothed))): (usize, (Matrices, _))| {
            let space = &matrices.space;
            let mut unknowns = Vec::with_capacity(space.unknown_count());
            unknowns.extend(space.unknowns().map(|slot| slot as u32));
            let sweeps = recipe.sweeps_on(index, index == last);
            Level {
                unknowns,
                u: space.zeros(),
                f: space.zeros(),
                r: space.zeros(),
                relax,
                smoothed,
                sweeps,
                done: [0; 2],
                matrices,
            }
        };
        let parts = levels.into_iter().zip(smoothers.into_iter().chain([solver]));
        Ok(Self { levels: parts.enumerate().map(level).collect(), recipe: recipe.clone(), is_singular })
    }

    /// The operator and the transfers of a level.
    pub fn matrices(&self, level: usize) -> &Matrices {
        &self.levels[level].matrices
    }

    /// Whether the direct solver on the coarsest level has to choose among solutions.
    pub fn has_singular_coarsest(&self) -> bool {
        self.matrices(self.levels.len() - 1).null_space_below(self.matrices(0)).parts() > 0
    }
}

/// A prepared smoother, and the rows that it works on unless those are all the rows of its level.
type Prepared = (Box<dyn Relax>, Option<Csr>);

/// Prepares a smoother for one level. The smoother is shown only the unknowns that it is to update, so any smoother
/// respects [`Matrices::is_smoothed`] without knowing of it.
fn prepare(smoother: &dyn Smoother, levels: &mut [Matrices], index: usize) -> Result<Prepared, SetupError> {
    let mut part = levels[index].smoothed_part();
    let mut exchange = |level: &mut Matrices| {
        if let Some((space, rows)) = &mut part {
            swap(space, &mut level.space);
            swap(rows, &mut level.operator);
        }
    };
    exchange(&mut levels[index]);
    let relax = smoother.prepare(levels, index);
    exchange(&mut levels[index]);
    Ok((relax?, part.map(|(_, rows)| rows)))
}

impl Hierarchy for Sparse {
    fn execute(&mut self, Step { level, operation }: Step) {
        let (finer, coarser) = self.levels.split_at_mut(level + 1);
        let Level { matrices, unknowns, u, f, r, relax, smoothed, sweeps, done } = &mut finer[level];
        let (a, unknowns) = (&matrices.operator, unknowns.iter().map(|&i| i as usize));
        let nested = matrices.fmg.as_ref();
        match (operation, matrices.transfers.as_ref().zip(coarser.first_mut())) {
            (Operation::Smooth(phase), _) => {
                let side = usize::from(phase == Phase::Post);
                let rows = smoothed.as_ref().unwrap_or(a);
                relax.sweep(Turn { phase, index: done[side] }, rows, u, f, r);
                done[side] = (done[side] + 1) % sweeps[side].max(1);
            }
            (Operation::Residual, _) => a.residual(u, f, r),
            (Operation::Restrict, Some((transfers, coarse))) => {
                transfers.restriction.apply(r, &mut coarse.f);
                coarse.u.fill(0.0);
            }
            (Operation::Solve, _) => relax.sweep(Turn { phase: Phase::Pre, index: 0 }, a, u, f, r),
            (Operation::Prolong, Some((transfers, coarse))) => transfers.prolongation.apply(&coarse.u, r),
            (Operation::Correct, _) => unknowns.for_each(|i| u[i] += self.recipe.options.overweight * r[i]),
            (Operation::RestrictProblem, Some((transfers, coarse))) => {
                if let Some(nested) = nested {
                    nested.transfers.restriction.apply(f, &mut coarse.f);
                    nested.sides.apply(u, &mut coarse.u);
                } else {
                    // The coarser level has no sides, so their values go into its right-hand side.
                    unknowns.for_each(|i| u[i] = 0.0);
                    a.residual(u, f, r);
                    transfers.restriction.apply(r, &mut coarse.f);
                    coarse.u.fill(0.0);
                }
            }
            (Operation::Interpolate, Some((transfers, coarse))) => {
                let p = &nested.map_or(transfers, |nested| &nested.transfers).prolongation;
                unknowns.for_each(|i| u[i] = p.dot(i, &coarse.u));
            }
            // A Krylov method or a nonlinear one runs the other steps itself.
            _ => {}
        }
    }

    fn depth(&self) -> usize {
        self.levels.len()
    }

    fn space(&self, level: usize) -> &Space {
        &self.matrices(level).space
    }

    fn is_singular(&self) -> bool {
        self.is_singular
    }

    fn nullity(&self) -> usize {
        self.matrices(0).null_space.as_ref().map_or(0, |null_space| null_space.dimension())
    }

    fn remove_constants(&self, values: &mut [f64]) {
        let Matrices { space, null_space, .. } = self.matrices(0);
        null_space.iter().for_each(|null_space| null_space.remove_from(space, values));
    }

    fn remove_constants_from_u(&mut self) {
        let Level { matrices: Matrices { space, null_space, .. }, u, .. } = &mut self.levels[0];
        null_space.iter().for_each(|null_space| null_space.remove_from(space, u));
    }

    fn sweep_work(&self, level: usize) -> f64 {
        let entries = |level: usize| self.matrices(level).operator.nonzeros().max(1) as f64;
        match self.space(level).lattice() {
            Some(_) => self.space(level).size() / self.space(0).size(),
            None => entries(level) / entries(0),
        }
    }

    fn u(&self, level: usize) -> &[f64] {
        &self.levels[level].u
    }

    fn f(&self, level: usize) -> &[f64] {
        &self.levels[level].f
    }

    fn r(&self, level: usize) -> Option<&[f64]> {
        Some(&self.levels[level].r)
    }

    fn data_mut(&mut self, level: usize) -> [&mut [f64]; 2] {
        let Level { u, f, .. } = &mut self.levels[level];
        [u, f]
    }

    fn vectors_mut(&mut self, level: usize) -> [&mut [f64]; 3] {
        let Level { u, f, r, .. } = &mut self.levels[level];
        [u, f, r]
    }

    fn apply(&self, level: usize, v: &[f64], out: &mut [f64]) {
        self.matrices(level).operator.apply(v, out);
    }

    fn residual_into(&self, level: usize, out: &mut [f64]) {
        self.matrices(level).operator.residual(self.u(level), self.f(level), out);
    }

    fn residual_norm(&mut self) -> f64 {
        let Level { matrices, u, f, r, .. } = &mut self.levels[0];
        matrices.operator.residual(u, f, r);
        matrices.space.norm(r)
    }

    fn entries(&self, level: usize, map: Map, slot: usize) -> Vec<(usize, f64)> {
        let Matrices { operator, transfers, .. } = self.matrices(level);
        match (map, transfers) {
            (Map::Operator, _) => operator.row(slot).collect(),
            (Map::Restriction, Some(transfers)) => transfers.restriction.row(slot).collect(),
            (Map::Prolongation, Some(transfers)) => transfers.prolongation.column(slot).collect(),
            (_, None) => Vec::new(),
        }
    }

    fn nonzeros(&self, level: usize) -> usize {
        self.matrices(level).nonzeros()
    }

    fn duplicate(&self) -> Box<dyn Hierarchy> {
        Box::new(self.clone())
    }
}
