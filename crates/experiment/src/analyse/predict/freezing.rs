//! The caveats of a nonlinear problem, whose Jacobian the analysis freezes at a few points.

use multigrid::Krylov;

use super::caveat::{CONTRADICTED, Caveat, decisive, remark};
use super::linearization::Tangent;
use super::peak::{Estimate, worst_case};
use super::place::Place;
use crate::model::factor::{disappoints, figure, significant};
use crate::model::plan::Plan;
use crate::solve::measure::trial;
use crate::solve::task::Pace;

/// Says at which state the equation is linearized, and what the factors then describe.
pub(super) fn state(plan: &Plan) -> Option<Caveat> {
    let (tangent, state) = (Tangent::of(plan)?, plan.linearized_at()?);
    let number = |value: f64| significant(value + 0.0, 3).replace('-', "−");
    let name = if plan.laws()?[1].constant() == Some(1.0) { "∂g/∂u" } else { "(∂g/∂u)/k" };
    let there = match tangent.extremes()[..] {
        [] => String::new(),
        [only] => format!(" There {name} is {} at every point.", number(only.shift())),
        [least, .., greatest] => format!(
            " There {name} ranges from {} to {}. Each factor is the worst of the points where it is least, \
             greatest and nearest to zero.",
            number(least.shift()),
            number(greatest.shift())
        ),
    };
    let message = format!(
        "The equation is linearized at {state}, so the factors describe the cycles near that solution.{there}"
    );
    Some(remark("A linearized equation", &message))
}

/// Stands in for the finding that the operator is indefinite or nearly singular on some grid, which holds only
/// for the Jacobian as frozen at its least shift.
pub(super) fn too_steep(plan: &Plan) -> Option<Caveat> {
    let tangent = Tangent::of(plan).filter(|tangent| !tangent.is_uniform())?;
    let place = Place::at(plan, tangent.extremes().first()?.position);
    let message = format!(
        "Frozen {place}, where the reaction falls most steeply with u, the linearized operator is indefinite or \
         nearly singular on one of the grids. Frozen coefficients cannot tell what that does to the whole cycle."
    );
    Some(decisive("The reaction falls too steeply", &message))
}

/// Tests the freezing of a Jacobian that varies, by a run on the analysis's own grids with at most so many
/// `unknowns`. The worst point may be too small a part of the domain to decide the factor.
pub(super) async fn contradiction(plan: &Plan, unknowns: usize, pace: &Pace) -> Option<Caveat> {
    let tangent = Tangent::of(plan)?;
    let estimate = Estimate::nearest(plan);
    let unlimited = plan.changed(|plan| {
        (plan.method.krylov, plan.method.grids, plan.options.coarsest_sweeps) = (Krylov::None, None, 0)
    });
    let small = unlimited
        .shrunk(unknowns)
        .changed(|plan| (plan.method.grids, plan.newton_cycles) = (Some(estimate.grids()), 1));
    if tangent.is_uniform() || estimate == Estimate::OneGrid || small.unknowns() > unknowns {
        return None;
    }
    let frozen = worst_case(&small, estimate, &Place::all(plan), 32, pace.between(0.0, 0.0)).await;
    let run = trial(&small, pace).await;
    let differ = disappoints(run, frozen) || disappoints(frozen, run);
    (differ && run.is_finite() && frozen.is_finite()).then(|| {
        let message = format!(
            "The linearized operator varies from point to point. At n = {} and on {} grids, its worst point has a \
             factor of {}, but the first cycles on the whole operator have {}.",
            small.n,
            estimate.grids(),
            figure(frozen),
            figure(run)
        );
        decisive(CONTRADICTED, &message)
    })
}
