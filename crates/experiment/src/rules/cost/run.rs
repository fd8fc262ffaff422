//! The limits on a run's memory and work.

use multigrid::{Cycle, Krylov, Lattice};

use super::estimate::estimate;
use crate::model::limits::{MAX_MEMORY, MAX_MEMORY_WITH_MATRIX, MAX_VISITS, MAX_WORK};
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

pub(super) fn smaller(plan: &Plan, message: String) -> Refusal {
    if plan.files.matrix.is_some() {
        return Refusal::new("matrix", message.replace("smaller n", "smaller matrix"));
    }
    let cells = plan.lattice().cells();
    let axis = (0..3).rev().max_by_key(|&axis| cells[axis]).unwrap_or(0);
    let key = ["n", "ny", "nz"][axis];
    Refusal::new(key, message).with_fix(key, cells[axis] / 2)
}

pub(crate) fn check(plan: &Plan, lattices: &[Lattice]) -> Result<(), Refusal> {
    let cost = estimate(plan, lattices, &[]);
    check_memory(plan, cost.bytes)?;
    if plan.method.cycle == Cycle::W && 1_u64 << (lattices.len() - 1) > MAX_VISITS {
        let message = format!(
            "A W-cycle on {} grids visits the coarsest more than {MAX_VISITS} times. Use an F-cycle, or fewer grids.",
            lattices.len()
        );
        return Err(Refusal::new("cycle", message).with_fix("cycle", "F"));
    }
    check_work(plan, cost.work)
}

pub(crate) fn check_memory(plan: &Plan, bytes: f64) -> Result<(), Refusal> {
    let most = if plan.files.matrix.is_some() { MAX_MEMORY_WITH_MATRIX } else { MAX_MEMORY };
    if bytes > most {
        let (needed, limit) = (bytes / 1e9, most / 1e9);
        let has_long_restart =
            matches!(plan.method.krylov, Krylov::Gmres | Krylov::GmresCoarse) && plan.method.restart > 3;
        let or = if has_long_restart { " or a smaller restart" } else { "" };
        return Err(smaller(
            plan,
            format!(
                "This needs about {needed:.2} GB of memory, past the limit of {limit} GB. Use a smaller n{or}."
            ),
        ));
    }
    Ok(())
}

pub(crate) fn check_work(plan: &Plan, work_per_cycle: f64) -> Result<(), Refusal> {
    let work = work_per_cycle * plan.max_cycles as f64;
    if work > MAX_WORK {
        let message = format!(
            "The work could reach {work:.1e} point updates, past the limit of {MAX_WORK:e}. Use fewer cycles, \
             fewer sweeps or a smaller n."
        );
        return Err(match (MAX_WORK / work_per_cycle) as usize {
            0 => smaller(plan, message),
            cycles => Refusal::new("cycles", message).with_fix("cycles", cycles),
        });
    }
    Ok(())
}
