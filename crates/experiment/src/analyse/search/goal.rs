//! What a search asks of every method.

use std::sync::Arc;

use multigrid::{Cycle, Method};

use crate::model::plan::Plan;
use crate::solve::accuracy::{ACCURATE, Obstacle};
use crate::solve::outcome::Outcome;
use crate::solve::reference::unique_solution;
use crate::solve::run::Run;
use crate::solve::solved::Solved;
use crate::text::refusal::Refusal;

/// The nonzeros of all levels for each unknown, in algebraic multigrid for Poisson's equation.
const USUAL_NONZEROS: usize = 12;

/// The standard that a method must meet on one problem.
pub(super) struct Goal {
    /// The digits by which the residual or the error must fall.
    pub digits: f64,
    /// The warnings about the problem itself, which no method avoids.
    pub warnings: Vec<String>,
    /// The solution, which the runs share in order to check their answers.
    solved: Option<Arc<Solved>>,
}

impl Goal {
    pub fn of(plan: &Plan) -> Result<Self, Refusal> {
        if plan.tolerance_on_grid() == 0.0 {
            let message =
                "The search ranks methods by their work to reach the tolerance, and none reaches zero.";
            return Err(Refusal::new("tol", message).with_fix("tol", "1e-10"));
        }
        // Smoothing alone has no coarse grid that could be refused.
        let run =
            Run::from_plan(&plan.with_recipe(Method { cycle: Cycle::None, ..Method::default() }.into()))?;
        if run.outcome() == Some(Outcome::Converged) {
            let message = "The initial guess meets the tolerance already, so no method has any work to do.";
            return Err(Refusal::new("guess", message).with_fix("guess", "random"));
        }
        Ok(Self {
            digits: run.digits_missing_at(0),
            warnings: run.warnings().to_vec(),
            solved: unique_solution(plan).map(Arc::new),
        })
    }

    /// The same goal for the problem on another grid.
    pub fn on(&self, problem: &Plan) -> Self {
        Self {
            digits: self.digits,
            warnings: self.warnings.clone(),
            solved: unique_solution(problem).map(Arc::new),
        }
    }

    /// Sets up a method's run.
    pub fn run(&self, plan: &Plan) -> Option<Run> {
        let mut run = Run::with_solution(plan, self.solved.as_ref().map(|solved| &solved.values)).ok()?;
        self.solved.iter().for_each(|solved| run.know(solved));
        Some(run)
    }

    /// The first warning of a run that is due to its method. A tolerance that asks for fewer than four digits gets none
    /// for giving so few.
    pub fn objection<'a>(&self, run: &'a Run) -> Option<&'a String> {
        let is_asked_for = run.obstacle() == Some(Obstacle::LooseTolerance) && is_rough(run.plan());
        // The warning about the accuracy is the last.
        let counted = &run.warnings()[..run.warnings().len() - usize::from(is_asked_for)];
        counted.iter().find(|warning| !self.warnings.contains(warning))
    }
}

/// Whether a tolerance is too loose for most methods to give four digits.
pub(super) fn is_rough(plan: &Plan) -> bool {
    plan.tolerance_on_grid() >= ACCURATE / 10.0
}

/// The size of a problem, in the unknowns of a grid that takes as long to solve. The levels of an irregular graph
/// can fill in, so that few unknowns take much work.
pub(super) fn size(problem: &Plan) -> usize {
    let run = problem
        .files
        .matrix
        .as_ref()
        .and_then(|_| Run::from_plan(&problem.with("coarsen", "classical").ok()?).ok());
    let nonzeros = run.map_or(0, |run| {
        let levels = run.solver().hierarchy();
        (0..levels.depth()).map(|level| levels.nonzeros(level)).sum()
    });
    problem.unknowns().max(nonzeros / USUAL_NONZEROS)
}
