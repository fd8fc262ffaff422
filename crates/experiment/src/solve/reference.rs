//! The discrete solution, found by methods that do not depend on the user's.

use multigrid::Map;

use super::pose::pose;
use super::robust::{converges, direct, methods};
use super::setup;
use super::solved::{Solved, linear_correction, refined, size_of};
use crate::discretize::choice::discretize;
use crate::discretize::nonlinear::linearized_at;
use crate::discretize::pose::{add_guess, set_start};
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::text::refusal::Refusal;

/// Once a method has found the solution with this uncertainty, no other is tried.
const CERTAIN: f64 = 1e-6;

/// The solution of the discrete equations, to round-off. That of a singular problem has zero mean.
///
/// It is refused if none of a few robust methods finds it, as for some indefinite problems on large grids.
pub fn discrete_solution(plan: &Plan) -> Result<Values, Refusal> {
    plan.validate()?;
    if plan.is_nonlinear() {
        super::nonlinear::solution::find(plan)
    } else if plan.has_no_data() {
        Ok(Values::zeros(&discretize(plan).space()?))
    } else {
        linear_solution(plan, None).map(|solved| solved.values)
    }
}

/// The most certain solution of a linear problem that the robust methods find, from zero or from a `start`. If the
/// problem has many solutions, they find one near that start.
pub(super) fn linear_solution(plan: &Plan, start: Option<&Values>) -> Result<Solved, Refusal> {
    let mut best: Option<Solved> = None;
    for method in methods(plan) {
        let Ok(mut solver) = setup::solver(&method) else { continue };
        pose(plan, &mut solver)?;
        if start.is_some() {
            set_start(plan, &mut solver, start)?;
        }
        if converges(&mut solver, |_| ()) {
            let solved = refined(solver, linear_correction);
            best = best.filter(|best| best.uncertainty <= solved.uncertainty).or(Some(solved));
        }
        if best.as_ref().is_some_and(|best| best.uncertainty <= CERTAIN) {
            break;
        }
    }
    best.ok_or_else(|| {
        Refusal::general(
            "No reference method found the discrete solution, so the algebraic error is unknown. \
             Try a smaller n, or f = 0.",
        )
    })
}

/// About the most that round-off adds to a discrete solution `u`: the largest entry of εA⁻¹|A||u|, which is the effect
/// of rounding every term of Au in the same direction.
pub(crate) fn rounding_bound(plan: &Plan, u: &Values) -> Option<f64> {
    let linear = linearized_at(plan, u.clone(), "the solution");
    methods(&linear).into_iter().find_map(|method| {
        let mut solver = setup::solver(&method).ok()?;
        let (u, mut f) = (u.clone().reordered(solver.space()), solver.space().zeros());
        for slot in u.space.unknowns() {
            let entries = solver.hierarchy().entries(0, Map::Operator, slot);
            f[slot] = entries.into_iter().map(|(other, weight)| (weight * u.data[other]).abs()).sum();
        }
        solver.hierarchy().remove_constants(&mut f);
        solver.data_mut()[1].copy_from_slice(&f);
        // A few cycles give the first digit.
        let first = solver.residual_norm();
        let last = (0..4).fold(first, |_, _| solver.iterate());
        solver.rescale(f64::EPSILON);
        (last <= first).then(|| Values::of(&solver).max_norm())
    })
}

/// The solution of a linear problem with data, if the robust methods find the same from two different starts.
pub(crate) fn unique_solution(plan: &Plan) -> Option<Solved> {
    let plan = Some(plan).filter(|plan| !plan.is_nonlinear() && !plan.has_no_data())?;
    let first = linear_solution(plan, None).ok()?;
    let (mut start, size) = (first.values.clone(), size_of(&first.values));
    start.data.iter_mut().zip(0_u32..).for_each(|(value, index)| *value += size * f64::from(index % 7));
    let second = linear_solution(plan, Some(&start)).ok()?;
    (second.values.distance(&first.values, false) <= CERTAIN * size).then_some(first)
}

/// The discrete solution by banded LU alone, unless the grid is too large for that.
pub(crate) fn solved_directly(plan: &Plan) -> Result<Values, Refusal> {
    let mut solver = setup::solver(&direct(plan).changed(|plan| plan.nonlinear = Default::default()))?;
    pose(plan, &mut solver)?;
    if plan.is_nonlinear() {
        add_guess(plan, &mut solver)?;
    }
    solver.iterate();
    Ok(Values::of(&solver))
}
