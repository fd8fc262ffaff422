//! The points of a level, and the order in which its vectors store them.

pub(crate) mod equation;
pub(crate) mod grid;
pub(crate) mod lattice;
pub(crate) mod line;
pub(crate) mod stencil;
pub(crate) mod weights;

use alloc::{boxed::Box, sync::Arc, vec, vec::Vec};

use crate::space::lattice::{Lattice, Point};
use crate::space::line::{Centring, Line};
use crate::vector::{self, interleave, root_of_squares, split};

/// The points of a level. A vector on it is a slice with one *slot* for each.
///
/// A slot holds an unknown, or the given value on a Dirichlet side, or a zero that is never read.
#[derive(Clone, Debug, PartialEq)]
pub struct Space(Layout, Option<Arc<Part>>);

/// What a slot holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// An unknown.
    Unknown,
    /// A given value.
    Fixed,
    /// A zero: its point lies outside the domain.
    Unused,
}

/// A domain that takes only some of the points.
#[derive(Debug, PartialEq, Eq)]
struct Part {
    slots: Vec<Slot>,
    unknowns: usize,
}

#[derive(Clone, Debug, PartialEq)]
enum Layout {
    /// Row by row. A split row has its even columns first, then its odd ones.
    Box { lattice: Lattice, is_split: bool },
    /// Unknowns with no grid.
    Cloud(Arc<[[f64; 3]]>),
}

/// In lexicographic order, x running fastest.
impl From<Lattice> for Space {
    fn from(lattice: Lattice) -> Self {
        Self(Layout::Box { lattice, is_split: false }, None)
    }
}

impl Space {
    /// With each row stored as its even columns followed by its odd ones, as the tuned kernels want it.
    pub(crate) fn split(lattice: Lattice) -> Self {
        Self(Layout::Box { lattice, is_split: true }, None)
    }

    /// Unknowns at these positions, in this order.
    pub fn cloud(positions: Vec<[f64; 3]>) -> Self {
        Self(Layout::Cloud(positions.into()), None)
    }

    /// The same points, with each slot's use given. All unknowns then have the same weight in sums.
    ///
    /// # Panics
    ///
    /// Unless there is one use for each slot.
    pub fn with_slots(self, slots: Vec<Slot>) -> Self {
        assert_eq!(slots.len(), self.slots(), "each slot needs a use");
        let unknowns = slots.iter().filter(|&&slot| slot == Slot::Unknown).count();
        Self(self.0, Some(Arc::new(Part { slots, unknowns })))
    }

    /// Whether the grid or cloud alone says which slots are unknown.
    pub fn is_whole(&self) -> bool {
        self.1.is_none()
    }

    /// Whether a slot's point belongs to the domain.
    pub fn is_used(&self, slot: usize) -> bool {
        self.1.as_ref().is_none_or(|part| part.slots[slot] != Slot::Unused)
    }

