//! The iterates of a run at a few thousand unknowns, which cost next to nothing to watch.

use multigrid::Solver;
use multigrid::vector::{add_scaled, max_norm};

use super::evidence::Evidence;
use crate::model::plan::Plan;
use crate::solve::spread::spread_unknowns;

const WATCHED: usize = 2000;

#[derive(Clone, Debug)]
pub(super) struct Sample {
    slots: Vec<usize>,
    /// Whether the domain may fall into parts, each with a free constant of its own.
    has_parts: bool,
    /// The latest iterate at the slots, without the constants that the equations leave free.
    values: Vec<f64>,
    /// The largest magnitude in each iterate, from the guess on.
    sizes: Vec<f64>,
    /// The largest change that each cycle has made.
    changes: Vec<f64>,
}

impl Sample {
    pub fn new(plan: &Plan, solver: &Solver) -> Self {
        let mut sample = Self {
            slots: spread_unknowns(solver.space(), WATCHED).collect(),
            has_parts: !plan.fills_its_grid(),
            values: Vec::new(),
            sizes: Vec::new(),
            changes: Vec::new(),
        };
        sample.values = sample.read(solver);
        sample.sizes.push(max_norm(&sample.values));
        sample
    }

    /// Takes note of the iterate after a cycle.
    pub fn note(&mut self, solver: &Solver) {
        let values = self.read(solver);
        add_scaled(&mut self.values, -1.0, &values);
        self.changes.push(max_norm(&self.values));
        self.sizes.push(max_norm(&values));
        self.values = values;
    }

    fn read(&self, solver: &Solver) -> Vec<f64> {
        let pick = |u: &[f64]| self.slots.iter().map(|&slot| u[slot]).collect::<Vec<_>>();
        if self.has_parts {
            let mut u = solver.values().to_vec();
            solver.hierarchy().remove_constants(&mut u);
            return pick(&u);
        }
        let mut values = pick(solver.values());
        if solver.is_singular() {
            let mean = values.iter().sum::<f64>() / values.len() as f64;
            values.iter_mut().for_each(|value| *value -= mean);
        }
        values
    }

    /// What the last cycle has shown, once there have been two.
    pub fn evidence(&self, residuals: &[f64]) -> Option<Evidence> {
        let ([.., change_before, change], [.., residual_before, residual]) = (&self.changes[..], residuals)
        else {
            return None;
        };
        Some(Evidence {
            size: self.size(),
            change: *change,
            change_ratio: change / change_before,
            residual: *residual,
            residual_ratio: residual / residual_before,
        })
    }

    /// The largest magnitude in the latest iterate.
    pub fn size(&self) -> f64 {
        self.sizes[self.sizes.len() - 1]
    }

    /// The largest magnitude in the initial guess.
    pub fn first_size(&self) -> f64 {
        self.sizes[0]
    }

    /// The factor by which u has grown since the end of the first cycle.
    pub fn growth(&self) -> f64 {
        self.size() / self.sizes.iter().take(2).copied().fold(0.0, f64::max)
    }
}
