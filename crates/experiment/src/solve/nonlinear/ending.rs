//! Whether a nonlinear run has succeeded, and what happened if it has not.

use multigrid::Solver;

use super::attempt::posed_again;
use super::balance;
use super::fold::Fold;
use super::solution::near;
use super::undefined::{Undefined, negative_coefficient};
use crate::formula::Variable;
use crate::model::grid_names::cells;
use crate::model::limits::MOST_COPIED;
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::accuracy::ACCURATE;
use crate::solve::outcome::{self, Outcome};
use crate::text::spelling::either;

/// Past a fold, by more than its uncertainty, no residual falls below about this share of the data.
const SOLVED: f64 = 1e-4;

/// What can go wrong in a nonlinear run alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trouble {
    PastFold,
    NearFold,
    Unbalanced,
    Undefined,
    Overflow,
    NegativeCoefficient,
    CoarsestUnsolved,
    Shortened,
    OtherSolution,
}

#[derive(Clone, Debug)]
pub(crate) struct Remark {
    pub trouble: Trouble,
    pub message: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Ending {
    /// The norm of the residual of a zero guess.
    data: f64,
    /// The values that the run started from in place of its guess. The caller of such a run follows the branch itself, so no
    /// fold is looked for.
    nearby: Option<Values>,
    /// A fold before the problem's λ, once it has been looked for.
    fold: Option<Option<Fold>>,
    /// Why no u can balance the problem, once that has been looked into.
    imbalance: Option<Option<String>>,
    remarks: Vec<Remark>,
}

impl Ending {
    /// Starts to watch a solver that has its data but no guess yet.
    pub fn new(solver: &mut Solver, nearby: Option<&Values>) -> Self {
        Self {
            data: solver.residual_norm(),
            nearby: nearby.cloned(),
            fold: nearby.map(|_| None),
            imbalance: None,
            remarks: Vec::new(),
        }
    }

    /// Whether zero is not a solution.
    pub fn has_data(&self) -> bool {
        self.data != 0.0
    }

    /// Whether a remark says that there is no solution to be found.
    pub fn rules_out_a_solution(&self) -> bool {
        self.remarks.iter().any(|remark| matches!(remark.trouble, Trouble::PastFold | Trouble::Unbalanced))
    }

    /// The fold that the problem lies past or near, if the run has looked for one.
    pub fn fold(&self) -> Option<&Fold> {
        self.fold.as_ref()?.as_ref()
    }

    /// The remarks about a run that has ended, the most important first.
    pub fn remarks(&self) -> &[Remark] {
        &self.remarks
    }

