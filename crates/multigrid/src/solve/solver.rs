//! The solver: a method's steps, run on any kind of level.

use alloc::{boxed::Box, sync::Arc, vec::Vec};

use crate::levels::hierarchy::Hierarchy;
use crate::method::recipe::Recipe;
use crate::method::{Krylov, Method};
use crate::solve::cycle::{Operation, Scheme, Step};
use crate::solve::krylov::Accelerator;
use crate::space::Space;
use crate::vector::scale;

/// A multigrid solver for one operator and one method. It starts with u = f = 0.
///
/// See the [crate's examples](crate). An iteration allocates nothing.
#[derive(Clone, Debug)]
pub struct Solver {
    recipe: Recipe,
    pub(crate) levels: Box<dyn Hierarchy>,
    accelerator: Option<Accelerator>,
    cycle: Arc<[Step]>,
    /// The pass of full multigrid, until it has run.
    first: Option<Arc<[Step]>>,
    /// The pass of full multigrid, which is kept for the next solve.
    full: Option<Arc<[Step]>>,
    /// The work of one sweep on each level.
    sweep_work: Vec<f64>,
    work_units: f64,
}

/// Splits an iteration into single Krylov steps and the stretches between them, and tells whether each is the last.
fn stretches(steps: &[Step]) -> impl Iterator<Item = (&[Step], bool)> {
    let mut left = steps.len();
    steps.chunk_by(|&a, &b| !a.operation.is_krylov() && !b.operation.is_krylov()).map(move |stretch| {
        left -= stretch.len();
        (stretch, left == 0)
    })
}

impl Solver {
    /// Runs a method's cycle on levels that were set up for it.
    pub fn with_levels(levels: Box<dyn Hierarchy>, recipe: &Recipe) -> Self {
        Self::with_scheme(levels, recipe, Scheme::Correction)
    }

    pub(crate) fn with_scheme(mut levels: Box<dyn Hierarchy>, recipe: &Recipe, scheme: Scheme) -> Self {
        let depth = levels.depth();
        let cycle: Arc<[Step]> = recipe.steps(depth, scheme, false).into();
        let first: Option<Arc<[Step]>> =
            (recipe.fmg && depth > 1).then(|| recipe.steps(depth, scheme, true).into());
        for (steps, is_last) in first.iter().chain([&cycle]).flat_map(|steps| stretches(steps)) {
            if !steps[0].operation.is_krylov() {
                levels.prepare(steps, is_last);
            }
        }
        let updates = recipe.first_stages(levels.space(0)).work();
        let work = |level| updates * levels.sweep_work(level);
        Self {
            accelerator: Accelerator::new(recipe.krylov, recipe.restart, &*levels),
            sweep_work: (0..depth).map(work).collect(),
            recipe: recipe.clone(),
            levels,
            cycle,
            full: first.clone(),
            first,
            work_units: 0.0,
        }
    }

    /// The method.
    pub fn method(&self) -> &Method {
        &self.recipe
    }

    /// The method with its options.
    pub fn recipe(&self) -> &Recipe {
        &self.recipe
    }

    /// The levels, whatever their kind.
    pub fn hierarchy(&self) -> &dyn Hierarchy {
        &*self.levels
    }

    /// Brings the vectors of the coarser levels up to date, for a picture. See [`Hierarchy::reveal`].
    pub fn reveal(&mut self) {
        self.levels.reveal();
    }

    /// The points of the finest level.
    pub fn space(&self) -> &Space {
        self.levels.space(0)
    }

    /// The approximation on the finest level, in the order of [`Self::space`].
    pub fn values(&self) -> &[f64] {
        self.levels.u(0)
    }

    /// Lends u and f on the finest level, to set the guess, the values on Dirichlet sides and the right-hand side. A
    /// Krylov method restarts.
    pub fn data_mut(&mut self) -> [&mut [f64]; 2] {
        self.restart();
        self.levels.data_mut(0)
    }

