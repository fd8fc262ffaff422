//! Consecutive steps on one level, run in a single pass over its rows.
//!
//! Each stage trails the one before it by as many rows as the stencils reach, so it finds its input complete
//! and still in the cache. Every value comes from the same arithmetic as if the steps ran one at a time.

use alloc::vec::Vec;

use crate::kernel::{Equation, Prolonger, Ring, Target, restrict_row, simd};
use crate::relaxation::{Part, Workspace};
use crate::{Level, Operation};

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
    pub fn append(stages: &mut Vec<Self>, operation: Operation, sweep: &[Part], level: &Level) -> bool {
        let adds_exactly = level.prolongation().is_some_and(Prolonger::adds_exactly);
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

    fn goes_north(self) -> bool {
        if let Self::Relax(part) = self { part.goes_north() } else { true }
    }
}

impl Level {
    /// Runs the stages, and returns what [`Stage::Norm`] has summed. Unless `keep_r`, `r` is left undefined.
    pub(crate) fn run(&mut self, stages: &[Stage], mut coarser: Option<&mut Level>, keep_r: bool) -> f64 {
        let axis = self.grid().y;
        let rows = axis.unknowns();
        let reach = self.restriction().map_or(0, |restriction| restriction.reach().largest());
        let lag = self.operator().reach().largest().max(reach);
        self.prolonger.reset();
        let mut squares = 0.0;
        // The first row of a periodic grid needs the last, so there each stage must finish first.
        let groups = || stages.chunk_by(|a, b| a.goes_north() && b.goes_north() && !axis.is_periodic());
        for stages in groups() {
            let depth = lag * (stages.len() - 1);
            let holds_rows = |stage: &Stage| matches!(stage, Stage::Relax(Part::Updates(_)) | Stage::Prolong);
            let live_rows = if stages.iter().any(holds_rows) { depth + reach + 1 } else { lag + reach + 1 };
            let ring = if keep_r || axis.is_periodic() { Ring::WHOLE } else { Ring::holding(live_rows) };
            for front in rows.start..rows.end + depth {
                for (index, &stage) in stages.iter().enumerate() {
                    let j = front.wrapping_sub(lag * index);
                    if rows.contains(&j) {
                        squares += self.run_row(stage, j, ring, coarser.as_deref_mut());
                    }
                }
            }
        }
        if let Some(coarser) = coarser.filter(|_| stages.contains(&Stage::Restrict)) {
            coarser.u.fill(0.0);
        }
        squares
    }

    fn run_row(&mut self, stage: Stage, j: usize, ring: Ring, coarser: Option<&mut Level>) -> f64 {
        let axis = self.grid().x;
        let Self { operators, relaxation, prolonger, u, f, r, scratch: [stored, natural] } = self;
        let equation = Equation { operator: &operators.operator, f };
        let coupling = if stage == Stage::Interpolate { &operators.nested } else { &operators.cycle };
        let unknowns = [0, 1].map(|parity| crate::kernel::Run::new(&axis.unknowns(), parity).slots(axis, 0));
        match (stage, coupling.as_ref().zip(coarser)) {
            (Stage::Relax(part), _) => {
                if let Some(relaxation) = relaxation {
                    relaxation.row(part, equation, u, j, Workspace { r, ring, stored, natural });
                }
            }
            (Stage::Residual, _) => equation.residual(u, j, r.row_mut(ring.place(j))),
            (Stage::Norm, _) => {
                equation.residual(u, j, stored);
                return unknowns.map(|slots| simd::dot(&stored[slots.clone()], &stored[slots])).iter().sum();
            }
            (Stage::Correct, _) => {
                for slots in unknowns {
                    simd::add_scaled(&mut u.row_mut(j)[slots.clone()], 1.0, &r.row(ring.place(j))[slots]);
                }
            }
            (Stage::Restrict, Some((coupling, coarser))) if j.is_multiple_of(2) => {
                restrict_row(&coupling.restriction, (r, ring), j / 2, &mut coarser.f, natural);
            }
            (Stage::Restrict, _) | (_, None) => {}
            (Stage::Prolong | Stage::ProlongAndCorrect | Stage::Interpolate, Some((coupling, coarser))) => {
                let target = if stage == Stage::ProlongAndCorrect { Target::Add } else { Target::Set };
                let out = if stage == Stage::Prolong { r.row_mut(ring.place(j)) } else { u.row_mut(j) };
                prolonger.row(&coupling.prolongation, &coarser.u, (axis, j), target, out);
            }
        }
        0.0
    }
}
