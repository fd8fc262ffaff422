//! Line relaxation: u ← u + ω A_line⁻¹ (f − Au) for one line after another.

use alloc::vec::Vec;

use super::Workspace;
use crate::direct::{Banded, Entry};
use crate::kernel::{Equation, Ring, Spans, interleave, simd, split};
use crate::{Block, Field, Order, Pass, SetupError, StencilField};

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

    /// u += ω A_line⁻¹ r along row `j`. The rows are r, which is overwritten, and working space.
    pub fn update(
        &self,
        operator: &StencilField,
        omega: f64,
        u: &mut Field,
        j: usize,
        rows: [&mut [f64]; 2],
    ) {
        let Some(factors) = &self.factors[operator.row_class(j)] else { return };
        let axis = u.grid().x;
        let [stored, natural] = rows.map(|row| &mut row[..axis.width()]);
        if axis.is_periodic() {
            axis.points().for_each(|i| natural[axis.number(i)] = stored[axis.slot(i)]);
            factors.solve(natural);
            axis.points().for_each(|i| stored[axis.slot(i)] = natural[axis.number(i)]);
        } else {
            interleave(stored, natural);
            natural[..axis.unknowns().start].fill(0.0);
            natural[axis.unknowns().end..].fill(0.0);
            factors.solve(&mut natural[axis.unknowns()]);
            split(natural, stored);
        }
        simd::add_scaled(u.row_mut(j), omega, stored);
    }
}

/// The lines of constant x. They are relaxed as rows of the transposed grid, at unit stride.
#[derive(Clone, Debug)]
pub(super) struct Columns {
    passes: Vec<Pass>,
    operator: StencilField,
    spans: Spans,
    lines: Lines,
    u: Field,
}

impl Columns {
    pub fn new(operator: &StencilField, passes: &[Pass]) -> Result<Self, SetupError> {
        let operator = operator.transposed();
        let passes = passes.iter().copied().filter(|pass| pass.block == Block::LineY).collect();
        Ok(Self {
            passes,
            spans: Spans::of_operator(&operator),
            lines: Lines::new(&operator)?,
            u: Field::new(operator.grid()),
            operator,
        })
    }

    pub fn relax(&mut self, f: &Field, omega: f64, u: &mut Field, work: Workspace) {
        self.u.transpose_from(u);
        work.r.transpose_from(f);
        let (grid, equation) =
            (self.u.grid(), Equation { operator: &self.operator, spans: &self.spans, f: work.r });
        // Until u is transposed back, its storage holds the residuals that wait for their update.
        u.reshape(grid);
        for pass in &self.passes {
            let lag = match pass.order {
                Order::Simultaneous if grid.y.is_periodic() => grid.y.cells,
                Order::Simultaneous => self.operator.reach().largest(),
                _ => 0,
            };
            let ring = Ring::holding(lag + 1);
            let is_line = |i: &usize| grid.y.unknowns().contains(i) && pass.points.contains(*i, 0);
            for front in 0..grid.y.width() + lag {
                if is_line(&front) {
                    equation.residual(&self.u, front, u.row_mut(ring.place(front)));
                }
                if let Some(i) = front.checked_sub(lag).filter(is_line) {
                    let rows = [u.row_mut(ring.place(i)), &mut *work.natural];
                    self.lines.update(&self.operator, omega, &mut self.u, i, rows);
                }
            }
        }
        u.transpose_from(&self.u);
        work.r.reshape(u.grid());
    }
}
