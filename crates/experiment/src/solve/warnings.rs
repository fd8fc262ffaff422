//! What a run can do, but its author should know about.

use multigrid::{Cycle, Kind, Krylov, Map, PostOrder, Precision, Prolongation, Restriction, Solver};

use super::accuracy::Obstacle;
use crate::discretize::kink::{self, Kink};
use crate::discretize::pde::equation::Pde;
use crate::discretize::pde::operator::Operator;
use crate::discretize::traits::Data;
use crate::model::experiment::Problem;
use crate::model::factor::{figure, rounded};
use crate::model::plan::Plan;
use crate::model::settings::StopOn;
use crate::model::values::place;

const INDEFINITE: &str = "CG needs a positive definite preconditioner, and this one is indefinite: a residual \
                          had (r, Mr) < 0. So CG may stall.";

pub(crate) fn about_method(plan: &Plan) -> Option<String> {
    let cause = asymmetry(plan).filter(|_| plan.method.krylov.is_conjugate_gradients())?;
    Some(format!(
        "CG needs a symmetric operator and cycle, but {cause}. So CG may stall, where GMRES would not mind."
    ))
}

/// Says why a run is in double precision, if another was asked for.
pub(super) fn about_precision(plan: &Plan, solver: &Solver) -> Option<String> {
    if plan.options.precision == solver.hierarchy().precision() {
        return None;
    }
    let recipe = plan.recipe();
    let cause = if recipe.options.precision == Precision::Double {
        "a nonlinear problem has no 32-bit cycles"
    } else if !plan.has_grid() || Kind::of_equation(&plan.lattices(), &Pde::of(plan), &recipe) == Kind::Sparse
    {
        "this grid and method run on sparse matrices, and only the tuned kernels have a 32-bit form"
    } else if recipe.krylov == Krylov::GmresCoarse {
        "GMRES on the coarse grids keeps their vectors in 64 bits"
    } else {
        "the operator's weights are too large or too small for 32 bits"
    };
    Some(format!("This run is in double precision: {cause}."))
}

/// Adds the warning once CG has met the case.
pub(super) fn note_indefinite_preconditioner(solver: &Solver, warnings: &mut Vec<String>) {
    if solver.saw_indefinite_preconditioner() && !warnings.iter().any(|warning| warning == INDEFINITE) {
        warnings.push(INDEFINITE.into());
    }
}

/// For a run that ends with a small residual, and an `error` that is large or unknown. From this `cycle` on, its
/// residual has either met the tolerance or stagnated.
pub(super) fn about_accuracy(
    plan: &Plan,
    (cycle, has_met): (usize, bool),
    error: Option<f64>,
    obstacle: Obstacle,
) -> String {
    let event = match (has_met, plan.stop_on) {
        (true, StopOn::Error) => "error met the tolerance",
        (true, StopOn::Residual) => "residual met the tolerance",
        (false, _) => "residual stopped falling",
    };
    let fault = error.map_or("the accuracy of the answer is unknown".into(), |error| {
        format!(
            "the answer is not yet accurate: its error is about {} times the size of the solution",
            rounded(error)
        )
    });
    format!("The {event} in {} {cycle}, but {fault}. {obstacle}", plan.iteration_name())
}

/// For a run that has converged with a method of this factor.
pub(crate) fn about_luck(plan: &Plan, factor: f64) -> Option<String> {
    // GMRES and CG can converge around a cycle that diverges, and that is no luck.
    let is_accelerated = plan.method.krylov == Krylov::Gmres || plan.method.krylov.is_conjugate_gradients();
    (factor > 1.0 + 1e-6 && !is_accelerated).then(|| {
        format!(
            "This run converged by luck: its cycle diverges, with a factor of {}. The run ended before the error \
             that grows could show.",
            figure(factor)
        )
    })
}

