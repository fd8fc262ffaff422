//! Point relaxation along one row: u ← u + ω (f − Au)/a₀.

use crate::kernel::{Equation, Run, Sum, Target, Weight, simd};
use crate::{Field, Order, Pass, StencilField};

impl StencilField {
    pub(super) fn has_zero_diagonal(&self) -> bool {
        let Some(centre) = self.plane_of((0, 0)) else { return true };
        let [before, bulk, after] = self.partition();
        self.distinct_rows().filter(|j| self.grid().y.unknowns().contains(j)).any(|j| {
            let is_zero = |run: Run| match self.weights(centre, run.first, j, run.count) {
                Weight::Same(weight) => weight == 0.0,
                Weight::Each(weights) => weights.contains(&0.0),
            };
            let mut runs = (0..2).map(|parity| Run::new(&bulk, parity)).filter(|run| run.count > 0);
            runs.any(is_zero) || before.clone().chain(after.clone()).any(|i| self.weight(centre, i, j) == 0.0)
        })
    }

    fn centre(&self) -> usize {
        self.plane_of((0, 0)).expect("set-up refuses a zero diagonal")
    }

    /// Whether an offset leads from a point to another in the same row. A short periodic axis wraps round.
    fn stays_in_row(&self, (dx, dy): (i32, i32)) -> bool {
        (dx, dy) != (0, 0) && self.grid().y.neighbour(0, dy) == Some(0)
    }
}

/// Updates the pass's points in row `j`, in place and in the pass's order.
pub(super) fn relax_row(
    equation: Equation,
    pass: Pass,
    omega: f64,
    u: &mut Field,
    j: usize,
    scratch: &mut [f64],
) {
    let operator = equation.operator;
    let parity = match [0, 1].map(|parity| pass.points.contains(parity, j)) {
        [false, false] => return,
        [true, true] => return in_order(equation, pass, omega, u, j, scratch),
        [_, odd] => usize::from(odd),
    };
    if operator.offsets().iter().any(|&offset| offset.0 % 2 == 0 && operator.stays_in_row(offset)) {
        return in_order(equation, pass, omega, u, j, scratch);
    }
    // No point of this colour reads another, except across the ends of an odd periodic row.
    let [before, bulk, after] = operator.partition();
    let at_edge = |u: &mut Field, i: usize| {
        if omega == 1.0 {
            u.set(i, j, 0.0);
        }
        let change = omega / operator.weight(operator.centre(), i, j) * equation.residual_at(u, i, j);
        u.set(i, j, u.get(i, j) + change);
    };
    Run::new(&before, parity).points().for_each(|i| at_edge(u, i));
    let run = Run::new(&bulk, parity);
    if run.count > 0 && omega == 1.0 {
        solve_run(equation, u, run, j);
    } else if run.count > 0 {
        equation.half_residual(u, j, parity, scratch);
        update_run(operator, omega, u, (run, j), scratch);
    }
    Run::new(&after, parity).points().for_each(|i| at_edge(u, i));
}

/// u ← (f − Σ aₖuₖ)/a₀, for ω = 1. It does not read the old values.
fn solve_run(Equation { operator, f }: Equation, u: &mut Field, run: Run, j: usize) {
    let grid = u.grid();
    let (f, diagonal) =
        (&f.row(j)[run.slots(grid.x, 0)], operator.weights(operator.centre(), run.first, j, run.count));
    let start = u.index(run.first, j);
    let (earlier, rest) = u.values_mut().split_at_mut(start);
    let (own, later) = rest.split_at_mut(run.count);
    // With one stencil for the row, the division goes into the weights.
    let inverse = if let Weight::Same(diagonal) = diagonal { Some(1.0 / diagonal) } else { None };
    let mut sum = Sum::new(own, if inverse.is_some() { Target::Set } else { Target::SubtractFrom(f) });
    inverse.into_iter().for_each(|inverse| sum.add(Weight::Same(inverse), f));
    for ((dx, dy), weight) in operator.along(run.first, j, run.count) {
        let Some(row) = grid.y.neighbour(j, dy).filter(|_| (dx, dy) != (0, 0)) else { continue };
        let from = row * grid.x.width() + run.slots(grid.x, dx).start;
        let values = if from < start { &earlier[from..] } else { &later[from - start - run.count..] };
        match (weight, inverse) {
            (Weight::Same(weight), Some(inverse)) => {
                sum.add(Weight::Same(-inverse * weight), &values[..run.count])
            }
            _ => sum.add(weight, &values[..run.count]),
        }
    }
    match diagonal {
        Weight::Same(_) => sum.finish(),
        Weight::Each(diagonal) => sum.finish_divided(diagonal),
    }
}

