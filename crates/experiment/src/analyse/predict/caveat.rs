//! What an analysis on infinite grids with constant coefficients does not see.

use multigrid::{Coarsening, Cycle, Krylov, Prolongation, Restriction, Side};
use serde::Serialize;

use super::contrast::{Contrast, contrast};
use super::peak::grid_count;
use super::place::Place;
use crate::analyse::cause::Cause;
use crate::model::experiment::{Flow, Problem};
use crate::model::plan::Plan;

pub(super) const CONTRADICTED: &str = "A run contradicts it";
pub(crate) const STILL_CENTRE: &str = "The flow stands still at its centre";

/// A reason that the measured factor may differ from the predicted one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Caveat {
    /// The reason in a few words.
    pub title: &'static str,
    /// The reason in whole sentences.
    pub message: String,
    /// Whether the factors say little or nothing about the run.
    pub decisive: bool,
    /// What it would do to a run, if it has been seen to.
    #[serde(skip)]
    pub(crate) cause: Option<Cause>,
}

pub(super) fn decisive(title: &'static str, message: &str) -> Caveat {
    Caveat { title, message: message.into(), decisive: true, cause: None }
}

/// A decisive caveat that names a grid and its fault.
pub(super) fn fault(cause: Cause, title: &'static str, message: &str) -> Caveat {
    Caveat { cause: Some(cause), ..decisive(title, message) }
}

pub(super) fn remark(title: &'static str, message: &str) -> Caveat {
    Caveat { decisive: false, ..decisive(title, message) }
}

/// The caveats of an experiment, the decisive ones first. `bad_grid` is that about its levels.
pub(super) fn caveats(plan: &Plan, bad_grid: Option<Caveat>, has_factor: bool) -> Vec<Caveat> {
    let singular = (!has_factor).then(|| {
        decisive(
            "No finite factor",
            "At every sampled frequency the operator's symbol vanishes, or at one of them the smoother divides \
             by zero or overflows. So the analysis has no finite factor to give.",
        )
    });
    let all = [singular, bad_grid, problem(plan), boundary(plan), size(plan), iteration(plan)];
    let mut caveats: Vec<_> = all.into_iter().flatten().collect();
    // A reason comes before the mere observation that a run differs.
    caveats.sort_by_key(|caveat| (!caveat.decisive, caveat.title == CONTRADICTED));
    caveats
}

fn has_side(plan: &Plan, side: Side) -> bool {
    let grid = plan.grid();
    [grid.x, grid.y][..plan.dimension.count()].iter().any(|axis| axis.low == side || axis.high == side)
}

fn is_bounded(plan: &Plan) -> bool {
    has_side(plan, Side::Dirichlet) || has_side(plan, Side::Neumann)
}

fn problem(plan: &Plan) -> Option<Caveat> {
    Some(match plan.problem {
        Problem::Jumps { jump, .. } if jump != 1.0 => decisive(
            "The coefficient jumps",
            "Fourier analysis needs coefficients that vary slowly. Its factors hold away from the jump, where the \
             equation is Poisson's, but what happens at the jump decides the convergence. There, Galerkin coarse \
             operators with Dendy's transfers follow the coefficient.",
        ),
        Problem::Convection { flow: Flow::Rotating, eps, .. } if misses_the_centre(plan, eps) => decisive(
            STILL_CENTRE,
            "There a coarse operator that is built point by point keeps only ε, while its residual comes from \
             neighbours that move. So the correction can overshoot by far, which no frozen flow shows. Galerkin \
             operators take in those neighbours.",
        ),
        Problem::Convection { flow: Flow::Rotating, .. } => remark(
            "Frozen flow",
            "The flow is frozen at unit speed in every direction, in steps of 3°, and each factor is the worst \
             case. That is an estimate: no single direction holds along a closed streamline.",
        ),
        // The cell Péclet number h/ε says whether convection dominates on the finest grid.
        Problem::Convection { eps, .. } if is_bounded(plan) && eps < 0.05 => Caveat {
            decisive: eps * (plan.n as f64) < 1.0,
            ..remark(
                "The flow enters through a side",
                "The flow carries error out of the domain and boundary data into it, which an infinite grid cannot \
                 show. The factors describe a flow that recirculates, as with periodic sides. Here they fit the \
                 first cycles at best, and later ones are often much faster.",
            )
        },
        Problem::Diffusion { .. } if !plan.has_constant_coefficients() => varying_coefficient(plan),
        _ => return None,
    })
}

/// At a distance H from the centre the flow has speed πH, so convection outweighs diffusion by πH²/ε.
fn misses_the_centre(plan: &Plan, eps: f64) -> bool {
    let coarsest = (plan.n >> (grid_count(plan) - 1)) as f64;
    let is_pointwise = !matches!(plan.method.coarsening, Coarsening::Galerkin(_));
    plan.method.cycle != Cycle::None && is_pointwise && 50.0 * eps * coarsest * coarsest < 1.0
}

fn varying_coefficient(plan: &Plan) -> Caveat {
    let Contrast { ratio, centre: (x, y), cells } = contrast(plan);
    let place = Place::Point { x, y };
    let change = if ratio.is_finite() {
        format!("changes fastest {place}, by a factor of {ratio:.2} over a distance of 1/{cells}")
    } else {
        format!("vanishes or changes sign {place}")
    };
    let frozen = "Frozen at any point, the equation is Poisson's, so the factors are the same everywhere.";
    if ratio > 4.0 {
        let message =
            format!("{frozen} But the coefficient {change}, and what happens there decides the convergence.");
        decisive("The coefficient changes too fast", &message)
    } else {
        remark(
            "Frozen coefficient",
            &format!("{frozen} They are least certain where the coefficient is steep: it {change}."),
        )
    }
}

fn boundary(plan: &Plan) -> Option<Caveat> {
    let method = &plan.method;
    if method.cycle == Cycle::None || !is_bounded(plan) {
        return None;
    }
    if method.restriction == Restriction::Average && method.prolongation == Prolongation::Constant {
        return Some(decisive(
            "The boundary decides",
            "These transfers join fine points in pairs, and along the sides one row of points has no partner. The \
             error there can converge more slowly than any Fourier mode. With periodic sides the factors hold.",
        ));
    }
    has_side(plan, Side::Neumann).then(|| {
        remark(
            "Neumann sides",
            "The analysis has no boundary. It carries over to a Neumann side if the stencils and the smoother are \
             symmetric across that side. Otherwise error near the side can converge more slowly.",
        )
    })
}

fn size(plan: &Plan) -> Option<Caveat> {
    (plan.n < 16 && is_bounded(plan)).then(|| {
        remark("A small grid", "So few frequencies are sampled, and so many points lie beside a side, that the factors are rough.")
    })
}

fn iteration(plan: &Plan) -> Option<Caveat> {
    Some(match (plan.method.cycle, plan.method.krylov) {
        (_, Krylov::Cg) => remark(
            "Conjugate gradients",
            "The factors are those of the cycle alone, without CG. CG improves on them if the operator and the cycle \
             are symmetric and positive definite.",
        ),
        (Cycle::None, _) => remark(
            "No coarse grid",
            "The smoothing factor covers the high frequencies only, so it fits the first sweeps. Then smooth error \
             is left, which relaxation alone hardly reduces.",
        ),
        (_, Krylov::GmresCoarse) => remark(
            "GMRES on the coarse grids",
            "The factors are those of the cycle without GMRES. Accelerating the coarse grids brings the run nearer \
             to the two-grid factor, and no further.",
        ),
        _ => return None,
    })
}
