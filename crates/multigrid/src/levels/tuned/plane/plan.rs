//! The steps of an iteration, gathered into as few fused passes over the grids as they allow.

use alloc::vec::Vec;

use crate::levels::tuned::plane::fused::{StarTask, Task};
use crate::levels::tuned::plane::kernel::Star;
use crate::levels::tuned::plane::level::PlaneLevel;
use crate::levels::tuned::plane::relaxation::Part;
use crate::solve::cycle::Step;
use crate::vector::real::Real;

#[derive(Debug)]
pub(crate) struct Plan {
    pub steps: Vec<Step>,
    /// Whether the last action sums the squares of the finest residual.
    pub with_norm: bool,
    pub actions: Vec<Action>,
}

#[derive(Debug)]
pub(crate) enum Action {
    Fused {
        level: usize,
        tasks: Vec<Task>,
    },
    /// A fused pass that the five-point kernels run.
    FusedStar {
        level: usize,
        star: Star,
        tasks: Vec<StarTask>,
    },
    Single(Step),
}

impl Plan {
    pub fn new<T: Real>(
        steps: &[Step],
        with_norm: bool,
        sweep: &[Part],
        levels: &mut [PlaneLevel<T>],
    ) -> Self {
        let mut actions = Vec::new();
        for steps in steps.chunk_by(|a, b| a.level == b.level) {
            let (level, mut tasks) = (steps[0].level, Vec::new());
            for &step in steps {
                if !Task::append(&mut tasks, step.operation, sweep, &levels[level]) {
                    actions.push(Action::Fused { level, tasks: core::mem::take(&mut tasks) });
                    actions.push(Action::Single(step));
                }
            }
            actions.push(Action::Fused { level, tasks });
        }
        match actions.last_mut() {
            _ if !with_norm => {}
            Some(Action::Fused { level: 0, tasks }) => tasks.push(Task::Norm),
            _ => actions.push(Action::Fused { level: 0, tasks: [Task::Norm].into() }),
        }
        actions.retain(|action| !matches!(action, Action::Fused { tasks, .. } if tasks.is_empty()));
        for action in &mut actions {
            let Action::Fused { level, ref tasks } = *action else { continue };
            levels[level].prepare(tasks);
            // The five-point kernels have the weight ω = 1 built in.
            let has_unit_weight = levels[level].relaxation.as_ref().is_some_and(|it| it.omega == 1.0);
            if let Some((star, tasks)) =
                levels[level].star.filter(|_| has_unit_weight).zip(StarTask::translate(tasks))
            {
                *action = Action::FusedStar { level, star, tasks };
            }
        }
        Self { steps: steps.into(), with_norm, actions }
    }
}
