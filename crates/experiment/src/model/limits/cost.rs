//! Estimates of a run's memory and work. The memory errs on the high side.

use multigrid::{Coarsening, Cycle, Dimension, Krylov, Method, Pattern, Prolongation, Restriction, Smoother};

use super::{MAX_MEMORY, MAX_WORK};
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

pub(super) fn check(plan: &Plan) -> Result<(), Refusal> {
    let Cost { bytes, work_per_cycle } = estimate(plan);
    if bytes > MAX_MEMORY {
        let (needed, limit) = (bytes / 1e9, MAX_MEMORY / 1e9);
        let or = if krylov_vectors(&plan.method) > 10.0 { " or a smaller restart" } else { "" };
        let message = format!(
            "This needs about {needed:.2} GB of memory, past the limit of {limit} GB. Use a smaller n{or}."
        );
        return Err(Refusal::new("n", message).with_fix("n", plan.n / 2));
    }
    let work = work_per_cycle * plan.max_cycles as f64;
    if work > MAX_WORK {
        let message = format!(
            "The work could reach {work:.1e} point updates, past the limit of {MAX_WORK:e}. Use fewer cycles, \
             fewer sweeps or a smaller n."
        );
        return Err(match (MAX_WORK / work_per_cycle) as usize {
            0 => Refusal::new("n", message).with_fix("n", plan.n / 2),
            cycles => Refusal::new("cycles", message).with_fix("cycles", cycles),
        });
    }
    Ok(())
}

struct Cost {
    bytes: f64,
    work_per_cycle: f64,
}

fn estimate(plan: &Plan) -> Cost {
    let method = &plan.method;
    let plane = plan.dimension == Dimension::Two;
    let power = |side: usize| if plane { (side * side) as f64 } else { side as f64 };
    let stored = !plan.has_constant_coefficients();
    let grids = plan.grids_in_use();
    // Beside the levels: the discrete solution, the error, and the Krylov basis.
    let basis = krylov_vectors(method) / if method.krylov == Krylov::GmresCoarse { power(2) } else { 1.0 };
    let (mut numbers, mut work) = (power(plan.n + 1) * (2.0 + basis), power(plan.n) * basis / 5.0);
    for level in 0..grids {
        let (side, radius) = ((plan.n >> level) + 1, radius(plan, level));
        let entries = power(2 * radius + 1);
        let transfers = if level > 0 && is_matrix_dependent(method) { 2.0 * power(3) } else { 0.0 };
        let factors = (7 * radius * line_directions(method.smoother)) as f64;
        numbers += power(side) * (3.0 + transfers + if stored { entries + factors } else { 0.0 });
        let mut sweeps = (method.pre.on(level) + method.post.on(level) + 2) as f64 * entries / power(3);
        if level > 0 && level + 1 == grids {
            // Pivoting widens the band of the LU factors by half, and a periodic direction doubles it.
            let band =
                3 * radius * if plane { side } else { 1 } * if plan.grid().y.is_periodic() { 2 } else { 1 };
            numbers += power(side) * band as f64;
            sweeps = band as f64 / 5.0;
        }
        work += visits(method, level) * power(side) * sweeps;
    }
    Cost { bytes: 8.0 * numbers, work_per_cycle: work }
}

fn visits(method: &Method, level: usize) -> f64 {
    let inner = if level > 0 && method.krylov == Krylov::GmresCoarse { method.restart } else { 1 };
    inner as f64
        * match method.cycle {
            Cycle::W => (1_usize << level) as f64,
            Cycle::F => (level + 1) as f64,
            Cycle::V | Cycle::None => 1.0,
        }
}

fn krylov_vectors(method: &Method) -> f64 {
    match method.krylov {
        Krylov::None => 0.0,
        Krylov::Cg => 5.0,
        _ => 2.0 * method.restart as f64 + 4.0,
    }
}

fn is_matrix_dependent(method: &Method) -> bool {
    matches!(method.restriction, Restriction::Dendy | Restriction::Zeeuw)
        || matches!(method.prolongation, Prolongation::Dendy | Prolongation::Zeeuw)
}

/// Each direction of a line smoother keeps its lines' LU factors.
fn line_directions(smoother: Smoother) -> usize {
    match smoother {
        Smoother::LineX | Smoother::LineY | Smoother::ZebraX | Smoother::ZebraY => 1,
        Smoother::ZebraAlternating => 2,
        _ => 0,
    }
}

/// A bound on how far a level's stencil reaches.
fn radius(plan: &Plan, level: usize) -> usize {
    let fine = match &plan.problem {
        Problem::Poisson4 => 2,
        Problem::Stencil(stencil) => stencil.radius().max(1),
        _ => 1,
    };
    match plan.method.coarsening {
        Coarsening::Fca(fca) if level > 0 => {
            1 + usize::from(matches!(fca.pattern, Pattern::Long | Pattern::Upwind))
        }
        Coarsening::Galerkin(galerkin) => {
            let reach = match galerkin.prolongation.unwrap_or(plan.method.prolongation) {
                Prolongation::Quadratic | Prolongation::Cubic => 3,
                Prolongation::Quintic => 5,
                _ => 1,
            };
            (0..level).fold(fine, |radius, _| (1 + radius + reach) / 2)
        }
        _ => fine,
    }
}
