//! The tuned kind of level for nested vertex-centred lines and rectangles. It stores stencils, and runs SIMD kernels.
//!
//! It computes what [`crate::Sparse`] does, in as few passes over each grid as the steps allow.

pub(crate) mod coarse;
pub(crate) mod cost;
pub(crate) mod field;
mod fused;
mod kernel;
pub(crate) mod level;
mod matrices;
pub(crate) mod operators;
mod plan;
mod relaxation;
mod rounded;
pub(crate) mod stencil_field;
pub(crate) mod transfer;

use alloc::{boxed::Box, sync::Arc, vec::Vec};

use fused::Task;
use plan::{Action, Plan};
use relaxation::recognition::TunedSweep;
use relaxation::{Part, Relaxation};

use crate::direct::Factors;
use crate::error::SetupError;
use crate::levels::census;
use crate::levels::hierarchy::{Hierarchy, Map, nonzeros_in_row};
use crate::levels::precision::tuned::{Tuned, asks_for_single};
use crate::levels::tuned::plane::field::Field;
use crate::levels::tuned::plane::kernel::Parities;
use crate::levels::tuned::plane::level::PlaneLevel;
use crate::levels::tuned::plane::operators::Operators;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::recipe::Recipe;
use crate::solve::cycle::{Operation, Step};
use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::space::weights::Weights;
use crate::vector::real::Real;
use crate::vector::root_of_squares;

#[derive(Clone, Debug)]
pub(crate) struct Plane<T = f64> {
    pub levels: Vec<PlaneLevel<T>>,
    spaces: Vec<Space>,
    direct: Option<Factors>,
    sweep: Vec<Part>,
    plans: Vec<Arc<Plan>>,
    is_singular: bool,
}

impl Plane {
    /// Whether stencil fields can describe the operators and transfers on these grids.
    pub fn holds(lattices: &[Lattice]) -> bool {
        let is_nested = |(fine, coarse): (usize, usize)| fine == coarse || fine == 2 * coarse;
        lattices.iter().all(|lattice| lattice.grid().is_some())
            && lattices.windows(2).all(|pair| pair[0].cells().into_iter().zip(pair[1].cells()).all(is_nested))
    }

    /// Whether stencil fields can hold these grids, and there are kernels for the recipe's sweeps on them.
    pub fn runs(lattices: &[Lattice], recipe: &Recipe) -> bool {
        Self::holds(lattices)
            && lattices.first().is_some_and(|finest| TunedSweep::of(recipe, finest).is_some())
    }

    pub fn new(operators: Vec<Operators>, recipe: &Recipe) -> Result<Self, SetupError> {
        let sweep = Part::of_sweep(&tuned_sweep(&operators[0], recipe)?);
        // Levels that get a twin in f32 leave all sweeps to that twin.
        let relaxations = if asks_for_single(recipe) { Vec::new() } else { relaxations(&operators, recipe)? };
        let spaces: Vec<Space> = operators.iter().map(|level| Space::split(level.lattice)).collect();
        let is_singular = operators[0].operator.is_singular();
        let (coarsest, space) = (&operators[operators.len() - 1].operator, &spaces[spaces.len() - 1]);
        let row = |slot| coarsest.row(space, space, slot);
        let direct = recipe.solves_coarsest().then(|| Factors::new(space, &row, is_singular)).transpose()?;
        let levels = levels(operators, relaxations, recipe);
        Ok(Self { levels, spaces, direct, sweep, plans: Vec::new(), is_singular })
    }

    /// Levels that only hold vectors and run transfers, for a nonlinear method that relaxes and solves by itself.
    pub fn without_solvers(operators: Vec<Operators>, recipe: &Recipe) -> Self {
        let spaces = operators.iter().map(|level| Space::split(level.lattice)).collect();
        let levels = levels(operators, Vec::new(), recipe);
        Self { levels, spaces, direct: None, sweep: Vec::new(), plans: Vec::new(), is_singular: false }
    }

