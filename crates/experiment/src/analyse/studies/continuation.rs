//! A nonlinear problem's solutions as λ grows from zero: the branch, its fold, and how the method fares along it.

use multigrid::vector::max_norm;
use serde::Serialize;

use crate::model::factor::significant;
use crate::model::plan::Plan;
use crate::model::settings::RelativeTo;
use crate::model::values::Values;
use crate::solve::nonlinear::branch::{Branch, affordable_size};
use crate::solve::nonlinear::fold::{Fold, RETURNED};
use crate::solve::outcome::Outcome;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

const STEP: f64 = 0.06;
const MOST_STATIONS: usize = 120;
/// The method runs at these shares of the fold's λ. Without a fold, at the first six of the branch's end.
const SHARES: [f64; 10] = [0.15, 0.3, 0.45, 0.6, 0.75, 0.85, 0.92, 0.97, 0.995, 1.03];

/// What a continuation study has found so far.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ContinuationReport {
    /// The experiment, with λ in its reaction if it had none.
    pub link: String,
    /// Its own λ.
    pub lambda: f64,
    /// The cells along x of the grid on which the branch is followed, with the direct solver.
    pub n: usize,
    /// λ and the largest |u| of each solution, in their order along the branch.
    pub branch: Vec<(f64, f64)>,
    /// The place in `branch` of the first point at which it turns back.
    pub fold: Option<usize>,
    /// What the branch does, in whole sentences. It is empty until the branch has been followed.
    pub message: String,
    /// The experiment's own method on its own grid, at growing λ.
    pub runs: Vec<ContinuedRun>,
}

/// A run that starts from the latest solution before it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ContinuedRun {
    /// Its λ.
    pub lambda: f64,
    /// The experiment at this λ. It starts from the experiment's own guess.
    pub link: String,
    /// Why it ended.
    pub outcome: Outcome,
    /// Its cycles, or steps of Newton's method.
    pub cycles: usize,
    /// The work, in sweeps on the finest grid.
    pub work_units: f64,
    /// The largest |u|, if it found a solution.
    pub max_value: Option<f64>,
    /// Whether the branch turns back before this λ.
    pub is_past_fold: bool,
}

/// A continuation study. It follows the branch first, and then runs the method along it.
///
/// ```
/// use experiment::Plan;
/// use experiment::studies::Continuation;
///
/// let mut study = Continuation::from_plan(&Plan::from_link("dim=1&problem=nonlinear&reaction=-lambda*exp(u)")?)?;
/// while study.advance() {}
/// let report = study.report();
/// assert!((report.branch[report.fold.unwrap()].0 - 3.5138).abs() < 1e-3);
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub struct Continuation {
    family: Plan,
    /// Until it has been followed.
    branch: Option<Branch>,
    /// The |λ| at which a branch without a fold is left.
    limit: f64,
    /// The λ of each run, and whether it is past the fold.
    planned: Vec<(f64, bool)>,
    solution: Option<Values>,
    report: ContinuationReport,
}

impl Continuation {
    /// Plans the study, and finds the solution at λ = 0.
    pub fn from_plan(plan: &Plan) -> Result<Self, Refusal> {
        plan.validate()?;
        let Some((family, lambda)) = plan.with_parameter() else {
            return Err(Refusal::new(
                "problem",
                "Continuation follows the solutions of a nonlinear problem, and this one is linear.",
            ));
        };
        if plan.solution.is_some() {
            return Err(Refusal::new(
                "solution",
                "A given solution stays the same for every λ, so it has no branch to follow. Give a right-hand side in its place.",
            ));
        } else if family.at_lambda(1.0).laws() == family.at_lambda(2.0).laws() {
            return Err(Refusal::new(
                "reaction",
                "Nothing depends on λ. Use it in the reaction, as in -lambda*exp(u).",
            ));
        } else if family.at_lambda(1.0).has_no_data() {
            return Err(Refusal::new(
                "rhs",
                "With these data u = 0 is a solution for every λ, so the branch is flat. Give a right-hand side.",
            ));
        }
        let too_wide = || {
            Refusal::new(
                "n",
                "The branch is followed with the direct solver, and no coarser copy of this grid is small enough for it.",
            )
        };
        let n = affordable_size(plan).ok_or_else(too_wide)?;
        let no_start = || {
            Refusal::general("No solution was found at λ = 0, so there is no branch to follow from there.")
        };
        let branch = Branch::new(&family, lambda, n, STEP).ok_or_else(no_start)?;
        let start = (branch.station().lambda(), branch.station().max_value());
        let report = ContinuationReport {
            link: family.link(),
            lambda,
            n,
            branch: vec![start],
            fold: None,
            message: String::new(),
            runs: Vec::new(),
        };
        let limit = (2.0 * lambda.abs()).max(5.0 * branch.unit_of_lambda());
        Ok(Self { family, branch: Some(branch), limit, planned: Vec::new(), solution: None, report })
    }

