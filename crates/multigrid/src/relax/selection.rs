//! The slots that a mask or a list of blocks stands for on one level.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::direct::band_order;
use crate::error::SetupError;
use crate::matrix::matrices::Matrices;
use crate::relax::description::blocks::{Blocks, Order, Shape};
use crate::relax::description::mask::{Mask, points_of};
use crate::space::Space;
use crate::space::lattice::{Lattice, Point};
use crate::space::line::Centring;

pub(crate) const NEEDS_GRID: SetupError = SetupError::Unsupported("this smoother needs a grid");

impl Blocks {
    /// The slots of each block on a level, in the order in which the stage relaxes the blocks.
    ///
    /// # Errors
    ///
    /// If the shape or the mask needs a grid, and the level has none.
    pub fn slots(self, level: &Matrices) -> Result<Vec<Vec<u32>>, SetupError> {
        let Matrices { space, .. } = level;
        let mut blocks: Vec<Vec<u32>> = if self.shape == Shape::Point {
            self.mask.slots(level)?.into_iter().map(|slot| vec![slot]).collect()
        } else {
            let lattice = space.lattice().ok_or(NEEDS_GRID)?;
            let block = |slot: &u32| space.slot(block_indices(self.shape, lattice, space.point(*slot as usize)));
            let (mut slots, order) = (self.slots_on_lattice(space, lattice), band_order(lattice));
            slots.sort_by_cached_key(|slot| (block(slot), order(space.point(*slot as usize))));
            slots.chunk_by(|a, b| block(a) == block(b)).map(<[u32]>::to_vec).collect()
        };
        if self.order == Order::Backward {
            blocks.reverse();
        }
        Ok(blocks)
    }

    /// The unknowns of all its blocks on a grid, in lexicographic order.
    pub(crate) fn slots_on_lattice(self, space: &Space, lattice: &Lattice) -> Vec<u32> {
        let is_taken = |&point: &Point| {
            self.mask.contains(block_indices(self.shape, lattice, point))
                && (space.is_whole() || space.is_unknown(space.slot(point)))
                && self.mask.margin().is_none_or(|cells| is_near_boundary(space, lattice, point, cells))
        };
        lattice.unknowns().filter(is_taken).map(|point| space.slot(point) as u32).collect()
    }
}

impl Mask {
    /// The unknowns of the mask on a level, in lexicographic order.
    pub(crate) fn slots(self, level: &Matrices) -> Result<Vec<u32>, SetupError> {
        // Without a grid, a red point stands for the even indices along x, and a black point for the odd ones.
        let of_colour = |is_red: &[bool]| {
            let is_taken = [1, 0].map(|parity| self.contains([parity, 0, 0]));
            level.space.unknowns().filter(|&i| is_taken[usize::from(is_red[i])]).map(|i| i as u32).collect()
        };
        match (&level.red, level.space.lattice()) {
            (Some(is_red), _) if self.depends_only_on_parity() => Ok(of_colour(is_red)),
            (_, Some(lattice)) => Ok(Blocks::points(1.0).on(self).slots_on_lattice(&level.space, lattice)),
            (_, None) if self.depends_only_on_parity() => Ok(of_colour(&independent_set(level))),
            (_, None) => Err(NEEDS_GRID),
        }
    }
}

/// The indices of the block that holds a point. They count blocks from the first vertex or the first cell of each axis.
fn block_indices(shape: Shape, lattice: &Lattice, point: Point) -> Point {
    from_fn(|axis| {
        let line = lattice.lines[axis];
        let index = point[axis] - usize::from(line.centring == Centring::Cell && line.cells() > 0);
        match shape {
            Shape::Patch(_) => index / shape.stride(),
            _ if shape.along()[axis] => 0,
            _ => index,
        }
    })
}

/// Whether a point lies within this many cells of a side that is not periodic, or of a point outside a cut domain.
fn is_near_boundary(space: &Space, lattice: &Lattice, point: Point, cells: usize) -> bool {
    let is_near_side = lattice.axes().any(|axis| {
        let (line, place) = (lattice.lines[axis], lattice.lines[axis].place(point[axis] as i32));
        !line.axis.is_periodic() && place.min(line.cells() as f64 - place) <= cells as f64
    });
    let reach = lattice.cells().map(|count| cells.min(count));
    let is_outside = |corner: Point| {
        let other = lattice.shifted(point, from_fn(|axis| corner[axis] as i32 - reach[axis] as i32));
        lattice.is_unknown(other) && !space.is_unknown(space.slot(other))
    };
    is_near_side || !space.is_whole() && points_of(reach.map(|reach| 2 * reach + 1)).any(is_outside)
}

/// The red points of a graph that has no coarse points: each point in turn is red unless it reads an earlier red one.
/// On a grid with five-point stencils they are the usual red points.
fn independent_set(Matrices { space, operator, .. }: &Matrices) -> Vec<bool> {
    let mut is_red = vec![false; space.slots()];
    for i in space.unknowns() {
        is_red[i] = !operator.row(i).any(|(j, _)| is_red[j]);
    }
    is_red
}