    /// Whether a constant can be added to the whole solution of a scalar problem. [`Hierarchy::nullity`] counts any
    /// null vectors.
    pub fn is_singular(&self) -> bool {
        self.levels.is_singular()
    }

    /// Whether CG has met a residual with (r, Mr) < 0, where M is the cycle.
    pub fn saw_indefinite_preconditioner(&self) -> bool {
        self.accelerator.as_ref().is_some_and(|accelerator| accelerator.is_indefinite)
    }

    /// The work so far, in sweeps on the finest grid.
    pub fn work_units(&self) -> f64 {
        self.work_units
    }

    /// The work of some steps, in sweeps on the finest grid. Only sweeps count.
    pub fn work_of(&self, steps: &[Step]) -> f64 {
        let sweeps = steps.iter().filter(|step| matches!(step.operation, Operation::Smooth(_)));
        sweeps.fold(0.0, |work, step| work + self.sweep_work[step.level])
    }

    /// The discrete L² norm of f − Au on the finest grid.
    pub fn residual_norm(&mut self) -> f64 {
        self.levels.residual_norm()
    }

    /// Multiplies u by `factor`, and removes the operator's null vectors from it. With f = 0, u is the error. A Krylov
    /// method keeps its directions.
    pub fn rescale(&mut self, factor: f64) {
        self.levels.remove_constants_from_u();
        scale(self.levels.data_mut(0)[0], factor);
        self.accelerator.iter_mut().for_each(|accelerator| accelerator.rescale(factor));
    }

    /// The steps of the next iteration.
    pub fn steps(&self) -> Vec<Step> {
        self.first.as_ref().unwrap_or(&self.cycle).to_vec()
    }

    /// The steps of each iteration after the first.
    pub fn later_steps(&self) -> &[Step] {
        &self.cycle
    }

    /// The same solver with `count` cycles in each iteration, as a step of Newton's method has.
    pub fn repeated(self, count: usize) -> Self {
        Self { cycle: self.cycle.repeat(count).into(), ..self }
    }

    /// Runs one iteration and returns the norm of the residual.
    pub fn iterate(&mut self) -> f64 {
        let (steps, mut norm) = (self.first.take().unwrap_or_else(|| self.cycle.clone()), None);
        for (stretch, is_last) in stretches(&steps) {
            if stretch[0].operation.is_krylov() {
                self.execute(stretch[0]);
            } else {
                stretch.iter().for_each(|&step| self.note(step));
                norm = self.levels.run(stretch, is_last);
            }
        }
        norm.unwrap_or_else(|| self.residual_norm())
    }

    /// Runs one of [`Self::steps`]. All of them in order give the numbers of [`Self::iterate`], bit for bit.
    pub fn execute(&mut self, step: Step) {
        self.note(step);
        match (step.operation, &mut self.accelerator) {
            (Operation::Remember, Some(accelerator)) => accelerator.remember(&mut *self.levels, step.level),
            (Operation::Accelerate, Some(accelerator)) => {
                accelerator.accelerate(&mut *self.levels, step.level)
            }
            _ if step.operation.is_krylov() => {}
            _ => self.levels.execute(step),
        }
    }

    /// Prepares for a new solve, which starts with the recipe's pass of full multigrid if `is_full`.
    pub(crate) fn start_again(&mut self, is_full: bool) {
        self.first = self.full.clone().filter(|_| is_full);
    }

    /// Counts the work of a step, and restarts a Krylov method or ends full multigrid if the step calls for that.
    fn note(&mut self, step: Step) {
        self.work_units += self.work_of(&[step]);
        if step.level == 0 && self.recipe.krylov == Krylov::GmresCoarse
            || step.operation == Operation::Linearize
        {
            self.restart();
        }
        if (step.level, step.operation) == (0, Operation::Interpolate) {
            self.first = None;
        }
    }

    fn restart(&mut self) {
        self.accelerator.iter_mut().for_each(Accelerator::restart);
    }
}
