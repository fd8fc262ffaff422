//! Which slots of a space hold unknowns, which hold given values, and which are unused.

use alloc::{boxed::Box, vec};

use crate::space::lattice::{Lattice, Point};
use crate::space::layout::{Block, Slot, Space};

impl Space {
    /// Whether the grid or the cloud alone says which slots are unknown, without [`Self::with_slots`].
    pub fn is_whole(&self) -> bool {
        self.domain.is_none()
    }

    /// Whether a slot's point belongs to the domain.
    pub fn is_used(&self, slot: usize) -> bool {
        self.domain.as_ref().is_none_or(|domain| domain.slots[slot] != Slot::Unused)
    }

    /// The slots to which [`Self::with_slots`] has given this use.
    fn marked(&self, wanted: Slot) -> impl Iterator<Item = usize> + '_ {
        let slots = self.domain.iter().flat_map(|domain| domain.slots.iter().enumerate());
        slots.filter(move |(_, slot)| **slot == wanted).map(|(index, _)| index)
    }

    /// The block and the lattice of each component, if the domain is a whole grid.
    pub(super) fn whole_grids(&self) -> impl Iterator<Item = (&Block, &Lattice)> {
        let blocks = if self.is_whole() { self.blocks() } else { &[] };
        blocks.iter().map(|block| (block, block.component.lattice()))
    }

    /// Whether the domain is a whole grid, whose lattices then say which slots are unknown.
    pub(crate) fn is_whole_grid(&self) -> bool {
        self.whole_grids().next().is_some()
    }

    /// Whether a slot holds an unknown.
    pub fn is_unknown(&self, slot: usize) -> bool {
        match (&self.domain, self.blocks()) {
            (Some(domain), _) => domain.slots[slot] == Slot::Unknown,
            (None, []) => true,
            (None, blocks) => {
                let block = &blocks[self.component_of(slot)];
                block.component.lattice().is_unknown(block.point(slot))
            }
        }
    }

    /// The slots of the unknowns. On a grid they come component by component, each with x running fastest.
    pub fn unknowns(&self) -> Box<dyn Iterator<Item = usize> + '_> {
        fn of(block: &Block) -> impl Iterator<Item = usize> {
            block.component.lattice().unknowns().map(|point| block.slot(point))
        }
        match self.blocks() {
            _ if !self.is_whole() => Box::new(self.marked(Slot::Unknown)),
            [] => Box::new(0..self.slots()),
            [block] => Box::new(of(block)),
            blocks => Box::new(blocks.iter().flat_map(of)),
        }
    }

    /// The number of unknowns.
    pub fn unknown_count(&self) -> usize {
        let count = |(_, lattice): (_, &Lattice)| match lattice.is_rotated() {
            true => lattice.unknowns().count(),
            false => lattice.lines.iter().map(|line| line.unknowns().len()).product(),
        };
        match &self.domain {
            Some(domain) => domain.unknowns,
            None if self.is_whole_grid() => self.whole_grids().map(count).sum(),
            None => self.slots(),
        }
    }

    /// The slots that hold given values, such as those on Dirichlet sides.
    pub fn fixed(&self) -> impl Iterator<Item = usize> + '_ {
        let on_sides = self.whole_grids().flat_map(|(block, lattice)| {
            lattice.near_sides(1).filter(|&point| lattice.is_fixed(point)).map(|point| block.slot(point))
        });
        on_sides.chain(self.marked(Slot::Fixed))
    }

    /// Hands the values of the unknowns to `update`, a stretch at a time and in the order of [`Self::unknowns`], and
    /// stores them again.
    pub fn update_unknowns(&self, values: &mut [f64], update: &mut dyn FnMut(&mut [f64])) {
        let Some(lattice) = self.lattice().filter(|lattice| self.is_whole() && !lattice.is_rotated()) else {
            return self.unknowns().for_each(|slot| update(&mut values[slot..=slot]));
        };
        let [x, y, z] = lattice.lines;
        let mut row = vec![0.0; x.width()];
        for index in z.unknowns().flat_map(|k| y.unknowns().map(move |j| (j, k))) {
            self.read_row(values, index, &mut row);
            update(&mut row[x.unknowns()]);
            self.write_row(values, index, &row);
        }
    }

    /// Sets every slot that does not hold an unknown to zero.
    pub fn keep_unknowns(&self, values: &mut [f64]) {
        self.clear(values, |lattice, point| !lattice.is_unknown(point));
        self.marked(Slot::Fixed).chain(self.marked(Slot::Unused)).for_each(|slot| values[slot] = 0.0);
    }

    /// Sets the slots that are neither unknown nor fixed to zero.
    pub fn clear_unused(&self, values: &mut [f64]) {
        self.marked(Slot::Unused).for_each(|slot| values[slot] = 0.0);
        if self.whole_grids().any(|(_, lattice)| lattice.is_rotated() || lattice.has_centres()) {
            self.clear(values, |lattice, point| !lattice.is_unknown(point) && !lattice.is_fixed(point));
        }
    }

    /// Sets some of the slots of a whole grid to zero. They must not be those of unknowns.
    fn clear(&self, values: &mut [f64], is_cleared: impl Fn(&Lattice, Point) -> bool) {
        for (block, lattice) in self.whole_grids() {
            let candidates = lattice.near_sides(if lattice.is_rotated() { usize::MAX } else { 1 });
            let cleared = candidates.filter(|&point| is_cleared(lattice, point));
            cleared.for_each(|point| values[block.slot(point)] = 0.0);
        }
    }
}
