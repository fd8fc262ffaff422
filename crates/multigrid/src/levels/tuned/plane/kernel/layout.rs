//! Where the points of a row are stored: the even columns first, then the odd ones.

use core::ops::Range;

use crate::space::grid::Axis;

impl Axis {
    /// The number of stored points.
    #[inline]
    pub(crate) fn width(self) -> usize {
        self.points().end
    }

    /// The place of point `index` in a stored row.
    #[inline]
    pub(crate) fn slot(self, index: usize) -> usize {
        index / 2 + index % 2 * self.width().div_ceil(2)
    }

    /// Splits the unknowns into those before `bulk`, within it and after it.
    #[inline]
    pub(crate) fn partition(self, bulk: Range<i32>) -> [Range<usize>; 3] {
        let all = self.unknowns();
        let start = bulk.start.clamp(all.start as i32, all.end as i32) as usize;
        let end = bulk.end.clamp(start as i32, all.end as i32) as usize;
        [all.start..start, start..end, end..all.end]
    }
}

/// Every second point of a range. They are stored side by side, as are their neighbours at any offset.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub first: usize,
    pub count: usize,
}

impl Run {
    /// The points of `range` that have this parity.
    #[inline]
    pub fn new(range: &Range<usize>, parity: usize) -> Self {
        let first = range.start + (range.start + parity) % 2;
        Self { first, count: range.end.saturating_sub(first).div_ceil(2) }
    }

    /// The runs of a row from west to east, and whether each is an edge point or half of the bulk.
    pub fn covering([before, bulk, after]: [Range<usize>; 3]) -> impl Iterator<Item = (Self, bool)> {
        let edge = |first| (Self { first, count: 1 }, true);
        let halves = [0, 1].map(|parity| (Self::new(&bulk, parity), false));
        before.map(edge).chain(halves).chain(after.map(edge)).filter(|(run, _)| run.count > 0)
    }

    #[inline]
    pub fn slots(self, axis: Axis) -> Range<usize> {
        let start = axis.slot(self.first);
        start..start + self.count
    }
}

/// A set of points that is given by the parities of their indices, such as a colour or the points that a kernel skips.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Parities {
    /// Bit i + 2j is set if the points with the parities (i, j) belong to the set.
    bits: u8,
}

impl Parities {
    pub const NONE: Self = Self { bits: 0 };
    pub const ALL: Self = Self { bits: 0b1111 };
    /// The points with i + j even.
    pub const RED: Self = Self { bits: 0b1001 };
    /// The points with i + j odd.
    pub const BLACK: Self = Self { bits: 0b0110 };

    pub fn new(contains: impl Fn(usize, usize) -> bool) -> Self {
        Self { bits: (0..4).map(|bit| u8::from(contains(bit % 2, bit / 2)) << bit).sum() }
    }

    #[inline]
    pub fn has(self, i: usize, j: usize) -> bool {
        self.bits >> (i % 2 + j % 2 * 2) & 1 == 1
    }
}

/// Maps rows onto the first few rows of a field, so that short-lived values stay in the cache.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ring {
    mask: usize,
}

impl Ring {
    /// The ring in which every row has its own place.
    pub const WHOLE: Self = Self { mask: usize::MAX };

    /// A ring in which any `rows` consecutive rows have different places.
    pub fn holding(rows: usize) -> Self {
        Self { mask: rows.next_power_of_two() - 1 }
    }

    pub fn rows(self) -> usize {
        self.mask.saturating_add(1)
    }

    #[inline]
    pub fn place(self, j: usize) -> usize {
        j & self.mask
    }
}
