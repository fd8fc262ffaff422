//! The multigrid cycle, as the list of steps that it takes.

use alloc::vec::Vec;

use crate::method::recipe::Recipe;
use crate::method::sweep::Phase;
use crate::method::{Cycle, Krylov, Method};
use crate::relax::description::Arrangement;
use crate::space::grid::Dimension;

/// One operation on a level's fields `u`, `f` and `r`. A subscript 2h marks the next coarser level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operation {
    /// One sweep of the smoother on Au = f.
    Smooth(Phase),
    /// r ← f − Au.
    Residual,
    /// f₂ₕ ← Rr, and u₂ₕ ← 0.
    Restrict,
    /// u ← A⁻¹f, on the coarsest level.
    Solve,
    /// r ← Pu₂ₕ.
    Prolong,
    /// u ← u + r.
    Correct,
    /// Full multigrid: f₂ₕ ← Rf, and u₂ₕ takes the boundary values of u.
    RestrictProblem,
    /// Full multigrid: u ← Pu₂ₕ.
    Interpolate,
    /// A Krylov method notes u and its residual before a cycle.
    Remember,
    /// A Krylov method replaces the cycle's change to u by its best combination with the earlier changes.
    Accelerate,
    /// FAS: u₂ₕ ← û, which is u at the coarse points.
    Inject,
    /// FAS: f₂ₕ ← f₂ₕ + N₂ₕ(û), which makes it Rf + τ.
    Tau,
    /// FAS: u₂ₕ ← u₂ₕ − û, which is the correction.
    Subtract,
    /// Newton's method replaces N(u) = f by its tangent at u.
    Linearize,
    /// Newton's method takes the step that the linear cycles have found.
    Update,
}

impl Operation {
    /// Whether a Krylov method runs it, and not the levels.
    pub(crate) fn is_krylov(self) -> bool {
        matches!(self, Self::Remember | Self::Accelerate)
    }
}

/// How a cycle meets an operator that may be nonlinear.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scheme {
    /// The coarse grids solve for corrections, which needs a linear operator.
    Correction,
    /// The coarse grids solve for a full approximation.
    Fas,
    /// This many cycles solve each linear equation of Newton's method.
    Newton(usize),
}

/// An operation and the level that it works on, where 0 is the finest. A transfer names the finer level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// The level that the operation works on.
    pub level: usize,
    /// The operation.
    pub operation: Operation,
}

/// Writes down the steps of a method.
struct Schedule<'a> {
    method: &'a Method,
    scheme: Scheme,
    coarsest: usize,
    /// The sweeps in place of the direct solve on the coarsest level, or 0.
    coarsest_sweeps: usize,
    steps: Vec<Step>,
}

