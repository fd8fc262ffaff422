//! The sums that a stencil field forms along a row. They are worked out at set-up, so that a cycle has nothing to look
//! up.

use alloc::vec::Vec;
use core::ops::Range;

use super::{Arms, Sum, Target, Weight};
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::stencil_field::{StencilField, WeightPlace};
use crate::space::grid::{Axis, Offset};
use crate::vector::real::Real;

/// The spans of every row of unknowns. Away from the ends of the y axis, every second row has the same spans.
#[derive(Clone, Debug)]
pub(crate) struct Spans {
    /// The range of rows whose spans repeat at every second row.
    inner: Range<usize>,
    /// The spans of the rows before that range, of its first two rows, and of the rows after it.
    kinds: Vec<Vec<Span>>,
}

impl Spans {
    /// Collects `spans(j)`, the spans of row `j` from west to east. Only rows within `margin` of an end may have spans
    /// of their own.
    pub fn new(axis: Axis, margin: usize, spans: impl Fn(usize) -> Vec<Span>) -> Self {
        let margin = margin.max(1).min(axis.width() / 2);
        let inner = margin..axis.width() - margin;
        let rows = (0..margin + 2).chain(inner.end..axis.width());
        let kinds = rows.map(|j| if axis.unknowns().contains(&j) { spans(j) } else { Vec::new() }).collect();
        Self { inner, kinds }
    }

    #[inline]
    pub fn row(&self, j: usize) -> &[Span] {
        let Range { start, end } = self.inner;
        &self.kinds[match j {
            _ if j < start => j,
            _ if j < end => start + (j - start) % 2,
            _ => start + 2 + (j - end),
        }]
    }

    /// The spans of row `j` that lie in the columns of one parity.
    #[inline]
    pub fn half(&self, j: usize, parity: usize) -> impl Iterator<Item = &Span> {
        self.row(j).iter().filter(move |span| span.first % 2 == parity)
    }
}

/// Points that are stored side by side and have the same terms. A span is half of a row's bulk, or one edge point.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    /// The column of the first point.
    pub first: usize,
    /// The slots of a stored row that receive the sums.
    pub slots: Range<usize>,
    pub shape: Shape,
    /// The terms, without those whose weight is zero at every point. An operator's centre comes first.
    pub terms: Vec<Term>,
}

/// The kind of loop that computes a span.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shape {
    /// The span is a single point, and needs no loop.
    Edge,
    /// The span has five terms whose opposite arms are equal. Its loop starts faster than the general one.
    Star {
        centre: f64,
        arms: Arms,
    },
    General,
}

/// One product of a weight and a value. Both are located relative to a row that the kernel chooses, so a term serves
/// all similar rows.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Term {
    pub offset: Offset,
    pub weight: WeightPlace,
    /// The row and the slot of the first point's value.
    pub row: isize,
    pub slot: usize,
}

impl Term {
    /// The index in a field of the first value that an operator's term reads for row `j`.
    #[inline(always)]
    pub fn index(&self, j: usize, width: usize) -> usize {
        j.wrapping_add_signed(self.row) * width + self.slot
    }
}

impl Span {
    pub fn new(first: usize, slots: Range<usize>, is_edge: bool, terms: Vec<Term>) -> Self {
        use WeightPlace::Same;
        let shape = match terms.iter().map(|term| term.weight).collect::<Vec<_>>()[..] {
            _ if is_edge => Shape::Edge,
            [Same(centre), Same(a), Same(b), Same(c), Same(d)] if [a, b] == [d, c] => {
                Shape::Star { centre, arms: [a, b] }
            }
            _ => Shape::General,
        };
        Self { first, slots, shape, terms }
    }

    /// Writes the sums to their slots of `out`. The weights are located relative to row `j` of `field`. The function
    /// `row` gives the stored row that a term reads, or `None` to leave the term out.
    #[inline(always)]
    pub fn sum<'a, T: Real>(
        &self,
        (field, j): (&'a StencilField<T>, usize),
        row: impl Fn(&Term) -> Option<&'a [T]>,
        target: Target<'a, T>,
        out: &mut [T],
    ) {
        if self.shape == Shape::Edge {
            return target.store(out, self.slots.start, self.sum_at_edge((field, j), row));
        }
        let count = self.slots.len();
        let target = match target {
            Target::SubtractFrom(f) => Target::SubtractFrom(&f[self.slots.clone()]),
            other => other,
        };
        let mut sum = Sum::new(&mut out[self.slots.clone()], target);
        for term in &self.terms {
            if let Some(row) = row(term) {
                sum.add(field.weights_at(term.weight, j, count), &row[term.slot..][..count]);
            }
        }
        sum.finish();
    }

    /// The sum at the first point of the span.
    #[inline(always)]
    fn sum_at_edge<'a, T: Real>(
        &self,
        (field, j): (&StencilField<T>, usize),
        row: impl Fn(&Term) -> Option<&'a [T]>,
    ) -> T {
        let products = self.terms.iter().filter_map(|term| {
            let weight = field.weights_at(term.weight, j, 1).at(0);
            Some(weight * row(term).filter(|_| !weight.is_zero())?[term.slot])
        });
        products.fold(T::zero(), |sum, product| sum + product)
    }

    /// The diagonal entries of an operator at the points of the span.
    #[inline]
    pub fn diagonal<'a, T: Real>(&self, operator: &'a StencilField<T>, j: usize) -> Weight<'a, T> {
        operator.weights_at(self.terms[0].weight, j, self.slots.len())
    }
}

impl StencilField {
    /// Sets `out` to the operator applied to `u`, at the unknowns.
    pub fn apply(&self, u: &Field, out: &mut Field) {
        Spans::of_operator(self).apply(self, u.values(), out.values_mut());
    }
}
