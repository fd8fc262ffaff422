//! Nonlinear problems −∇·(k∇u) + g = f: their operator for the solver, and its Jacobian for the analysis.

use std::sync::Arc;

use multigrid::{Cycle, Equation, Jacobian, Law, Nonlinear};

use super::experiment::Problem;
use super::formula::{COORDINATES, Formula, FormulaLaw, Variable};
use super::linearization::Linearization;
use super::plan::{NonlinearMethod, Plan};
use super::values::Values;

/// A plan's formulas, prepared for the solver.
#[derive(Debug, PartialEq)]
pub(crate) struct NonlinearOperator {
    linear: Plan,
    reaction: FormulaLaw,
    coefficient: Option<FormulaLaw>,
    /// The gradient of the solution, if one is given. Else the boundary values, which have none.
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
        let alpha = self.linear.lattice().lines[axis].robin[end];
        [-1.0, 1.0][end] * gradient[axis].at(position) + alpha * values.at(position)
    }
}

impl Plan {
    /// Whether the problem is nonlinear, and has not been replaced by its Jacobian.
    pub(crate) fn is_nonlinear(&self) -> bool {
        matches!(self.problem, Problem::Nonlinear { .. }) && self.linearization.is_none()
    }

    /// A nonlinear problem's g and k, with the value of λ put in.
    pub(crate) fn laws(&self) -> Option<[Formula; 2]> {
        let Problem::Nonlinear { reaction, coefficient, lambda } = &self.problem else { return None };
        Some([reaction, coefficient].map(|formula| formula.with(Variable::Lambda, &Formula::from(*lambda))))
    }

    /// The word for one iteration of the method.
    pub(crate) fn iteration_name(&self) -> &'static str {
        if self.is_nonlinear() && self.nonlinear == NonlinearMethod::Newton {
            return "Newton step";
        }
        let is_one_sweep = self.method.cycle == Cycle::None && self.method.cycle_steps(1).len() == 1;
        if is_one_sweep { "sweep" } else { "cycle" }
    }

    pub(crate) fn has_nonlinear_coefficient(&self) -> bool {
        self.laws().is_some_and(|[_, coefficient]| coefficient.depends_on(Variable::U))
    }

    /// Whether g(x, 0) = 0, as it is in a linear problem.
    pub(crate) fn reaction_vanishes_at_zero(&self) -> bool {
        self.laws()
            .is_none_or(|[reaction, _]| reaction.with(Variable::U, &0.0.into()).constant() == Some(0.0))
    }

    fn with_coefficient(&self, coefficient: Formula) -> Self {
        self.changed(|plan| (plan.problem, plan.linearization) = (Problem::Diffusion { coefficient }, None))
    }

    /// The problem without its reaction. A coefficient that depends on u becomes 1.
    pub(crate) fn linear_part(&self) -> Self {
        match self.laws() {
            Some([_, k]) => self.with_coefficient(if k.depends_on(Variable::U) { 1.0.into() } else { k }),
            None => self.clone(),
        }
    }

    /// With a nonlinear problem's given solution put in for u: the diffusion problem that is left, and the reaction.
    pub(crate) fn along_solution(&self) -> Option<(Self, Formula)> {
        let solution = self.solution.as_ref()?;
        let [reaction, coefficient] = self.laws()?.map(|formula| formula.with(Variable::U, solution));
        Some((self.with_coefficient(coefficient), reaction))
    }

    pub(crate) fn nonlinear_operator(&self) -> Option<Arc<NonlinearOperator>> {
        let [reaction, coefficient] = self.laws().filter(|_| self.is_nonlinear())?;
        let sides = match &self.solution {
            Some(solution) => (solution.clone(), Some(COORDINATES.map(|by| solution.derivative(by)))),
            None => (self.boundary.on_mesh(self.lattice().h()), None),
        };
        Some(Arc::new(NonlinearOperator {
            linear: self.linear_part(),
            reaction: FormulaLaw::new(&reaction),
            coefficient: coefficient.depends_on(Variable::U).then(|| FormulaLaw::new(&coefficient)),
            sides,
        }))
    }

    /// The linear problem whose operator is this one's Jacobian at an iterate, which `name` describes.
    pub(crate) fn linearized(&self, iterate: Values, name: impl Into<String>) -> Self {
        let at = |operator: Arc<NonlinearOperator>| Linearization {
            operator,
            iterate: Arc::new(iterate),
            name: name.into(),
        };
        self.changed(|plan| plan.linearization = self.nonlinear_operator().map(at))
    }

    fn linearization(&self) -> Option<&Linearization> {
        self.linearization.as_ref().filter(|_| matches!(self.problem, Problem::Nonlinear { .. }))
    }

    /// The name of that iterate.
    pub(crate) fn linearized_at(&self) -> Option<&str> {
        Some(&self.linearization()?.name)
    }

    /// Its values.
    pub(crate) fn linearized_values(&self) -> Option<&Values> {
        Some(&self.linearization()?.iterate)
    }

    pub(crate) fn jacobian(&self) -> Option<Jacobian<'_>> {
        let Linearization { operator, iterate, .. } = self.linearization()?;
        Some(Jacobian::new(&**operator, &iterate.space, &iterate.data))
    }

    /// The linear cycles in one iteration of a run: more than one in a step of Newton's method.
    pub(crate) fn cycles_an_iteration(&self) -> usize {
        let is_newton =
            matches!(self.problem, Problem::Nonlinear { .. }) && self.nonlinear == NonlinearMethod::Newton;
        if is_newton { self.newton_cycles } else { 1 }
    }

    /// The same problem with λ in its formulas, and the value of λ. If they have none, it multiplies the reaction.
    pub(crate) fn with_parameter(&self) -> Option<(Self, f64)> {
        let Problem::Nonlinear { reaction, coefficient, lambda } = &self.problem else { return None };
        if [reaction, coefficient].iter().any(|formula| formula.depends_on(Variable::Lambda)) {
            return Some((self.clone(), *lambda));
        }
        let ((lambda, reaction), coefficient) = (reaction.with_factor_as_lambda(), coefficient.clone());
        Some((
            self.changed(|plan| plan.problem = Problem::Nonlinear { reaction, coefficient, lambda }),
            lambda,
        ))
    }

    /// The same with another value of λ.
    pub(crate) fn at_lambda(&self, value: f64) -> Self {
        self.changed(|plan| {
            if let Problem::Nonlinear { lambda, .. } = &mut plan.problem {
                *lambda = value;
            }
        })
    }
}
