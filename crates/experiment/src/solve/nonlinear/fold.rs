//! Whether a problem lies past a fold of its branch of solutions.

use std::fmt;

use super::branch::{Branch, affordable_size};
use crate::formula::Variable;
use crate::model::experiment::Problem;
use crate::model::factor::significant;
use crate::model::limits::MIN_N;
use crate::model::plan::Plan;

const STEP: f64 = 0.25;
const MOST_STEPS: usize = 60;
/// A branch that has come back to this share of its fold's λ is not followed further.
pub(crate) const RETURNED: f64 = 0.4;

/// Where a branch turns back, on an experiment's own grid.
#[derive(Clone, Debug)]
pub(crate) struct Fold {
    pub lambda: f64,
    /// How far off `lambda` may be, since it is extrapolated from two coarser grids.
    uncertainty: f64,
    /// The experiment's λ.
    wanted: f64,
    /// The reaction with λ in it, if the experiment's own has none.
    reaction: Option<String>,
}

impl Fold {
    /// The fold that keeps the branch from the experiment's λ, or comes too close to tell.
    pub fn before(plan: &Plan) -> Option<Self> {
        let (family, wanted) = plan.with_parameter().filter(|_| may_fold(plan))?;
        let n = affordable_size(plan)?;
        let mut fold = Self::extrapolated(&family, wanted, n, turn(&family, wanted, n, 1.02 * wanted.abs())?);
        if let (Problem::Nonlinear { reaction, .. }, true) = (&family.problem, family != *plan) {
            fold.reaction = Some(reaction.to_string());
        }
        (wanted.abs() >= fold.lambda.abs() - fold.uncertainty).then_some(fold)
    }

    /// Extrapolates a fold from its λ on `n` cells and on half as many, since that λ moves as h².
    pub fn extrapolated(family: &Plan, wanted: f64, n: usize, lambda: f64) -> Self {
        let (half, share) = (n / 2, n as f64 / family.n as f64);
        let coarser = (n < family.n && half >= MIN_N as usize)
            .then(|| turn(family, wanted, half, 2.0 * lambda.abs()))
            .flatten();
        // The term in h² does not lead yet on the coarsest grids. On a domain it may never lead: a re-entrant corner lowers
        // the order, and an edge that cuts the cells adds an error that varies irregularly with h.
        let trust = if n > 16 && family.fills_its_grid() { 0.2 } else { 1.0 };
        let irregular = if n < family.n && !family.fills_its_grid() { 2.0 / (n * n) as f64 } else { 0.0 };
        let (change, uncertainty) = match coarser {
            Some(coarser) => {
                ((lambda - coarser) / 3.0 * (1.0 - share * share), trust * (lambda - coarser).abs())
            }
            None => (0.0, if n < family.n { 0.2 * lambda.abs() } else { 0.0 }),
        };
        Self {
            lambda: lambda + change,
            uncertainty: uncertainty + (1e-6 + irregular) * lambda.abs(),
            wanted,
            reaction: None,
        }
    }

    /// Whether the experiment's λ is certainly beyond the fold.
    pub fn is_certain(&self) -> bool {
        self.wanted.abs() > self.lambda.abs() + self.uncertainty
    }

    /// The fold's λ to as many digits as are known, up to four.
    pub fn figure(&self) -> String {
        let digits = libm::round(libm::log10(self.lambda.abs() / self.uncertainty));
        significant(self.lambda, digits.clamp(2.0, 4.0) as usize)
    }

    /// A λ that is safely before the fold.
    pub fn safe_lambda(&self) -> String {
        significant(0.85 * self.lambda, 2)
    }
}

impl fmt::Display for Fold {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (fold, wanted) = (self.figure(), significant(self.wanted, 6));
        let family =
            self.reaction.as_ref().map_or(String::new(), |reaction| format!(" with the reaction {reaction}"));
        let verdict = if self.is_certain() {
            "is past that fold, and no solution was found"
        } else {
            "is too close to that fold to tell whether it has a solution"
        };
        write!(
            out,
            "The branch of solutions{family} that starts at λ = 0 turns back near λ = {fold}. This problem, with λ = {wanted}, {verdict}."
        )
    }
}

/// The λ of a fold on a grid of `n` cells and the experiment's λ, if the fold comes before that λ or just after it.
pub(crate) fn fold_on_grid(plan: &Plan, n: usize) -> Option<(f64, f64)> {
    let (family, wanted) =
        plan.with_parameter().filter(|_| may_fold(plan) && affordable_size(plan) >= Some(n))?;
    Some((turn(&family, wanted, n, 1.02 * wanted.abs())?, wanted))
}

/// The furthest λ of a branch that turns back before |λ| reaches `limit`.
fn turn(family: &Plan, wanted: f64, n: usize, limit: f64) -> Option<f64> {
    let mut furthest: Option<f64> = None;
    for (station, is_fold) in Branch::new(family, wanted, n, STEP)?.take(MOST_STEPS) {
        let lambda = station.lambda();
        if lambda.abs() > limit {
            return None;
        } else if is_fold && furthest.is_none_or(|furthest| lambda.abs() > furthest.abs()) {
            furthest = Some(lambda);
        } else if furthest.is_some_and(|furthest| lambda / furthest < RETURNED) {
            break;
        }
    }
    furthest
}

/// Whether a problem may lie past a fold. It cannot if it has a given solution, if zero is a solution, or if its reaction
/// grows with u at every sample.
fn may_fold(plan: &Plan) -> bool {
    let Some([reaction, _]) = plan.laws().filter(|_| plan.solution.is_none() && !plan.has_no_data()) else {
        return false;
    };
    let slope = reaction.derivative(Variable::U);
    let values =
        (-8..=16).flat_map(|power| [-1.0, 1.0].map(|sign| sign * libm::exp2(f64::from(power) / 2.0)));
    let positions = [[0.5; 3], [0.2, 0.3, 0.8], [0.8, 0.7, 0.2], [0.3, 0.9, 0.4], [0.9, 0.1, 0.6]]
        .map(|shares| std::array::from_fn(|axis| shares[axis] * plan.lengths[axis]));
    values.into_iter().any(|u| {
        positions
            .iter()
            .any(|&position| slope.at_value(position, u) < 0.0 && !reaction.at_value(position, u).is_nan())
    })
}
