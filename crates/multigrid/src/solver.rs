//! The solver: a hierarchy of levels, and the steps that run on it.

use alloc::{sync::Arc, vec::Vec};

use crate::field::root_of_squares;
use crate::kernel::Skip;
use crate::krylov::Accelerator;
use crate::leg::Stage;
use crate::plan::{Action, Plan};
use crate::relaxation::Relaxation;
use crate::{
    Cycle, Direct, Discretization, Field, Grid, Krylov, Level, Method, Operation, SetupError, Step, hierarchy,
};

/// A multigrid solver for one operator and one method. It starts with u = f = 0.
///
/// See the [crate's example](crate). An iteration allocates nothing.
#[derive(Clone, Debug)]
pub struct Solver {
    method: Method,
    levels: Vec<Level>,
    direct: Option<Direct>,
    accelerator: Option<Accelerator>,
    cycle: Arc<Plan>,
    /// The pass of full multigrid, until it has run.
    first: Option<Arc<Plan>>,
    is_singular: bool,
    work_units: f64,
}

impl Solver {
    /// Builds the operators and transfers of all levels, and factors the coarsest operator.
    pub fn new(grid: Grid, problem: &dyn Discretization, method: &Method) -> Result<Self, SetupError> {
        let corrects = method.cycle != Cycle::None;
        let count = if corrects { method.grids.unwrap_or(grid.depth()) } else { 1 };
        let operators = hierarchy(grid, problem, method, count)?;
        let is_singular = operators[0].operator.is_singular();
        let levels = operators.into_iter().enumerate().map(|(level, operators)| {
            Level::new(operators, (level + 1 < count || !corrects).then_some(method))
        });
        let mut levels: Vec<Level> = levels.collect::<Result<_, _>>()?;
        let coarsest = levels[count - 1].operator();
        let direct = corrects.then(|| Direct::with_null_space(coarsest, is_singular)).transpose()?;
        let accelerator = match method.krylov {
            Krylov::Gmres => Some(Accelerator::gmres(grid, method.restart)),
            Krylov::GmresCoarse if count > 2 => Some(Accelerator::gmres(grid.coarsened(), method.restart)),
            Krylov::Cg => Some(Accelerator::conjugate_gradients(grid)),
            Krylov::None | Krylov::GmresCoarse => None,
        };
        let mut plan = |steps| Plan::new(steps, &Relaxation::parts(method), &mut levels);
        let cycle = plan(method.cycle_steps(count));
        let first = (method.fmg && count > 1).then(|| plan(method.full_multigrid_steps(count)));
        Ok(Self {
            method: method.clone(),
            levels,
            direct,
            accelerator,
            cycle,
            first,
            is_singular,
            work_units: 0.0,
        })
    }

    /// The method.
    pub fn method(&self) -> &Method {
        &self.method
    }

    /// The levels, finest first.
    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    /// The approximation on the finest grid.
    pub fn u(&self) -> &Field {
        &self.levels[0].u
    }

    /// The same, with the rest of the solver freed.
    pub fn into_solution(mut self) -> Field {
        self.levels.swap_remove(0).u
    }

    /// The approximation, to set the guess and the values on Dirichlet sides. A Krylov method restarts.
    pub fn u_mut(&mut self) -> &mut Field {
        &mut self.disturbed().u
    }

    /// The right-hand side on the finest grid. A Krylov method restarts.
    pub fn f_mut(&mut self) -> &mut Field {
        &mut self.disturbed().f
    }

    /// Whether the solution is determined only up to a constant.
    pub fn is_singular(&self) -> bool {
        self.is_singular
    }

    /// The work so far, in sweeps on the finest grid.
    pub fn work_units(&self) -> f64 {
        self.work_units
    }

    /// Computes f − Au on the finest grid.
    pub fn residual(&mut self) -> &Field {
        self.levels[0].update_residual();
        &self.levels[0].r
    }

