//! The tasks that the steps of a cycle are made of.

use alloc::vec::Vec;

use crate::levels::tuned::plane::kernel::Prolonger;
use crate::levels::tuned::plane::level::PlaneLevel;
use crate::levels::tuned::plane::relaxation::Part;
use crate::solve::cycle::Operation;
use crate::vector::real::Real;

/// A piece of work that goes through a level row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task {
    Relax(Part),
    Residual,
    Restrict,
    Prolong,
    Correct,
    /// This does `Prolong` and `Correct` together, without storing the correction in `r`.
    ProlongAndCorrect,
    Interpolate,
    /// This sums the squares of the residual.
    Norm,
}

impl Task {
    /// Appends the tasks of an operation. It returns false if the operation does not go row by row.
    pub fn append<T: Real>(
        tasks: &mut Vec<Self>,
        operation: Operation,
        sweep: &[Part],
        level: &PlaneLevel<T>,
    ) -> bool {
        let adds_exactly =
            level.overweight == 1.0 && level.prolongation().is_some_and(Prolonger::adds_exactly);
        match (operation, tasks.last_mut()) {
            (Operation::Smooth(_), _) => tasks.extend(sweep.iter().map(|&part| Self::Relax(part))),
            (Operation::Residual, _) => tasks.push(Self::Residual),
            (Operation::Restrict, _) => tasks.push(Self::Restrict),
            (Operation::Prolong, _) => tasks.push(Self::Prolong),
            (Operation::Correct, Some(last @ Self::Prolong)) if adds_exactly => {
                *last = Self::ProlongAndCorrect
            }
            (Operation::Correct, _) => tasks.push(Self::Correct),
            (Operation::Interpolate, _) => tasks.push(Self::Interpolate),
            _ => return false,
        }
        true
    }

    pub(super) fn goes_north(self) -> bool {
        if let Self::Relax(part) = self { part.goes_north() } else { true }
    }
}
