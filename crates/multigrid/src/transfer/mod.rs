//! Restrictions and prolongations, as stencil fields on the coarse grid.

mod matrix_dependent;
mod polynomial;

use matrix_dependent::Rule;
pub(crate) use polynomial::Ends;

use crate::{Prolongation, Restriction, Stencil, StencilField};

/// Builds the transfers between an operator's grid and the next coarser one.
#[derive(Clone, Copy)]
pub(crate) struct Transfers<'a> {
    pub operator: &'a StencilField,
    /// Whether the operator is its own adjoint. If not, each point's mirrored stencil stands for the adjoint.
    pub self_adjoint: bool,
}

impl Transfers<'_> {
    pub fn prolongation(self, kind: Prolongation, ends: Ends) -> StencilField {
        let coarse = self.operator.grid().coarsened();
        let rule = match kind {
            Prolongation::Constant => return polynomial::prolongation(coarse, 1, ends),
            Prolongation::Linear => return polynomial::prolongation(coarse, 2, ends),
            Prolongation::Quadratic => return polynomial::prolongation(coarse, 3, ends),
            Prolongation::Cubic => return polynomial::prolongation(coarse, 4, ends),
            Prolongation::Quintic => return polynomial::prolongation(coarse, 6, ends),
            Prolongation::Dendy => Rule::DendySymmetric,
            Prolongation::Zeeuw => Rule::Zeeuw,
        };
        StencilField::transfer(coarse, self.dependent_margin(), |i, j| self.column(rule, i, j))
    }

    pub fn restriction(self, kind: Restriction) -> StencilField {
        let dimension = self.operator.grid().dimension();
        let product = |line: &[(i32, f64)]| polynomial::tensor_product(dimension, line, line);
        let point = |weight: f64| Stencil::from_entries([((0, 0), weight)]);
        let stencil = match kind {
            Restriction::Full => product(&[(-1, 0.25), (0, 0.5), (1, 0.25)]),
            Restriction::Average => product(&[(0, 0.5), (1, 0.5)]),
            Restriction::AverageShifted => product(&[(-1, 0.5), (0, 0.5)]),
            Restriction::Injection => point(1.0),
            Restriction::HalfInjection => point(0.5),
            Restriction::Half => {
                // I + h²Δ/(4d) leaves ½ at the centre.
                let mut stencil = Stencil::laplacian(dimension, 1.0).scaled(-0.25 / dimension.count() as f64);
                stencil.add((0, 0), 1.0);
                stencil
            }
            Restriction::Dendy => return self.transpose(Rule::DendyAdjoint),
            Restriction::Zeeuw => return self.transpose(Rule::Zeeuw),
        };
        self.gather(Some(2), |_, _| stencil.clone())
    }

    fn transpose(self, rule: Rule) -> StencilField {
        let scale = 1.0 / (1 << self.operator.grid().dimension().count()) as f64;
        self.gather(self.dependent_margin(), |i, j| self.column(rule, i, j).scaled(scale))
    }

    /// Fits a restriction to the sides. Points on a Neumann side count by their trapezoidal weight, which
    /// mirrors a symmetric stencil and keeps a compatible right-hand side compatible.
    fn gather(self, margin: Option<usize>, stencil: impl Fn(usize, usize) -> Stencil) -> StencilField {
        let (fine, coarse) = (self.operator.grid(), self.operator.grid().coarsened());
        StencilField::transfer(coarse, margin, |i, j| {
            let stencil = if coarse.is_unknown(i, j) { stencil(i, j) } else { Stencil::default() };
            Stencil::from_entries(stencil.entries().filter_map(|(offset, weight)| {
                let (column, row) = fine.neighbour(2 * i, 2 * j, offset)?;
                Some((offset, weight * fine.weight(column, row) / coarse.weight(i, j)))
            }))
        })
    }

    fn dependent_margin(self) -> Option<usize> {
        self.operator.margin().map(|margin| margin / 2 + 2)
    }
}
