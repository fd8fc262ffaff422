//! Runs the stages of a described smoother on a sparse level, with the textbook's loops.

use alloc::{boxed::Box, vec::Vec};

use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::matrix::runs;
use crate::method::recipe::Recipe;
use crate::method::rules::reason::Reason;
use crate::method::sweep::Phase;
use crate::relax::blocks::FactoredBlocks;
use crate::relax::description::blocks::{Blocks, Order, Shape};
use crate::relax::description::stages::{Stage, Stages};
use crate::relax::ilu::IncompleteLu;
use crate::relax::selection::NEEDS_GRID;
use crate::relax::traits::{Relax, Smoother, Turn};

/// Gauss-Seidel, or SOR: each point in turn solves its own equation with the newest values.
#[inline(never)]
pub(crate) fn gauss_seidel(
    a: &Csr,
    inverse: &[f64],
    omega: f64,
    u: &mut [f64],
    f: &[f64],
    points: impl Iterator<Item = u32>,
) {
    let points = points.map(|i| i as usize);
    if a.has_runs() {
        return runs::gauss_seidel(a, inverse, omega, u, f, points);
    }
    for i in points {
        u[i] += omega * inverse[i] * (f[i] - a.dot(i, u));
    }
}

/// Jacobi: each point solves its own equation with the old values.
fn jacobi(a: &Csr, inverse: &[f64], omega: f64, u: &mut [f64], f: &[f64], r: &mut [f64]) {
    a.residual(u, f, r);
    for i in 0..u.len() {
        u[i] += omega * inverse[i] * r[i];
    }
}

/// The matrix M of a stage, in the form in which it is applied.
#[derive(Clone, Debug)]
enum Prepared {
    /// M is the inverse of the diagonal, divided by this number.
    Jacobi(f64),
    /// M relaxes these points in place.
    GaussSeidel(Vec<u32>),
    Blocks(FactoredBlocks),
    IncompleteLu(IncompleteLu),
    Explicit(Csr),
}

/// A stage of a sweep. Stages that differ only in weight and direction share their [`Prepared`] matrix.
#[derive(Clone, Copy, Debug)]
struct Step {
    omega: f64,
    order: Order,
    /// The index of the stage's matrix in [`Relaxation::prepared`].
    prepared: usize,
}

/// A described smoother that has been prepared for one operator.
#[derive(Clone, Debug)]
struct Relaxation {
    /// The entries 1/aᵢᵢ at the unknowns, and zero elsewhere.
    inverse: Vec<f64>,
    /// Each distinct stage with unit weight and in forward order, and its matrix.
    prepared: Vec<(Stage, Prepared)>,
    /// The pre-sweeps and the post-sweeps in turn. The last sweep of each list repeats.
    sweeps: [Vec<Vec<Step>>; 2],
}

impl Relax for Relaxation {
    fn sweep(&mut self, Turn { phase, index }: Turn, a: &Csr, u: &mut [f64], f: &[f64], r: &mut [f64]) {
        let (inverse, sweeps) = (&self.inverse, &self.sweeps[usize::from(phase == Phase::Post)]);
        for &Step { omega, order, prepared } in &sweeps[index.min(sweeps.len() - 1)] {
            match &mut self.prepared[prepared].1 {
                Prepared::Jacobi(bound) => jacobi(a, inverse, omega / *bound, u, f, r),
                Prepared::GaussSeidel(points) if order == Order::Backward => {
                    gauss_seidel(a, inverse, omega, u, f, points.iter().copied().rev());
                }
                Prepared::GaussSeidel(points) => {
                    gauss_seidel(a, inverse, omega, u, f, points.iter().copied())
                }
                Prepared::Blocks(blocks) => blocks.relax(order, a, omega, u, f, r),
                Prepared::IncompleteLu(factors) => {
                    a.residual(u, f, r);
                    factors.solve(r);
                    u.iter_mut().zip(&*r).for_each(|(u, change)| *u += omega * change);
                }
                Prepared::Explicit(m) => {
                    a.residual(u, f, r);
                    u.iter_mut().enumerate().for_each(|(i, u)| *u += omega * m.dot(i, r));
                }
            }
        }
    }
}

