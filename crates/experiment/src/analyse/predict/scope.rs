//! The experiments that have no Fourier analysis at all.

use multigrid::Coarsen;

use crate::model::plan::Plan;

/// Why nothing can be analysed, as a title and one line. The report then has this caveat and no factor, and the data for the
/// figures are refused with its message.
pub(super) fn obstacle(plan: &Plan) -> Option<(&'static str, &'static str)> {
    let is_geometric = matches!(plan.options.coarsen, Coarsen::Axes(_) | Coarsen::Auto | Coarsen::RedBlack);
    let reasons = [
        (
            plan.is_direct(),
            "A direct solve",
            "One grid is solved directly, so there is no cycle whose convergence could be predicted.",
        ),
        (
            plan.files.matrix.is_some(),
            "A matrix has no grid",
            "Fourier modes need one stencil on a regular grid, and your own matrix has neither.",
        ),
        (
            !plan.has_grid(),
            "The mesh is unstructured",
            "Each point has neighbours and weights of its own, so the operator has no symbol.",
        ),
        (
            !is_geometric,
            "The coarsening is algebraic",
            "Its coarse points follow the matrix and form no regular grid, so Fourier modes do not stay apart.",
        ),
    ];
    reasons.into_iter().find(|reason| reason.0).map(|(_, title, message)| (title, message))
}
