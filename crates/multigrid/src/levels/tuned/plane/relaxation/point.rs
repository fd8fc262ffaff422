//! Point relaxation along one row: u ← u + ω (f − Au)/a₀.

use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::kernel::{
    Arms, Run, Shape, Span, Sum, System, Target, Term, Weight, with_arms,
};
use crate::levels::tuned::plane::relaxation::recognition::PartialSweep;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::relax::description::blocks::Order;
use crate::vector;
use crate::vector::real::Real;
use crate::vector::zip::zip_rows;

impl<T: Real> StencilField<T> {
    pub(super) fn has_zero_diagonal(&self) -> bool {
        let Some(centre) = self.plane_of((0, 0)) else { return true };
        let [before, bulk, after] = self.partition();
        self.distinct_rows().filter(|j| self.grid().y.unknowns().contains(j)).any(|j| {
            let is_zero = |run: Run| match self.weights(centre, run.first, j, run.count) {
                Weight::Same(weight) => weight == 0.0,
                Weight::Each(weights) => weights.contains(&T::zero()),
            };
            let mut runs = (0..2).map(|parity| Run::new(&bulk, parity)).filter(|run| run.count > 0);
            runs.any(is_zero) || before.clone().chain(after.clone()).any(|i| self.weight(centre, i, j) == 0.0)
        })
    }

    fn centre(&self) -> usize {
        self.plane_of((0, 0)).expect("set-up refuses a zero diagonal")
    }

    /// Whether points of one parity in a row read each other.
    pub(super) fn links_alternate_columns(&self) -> bool {
        self.offsets().iter().any(|&offset| offset.0 % 2 == 0 && self.stays_in_row(offset))
    }

    /// Whether an offset leads from a point to another in the same row. A short periodic axis wraps round.
    fn stays_in_row(&self, (dx, dy): (i32, i32)) -> bool {
        (dx, dy) != (0, 0) && self.grid().y.neighbour(0, dy) == Some(0)
    }
}

/// Updates the points of one parity in row `j`. None of them may read another, except across the ends of a periodic row
/// with an odd number of points.
pub(super) fn relax_half<T: Real>(
    equation: System<T>,
    omega: f64,
    u: &mut Field<T>,
    (parity, j): (usize, usize),
    r: &mut [T],
) {
    for span in equation.spans.half(j, parity) {
        match span.shape {
            Shape::Star { centre, arms } => relax_star(equation.f, (centre, arms), omega, u, (span, j)),
            Shape::General if omega == 1.0 => solve_span(equation, u, span, j),
            Shape::General | Shape::Edge => {
                if omega == 1.0 {
                    u.row_mut(j)[span.slots.start] = T::zero();
                }
                equation.span_residual(u, j, span, r);
                update(equation.operator, omega, u, (span, j), r);
            }
        }
    }
}

/// The values of `u` in a span, and a function that gives the values that any term but the centre reads.
#[inline(always)]
fn with_neighbours<'a, T: Real>(
    u: &'a mut Field<T>,
    span: &Span,
    j: usize,
) -> (&'a mut [T], impl Fn(&Term) -> &'a [T] + use<'a, T>) {
    let (width, count) = (u.grid().x.width(), span.slots.len());
    let start = j * width + span.slots.start;
    let (earlier, rest) = u.values_mut().split_at_mut(start);
    let (own, later) = rest.split_at_mut(count);
    let (earlier, later) = (&*earlier, &*later);
    (own, move |term: &Term| {
        let from = term.index(j, width);
        &(if from < start { &earlier[from..] } else { &later[from - start - count..] })[..count]
    })
}

#[inline(never)]
fn relax_star<T: Real>(
    f: &Field<T>,
    (centre, arms): (f64, Arms),
    omega: f64,
    u: &mut Field<T>,
    (span, j): (&Span, usize),
) {
    let ((own, from), [_, a, b, c, d]) = (with_neighbours(u, span, j), &span.terms[..]) else {
        unreachable!("a star has five terms")
    };
    let rows = [&f.row(j)[span.slots.start..], from(a), from(b), from(c), from(d)];
    let step = omega / centre;
    let (shares, [step, centre]) = ([-step * arms[0], -step * arms[1]], [step, centre].map(T::splat));
    if omega == 1.0 {
        with_arms!(T, shares, |weigh| zip_rows(rows, [own], |[f, a, b, c, d], _| [
            step * f + weigh([a, b, c, d])
        ]));
    } else {
        with_arms!(T, arms, |weigh| zip_rows(rows, [own], |[f, a, b, c, d], [own]| {
            [own + step * (f - (centre * own + weigh([a, b, c, d])))]
        }));
    }
}

