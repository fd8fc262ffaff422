//! Relaxation of the lines of constant x, as rows of the transposed grid, where they lie at unit stride.
//!
//! A sweep on Au = f changes u by what the same sweep on Ae = f − Au makes of e = 0. So one field is enough on
//! the transposed grid: it starts as the residual, and line by line becomes the change.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use super::Workspace;
use super::line::Lines;
use crate::error::SetupError;
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::kernel::{BAND, Spans, System, Target, Term, transpose_band};
use crate::levels::tuned::plane::relaxation::recognition::{PartialSweep, Unit};
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::relax::description::blocks::Order;
use crate::space::grid::Axis;
use crate::vector;
use crate::vector::real::Real;

#[derive(Clone, Debug)]
pub(super) struct Columns<T> {
    /// The stages on lines along y. Together they relax each line once.
    stages: Vec<PartialSweep>,
    /// The transposed operator, with its spans and factors.
    operator: StencilField<T>,
    spans: Spans,
    lines: Lines,
    /// A band of rows of the residual, on its way to the transposed grid.
    band: Vec<T>,
}

impl<T: Real> Columns<T> {
    pub fn new(operator: &StencilField, stages: &[PartialSweep]) -> Result<Self, SetupError> {
        let (grid, operator) = (operator.grid(), operator.transposed());
        Ok(Self {
            stages: stages.iter().copied().filter(|stage| stage.unit == Unit::Column).collect(),
            spans: Spans::of_operator(&operator),
            lines: Lines::new(&operator)?,
            band: vec![T::zero(); BAND.min(grid.y.width()) * grid.x.width()],
            operator: operator.rounded(),
        })
    }

    pub fn relax(&mut self, equation: System<T>, omega: f64, u: &mut Field<T>, work: Workspace<T>) {
        let (grid, e) = (self.operator.grid(), work.r.values_mut());
        let width = grid.x.width();
        self.transpose_residual(equation, u, e);
        for (index, stage) in self.stages.iter().enumerate() {
            for band in bands(grid.y) {
                for i in band.clone().filter(|&i| stage.points.has(i, 0)) {
                    if grid.y.unknowns().contains(&i) {
                        self.line_residual(index, e, i, work.stored);
                        let change = self.lines.solve(&self.operator, i, (work.stored, work.line));
                        vector::set_scaled(&mut e[i * width..][..width], omega, change);
                    } else {
                        e[i * width..][..width].fill(T::zero());
                    }
                }
                // The changes go back while they are still in the cache.
                let changes = (&e[band.start * width..band.end * width], width);
                for parity in (0..2).filter(|&parity| stage.points.has(parity, 0)) {
                    transpose_band(changes, (band.start, parity), u.values_mut(), |to, change| *to += change);
                }
            }
        }
    }

    /// Sets `e` to f − Au on the transposed grid, at the unknowns.
    fn transpose_residual(&mut self, equation: System<T>, u: &Field<T>, e: &mut [T]) {
        let (axis, width) = (u.grid().y, u.grid().x.width());
        for band in bands(axis) {
            let residuals = &mut self.band[..band.len() * width];
            for (j, row) in band.clone().zip(residuals.chunks_exact_mut(width)) {
                if axis.unknowns().contains(&j) {
                    equation.residual(u, j, row);
                }
            }
            for parity in 0..2 {
                transpose_band((residuals, width), (band.start, parity), e, |to, residual| *to = residual);
            }
        }
    }

    /// Computes the residual of line `i` when its turn comes in a stage. Only the lines before it have their change in
    /// `e`.
    fn line_residual(&self, stage: usize, e: &[T], i: usize, out: &mut [T]) {
        let (grid, earlier, stage) = (self.operator.grid(), &self.stages[..stage], self.stages[stage]);
        let width = grid.x.width();
        let change = |term: &Term| {
            let other = i.wrapping_add_signed(term.row);
            // Across a periodic side, the order of two lines follows from their distance in storage, and not from the
            // offset.
            let precedes = stage.order == Order::Forward && term.row < 0
                || earlier.iter().any(|stage| stage.points.has(other, 0));
            precedes.then(|| &e[other * width..])
        };
        for span in self.spans.row(i) {
            span.sum((&self.operator, i), change, Target::SubtractFrom(&e[i * width..]), out);
        }
    }
}

fn bands(axis: Axis) -> impl Iterator<Item = Range<usize>> {
    axis.points().step_by(BAND).map(move |first| first..axis.width().min(first + BAND))
}
