//! The slots that a mask or a list of blocks stands for on one level.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::direct::band_order;
use crate::error::SetupError;
use crate::matrix::matrices::Matrices;
use crate::method::rules::reason::Reason;
use crate::relax::description::blocks::{Blocks, Order, Shape};
use crate::relax::description::mask::{Mask, points_of};
use crate::space::Space;
use crate::space::lattice::{Lattice, Point};
use crate::space::weights::Shift;

pub(crate) const NEEDS_GRID: SetupError = SetupError::Unsupported(Reason::SmootherNeedsGrid.text());

impl Blocks {
    /// The slots of each block on a level, in the order in which the stage relaxes the blocks.
    ///
    /// # Errors
    ///
    /// If the stage needs a grid or a component that the level does not have.
    pub fn slots(self, level: &Matrices) -> Result<Vec<Vec<u32>>, SetupError> {
        let (space, lattices) = (&level.space, lattices(&level.space));
        let mut blocks = match self.shape {
            Shape::Point if lattices.is_empty() || space.components() == 1 => {
                let is_same_point = |&a: &u32, &b: &u32| space.point(a as usize) == space.point(b as usize);
                self.mask.slots(level)?.chunk_by(is_same_point).map(<[u32]>::to_vec).collect()
            }
            _ if lattices.is_empty() => return Err(NEEDS_GRID),
            Shape::Around(members) => self.overlapping(members, space, &lattices)?,
            _ => self.tiles(space, &lattices),
        };
        if self.order == Order::Backward {
            blocks.reverse();
        }
        Ok(blocks)
    }

    /// The unknowns of all its blocks on a grid, component by component and with x running fastest.
    pub(crate) fn slots_on_grid(self, space: &Space) -> Vec<u32> {
        let mut slots = Vec::new();
        for (component, lattice) in
            lattices(space).iter().enumerate().filter(|it| self.mask.has_component(it.0))
        {
            let taken = lattice.unknowns().filter(|&point| self.takes(space, component, lattice, point));
            slots.extend(taken.map(|point| space.slot_of(component, point) as u32));
        }
        slots.shrink_to_fit();
        slots
    }

    /// Whether the block of one unknown of a component's lattice is relaxed.
    fn takes(self, space: &Space, component: usize, lattice: &Lattice, point: Point) -> bool {
        self.mask.contains(self.indices(lattice, point))
            && (space.is_whole() || space.is_unknown(space.slot_of(component, point)))
            && self
                .mask
                .margin()
                .is_none_or(|cells| is_near_boundary(space, component, lattice, point, cells))
    }

    /// The indices of the block that holds a point. They count from the first vertex or the first cell of each axis.
    fn indices(self, lattice: &Lattice, point: Point) -> Point {
        from_fn(|axis| {
            let index = point[axis] - usize::from(lattice.lines[axis].is_centred());
            match self.shape {
                Shape::Patch(_) => index / self.shape.stride(),
                Shape::Along(axes) if axes[axis] => 0,
                _ => index,
            }
        })
    }

    /// Blocks that do not overlap, in lexicographic order. The slots of each are sorted to give it a narrow band.
    fn tiles(self, space: &Space, lattices: &[Lattice]) -> Vec<Vec<u32>> {
        let (mut slots, orders) =
            (self.slots_on_grid(space), lattices.iter().map(band_order).collect::<Vec<_>>());
        let key = |&slot: &u32| {
            let (component, point) = (space.component_of(slot as usize), space.point(slot as usize));
            let [i, j, k] = self.indices(&lattices[component], point);
            [[k, j, i], orders[component](point)].map(|indices| indices.map(|index| index as u32))
        };
        slots.sort_by_cached_key(key);
        slots.chunk_by(|a, b| key(a)[0] == key(b)[0]).map(<[u32]>::to_vec).collect()
    }