fn asymmetry(plan: &Plan) -> Option<&'static str> {
    let method = &plan.method;
    let stencil = Operator::of(plan).weights_at(&plan.lattice(), plan.lengths.map(|length| length / 2.0));
    if plan.files.is_unsymmetric()
        || matches!(plan.problem, Problem::Convection { .. })
        || plan.has_nonlinear_coefficient()
        || stencil != stencil.clone().mirrored()
    {
        return Some("this operator is not symmetric");
    }
    if plan.options.post_order == PostOrder::Same
        && !plan.recipe().first_stages(&plan.lattice()).is_self_adjoint()
    {
        return Some("this smoother is not symmetric unless its post-sweeps run in reversed order");
    }
    if plan.coarsest_sweeps().is_some() && !plan.recipe().first_stages(&plan.lattice()).is_self_adjoint() {
        return Some(
            "the sweeps on the coarsest grid all run in one order, and this smoother is not symmetric",
        );
    }
    let is_transposed = matches!(
        (method.restriction, method.prolongation),
        (Restriction::Full, Prolongation::Linear)
            | (Restriction::Average, Prolongation::Constant)
            | (Restriction::Dendy, Prolongation::Dendy)
            | (Restriction::Zeeuw, Prolongation::Zeeuw)
    );
    let levels = method.pre.0.len().max(method.post.0.len());
    match method.cycle {
        Cycle::None if plan.options.post_order == PostOrder::Same => None,
        Cycle::F => Some("the F-cycle is not symmetric"),
        _ if (0..levels).any(|level| method.pre.on(level) != method.post.on(level)) => {
            Some("the sweeps before and after the correction differ in number")
        }
        Cycle::None => None,
        _ if !is_transposed => Some("the restriction is not the prolongation's transpose"),
        _ => None,
    }
}

pub(super) fn about_solution(plan: &Plan, data: &Data) -> Vec<String> {
    let Some(solution) = &plan.solution else { return Vec::new() };
    let mut warnings = Vec::new();
    if data.is_discrete && plan.files.matrix.is_none() {
        warnings.push(
            "This operator has no derivatives to apply to the solution, so f is the matrix times its values. \
             The error then holds no discretization error."
                .to_owned(),
        );
    }
    if let Some(Kink { position, is_jump }) = kink::find(plan).filter(|_| !data.is_discrete) {
        let place = place(position, plan.dimension.count(), 2);
        let fault = match (is_jump, plan.is_varying_diffusion()) {
            (true, _) => "The solution jumps",
            (false, true) => {
                "The flux k∇u jumps, through a kink in the solution or a jump in the coefficient,"
            }
            (false, false) => "The solution has a kink",
        };
        warnings.push(format!(
            "{fault} at {place}. That needs a source concentrated there, which no formula for f holds. So this is \
             no solution of the problem that is solved, and the error will not fall with h."
        ));
    }
    let lattice = plan.lattice();
    for (axis, name) in lattice.axes().zip(["x", "y", "z"]) {
        let at = |along: f64, across: f64| {
            solution.at(std::array::from_fn(|other| {
                plan.lengths[other] * if other == axis { along } else { across }
            }))
        };
        let pairs = [(0.0, 0.13), (0.01, 0.47), (0.02, 0.82)]
            .map(|(along, across)| (at(along, across), at(1.0 + along, across)));
        if lattice.lines[axis].axis.is_periodic()
            && pairs.iter().any(|(a, b)| (a - b).abs() > 1e-9 * (1.0 + a.abs()))
        {
            warnings
                .push(format!("The solution is not periodic in {name}, so it does not solve this problem."));
        }
    }
    warnings
}

/// Why a run may have diverged: a coarse operator's diagonal has lost its weight, and the smoother divides by it.
pub(crate) fn about_divergence(plan: &Plan, solver: &Solver) -> Option<String> {
    let levels = solver.hierarchy();
    let share = |level: usize, slot: usize| {
        let row = levels.entries(level, Map::Operator, slot);
        let diagonal: f64 = row.iter().filter(|entry| entry.0 == slot).map(|entry| entry.1).sum();
        diagonal / row.iter().map(|entry| entry.1.abs()).sum::<f64>()
    };
    let sign = share(0, solver.space().unknowns().next()?).signum();
    (1..levels.depth()).filter(|_| plan.is_algebraic() || !plan.has_constant_coefficients()).find_map(
        |level| {
            let space = levels.space(level);
            let shares = space.unknowns().map(|slot| (sign * share(level, slot), slot));
            // The diagonal of a Laplacian has half of all the weight.
            let (_, slot) = shares.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|&(share, _)| share < 0.05)?;
            Some(format!(
                "On {}, the coarse operator's diagonal nearly vanishes or changes sign at {}.",
                space
                    .lattice()
                    .map_or(format!("level {level}"), |lattice| format!("the grid with n = {}", lattice.n())),
                place(space.position(slot), plan.dimension.count(), 2)
            ))
        },
    )
}

pub(super) fn incompatible(plan: &Plan, excess: f64, floats_in_parts: bool) -> String {
    if plan.files.matrix.is_some() || floats_in_parts {
        return format!(
            "The matrix is singular to within round-off, and no u gives this right-hand side. So a constant of up to {:.3e} in size was \
             taken off it, in each part whose rows add up to zero.",
            excess.abs()
        );
    }
    format!(
        "No side fixes the value, so the problem is singular, and these data are incompatible with it. \
         The constant {excess:.3e} was taken off the right-hand side."
    )
}
