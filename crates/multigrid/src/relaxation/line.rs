//! Line relaxation: u ← u + ω A_line⁻¹ (f − Au) for one line after another.

use alloc::vec::Vec;

use super::Workspace;
use crate::direct::{Banded, Entry};
use crate::kernel::{Equation, interleave, simd, split};
use crate::{Block, Field, Pass, Points, SetupError, StencilField};

/// The factors of the lines of constant y. Lines with the same stencils share them.
#[derive(Clone, Debug, Default)]
pub(super) struct Lines {
    factors: Vec<Option<Banded>>,
}

impl Lines {
    pub fn new(operator: &StencilField) -> Result<Self, SetupError> {
        let grid = operator.grid();
        let factor = |j: usize| {
            let mut entries: Vec<Entry> = Vec::new();
            for i in grid.x.unknowns() {
                for ((dx, _), weight) in operator.entries(i, j).filter(|&((_, dy), _)| dy == 0) {
                    let other = grid.x.neighbour(i, dx).filter(|other| grid.x.unknowns().contains(other));
                    entries.extend(other.map(|other| (grid.x.number(i), grid.x.number(other), weight)));
                }
            }
            Banded::new(grid.x.unknowns().len(), &entries).ok_or(SetupError::SingularLine { n: grid.n() })
        };
        let lines =
            operator.distinct_rows().map(|j| grid.y.unknowns().contains(&j).then(|| factor(j)).transpose());
        Ok(Self { factors: lines.collect::<Result<_, _>>()? })
    }

    pub fn relax(&self, equation: Equation, omega: f64, u: &mut Field, j: usize, scratch: [&mut [f64]; 2]) {
        let Some(factors) = &self.factors[equation.operator.row_class(j)] else { return };
        let axis = u.grid().x;
        let [stored, natural] = scratch.map(|row| &mut row[..axis.width()]);
        (stored[0], stored[axis.slot(axis.width() - 1)]) = (0.0, 0.0);
        equation.residual(u, j, stored);
        if axis.is_periodic() {
            axis.points().for_each(|i| natural[axis.number(i)] = stored[axis.slot(i)]);
            factors.solve(natural);
            axis.points().for_each(|i| stored[axis.slot(i)] = natural[axis.number(i)]);
        } else {
            interleave(stored, natural);
            factors.solve(&mut natural[axis.unknowns()]);
            split(natural, stored);
        }
        simd::add_scaled(u.row_mut(j), omega, stored);
    }
}

/// The lines of constant x. They are relaxed as rows of the transposed grid, at unit stride.
#[derive(Clone, Debug)]
pub(super) struct Columns {
    points: Vec<Points>,
    operator: StencilField,
    lines: Lines,
    u: Field,
}

impl Columns {
    pub fn new(operator: &StencilField, passes: &[Pass]) -> Result<Self, SetupError> {
        let operator = operator.transposed();
        let points =
            passes.iter().filter(|pass| pass.block == Block::LineY).map(|pass| pass.points).collect();
        Ok(Self { points, lines: Lines::new(&operator)?, u: Field::new(operator.grid()), operator })
    }

    pub fn relax(&mut self, f: &Field, omega: f64, u: &mut Field, work: Workspace) {
        self.u.transpose_from(u);
        work.r.transpose_from(f);
        let equation = Equation { operator: &self.operator, f: work.r };
        for points in &self.points {
            for i in u.grid().x.unknowns().filter(|&i| points.contains(i, 0)) {
                self.lines.relax(equation, omega, &mut self.u, i, [work.stored, work.natural]);
            }
        }
        u.transpose_from(&self.u);
        work.r.reshape(u.grid());
    }
}
