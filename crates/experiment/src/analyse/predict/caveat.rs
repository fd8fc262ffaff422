//! What an analysis on infinite grids with constant coefficients does not see.

use multigrid::{Centring, CoarseOperator, Cycle, Krylov, Lattice, Line, Prolongation, Restriction};
use serde::Serialize;

use super::contrast::{Contrast, contrast};
use super::place::Place;
use crate::analyse::cause::Cause;
use crate::model::experiment::{Flow, Problem};
use crate::model::plan::Plan;
use crate::model::settings::Domain;
use crate::model::sides::Condition;
use crate::rules::size::first_uneven;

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

impl Caveat {
    /// The sentence that follows a figure from the analysis, if this caveat is decisive.
    pub(super) fn disclaimer(&self) -> String {
        let (first, rest) = self.title.split_at(1);
        format!(
            "That comes from Fourier analysis, which does not apply here: {}{rest}.",
            first.to_lowercase()
        )
    }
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

/// The caveats of an experiment, the decisive ones first. Three come from elsewhere: that about its levels, and
/// those about the state at which a nonlinear problem is linearized and about freezing its Jacobian.
pub(super) fn caveats(
    plan: &Plan,
    [bad_grid, state, freezing]: [Option<Caveat>; 3],
    has_factor: bool,
) -> Vec<Caveat> {
    let singular = (!has_factor).then(|| {
        let ilu = if plan.recipe().first_stages(&plan.lattice()).factors_matrix() { ", or the incomplete factors have no limit" } else { "" };
        let message = format!(
            "At every sampled frequency the operator's symbol vanishes, or at one of them the smoother divides \
             by zero or overflows{ilu}. So the analysis has no finite factor to give."
        );
        decisive("No finite factor", &message)
    });
    let all = [
        singular,
        coarsest_sweeps(plan),
        bad_grid,
        state,
        problem(plan),
        freezing,
        domain(plan),
        low_orders(plan),
        unnested(plan),
        boundary(plan),
        size(plan),
        iteration(plan),
    ];
    let mut caveats: Vec<_> = all.into_iter().flatten().collect();
    // A reason comes before the mere observation that a run differs.
    caveats.sort_by_cached_key(|caveat| (!caveat.decisive, caveat.title == CONTRADICTED));
    caveats
}

fn coarsest_sweeps(plan: &Plan) -> Option<Caveat> {
    let (sweeps, coarsest) = (plan.coarsest_sweeps()?, *plan.lattices().last()?);
    // A Gauss-Seidel sweep on n cells leaves cos²(π/n) of the smoothest error, and a Jacobi sweep the root of that.
    let cells = coarsest.axes().map(|axis| coarsest.cells()[axis]).max()?;
    let left = libm::pow(libm::cos(std::f64::consts::PI / cells as f64), sweeps as f64);
    Some(if left > 0.1 {
        decisive(
            "The coarsest grid is only smoothed",
            "The factors assume that the coarsest grid is solved exactly, and so few sweeps leave its smooth error.",
        )
    } else {
        remark(
            "The coarsest grid is only smoothed",
            "The factors assume that the coarsest grid is solved exactly. On so small a grid the sweeps come close to that.",
        )
    })
}

fn domain(plan: &Plan) -> Option<Caveat> {
    Some(match plan.domain {
        Domain::Box => return None,
        _ if plan.method.cycle == Cycle::None => return None,
        Domain::LShape | Domain::Slit => decisive(
            "A re-entrant corner",
            "The factors hold away from the corner. Around it smooth error has unbounded slope, which no grid resolves, \
             so each coarser grid loses a little more. W-cycles or Galerkin coarse operators recover much of that.",
        ),
        Domain::Disc | Domain::Ring | Domain::Formula(_) => remark(
            "A cut grid",
            "The analysis has no boundary. Its factors hold unless the edge has inward corners, or details that the \
             coarse grids miss.",
        ),
    })
}

/// The axes that have sides, among the first `count`.
fn bounded(plan: &Plan, count: usize) -> impl Iterator<Item = Line> {
    plan.lattice()
        .lines
        .into_iter()
        .take(count.min(plan.dimension.count()))
        .filter(|line| !line.axis.is_periodic())
}

/// The larger of the mesh sizes in the plane of a flow.
pub(super) fn mesh_size(lattice: &Lattice) -> f64 {
    lattice.axes().take(2).map(|axis| lattice.h()[axis]).fold(0.0, f64::max)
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
        Problem::Convection { eps, .. } if bounded(plan, 2).count() > 0 && eps < 0.05 => Caveat {
            decisive: eps < mesh_size(&plan.lattice()),
            ..remark(
                "The flow enters through a side",
                "The flow carries error out of the domain and boundary data into it, which an infinite grid cannot \
                 show. The factors describe a flow that recirculates, as with periodic sides. Here they fit the \
                 first cycles at best, and later ones are often much faster.",
            )
        },
        Problem::Diffusion { .. } if !plan.has_constant_coefficients() => varying_coefficient(plan),
        Problem::Nonlinear { .. } if contrast(plan).ratio > 1.0 + 1e-9 => varying_coefficient(plan),
        _ => return None,
    })
}