/// Sets u to (f − Σ aₖuₖ)/a₀ in a span, which is the update for ω = 1. It does not read the span's old values.
fn solve_span<T: Real>(System { operator, f, .. }: System<T>, u: &mut Field<T>, span: &Span, j: usize) {
    let (f, diagonal) = (&f.row(j)[span.slots.clone()], span.diagonal(operator, j));
    let (own, from) = with_neighbours(u, span, j);
    // If the whole row has one stencil, the division is moved into the weights.
    let inverse = if let Weight::Same(diagonal) = diagonal { Some(1.0 / diagonal) } else { None };
    let mut sum = Sum::new(own, if inverse.is_some() { Target::Set } else { Target::SubtractFrom(f) });
    inverse.into_iter().for_each(|inverse| sum.add(Weight::Same(inverse), f));
    for term in &span.terms[1..] {
        let weight = match (operator.weights_at(term.weight, j, f.len()), inverse) {
            (Weight::Same(weight), Some(inverse)) => Weight::Same(-inverse * weight),
            (weight, _) => weight,
        };
        sum.add(weight, from(term));
    }
    match diagonal {
        Weight::Same(_) => sum.finish(),
        Weight::Each(diagonal) => sum.finish_divided(diagonal),
    }
}

/// Adds ω r/a₀ to u in a span of row `j`.
pub(super) fn update<T: Real>(
    operator: &StencilField<T>,
    omega: f64,
    u: &mut Field<T>,
    (span, j): (&Span, usize),
    r: &[T],
) {
    let (u, r) = (&mut u.row_mut(j)[span.slots.clone()], &r[span.slots.clone()]);
    match span.diagonal(operator, j) {
        Weight::Same(diagonal) => vector::add_multiple(u, omega / diagonal, r),
        Weight::Each(diagonals) => {
            let omega = T::splat(omega);
            zip_rows([r, diagonals], [u], |[r, diagonal], [u]| [u + omega / diagonal * r]);
        }
    }
}

/// Relaxes points of a row that read each other. SIMD loops first compute the residuals of the old values. Each point
/// in turn then subtracts what the earlier changes in the row have contributed.
pub(super) fn in_order<T: Real>(
    equation: System<T>,
    stage: PartialSweep,
    omega: f64,
    u: &mut Field<T>,
    j: usize,
    r: &mut [T],
) {
    let operator = equation.operator;
    let (axis, centre) = (u.grid().x, operator.centre());
    let parities = [0, 1].into_iter().filter(|&parity| stage.points.has(parity, j));
    parities.clone().for_each(|parity| equation.half_residual(u, j, parity, r));

    let direction = if stage.order == Order::Backward { -1 } else { 1 };
    let is_earlier = |other: usize, i: usize| {
        (i as i32 - other as i32) * direction > 0
            && axis.unknowns().contains(&other)
            && stage.points.has(other, j)
    };
    // `r` holds the change at each point that has been visited.
    let visit = |row: &mut [T], r: &mut [T], i: usize| {
        let mut residual = r[axis.slot(i)];
        for ((dx, _), weight) in operator.entries(i, j).filter(|&(offset, _)| operator.stays_in_row(offset)) {
            if let Some(other) = axis.neighbour(i, dx).filter(|&other| is_earlier(other, i)) {
                residual -= T::of(weight) * r[axis.slot(other)];
            }
        }
        r[axis.slot(i)] = T::of(omega / operator.weight(centre, i, j)) * residual;
        row[axis.slot(i)] += r[axis.slot(i)];
    };

    // Within the bulk, most stencils read just one earlier point, which is the last one that was visited.
    let step = if parities.count() == 2 { 1 } else { 2 };
    let mut earlier =
        operator.offsets().iter().enumerate().filter(|&(_, &(dx, dy))| {
            operator.stays_in_row((dx, dy)) && dx * direction < 0 && dx % step == 0
        });
    let chain = match (earlier.next(), earlier.next()) {
        (Some((plane, &(dx, _))), None) if dx.abs() == step => Some(plane),
        _ => None,
    };
    let (row, all, bulk) = (u.row_mut(j), axis.unknowns(), operator.partition()[1].clone());
    let mut i = if direction > 0 { all.start } else { all.end - 1 };
    i = if stage.points.has(i, j) { i } else { i.wrapping_add_signed(direction as isize) };
    let stride = (step * direction) as isize;
    while all.contains(&i) {
        visit(row, r, i);
        let mut change = r[axis.slot(i)];
        i = i.wrapping_add_signed(stride);
        let Some(plane) = chain.filter(|_| bulk.contains(&i)) else { continue };
        let factors = |i: usize| {
            let scale = omega / operator.weight(centre, i, j);
            (T::of(scale), T::of(scale * operator.weight(plane, i, j)))
        };
        let same = operator.is_uniform().then(|| factors(i));
        while bulk.contains(&i) {
            let (slot, (scale, coupling)) = (axis.slot(i), same.unwrap_or_else(|| factors(i)));
            change = scale * r[slot] - coupling * change;
            r[slot] = change;
            row[slot] += change;
            i = i.wrapping_add_signed(stride);
        }
    }
}