    /// The slots that have been given a use.
    fn marked(&self, wanted: Slot) -> impl Iterator<Item = usize> + '_ {
        let slots = self.1.iter().flat_map(|part| part.slots.iter().enumerate());
        slots.filter(move |(_, slot)| **slot == wanted).map(|(index, _)| index)
    }

    /// The grid, if the domain is all of it.
    fn whole_lattice(&self) -> Option<&Lattice> {
        self.lattice().filter(|_| self.is_whole())
    }

    /// The grid, if the points form one.
    pub fn lattice(&self) -> Option<&Lattice> {
        match &self.0 {
            Layout::Box { lattice, .. } => Some(lattice),
            Layout::Cloud(_) => None,
        }
    }

    /// The slots along each axis. A cloud is one long row.
    pub fn widths(&self) -> [usize; 3] {
        match &self.0 {
            Layout::Box { lattice, .. } => lattice.lines.map(Line::width),
            Layout::Cloud(positions) => [positions.len(), 1, 1],
        }
    }

    /// The number by which messages name the level: a grid's cells along x, or a cloud's points.
    pub fn n(&self) -> usize {
        self.lattice().map_or(self.slots(), Lattice::n)
    }

    /// The length of a vector.
    pub fn slots(&self) -> usize {
        self.widths().iter().product()
    }

    /// A vector of zeros.
    pub fn zeros(&self) -> Vec<f64> {
        vec![0.0; self.slots()]
    }

    fn is_split(&self) -> bool {
        matches!(self.0, Layout::Box { is_split: true, .. })
    }

    /// Where a point is stored.
    #[inline]
    pub fn slot(&self, [i, j, k]: Point) -> usize {
        let [width, height, _] = self.widths();
        (k * height + j) * width + if self.is_split() { i / 2 + i % 2 * width.div_ceil(2) } else { i }
    }

    /// The point that a slot holds.
    pub fn point(&self, slot: usize) -> Point {
        let [width, height, _] = self.widths();
        let (row, place, evens) = (slot / width, slot % width, width.div_ceil(2));
        [if self.is_split() { place % evens * 2 + place / evens } else { place }, row % height, row / height]
    }

    /// The position of the point in a slot.
    pub fn position(&self, slot: usize) -> [f64; 3] {
        match &self.0 {
            Layout::Box { lattice, .. } => lattice.position(self.point(slot)),
            Layout::Cloud(positions) => positions[slot],
        }
    }

    /// Whether a slot holds an unknown.
    pub fn is_unknown(&self, slot: usize) -> bool {
        match &self.1 {
            Some(part) => part.slots[slot] == Slot::Unknown,
            None => self.lattice().is_none_or(|lattice| lattice.is_unknown(self.point(slot))),
        }
    }

    /// The slots of the unknowns, in lexicographic order.
    pub fn unknowns(&self) -> Box<dyn Iterator<Item = usize> + '_> {
        match self.lattice() {
            _ if !self.is_whole() => Box::new(self.marked(Slot::Unknown)),
            Some(lattice) => Box::new(lattice.unknowns().map(|point| self.slot(point))),
            None => Box::new(0..self.slots()),
        }
    }

    /// The number of unknowns.
    pub fn unknown_count(&self) -> usize {
        match (&self.1, self.lattice()) {
            (Some(part), _) => part.unknowns,
            (None, Some(lattice)) if !lattice.is_turned => {
                lattice.lines.iter().map(|line| line.unknowns().len()).product()
            }
            (None, Some(_)) => self.unknowns().count(),
            (None, None) => self.slots(),
        }
    }

    /// The slots on Dirichlet sides.
    pub fn fixed(&self) -> impl Iterator<Item = usize> + '_ {
        let lattices = self.whole_lattice().into_iter();
        let points = lattices.flat_map(|lattice| lattice.near_sides(1).filter(|&at| lattice.is_fixed(at)));
        points.map(|point| self.slot(point)).chain(self.marked(Slot::Fixed))
    }

    /// What a sweep's work is proportional to: the cells of a grid, or the points of a cloud.
    pub fn size(&self) -> f64 {
        self.whole_lattice().map_or_else(|| self.unknown_count() as f64, Lattice::cell_count)
    }

    /// The part of the domain that one point stands for. A cloud's domain has size one.
    pub fn cell_size(&self) -> f64 {
        self.lattice().map_or(1.0 / self.slots() as f64, Lattice::cell_size)
    }

    /// Copies row `(j, k)` of a vector, west to east, to the start of `out`.
    pub fn read_row(&self, values: &[f64], (j, k): (usize, usize), out: &mut [f64]) {
        let row = &values[self.slot([0, j, k])..][..self.widths()[0]];
        if self.is_split() { interleave(row, out) } else { out[..row.len()].copy_from_slice(row) }
    }

    /// Sets row `(j, k)` of a vector, west to east, from the start of `row`.
    pub fn write_row(&self, values: &mut [f64], (j, k): (usize, usize), row: &[f64]) {
        let stored = &mut values[self.slot([0, j, k])..][..self.widths()[0]];
        if self.is_split() { split(row, stored) } else { stored.copy_from_slice(&row[..stored.len()]) }
    }

    /// Hands the values at the unknowns to `update` in lexicographic order, a stretch at a time, and stores them again.
    pub fn update_unknowns(&self, values: &mut [f64], update: &mut dyn FnMut(&mut [f64])) {
        let Some([x, y, z]) =
            self.whole_lattice().filter(|lattice| !lattice.is_turned).map(|lattice| lattice.lines)
        else {
            return self.unknowns().for_each(|slot| update(&mut values[slot..=slot]));
        };
        let mut row = vec![0.0; x.width()];
        for index in z.unknowns().flat_map(|k| y.unknowns().map(move |j| (j, k))) {
            self.read_row(values, index, &mut row);
            update(&mut row[x.unknowns()]);
            self.write_row(values, index, &row);
        }
    }

    /// Sets every slot but the unknowns' to zero.
    pub fn keep_unknowns(&self, values: &mut [f64]) {
        self.clear(values, |lattice, point| !lattice.is_unknown(point));
        self.marked(Slot::Fixed).chain(self.marked(Slot::Unused)).for_each(|slot| values[slot] = 0.0);
    }

    /// Sets the slots that are neither unknown nor fixed to zero.
    pub fn clear_unused(&self, values: &mut [f64]) {
        self.marked(Slot::Unused).for_each(|slot| values[slot] = 0.0);
        if self.lattice().is_some_and(|lattice| lattice.is_turned || lattice.centring() == Centring::Cell) {
            self.clear(values, |lattice, point| !lattice.is_unknown(point) && !lattice.is_fixed(point));
        }
    }

    fn clear(&self, values: &mut [f64], is_cleared: impl Fn(&Lattice, Point) -> bool) {
        let Some(lattice) = self.whole_lattice() else { return };
        let candidates = lattice.near_sides(if lattice.is_turned { usize::MAX } else { 1 });
        candidates
            .filter(|&point| is_cleared(lattice, point))
            .for_each(|point| values[self.slot(point)] = 0.0);
    }

    /// Adds a constant to a vector.
    pub fn shift(&self, values: &mut [f64], constant: f64) {
        values.iter_mut().for_each(|value| *value += constant);
        self.clear_unused(values);
    }

    /// Takes its mean off a vector. Errors of a singular problem are compared in this form.
    pub fn remove_mean(&self, values: &mut [f64]) {
        self.shift(values, -self.mean(values));
    }

    /// The discrete L² product hᵈ Σ uv.
    pub fn dot(&self, u: &[f64], v: &[f64]) -> f64 {
        self.cell_size() * vector::dot(u, v)
    }

    /// The product by the trapezoidal rule, in which operators with Neumann sides are symmetric.
    pub fn trapezoidal_dot(&self, u: &[f64], v: &[f64]) -> f64 {
        self.dot(u, v) - self.excess_on_sides(|slot| u[slot] * v[slot])
    }

    /// The mean over the domain, by the trapezoidal rule.
    pub fn mean(&self, values: &[f64]) -> f64 {
        let integral = self.cell_size() * vector::sum(values) - self.excess_on_sides(|slot| values[slot]);
        integral
            / match &self.1 {
                Some(part) => self.cell_size() * part.unknowns as f64,
                None => self.lattice().map_or(1.0, Lattice::volume),
            }
    }

    /// Each slot's weight in the trapezoidal rule, unless every unknown has the weight one.
    pub fn side_weights(&self) -> Option<Vec<f64>> {
        let (lattice, mut weights) = (self.whole_lattice()?, None);
        for point in lattice.near_sides(1).filter(|&at| lattice.is_unknown(at) && lattice.weight(at) != 1.0) {
            weights.get_or_insert_with(|| vec![1.0; self.slots()])[self.slot(point)] = lattice.weight(point);
        }
        weights
    }

    fn excess_on_sides(&self, value: impl Fn(usize) -> f64) -> f64 {
        let Some(lattice) = self.whole_lattice() else { return 0.0 };
        let excess =
            lattice.near_sides(1).map(|point| (1.0 - lattice.weight(point)) * value(self.slot(point)));
        self.cell_size() * excess.sum::<f64>()
    }

    /// The discrete L² norm. It neither overflows nor underflows unless the result does.
    pub fn norm(&self, values: &[f64]) -> f64 {
        root_of_squares(self.dot(values, values)).unwrap_or_else(|| self.careful_norm(values.iter().copied()))
    }

    /// The norm of a difference.
    pub fn distance(&self, u: &[f64], v: &[f64]) -> f64 {
        root_of_squares(self.cell_size() * vector::squared_distance(u, v))
            .unwrap_or_else(|| self.careful_norm(u.iter().zip(v).map(|(u, v)| u - v)))
    }

    fn careful_norm(&self, values: impl Iterator<Item = f64> + Clone) -> f64 {
        let largest = vector::largest(values.clone());
        if largest == 0.0 || !largest.is_finite() {
            return largest;
        }
        let squares = values.map(|value| (value / largest) * (value / largest));
        largest * libm::sqrt(self.cell_size() * squares.sum::<f64>())
    }
}