    /// Its discrete L² norm.
    pub fn residual_norm(&mut self) -> f64 {
        let squares = self.levels[0].run(&[Stage::Norm], None, false);
        self.norm_from(squares)
    }

    /// For f = 0: multiplies the error by `factor`, and removes a singular operator's constant from it. A
    /// Krylov method keeps its directions.
    pub fn rescale(&mut self, factor: f64) {
        let u = &mut self.levels[0].u;
        if self.is_singular {
            u.shift(-u.mean());
        }
        u.scale(factor);
    }

    /// The steps of the next iteration.
    pub fn steps(&self) -> Vec<Step> {
        self.first.as_ref().unwrap_or(&self.cycle).steps.clone()
    }

    /// Runs one iteration and returns the norm of the residual.
    pub fn iterate(&mut self) -> f64 {
        let plan = self.first.take().unwrap_or_else(|| self.cycle.clone());
        let mut squares = 0.0;
        for action in &plan.actions {
            match action {
                Action::Leg { level, stages } => squares = self.run_leg(*level, stages, false),
                Action::StarLeg { level, star, stages } => {
                    let (level, coarser) = self.enter_leg(*level);
                    squares = level.run_star(star, stages, coarser);
                }
                Action::Single(step) => self.run_single(*step),
            }
        }
        plan.steps.iter().for_each(|&step| self.count_work(step));
        self.norm_from(squares)
    }

    /// Runs one of [`Self::steps`]. All of them in order give the numbers of [`Self::iterate`], bit for bit.
    pub fn execute(&mut self, step: Step) {
        let Step { level, operation } = step;
        let mut stages = Vec::new();
        if Stage::append(&mut stages, operation, &Relaxation::parts(&self.method), &self.levels[level]) {
            self.run_leg(level, &stages, true);
            self.levels[level].r.clear_sides();
        } else {
            self.run_single(step);
        }
        if (level, operation) == (0, Operation::Interpolate) {
            self.first = None;
        }
        self.count_work(step);
    }

    /// The finest level, about to be changed from outside.
    fn disturbed(&mut self) -> &mut Level {
        self.accelerator.iter_mut().for_each(Accelerator::restart);
        self.levels[0].solved = Skip::NONE;
        &mut self.levels[0]
    }

    fn run_leg(&mut self, level: usize, stages: &[Stage], keep_r: bool) -> f64 {
        let (level, coarser) = self.enter_leg(level);
        level.run(stages, coarser, keep_r)
    }

    fn enter_leg(&mut self, level: usize) -> (&mut Level, Option<&mut Level>) {
        if level == 0 && self.method.krylov == Krylov::GmresCoarse {
            self.accelerator.iter_mut().for_each(Accelerator::restart);
        }
        let (finer, coarser) = self.levels.split_at_mut(level + 1);
        (&mut finer[level], coarser.first_mut())
    }

    fn run_single(&mut self, Step { level, operation }: Step) {
        let (finer, coarser) = self.levels.split_at_mut(level + 1);
        let level = &mut finer[level];
        level.solved = Skip::NONE;
        level.clear_if_due();
        match (operation, &mut self.direct, &mut self.accelerator) {
            (Operation::Solve, Some(direct), _) => direct.solve(&level.f, &mut level.u),
            (Operation::Remember, _, Some(accelerator)) => accelerator.remember(level),
            (Operation::Accelerate, _, Some(accelerator)) => accelerator.accelerate(level),
            (Operation::RestrictProblem, ..) => {
                coarser.iter_mut().take(1).for_each(|next| level.restrict_problem(next))
            }
            _ => {}
        }
    }

    fn count_work(&mut self, step: Step) {
        self.work_units += self.method.work_units(step, self.levels[0].grid().dimension());
    }

    fn norm_from(&self, squares: f64) -> f64 {
        let level = &self.levels[0];
        root_of_squares(level.grid().cell_size() * squares).unwrap_or_else(|| level.extreme_residual_norm())
    }
}
