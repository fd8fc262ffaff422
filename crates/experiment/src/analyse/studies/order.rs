//! The observed order of a refinement study, and what keeps it from meaning the discretization's order.

use super::grid_result::{GridResult, OrderRemark};
use crate::solve::outcome::Outcome;
use crate::text::spelling::all_of;

/// Orders that differ by less than this count as the same.
const SAME: f64 = 0.05;

impl OrderRemark {
    fn explanation(self) -> &'static str {
        match self {
            Self::NotConverged => "there is no order, since it would rest on a run that did not converge.",
            Self::RoundOff => {
                "there is no order. The discretization errors are so small that round-off accounts for some or all of \
                 them, and no tolerance would help."
            }
            Self::AlgebraicError => {
                "the maximum errors do not fall at the order shown, since algebraic error adds to them. The \
                 order is that of the discretization errors, which come from solves to round-off."
            }
            Self::Unchecked => {
                "the order comes from the runs' maximum errors. No reference method found the discrete solution, so \
                 algebraic error may be a part of them."
            }
        }
    }
}

/// The order between the last of the `earlier` grids and the next. `rounding` gives a bound on what round-off can add
/// to that grid's discrete solution. It takes a solve, and is called only for an order that is in doubt.
pub(super) fn judge(
    earlier: &[GridResult],
    grid: &GridResult,
    rounding: impl FnOnce() -> Option<f64>,
) -> (Option<f64>, Option<OrderRemark>) {
    // Without an exact solution, each error is itself a difference from the grid before.
    let compared = if grid.summary.max_error.is_some() { 1 } else { 2 };
    let Some(compared @ [.., before]) = earlier.len().checked_sub(compared).map(|first| &earlier[first..])
    else {
        return (None, None);
    };
    let has_converged =
        |grid: &GridResult| matches!(grid.summary.outcome, Outcome::Converged | Outcome::Stagnated);
    if !compared.iter().chain([grid]).all(has_converged) {
        return (None, Some(OrderRemark::NotConverged));
    }
    let of_runs =
        before.summary.max_error.zip(grid.summary.max_error).map(|(coarse, fine)| libm::log2(coarse / fine));
    let Some((coarse, fine)) = before.discretization_error.zip(grid.discretization_error) else {
        let order = of_runs.filter(|order| order.is_finite());
        return (order, order.map(|_| OrderRemark::Unchecked));
    };
    let order = libm::log2(coarse / fine);
    // The bound is a worst case, so round-off is blamed only where the order changes, and by no more than it allows.
    let trend = before.order;
    let is_steady = trend.is_some_and(|trend| (order - trend).abs() < SAME);
    let surprise = trend.map_or(fine, |trend| (fine - coarse / libm::exp2(trend)).abs());
    if before.remark == Some(OrderRemark::RoundOff)
        || !is_steady && (!order.is_finite() || rounding().is_some_and(|bound| surprise <= bound))
    {
        return (None, Some(OrderRemark::RoundOff));
    }
    let is_spoilt = of_runs.is_some_and(|of_runs| (of_runs - order).abs() >= SAME);
    (Some(order), is_spoilt.then_some(OrderRemark::AlgebraicError))
}

/// The orders of the runs' last errors in the L² norm and the energy norm. They need no converged run, so that one pass
/// of full multigrid has them too. A diverged run has none, nor has an error that round-off accounts for.
pub(super) fn orders_in_norms(before: Option<&GridResult>, grid: &GridResult) -> [Option<f64>; 2] {
    let has_meaning = |before: &&GridResult| {
        grid.remark != Some(OrderRemark::RoundOff)
            && [*before, grid].iter().all(|grid| grid.summary.outcome != Outcome::Diverged)
    };
    let Some(before) = before.filter(has_meaning) else { return [None; 2] };
    [(&before.l2_errors, &grid.l2_errors), (&before.energy_errors, &grid.energy_errors)].map(
        |(coarse, fine)| Some(libm::log2(coarse.last()? / fine.last()?)).filter(|order| order.is_finite()),
    )
}

/// One note for each kind of remark, with the grids that have it.
pub(super) fn notes(grids: &[GridResult]) -> Vec<String> {
    use OrderRemark::{AlgebraicError, NotConverged, RoundOff, Unchecked};
    let note = |remark: OrderRemark| {
        let sizes =
            all_of(grids.iter().filter(|grid| grid.remark == Some(remark)).map(|grid| grid.n.to_string()));
        (!sizes.is_empty()).then(|| format!("At n = {sizes} {}", remark.explanation()))
    };
    [NotConverged, AlgebraicError, RoundOff, Unchecked].into_iter().filter_map(note).collect()
}
