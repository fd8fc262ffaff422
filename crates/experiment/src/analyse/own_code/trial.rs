//! Runs the lab's method with a mistake in it.

use std::any::Any;

use multigrid::{Csr, Hierarchy, Krylov, Matrices, Operation, Solver, Space, Sparse, Step, Transfers};

use super::mistakes::{Change, Part};
use crate::model::plan::Plan;
use crate::solve::run::posed_solver;

/// A method at work on an experiment's data.
pub(super) enum Trial {
    Solver(Box<Solver>),
    /// Levels whose steps run one by one, so that the guess on a coarse grid can be spoilt.
    Steps {
        levels: Box<Sparse>,
        /// The steps of the next iteration, and of each later one.
        schedules: [Vec<Step>; 2],
        /// Whether that guess is the restricted approximation. Otherwise it is what the last visit has left.
        is_restricted: bool,
    },
}

impl Trial {
    /// `plain` is the experiment's own solver on sparse levels, unless the problem is nonlinear. The result is `None`
    /// if the mistake cannot be made in this experiment.
    pub fn new(change: &Change, plain: Option<&Solver>) -> Option<Self> {
        if let Change::Settings(plan) = change {
            return Self::of_plan(plan);
        }
        let plain = plain?;
        let sparse = (plain.hierarchy() as &dyn Any).downcast_ref::<Sparse>()?;
        let mut levels: Vec<Matrices> = match change {
            Change::StaleGuess | Change::RestrictedGuess => {
                return (plain.method().krylov == Krylov::None).then(|| Self::Steps {
                    levels: Box::new(sparse.clone()),
                    schedules: [plain.steps(), plain.later_steps().to_vec()],
                    is_restricted: matches!(change, Change::RestrictedGuess),
                });
            }
            _ => (0..sparse.depth()).map(|level| sparse.matrices(level).clone()).collect(),
        };
        for (index, level) in levels.iter_mut().enumerate() {
            if let Change::MissedRow(part, sides) = change {
                miss_rows(level, (index + 1 < sparse.depth()).then(|| sparse.space(index + 1)), *part, sides);
            } else {
                let ratio = level.space.lattice()?.h()[0] / plain.space().lattice()?.h()[0];
                level.operator = level.operator.clone().scaled(ratio * ratio);
            }
        }
        let mut solver = Solver::from_matrices(levels, plain.recipe()).ok()?;
        let [u, f] = solver.data_mut();
        u.copy_from_slice(plain.values());
        f.copy_from_slice(sparse.f(0));
        Some(Self::Solver(Box::new(solver)))
    }

    fn of_plan(plan: &Plan) -> Option<Self> {
        // A link can express neither every factor of the correction nor every smoother, but the other rules must hold.
        plan.changed(|plan| (plan.options.overweight, plan.options.smoother) = (1.0, None))
            .validate()
            .ok()?;
        Some(Self::Solver(Box::new(posed_solver(plan).ok()?)))
    }

    pub fn levels(&self) -> &dyn Hierarchy {
        match self {
            Self::Solver(solver) => solver.hierarchy(),
            Self::Steps { levels, .. } => &**levels,
        }
    }

    pub fn iterate(&mut self) {
        let (levels, [next, later], is_restricted) = match self {
            Self::Solver(solver) => {
                solver.iterate();
                return;
            }
            Self::Steps { levels, schedules, is_restricted } => (levels, schedules, *is_restricted),
        };
        for step @ Step { level, operation } in std::mem::replace(next, later.clone()) {
            let guess = (operation == Operation::Restrict).then(|| {
                let mut guess = levels.u(level + 1).to_vec();
                if let Some(transfers) = levels.matrices(level).transfers.as_ref().filter(|_| is_restricted) {
                    transfers.restriction.apply(levels.u(level), &mut guess);
                }
                levels.space(level + 1).keep_unknowns(&mut guess);
                guess
            });
            levels.execute(step);
            guess.into_iter().for_each(|guess| levels.data_mut(level + 1)[0].copy_from_slice(&guess));
        }
    }
}

/// Whether a slot holds one of the last unknowns before one of these sides.
fn is_beside(space: &Space, slot: usize, sides: &[usize]) -> bool {
    let Some(lattice) = space.lattice() else { return false };
    sides.iter().any(|side| {
        let (axis, unknowns) = (side / 2, lattice.lines[side / 2].unknowns());
        space.point(slot)[axis] == if side % 2 == 0 { unknowns.start } else { unknowns.end - 1 }
    })
}

/// Makes one loop over a level skip the unknowns beside some sides. `coarse` is the next level, if there is one.
fn miss_rows(level: &mut Matrices, coarse: Option<&Space>, part: Part, sides: &[usize]) {
    let fine = &level.space;
    let is_missed: Vec<bool> = (0..fine.slots()).map(|slot| is_beside(fine, slot, sides)).collect();
    let without = |map: &Csr, is_dropped: &dyn Fn(usize, usize) -> bool| {
        Csr::from_rows(map.rows(), map.width(), |i, row| {
            row.extend(map.row(i).filter(|&(j, _)| !is_dropped(i, j)))
        })
    };
    match (part, level.transfers.as_mut().zip(coarse)) {
        (Part::Smoother, _) => {
            level.is_smoothed = Some(is_missed.iter().map(|is_missed| !is_missed).collect())
        }
        (Part::Residual, Some((Transfers { restriction, .. }, _))) => {
            *restriction = without(restriction, &|_, slot| is_missed[slot])
        }
        (Part::Restriction, Some((Transfers { restriction, .. }, coarse))) => {
            *restriction = without(restriction, &|slot, _| is_beside(coarse, slot, sides));
        }
        (Part::Prolongation, Some((Transfers { prolongation, .. }, _))) => {
            *prolongation = without(prolongation, &|slot, _| is_missed[slot]);
        }
        (_, None) => {}
    }
}
