//! Which grids' operators are indefinite, for the experiment's own sides.

use std::f64::consts::PI;

use multigrid::{Centring, Lattice, Line, Side, Weights};

use super::caveat::{Caveat, fault, remark};
use super::grids::{endless, grid_name};
use crate::analyse::cause::Cause;
use crate::model::plan::Plan;
use crate::rules::size::first_uneven;

/// A coarse grid that enlarges the smoothest mode's correction by more than this is suspect.
const OVERSHOOT: f64 = 1.3;

/// The frequency of the smoothest mode that fits the ends of a line. Each end takes up to a quarter of a wave: all of
/// it if it is a Dirichlet side, and a part that depends on the frequency if it is a Robin side.
fn lowest_frequency(line: Line) -> f64 {
    let taken = |theta: f64| {
        let slope =
            if line.centring == Centring::Cell { 2.0 * libm::tan(theta / 2.0) } else { libm::sin(theta) };
        let end = |side, alpha: f64| {
            if side == Side::Dirichlet { PI / 2.0 } else { libm::atan2(alpha * line.h(), slope) }
        };
        end(line.axis.low, line.robin[0]) + end(line.axis.high, line.robin[1])
    };
    let (cells, mut below, mut above) = (line.cells() as f64, 0.0, PI / line.cells() as f64);
    for _ in 0..60 {
        let theta = (below + above) / 2.0;
        *(if cells * theta < taken(theta) { &mut below } else { &mut above }) = theta;
    }
    below
}

/// The eigenvalue of symmetric weights for the smoothest mode that fits the sides of a `lattice`, or for the
/// roughest. The weights are for the mesh sizes of `ideal`.
fn eigenvalue(weights: &Weights, lattice: &Lattice, ideal: &Lattice, is_rough: bool) -> f64 {
    let frequency = |axis: usize| {
        let theta = lowest_frequency(lattice.lines[axis]) * ideal.h()[axis] / lattice.h()[axis];
        if is_rough { PI - theta } else { theta }
    };
    let theta: Vec<f64> = lattice.axes().map(frequency).collect();
    let wave = |shift: [i32; 3]| {
        theta.iter().zip(shift).map(|(theta, step)| libm::cos(theta * f64::from(step))).product::<f64>()
    };
    weights.entries().map(|(shift, weight)| weight * wave(shift)).sum()
}

fn number(value: f64) -> String {
    let digits = if (0.01..1e4).contains(&value.abs()) {
        format!("{:.3}", value.abs())
    } else {
        format!("{:.1e}", value.abs())
    };
    format!("{}{digits}", if value < 0.0 { "−" } else { "+" })
}

/// What a negative shift does to the `operators` of a cycle's levels. Whether a coarse grid's fault matters
/// is for a run to say.
pub(super) fn indefinite(plan: &Plan, operators: &[Weights]) -> Option<Caveat> {
    let finest = &operators[0];
    let is_shifted = finest.sum() < 0.0 && !finest.annihilates_constants() || finest.get([0; 3]) < 0.0;
    let is_frozen = plan.has_constant_coefficients() || plan.linearized_at().is_some();
    if !is_shifted || !is_frozen || *finest != finest.clone().mirrored() {
        return None;
    }
    let (grids, ideal) = (plan.lattices(), endless(plan, operators.len()));
    let smoothest: Vec<f64> = (0..operators.len())
        .map(|level| eigenvalue(&operators[level], &grids[level], &ideal[level], false))
        .collect();
    let own = smoothest[0];
    if own.abs() <= 1e-13 * finest.magnitude() {
        return None;
    }
    if own * eigenvalue(finest, &grids[0], &ideal[0], true) < 0.0 {
        let message = format!(
            "With these sides the operator is indefinite: its smoothest mode has the eigenvalue {}. Relaxation \
             amplifies such modes, and a grid too coarse for those whose eigenvalues lie near zero corrects them \
             with the wrong size or sign.",
            number(own)
        );
        let is_exact = grids[0].axes().all(|axis| grids[0].lines[axis].axis.is_periodic())
            && grids.len() <= 3
            && first_uneven(&grids).is_none();
        let title = "The operator is indefinite";
        return Some(if is_exact {
            Caveat { cause: Some(Cause::Indefinite), ..remark(title, &message) }
        } else {
            fault(Cause::Indefinite, title, &message)
        });
    }
    let levels = || (1..operators.len()).map(|level| (level, smoothest[level]));
    let start = format!("The operator is definite: its smoothest mode has the eigenvalue {}.", number(own));
    if let Some((level, value)) = levels().find(|(_, value)| own * value < 0.0) {
        let rest = if level + 1 == grids.len() { "" } else { " and the coarser ones" };
        let message = format!(
            "{start} But on {} that is {}, so that grid{rest} correct{} the mode with the wrong sign.",
            grid_name(&grids[level]),
            number(value),
            if rest.is_empty() { "s" } else { "" }
        );
        return Some(fault(Cause::Indefinite, "A coarse grid is indefinite", &message));
    }
    let (level, value) = levels().next_back().filter(|(_, value)| own / value > OVERSHOOT)?;
    let message = format!(
        "{start} But on {} that is only {}, so its correction of the mode is {:.1} times too large.",
        grid_name(&grids[level]),
        number(value),
        own / value
    );
    Some(fault(Cause::CoarseGrid, "A coarse grid overshoots", &message))
}
