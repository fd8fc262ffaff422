//! An iteration's steps, gathered into as few passes over the grids as they allow.

use alloc::vec::Vec;

use crate::levels::tuned::plane::kernel::Star;
use crate::levels::tuned::plane::leg::{Stage, StarStage};
use crate::levels::tuned::plane::level::Level;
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
    Leg {
        level: usize,
        stages: Vec<Stage>,
    },
    /// A leg of the model problem.
    StarLeg {
        level: usize,
        star: Star,
        stages: Vec<StarStage>,
    },
    Single(Step),
}

impl Plan {
    pub fn new<T: Real>(steps: &[Step], with_norm: bool, sweep: &[Part], levels: &mut [Level<T>]) -> Self {
        let mut actions = Vec::new();
        for steps in steps.chunk_by(|a, b| a.level == b.level) {
            let (level, mut stages) = (steps[0].level, Vec::new());
            for &step in steps {
                if !Stage::append(&mut stages, step.operation, sweep, &levels[level]) {
                    actions.push(Action::Leg { level, stages: core::mem::take(&mut stages) });
                    actions.push(Action::Single(step));
                }
            }
            actions.push(Action::Leg { level, stages });
        }
        match actions.last_mut() {
            _ if !with_norm => {}
            Some(Action::Leg { level: 0, stages }) => stages.push(Stage::Norm),
            _ => actions.push(Action::Leg { level: 0, stages: [Stage::Norm].into() }),
        }
        actions.retain(|action| !matches!(action, Action::Leg { stages, .. } if stages.is_empty()));
        for action in &mut actions {
            let Action::Leg { level, ref stages } = *action else { continue };
            levels[level].prepare(stages);
            // The five-point kernels have the weight ω = 1 built in.
            let has_unit_weight = levels[level].relaxation.as_ref().is_some_and(|it| it.omega == 1.0);
            if let Some((star, stages)) =
                levels[level].star.filter(|_| has_unit_weight).zip(StarStage::translate(stages))
            {
                *action = Action::StarLeg { level, star, stages };
            }
        }
        Self { steps: steps.into(), with_norm, actions }
    }
}
