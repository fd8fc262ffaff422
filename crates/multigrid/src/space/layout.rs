//! The points and components of a level, and the order in which its vectors store them.

use alloc::{sync::Arc, vec, vec::Vec};

use crate::space::component::Component;
use crate::space::lattice::{Lattice, Point};
use crate::space::line::Line;
use crate::vector::{interleave, split};

/// The points of a level, with their coordinates and volumes, and the components of the solution there.
///
/// A vector on a space is a slice with one *slot* for each point of each component. A slot holds an unknown, or the
/// given value on a Dirichlet side, or a zero that is never read.
///
/// On a grid the components are stored one after another, each with x running fastest. On a cloud the components of
/// one point are stored together, as the rows of a finite-element matrix usually are.
#[derive(Clone, Debug, PartialEq)]
pub struct Space {
    pub(super) layout: Layout,
    /// The use of each slot, if the domain takes only some of the points.
    pub(super) domain: Option<Arc<Domain>>,
    /// Each slot's volume divided by [`Self::cell_size`], unless all the volumes are equal.
    pub(super) stretch: Option<Arc<[f64]>>,
}

/// What a slot holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// The slot holds an unknown.
    Unknown,
    /// The slot holds a given value.
    Fixed,
    /// The slot holds a zero, because its point lies outside the domain.
    Unused,
}

/// The use of each slot, and the number of unknowns among them.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Domain {
    pub slots: Vec<Slot>,
    pub unknowns: usize,
}

#[derive(Clone, Debug, PartialEq)]
#[expect(clippy::large_enum_variant, reason = "the space of a scalar equation is made without an allocation")]
pub(super) enum Layout {
    /// A scalar equation on a grid has one block of slots.
    Scalar(Block),
    /// A system on a grid has one block for each component.
    System(Arc<[Block]>),
    /// A cloud has points with no grid, and this many components at each.
    Cloud(Arc<[[f64; 3]]>, usize),
}

/// The slots of one component on a grid.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Block {
    pub component: Component,
    start: usize,
    widths: [usize; 3],
    /// Whether each row stores its even columns first, and then its odd ones.
    is_split: bool,
}

impl Block {
    #[inline]
    pub fn slot(&self, [i, j, k]: Point) -> usize {
        let [width, height, _] = self.widths;
        let place = if self.is_split { i / 2 + i % 2 * width.div_ceil(2) } else { i };
        self.start + (k * height + j) * width + place
    }

    #[inline]
    pub fn point(&self, slot: usize) -> Point {
        let ([width, height, _], slot) = (self.widths, slot - self.start);
        let (row, place, evens) = (slot / width, slot % width, width.div_ceil(2));
        [if self.is_split { place % evens * 2 + place / evens } else { place }, row % height, row / height]
    }

    fn end(&self) -> usize {
        self.start + self.widths.iter().product::<usize>()
    }
}

impl Space {
    /// The grid that stores these components one after another.
    pub(super) fn of_components(components: impl IntoIterator<Item = Component>, is_split: bool) -> Self {
        let mut start = 0;
        let mut blocks = components.into_iter().map(|component| {
            let widths = component.lattice().lines.map(Line::width);
            let block = Block { component, start, widths, is_split };
            start = block.end();
            block
        });
        let layout = match (blocks.next(), blocks.next()) {
            (Some(only), None) => Layout::Scalar(only),
            (first, second) => Layout::System(first.into_iter().chain(second).chain(blocks).collect()),
        };
        let space = Self { layout, domain: None, stretch: None };
        let stretch =
            |slot: usize| space.blocks()[space.component_of(slot)].component.stretch(space.point(slot));
        let is_stretched = space.blocks().iter().any(|block| !block.component.is_uniform());
        Self { stretch: is_stretched.then(|| (0..space.slots()).map(stretch).collect()), ..space }
    }

    /// The blocks of a grid's components. A cloud has none.
    #[inline]
    pub(super) fn blocks(&self) -> &[Block] {
        match &self.layout {
            Layout::Scalar(block) => core::slice::from_ref(block),
            Layout::System(blocks) => blocks,
            Layout::Cloud(..) => &[],
        }
    }

