//! Block relaxation on an infinite grid, where all blocks are alike.
//!
//! A block has a few *members*: the components and points in it, where a whole line or plane counts as one point. Let c
//! hold the change that each block gives to each of its members. A block sees the changes of the blocks before it, so
//!
//! (A_own + ω A_earlier) c = ω r.
//!
//! Here A_own holds the operator's couplings within a block, and A_earlier those to the blocks that come before it. Both
//! are matrices of stencils, with a row and a column for each member. This form also holds for blocks that overlap.

use alloc::vec::Vec;
use core::array::from_fn;
use core::f64::consts::PI;

use multigrid::relax::description::{Blocks, Shape, Stage};
use multigrid::space::StencilMatrix;
use multigrid::{Order, Point, SetupError, Shift, Weights};

use crate::eigenvalues::Matrix;
use crate::modes::points_of;
use crate::symbol::symbol_of;

/// The blocks of one stage, for one operator.
pub(crate) struct InfiniteBlocks<'a> {
    blocks: Blocks,
    operator: &'a StencilMatrix,
    /// The number of points between neighbouring blocks along each axis. It is 0 along an axis that a block spans, and
    /// along one that the grid lacks.
    strides: [i32; 3],
    /// The component of each member, and its shift from the block's first point.
    pub members: Vec<(usize, Shift)>,
}

impl<'a> InfiniteBlocks<'a> {
    pub fn new(blocks: Blocks, dimension: usize, operator: &'a StencilMatrix) -> Result<Self, SetupError> {
        let Blocks { shape, mask, .. } = blocks;
        let strides =
            from_fn(|axis| if axis < dimension && !shape.along()[axis] { shape.stride() } else { 0 });
        let mut members: Vec<(usize, Shift)> = if let Shape::Around(members) = shape {
            let (_, origin) = Shape::anchor(members, operator.components())?;
            members
                .iter()
                .map(|&(component, shift)| (component, from_fn(|axis| shift[axis] - origin[axis])))
                .collect()
        } else {
            let shifts =
                points_of(strides.map(|stride| stride.max(1))).map(|point| point.map(|index| index as i32));
            shifts
                .flat_map(|shift| (0..operator.components()).map(move |component| (component, shift)))
                .collect()
        };
        // An infinite grid has no unknowns near a boundary.
        members.retain(|&(component, _)| mask.has_component(component) && mask.margin().is_none());
        Ok(Self { blocks, operator, strides: strides.map(|stride| stride as i32), members })
    }

    /// The number of points along each axis after which the relaxed blocks repeat.
    pub fn period(&self) -> [usize; 3] {
        from_fn(|axis| (self.strides[axis] as usize * self.blocks.mask.period()[axis]).max(1))
    }

    /// Whether a point is the member with this shift of one of the relaxed blocks.
    pub fn holds(&self, member: Shift, point: Point) -> bool {
        let period = self.period();
        let first = from_fn(|axis| (point[axis] as i32 - member[axis]).rem_euclid(period[axis] as i32));
        self.in_blocks(first)
            .is_some_and(|block| self.blocks.mask.contains(block.map(|index| index as usize)))
    }

    /// A shift of points as a shift of blocks, if it leads from the first point of a block to that of another.
    fn in_blocks(&self, shift: Shift) -> Option<Shift> {
        let is_whole = (0..3).all(|axis| shift[axis].checked_rem(self.strides[axis]).unwrap_or(0) == 0);
        is_whole.then(|| from_fn(|axis| shift[axis].checked_div(self.strides[axis]).unwrap_or(0)))
    }

    /// The couplings of one member to another, each with the shift from its own block to the other member's block.
    fn couplings(&self, row: usize, column: usize) -> impl Iterator<Item = (Shift, f64, Shift)> + '_ {
        let ((equation, from), (unknown, to)) = (self.members[row], self.members[column]);
        self.operator[(equation, unknown)].entries().filter_map(move |(shift, weight)| {
            Some((shift, weight, self.in_blocks(from_fn(|axis| from[axis] + shift[axis] - to[axis]))?))
        })
    }

    /// Whether the block at this shift is relaxed before the present one, provided that it is relaxed at all.
    fn precedes(&self, [x, y, z]: Shift) -> bool {
        match self.blocks.order {
            Order::Simultaneous => false,
            Order::Forward => [z, y, x] < [0; 3],
            Order::Backward => [z, y, x] > [0; 3],
        }
    }

    /// One entry of A_own + `omega` A_earlier.
    pub fn implicit(&self, row: usize, column: usize, omega: f64) -> Weights {
        let entries = self.couplings(row, column).filter_map(|(shift, weight, block)| match block {
            [0, 0, 0] => Some((shift, weight)),
            _ => (self.precedes(block) && self.blocks.mask.is_closed_under(block))
                .then_some((shift, omega * weight)),
        });
        entries.collect()
    }

    /// Whether every relaxed block reads the same earlier ones. Otherwise no single stencil describes the recurrence.
    pub fn are_alike(&self) -> bool {
        let (size, mask) = (self.members.len(), self.blocks.mask);
        let mut couplings = (0..size * size).flat_map(|index| self.couplings(index / size, index % size));
        couplings
            .all(|(.., block)| !self.precedes(block) || mask.connects(block) == mask.is_closed_under(block))
    }

    /// Whether the earlier blocks outweigh a block itself, on a mode that is constant or alternating from block to block.
    fn runs_away(&self) -> bool {
        let size = self.members.len();
        let magnitude = |&(component, _): &(usize, Shift)| {
            self.operator.row(component).iter().map(Weights::magnitude).sum::<f64>()
        };
        let scale: f64 = self.members.iter().map(magnitude).product();
        points_of(self.strides.map(|stride| if stride > 0 { 2 } else { 1 })).any(|alternates| {
            points_of(self.blocks.shape.along().map(|is_spanned| 1 + usize::from(is_spanned))).any(|within| {
                let theta = from_fn(|axis| {
                    PI * (alternates[axis] + within[axis]) as f64 / f64::from(self.strides[axis].max(1))
                });
                let [own, all] = [0.0, self.blocks.weight].map(|omega| {
                    let entry = |row, column| symbol_of(&self.implicit(row, column, omega), theta);
                    Matrix::from_fn(size, size, entry).lu().determinant().re
                });
                all * own.signum() < -1e-9 * scale
            })
        })
    }
}

/// Whether a stage of relaxation is an unstable recurrence, in which errors grow from each block to the next.
///
/// The symbol of such a stage says nothing about what it does on a finite grid, however large.
///
/// ```
/// use multigrid::relax::description::Blocks;
/// use multigrid::space::StencilMatrix;
///
/// // Central differences for a strong flow to the east.
/// let operator = StencilMatrix::scalar([([-1, 0, 0], -5.0), ([0, 0, 0], 2.0), ([1, 0, 0], 3.0)].into_iter().collect());
/// assert!(fourier::is_unstable(&Blocks::points(1.0).into(), 1, &operator));
/// assert!(!fourier::is_unstable(&Blocks::points(0.3).into(), 1, &operator));
/// ```
pub fn is_unstable(stage: &Stage, dimension: usize, operator: &StencilMatrix) -> bool {
    let Stage::Blocks(blocks) = *stage else { return false };
    InfiniteBlocks::new(blocks, dimension, operator)
        .is_ok_and(|blocks| !blocks.members.is_empty() && blocks.runs_away())
}
