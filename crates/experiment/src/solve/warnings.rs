//! What a run can do, but its author should know about.

use multigrid::{Cycle, Krylov, Level, Prolongation, Restriction, Smoother, Solver};

use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::problem::Data;

pub(super) fn about_method(plan: &Plan) -> Option<String> {
    let cause = asymmetry(plan).filter(|_| plan.method.krylov == Krylov::Cg)?;
    Some(format!("CG needs a symmetric cycle and operator, but {cause}. It may stall; GMRES needs neither."))
}

fn asymmetry(plan: &Plan) -> Option<&'static str> {
    let method = &plan.method;
    let stencil = plan.stencil_at(plan.grid().h(), 0.5, 0.5);
    if matches!(plan.problem, Problem::Convection { .. }) || stencil != stencil.clone().mirrored() {
        return Some("this operator is not symmetric");
    }
    if !matches!(method.smoother, Smoother::Jacobi | Smoother::Symmetric) {
        return Some("this smoother makes the cycle not symmetric: Jacobi and symmetric Gauss-Seidel do not");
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
            Some("unequal sweeps before and after make the cycle not symmetric")
        }
        _ if !is_transposed => {
            Some("the restriction is not the prolongation's transpose, so the cycle is not symmetric")
        }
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
pub(super) fn about_divergence(solver: &Solver) -> Option<String> {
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
             x = {x:.2}, y = {y:.2}. Try fewer grids, or other transfers.",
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
