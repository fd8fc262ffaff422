//! Nonlinear problems −∇·(k∇u) + g = f: their operator for the solver, and its Jacobian for the analysis.

use std::sync::Arc;

use multigrid::nonlinear::Assembly;
use multigrid::{Equation, Lattice, Law, Nonlinear, SetupError};

use super::choice::discretize;
use super::pde::equation::Pde;
use crate::formula::{COORDINATES, Formula, FormulaLaw, Variable};
use crate::model::linearization::Linearization;
use crate::model::plan::Plan;
use crate::model::values::Values;

/// A nonlinear plan's formulas, prepared for the solver.
#[derive(Debug)]
pub(crate) struct NonlinearOperator {
    plan: Plan,
    linear: Pde,
    lattice: Lattice,
    reaction: FormulaLaw,
    coefficient: Option<FormulaLaw>,
    /// The known solution and its gradient if there is one, and otherwise the boundary values alone.
    sides: (Formula, Option<[Formula; 3]>),
}

impl Nonlinear for NonlinearOperator {
    fn linear_part(&self) -> &dyn Equation {
        &self.linear
    }

    fn reaction(&self) -> &dyn Law {
        &self.reaction
    }

    fn coefficient(&self) -> Option<&dyn Law> {
        self.coefficient.as_ref().map(|law| law as &dyn Law)
    }

    fn side_datum(&self, position: [f64; 3], axis: usize, end: usize) -> f64 {
        let (values, Some(gradient)) = &self.sides else { return self.sides.0.at(position) };
        let alpha = self.lattice.lines[axis].robin[end];
        [-1.0, 1.0][end] * gradient[axis].at(position) + alpha * values.at(position)
    }

    fn assemble(&self, lattice: &Lattice) -> Result<Option<Assembly>, SetupError> {
        // A mesh takes its size from the plan, and a Jacobian may be asked for on a coarser mesh than its iterate's.
        let resized = (!self.plan.has_grid()).then(|| self.plan.resized(lattice.n()));
        discretize(resized.as_ref().unwrap_or(&self.plan)).nonlinear_assembly(lattice).transpose()
    }
}

impl NonlinearOperator {
    /// Returns `None` if the problem is linear, or has been replaced by its Jacobian.
    pub fn of(plan: &Plan) -> Option<Arc<Self>> {
        let [reaction, coefficient] = plan.laws().filter(|_| plan.is_nonlinear())?;
        let lattice = plan.lattice();
        let sides = match &plan.solution {
            Some(solution) => (solution.clone(), Some(COORDINATES.map(|by| solution.derivative(by)))),
            None => (plan.boundary.on_mesh(lattice.h()), None),
        };
        Some(Arc::new(Self {
            plan: plan.clone(),
            linear: Pde::of(&plan.linear_part()),
            lattice,
            reaction: FormulaLaw::new(&reaction),
            coefficient: coefficient.depends_on(Variable::U).then(|| FormulaLaw::new(&coefficient)),
            sides,
        }))
    }
}

/// The linear problem whose operator is a nonlinear plan's Jacobian at an iterate. `name` describes that iterate.
pub(crate) fn linearized_at(plan: &Plan, iterate: Values, name: impl Into<String>) -> Plan {
    let at = |operator: Arc<NonlinearOperator>| Linearization {
        operator,
        iterate: Arc::new(iterate),
        name: name.into(),
    };
    plan.changed(|changed| changed.linearization = NonlinearOperator::of(plan).map(at))
}
