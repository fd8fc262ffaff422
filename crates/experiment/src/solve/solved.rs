//! A solution with its uncertainty, and the iterative refinement that finds both.

use multigrid::vector::{add_scaled, max_norm};
use multigrid::{Operation, Solver};

use super::outcome::saturated;
use crate::model::values::Values;

/// Refinement ends at a correction of this size, relative to the solution, or after this many cycles.
const NEGLIGIBLE: f64 = 1e-14;
const MOST_REFINEMENTS: usize = 200;

/// The solution of the discrete equations, and how well it is known.
#[derive(Clone, Debug)]
pub(crate) struct Solved {
    /// The solution, without the constants that the equations leave free.
    pub values: Values,
    /// The size of its own error, relative to its largest value at an unknown.
    pub uncertainty: f64,
}

impl Solved {
    /// Takes a solver's iterate as the solution.
    pub(super) fn of(solver: &Solver, uncertainty: f64) -> Self {
        let mut values = Values::of(solver);
        solver.hierarchy().remove_constants(&mut values.data);
        Self { values, uncertainty }
    }

    /// The largest error of a solver's iterate, relative to the solution's largest value at an unknown.
    pub fn error_of(&self, solver: &Solver) -> f64 {
        let error = self.values.clone().reordered(solver.space()).minus_on(solver.values(), solver);
        saturated(relative(size_of(&error), size_of(&self.values))).max(self.uncertainty)
    }
}

/// The largest magnitude at an unknown.
pub(super) fn size_of(values: &Values) -> f64 {
    let mut data = values.data.clone();
    values.space.keep_unknowns(&mut data);
    max_norm(&data)
}

fn relative(error: f64, size: f64) -> f64 {
    if error == 0.0 { 0.0 } else { error / size }
}

/// Iterative refinement of an iterate whose residual has a norm at round-off.
///
/// That norm may be the round-off of a few large rows, while the other rows are still wrong. The corrections of
/// a cycle do not depend on how the rows are scaled, so they show this. Once they stop falling, they show how much
/// round-off changes the solution. `correct` makes one correction, and returns its size.
pub(super) fn refined(mut solver: Solver, correct: fn(&mut Solver) -> f64) -> Solved {
    let (mut best, mut stalls) = (Solved::of(&solver, f64::MAX), 0);
    let mut least = f64::INFINITY;
    for _ in 0..MOST_REFINEMENTS {
        let before = Solved::of(&solver, 0.0);
        let correction = correct(&mut solver);
        stalls = if correction < 0.9 * least { 0 } else { stalls + 1 };
        if correction < least {
            // The error is a few times the correction if the cycle is slow.
            let uncertainty = saturated(3.0 * relative(correction, size_of(&before.values)));
            (best, least) = (Solved { uncertainty, ..before }, correction);
        }
        if stalls == 2 || best.uncertainty <= NEGLIGIBLE {
            break;
        }
    }
    best
}

/// Runs one cycle without the Krylov method, whose step length depends on the scaling of the rows.
fn plain_cycle(solver: &mut Solver) {
    for step in solver.later_steps().to_vec() {
        if !matches!(step.operation, Operation::Remember | Operation::Accelerate) {
            solver.execute(step);
        }
    }
}

/// Solves Az = f − Au by one cycle from zero and adds z to u. In this form a direct solver refines its answer too.
pub(super) fn linear_correction(solver: &mut Solver) -> f64 {
    let mut saved = [solver.space().zeros(), solver.space().zeros()];
    solver.hierarchy().residual_into(0, &mut saved[1]);
    let exchange = |solver: &mut Solver, saved: &mut [Vec<f64>; 2]| {
        solver.data_mut().into_iter().zip(saved).for_each(|(own, saved)| own.swap_with_slice(saved));
    };
    exchange(solver, &mut saved);
    plain_cycle(solver);
    exchange(solver, &mut saved);
    let [mut correction, _] = saved;
    solver.hierarchy().remove_constants(&mut correction);
    add_scaled(solver.data_mut()[0], 1.0, &correction);
    max_norm(&correction)
}

/// Runs one iteration of a nonlinear method, and returns the largest change to u.
pub(super) fn nonlinear_correction(solver: &mut Solver) -> f64 {
    let before = Values::of(solver);
    plain_cycle(solver);
    before.minus(solver.values(), false).max_norm()
}