    /// The number of components.
    pub fn components(&self) -> usize {
        match &self.layout {
            Layout::Cloud(_, components) => *components,
            _ => self.blocks().len(),
        }
    }

    /// The points of one component, if they form a grid.
    pub fn component(&self, component: usize) -> Option<&Component> {
        self.blocks().get(component).map(|block| &block.component)
    }

    /// The lattice of a scalar equation on a grid. A cloud has none, and a system has one for each [`Self::component`].
    #[inline]
    pub fn lattice(&self) -> Option<&Lattice> {
        if let [block] = self.blocks() { Some(block.component.lattice()) } else { None }
    }

    /// Whether every component has its unknowns at the same places, apart from those on the sides.
    pub fn is_collocated(&self) -> bool {
        let centring = |block: &Block| block.component.lattice().lines.map(Line::is_centred);
        self.blocks().windows(2).all(|pair| centring(&pair[0]) == centring(&pair[1]))
    }

    /// The number of stored points along each axis, for the first component. A cloud is one long row.
    #[inline]
    pub fn widths(&self) -> [usize; 3] {
        match &self.layout {
            Layout::Cloud(positions, _) => [positions.len(), 1, 1],
            _ => self.blocks()[0].widths,
        }
    }

    /// The number by which messages name the level: a grid's cells along x, or a cloud's slots.
    pub fn n(&self) -> usize {
        self.component(0).map_or(self.slots(), |component| component.lattice().n())
    }

    /// The length of a vector.
    pub fn slots(&self) -> usize {
        match &self.layout {
            Layout::Cloud(positions, components) => positions.len() * components,
            _ => self.blocks().last().map_or(0, Block::end),
        }
    }

    /// A vector of zeros.
    pub fn zeros(&self) -> Vec<f64> {
        vec![0.0; self.slots()]
    }

    /// The slot of a point's first component.
    #[inline]
    pub fn slot(&self, point: Point) -> usize {
        self.slot_of(0, point)
    }

    /// The slot of one component at a point. Point i of a cloud is `[i, 0, 0]`.
    #[inline]
    pub fn slot_of(&self, component: usize, point: Point) -> usize {
        match &self.layout {
            Layout::Cloud(_, components) => point[0] * components + component,
            _ => self.blocks()[component].slot(point),
        }
    }

    /// The component that a slot belongs to.
    #[inline]
    pub fn component_of(&self, slot: usize) -> usize {
        match &self.layout {
            Layout::Cloud(_, components) => slot % components,
            _ => self.blocks()[1..].iter().take_while(|block| block.start <= slot).count(),
        }
    }

    /// The point that a slot belongs to, among those of its component.
    #[inline]
    pub fn point(&self, slot: usize) -> Point {
        match &self.layout {
            Layout::Cloud(_, components) => [slot / components, 0, 0],
            _ => self.blocks()[self.component_of(slot)].point(slot),
        }
    }

    /// The position of the point that a slot belongs to.
    pub fn position(&self, slot: usize) -> [f64; 3] {
        match &self.layout {
            Layout::Cloud(positions, components) => positions[slot / components],
            _ => self.blocks()[self.component_of(slot)].component.position(self.point(slot)),
        }
    }

    pub(crate) fn is_split(&self) -> bool {
        self.blocks().first().is_some_and(|block| block.is_split)
    }

    /// Copies row `(j, k)` of a scalar vector, west to east, to the start of `out`.
    pub fn read_row(&self, values: &[f64], (j, k): (usize, usize), out: &mut [f64]) {
        let row = &values[self.slot([0, j, k])..][..self.widths()[0]];
        if self.is_split() { interleave(row, out) } else { out[..row.len()].copy_from_slice(row) }
    }

    /// Sets row `(j, k)` of a scalar vector, west to east, from the start of `row`.
    pub fn write_row(&self, values: &mut [f64], (j, k): (usize, usize), row: &[f64]) {
        let stored = &mut values[self.slot([0, j, k])..][..self.widths()[0]];
        if self.is_split() { split(row, stored) } else { stored.copy_from_slice(&row[..stored.len()]) }
    }
}
