//! The connected parts of a matrix's graph, and algebra that treats all of them in one pass over a vector.

use alloc::{vec, vec::Vec};

use crate::matrix::csr::Csr;

/// Disjoint sets of slots. A slot may belong to none of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Parts {
    /// Each slot's part, counted from 1, or 0. The list may be empty if there are no parts.
    labels: Vec<u32>,
    count: usize,
}

impl Parts {
    /// No parts at all.
    pub const NONE: Self = Self { labels: Vec::new(), count: 0 };

    /// One part, which holds the members among this many slots.
    pub fn one(slots: usize, members: impl Iterator<Item = usize>) -> Self {
        let mut labels = vec![0; slots];
        members.for_each(|slot| labels[slot] = 1);
        Self { labels, count: 1 }
    }

    /// The connected parts of the graph that a matrix makes on some of its slots, in the order of their first slots.
    pub fn connected(a: &Csr, is_member: &[bool]) -> Self {
        // This is union-find. Each slot leads to an earlier one of its part, and the first leads to itself.
        let mut leads: Vec<u32> = (0..a.rows() as u32).collect();
        let first = |leads: &mut [u32], mut i: usize| {
            while leads[i] as usize != i {
                leads[i] = leads[leads[i] as usize];
                i = leads[i] as usize;
            }
            i
        };
        for i in (0..a.rows()).filter(|&i| is_member[i]) {
            let mut own = first(&mut leads, i);
            for (j, _) in a.row(i).filter(|&(j, _)| is_member[j]) {
                let other = first(&mut leads, j);
                leads[own.max(other)] = own.min(other) as u32;
                own = own.min(other);
            }
        }
        // A slot's lead comes before it, and so has already been replaced by its label.
        let mut count = 0;
        for i in 0..a.rows() {
            count += usize::from(is_member[i] && leads[i] as usize == i);
            leads[i] = match leads[i] as usize {
                _ if !is_member[i] => 0,
                lead if lead == i => count as u32,
                lead => leads[lead],
            };
        }
        Self { labels: leads, count }
    }

    /// Keeps the chosen parts, and numbers them again.
    pub fn only(mut self, is_kept: &[bool]) -> Self {
        let (mut numbers, mut count) = (vec![0; self.count + 1], 0);
        for part in (0..self.count).filter(|&part| is_kept[part]) {
            count += 1;
            numbers[part + 1] = count as u32;
        }
        self.labels.iter_mut().for_each(|label| *label = numbers[*label as usize]);
        if count == 0 { Self::NONE } else { Self { count, ..self } }
    }

    /// The same parts, for vectors that hold only these slots, in this order.
    pub fn at(&self, slots: impl Iterator<Item = usize>) -> Self {
        Self { labels: slots.filter_map(|slot| self.labels.get(slot).copied()).collect(), count: self.count }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// The length of the vectors that the parts are for, unless there are no parts.
    pub fn slots(&self) -> Option<usize> {
        (self.count > 0).then_some(self.labels.len())
    }

    /// The part that a slot lies in, from 0.
    #[inline]
    pub fn of(&self, slot: usize) -> Option<usize> {
        (*self.labels.get(slot)? as usize).checked_sub(1)
    }

    /// Each slot that lies in a part, with that part.
    pub fn members(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        (0..self.labels.len()).filter_map(|slot| Some((slot, self.of(slot)?)))
    }

    /// The largest magnitude of a vector on each part. It is NaN where a value is.
    pub fn largest(&self, values: &[f64]) -> Vec<f64> {
        let mut bits = vec![0_u64; self.count];
        self.members().for_each(|(slot, part)| bits[part] = bits[part].max(values[slot].abs().to_bits()));
        bits.into_iter().map(f64::from_bits).collect()
    }

    /// For each part, the multiple of `v` that is nearest to `x` in a weighted norm. It is zero where `v` is zero.
    pub fn nearest_multiples(&self, x: &[f64], v: &[f64], weights: Option<&[f64]>) -> Vec<f64> {
        let mut sums = vec![(0.0, 0.0); self.count];
        for (slot, part) in self.members() {
            let weighted = weights.map_or(1.0, |weights| weights[slot]) * v[slot];
            sums[part] = (sums[part].0 + weighted * x[slot], sums[part].1 + weighted * v[slot]);
        }
        sums.into_iter().map(|(product, square)| if square > 0.0 { product / square } else { 0.0 }).collect()
    }

    /// Subtracts from `x`, on each part, that part's multiple of `v`.
    pub fn subtract(&self, x: &mut [f64], multiples: &[f64], v: &[f64]) {
        self.members().for_each(|(slot, part)| x[slot] -= multiples[part] * v[slot]);
    }

    /// A copy of a vector that is zero outside the chosen parts.
    pub fn masked(&self, values: &[f64], is_chosen: impl Fn(usize) -> bool) -> Vec<f64> {
        (0..values.len())
            .map(|slot| if self.of(slot).is_some_and(&is_chosen) { values[slot] } else { 0.0 })
            .collect()
    }
}