    fn norm_from(&self, squares: f64) -> f64 {
        let cell_size = self.spaces[0].cell_size();
        root_of_squares(cell_size * squares)
            .unwrap_or_else(|| self.levels[0].extreme_residual_norm() * libm::sqrt(cell_size))
    }

    /// The stencils of an operator or a transfer, and the space of the points that carry them.
    fn stencils(&self, level: usize, map: Map) -> Option<(&StencilField, &Space)> {
        Some(match map {
            Map::Operator => (self.levels[level].operator(), &self.spaces[level]),
            Map::Restriction => (self.levels[level].restriction()?, &self.spaces[level + 1]),
            Map::Prolongation => (self.levels[level].prolongation()?, &self.spaces[level + 1]),
        })
    }
}

fn tuned_sweep(level: &Operators, recipe: &Recipe) -> Result<TunedSweep, SetupError> {
    TunedSweep::of(recipe, &level.lattice)
        .ok_or(SetupError::Unsupported("the plane has no kernels for this smoother"))
}

/// Prepares the smoother on each level that has one.
fn relaxations<'a, T: Real>(
    operators: impl IntoIterator<Item = &'a Operators, IntoIter: ExactSizeIterator>,
    recipe: &Recipe,
) -> Result<Vec<Relaxation<T>>, SetupError> {
    let mut operators = operators.into_iter().peekable();
    let count = operators.len() - usize::from(recipe.solves_coarsest());
    let Some(sweep) = operators.peek().map(|finest| tuned_sweep(finest, recipe)).transpose()? else {
        return Ok(Vec::new());
    };
    operators.take(count).map(|level| Relaxation::new(&level.operator, &sweep)).collect()
}

fn levels<T: Real>(
    operators: Vec<Operators<T>>,
    relaxations: Vec<Relaxation<T>>,
    recipe: &Recipe,
) -> Vec<PlaneLevel<T>> {
    let (smoothed, mut relaxations) =
        (operators.len() - usize::from(recipe.solves_coarsest()), relaxations.into_iter());
    let level = |(index, operators)| {
        PlaneLevel::new(operators, (index < smoothed).then_some(recipe), relaxations.next())
    };
    operators.into_iter().enumerate().map(level).collect()
}

impl<T: Real> Plane<T> {
    fn plan(&mut self, steps: &[Step], with_norm: bool) -> Arc<Plan> {
        let known =
            self.plans.iter().find(|plan| plan.with_norm == with_norm && plan.steps == steps).cloned();
        known.unwrap_or_else(|| {
            self.plans.push(Arc::new(Plan::new(steps, with_norm, &self.sweep, &mut self.levels)));
            self.plans[self.plans.len() - 1].clone()
        })
    }

    fn pair(&mut self, level: usize) -> (&mut PlaneLevel<T>, Option<&mut PlaneLevel<T>>) {
        let (finer, coarser) = self.levels.split_at_mut(level + 1);
        (&mut finer[level], coarser.first_mut())
    }

    /// Runs a step that does not go row by row.
    fn run_single(&mut self, Step { level, operation }: Step) {
        let (finer, coarser) = self.levels.split_at_mut(level + 1);
        let [u, f] = finer[level].data_mut();
        match (operation, &mut self.direct, coarser.first_mut()) {
            (Operation::Solve, Some(direct), _) => direct.solve(f, u),
            (Operation::RestrictProblem, _, Some(coarser)) => finer[level].restrict_problem(coarser),
            _ => {}
        }
    }
}

impl<T: Real> Tuned<T> for Plane<T> {
    fn step(&mut self, step: Step) {
        let mut tasks = Vec::new();
        if Task::append(&mut tasks, step.operation, &self.sweep, &self.levels[step.level]) {
            let (level, coarser) = self.pair(step.level);
            level.run(&tasks, coarser, true);
            level.r.clear_sides();
        } else {
            self.run_single(step);
        }
    }

    fn announce(&mut self, steps: &[Step], with_norm: bool) {
        self.plan(steps, with_norm);
    }

