//! The choice of a level's coarse points or aggregates.

use alloc::{vec, vec::Vec};

use crate::build::algebraic::graph::Graph;
use crate::build::algebraic::selection::{NONE, Selection};
use crate::build::algebraic::{aggregates, splitting, strength};
use crate::matrix::matrices::Matrices;
use crate::method::coarsen::Coarsen;
use crate::method::recipe::Options;

impl Selection {
    /// Makes the choice that the set-up makes on this level, and records the turn in which each point was decided.
    pub fn new(level: &Matrices, options: &Options) -> Self {
        let mut it = Self::choose(level, &level.operator.diagonal(), options);
        if options.coarsen == Coarsen::Classical {
            // An F point was decided by the first C point that it depends on.
            let deciding = |i: usize| {
                it.strong.of(i).map(|j| it.decided[j]).filter(|&turn| (turn as usize) < it.passes[0])
            };
            it.decided = (0..it.decided.len()).map(|i| deciding(i).fold(it.decided[i], u32::min)).collect();
        }
        it
    }

    /// Chooses without noting the turns of F points, which only a picture needs.
    pub(crate) fn choose(level: &Matrices, diagonal: &[f64], options: &Options) -> Self {
        let Matrices { space, operator: a, .. } = level;
        let (theta, size) = (options.strength(), a.rows());
        let is_coupled = strength::coupled_points(a, diagonal);
        let is_classical = options.coarsen == Coarsen::Classical;
        let strong = if is_classical {
            strength::classical(level, diagonal, &is_coupled, theta)
        } else {
            strength::symmetric(level, diagonal, &is_coupled, theta)
        };
        let mut it = Self {
            strong: Graph::new(0, 0, |_, _| {}),
            turns: Vec::new(),
            passes: Vec::new(),
            is_unsigned: level.has_downwind_couplings,
            is_coupled,
            decided: vec![NONE; size],
            owners: vec![NONE; size],
            is_seed: vec![false; size],
        };
        if is_classical {
            splitting::first_pass(&strong, &mut it);
            if options.algebraic.has_second_pass {
                splitting::second_pass(&strong, &mut it);
            }
        } else {
            aggregates::aggregate(&strong, &mut it);
        }
        if it.turns.is_empty() {
            // No points are coupled, so the smoother solves the equations. One coarse point keeps the shape of the
            // cycle.
            space.unknowns().take(1).for_each(|i| it.sow(i));
            it.passes.fill(it.turns.len());
        }
        it.number();
        Self { strong, ..it }
    }
}
