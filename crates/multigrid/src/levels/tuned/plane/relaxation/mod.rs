//! The kernels of the sweeps in the plane. `recognition.rs` says which described smoothers they can run.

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
    /// This updates points or lines along x in place.
    InPlace(PartialSweep),
    /// This computes the residuals for a simultaneous stage.
    Residuals(PartialSweep),
    /// This applies the updates of a simultaneous stage, once no residual needs the old values.
    Updates(PartialSweep),
    /// This runs all the stages on lines along y, either side by side or as rows of the transposed grid.
    Columns,
}

impl Part {
    /// The parts of one sweep.
    pub fn of_sweep(sweep: &TunedSweep) -> Vec<Self> {
        let mut parts = Vec::new();
        for &stage in &sweep.stages {
            match (stage.unit, stage.order) {
                (Unit::Column, _) if parts.last() == Some(&Self::Columns) => {}
                (Unit::Column, _) => parts.push(Self::Columns),
                (_, Order::Simultaneous) => parts.extend([Self::Residuals(stage), Self::Updates(stage)]),
                _ => parts.push(Self::InPlace(stage)),
            }
        }
        parts
    }

    /// Whether the part goes from the first row to the last, so that it can be fused with other tasks.
    pub fn goes_north(self) -> bool {
        match self {
            Self::InPlace(stage) => stage.order == Order::Forward,
            Self::Residuals(_) | Self::Updates(_) => true,
            Self::Columns => false,
        }
    }
}

/// A smoother prepared for one operator.
#[derive(Clone, Debug)]
pub(crate) struct Relaxation<T> {
    pub omega: f64,
    /// Whether each stage solves the equations of its points exactly.
    is_exact: bool,
    links_alternate_columns: bool,
    lines: Lines,
    lanes: Option<Lanes>,
    columns: Option<Columns<T>>,
}

impl<T: Real> Relaxation<T> {
    pub fn new(operator: &StencilField, sweep: &TunedSweep) -> Result<Self, SetupError> {
        let stages = &sweep.stages;
        if operator.offsets().is_empty() || sweep.uses(Unit::Point) && operator.has_zero_diagonal() {
            return Err(SetupError::ZeroDiagonal { n: operator.grid().n() });
        }
        let grid = operator.grid();
        let keeps_colours =
            [grid.x, grid.y].iter().all(|axis| !axis.is_periodic() || axis.cells.is_multiple_of(2));
        let is_decoupled = keeps_colours && stages.iter().all(|stage| stage.is_decoupled(operator.offsets()));
        let lanes = sweep.uses(Unit::Column).then(|| Lanes::new(operator, stages)).flatten();
        Ok(Self {
            is_exact: sweep.omega == 1.0 && is_decoupled,
            omega: sweep.omega,
            links_alternate_columns: operator.links_alternate_columns(),
            lines: if sweep.uses(Unit::Row) { Lines::new(operator)? } else { Lines::default() },
            columns: (sweep.uses(Unit::Column) && lanes.is_none())
                .then(|| Columns::new(operator, stages))
                .transpose()?,
            lanes,
        })
    }

    /// The points whose residual is zero after a part, but for round-off. After a red-black sweep they are the black
    /// points.
    pub fn solved_by(&self, part: Part) -> Parities {
        match part {
            Part::InPlace(stage) | Part::Updates(stage) if self.is_exact && stage.points != Parities::ALL => {
                stage.points
            }
            _ => Parities::NONE,
        }
    }

    /// The points whose old values a part does not read.
    pub fn overwritten_by(&self, part: Part) -> Parities {
        if matches!(part, Part::InPlace(stage) if stage.unit == Unit::Point) {
            self.solved_by(part)
        } else {
            Parities::NONE
        }
    }

    /// Does the share of a part that falls to row `j`. A part that does not go north chooses its own order of rows.
    pub fn row(&mut self, part: Part, equation: System<T>, u: &mut Field<T>, j: usize, work: Workspace<T>) {
        let rows = u.grid().y.unknowns();
        match part {
            Part::InPlace(stage) if stage.unit == Unit::Point => {
                let j = if stage.order == Order::Backward { rows.start + rows.end - 1 - j } else { j };
                match [0, 1].map(|parity| stage.points.has(parity, j)) {
                    [false, false] => {}
                    [even, odd] if even && odd || self.links_alternate_columns => {
                        point::in_order(equation, stage, self.omega, u, j, work.stored);
                    }
                    [_, odd] => {
                        point::relax_half(equation, self.omega, u, (usize::from(odd), j), work.stored)
                    }
                }
            }
            Part::InPlace(stage) | Part::Residuals(stage) | Part::Updates(stage)
                if !stage.points.has(0, j) => {}
            Part::InPlace(_) => {
                equation.residual(u, j, work.stored);
                self.lines.update(equation.operator, self.omega, u, j, (work.stored, work.line));
            }
            Part::Residuals(_) => equation.residual(u, j, work.r.row_mut(work.ring.place(j))),
            Part::Updates(stage) => {
                let r = work.r.row_mut(work.ring.place(j));
                if stage.unit == Unit::Point {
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
