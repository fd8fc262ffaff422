//! Algebraically smooth error: what relaxation leaves of a random one.

use multigrid::vector::max_norm;
use multigrid::{Cycle, Krylov, Matrices, Recipe, Selection, Solver, Sweeps};
use serde::Serialize;

use crate::model::random::random;

const SWEEPS: usize = 10;

/// How much such an error differs between neighbours, in the mean, as a multiple of its mean size.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Roughness {
    /// The sweeps that left it.
    pub sweeps: usize,
    /// Between strongly connected points, if there are any.
    pub strong: Option<f64>,
    /// Between the others.
    pub weak: Option<f64>,
}

/// The error under the method's own smoother, with a largest value of one. `None` if it vanishes or overflows.
pub(super) fn relaxed(level: &Matrices, recipe: &Recipe) -> Option<Vec<f64>> {
    let mut recipe = recipe.clone();
    (recipe.cycle, recipe.krylov, recipe.fmg) = (Cycle::None, Krylov::None, false);
    (recipe.pre, recipe.post) = (Sweeps::all(SWEEPS), Sweeps::all(0));
    let mut alone = level.clone();
    alone.transfers = None;
    let mut solver = Solver::from_matrices(vec![alone], &recipe).ok()?;
    let [error, _] = solver.data_mut();
    let mut state = 0;
    level.space.unknowns().for_each(|slot| error[slot] = random(&mut state));
    solver.iterate();
    solver.rescale(1.0);
    let largest = max_norm(solver.values());
    (1e-12..f64::MAX)
        .contains(&largest)
        .then(|| solver.values().iter().map(|value| value / largest).collect())
}

impl Roughness {
    pub(super) fn of(level: &Matrices, selection: &Selection, error: &[f64]) -> Self {
        let size = error.iter().map(|value| value.abs()).sum::<f64>() / level.space.unknown_count() as f64;
        let mut sums = [(0.0, 0.0); 2];
        for (i, j, is_strong) in connections(level, selection) {
            let (sum, count) = &mut sums[usize::from(is_strong)];
            (*sum, *count) = (*sum + (error[i] - error[j]).abs(), *count + 1.0);
        }
        let [weak, strong] = sums.map(|(sum, count)| (count > 0.0).then(|| sum / count / size));
        Self { sweeps: SWEEPS, strong, weak }
    }
}

/// Each unknown, each other unknown in its row, and whether it depends on that one strongly.
pub(super) fn connections<'a>(
    level: &'a Matrices,
    selection: &'a Selection,
) -> impl Iterator<Item = (usize, usize, bool)> + 'a {
    (0..level.operator.rows()).flat_map(move |i| {
        let mut strong = selection.strong.of(i).peekable();
        let others = level.operator.row(i).filter(move |&(j, _)| j != i && level.operator.row(j).len() > 0);
        others.map(move |(j, _)| (i, j, strong.next_if_eq(&j).is_some()))
    })
}
