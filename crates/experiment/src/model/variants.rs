//! Plans that differ from a given one.

use multigrid::{Boundaries, Coarsen, Method, Options, Recipe, Side};

use super::experiment::{Experiment, Guess, Problem};
use super::limits::MIN_N;
use super::plan::Plan;
use super::settings::{RelativeTo, StopOn};
use super::sides::{Condition, Sides};
use super::stroke::Painting;
use crate::formula::{Formula, Variable};

impl Plan {
    pub(crate) fn set_painting(&mut self, painting: Painting) {
        (self.paint, self.paint_slices) = painting.into_iter().unzip();
        while self.paint_slices.pop_if(|slice| slice.is_none()).is_some() {}
    }

    pub(crate) fn set_sides(&mut self, sides: Sides) {
        let Sides(mut sides) = sides.in_dimension(self.dimension);
        sides.resize(6, Condition::Dirichlet);
        let [west, east, south, north, bottom, top] = std::array::from_fn(|index| match sides[index] {
            Condition::Dirichlet => Side::Dirichlet,
            Condition::Neumann | Condition::Robin => Side::Neumann,
            Condition::Periodic => Side::Periodic,
        });
        (self.boundaries, self.bottom_and_top) = (Boundaries { west, east, south, north }, [bottom, top]);
        self.robin_sides = std::array::from_fn(|index| sides[index] == Condition::Robin);
    }

    /// Makes the run stop on its residual, at a tolerance that does not depend on h.
    pub(crate) fn stop_at_residual(&mut self, tolerance: f64) {
        (self.tolerance, self.tolerance_formula, self.stop_on) = (tolerance, None, StopOn::Residual);
    }

    /// Returns a copy to which a change has been made.
    pub(crate) fn changed(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut plan = self.clone();
        change(&mut plan);
        plan
    }

    /// The plan on a grid with n cells along x, whose cells have about the same shape as before.
    pub(crate) fn resized(&self, n: usize) -> Self {
        let scaled =
            |cells: Option<usize>| cells.map(|cells| ((cells * n + self.n / 2) / self.n).max(MIN_N as usize));
        self.changed(|plan| {
            (plan.n, plan.ny, plan.nz) = (n, scaled(self.ny), scaled(self.nz));
            plan.tolerance = plan.tolerance_on_grid();
        })
    }

    /// The same problem under another method.
    pub(crate) fn with_recipe(&self, Recipe { method, options }: Recipe) -> Self {
        self.changed(|plan| (plan.method, plan.options, plan.mean) = (method, options, None))
    }

    /// The same operator and method, with f = 0 and the default guess.
    pub(crate) fn without_data(&self) -> Self {
        self.changed(|plan| {
            (plan.rhs, plan.boundary, plan.solution) = (0.0.into(), 0.0.into(), None);
            (plan.guess, plan.seed, plan.files.rhs) = (Guess::Random, 0, None);
            plan.set_painting(Vec::new());
        })
    }

    /// The plan with defaults for all the settings that do not affect its discrete solution.
    pub(crate) fn problem_alone(&self) -> Self {
        let Experiment { tolerance, max_cycles, .. } = Experiment::default();
        self.changed(|plan| {
            plan.stop_at_residual(tolerance);
            (plan.max_cycles, plan.relative_to) = (max_cycles, RelativeTo::Guess);
            // A nonlinear problem can have several solutions, and the guess and the method choose among them.
            if plan.is_nonlinear() {
                return;
            }
            (plan.guess, plan.seed, plan.method) = (Guess::Zero, 0, Method::default());
            plan.set_painting(Vec::new());
            (plan.options, plan.mean) = (Options::default(), None);
            if !plan.has_grid() {
                plan.options.coarsen = Coarsen::Classical;
            }
        })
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

    /// Puts a nonlinear problem's known solution in for u, and returns the resulting diffusion problem and reaction.
    pub(crate) fn along_solution(&self) -> Option<(Self, Formula)> {
        let solution = self.solution.as_ref()?;
        let [reaction, coefficient] = self.laws()?.map(|formula| formula.with(Variable::U, solution));
        Some((self.with_coefficient(coefficient), reaction))
    }

    /// Returns a nonlinear problem with λ in its formulas, and the value of λ. If the formulas do not use λ, it becomes
    /// the factor of the reaction.
    pub(crate) fn with_parameter(&self) -> Option<(Self, f64)> {
        let Problem::Nonlinear { reaction, coefficient, lambda } = &self.problem else { return None };
        if [reaction, coefficient].iter().any(|formula| formula.depends_on(Variable::Lambda)) {
            return Some((self.clone(), *lambda));
        }
        let ((lambda, reaction), coefficient) = (reaction.with_factor_as_lambda(), coefficient.clone());
        let problem = Problem::Nonlinear { reaction, coefficient, lambda };
        Some((self.changed(|plan| plan.problem = problem), lambda))
    }

    /// The plan with another value of λ.
    pub(crate) fn at_lambda(&self, value: f64) -> Self {
        self.changed(|plan| {
            if let Problem::Nonlinear { lambda, .. } = &mut plan.problem {
                *lambda = value;
            }
        })
    }
}
