//! Zebra lines of constant x, solved side by side. The lines of one colour cross a stored row at unit stride, so the
//! Thomas algorithm runs on whole rows, with a line in each SIMD lane.

use alloc::vec::Vec;

use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::kernel::{Parities, Spans, System};
use crate::levels::tuned::plane::relaxation::recognition::{PartialSweep, Unit};
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::vector::real::Real;
use crate::vector::zip::zip_rows;

/// One row of a tridiagonal LU factorization: the weight below, the inverse pivot, and the weight above divided by the
/// pivot.
type Elimination = [f64; 3];

#[derive(Clone, Debug)]
pub(super) struct Lanes {
    /// The parity of the columns of each stage.
    parities: Vec<usize>,
    /// The factors for each span of a row, and for each row of unknowns.
    factors: Vec<Vec<Elimination>>,
}

impl Lanes {
    /// Factors the lines. It returns `None` unless the lines of one colour are alike, independent, tridiagonal and
    /// diagonally dominant.
    pub fn new(operator: &StencilField, stages: &[PartialSweep]) -> Option<Self> {
        let (grid, stages) = (operator.grid(), stages.iter().filter(|stage| stage.unit == Unit::Column));
        let applies = operator.is_uniform()
            && !(grid.x.is_periodic() || grid.y.is_periodic())
            && stages.clone().all(|stage| stage.points != Parities::ALL)
            && operator.offsets().iter().all(|&(dx, dy)| dx % 2 != 0 || dx == 0 && dy.abs() <= 1);
        let rows = applies.then(|| grid.y.unknowns())?;
        let factor = |i: usize| {
            let mut carried = 0.0;
            let eliminate = |j: usize| {
                let [below, own, above] = [-1, 0, 1]
                    .map(|dy| operator.plane_of((0, dy)).map_or(0.0, |plane| operator.weight(plane, i, j)));
                let inverse = 1.0 / (own - below * carried);
                carried = above * inverse;
                (own.abs() > (1.0 + 1e-12) * (below.abs() + above.abs())).then_some([below, inverse, carried])
            };
            rows.clone().map(eliminate).collect::<Option<_>>()
        };
        let spans = Spans::of_operator(operator);
        Some(Self {
            parities: stages.map(|stage| usize::from(stage.points.has(1, 0))).collect(),
            factors: spans.row(rows.start).iter().map(|span| factor(span.first)).collect::<Option<_>>()?,
        })
    }

    /// Does one sweep. `r` first holds the residual of each stage, and then its change.
    pub fn relax<T: Real>(&self, equation: System<T>, omega: f64, u: &mut Field<T>, r: &mut Field<T>) {
        let (rows, width, omega) = (u.grid().y.unknowns(), u.grid().x.width(), T::splat(omega));
        for &parity in &self.parities {
            let spans = |j: usize| {
                let all = equation.spans.row(j).iter().zip(&self.factors);
                let factors = all.map(move |(span, factors)| (span, factors[j - rows.start].map(T::splat)));
                factors.filter(move |(span, _)| span.first % 2 == parity)
            };
            for j in rows.clone() {
                let (earlier, own) = r.values_mut().split_at_mut(j * width);
                for (span, [below, inverse, _]) in spans(j) {
                    equation.span_residual(u, j, span, own);
                    let own = &mut own[span.slots.clone()];
                    if j == rows.start {
                        zip_rows([], [own], |[], [r]| [inverse * r]);
                    } else {
                        let last = &earlier[(j - 1) * width + span.slots.start..];
                        zip_rows([last], [own], |[last], [r]| [inverse * (r - below * last)]);
                    }
                }
            }
            for j in rows.clone().rev() {
                let (own, later) = r.values_mut()[j * width..].split_at_mut(width);
                for (span, [.., above]) in spans(j) {
                    let (u, own) = (&mut u.row_mut(j)[span.slots.clone()], &mut own[span.slots.clone()]);
                    if j + 1 == rows.end {
                        zip_rows([own], [u], |[e], [u]| [u + omega * e]);
                    } else {
                        zip_rows([&later[span.slots.start..]], [own, u], |[next], [y, u]| {
                            let e = y - above * next;
                            [e, u + omega * e]
                        });
                    }
                }
            }
        }
    }
}
