//! What a run can do, but its author should know about.

use multigrid::{
    Cycle, Dimension, Discretization, Krylov, Level, Prolongation, Restriction, Smoother, Solver,
};

use crate::model::experiment::Problem;
use crate::model::factor::figure;
use crate::model::plan::Plan;
use crate::model::problem::{Data, Kink};

const INDEFINITE: &str = "CG needs a positive definite preconditioner M, and this one is indefinite: a residual \
                          had (r, Mr) < 0. So CG may stall.";

pub(crate) fn about_method(plan: &Plan) -> Option<String> {
    let cause = asymmetry(plan).filter(|_| plan.method.krylov == Krylov::Cg)?;
    Some(format!(
        "CG needs a symmetric operator and cycle, but {cause}. So CG may stall, where GMRES would not mind."
    ))
}

/// Adds the warning once CG has met the case.
pub(super) fn note_indefinite_preconditioner(solver: &Solver, warnings: &mut Vec<String>) {
    if solver.saw_indefinite_preconditioner() && !warnings.iter().any(|warning| warning == INDEFINITE) {
        warnings.push(INDEFINITE.into());
    }
}

/// For a run that has converged with a method of this factor.
pub(crate) fn about_luck(plan: &Plan, factor: f64) -> Option<String> {
    // GMRES and CG can converge around a cycle that diverges, and that is no luck.
    let is_accelerated = matches!(plan.method.krylov, Krylov::Gmres | Krylov::Cg);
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
    let stencil = plan.stencil_at(plan.grid().h(), 0.5, 0.5);
    if matches!(plan.problem, Problem::Convection { .. }) || stencil != stencil.clone().mirrored() {
        return Some("this operator is not symmetric");
    }
    if !matches!(method.smoother, Smoother::Jacobi | Smoother::Symmetric) {
        return Some("this smoother is not symmetric, as Jacobi and symmetric Gauss-Seidel are");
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
        Cycle::None => None,
        Cycle::F => Some("the F-cycle is not symmetric"),
        _ if (0..levels).any(|level| method.pre.on(level) != method.post.on(level)) => {
            Some("the sweeps before and after the correction differ in number")
        }
        _ if !is_transposed => Some("the restriction is not the prolongation's transpose"),
        _ => None,
    }
}

pub(super) fn about_solution(plan: &Plan, data: &Data) -> Vec<String> {
    let Some(solution) = &plan.solution else { return Vec::new() };
    let mut warnings = Vec::new();
    if data.is_discrete {
        warnings.push(
            "This operator has no derivatives to apply to the solution, so f is the matrix times its values. \
             The error then holds no discretization error."
                .to_owned(),
        );
    }
    if let Some(Kink { x, y, is_jump }) = plan.kink().filter(|_| !data.is_discrete) {
        let place = if plan.dimension == Dimension::One {
            format!("x = {x:.2}")
        } else {
            format!("x = {x:.2}, y = {y:.2}")
        };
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
    let grid = plan.grid();
    for (name, axis) in [("x", grid.x), ("y", grid.y)] {
        let at = |along: f64, across: f64| {
            if name == "x" { solution.eval(along, across) } else { solution.eval(across, along) }
        };
        let pairs = [(0.0, 0.13), (0.01, 0.47), (0.02, 0.82)]
            .map(|(along, across)| (at(along, across), at(1.0 + along, across)));
        if axis.is_periodic() && pairs.iter().any(|(a, b)| (a - b).abs() > 1e-9 * (1.0 + a.abs())) {
            warnings
                .push(format!("The solution is not periodic in {name}, so it does not solve this problem."));
        }
    }
    warnings
}

/// Why a run may have diverged: a coarse operator's diagonal has lost its weight, and the smoother divides by it.
pub(crate) fn about_divergence(solver: &Solver) -> Option<String> {
    let weakest = |level: &Level, sign: f64| {
        let (grid, operator) = (level.grid(), level.operator());
        let share = |(i, j)| {
            let (diagonal, all) =
                operator.entries(i, j).fold((0.0, 0.0), |(diagonal, all), (offset, weight)| {
                    (if offset == (0, 0) { weight } else { diagonal }, all + weight.abs())
                });
            (sign * diagonal / all, grid.position(i, j))
        };
        grid.unknowns().map(share).min_by(|a, b| a.0.total_cmp(&b.0))
    };
    let (finest, coarser) = solver.levels().split_first()?;
    let sign = finest.operator().at(1, finest.grid().y.cells / 2).get((0, 0)).signum();
    coarser.iter().filter(|_| !finest.operator().is_uniform()).find_map(|level| {
        // The diagonal of a Laplacian has half of all the weight.
        let (_, (x, y)) = weakest(level, sign).filter(|&(share, _)| share < 0.05)?;
        Some(format!(
            "On the grid with n = {}, the coarse operator's diagonal nearly vanishes or changes sign at \
             x = {x:.2}, y = {y:.2}.",
            level.grid().n()
        ))
    })
}

pub(super) fn incompatible(excess: f64) -> String {
    format!(
        "No side fixes the value, so the problem is singular, and these data are incompatible with it. \
         The constant {excess:.3e} was taken off the right-hand side."
    )
}