impl Smoother for Recipe {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        let level = &levels[index];
        let mut relaxation =
            Relaxation { inverse: inverse_diagonal(level), prepared: Vec::new(), sweeps: Default::default() };
        for (side, phase) in [Phase::Pre, Phase::Post].into_iter().enumerate() {
            for stages in self.distinct_sweeps(phase, &level.space) {
                check_dimension(&stages, level)?;
                let steps =
                    stages.iter().map(|stage| relaxation.step(stage, level)).collect::<Result<_, _>>()?;
                relaxation.sweeps[side].push(steps);
            }
        }
        Ok(Box::new(relaxation))
    }
}

impl Relaxation {
    /// Prepares a stage, unless one with the same matrix has been prepared already.
    fn step(&mut self, stage: &Stage, level: &Matrices) -> Result<Step, SetupError> {
        let (key, order) = match stage.with_weight(1.0) {
            Stage::Blocks(blocks) if blocks.order == Order::Backward => {
                (blocks.reversed().into(), blocks.order)
            }
            key @ Stage::Blocks(Blocks { order, .. }) => (key, order),
            key => (key, Order::Simultaneous),
        };
        let prepared =
            self.prepared.iter().position(|(known, _)| *known == key).unwrap_or(self.prepared.len());
        if prepared == self.prepared.len() {
            let matrix = self.prepare(&key, level)?;
            self.prepared.push((key, matrix));
        }
        Ok(Step { omega: stage.weight(), order, prepared })
    }

    fn prepare(&self, stage: &Stage, level: &Matrices) -> Result<Prepared, SetupError> {
        let check_diagonal = |slots: &mut dyn Iterator<Item = usize>| {
            let has_zero = slots.map(|slot| self.inverse[slot]).any(f64::is_infinite);
            if has_zero { Err(SetupError::ZeroDiagonal { n: level.space.n() }) } else { Ok(()) }
        };
        let check_whole_diagonal = || check_diagonal(&mut (0..self.inverse.len()));
        let components = level.space.components();
        match stage {
            Stage::Blocks(blocks) if blocks.is_jacobi() && components == 1 => {
                check_whole_diagonal().map(|()| Prepared::Jacobi(1.0))
            }
            Stage::Blocks(Blocks { shape: Shape::Point, mask, order: Order::Forward, .. })
                if (0..components).filter(|&component| mask.has_component(component)).count() <= 1 =>
            {
                let points = mask.slots(level)?;
                check_diagonal(&mut points.iter().map(|&slot| slot as usize))?;
                Ok(Prepared::GaussSeidel(points))
            }
            Stage::Blocks(blocks) => FactoredBlocks::new(level, blocks.slots(level)?).map(Prepared::Blocks),
            Stage::BoundedJacobi(_) => {
                check_whole_diagonal().map(|()| Prepared::Jacobi(level.gershgorin_bound()))
            }
            Stage::IncompleteLu(_) => {
                check_whole_diagonal().and_then(|()| IncompleteLu::new(level)).map(Prepared::IncompleteLu)
            }
            Stage::Explicit(_, matrix) => matrix.matrix(level).map(Prepared::Explicit),
        }
    }
}

impl Matrices {
    /// Gershgorin's bound on the eigenvalues of D⁻¹A: the largest Σⱼ |aᵢⱼ/aᵢᵢ|, where i and j are unknowns.
    pub fn gershgorin_bound(&self) -> f64 {
        let inverse = inverse_diagonal(self);
        let row_sum = |i: usize| {
            self.operator.row(i).filter(|&(j, _)| inverse[j] != 0.0).map(|(_, a)| a.abs()).sum::<f64>()
        };
        self.space.unknowns().map(|i| row_sum(i) * inverse[i].abs()).fold(0.0, f64::max)
    }
}

fn inverse_diagonal(Matrices { space, operator, .. }: &Matrices) -> Vec<f64> {
    let mut inverse = operator.diagonal();
    for (i, inverse) in inverse.iter_mut().enumerate() {
        // An empty row is no equation, but on a grid every unknown must have an equation.
        if operator.row(i).len() > 0 || space.component(0).is_some() && space.is_unknown(i) {
            *inverse = 1.0 / *inverse;
        }
    }
    inverse
}

/// Refuses a sweep whose blocks or stencils need more dimensions than the level has.
fn check_dimension(stages: &Stages, level: &Matrices) -> Result<(), SetupError> {
    match (stages.least_dimension(), level.space.component(0).map(|first| first.lattice().axes().len())) {
        (2.., None) => Err(NEEDS_GRID),
        (2, Some(1)) => Err(Reason::SmootherNeedsPlane.into()),
        (3, Some(..3)) => Err(Reason::SmootherNeedsVolume.into()),
        _ => Ok(()),
    }
}
