//! The tuned kind of level for nested vertex-centred boxes. It stores seven-point stencils, and runs SIMD kernels.
//!
//! It computes what [`crate::Sparse`] does, in two passes over each grid for each cycle. It stores only u, f and a
//! varying diffusion coefficient.

pub(crate) mod cost;
mod kernel;
mod level;
mod medium;
mod operator;
mod rounded;
mod setup;
mod shape;
mod star;
mod transfer;

use alloc::{boxed::Box, vec::Vec};

use crate::direct::Factors;
use crate::levels::census;
use crate::levels::hierarchy::{Hierarchy, Map};
use crate::levels::precision::tuned::Tuned;
use crate::levels::tuned::volume::kernel::Sum;
use crate::levels::tuned::volume::level::{MOST_FUSED_TASKS, Task, VolumeLevel, interpolated};
use crate::levels::tuned::volume::operator::folded;
use crate::levels::tuned::volume::transfer::Pair;
use crate::method::sweep::Phase;
use crate::solve::cycle::{Operation, Step};
use crate::space::Space;
use crate::space::lattice::Point;
use crate::vector::real::Real;
use crate::vector::{add_multiple, root_of_squares};

#[derive(Clone, Debug)]
pub(crate) struct Volume<T = f64> {
    levels: Vec<VolumeLevel<T>>,
    direct: Option<Factors>,
    overweight: f64,
    is_singular: bool,
}

impl<T: Real> Volume<T> {
    fn pair(&mut self, level: usize) -> (&mut VolumeLevel<T>, Option<&mut VolumeLevel<T>>) {
        let (finer, coarser) = self.levels.split_at_mut(level + 1);
        (&mut finer[level], coarser.first_mut())
    }

    /// Runs the steps on one level as fused passes, up to the first step that does not go row by row. With `with_norm`
    /// the residual's norm may follow them. It returns the number of steps that it ran, and the sum of the residual's
    /// squares.
    fn run_fused(&mut self, steps: &[Step], with_norm: bool) -> (usize, Option<f64>) {
        let (level, overweight) = (steps[0].level, self.overweight);
        let (fine, mut coarser) = self.pair(level);
        let (mut tasks, mut length, mut taken) = ([Task::Norm; MOST_FUSED_TASKS + 1], 0, 0);
        let operation =
            |index: usize| steps.get(index).filter(|step| step.level == level).map(|step| step.operation);
        loop {
            let (count, only) = match (operation(taken), operation(taken + 1)) {
                (Some(Operation::Smooth(_)), _) => (1, None),
                (Some(Operation::Residual), Some(Operation::Restrict)) => (2, Some(Task::Descend)),
                (Some(Operation::Prolong), Some(Operation::Correct)) => (2, Some(Task::Correct(overweight))),
                (Some(Operation::Interpolate), _) => (1, Some(Task::Interpolate)),
                _ => break,
            };
            let sweep = usize::from(operation(taken) == Some(Operation::Smooth(Phase::Post)));
            for index in 0..only.map_or(fine.sweeps[sweep].len(), |_| 1) {
                if length == MOST_FUSED_TASKS {
                    fine.run(&tasks[..core::mem::take(&mut length)], coarser.as_deref_mut());
                }
                tasks[length] = only.unwrap_or_else(|| fine.sweeps[sweep][index]);
                length += 1;
            }
            taken += count;
            if let Some(Task::Descend) = only {
                break;
            }
        }
        let ends = with_norm && level == 0 && taken == steps.len();
        tasks[length] = Task::Norm;
        let squares =
            (taken > 0).then(|| fine.run(&tasks[..length + usize::from(ends)], coarser.as_deref_mut()));
        if let (Some(coarser), [.., Task::Descend]) = (coarser, &tasks[..length]) {
            coarser.u.fill(T::zero());
        }
        (taken, squares.filter(|_| ends))
    }
}

impl Volume {
    fn norm_from(&self, squares: f64) -> f64 {
        let VolumeLevel { space, shape, operator, u, f, .. } = &self.levels[0];
        root_of_squares(space.cell_size() * squares).unwrap_or_else(|| {
            let mut norm = 0.0;
            operator.with_kernel(Sum::Residual, |kernel| {
                let points = shape.rows().flat_map(|row| shape.unknowns[0].clone().map(move |i| (i, row)));
                norm = points.map(|(i, row)| kernel.at(shape, [u, f], i, row)).fold(0.0, libm::hypot);
            });
            norm * libm::sqrt(space.cell_size())
        })
    }
}

