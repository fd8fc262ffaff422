//! The parts of a matrix's graph on which a constant solves Au = 0, as on an island with Neumann shores.

use alloc::{vec, vec::Vec};

use crate::matrix::csr::Csr;
use crate::space::Space;
use crate::space::stencil::sums_to_zero;

/// The connected parts whose rows all add up to zero. Each gives the operator one null vector.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Floating {
    /// Each slot's part, counted from 1, or 0. It is empty if there are none.
    labels: Vec<u32>,
    count: usize,
}

impl Floating {
    /// Finds them. An unknown with an empty row that no other reads is a part by itself.
    pub fn of(space: &Space, a: &Csr) -> Self {
        if is_all_held(space, a) {
            return Self::default();
        }
        // Union and find: each point leads to an earlier one of its part, and the first leads to itself.
        let mut leads: Vec<u32> = (0..a.rows() as u32).collect();
        let first = |leads: &mut [u32], mut i: usize| {
            while leads[i] as usize != i {
                leads[i] = leads[leads[i] as usize];
                i = leads[i] as usize;
            }
            i
        };
        let mut is_held: Vec<bool> = (0..a.rows()).map(|i| holds(space, a, i)).collect();
        for i in 0..a.rows() {
            let mut own = first(&mut leads, i);
            for (j, _) in a.row(i) {
                let other = first(&mut leads, j);
                leads[own.max(other)] = own.min(other) as u32;
                own = own.min(other);
            }
        }
        for i in 0..a.rows() {
            let part = first(&mut leads, i);
            is_held[part] |= is_held[i] || part != i && (a.row(i).len() == 0 || a.row(part).len() == 0);
        }
        let mut result = Self::default();
        for i in 0..a.rows() {
            let part = first(&mut leads, i);
            if !is_held[part] {
                result.labels.resize(a.rows(), 0);
                result.count += usize::from(part == i);
                result.labels[i] = if part == i { result.count as u32 } else { result.labels[part] };
            }
        }
        result
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The part that a slot lies in, from 0.
    pub fn part(&self, slot: usize) -> Option<usize> {
        (*self.labels.get(slot)? as usize).checked_sub(1)
    }

    /// Takes its mean over each part off a vector.
    pub fn remove_means(&self, values: &mut [f64]) {
        let mut sums = vec![(0.0, 0.0); self.count + 1];
        for (&label, value) in self.labels.iter().zip(&*values) {
            let (sum, count) = &mut sums[label as usize];
            (*sum, *count) = (*sum + value, *count + 1.0);
        }
        for (&label, value) in self.labels.iter().zip(values).filter(|(label, _)| **label != 0) {
            *value -= sums[label as usize].0 / sums[label as usize].1;
        }
    }

    /// The same parts, on a coarser level that keeps these slots and interpolates constants exactly.
    pub(crate) fn at(&self, slots: &[u32]) -> Self {
        let labels = slots.iter().filter_map(|&slot| self.labels.get(slot as usize).copied()).collect();
        Self { labels, count: self.count }
    }

    /// A part that has shrunk to one point has the equation 0 = 0. This drops what round-off put in its row.
    pub(crate) fn without_round_off(&self, a: Csr) -> Csr {
        let is_void = |i: usize| a.row(i).len() == 1 && self.part(i).is_some();
        if !(0..self.labels.len()).any(is_void) {
            return a;
        }
        Csr::from_rows(a.rows(), a.width(), |i, row| row.extend(a.row(i).filter(|_| !is_void(i))))
    }
}

/// Whether a point keeps its part from floating: its value is given, or its row does not add up to zero.
fn holds(space: &Space, a: &Csr, i: usize) -> bool {
    let (sum, magnitude) = a.row(i).fold((0.0, 0.0), |(sum, size), (_, a)| (sum + a, size + a.abs()));
    // A matrix from elsewhere has been through more arithmetic than a stencil has.
    let slack = if space.lattice().is_some() { 1.0 } else { 64.0 };
    if magnitude == 0.0 { !space.is_unknown(i) } else { !sums_to_zero(sum, slack * magnitude) }
}

/// The usual case, and quickly seen: each point reads an earlier one or holds. So the first of each part holds.
fn is_all_held(space: &Space, a: &Csr) -> bool {
    (0..a.rows()).all(|i| a.row(i).next().is_some_and(|(j, _)| j < i) || holds(space, a, i))
}
