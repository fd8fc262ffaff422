//! Which grids' operators are indefinite, for the experiment's own sides.

use std::f64::consts::PI;

use multigrid::{Axis, Grid, Side, Stencil};

use super::caveat::{Caveat, fault, remark};
use crate::analyse::cause::Cause;
use crate::model::plan::Plan;

/// A coarse grid that enlarges the smoothest mode's correction by more than this is suspect.
const OVERSHOOT: f64 = 1.3;

/// The eigenvalue of a symmetric stencil for the smoothest mode that fits the sides, or for the roughest.
fn eigenvalue(stencil: &Stencil, grid: Grid, is_rough: bool) -> f64 {
    let [x, y] = [grid.x, grid.y].map(|axis: Axis| {
        // Each Dirichlet side takes a quarter of a wave.
        let fixed = [axis.low, axis.high].iter().filter(|&&side| side == Side::Dirichlet).count();
        let theta = PI * fixed as f64 / (2 * axis.cells.max(1)) as f64;
        if is_rough { PI - theta } else { theta }
    });
    let term = |((dx, dy), weight): ((i32, i32), f64)| {
        weight * libm::cos(x * f64::from(dx)) * libm::cos(y * f64::from(dy))
    };
    stencil.entries().map(term).sum()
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
pub(super) fn indefinite(plan: &Plan, operators: &[Stencil]) -> Option<Caveat> {
    let finest = &operators[0];
    let is_shifted = finest.sum() < 0.0 && !finest.annihilates_constants() || finest.get((0, 0)) < 0.0;
    if !is_shifted || !plan.has_constant_coefficients() || *finest != finest.clone().mirrored() {
        return None;
    }
    let grids: Vec<Grid> = std::iter::successors(Some(plan.grid()), |grid| Some(grid.coarsened()))
        .take(operators.len())
        .collect();
    let smoothest: Vec<f64> =
        operators.iter().zip(&grids).map(|(stencil, &grid)| eigenvalue(stencil, grid, false)).collect();
    let own = smoothest[0];
    if own.abs() <= 1e-13 * finest.magnitude() {
        return None;
    }
    if own * eigenvalue(finest, grids[0], true) < 0.0 {
        let message = format!(
            "With these sides the operator is indefinite: its smoothest mode has the eigenvalue {}. Relaxation \
             amplifies such modes, and a grid too coarse for those whose eigenvalues lie near zero corrects them \
             with the wrong size or sign.",
            number(own)
        );
        let is_exact = grids[0].x.is_periodic()
            && (grids[0].y.is_periodic() || grids[0].y.cells == 0)
            && grids.len() <= 3;
        let title = "The operator is indefinite";
        return Some(if is_exact {
            Caveat { cause: Some(Cause::Indefinite), ..remark(title, &message) }
        } else {
            fault(Cause::Indefinite, title, &message)
        });
    }
    let levels = || (1..operators.len()).map(|level| (grids[level].n(), smoothest[level]));
    let start = format!("The operator is definite: its smoothest mode has the eigenvalue {}.", number(own));
    if let Some((n, value)) = levels().find(|(_, value)| own * value < 0.0) {
        let rest = if grids[grids.len() - 1].n() == n { "" } else { " and the coarser ones" };
        let message = format!(
            "{start} But on the grid with n = {n} that is {}, so that grid{rest} correct{} the mode with the wrong sign.",
            number(value),
            if rest.is_empty() { "s" } else { "" }
        );
        return Some(fault(Cause::Indefinite, "A coarse grid is indefinite", &message));
    }
    let (n, value) = levels().next_back().filter(|(_, value)| own / value > OVERSHOOT)?;
    let message = format!(
        "{start} But on the grid with n = {n} that is only {}, so its correction of the mode is {:.1} times too large.",
        number(value),
        own / value
    );
    Some(fault(Cause::CoarseGrid, "A coarse grid overshoots", &message))
}
