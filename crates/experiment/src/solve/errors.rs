//! The errors of a run in the discrete L² norm and the energy norm, cycle by cycle.

use std::sync::Arc;

use multigrid::Solver;
use multigrid::vector::{add_scaled, max_norm, scale};

use super::outcome::saturated;
use crate::model::plan::Plan;
use crate::model::values::Values;

/// The discrete L² norm of the algebraic error, which is the `discrete` solution minus u. `None` stands for a solution
/// of zero. The constants that a singular problem leaves open are no part of the error.
pub(crate) fn algebraic_error(discrete: Option<&Values>, solver: &Solver) -> f64 {
    let (space, u) = (solver.space(), solver.values());
    match discrete {
        _ if solver.hierarchy().nullity() > 0 => {
            discrete.cloned().unwrap_or_else(|| Values::zeros(space)).minus_on(u, solver).norm()
        }
        None => space.norm(u),
        Some(discrete) => space.distance(&discrete.data, u),
    }
}

/// The algebraic errors of a run that stops on them.
#[derive(Clone, Debug)]
pub(super) struct AlgebraicErrors {
    /// The discrete solution in the order of the run's finest level, unless it is zero.
    discrete: Option<Arc<Values>>,
    /// The norm of the error of the guess, and then after each cycle.
    pub norms: Vec<f64>,
}

impl AlgebraicErrors {
    pub fn new(discrete: Option<Values>, solver: &Solver) -> Self {
        Self {
            discrete: discrete.map(|values| Arc::new(values.reordered(solver.space()))),
            norms: Vec::new(),
        }
    }

    /// The norm of the error of a solver's iterate.
    pub fn of(&self, solver: &Solver) -> f64 {
        saturated(algebraic_error(self.discrete.as_deref(), solver))
    }

    /// Whether the last two cycles have still reduced the error. Smooth error can fall after the residual has reached
    /// its round-off.
    pub fn is_falling(&self) -> bool {
        matches!(self.norms[..], [.., earlier, _, last] if last < 0.95 * earlier)
    }
}

/// The errors of a run against the experiment's exact solution, for the guess and then after each cycle.
#[derive(Clone, Debug, Default)]
pub(crate) struct TotalErrors {
    /// The exact solution at the points of the finest level. Without one, no errors are recorded.
    exact: Option<Values>,
    is_nonlinear: bool,
    l2: Vec<f64>,
    energy: Vec<Option<f64>>,
}

impl TotalErrors {
    /// Starts with the errors of a solver that holds its initial guess.
    pub fn new(plan: &Plan, solver: &Solver) -> Self {
        let exact = plan.solution.as_ref().map(|formula| Values::sampled(formula, solver.space()));
        let mut errors = Self { exact, is_nonlinear: plan.is_nonlinear(), ..Self::default() };
        errors.note(solver);
        errors
    }

    /// Records the errors of a solver's iterate.
    pub fn note(&mut self, solver: &Solver) {
        let Some(exact) = &self.exact else { return };
        let mut error = exact.clone().minus_on(solver.values(), solver);
        error.space.keep_unknowns(&mut error.data);
        self.l2.push(saturated(error.norm()));
        self.energy.push(energy_norm(error, solver, self.is_nonlinear.then_some(exact)));
    }

    /// Forgets all but the first `count` iterates.
    pub fn truncate(&mut self, count: usize) {
        self.l2.truncate(count);
        self.energy.truncate(count);
    }

    /// The discrete L² norms.
    pub fn l2(&self) -> Vec<f64> {
        self.l2.clone()
    }

    /// The energy norms. The list is empty if (Ae, e) has been negative, since the operator then defines no norm.
    pub fn energy(&self) -> Vec<f64> {
        self.energy.iter().copied().collect::<Option<_>>().unwrap_or_default()
    }
}

/// The root of (Ae, e), unless that product is negative. For a nonlinear operator N, whose `exact` solution must be
/// given, N(exact) − N(u) takes the place of Ae.
fn energy_norm(
    Values { space, data: mut error }: Values,
    solver: &Solver,
    exact: Option<&Values>,
) -> Option<f64> {
    let size = max_norm(&error);
    if !size.is_normal() {
        return Some(saturated(size));
    }
    let image_of = |values: &[f64]| {
        let mut image = space.zeros();
        solver.hierarchy().apply(0, values, &mut image);
        image
    };
    // The error is scaled to size 1, so that its square neither overflows nor underflows.
    scale(&mut error, 1.0 / size);
    let image = exact.map_or_else(
        || image_of(&error),
        |exact| {
            let mut image = image_of(&exact.data);
            add_scaled(&mut image, -1.0, &image_of(solver.values()));
            space.keep_unknowns(&mut image);
            scale(&mut image, 1.0 / size);
            image
        },
    );
    let product = space.trapezoidal_dot(&image, &error);
    (product >= 0.0).then(|| saturated(size * libm::sqrt(product)))
}
