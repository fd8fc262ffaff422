//! When the last changes to u can be trusted to tell its error.
//!
//! If each cycle multiplies the error by ρ and the last one changed u by δ, the error that is left is δρ/(1 − ρ). But a
//! mode that the cycle hardly reduces can hide behind faster ones: with the factor 1 − η, an error of size a changes by
//! only ηa. Such isolated slow modes need couplings of very different strengths, as around an island of high
//! conductivity. So the operator's rows decide how small δ must be before it rules them out.

use multigrid::{Cycle, Map, Precision, Side, Solver};

use crate::model::plan::Plan;
use crate::solve::spread::spread_unknowns;

/// Changes that shrink by at least this factor are still falling.
pub(super) const FALLING: f64 = 0.7;
/// A change that is this small beside u is round-off.
const ROUND_OFF: f64 = 1e-11;
/// Couplings whose strengths differ by at most this factor count as even.
const EVEN: f64 = 20.0;

/// What the last iteration has shown.
pub(super) struct Evidence {
    /// The largest |u|.
    pub size: f64,
    /// The largest change to u.
    pub change: f64,
    /// That change divided by the one before.
    pub change_ratio: f64,
    /// The norm of the residual.
    pub residual: f64,
    /// That norm divided by the one before.
    pub residual_ratio: f64,
}

/// What the rows of an operator say about the errors that it can hide.
#[derive(Clone, Copy, Debug)]
pub(super) struct Conditioning {
    /// The largest change to u, relative to u, that rules out a hidden error in the fourth digit.
    trusted_change: f64,
    /// The same for the norm of the residual, per unit of u.
    trusted_residual: f64,
    /// The largest |u| at which the round-off of Au stays far below f.
    trusted_size: f64,
    /// The norm of the residual that round-off may leave, per unit of u.
    noise: f64,
    /// The sum of magnitudes in the largest row, divided by that in the smallest.
    pub row_ratio: f64,
}

impl Conditioning {
    /// Surveys every row of an operator without a grid. On a grid it takes enough rows to meet any wall of weak couplings.
    pub fn of(plan: &Plan, solver: &Solver) -> Self {
        let (levels, space) = (solver.hierarchy(), solver.space());
        let is_uniform = plan.fills_its_grid() && plan.has_constant_coefficients();
        let count = match space.lattice() {
            Some(_) if is_uniform => 200,
            Some(_) => 1000 + 16 * space.slots().isqrt(),
            None => space.slots(),
        };
        let (mut weakest, mut strongest, mut is_dominant) = (f64::INFINITY, 0.0_f64, true);
        let (mut smallest_row, mut largest_row) = (f64::INFINITY, 0.0_f64);
        for slot in spread_unknowns(space, count) {
            let row = levels.entries(0, Map::Operator, slot);
            let signed: f64 = row.iter().filter(|entry| entry.0 == slot).map(|entry| entry.1).sum();
            let diagonal = signed.abs();
            let couplings = || row.iter().filter(|entry| entry.0 != slot).map(|entry| entry.1.abs());
            let (sum, largest) = (couplings().sum::<f64>(), couplings().fold(0.0, f64::max));
            if diagonal + sum == 0.0 {
                continue;
            }
            // Assembly leaves round-off where a coupling should vanish.
            let least = couplings().filter(|&coupling| coupling > 1e-14 * largest).fold(largest, f64::min);
            // What the diagonal has beyond the couplings ties the unknown to zero.
            (weakest, strongest) = (weakest.min(least.max(diagonal - sum)), strongest.max(largest));
            (smallest_row, largest_row) = (smallest_row.min(diagonal + sum), largest_row.max(diagonal + sum));
            // Higher orders and obtuse triangles fall a little short of dominance, and do no harm. A negative shift does.
            let total: f64 = row.iter().map(|entry| entry.1).sum();
            is_dominant &= diagonal >= 0.8 * sum && total * signed.signum() >= -1e-12 * sum;
        }
        // With constant weights and a given value on every axis, the strongest couplings tie each unknown to a side.
        let sides = plan.side_kinds();
        if is_uniform
            && sides.chunks(2).take(plan.dimension.count()).all(|ends| ends.contains(&Side::Dirichlet))
        {
            weakest = weakest.max(strongest);
        }
        let contrast = (strongest / weakest).max(1.0);
        // Without diagonal dominance or without a coarse grid, even couplings can leave slow modes too.
        let is_safe = is_dominant && plan.method.cycle != Cycle::None;
        let (trusted_change, trusted_residual) = match is_safe {
            // In single precision the changes end where the rounded equations are solved, and those are other equations.
            _ if levels.precision() == Precision::Single => (0.0, 0.0),
            true if is_uniform && contrast <= EVEN => (1e-4, 1e-4),
            true => (1e-6 / contrast, 1e-7),
            false => (1e-10 / contrast, 1e-7),
        };
        let norm_of_ones = libm::sqrt(space.size() * space.cell_size());
        let noise = f64::EPSILON * largest_row * norm_of_ones;
        // If no value is given, the operator may be nearly singular. Then u is huge, and its rounding errors act as data.
        let may_float = space.fixed().next().is_none() && !plan.is_nonlinear();
        Self {
            trusted_size: if may_float { 1e-7 * space.norm(levels.f(0)) / noise } else { f64::INFINITY },
            noise,
            trusted_change,
            trusted_residual: trusted_residual * weakest * norm_of_ones,
            row_ratio: largest_row / smallest_row,
        }
    }

    /// Whether any change to u that double precision can show is small enough to be trusted.
    pub fn can_be_trusted(&self) -> bool {
        self.trusted_change >= f64::EPSILON
    }

    /// The error relative to u, if the evidence leaves no room for a hidden one.
    pub fn error(&self, evidence: &Evidence) -> Option<f64> {
        let change = evidence.change / evidence.size;
        let is_trusted = change.is_finite()
            && change.max(f64::EPSILON) <= self.trusted_change
            && evidence.residual / evidence.size <= self.trusted_residual;
        // A Krylov method that stalls takes tiny steps too.
        let has_stalled =
            evidence.residual_ratio > 0.9 && evidence.residual > 16.0 * self.noise * evidence.size;
        let is_trusted = is_trusted && !has_stalled && evidence.size <= self.trusted_size;
        let error = if evidence.change_ratio <= FALLING {
            // The ratio of the changes lags a cycle behind, and that of the residuals stalls first at round-off.
            let factor = evidence.change_ratio.min(evidence.residual_ratio);
            Some(change * factor / (1.0 - factor))
        } else {
            (change <= ROUND_OFF).then_some(change)
        };
        error.filter(|_| is_trusted).map(|error| error.max(f64::EPSILON))
    }
}
