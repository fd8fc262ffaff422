//! Whether the grids coarsen far enough.

use multigrid::{Coarsen, Cycle, Dimension, Lattice};

use crate::model::grid_names::cells;
use crate::model::limits::{MAX_COARSEST, MAX_TRIANGLE_CELLS, largest_n};
use crate::model::plan::Plan;
use crate::model::settings::Geometry;
use crate::text::refusal::{Fix, Refusal, Warning};

/// With more cells than this along each side of the coarsest grid, the direct solve is a large part of the method.
const SMALL_COARSEST: usize = 32;

/// Checks the size of the mesh, and of the coarsest grid of a cycle that visits this many grids.
pub(super) fn check(plan: &Plan, grids: usize) -> Result<Option<Warning>, Refusal> {
    let cell_count = plan.lattice().cell_count();
    if plan.geometry() == Geometry::Triangles && cell_count > MAX_TRIANGLE_CELLS {
        let n = (plan.n as f64 * libm::sqrt(MAX_TRIANGLE_CELLS / cell_count)) as usize;
        let message = "A mesh of triangles has at most the points of a grid of 1024 × 1024 cells.";
        return Err(Refusal::new("n", message).with_fix("n", n));
    } else if plan.method.cycle == Cycle::None || plan.is_algebraic() {
        return Ok(None);
    }
    let all = &plan.all_lattices();
    let (depth, coarsest) = (all.len(), &all[grids - 1]);
    let is_solved = plan.coarsest_sweeps().is_none();
    if is_solved && !coarsest.is_small() {
        let limit = if plan.dimension == Dimension::Three { 16 } else { MAX_COARSEST };
        let too_large =
            format!("the coarsest has {}, past the direct solver's limit of {limit}", cells(coarsest));
        return Err(match all.iter().position(Lattice::is_small) {
            Some(level) if grids == 1 => {
                let message = format!(
                    "The grid has {}, past the direct solver's limit of {limit}. Use a smaller n, or more grids.",
                    cells(coarsest)
                );
                Refusal::new("grids", message).with_fix("grids", level + 1)
            }
            Some(level) => {
                let message = format!(
                    "With {grids} grids {too_large}. Use at least {} grids, or a smaller n.",
                    level + 1
                );
                Refusal::new("grids", message).with_fix("grids", level + 1)
            }
            None => {
                let message = format!(
                    "Of the grids that this coarsening gives, {too_large} a side. Coarsen more axes, or use a smaller n."
                );
                Refusal::new("coarsen", message).with_fix("coarsen", "auto")
            }
        });
    }
    let warn = |message, key, value| Ok(Some(Warning { message, fix: Some(Fix { key, value }) }));
    let offer = |axis: usize, what: &str| {
        let (key, n) = (["n", "ny", "nz"][axis], all[0].cells()[axis]);
        let good = nearest_good_size(n, largest_n(plan.dimension) as usize);
        warn(format!("{key} = {n} {what} The nearest good size is {good}."), key, good.to_string())
    };
    if let Some(asked) = plan.method.grids.filter(|&asked| asked > depth) {
        return warn(
            format!("n = {} has only {depth} grids, so {depth} are used, not {asked}.", plan.n),
            "grids",
            "all".into(),
        );
    }
    if let Some((level, axis)) = first_uneven(&all[..grids]) {
        let (fine, coarse) = (all[level].cells()[axis], all[level + 1].cells()[axis]);
        let unnested = format!("{fine} cells are followed by {coarse}, whose points lie between theirs.");
        return match level {
            0 => offer(axis, &format!("counts cells, not points, and is odd: {unnested}")),
            _ => offer(axis, &format!("halves to an odd number: {unnested}")),
        };
    }
    let (axis, smallest) = coarsest
        .axes()
        .map(|axis| (axis, coarsest.cells()[axis]))
        .min_by_key(|side| side.1)
        .unwrap_or_default();
    if plan.method.grids.is_none() && smallest > SMALL_COARSEST && plan.options.coarsen == Coarsen::default()
    {
        let odd = coarsest.axes().find(|&axis| coarsest.cells()[axis] % 2 == 1).unwrap_or(axis);
        let (stop, fate) =
            (coarsest.cells()[odd], if is_solved { "solved directly" } else { "only smoothed" });
        return offer(
            odd,
            &format!("barely coarsens: halving stops at {stop} cells, and that grid is {fate}."),
        );
    }
    Ok(None)
}

/// The first level and axis at which the next grid's points are not among its own.
pub(crate) fn first_uneven(lattices: &[Lattice]) -> Option<(usize, usize)> {
    lattices.windows(2).enumerate().find_map(|(level, pair)| {
        let is_uneven = |axis: &usize| !pair[0].cells()[*axis].is_multiple_of(pair[1].cells()[*axis]);
        Some((level, pair[0].axes().find(is_uneven)?))
    })
}

/// The nearest even size that can be halved down to at most 7 cells. Of two equally near sizes, it takes the one that
/// halves more often.
pub(crate) fn nearest_good_size(n: usize, largest: usize) -> usize {
    let sizes = (1..=largest.ilog2()).flat_map(|halvings| [2, 3, 5, 7].map(|cells| cells << halvings));
    let rank = |&size: &usize| (size.abs_diff(n), size >> size.trailing_zeros());
    sizes.filter(|&size| size <= largest).min_by_key(rank).unwrap_or(largest)
}