    /// The steps that are done, and all steps. The whole branch counts as one.
    pub fn progress(&self) -> (usize, usize) {
        let total = if self.branch.is_some() { SHARES.len() } else { self.planned.len() };
        (usize::from(self.branch.is_none()) + self.report.runs.len(), 1 + total)
    }

    /// The results so far.
    pub fn report(&self) -> &ContinuationReport {
        &self.report
    }

    /// Finds one more solution, and tells whether there was one to look for.
    pub fn advance(&mut self) -> bool {
        if let Some(branch) = &mut self.branch {
            let (next, report) = (branch.next(), &mut self.report);
            let Some((station, is_fold)) = next else { return self.leave_branch(true) };
            report.fold = report.fold.or(is_fold.then_some(report.branch.len()));
            report.branch.push((station.lambda(), station.max_value()));
            let is_far = match report.fold {
                Some(fold) => !(RETURNED..2.0).contains(&(station.lambda() / report.branch[fold].0)),
                None => station.lambda().abs() > self.limit,
            };
            return !is_far && report.branch.len() < MOST_STATIONS || self.leave_branch(false);
        }
        let Some(&(lambda, is_past_fold)) = self.planned.get(self.report.runs.len()) else { return false };
        let own = self.family.at_lambda(lambda);
        // Full multigrid would drop the start, and a tolerance relative to it would tighten as the steps shorten.
        let plan = own.changed(|plan| {
            plan.method.fmg &= self.solution.is_none();
            // The solution on this branch is not known in advance, so the error is not either.
            plan.stop_at_residual(plan.tolerance_on_grid().min(1e-6));
            plan.relative_to =
                if plan.relative_to == RelativeTo::None { RelativeTo::None } else { RelativeTo::Rhs };
        });
        let mut run = match Run::starting(&plan, self.solution.as_ref()) {
            Ok(run) => run,
            Err(refusal) => {
                self.report.message +=
                    &format!(" The method does not run at λ = {}. {refusal}", significant(lambda, 4));
                self.planned.truncate(self.report.runs.len());
                return true;
            }
        };
        let outcome = std::iter::repeat_with(|| run.advance()).flatten().next().unwrap_or(Outcome::MaxCycles);
        let is_solved = matches!(outcome, Outcome::Converged | Outcome::Stagnated);
        if is_solved {
            self.solution = Some(Values::of(run.solver()));
        }
        self.report.runs.push(ContinuedRun {
            lambda,
            link: own.link(),
            outcome,
            cycles: run.residuals().len() - 1,
            work_units: run.solver().work_units(),
            max_value: is_solved.then(|| max_norm(run.solver().values())),
            is_past_fold,
        });
        true
    }

    /// Says what the branch has done, and plans the runs.
    fn leave_branch(&mut self, has_ended: bool) -> bool {
        let ContinuationReport { branch, fold, n, lambda, message, .. } = &mut self.report;
        let (last, size) = branch[fold.unwrap_or(branch.len() - 1)];
        let turn = fold.map(|_| Fold::extrapolated(&self.family, *lambda, *n, last));
        let (at, size) = (significant(last, 4), significant(size, 3));
        *message = match &turn {
            Some(turn) if *n < self.family.n => format!(
                "With n = {n} the branch turns back at λ = {at}, where the largest |u| is {size}. Extrapolation puts that fold near λ = {} for n = {}.",
                turn.figure(),
                self.family.n
            ),
            Some(_) => format!("The branch turns back at λ = {at}, where the largest |u| is {size}."),
            None if has_ended => format!(
                "With n = {n} the branch could not be followed beyond λ = {at}: no step from there found a solution."
            ),
            None => format!("With n = {n} the branch has no fold up to λ = {at}, where the study leaves it."),
        };
        let shares = SHARES.into_iter().filter(|&share| last != 0.0 && (turn.is_some() || share < 0.9));
        let end = turn.as_ref().map_or(last, |turn| turn.lambda);
        self.planned =
            shares.map(|share| (significant(share * end, 3).parse().unwrap_or(end), share > 1.0)).collect();
        self.branch = None;
        true
    }
}
