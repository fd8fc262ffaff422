//! The rectangle that pictures show and that strokes are painted on.

use multigrid::Space;

use crate::files::bounds;
use crate::model::stroke::{Painting, Stroke};

/// The room around the points of a matrix, as a share of the longer side.
const MARGIN: f64 = 0.03;

/// The box itself, or a rectangle around the points of the user's matrix.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    pub origin: [f64; 3],
    pub lengths: [f64; 3],
    /// Whether the points lie on a line along x.
    pub is_flat: bool,
}

impl Window {
    pub fn of_box(lengths: [f64; 3]) -> Self {
        Self { origin: [0.0; 3], lengths, is_flat: false }
    }

    /// The rectangle around a cloud of points, with a margin.
    pub fn around(finest: &Space) -> Self {
        let [low, high] = bounds((0..finest.slots()).map(|slot| finest.position(slot)));
        let extents = [0, 1, 2].map(|axis| high[axis] - low[axis]);
        let longer = Some(extents[0].max(extents[1])).filter(|&longer| longer > 1e-100).unwrap_or(1.0);
        let lengths = extents.map(|extent| (extent + 2.0 * MARGIN * longer).max(longer / 6.0));
        let origin = [0, 1, 2].map(|axis| (low[axis] + high[axis] - lengths[axis]) / 2.0);
        Self { origin, lengths, is_flat: extents[1] <= 1e-3 * extents[0] }
    }

    /// The x and y of a position, as fractions of the window's sides.
    pub fn shares(&self, position: [f64; 3]) -> [f64; 2] {
        [0, 1].map(|axis| (position[axis] - self.origin[axis]) / self.lengths[axis])
    }

    /// The position in the plane z = 0 that lies at these fractions of the window's sides.
    pub fn position(&self, [x, y]: [f64; 2]) -> [f64; 3] {
        [self.origin[0] + x * self.lengths[0], self.origin[1] + y * self.lengths[1], 0.0]
    }

    /// Adds strokes to the unknowns of any set of points. The brush is round, as on a whole grid.
    pub fn paint(&self, painting: &Painting, space: &Space, values: &mut [f64]) {
        let [width, height] = [0, 1].map(|axis| self.lengths[axis] / self.lengths[0].max(self.lengths[1]));
        let stretch = |(x, y): (f64, f64)| (x * width, if self.is_flat { 0.0 } else { y * height });
        let place = |slot: usize| stretch(self.shares(space.position(slot)).into());
        // Along the Z-order curve, points that are close in the list are close in the plane.
        let mut slots: Vec<_> = space.unknowns().map(|slot| (z_order(place(slot)), slot)).collect();
        slots.sort_by_cached_key(|&(order, _)| order);
        let points: Vec<_> = slots.iter().map(|&(_, slot)| place(slot)).collect();
        for (stroke, _) in painting {
            let stroke =
                Stroke { points: stroke.points.iter().copied().map(stretch).collect(), ..stroke.clone() };
            slots
                .iter()
                .zip(stroke.values_at(&points))
                .for_each(|(&(_, slot), height)| values[slot] += height);
        }
    }
}

/// The place of a point of the unit square along the Z-order curve, which interleaves the bits of its coordinates.
fn z_order((x, y): (f64, f64)) -> u32 {
    let [x, y] = [x, y].map(|share| (share * 4095.0) as u32);
    (0..12).map(|bit| (x >> bit & 1 | (y >> bit & 1) << 1) << (2 * bit)).sum()
}
