//! Gives a solver its data.

use multigrid::vector::{add_scaled, max_norm};
use multigrid::{Cycle, Krylov, Method, Side, Solver};

use super::robust::{converges, methods};
use super::{setup, warnings};
use crate::discretize::choice::discretize;
use crate::discretize::compatible::make_compatible;
use crate::discretize::pde::operator::Operator;
use crate::discretize::pose::set_data;
use crate::discretize::traits::Data;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::text::refusal::Refusal;

/// Gives the solver its data, made compatible if the problem is singular. Returns the warnings about them.
pub(super) fn pose(plan: &Plan, solver: &mut Solver) -> Result<Vec<String>, Refusal> {
    let data = set_data(plan, solver)?;
    let mut warnings = warnings::about_solution(plan, &data);
    let is_singular = solver.is_singular() || floats_in_parts(solver);
    let size = if is_singular { max_norm(solver.hierarchy().f(0)) } else { 0.0 };
    let size = size.max(data.removed.abs());
    if size > 0.0 {
        let rest = if is_singular { remove_incompatible_part(plan, solver, &data) } else { 0.0 };
        let excess = data.removed + rest;
        if max_norm(solver.hierarchy().f(0)) <= 1e-12 * size {
            // f was a constant, and what is left of it is round-off, which no u can match.
            solver.data_mut()[1].fill(0.0);
        }
        // Data from a solution are compatible up to the discretization error.
        if plan.solution.is_none()
            && !has_lost_a_term(plan, solver)
            && excess.abs() > 1e-10 * size
            && (plan.files.matrix.is_some() || excess.abs() > 1.5 * quadrature_error(plan, excess))
        {
            warnings.push(warnings::incompatible(plan, excess, floats_in_parts(solver)));
        }
    }
    Ok(warnings)
}

/// Whether the equations on a box fall into parts that each leave a constant open, as lines that are not coupled do.
fn floats_in_parts(solver: &Solver) -> bool {
    let is_box = solver.space().is_whole() && solver.space().lattice().is_some();
    is_box && solver.hierarchy().nullity() > usize::from(solver.is_singular())
}

/// Takes the constant off the source that keeps a singular problem from having a solution, and returns it.
fn remove_incompatible_part(plan: &Plan, solver: &mut Solver, data: &Data) -> f64 {
    let ones = floats_in_parts(solver).then(|| vec![1.0; solver.space().slots()]);
    // Finite elements spread a constant source unevenly over f. Without a flow, their f is compatible already.
    if let (Some(unit), Operator::Convection { .. }) =
        (data.unit_source.as_ref().or(ones.as_ref()), Operator::of(plan))
    {
        let take_off = |solver: &mut Solver, residual: &[f64]| {
            let mut change = residual.to_vec();
            make_compatible(solver, &mut change, unit);
            add_scaled(&mut change, -1.0, residual);
            add_scaled(solver.data_mut()[1], 1.0, &change);
        };
        if let Some(found) = with_compatible_rhs(plan, solver, take_off) {
            let removed = (mean_rhs(solver) - mean_rhs(&found)) / solver.space().mean(unit);
            solver.data_mut()[1].copy_from_slice(found.hierarchy().f(0));
            return removed;
        }
    }
    if let Some(ones) = ones {
        let mut f = solver.hierarchy().f(0).to_vec();
        let largest = make_compatible(solver, &mut f, &ones);
        solver.data_mut()[1].copy_from_slice(&f);
        return largest;
    }
    let constant = incompatible_part(plan, solver);
    shift_rhs(solver, -constant);
    constant
}

/// Whether the discrete operator is singular only because round-off has swallowed a small shift or Robin term.
pub(super) fn has_lost_a_term(plan: &Plan, solver: &Solver) -> bool {
    let has_robin = plan.robin != 0.0 && plan.robin_sides[..2 * plan.dimension.count()].contains(&true);
    let has_shift = matches!(plan.problem, Problem::Helmholtz { shift } if shift != 0.0);
    solver.is_singular() && plan.files.matrix.is_none() && (has_robin || has_shift)
}

/// The constant whose removal puts f in the range of a singular operator.
fn incompatible_part(plan: &Plan, posed: &Solver) -> f64 {
    let wraps = plan.side_kinds()[..2 * plan.dimension.count()].iter().all(|&side| side == Side::Periodic);
    if !discretize(plan).may_be_unsymmetric() || wraps && plan.has_constant_coefficients() {
        return mean_rhs(posed);
    }
    let remove_mean =
        |solver: &mut Solver, residual: &[f64]| shift_rhs(solver, -solver.space().mean(residual));
    mean_rhs(posed) - with_compatible_rhs(plan, posed, remove_mean).as_ref().map_or(0.0, mean_rhs)
}

/// The adjoint's null space is not the constants, so the compatible f is found together with the solution. After each
/// cycle, `take_off` removes from f the part of the residual that no cycle can.
fn with_compatible_rhs(
    plan: &Plan,
    posed: &Solver,
    take_off: impl Fn(&mut Solver, &[f64]),
) -> Option<Solver> {
    methods(plan).into_iter().find_map(|plan| {
        let mut solver = setup::solver(&plan.changed(|plan| plan.method.krylov = Krylov::None)).ok()?;
        let f = Values::new(posed.space(), posed.hierarchy().f(0)).reordered(solver.space());
        solver.data_mut()[1].copy_from_slice(&f.data);
        let after_cycle = |solver: &mut Solver| {
            let mut residual = solver.space().zeros();
            solver.hierarchy().residual_into(0, &mut residual);
            take_off(solver, &residual);
        };
        converges(&mut solver, after_cycle).then_some(solver)
    })
}

fn mean_rhs(solver: &Solver) -> f64 {
    solver.space().mean(solver.hierarchy().f(0))
}

fn shift_rhs(solver: &mut Solver, constant: f64) {
    solver.space().clone().shift(solver.data_mut()[1], constant);
}

/// Estimates how much of that constant comes from sampling the data, by sampling them on two other grids.
fn quadrature_error(plan: &Plan, excess: f64) -> f64 {
    let sizes = if plan.n < [32, 32, 16][plan.dimension.count() - 1] {
        [2 * plan.n, 4 * plan.n]
    } else {
        [plan.n / 2, plan.n / 4]
    };
    let estimate = |n: usize| {
        let other = plan.resized(n).with_recipe(Method { cycle: Cycle::None, ..Method::default() }.into());
        other.validate().ok()?;
        let mut solver = setup::solver(&other).ok()?;
        let data = set_data(&other, &mut solver).ok()?;
        // Richardson's estimate for an error of first order, as data with a jump have.
        let change = data.removed + remove_incompatible_part(&other, &mut solver, &data) - excess;
        Some((change / (plan.n as f64 / n as f64 - 1.0)).abs())
    };
    sizes.into_iter().filter_map(estimate).fold(0.0, f64::max)
}