    /// Decides the outcome, given that of a linear run with the same residuals. A tolerance that is relative to a rough guess
    /// can be met where there is no solution, and then the run goes on.
    pub fn judge(
        &mut self,
        plan: &Plan,
        mut outcome: Outcome,
        residuals: &[f64],
        solver: &Solver,
    ) -> Option<Outcome> {
        let (cycles, last) = (residuals.len() - 1, residuals[residuals.len() - 1]);
        let is_solved = last <= SOLVED * self.data && self.data.is_finite();
        let fold = if is_solved { None } else { self.fold.get_or_insert_with(|| Fold::before(plan)).clone() };
        let imbalance = self.imbalance.get_or_insert_with(|| balance::impossibility(plan, solver)).clone();
        // A solution that the run has found overrules the samples of the reaction.
        let imbalance = imbalance.filter(|_| balance::uncertainty(plan, solver) > ACCURATE);
        if imbalance.is_some() || fold.as_ref().is_some_and(Fold::is_certain) {
            outcome = match outcome::judge(plan, last == 0.0, residuals, solver)? {
                Outcome::Converged | Outcome::Stagnated | Outcome::Diverged => Outcome::Diverged,
                Outcome::MaxCycles => Outcome::MaxCycles,
            };
        }
        let is_stuck = !is_solved && cycles >= 5 && last > 0.1 * residuals[cycles - 5];
        let has_failed = outcome == Outcome::Diverged || outcome == Outcome::MaxCycles && is_stuck;
        self.remarks.clear();
        let mut remark = |trouble, message| self.remarks.push(Remark { trouble, message });
        match fold {
            Some(fold) if fold.is_certain() => remark(Trouble::PastFold, fold.to_string()),
            Some(fold) if has_failed => remark(Trouble::NearFold, fold.to_string()),
            _ => {}
        }
        imbalance.into_iter().for_each(|reason| remark(Trouble::Unbalanced, reason));
        if is_solved && self.nearby.is_none() && has_found_another_solution(plan, solver) {
            let message = "These equations have several solutions. The run has found another one than the known solution, \
                           so the difference between the two is no discretization error. Try a guess that is nearer to it.";
            remark(Trouble::OtherSolution, message.into());
        }
        let iteration = plan.iteration_name();
        if last == f64::MAX {
            match Undefined::in_run(plan, self.nearby.as_ref(), cycles) {
                Some((found, n)) => remark(
                    if found.overflows { Trouble::Overflow } else { Trouble::Undefined },
                    format!(
                        "In {iteration} {cycles}, the grid with n = {n} reached {}.",
                        found.describe(plan)
                    ),
                ),
                None => remark(
                    Trouble::Overflow,
                    format!("In {iteration} {cycles} the approximation grew past the largest number."),
                ),
            }
        }
        if has_failed && plan.has_nonlinear_coefficient() {
            let at_start = || negative_coefficient(plan, &posed_again(plan, self.nearby.as_ref())?);
            let at_end = || negative_coefficient(plan, solver).filter(|_| last < f64::MAX);
            let found = at_start().map(|place| ("started", place)).or_else(|| Some(("ended", at_end()?)));
            if let Some((when, place)) = found {
                remark(
                    Trouble::NegativeCoefficient,
                    format!("The run {when} with {place}. The equation is not elliptic there."),
                );
            }
        }
        let (setbacks, levels) = (solver.setbacks(), solver.hierarchy());
        let coarsest = levels.space(levels.depth() - 1).lattice().map(cells).unwrap_or_default();
        if setbacks.unsolved > 0 && last < f64::MAX && (has_failed || 2 * setbacks.unsolved > cycles) {
            let visits = if setbacks.unsolved == 1 {
                "1 visit".into()
            } else {
                format!("{} visits", setbacks.unsolved)
            };
            let message = format!(
                "In {visits} to the coarsest grid, of {coarsest}, its equation had no solution that could be found. It then corrected nothing."
            );
            remark(Trouble::CoarsestUnsolved, message);
        }
        if has_failed && 2 * setbacks.undefined > cycles {
            let laws = ["reaction", "coefficient"].into_iter().zip(plan.laws().into_iter().flatten());
            let laws = laws
                .filter(|(_, law)| law.depends_on(Variable::U))
                .map(|(name, law)| format!("the {name} {law}"));
            let message = format!(
                "{} of the {cycles} Newton steps were shortened, since the whole step led to a u at which {} has no finite value.",
                setbacks.undefined,
                either(laws)
            );
            remark(Trouble::Undefined, message);
        } else if has_failed && 2 * setbacks.shortened > cycles {
            let message = format!(
                "{} of the {cycles} Newton steps were shortened, since the whole step raised the residual.",
                setbacks.shortened
            );
            remark(Trouble::Shortened, message);
        }
        Some(outcome)
    }
}

/// Whether a solver has ended far from the known solution, although the discrete equations have a solution near that one.
fn has_found_another_solution(plan: &Plan, solver: &Solver) -> bool {
    let Some(exact) = plan.solution.as_ref().map(|formula| Values::sampled(formula, solver.space())) else {
        return false;
    };
    let error_of = |values: &[f64]| exact.clone().minus_on(values, solver).max_norm();
    let error = error_of(solver.values());
    let nearer = |iterate: &Values| near(plan, iterate).map(|solved| solved.values.reordered(solver.space()));
    // Newton's method also starts from the run's own iterate, since a loose tolerance can leave a large error.
    error > 0.1 * exact.max_norm()
        && plan.estimated_bytes() <= MOST_COPIED
        && nearer(&exact).is_some_and(|solution| error_of(&solution.data) < error / 4.0)
        && nearer(&Values::of(solver)).is_some_and(|solution| error_of(&solution.data) > error / 2.0)
}
