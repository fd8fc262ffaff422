//! Cycles in f32, for a solver whose finest vectors are in f64.
//!
//! A cycle on Au = f changes u by what the same cycle on Ae = f − Au makes of e = 0. Mixed precision runs it in that form:
//! e needs only a few digits, since the next residual is again exact. Single precision rounds u itself, and stalls.

pub(crate) mod convert;
pub(crate) mod cost;
pub(crate) mod tuned;

use alloc::{boxed::Box, vec::Vec};

use convert::{Exchange, add, round, scale_for, widen};
use tuned::{Roundable, Tuned, asks_for_single};

use crate::error::SetupError;
use crate::levels::hierarchy::{Hierarchy, Map};
use crate::method::recipe::{Precision, Recipe};
use crate::solve::cycle::{Operation, Step};
use crate::space::Space;
use crate::space::weights::Weights;
use crate::vector::root_of_squares;

/// The levels in the method's precision, or in f64 where that does not apply.
pub(crate) fn in_precision<K: Roundable>(
    mut exact: K,
    recipe: &Recipe,
) -> Result<Box<dyn Hierarchy>, SetupError> {
    let precision = recipe.options.precision;
    let Some(single) = asks_for_single(recipe).then(|| exact.rounded(recipe)).transpose()?.flatten() else {
        return Ok(Box::new(exact));
    };
    let is_own = |step: &&Step| step.level == 0 && !step.operation.is_krylov();
    let length = recipe.cycle_steps(exact.depth()).iter().filter(is_own).count();
    let (holds, start) = (Holds::Nothing, Vec::new());
    Ok(Box::new(Rounded {
        exact,
        single,
        precision,
        holds,
        scale: 1.0,
        last_scale: 1.0,
        start,
        length,
        done: 0,
    }))
}

/// What the finest level in f32 holds, times the scale.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Holds {
    Nothing,
    /// u and f.
    Problem,
    /// The residual of this norm as its f. No step has run.
    Residual(f64),
    /// That, and a correction as its u.
    Correction,
}

#[derive(Clone, Debug)]
struct Rounded<K: Roundable> {
    /// The operators, and u and f on the finest level. Its other vectors show those of executed steps.
    exact: K,
    single: K::Single,
    precision: Precision,
    holds: Holds,
    scale: f64,
    /// That of the latest steps.
    last_scale: f64,
    /// The u that the correction belongs to, while single steps run.
    start: Vec<f64>,
    /// The steps of a cycle on the finest level, and how many of them have been executed.
    length: usize,
    done: usize,
}

impl<K: Roundable> Rounded<K> {
    /// The root mean square of a vector with this norm.
    fn mean(&self, norm: f64) -> f64 {
        let space = self.exact.space(0);
        norm / libm::sqrt(space.cell_size() * space.slots() as f64)
    }

    fn load_problem(&mut self) {
        let [u, f] = [self.exact.u(0), self.exact.f(0)];
        self.scale = scale_for(self.mean(self.exact.space(0).norm(u).max(self.exact.space(0).norm(f))));
        let [low_u, low_f] = self.single.problem_mut();
        round(u, self.scale, low_u);
        round(f, self.scale, low_f);
        self.holds = Holds::Problem;
    }

    /// Takes over the unknowns. The values on the sides keep all their digits.
    fn store_solution(&mut self) {
        let (space, [rounded, ..]) = (self.exact.space(0).clone(), self.single.vectors(0));
        let [u, _] = self.exact.data_mut(0);
        self.start.clear();
        self.start.extend(space.fixed().map(|slot| u[slot]));
        widen(rounded, self.scale, u);
        space.fixed().zip(&self.start).for_each(|(slot, &value)| u[slot] = value);
    }

    /// Adds the correction to u if one is due, and loads the new residual. Returns its norm.
    fn exchange(&mut self, is_due: bool) -> f64 {
        let unit = self.mean(1.0);
        let [e, residual] = self.single.problem_mut();
        let mut pass =
            Exchange { correction: is_due.then_some(e), residual, scale: self.scale, squares: 0.0 };
        self.exact.exchange(&mut pass);
        let cell_size = self.exact.space(0).cell_size();
        let norm = root_of_squares(cell_size * pass.squares).unwrap_or_else(|| self.exact.residual_norm());
        // The scale was chosen for an earlier residual. It stays while it is roughly right.
        let wanted = scale_for(unit * norm);
        if !(1e-12..1e12).contains(&(self.scale / wanted)) {
            (pass.correction, pass.scale, self.scale) = (None, wanted, wanted);
            self.exact.exchange(&mut pass);
        }
        self.holds = Holds::Residual(norm);
        norm
    }

