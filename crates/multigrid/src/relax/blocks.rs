//! Block relaxation on a sparse level: u_B ← u_B + ω A_BB⁻¹ (f − Au)_B for one block B after another.

use alloc::{vec, vec::Vec};

use crate::direct::{Banded, Entry};
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::relax::description::blocks::Order;

/// The blocks of one stage, with the LU factors of their equations.
#[derive(Clone, Debug)]
pub(crate) struct FactoredBlocks {
    /// The slots of each block, and the index of its factors.
    blocks: Vec<(Vec<u32>, usize)>,
    /// Consecutive blocks with the same matrix share their factors.
    factors: Vec<Banded>,
    /// Working space for the update of one block.
    change: Vec<f64>,
}

impl FactoredBlocks {
    /// Relaxes every block once. `r` is working space.
    pub fn relax(&mut self, order: Order, a: &Csr, omega: f64, u: &mut [f64], f: &[f64], r: &mut [f64]) {
        let residual = |slots: &[u32], u: &[f64], r: &mut [f64]| {
            slots.iter().map(|&i| i as usize).for_each(|i| r[i] = f[i] - a.dot(i, u));
        };
        if order == Order::Simultaneous {
            self.blocks.iter().for_each(|(slots, _)| residual(slots, u, r));
        }
        for turn in 0..self.blocks.len() {
            let (slots, factors) =
                &self.blocks[if order == Order::Backward { self.blocks.len() - 1 - turn } else { turn }];
            if order != Order::Simultaneous {
                residual(slots, u, r);
            }
            let change = &mut self.change[..slots.len()];
            change.iter_mut().zip(slots).for_each(|(change, &i)| *change = r[i as usize]);
            self.factors[*factors].solve(change);
            change.iter().zip(slots).for_each(|(change, &i)| u[i as usize] += omega * change);
        }
    }

    /// Factors the equations of blocks that are given by their slots.
    pub fn new(level: &Matrices, blocks: Vec<Vec<u32>>) -> Result<Self, SetupError> {
        let Matrices { space, operator, .. } = level;
        let mut result = Self { blocks: Vec::new(), factors: Vec::new(), change: Vec::new() };
        let (mut numbers, mut previous) = (vec![u32::MAX; space.slots()], (0, Vec::new()));
        for slots in blocks {
            slots.iter().zip(0..).for_each(|(&slot, number)| numbers[slot as usize] = number);
            let (size, mut entries) = (slots.len(), Vec::<Entry>::new());
            for (row, &slot) in slots.iter().enumerate() {
                let inside = operator.row(slot as usize).filter(|&(other, _)| numbers[other] != u32::MAX);
                entries.extend(inside.map(|(other, weight)| (row, numbers[other] as usize, weight)));
            }
            slots.iter().for_each(|&slot| numbers[slot as usize] = u32::MAX);
            if (size, &entries) != (previous.0, &previous.1) {
                let factors = Banded::new(size, &entries).ok_or(SetupError::SingularLine { n: space.n() })?;
                result.factors.push(factors);
                previous = (size, entries);
            }
            result.change.resize(result.change.len().max(size), 0.0);
            result.blocks.push((slots, result.factors.len() - 1));
        }
        Ok(result)
    }
}
