//! Smoothers, run from the passes that describe them.

mod columns;
mod lanes;
mod line;
mod point;
pub(crate) mod recognition;
mod workspace;

use alloc::vec::Vec;

use columns::Columns;
use lanes::Lanes;
use line::Lines;
use recognition::{PartialSweep, TunedSweep, Unit};
pub(crate) use workspace::Workspace;

use crate::error::SetupError;
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::kernel::{Parities, System};
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::relax::description::blocks::Order;
use crate::vector::real::Real;

/// A part of a sweep that goes through the grid once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    /// Points or x-lines, updated in place.
    InPlace(PartialSweep),
    /// The residuals for a simultaneous pass.
    Residuals(PartialSweep),
    /// Its updates, once no residual needs the old values.
    Updates(PartialSweep),
    /// All the passes over y-lines. They run side by side, or as x-lines on the transposed grid.
    Columns,
}

impl Part {
    /// The parts of one sweep.
    pub fn of_sweep(sweep: &TunedSweep) -> Vec<Self> {
        let mut parts = Vec::new();
        for &pass in &sweep.stages {
            match (pass.unit, pass.order) {
                (Unit::Column, _) if parts.last() == Some(&Self::Columns) => {}
                (Unit::Column, _) => parts.push(Self::Columns),
                (_, Order::Simultaneous) => parts.extend([Self::Residuals(pass), Self::Updates(pass)]),
                _ => parts.push(Self::InPlace(pass)),
            }
        }
        parts
    }

    /// Whether it goes from the first row to the last, so that it can share a pass with others.
    pub fn goes_north(self) -> bool {
        match self {
            Self::InPlace(pass) => pass.order == Order::Forward,
            Self::Residuals(_) | Self::Updates(_) => true,
            Self::Columns => false,
        }
    }
}

/// A smoother prepared for one operator.
#[derive(Clone, Debug)]
pub(crate) struct Relaxation<T> {
    pub omega: f64,
    /// Whether each pass solves its points' equations exactly.
    is_exact: bool,
    links_alternate_columns: bool,
    lines: Lines,
    lanes: Option<Lanes>,
    columns: Option<Columns<T>>,
}

impl<T: Real> Relaxation<T> {
    pub fn new(operator: &StencilField, sweep: &TunedSweep) -> Result<Self, SetupError> {
        let passes = &sweep.stages;
        if operator.offsets().is_empty() || sweep.uses(Unit::Point) && operator.has_zero_diagonal() {
            return Err(SetupError::ZeroDiagonal { n: operator.grid().n() });
        }
        let grid = operator.grid();
        let keeps_colours =
            [grid.x, grid.y].iter().all(|axis| !axis.is_periodic() || axis.cells.is_multiple_of(2));
        let is_decoupled = keeps_colours && passes.iter().all(|pass| pass.is_decoupled(operator.offsets()));
        let lanes = sweep.uses(Unit::Column).then(|| Lanes::new(operator, passes)).flatten();
        Ok(Self {
            is_exact: sweep.omega == 1.0 && is_decoupled,
            omega: sweep.omega,
            links_alternate_columns: operator.links_alternate_columns(),
            lines: if sweep.uses(Unit::Row) { Lines::new(operator)? } else { Lines::default() },
            columns: (sweep.uses(Unit::Column) && lanes.is_none())
                .then(|| Columns::new(operator, passes))
                .transpose()?,
            lanes,
        })
    }

    /// The points whose residual is zero after a part, but for round-off: the black ones, for example.
    pub fn solved_by(&self, part: Part) -> Parities {
        match part {
            Part::InPlace(pass) | Part::Updates(pass) if self.is_exact && pass.points != Parities::ALL => {
                pass.points
            }
            _ => Parities::NONE,
        }
    }

    /// The points whose old values a part does not read.
    pub fn overwritten_by(&self, part: Part) -> Parities {
        if matches!(part, Part::InPlace(pass) if pass.unit == Unit::Point) {
            self.solved_by(part)
        } else {
            Parities::NONE
        }
    }

    /// Does the share of a part that falls to row `j`. A part that does not go north picks its own order.
    pub fn row(&mut self, part: Part, equation: System<T>, u: &mut Field<T>, j: usize, work: Workspace<T>) {
        let rows = u.grid().y.unknowns();
        match part {
            Part::InPlace(pass) if pass.unit == Unit::Point => {
                let j = if pass.order == Order::Backward { rows.start + rows.end - 1 - j } else { j };
                match [0, 1].map(|parity| pass.points.has(parity, j)) {
                    [false, false] => {}
                    [even, odd] if even && odd || self.links_alternate_columns => {
                        point::in_order(equation, pass, self.omega, u, j, work.stored);
                    }
                    [_, odd] => {
                        point::relax_half(equation, self.omega, u, (usize::from(odd), j), work.stored)
                    }
                }
            }
            Part::InPlace(pass) | Part::Residuals(pass) | Part::Updates(pass) if !pass.points.has(0, j) => {}
            Part::InPlace(_) => {
                equation.residual(u, j, work.stored);
                self.lines.update(equation.operator, self.omega, u, j, (work.stored, work.line));
            }
            Part::Residuals(_) => equation.residual(u, j, work.r.row_mut(work.ring.place(j))),
            Part::Updates(pass) => {
                let r = work.r.row_mut(work.ring.place(j));
                if pass.unit == Unit::Point {
                    for span in equation.spans.row(j) {
                        point::update(equation.operator, self.omega, u, (span, j), r);
                    }
                } else {
                    self.lines.update(equation.operator, self.omega, u, j, (r, work.line));
                }
            }
            Part::Columns => match (&self.lanes, &mut self.columns) {
                (Some(lanes), _) if j == rows.start => lanes.relax(equation, self.omega, u, work.r),
                (_, Some(columns)) if j == rows.start => columns.relax(equation, self.omega, u, work),
                _ => {}
            },
        }
    }
}