    /// Loads what the steps from `first` on will work on, unless that is under way.
    fn open(&mut self, first: Step) {
        let wants_problem =
            self.precision == Precision::Single || first.operation == Operation::RestrictProblem;
        match self.holds {
            Holds::Problem | Holds::Correction => {}
            _ if wants_problem => self.load_problem(),
            Holds::Nothing | Holds::Residual(_) => {
                self.residual_norm();
                self.single.start_from_zero();
                self.holds = Holds::Correction;
            }
        }
        self.last_scale = self.scale;
    }

    /// Copies a level's vectors for the pictures. The finest u and f are kept apart from this.
    fn show(&mut self, level: usize) {
        let vectors = self.single.vectors(level).into_iter().zip(self.exact.vectors_mut(level));
        for (rounded, exact) in
            vectors.skip(if level == 0 { 2 } else { 0 }).filter(|(from, _)| !from.is_empty())
        {
            widen(rounded, self.last_scale, exact);
        }
    }
}

/// Full multigrid ends its work on the problem here, and goes on with a cycle.
const ARRIVAL: Step = Step { level: 0, operation: Operation::Interpolate };

impl<K: Roundable> Hierarchy for Rounded<K> {
    fn prepare(&mut self, steps: &[Step], _: bool) {
        steps.split_inclusive(|&step| step == ARRIVAL).for_each(|steps| self.single.announce(steps, false));
        self.start.reserve(self.exact.space(0).fixed().count());
    }

    fn run(&mut self, steps: &[Step], with_norm: bool) -> Option<f64> {
        for steps in steps.split_inclusive(|&step| step == ARRIVAL) {
            self.open(steps[0]);
            self.single.steps(steps, false);
            match core::mem::replace(&mut self.holds, Holds::Nothing) {
                Holds::Problem => self.store_solution(),
                _ if with_norm => _ = self.exchange(true),
                _ => add(self.single.vectors(0)[0], self.scale, self.exact.data_mut(0)[0]),
            }
        }
        with_norm.then(|| self.residual_norm())
    }

    fn execute(&mut self, step: Step) {
        let was_correcting = self.holds == Holds::Correction;
        self.open(step);
        if !was_correcting && self.holds == Holds::Correction {
            self.start.clear();
            self.start.extend_from_slice(self.exact.u(0));
        }
        self.single.step(step);
        (step.level..self.depth().min(step.level + 2)).for_each(|level| self.show(level));
        if step.level > 0 || step.operation == Operation::RestrictProblem {
            return;
        }
        if self.holds == Holds::Problem {
            self.store_solution();
        } else {
            let [u, _] = self.exact.data_mut(0);
            u.copy_from_slice(&self.start);
            add(self.single.vectors(0)[0], self.scale, u);
        }
        self.done = if step == ARRIVAL { 0 } else { (self.done + 1) % self.length };
        if self.done == 0 {
            self.holds = Holds::Nothing;
        }
    }

    fn reveal(&mut self) {
        (1..self.depth()).for_each(|level| self.show(level));
    }

    fn residual_norm(&mut self) -> f64 {
        match self.holds {
            Holds::Residual(norm) => norm,
            Holds::Nothing if self.precision == Precision::Mixed => self.exchange(false),
            Holds::Nothing | Holds::Problem | Holds::Correction => self.exact.residual_norm(),
        }
    }

    fn data_mut(&mut self, level: usize) -> [&mut [f64]; 2] {
        self.holds = Holds::Nothing;
        self.exact.data_mut(level)
    }

    fn precision(&self) -> Precision {
        self.precision
    }

    fn depth(&self) -> usize {
        self.exact.depth()
    }

    fn space(&self, level: usize) -> &Space {
        self.exact.space(level)
    }

    fn is_singular(&self) -> bool {
        self.exact.is_singular()
    }

    fn u(&self, level: usize) -> &[f64] {
        self.exact.u(level)
    }

    fn f(&self, level: usize) -> &[f64] {
        self.exact.f(level)
    }

    fn r(&self, level: usize) -> Option<&[f64]> {
        self.exact.r(level)
    }

    fn apply(&self, level: usize, v: &[f64], out: &mut [f64]) {
        self.exact.apply(level, v, out);
    }

    fn residual_into(&self, level: usize, out: &mut [f64]) {
        self.exact.residual_into(level, out);
    }

    fn entries(&self, level: usize, map: Map, slot: usize) -> Vec<(usize, f64)> {
        self.exact.entries(level, map, slot)
    }

    fn stencil(&self, level: usize, map: Map, slot: usize) -> Option<Weights> {
        self.exact.stencil(level, map, slot)
    }

    fn nonzeros(&self, level: usize) -> usize {
        self.exact.nonzeros(level)
    }

    fn duplicate(&self) -> Box<dyn Hierarchy> {
        Box::new(self.clone())
    }
}
