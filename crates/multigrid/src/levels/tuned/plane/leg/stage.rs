//! The pieces that steps are made of.

use alloc::vec::Vec;

use crate::levels::tuned::plane::kernel::Prolonger;
use crate::levels::tuned::plane::level::Level;
use crate::levels::tuned::plane::relaxation::Part;
use crate::solve::cycle::Operation;
use crate::vector::real::Real;

/// Work that goes through a level row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    Relax(Part),
    Residual,
    Restrict,
    Prolong,
    Correct,
    /// `Prolong` and `Correct` without the stop in `r`.
    ProlongAndCorrect,
    Interpolate,
    /// Sums the squares of the residual.
    Norm,
}

impl Stage {
    /// Appends the stages of an operation, or returns false if it does not go by rows.
    pub fn append<T: Real>(
        stages: &mut Vec<Self>,
        operation: Operation,
        sweep: &[Part],
        level: &Level<T>,
    ) -> bool {
        let adds_exactly =
            level.overweight == 1.0 && level.prolongation().is_some_and(Prolonger::adds_exactly);
        match (operation, stages.last_mut()) {
            (Operation::Smooth(_), _) => stages.extend(sweep.iter().map(|&part| Self::Relax(part))),
            (Operation::Residual, _) => stages.push(Self::Residual),
            (Operation::Restrict, _) => stages.push(Self::Restrict),
            (Operation::Prolong, _) => stages.push(Self::Prolong),
            (Operation::Correct, Some(last @ Self::Prolong)) if adds_exactly => {
                *last = Self::ProlongAndCorrect
            }
            (Operation::Correct, _) => stages.push(Self::Correct),
            (Operation::Interpolate, _) => stages.push(Self::Interpolate),
            _ => return false,
        }
        true
    }

    pub(super) fn goes_north(self) -> bool {
        if let Self::Relax(part) = self { part.goes_north() } else { true }
    }
}
