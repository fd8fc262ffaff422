//! How a level's coarse points were chosen, turn by turn.

use alloc::{vec, vec::Vec};

use crate::build::algebraic::graph::Graph;
use crate::build::algebraic::strength;
use crate::matrix::matrices::Matrices;
use crate::method::coarsen::Coarsen;
use crate::method::recipe::Options;

/// A coarse level with no more unknowns than this is the last.
pub(crate) const COARSEST: usize = 10;
pub(super) const NONE: u32 = u32::MAX;

/// The strong connections of a level, and its splitting or its aggregates.
///
/// A *seed* is a point that goes on to the coarser level: a C point, or the root of an aggregate. The set-up drops
/// this record once it has P. A picture makes it again from the level.
#[derive(Clone, Debug)]
pub struct Selection {
    /// The points on which each one depends strongly.
    pub strong: Graph,
    /// The point that acts in each turn: a new seed, or one that joins an aggregate.
    pub turns: Vec<u32>,
    /// How many turns had been taken at the end of each pass.
    pub passes: Vec<usize>,
    /// Whether classical strength counts positive couplings too, as it does where a flow has made large ones.
    pub is_unsigned: bool,
    pub(crate) is_coupled: Vec<bool>,
    pub(super) decided: Vec<u32>,
    /// The coarse slot of each seed, and of each member of an aggregate. Until `number`, it is the seed itself.
    pub(super) owners: Vec<u32>,
    pub(super) is_seed: Vec<bool>,
}

impl Selection {
    /// Whether a point goes on to the coarser level.
    #[inline]
    pub fn is_seed(&self, i: usize) -> bool {
        self.is_seed[i]
    }

    /// The turn, from 0, in which a point was first decided. `None` if it is an F point with no C point.
    #[inline]
    pub fn turn(&self, i: usize) -> Option<usize> {
        (self.decided[i] != NONE).then_some(self.decided[i] as usize)
    }

    /// The coarse slot that a C point becomes, or that stands for a point's aggregate.
    #[inline]
    pub fn owner(&self, i: usize) -> Option<usize> {
        (self.owners[i] != NONE).then_some(self.owners[i] as usize)
    }

    /// The couplings of a point of `level`, each as the size that is compared with θ.
    pub fn sizes(&self, level: &Matrices, options: &Options, i: usize) -> Vec<(usize, f64)> {
        let (a, diagonal) = (&level.operator, level.operator.diagonal());
        let couplings = a.row(i).filter(|&(j, _)| j != i && self.is_coupled[j]);
        if options.coarsen == Coarsen::Classical {
            let largest = strength::largest(couplings.clone(), diagonal[i], self.is_unsigned);
            return couplings
                .map(|(j, a)| (j, if self.is_unsigned { a.abs() } else { a } / largest))
                .collect();
        }
        let ties = strength::Ties::new(level, &diagonal);
        couplings.map(|(j, a)| (j, ties.size(i, j, a))).collect()
    }

    /// The seeds, in the order of the coarser level.
    pub fn coarse_points(&self) -> Vec<u32> {
        (0..self.is_seed.len() as u32).filter(|&i| self.is_seed[i as usize]).collect()
    }

    /// Starts a turn in which i becomes a seed.
    pub(crate) fn sow(&mut self, i: usize) {
        self.turns.push(i as u32);
        self.is_seed[i] = true;
        self.assign(i, i);
    }

    /// Puts i into the aggregate of `seed`, in this turn.
    pub(crate) fn assign(&mut self, i: usize, seed: usize) {
        self.owners[i] = seed as u32;
        self.decided[i] = self.decided[i].min(self.turns.len() as u32 - 1);
    }

    pub(crate) fn end_pass(&mut self) {
        self.passes.push(self.turns.len());
    }

    /// Numbers the coarse points in the order that they have on the fine level.
    pub(super) fn number(&mut self) {
        let mut numbers = vec![NONE; self.owners.len()];
        self.coarse_points().iter().zip(0..).for_each(|(&seed, number)| numbers[seed as usize] = number);
        for owner in self.owners.iter_mut().filter(|owner| **owner != NONE) {
            *owner = numbers[*owner as usize];
        }
    }
}