impl<T: Real> Tuned<T> for Volume<T> {
    fn step(&mut self, step: Step) {
        if let Operation::Solve = step.operation {
            let VolumeLevel { u, f, .. } = &mut self.levels[step.level];
            return self.direct.iter_mut().for_each(|direct| direct.solve(f, u));
        } else if self.run_fused(&[step], false).0 == 1 {
            return;
        }
        let overweight = self.overweight;
        let (fine, Some(coarser)) = self.pair(step.level) else { return };
        let mut r = core::mem::take(&mut fine.r);
        if step.operation != Operation::RestrictProblem {
            r.resize(fine.u.len(), T::zero());
        }
        let pair = Pair { fine: &fine.shape, coarse: &coarser.shape };
        match step.operation {
            Operation::Residual => fine.write(Sum::Residual, [&fine.u, &fine.f], &mut r),
            Operation::Restrict | Operation::RestrictProblem => {
                let source =
                    (if step.operation == Operation::Restrict { &r } else { &fine.f }.as_slice(), usize::MAX);
                pair.coarse
                    .rows()
                    .for_each(|row| pair.restrict(source, &mut coarser.f, row, &mut fine.scratch));
                coarser.u.fill(T::zero());
                for slot in coarser.space.fixed().filter(|_| step.operation == Operation::RestrictProblem) {
                    coarser.u[slot] = fine.u[fine.space.slot(pair.coinciding(coarser.space.point(slot)))];
                }
            }
            Operation::Prolong => pair.fine.rows().for_each(|row| {
                pair.prolong(&coarser.u, &mut r[pair.fine.row(row)], row, &mut fine.scratch, interpolated);
            }),
            Operation::Correct => add_multiple(&mut fine.u, overweight, &r),
            _ => {}
        }
        fine.r = r;
    }

    fn steps(&mut self, mut steps: &[Step], with_norm: bool) -> Option<f64> {
        let mut squares = None;
        while let Some(&first) = steps.first() {
            let taken;
            (taken, squares) = self.run_fused(steps, with_norm);
            if taken == 0 {
                self.step(first);
            }
            steps = &steps[taken.max(1)..];
        }
        squares
    }

    fn vectors(&self, level: usize) -> [&[T]; 3] {
        let VolumeLevel { u, f, r, .. } = &self.levels[level];
        [u, f, r]
    }

    fn problem_mut(&mut self) -> [&mut [T]; 2] {
        let VolumeLevel { u, f, .. } = &mut self.levels[0];
        [u, f]
    }

    fn start_from_zero(&mut self) {
        self.levels[0].u.fill(T::zero());
    }
}

impl Hierarchy for Volume {
    fn execute(&mut self, step: Step) {
        self.step(step);
    }

    fn run(&mut self, steps: &[Step], with_norm: bool) -> Option<f64> {
        let norm = self.steps(steps, with_norm).map(|squares| self.norm_from(squares));
        with_norm.then(|| norm.unwrap_or_else(|| self.residual_norm()))
    }

    fn depth(&self) -> usize {
        self.levels.len()
    }

    fn space(&self, level: usize) -> &Space {
        &self.levels[level].space
    }

    fn is_singular(&self) -> bool {
        self.is_singular
    }

    fn u(&self, level: usize) -> &[f64] {
        &self.levels[level].u
    }

    fn f(&self, level: usize) -> &[f64] {
        &self.levels[level].f
    }

    fn r(&self, level: usize) -> Option<&[f64]> {
        Some(&self.levels[level].r[..]).filter(|r| !r.is_empty())
    }

    fn data_mut(&mut self, level: usize) -> [&mut [f64]; 2] {
        let VolumeLevel { u, f, .. } = &mut self.levels[level];
        [u, f]
    }

    fn vectors_mut(&mut self, level: usize) -> [&mut [f64]; 3] {
        let VolumeLevel { u, f, r, .. } = &mut self.levels[level];
        r.resize(u.len(), 0.0);
        [u, f, r]
    }

    fn apply(&self, level: usize, v: &[f64], out: &mut [f64]) {
        self.levels[level].write(Sum::Image, [v, v], out);
    }

    fn residual_into(&self, level: usize, out: &mut [f64]) {
        let level = &self.levels[level];
        level.write(Sum::Residual, [&level.u, &level.f], out);
    }

    fn residual_norm(&mut self) -> f64 {
        let squares = self.levels[0].run(&[Task::Norm], None);
        self.norm_from(squares)
    }

    fn entries(&self, level: usize, map: Map, slot: usize) -> Vec<(usize, f64)> {
        let fine = &self.levels[level];
        match (map, self.levels.get(level + 1)) {
            (Map::Operator, _) => fine.operator.row(&fine.space, slot),
            (_, None) => Vec::new(),
            (Map::Restriction | Map::Prolongation, Some(coarser)) => {
                let pair = Pair { fine: &fine.shape, coarse: &coarser.shape };
                let (centre, hat) = (pair.coinciding(coarser.space.point(slot)), pair.hat());
                if map == Map::Restriction {
                    return folded(&fine.space, &hat.clone().scaled(1.0 / hat.sum()), centre);
                }
                let inside = hat.entries().filter_map(|(shift, weight)| {
                    let point: Point =
                        core::array::from_fn(|axis| centre[axis].wrapping_add_signed(shift[axis] as isize));
                    (0..3)
                        .all(|axis| point[axis] <= fine.shape.cells[axis])
                        .then(|| (fine.space.slot(point), weight))
                });
                inside.collect()
            }
        }
    }

    fn nonzeros(&self, level: usize) -> usize {
        census::of_uniform(self, level, 1)
    }

    fn duplicate(&self) -> Box<dyn Hierarchy> {
        Box::new(self.clone())
    }
}
