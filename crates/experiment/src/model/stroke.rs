//! Error painted by hand.

use multigrid::{Field, Line, Space};

use super::path::{Path, Point, Segment, squared_distance};
use super::slice::Slice;
use crate::files::bounds;

/// One drag of the brush: a smooth ridge along a path in the unit square, which is stretched over the domain.
#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    /// The height on the path, of either sign.
    pub amplitude: f64,
    /// The distance from the path at which the ridge has fallen to zero.
    pub radius: f64,
    /// The corners of the path. One point makes a round bump.
    pub points: Vec<(f64, f64)>,
}

/// Strokes, each with the slice that it names, if any.
pub(crate) type Painting = Vec<(Stroke, Option<Slice>)>;

impl Stroke {
    /// The height at a point: amplitude · (1 − d²/radius²)² at distance d from the path.
    pub fn value_at(&self, x: f64, y: f64) -> f64 {
        let nearest = self.segments().map(|segment| squared_distance(segment, (x, y)));
        self.profile(nearest.fold(f64::INFINITY, f64::min))
    }

    /// The same stroke to three digits, without the corners that move its path by under a tenth of its radius.
    pub(crate) fn simplified(&self) -> Self {
        let digits = |value: f64| format!("{value:.2e}").parse().unwrap_or(value);
        let place = |at: f64| libm::round(at.clamp(0.0, 1.0) * 1000.0) / 1000.0;
        let path: Vec<_> = self.points.iter().map(|&(x, y)| (place(x), place(y))).collect();
        let mut points: Vec<_> = path.first().copied().into_iter().collect();
        keep_corners(&path, self.radius / 10.0, &mut points);
        points.dedup();
        Self { amplitude: digits(self.amplitude), radius: digits(self.radius), points }
    }

    /// Adds the ridge to the unknowns of a field. A 1D field takes no notice of y.
    pub fn add_to(&self, field: &mut Field) {
        self.paint(Slice::default(), &field.space(), field.values_mut());
    }

    /// Adds the ridge to the unknowns of a vector on any grid. In a box the path lies on a slice, and the brush is a
    /// ball.
    pub(crate) fn paint(&self, slice: Slice, space: &Space, values: &mut [f64]) {
        let Some(lines) = space.lattice().map(|lattice| lattice.lines) else { return };
        let slice = if lines[2].cells() == 0 { Slice { normal: 2, at: 0.0 } } else { slice };
        let [x, y, z] = slice.axes().map(|axis| lines[axis]);
        // The brush is round on the domain itself, and its radius is a share of the longer side.
        let longer = if y.cells() == 0 { x.length } else { x.length.max(y.length) };
        let stretch = |(along_x, along_y): (f64, f64)| {
            (along_x * (x.length / longer), if y.cells() == 0 { 0.0 } else { along_y * (y.length / longer) })
        };
        let (corners, depth) =
            (self.points.iter().map(|&point| stretch(point)), slice.at * z.length / longer);
        let [low, high] = bounds(corners.map(<[f64; 2]>::from));
        let near = |line: Line, low: f64, high: f64| {
            let (all, index) = (line.unknowns(), |coordinate: f64| (coordinate * longer / line.h()) as usize);
            index(low - self.radius).max(all.start)..index(high + self.radius).saturating_add(2).min(all.end)
        };
        let (across, up) = (near(x, low[0], high[0]), near(y, low[1], high[1]));
        // A slot is a sum of one term for each axis, so the innermost loop need not ask for it.
        let slot = |i, j, k| space.slot(slice.in_box([i, j, k]));
        let columns: Vec<_> = across.clone().map(|i| slot(i, 0, 0)).collect();
        let mut path = Path::new(self.segments().map(|segment| segment.map(stretch)), self.radius);
        let mut row: Vec<Point> = across.map(|i| (x.coordinate(i) / longer, 0.0)).collect();
        let mut squares = vec![0.0; row.len()];
        for j in up {
            let height = y.coordinate(j) / longer;
            row.iter_mut().for_each(|point| point.1 = height);
            path.squared_distances(&row, &mut squares);
            for k in near(z, depth, depth) {
                let (off, values) = (z.coordinate(k) / longer - depth, &mut values[slot(0, j, k)..]);
                for index in 0..columns.len() {
                    values[columns[index]] += self.profile(squares[index] + off * off);
                }
            }
        }
    }

    /// The heights at many points. It is fast if points that are close in the list are close in the plane.
    pub(crate) fn values_at(&self, points: &[Point]) -> impl Iterator<Item = f64> {
        let mut squares = vec![0.0; points.len()];
        Path::new(self.segments(), self.radius).squared_distances(points, &mut squares);
        squares.into_iter().map(|square| self.profile(square))
    }

    #[inline]
    fn profile(&self, squared_distance: f64) -> f64 {
        let inside = (1.0 - squared_distance / (self.radius * self.radius)).max(0.0);
        self.amplitude * inside * inside
    }

    fn segments(&self) -> impl Iterator<Item = Segment> + '_ {
        let previous = self.points.first().into_iter().chain(&self.points);
        previous.zip(&self.points).map(|(&from, &to)| [from, to])
    }
}

/// Simplifies a path as Ramer, Douglas and Peucker do, and appends the corners that it keeps, except for the first.
fn keep_corners(path: &[(f64, f64)], tolerance: f64, kept: &mut Vec<(f64, f64)>) {
    let [first, inner @ .., last] = path else { return };
    let distances = inner.iter().map(|&point| squared_distance([*first, *last], point));
    match distances.zip(1..).max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((distance, farthest)) if distance > tolerance * tolerance => {
            keep_corners(&path[..=farthest], tolerance, kept);
            keep_corners(&path[farthest..], tolerance, kept);
        }
        _ => kept.push(*last),
    }
}
