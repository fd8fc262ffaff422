//! The rectangle that pictures show and that strokes are painted on.

use multigrid::Space;

use super::files::bounds;
use super::plan::Plan;
use super::stroke::Stroke;

/// The room around the points of a matrix, as a share of the longer side.
const MARGIN: f64 = 0.03;

/// The box itself, or one around the points of the user's matrix.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    pub origin: [f64; 3],
    pub lengths: [f64; 3],
    /// Whether the points lie on a line along x.
    pub is_flat: bool,
}

impl Window {
    pub fn of(plan: &Plan, finest: &Space) -> Self {
        if plan.files.matrix.is_none() {
            return Self { origin: [0.0; 3], lengths: plan.lengths, is_flat: false };
        }
        let [low, high] = bounds((0..finest.slots()).map(|slot| finest.position(slot)));
        let extents = [0, 1, 2].map(|axis| high[axis] - low[axis]);
        let longer = Some(extents[0].max(extents[1])).filter(|&longer| longer > 1e-100).unwrap_or(1.0);
        let lengths = extents.map(|extent| (extent + 2.0 * MARGIN * longer).max(longer / 6.0));
        let origin = [0, 1, 2].map(|axis| (low[axis] + high[axis] - lengths[axis]) / 2.0);
        Self { origin, lengths, is_flat: extents[1] <= 1e-3 * extents[0] }
    }

    /// x and y in shares of the sides.
    pub fn shares(&self, position: [f64; 3]) -> [f64; 2] {
        [0, 1].map(|axis| (position[axis] - self.origin[axis]) / self.lengths[axis])
    }

    /// The other way, in the plane z = 0.
    pub fn position(&self, [x, y]: [f64; 2]) -> [f64; 3] {
        [self.origin[0] + x * self.lengths[0], self.origin[1] + y * self.lengths[1], 0.0]
    }

    /// Adds a stroke to the unknowns of any set of points. Its brush is round, as on a whole grid.
    pub fn paint(&self, stroke: &Stroke, space: &Space, values: &mut [f64]) {
        let [width, height] = [0, 1].map(|axis| self.lengths[axis] / self.lengths[0].max(self.lengths[1]));
        let stretch = |(x, y): (f64, f64)| (x * width, if self.is_flat { 0.0 } else { y * height });
        let stroke =
            Stroke { points: stroke.points.iter().copied().map(stretch).collect(), ..stroke.clone() };
        let [low, high] = bounds(stroke.points.iter().map(|&point| <[f64; 2]>::from(point)));
        for slot in space.unknowns() {
            let place: [f64; 2] = stretch(self.shares(space.position(slot)).into()).into();
            if (0..2).all(|axis| {
                place[axis] > low[axis] - stroke.radius && place[axis] < high[axis] + stroke.radius
            }) {
                values[slot] += stroke.value_at(place[0], place[1]);
            }
        }
    }
}
