//! The place at which each point of an axis finds its stored weights.

use core::ops::Range;

use crate::space::grid::Axis;

#[derive(Clone, Copy, Debug)]
pub(super) enum Places {
    /// The first `low` and last `high` points have their own places, and those between share one.
    Classes { low: usize, high: usize, points: usize },
    /// Each point has its own place, in the order of a field's stored rows.
    Split(Axis),
    /// Each point has its own place, from west to east.
    Natural(usize),
}

impl Places {
    pub fn classes(axis: Axis, margin: usize) -> Self {
        let (points, margin) = (axis.width(), if axis.is_periodic() { 0 } else { margin });
        // On a short axis the middle point alone stands for the interior.
        let low = margin.min(points / 2);
        Self::Classes { low, high: margin.min(points - 1 - low), points }
    }

    #[inline]
    pub fn count(self) -> usize {
        match self {
            Self::Classes { low, high, .. } => low + 1 + high,
            Self::Split(axis) => axis.width(),
            Self::Natural(points) => points,
        }
    }

    #[inline]
    pub fn place(self, index: usize) -> usize {
        match self {
            Self::Classes { low, high, points } => index.min(low) + (index + high + 1).saturating_sub(points),
            Self::Split(axis) => axis.slot(index),
            Self::Natural(_) => index,
        }
    }

    /// One representative point for each place.
    pub fn representatives(self) -> impl Iterator<Item = usize> {
        match self {
            Self::Classes { low, high, points } => (0..low + 1).chain(points - high..points),
            _ => (0..self.count()).chain(0..0),
        }
    }

    #[inline]
    pub fn alike(self) -> Range<i32> {
        match self {
            Self::Classes { low, high, points } => low as i32..(points - high) as i32,
            _ => 0..self.count() as i32,
        }
    }

    pub fn margin(self) -> Option<usize> {
        if let Self::Classes { low, high, .. } = self { Some(low.max(high)) } else { None }
    }

    /// Gives up the places of those points whose weights are the `same` as in the interior.
    pub fn trimmed(self, same: impl Fn(usize, usize) -> bool) -> Self {
        let Self::Classes { low: interior, high, points } = self else { return self };
        let low = (0..interior).rfind(|&index| !same(index, interior)).map_or(0, |index| index + 1);
        let first_high = (points - high..points).find(|&index| !same(index, interior));
        Self::Classes { low, high: points - first_high.unwrap_or(points), points }
    }
}