    fn steps(&mut self, steps: &[Step], with_norm: bool) -> Option<f64> {
        let mut squares = 0.0;
        for action in &self.plan(steps, with_norm).actions {
            match action {
                Action::Fused { level, tasks } => {
                    let (level, coarser) = self.pair(*level);
                    squares = level.run(tasks, coarser, false);
                }
                Action::FusedStar { level, star, tasks } => {
                    let (level, coarser) = self.pair(*level);
                    squares = level.run_star(star, tasks, coarser);
                }
                Action::Single(step) => self.run_single(*step),
            }
        }
        with_norm.then_some(squares)
    }

    fn vectors(&self, level: usize) -> [&[T]; 3] {
        let level = &self.levels[level];
        [level.u.values(), level.f.values(), level.r().map_or(&[], Field::values)]
    }

    fn problem_mut(&mut self) -> [&mut [T]; 2] {
        self.levels[0].data_mut()
    }

    fn start_from_zero(&mut self) {
        (self.levels[0].starts_from_zero, self.levels[0].solved) = (true, Parities::NONE);
    }
}

impl Hierarchy for Plane {
    fn execute(&mut self, step: Step) {
        self.step(step);
    }

    fn prepare(&mut self, steps: &[Step], with_norm: bool) {
        self.announce(steps, with_norm);
    }

    fn run(&mut self, steps: &[Step], with_norm: bool) -> Option<f64> {
        self.steps(steps, with_norm).map(|squares| self.norm_from(squares))
    }

    fn depth(&self) -> usize {
        self.levels.len()
    }

    fn space(&self, level: usize) -> &Space {
        &self.spaces[level]
    }

    fn is_singular(&self) -> bool {
        self.is_singular
    }

    fn u(&self, level: usize) -> &[f64] {
        self.levels[level].u.values()
    }

    fn f(&self, level: usize) -> &[f64] {
        self.levels[level].f.values()
    }

    fn r(&self, level: usize) -> Option<&[f64]> {
        Some(self.levels[level].r()?.values())
    }

    fn data_mut(&mut self, level: usize) -> [&mut [f64]; 2] {
        self.levels[level].data_mut()
    }

    fn vectors_mut(&mut self, level: usize) -> [&mut [f64]; 3] {
        let level = &mut self.levels[level];
        level.data_mut();
        level.r.hold(usize::MAX);
        [level.u.values_mut(), level.f.values_mut(), level.r.values_mut()]
    }

    fn apply(&self, level: usize, v: &[f64], out: &mut [f64]) {
        self.levels[level].spans.apply(self.levels[level].operator(), v, out);
    }

    fn residual_into(&self, level: usize, out: &mut [f64]) {
        self.levels[level].write_residual(out);
    }

    fn residual_norm(&mut self) -> f64 {
        let squares = self.levels[0].run(&[Task::Norm], None, false);
        self.norm_from(squares)
    }

    fn entries(&self, level: usize, map: Map, slot: usize) -> Vec<(usize, f64)> {
        self.stencils(level, map).map_or(Vec::new(), |(field, own)| field.row(own, &self.spaces[level], slot))
    }

    fn stencil(&self, level: usize, map: Map, slot: usize) -> Option<Weights> {
        let (field, own) = self.stencils(level, map)?;
        let [i, j, _] = own.point(slot);
        Some(Weights::from(&field.at(i, j)))
    }

    fn nonzeros(&self, level: usize) -> usize {
        let Some((field, space)) = self.stencils(level, Map::Operator) else { return 0 };
        let (reach, [width, height, _]) = (field.reach().largest(), space.widths());
        if let Some(margin) = field.margin() {
            return census::of_uniform(self, level, margin.max(reach));
        }
        let is_inner = |index: usize, count: usize| index > reach && index + reach + 1 < count;
        let count = |point @ [i, j, _]: [usize; 3]| match is_inner(i, width)
            && (height == 1 || is_inner(j, height))
        {
            true => field.entries(i, j).count(),
            false => nonzeros_in_row(self, level, space.slot(point)),
        };
        space.lattice().map_or(0, |lattice| lattice.unknowns().map(count).sum())
    }

    fn duplicate(&self) -> Box<dyn Hierarchy> {
        Box::new(self.clone())
    }
}
