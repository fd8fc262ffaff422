//! The legs that the five-point kernels can take over.

use alloc::vec::Vec;

use super::Stage;
use crate::levels::tuned::plane::kernel::{Parities, Ring, Star};
use crate::levels::tuned::plane::level::Level;
use crate::levels::tuned::plane::relaxation::Part;
use crate::levels::tuned::plane::relaxation::recognition::{PartialSweep, Unit};
use crate::relax::description::blocks::Order;
use crate::vector::real::Real;

const RED: Stage = gauss_seidel(Parities::RED);
const BLACK: Stage = gauss_seidel(Parities::BLACK);

const fn gauss_seidel(points: Parities) -> Stage {
    Stage::Relax(Part::InPlace(PartialSweep { points, unit: Unit::Point, order: Order::Forward }))
}

/// One or two stages as a [`Star`] runs them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StarStage {
    /// At the black points only, before a sweep.
    Interpolate,
    Correct,
    Sweep,
    /// The residual and its restriction. Like the norm, they follow a sweep and take the red points only.
    Restrict,
    Norm,
}

impl StarStage {
    /// The same leg in these stages, if it has only such.
    pub fn translate(mut stages: &[Stage]) -> Option<Vec<Self>> {
        let mut fast = Vec::new();
        while !stages.is_empty() {
            let (stage, count) = match (fast.last(), stages) {
                (_, [Stage::Interpolate, RED, ..]) => (Self::Interpolate, 1),
                (_, [Stage::ProlongAndCorrect, RED, ..]) => (Self::Correct, 1),
                (_, [RED, BLACK, ..]) => (Self::Sweep, 2),
                (Some(Self::Sweep), [Stage::Residual, Stage::Restrict]) => (Self::Restrict, 2),
                (Some(Self::Sweep), [Stage::Norm]) => (Self::Norm, 1),
                _ => return None,
            };
            fast.push(stage);
            stages = &stages[count..];
        }
        Some(fast)
    }
}

impl<T: Real> Level<T> {
    /// What [`Level::run`] does for the stages that these were translated from.
    pub(crate) fn run_star(
        &mut self,
        star: &Star,
        stages: &[StarStage],
        mut coarser: Option<&mut Level<T>>,
    ) -> f64 {
        let n = self.grid().y.cells;
        if stages[0] != StarStage::Sweep {
            self.clear_if_due();
        }
        let from_zero = core::mem::take(&mut self.starts_from_zero);
        if from_zero {
            // The first row is relaxed by the general kernel, which reads the second.
            self.u.clear_sides();
            (1..=2).for_each(|j| self.u.row_mut(j).fill(T::zero()));
        }
        let mut squares = 0.0;
        for front in 1..n + 2 * stages.len() {
            let mut j = front;
            for (index, &stage) in stages.iter().enumerate() {
                let Self { u, f, r, scratch: [spare, _], .. } = self;
                match (stage, coarser.as_deref_mut()) {
                    (StarStage::Sweep, _) if j == 1 => {
                        _ = self.run_row(RED, 1, (Ring::WHOLE, Parities::NONE), None)
                    }
                    (StarStage::Sweep, _) if j == n => {
                        _ = self.run_row(BLACK, n - 1, (Ring::WHOLE, Parities::NONE), None)
                    }
                    _ if !(1..n).contains(&j) => {}
                    (StarStage::Sweep, _) if from_zero && index == 0 => star.relax_from_zero(u, f, j),
                    (StarStage::Sweep, _) => star.relax(u, f, j),
                    (StarStage::Norm, _) => squares += star.red_squares(u, f, j),
                    (StarStage::Interpolate | StarStage::Correct, _) if j.is_multiple_of(2) => {}
                    (StarStage::Interpolate, Some(coarser)) => {
                        star.prolong_black::<T, false>(&coarser.u, u, j, spare)
                    }
                    (StarStage::Correct, Some(coarser)) => {
                        star.prolong_black::<T, true>(&coarser.u, u, j, spare)
                    }
                    (StarStage::Restrict, Some(coarser)) => {
                        star.restrict((u, f), j, r.values_mut(), &mut coarser.f)
                    }
                    (_, None) => unreachable!("a transfer has a coarser level"),
                }
                // A sweep at row j has finished only the rows below it.
                j = j.wrapping_sub(if stage == StarStage::Sweep { 2 } else { 1 });
            }
        }
        self.solved = Parities::BLACK;
        if let Some(coarser) = coarser.filter(|_| stages.contains(&StarStage::Restrict)) {
            (coarser.starts_from_zero, coarser.solved) = (true, Parities::NONE);
        }
        squares
    }
}