/// u += ω r/a₀ at the unknowns of one parity in a row.
pub(super) fn update(
    operator: &StencilField,
    omega: f64,
    u: &mut Field,
    (parity, j): (usize, usize),
    r: &[f64],
) {
    let [before, bulk, after] = operator.partition();
    let run = Run::new(&bulk, parity);
    if run.count > 0 {
        update_run(operator, omega, u, (run, j), r);
    }
    for i in Run::new(&before, parity).points().chain(Run::new(&after, parity).points()) {
        let slot = u.grid().x.slot(i);
        u.row_mut(j)[slot] += omega / operator.weight(operator.centre(), i, j) * r[slot];
    }
}

fn update_run(operator: &StencilField, omega: f64, u: &mut Field, (run, j): (Run, usize), r: &[f64]) {
    let slots = run.slots(u.grid().x, 0);
    let diagonal = operator.weights(operator.centre(), run.first, j, run.count);
    simd::add_quotient(&mut u.row_mut(j)[slots.clone()], omega, &r[slots], diagonal);
}

/// For points that read each other. SIMD gives the residuals of the old values; each point in turn then
/// takes off what the changes before it in the row have contributed.
fn in_order(equation: Equation, pass: Pass, omega: f64, u: &mut Field, j: usize, r: &mut [f64]) {
    let operator = equation.operator;
    let (axis, centre) = (u.grid().x, operator.centre());
    let parities = [0, 1].into_iter().filter(|&parity| pass.points.contains(parity, j));
    parities.clone().for_each(|parity| equation.half_residual(u, j, parity, r));

    let direction = if pass.order == Order::Backward { -1 } else { 1 };
    let is_earlier = |other: usize, i: usize| {
        (i as i32 - other as i32) * direction > 0
            && axis.unknowns().contains(&other)
            && pass.points.contains(other, j)
    };
    // `r` holds the change at each point that has been visited.
    let visit = |row: &mut [f64], r: &mut [f64], i: usize| {
        let mut residual = r[axis.slot(i)];
        for ((dx, _), weight) in operator.entries(i, j).filter(|&(offset, _)| operator.stays_in_row(offset)) {
            if let Some(other) = axis.neighbour(i, dx).filter(|&other| is_earlier(other, i)) {
                residual -= weight * r[axis.slot(other)];
            }
        }
        r[axis.slot(i)] = omega / operator.weight(centre, i, j) * residual;
        row[axis.slot(i)] += r[axis.slot(i)];
    };

    // Within the bulk, most stencils read just one earlier point: the last one visited.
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
    i = if pass.points.contains(i, j) { i } else { i.wrapping_add_signed(direction as isize) };
    let stride = (step * direction) as isize;
    while all.contains(&i) {
        visit(row, r, i);
        let mut change = r[axis.slot(i)];
        i = i.wrapping_add_signed(stride);
        let Some(plane) = chain.filter(|_| bulk.contains(&i)) else { continue };
        let factors = |i: usize| {
            let scale = omega / operator.weight(centre, i, j);
            (scale, scale * operator.weight(plane, i, j))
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