    /// One block around each unknown of the first member's component, in lexicographic order.
    fn overlapping(
        self,
        members: &[(usize, Shift)],
        space: &Space,
        lattices: &[Lattice],
    ) -> Result<Vec<Vec<u32>>, SetupError> {
        let (anchor, origin) = Shape::anchor(members, lattices.len())?;
        let block = |point: Point| {
            let (cell, mut slots) = (self.indices(&lattices[anchor], point), Vec::new());
            for &(component, shift) in members.iter().filter(|member| self.mask.has_component(member.0)) {
                let lattice = &lattices[component];
                let first_cell = |axis: usize| i32::from(lattice.lines[axis].is_centred());
                let other =
                    lattice.shifted(cell, from_fn(|axis| shift[axis] - origin[axis] + first_cell(axis)));
                let slot = lattice.is_unknown(other).then(|| space.slot_of(component, other));
                slots.extend(slot.filter(|&slot| space.is_unknown(slot)).map(|slot| slot as u32));
            }
            // On a short periodic axis two members can be the same unknown.
            slots.sort_unstable();
            slots.dedup();
            slots
        };
        let lattice = &lattices[anchor];
        let taken = lattice.unknowns().filter(|&point| self.takes(space, anchor, lattice, point));
        Ok(taken.map(block).filter(|slots| !slots.is_empty()).collect())
    }
}

impl Mask {
    /// The unknowns of the mask on a level, in the order of [`Space::unknowns`].
    pub(crate) fn slots(self, level: &Matrices) -> Result<Vec<u32>, SetupError> {
        let space = &level.space;
        // Here a red point stands for the even indices along x, and a black point for the odd ones.
        let of_colour = |is_red: &[bool]| {
            let is_taken = [1, 0].map(|parity| self.contains([parity, 0, 0]));
            let slots = space.unknowns().filter(|&slot| {
                is_taken[usize::from(is_red[first_of_point(space, slot)])]
                    && self.has_component(space.component_of(slot))
            });
            slots.map(|slot| slot as u32).collect()
        };
        let (has_grid, has_two_colours) = (space.component(0).is_some(), self.depends_only_on_parity());
        match &level.is_coarse {
            Some(is_red) if has_two_colours && (!has_grid || space.components() == 1) => {
                Ok(of_colour(is_red))
            }
            _ if has_grid => Ok(Blocks::points(1.0).on(self).slots_on_grid(space)),
            _ if has_two_colours => Ok(of_colour(&independent_set(level))),
            _ => Err(NEEDS_GRID),
        }
    }
}

/// The lattice of each component. A cloud has none.
pub(crate) fn lattices(space: &Space) -> Vec<Lattice> {
    (0..).map_while(|component| Some(*space.component(component)?.lattice())).collect()
}

/// Whether a point lies within this many cells of a side that is not periodic, or of a point outside a cut domain.
fn is_near_boundary(space: &Space, component: usize, lattice: &Lattice, point: Point, cells: usize) -> bool {
    let is_near_side = lattice.axes().any(|axis| {
        let (line, place) = (lattice.lines[axis], lattice.lines[axis].place(point[axis] as i32));
        !line.axis.is_periodic() && place.min(line.cells() as f64 - place) <= cells as f64
    });
    let reach = lattice.cells().map(|count| cells.min(count));
    let is_outside = |corner: Point| {
        let other = lattice.shifted(point, from_fn(|axis| corner[axis] as i32 - reach[axis] as i32));
        lattice.is_unknown(other) && !space.is_unknown(space.slot_of(component, other))
    };
    is_near_side || !space.is_whole() && points_of(reach.map(|reach| 2 * reach + 1)).any(is_outside)
}

/// The slot of the first component at the same point, on a cloud or for a scalar equation.
fn first_of_point(space: &Space, slot: usize) -> usize {
    slot - space.component_of(slot)
}

/// The red points of a graph that has no coarse points: each point in turn is red unless it reads an earlier red one.
/// On a grid with five-point stencils they are the usual red points. The mark of a point is at its first component.
fn independent_set(Matrices { space, operator, .. }: &Matrices) -> Vec<bool> {
    let mut is_red = vec![false; space.slots()];
    for first in (0..space.slots()).step_by(space.components()) {
        let rows = || (first..first + space.components()).filter(|&slot| space.is_unknown(slot));
        let mut neighbours = rows().flat_map(|slot| operator.row(slot));
        is_red[first] =
            rows().count() > 0 && !neighbours.any(|(other, _)| is_red[first_of_point(space, other)]);
    }
    is_red
}