/// At a distance H from the centre the flow has speed πH, so convection outweighs diffusion by πH²/ε.
fn misses_the_centre(plan: &Plan, eps: f64) -> bool {
    let coarsest = plan.lattices().last().map_or(0.0, mesh_size);
    let is_pointwise = !matches!(plan.method.coarsening, CoarseOperator::Galerkin(_));
    // No cell has its centre there.
    let has_centre = plan.centring == Centring::Vertex;
    plan.method.cycle != Cycle::None
        && is_pointwise
        && has_centre
        && 50.0 * eps * plan.lengths[0].max(plan.lengths[1]) < coarsest * coarsest
}

fn varying_coefficient(plan: &Plan) -> Caveat {
    let Contrast { ratio, centre, cells } = contrast(plan);
    let place = Place::at(plan, centre);
    let change = if ratio.is_finite() {
        format!("changes fastest {place}, by a factor of {ratio:.2} over 1/{cells} of a side")
    } else {
        format!("vanishes or changes sign {place}")
    };
    let frozen = if plan.linearized_at().is_some() {
        "The factors are those of a coefficient k that is frozen at one point."
    } else {
        "Frozen at any point, the equation is Poisson's, so the factors are the same everywhere."
    };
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

fn unnested(plan: &Plan) -> Option<Caveat> {
    let lattices = plan.lattices();
    let (level, axis) = first_uneven(&lattices)?;
    let [fine, coarse] = [level, level + 1].map(|level| lattices[level].cells()[axis]);
    let message = format!(
        "The analysis halves every grid exactly, but {fine} cells are followed by {coarse}. The coarse points then \
         drift past the fine ones, the transfers differ from point to point, and the run is often a little slower."
    );
    Some(remark("The grids are not nested", &message))
}

fn low_orders(plan: &Plan) -> Option<Caveat> {
    let is_constant = plan.method.transfers() == (Restriction::Average, Prolongation::Constant);
    (is_constant && plan.centring == Centring::Cell && plan.method.cycle == Cycle::V && plan.lattices().len() > 3).then(|| {
        remark(
            "Constant transfers both ways",
            "Their orders add up to 2, which does not exceed that of the equation. A V-cycle then loses a little on \
             each further grid, and three grids show only the start of that.",
        )
    })
}

fn boundary(plan: &Plan) -> Option<Caveat> {
    let method = &plan.method;
    if method.cycle == Cycle::None || bounded(plan, 3).count() == 0 {
        return None;
    }
    if method.transfers() == (Restriction::Average, Prolongation::Constant)
        && plan.centring == Centring::Vertex
    {
        return Some(decisive(
            "The boundary decides",
            "These transfers join fine points in pairs, and along the sides one row of points has no partner. The \
             error there can converge more slowly than any Fourier mode. With periodic sides the factors hold.",
        ));
    }
    if plan.has_side(Condition::Robin) {
        return Some(remark(
            "Robin sides",
            "The analysis has no boundary, so α plays no part in it. A Robin side lies between a Neumann side, at \
             αh = 0, and a Dirichlet side, and which of them it is nearer to changes from grid to grid.",
        ));
    }
    plan.has_side(Condition::Neumann).then(|| {
        remark(
            "Neumann sides",
            "The analysis has no boundary. It carries over to a Neumann side if the stencils and the smoother are \
             symmetric across that side. Otherwise error near the side can converge more slowly.",
        )
    })
}

fn size(plan: &Plan) -> Option<Caveat> {
    bounded(plan, 3).any(|line| line.cells() < 16).then(|| {
        remark("A small grid", "So few frequencies are sampled, and so many points lie beside a side, that the factors are rough.")
    })
}

fn iteration(plan: &Plan) -> Option<Caveat> {
    Some(match (plan.method.cycle, plan.method.krylov) {
        (_, krylov) if krylov.is_conjugate_gradients() => remark(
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
