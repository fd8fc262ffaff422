//! Line and plane relaxation: u_B ← u_B + ω A_BB⁻¹ (f − Au)_B for one block B after another.

use alloc::{vec, vec::Vec};

use crate::direct::{Banded, Entry, band_order};
use crate::error::SetupError;
use crate::matrix::csr::Csr;
use crate::matrix::matrices::Matrices;
use crate::method::pass::Order;

/// The lines or planes of one colour.
#[derive(Clone, Debug)]
pub(crate) struct Blocks {
    /// Each block's slots, and the number of its factors.
    blocks: Vec<(Vec<u32>, usize)>,
    /// Neighbouring blocks with the same weights share them.
    factors: Vec<Banded>,
    change: Vec<f64>,
}

impl Blocks {
    /// `r` is working space.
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

    pub fn slots(&self) -> Vec<Vec<u32>> {
        self.blocks.iter().map(|(slots, _)| slots.clone()).collect()
    }

    /// Groups `points` into blocks that extend `along` some axes, and factors them.
    pub fn new(level: &Matrices, along: [bool; 3], mut points: Vec<u32>) -> Result<Self, SetupError> {
        let Matrices { space, operator, .. } = level;
        let lattice =
            space.lattice().ok_or(SetupError::Unsupported("line and plane smoothers need a grid"))?;
        let block = |slot: usize| {
            space.slot(core::array::from_fn(|axis| if along[axis] { 0 } else { space.point(slot)[axis] }))
        };
        let order = band_order(lattice);
        points.sort_by_cached_key(|&slot| (block(slot as usize), order(space.point(slot as usize))));

        let mut result = Self { blocks: Vec::new(), factors: Vec::new(), change: Vec::new() };
        let (mut numbers, mut previous) = (vec![u32::MAX; space.slots()], Vec::new());
        for slots in points.chunk_by(|&a, &b| block(a as usize) == block(b as usize)) {
            slots.iter().zip(0..).for_each(|(&slot, number)| numbers[slot as usize] = number);
            let mut entries: Vec<Entry> = Vec::new();
            for (row, &slot) in slots.iter().enumerate() {
                let inside = operator.row(slot as usize).filter(|&(other, _)| numbers[other] != u32::MAX);
                entries.extend(inside.map(|(other, weight)| (row, numbers[other] as usize, weight)));
            }
            slots.iter().for_each(|&slot| numbers[slot as usize] = u32::MAX);
            if entries != previous || result.factors.is_empty() {
                result.factors.push(
                    Banded::new(slots.len(), &entries).ok_or(SetupError::SingularLine { n: space.n() })?,
                );
                previous = entries;
            }
            result.blocks.push((slots.to_vec(), result.factors.len() - 1));
            result.change.resize(result.change.len().max(slots.len()), 0.0);
        }
        Ok(result)
    }
}