impl Schedule<'_> {
    /// One cycle for Au = f on a level.
    fn cycle(&mut self, level: usize, shape: Cycle) {
        if level == self.coarsest && shape != Cycle::None {
            return self.solve_coarsest();
        }
        self.smooth(level, Phase::Pre, self.method.pre.on(level));
        if shape != Cycle::None {
            self.push(level, Operation::Residual);
            self.push(level, Operation::Restrict);
            if self.scheme == Scheme::Fas {
                self.push(level, Operation::Inject);
                self.push(level, Operation::Tau);
            }
            self.coarse_solve(level + 1, shape);
            if self.scheme == Scheme::Fas {
                self.push(level, Operation::Subtract);
            }
            self.push(level, Operation::Prolong);
            self.push(level, Operation::Correct);
        }
        self.smooth(level, Phase::Post, self.method.post.on(level));
    }

    /// Writes down the steps that stand in for the exact solution of the residual equation.
    fn coarse_solve(&mut self, level: usize, shape: Cycle) {
        if level == self.coarsest {
            self.solve_coarsest();
        } else if level == 1 && self.method.krylov == Krylov::GmresCoarse {
            (0..self.method.restart).for_each(|_| self.accelerated_cycle(level, shape));
        } else {
            shape.coarse_cycles().iter().for_each(|&shape| self.cycle(level, shape));
        }
    }

    fn solve_coarsest(&mut self) {
        match self.coarsest_sweeps {
            0 => self.push(self.coarsest, Operation::Solve),
            sweeps => self.smooth(self.coarsest, Phase::Pre, sweeps),
        }
    }

    /// Solves on the coarser grids first, and takes their solution as the guess for one cycle.
    fn full_multigrid(&mut self, level: usize) {
        if level < self.coarsest {
            self.push(level, Operation::RestrictProblem);
            self.full_multigrid(level + 1);
            self.push(level, Operation::Interpolate);
        }
        if level == self.coarsest && self.coarsest_sweeps == 0 {
            self.cycle(level, self.method.cycle);
        } else {
            self.iteration(level, Self::cycle);
        }
    }

    /// One cycle, or one step of Newton's method.
    fn iteration(&mut self, level: usize, cycle: fn(&mut Self, usize, Cycle)) {
        let Scheme::Newton(cycles) = self.scheme else { return cycle(self, level, self.method.cycle) };
        self.push(level, Operation::Linearize);
        (0..cycles).for_each(|_| cycle(self, level, self.method.cycle));
        self.push(level, Operation::Update);
    }

    fn accelerated_cycle(&mut self, level: usize, shape: Cycle) {
        self.push(level, Operation::Remember);
        self.cycle(level, shape);
        self.push(level, Operation::Accelerate);
    }

    fn smooth(&mut self, level: usize, phase: Phase, sweeps: usize) {
        (0..sweeps).for_each(|_| self.push(level, Operation::Smooth(phase)));
    }

    fn push(&mut self, level: usize, operation: Operation) {
        self.steps.push(Step { level, operation });
    }
}

impl Recipe {
    /// The steps of one iteration on `grids` grids, and at least one.
    pub fn cycle_steps(&self, grids: usize) -> Vec<Step> {
        self.steps(grids, Scheme::Correction, false)
    }

    /// The steps of one pass of full multigrid on `grids` grids, and at least one.
    pub fn full_multigrid_steps(&self, grids: usize) -> Vec<Step> {
        self.steps(grids, Scheme::Correction, true)
    }

    pub(crate) fn steps(&self, grids: usize, scheme: Scheme, is_full: bool) -> Vec<Step> {
        let (coarsest, coarsest_sweeps) = (grids.saturating_sub(1), self.options.coarsest_sweeps);
        let mut schedule = Schedule { method: self, scheme, coarsest, coarsest_sweeps, steps: Vec::new() };
        match self.krylov {
            _ if is_full => schedule.full_multigrid(0),
            Krylov::Gmres | Krylov::Cg | Krylov::CgStandard => {
                schedule.iteration(0, Schedule::accelerated_cycle)
            }
            Krylov::None | Krylov::GmresCoarse => schedule.iteration(0, Schedule::cycle),
        }
        schedule.steps
    }
}

impl Method {
    /// The steps of one iteration on `grids` grids, of which the coarsest is solved directly.
    pub fn cycle_steps(&self, grids: usize) -> Vec<Step> {
        Recipe::from(self.clone()).cycle_steps(grids)
    }

    /// The steps of one pass of full multigrid on `grids` grids, of which the coarsest is solved directly.
    pub fn full_multigrid_steps(&self, grids: usize) -> Vec<Step> {
        Recipe::from(self.clone()).full_multigrid_steps(grids)
    }

    /// The cost of a step in work units, under full coarsening. One is a sweep on the finest grid; only sweeps count.
    pub fn work_units(&self, step: Step, dimension: Dimension) -> f64 {
        let Operation::Smooth(_) = step.operation else { return 0.0 };
        let level = Arrangement { dimension: dimension.count(), ..Arrangement::default() };
        libm::scalbn(
            Recipe::from(self.clone()).first_stages(level).work(),
            -((step.level * dimension.count()) as i32),
        )
    }
}
