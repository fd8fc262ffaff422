//! The memory and the work of the Krylov methods, and the memory of a cycle's list of steps.

use crate::method::cost::tally::{NUMBER, Tally};
use crate::method::recipe::Recipe;
use crate::method::{Cycle, Krylov, Method};
use crate::solve::cycle::Step;

/// How often one cycle visits a level.
pub(crate) fn visits(method: &Method, level: usize) -> f64 {
    let inner = if level > 0 && method.krylov == Krylov::GmresCoarse { method.restart } else { 1 };
    inner as f64
        * match method.cycle {
            Cycle::W => libm::exp2(level as f64),
            Cycle::F => (level + 1) as f64,
            Cycle::V | Cycle::None => 1.0,
        }
}

/// The vectors of the Krylov method, given the lengths of a vector on the two finest levels. Each direction has two, and
/// two more hold the iterate and the residual from before the cycle.
pub(crate) fn krylov(method: &Method, [fine, coarse]: [f64; 2]) -> Tally {
    let numbers = match method.krylov {
        Krylov::None => 0.0,
        Krylov::Cg | Krylov::CgStandard => 6.0 * fine,
        Krylov::Gmres => (2 * method.restart + 2) as f64 * fine,
        Krylov::GmresCoarse => (2 * method.restart + 2) as f64 * coarse,
    };
    Tally::running(NUMBER * numbers) + Tally::work(numbers / 5.0)
}

/// The lists of the steps of an iteration with this many cycles. They matter only for a W-cycle on many levels.
///
/// A list is copied once after it has grown. Levels that fuse their steps also make a plan of each list.
pub(crate) fn steps(method: &Recipe, depth: usize, cycles: usize, has_plans: bool) -> Tally {
    let sweeps = |level| method.sweeps_on(level, level + 1 == depth).iter().sum::<usize>();
    let of_level = |level| visits(method, level) * (sweeps(level) + 5) as f64;
    // The list of full multigrid is twice as long as that of a cycle.
    let lists = cycles as f64 * if method.fmg { 3.0 } else { 1.0 };
    let copies = if has_plans { 7.0 } else { 2.5 };
    Tally::running(lists * copies * size_of::<Step>() as f64 * (0..depth).map(of_level).sum::<f64>())
}
