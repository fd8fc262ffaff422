//! Whether n halves far enough.

use multigrid::{Cycle, Dimension};

use super::{MAX_COARSEST, MAX_N_1D, MAX_N_2D};
use crate::model::plan::Plan;
use crate::model::refusal::{Fix, Refusal, Warning};

/// Above this many cells a side, the direct solve is a large part of the method.
const SMALL_COARSEST: usize = 32;

pub(super) fn check(plan: &Plan) -> Result<Option<Warning>, Refusal> {
    let (n, plane) = (plan.n, plan.dimension == Dimension::Two);
    let largest = if plane { MAX_N_2D } else { MAX_N_1D } as usize;
    if plan.method.cycle == Cycle::None {
        return Ok(None);
    }
    let (depth, grids) = (plan.grid().depth(), plan.grids_in_use());
    let (smallest, coarsest) = (n >> (depth - 1), n >> (grids - 1));
    let good = nearest_good_size(n, largest);
    let offer = format!("The nearest good size is {good}.");
    let barely = format!("n = {n} barely coarsens: halving stops at {smallest} cells");
    if depth == 1 {
        let message = format!("n = {n} is odd, so it does not coarsen: n counts cells, not points. {offer}");
        return Err(Refusal::new("n", message).with_fix("n", good));
    }
    if plane && smallest > MAX_COARSEST {
        let message = format!("{barely}, past the direct solver's limit of {MAX_COARSEST}. {offer}");
        return Err(Refusal::new("n", message).with_fix("n", good));
    }
    if plane && coarsest > MAX_COARSEST {
        let enough = (grids..depth).find(|halvings| n >> halvings <= MAX_COARSEST).unwrap_or(depth) + 1;
        let message = format!(
            "With {grids} grids the coarsest has {coarsest} cells a side, past the direct solver's limit of \
             {MAX_COARSEST}. Use at least {enough} grids, or a smaller n."
        );
        return Err(Refusal::new("grids", message).with_fix("grids", enough));
    }
    let warn = |message, key, value| Ok(Some(Warning { message, fix: Some(Fix { key, value }) }));
    match plan.method.grids {
        Some(asked) if asked > depth => warn(
            format!("n = {n} has only {depth} grids, so {depth} are used, not {asked}."),
            "grids",
            "all".into(),
        ),
        None if smallest > SMALL_COARSEST => {
            warn(format!("{barely}, and that grid is solved directly. {offer}"), "n", good.to_string())
        }
        _ => Ok(None),
    }
}

/// The nearest even size that halves down to at most 7 cells. Of two, the one that halves more often.
fn nearest_good_size(n: usize, largest: usize) -> usize {
    let sizes = (1..=largest.ilog2()).flat_map(|halvings| [2, 3, 5, 7].map(|cells| cells << halvings));
    let rank = |&size: &usize| (size.abs_diff(n), size >> size.trailing_zeros());
    sizes.filter(|&size| size <= largest).min_by_key(rank).unwrap_or(largest)
}
