//! The discrete solution, which the error is measured from.

use std::sync::Arc;

use multigrid::{Solver, Space};

use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::errors::algebraic_error;
use crate::solve::reference::discrete_solution;
use crate::text::refusal::Refusal;

/// The discrete solution of one problem. All runs of that problem can share it.
#[derive(Clone, Debug)]
pub struct Reference {
    problem: Plan,
    /// `Ok(None)` stands for zero, which needs no storage.
    solution: Result<Option<Arc<Values>>, Refusal>,
}

impl Reference {
    /// The experiment's discrete solution: `known`, if that is of the same problem.
    pub(super) fn of(plan: &Plan, known: Option<Self>) -> Self {
        let problem = plan.problem_alone();
        known.filter(|known| known.problem == problem).unwrap_or_else(|| {
            let solution = (problem.is_nonlinear() || !problem.has_no_data())
                .then(|| discrete_solution(&problem).map(Arc::new));
            Self { solution: solution.transpose(), problem }
        })
    }

    /// The same in the order of a run's finest level.
    pub(super) fn on(self, space: &Space) -> Self {
        let reordered = |values: Arc<Values>| {
            if values.space == *space {
                values
            } else {
                Arc::new(Arc::unwrap_or_clone(values).reordered(space))
            }
        };
        Self { solution: self.solution.map(|solution| solution.map(reordered)), ..self }
    }

    /// Why the solution is unknown, if it is.
    pub(super) fn refusal(&self) -> Option<&Refusal> {
        self.solution.as_ref().err()
    }

    /// The solution, unless it is zero or unknown.
    pub(super) fn field(&self) -> Option<&Values> {
        self.solution.as_ref().ok()?.as_deref()
    }

    /// The solution minus u, without the constant that a singular problem leaves open.
    pub(super) fn error(&self, solver: &Solver) -> Values {
        let solution = self.field().cloned().unwrap_or_else(|| Values::zeros(solver.space()));
        solution.minus_on(solver.values(), solver)
    }

    /// The norm of that error, if the solution is known.
    pub(super) fn error_norm(&self, solver: &Solver) -> Option<f64> {
        Some(algebraic_error(self.solution.as_ref().ok()?.as_deref(), solver))
    }
}

/// Whether the equations leave a constant open, in the whole domain or in a part of it.
pub(super) fn may_float(solver: &Solver) -> bool {
    solver.hierarchy().nullity() > 0
}
