//! An operator applied along one row.

use super::{Run, Shape, Span, Spans, Target, Term, with_arms};
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::vector::real::Real;
use crate::vector::zip::zip_rows;

impl Spans {
    /// The spans of an operator. They count rows from the row that is being computed.
    pub fn of_operator<T: Real>(operator: &StencilField<T>) -> Self {
        let grid = operator.grid();
        let margin = operator.reach().largest().max(operator.margin().unwrap_or(0));
        Self::new(grid.y, margin, |j| {
            let span = |(run, is_edge): (Run, bool)| {
                let terms = operator.offsets().iter().enumerate().filter_map(|(plane, &offset)| {
                    let (column, row) = grid.neighbour(run.first, j, offset)?;
                    let weight = operator.weight_place(plane, (run.first, j), j)?;
                    Some(Term { offset, weight, row: row as isize - j as isize, slot: grid.x.slot(column) })
                });
                Span::new(run.first, run.slots(grid.x), is_edge, terms.collect())
            };
            Run::covering(operator.partition()).map(span).collect()
        })
    }

    /// Sets `out` to the operator applied to `u`, at the unknowns.
    pub fn apply<T: Real>(&self, operator: &StencilField<T>, u: &[T], out: &mut [T]) {
        let width = operator.grid().x.width();
        for j in operator.grid().y.unknowns() {
            for span in self.row(j) {
                span.sum((operator, j), rows_around((u, width), j), Target::Set, &mut out[j * width..]);
            }
        }
    }
}

/// The operator and the right-hand side of the system Au = f on one grid.
#[derive(Clone, Copy)]
pub(crate) struct System<'a, T> {
    pub operator: &'a StencilField<T>,
    pub spans: &'a Spans,
    pub f: &'a Field<T>,
}

impl<T: Real> System<'_, T> {
    /// Writes f − Au at a span of row `j` into the stored row `out`.
    pub fn span_residual(self, u: &Field<T>, j: usize, span: &Span, out: &mut [T]) {
        let width = u.grid().x.width();
        let (Shape::Star { centre, arms }, [own, a, b, c, d]) = (span.shape, &span.terms[..]) else {
            return span.sum(
                (self.operator, j),
                rows_around((u.values(), width), j),
                Target::SubtractFrom(self.f.row(j)),
                out,
            );
        };
        let from = |term: &Term| &u.values()[term.index(j, width)..];
        let rows = [&self.f.row(j)[span.slots.start..], from(own), from(a), from(b), from(c), from(d)];
        let (centre, out) = (T::splat(centre), &mut out[span.slots.clone()]);
        with_arms!(T, arms, |weigh| {
            zip_rows(rows, [out], |[f, own, a, b, c, d], _| [f - (centre * own + weigh([a, b, c, d]))]);
        });
    }

    /// Writes f − Au at the unknowns of row `j` that have this parity.
    pub fn half_residual(self, u: &Field<T>, j: usize, parity: usize, out: &mut [T]) {
        self.spans.half(j, parity).for_each(|span| self.span_residual(u, j, span, out));
    }

    /// Writes f − Au at all unknowns of row `j`.
    pub fn residual(self, u: &Field<T>, j: usize, out: &mut [T]) {
        self.spans.row(j).iter().for_each(|span| self.span_residual(u, j, span, out));
    }

    /// The residual f − Au at one point.
    pub fn residual_at(self, u: &Field<T>, i: usize, j: usize) -> f64 {
        let terms = self.operator.entries(i, j).filter_map(|(offset, weight)| {
            u.grid().neighbour(i, j, offset).map(|(column, row)| weight * u.get(column, row).into())
        });
        self.f.get(i, j).into() - terms.sum::<f64>()
    }
}

#[inline(always)]
fn rows_around<'a, T: Real>(
    (values, width): (&'a [T], usize),
    j: usize,
) -> impl Fn(&Term) -> Option<&'a [T]> {
    move |term| Some(&values[j.wrapping_add_signed(term.row) * width..])
}
