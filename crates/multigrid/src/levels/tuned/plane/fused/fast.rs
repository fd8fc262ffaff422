//! The fused passes that the five-point kernels can take over.

use alloc::vec::Vec;

use super::Task;
use crate::levels::tuned::plane::kernel::{Parities, Ring, Star};
use crate::levels::tuned::plane::level::PlaneLevel;
use crate::levels::tuned::plane::relaxation::Part;
use crate::levels::tuned::plane::relaxation::recognition::{PartialSweep, Unit};
use crate::relax::description::blocks::Order;
use crate::vector::real::Real;

const RED: Task = gauss_seidel(Parities::RED);
const BLACK: Task = gauss_seidel(Parities::BLACK);

const fn gauss_seidel(points: Parities) -> Task {
    Task::Relax(Part::InPlace(PartialSweep { points, unit: Unit::Point, order: Order::Forward }))
}

/// One or two tasks, in the form in which a [`Star`] runs them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StarTask {
    /// This interpolates at the black points only, because a sweep follows and overwrites the red ones.
    Interpolate,
    Correct,
    Sweep,
    /// This computes the residual and restricts it. Like the norm, it follows a sweep and visits the red points only.
    Restrict,
    Norm,
}

impl StarTask {
    /// The tasks of a fused pass in this form, if the five-point kernels can run all of them.
    pub fn translate(mut tasks: &[Task]) -> Option<Vec<Self>> {
        let mut fast = Vec::new();
        while !tasks.is_empty() {
            let (task, count) = match (fast.last(), tasks) {
                (_, [Task::Interpolate, RED, ..]) => (Self::Interpolate, 1),
                (_, [Task::ProlongAndCorrect, RED, ..]) => (Self::Correct, 1),
                (_, [RED, BLACK, ..]) => (Self::Sweep, 2),
                (Some(Self::Sweep), [Task::Residual, Task::Restrict]) => (Self::Restrict, 2),
                (Some(Self::Sweep), [Task::Norm]) => (Self::Norm, 1),
                _ => return None,
            };
            fast.push(task);
            tasks = &tasks[count..];
        }
        Some(fast)
    }
}

impl<T: Real> PlaneLevel<T> {
    /// Does what [`PlaneLevel::run`] does for the tasks that these were translated from.
    pub(crate) fn run_star(
        &mut self,
        star: &Star,
        tasks: &[StarTask],
        mut coarser: Option<&mut PlaneLevel<T>>,
    ) -> f64 {
        let n = self.grid().y.cells;
        if tasks[0] != StarTask::Sweep {
            self.clear_if_due();
        }
        let from_zero = core::mem::take(&mut self.starts_from_zero);
        if from_zero {
            // The general kernel relaxes the first row, and it reads the second row.
            self.u.clear_sides();
            (1..=2).for_each(|j| self.u.row_mut(j).fill(T::zero()));
        }
        let mut squares = 0.0;
        for front in 1..n + 2 * tasks.len() {
            let mut j = front;
            for (index, &task) in tasks.iter().enumerate() {
                let Self { u, f, r, scratch: [spare, _], .. } = self;
                match (task, coarser.as_deref_mut()) {
                    (StarTask::Sweep, _) if j == 1 => {
                        _ = self.run_row(RED, 1, (Ring::WHOLE, Parities::NONE), None)
                    }
                    (StarTask::Sweep, _) if j == n => {
                        _ = self.run_row(BLACK, n - 1, (Ring::WHOLE, Parities::NONE), None)
                    }
                    _ if !(1..n).contains(&j) => {}
                    (StarTask::Sweep, _) if from_zero && index == 0 => star.relax_from_zero(u, f, j),
                    (StarTask::Sweep, _) => star.relax(u, f, j),
                    (StarTask::Norm, _) => squares += star.red_squares(u, f, j),
                    (StarTask::Interpolate | StarTask::Correct, _) if j.is_multiple_of(2) => {}
                    (StarTask::Interpolate, Some(coarser)) => {
                        star.prolong_black::<T, false>(&coarser.u, u, j, spare)
                    }
                    (StarTask::Correct, Some(coarser)) => {
                        star.prolong_black::<T, true>(&coarser.u, u, j, spare)
                    }
                    (StarTask::Restrict, Some(coarser)) => {
                        star.restrict((u, f), j, r.values_mut(), &mut coarser.f)
                    }
                    (_, None) => unreachable!("a transfer has a coarser level"),
                }
                // A sweep at row j has finished only the rows below it.
                j = j.wrapping_sub(if task == StarTask::Sweep { 2 } else { 1 });
            }
        }
        self.solved = Parities::BLACK;
        if let Some(coarser) = coarser.filter(|_| tasks.contains(&StarTask::Restrict)) {
            (coarser.starts_from_zero, coarser.solved) = (true, Parities::NONE);
        }
        squares
    }
}
