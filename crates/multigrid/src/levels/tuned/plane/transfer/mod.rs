//! Restrictions and prolongations, as stencil fields on the coarse grid.

mod builder;
mod matrix_dependent;
mod polynomial;

pub(crate) use builder::Builder;
use matrix_dependent::Rule;

use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::{Prolongation, Restriction};
use crate::space::line::Ends;
use crate::space::stencil::Stencil;

impl Builder<'_> {
    pub fn prolongation(self, kind: Prolongation, ends: Ends) -> StencilField {
        if let Some(nodes) = kind.nodes() {
            return polynomial::prolongation(self.grids(), nodes, ends);
        }
        let rule = if kind == Prolongation::Zeeuw { Rule::Zeeuw } else { Rule::DendySymmetric };
        StencilField::transfer(self.grids(), self.dependent_margin(), |i, j| self.column(rule, i, j))
    }

    pub fn restriction(self, kind: Restriction) -> StencilField {
        let product = |line: &[(i32, f64)]| polynomial::tensor_product(self.grids(), line, line);
        let point = |weight: f64| Stencil::from_entries([((0, 0), weight)]);
        let stencil = match kind {
            Restriction::Full => product(&[(-1, 0.25), (0, 0.5), (1, 0.25)]),
            Restriction::Average => product(&[(0, 0.5), (1, 0.5)]),
            Restriction::AverageShifted => product(&[(-1, 0.5), (0, 0.5)]),
            Restriction::Injection => point(1.0),
            Restriction::HalfInjection => point(0.5),
            Restriction::Half => {
                let share = 0.5 / self.neighbours().count() as f64;
                Stencil::from_entries(self.neighbours().map(|offset| (offset, share)).chain([((0, 0), 0.5)]))
            }
            Restriction::Dendy => return self.transpose(Rule::DendyAdjoint),
            Restriction::Zeeuw => return self.transpose(Rule::Zeeuw),
        };
        self.gather(Some(2), |_, _| stencil.clone())
    }

    fn transpose(self, rule: Rule) -> StencilField {
        let scale = 1.0 / (self.strides().0 * self.strides().1) as f64;
        self.gather(self.dependent_margin(), |i, j| self.column(rule, i, j).scaled(scale))
    }

    /// Adapts a restriction to the sides. Points on a Neumann side count by their trapezoidal weight. That mirrors a
    /// symmetric stencil, and keeps a compatible right-hand side compatible.
    fn gather(self, margin: Option<usize>, stencil: impl Fn(usize, usize) -> Stencil) -> StencilField {
        let ((fine, coarse), (sx, sy)) = (self.grids(), self.strides());
        StencilField::transfer(self.grids(), margin, |i, j| {
            let stencil = if coarse.is_unknown(i, j) { stencil(i, j) } else { Stencil::default() };
            Stencil::from_entries(stencil.entries().filter_map(|(offset, weight)| {
                let (column, row) = fine.neighbour(sx * i, sy * j, offset)?;
                Some((offset, weight * fine.weight(column, row) / coarse.weight(i, j)))
            }))
        })
    }

    fn dependent_margin(self) -> Option<usize> {
        self.operator.margin().map(|margin| margin + 2)
    }
}
