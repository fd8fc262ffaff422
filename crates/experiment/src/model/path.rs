//! The distances of many points from one path.
//!
//! Trying every segment at every point would take 4·10⁹ steps for the longest path on the largest grid. So the points
//! are halved again and again, and each half keeps only the segments that can be nearest to one of its points.

pub(crate) type Point = (f64, f64);
pub(crate) type Segment = [Point; 2];

/// Among this many points or fewer, it is faster to try every segment that is left.
const FEW_POINTS: usize = 8;

/// Among this many segments or fewer, those that tie up to round-off are all kept. The least distance is then the same
/// number, bit for bit, as if every segment were tried.
const FEW_SEGMENTS: usize = 8;

/// A path, prepared for the points within some reach of it.
pub(crate) struct Path {
    /// All the segments of the path, followed by those that the search has kept for each enclosing set of points.
    segments: Vec<Segment>,
    reach: f64,
}

impl Path {
    pub fn new(segments: impl Iterator<Item = Segment>, reach: f64) -> Self {
        Self { segments: segments.collect(), reach }
    }

    /// Writes the squared distance of each point. Beyond the reach it may be too large, or infinite.
    ///
    /// It is fast if points that are close in the list are close in the plane, as they are along a row of a grid.
    pub fn squared_distances(&mut self, points: &[Point], out: &mut [f64]) {
        self.search(0, points, out);
    }

    /// Finds the distances from the segments that start at index `first`.
    fn search(&mut self, first: usize, points: &[Point], out: &mut [f64]) {
        let end = self.segments.len();
        if points.len() <= FEW_POINTS || end - first <= 1 {
            out.fill(f64::INFINITY);
            for &segment in &self.segments[first..] {
                for (out, &point) in out.iter_mut().zip(points) {
                    let square = squared_distance(segment, point);
                    *out = if square < *out { square } else { *out };
                }
            }
            return;
        }
        let (centre, radius) = enclosing_disc(points);
        let view = |segment| View::new(segment, centre);
        let views = self.segments[first..].iter().copied().map(view).zip(first..);
        let Some((nearest, best)) = views.min_by(|a, b| a.0.square.total_cmp(&b.0.square)) else { return };
        let margin = if end - first > FEW_SEGMENTS { -1.0 } else { 1.0 } * nearest.round_off(radius);
        for index in first..end {
            let own = view(self.segments[index]);
            let is_in_reach = own.square <= (self.reach + radius) * (self.reach + radius);
            if is_in_reach && (index == best || nearest.lead(&own, radius) < margin) {
                self.segments.push(self.segments[index]);
            }
        }
        let half = points.len() / 2;
        self.search(end, &points[..half], &mut out[..half]);
        self.search(end, &points[half..], &mut out[half..]);
        self.segments.truncate(end);
    }
}

/// A segment as it is seen from the centre of a disc.
struct View {
    /// The vector from the segment's nearest point to the centre of the disc. `square` is its squared length.
    offset: Point,
    square: f64,
    /// The segment's direction, of length one.
    direction: Point,
    /// How far the centre's projection lies inside the segment. It is negative beyond an end.
    depth: f64,
}

impl View {
    fn new(segment @ [from, to]: Segment, centre: Point) -> Self {
        let (along, offset) = (minus(to, from), offset(segment, centre));
        let length = libm::sqrt(dot(along, along));
        let direction = if length > 0.0 { (along.0 / length, along.1 / length) } else { (0.0, 0.0) };
        let place = dot(minus(centre, from), direction);
        let depth = if length > 0.0 { place.min(length - place) } else { f64::NEG_INFINITY };
        Self { offset, square: dot(offset, offset), direction, depth }
    }

    /// A bound on the rounding errors of the squared distances in the disc.
    fn round_off(&self, radius: f64) -> f64 {
        8.0 * f64::EPSILON * (libm::sqrt(self.square) + radius)
    }

    /// A lower bound, over the disc, on how much the other segment's squared distance exceeds this one's.
    ///
    /// A squared distance has the gradient 2·offset. Its Hessian is 2I where an end is nearest, and 2nnᵀ elsewhere,
    /// with the segment's normal n. So Taylor's theorem bounds the difference of the two from below.
    fn lead(&self, other: &Self, radius: f64) -> f64 {
        let bending = if other.depth <= -radius {
            0.0
        } else if self.depth >= radius {
            (self.direction.0 * other.direction.1 - self.direction.1 * other.direction.0).abs()
        } else {
            1.0
        };
        let slope = minus(other.offset, self.offset);
        other.square - self.square - (2.0 * libm::sqrt(dot(slope, slope)) + bending * radius) * radius
    }
}

/// The centre and the radius of the disc around the points' bounding box.
fn enclosing_disc(points: &[Point]) -> (Point, f64) {
    let (mut low, mut high) = (points[0], points[0]);
    for &(x, y) in points {
        (low, high) = ((low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y)));
    }
    let diagonal = minus(high, low);
    (((low.0 + high.0) / 2.0, (low.1 + high.1) / 2.0), libm::sqrt(dot(diagonal, diagonal)) / 2.0)
}

#[inline]
pub(crate) fn squared_distance(segment: Segment, point: Point) -> f64 {
    let offset = offset(segment, point);
    dot(offset, offset)
}

/// The vector to a point from the nearest point of a segment.
#[inline]
fn offset([from, to]: Segment, point: Point) -> Point {
    let (along, point) = (minus(to, from), minus(point, from));
    let length = dot(along, along);
    let share = if length > 0.0 { (dot(point, along) / length).clamp(0.0, 1.0) } else { 0.0 };
    (point.0 - share * along.0, point.1 - share * along.1)
}

#[inline]
fn minus(a: Point, b: Point) -> Point {
    (a.0 - b.0, a.1 - b.1)
}

#[inline]
fn dot(a: Point, b: Point) -> f64 {
    a.0 * b.0 + a.1 * b.1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::random;

    /// Paths of 200 corners on which many segments are nearest, or nearly so, to the same points.
    fn paths() -> Vec<Vec<Segment>> {
        let mut state = 1;
        let mut any = || (random(&mut state) + 1.0) / 2.0;
        let shapes: [&dyn Fn(f64, f64, f64) -> Point; 6] = [
            &|_, a, b| (a, b),
            &|turn, _, _| (0.3 + 0.4 * (turn % 2.0), 0.2 + 0.5 * (turn % 2.0)),
            &|turn, a, b| (turn % 2.0 * 0.9 + 1e-7 * a, turn % 2.0 * 0.9 + 1e-7 * b),
            &|_, a, _| (a, 0.2 + a / 2.0),
            &|_, a, b| (0.5 + 1e-6 * a, 0.5 + 1e-6 * b),
            &|turn, _, _| (0.5 + 0.4 * libm::cos(turn / 30.0), 0.5 + 0.4 * libm::sin(turn / 30.0)),
        ];
        let path = |shape: &dyn Fn(f64, f64, f64) -> Point| {
            let corners: Vec<_> = (0..200).map(|turn| shape(turn.into(), any(), any())).collect();
            corners.windows(2).map(|pair| [pair[0], pair[1]]).collect()
        };
        shapes.into_iter().map(path).collect()
    }

    #[test]
    fn the_search_finds_what_trying_every_segment_finds() {
        let grid = |index: u32| (f64::from(index % 257) / 256.0, f64::from(index / 257) / 16.0);
        let (points, mut found) = ((0..257 * 17).map(grid).collect::<Vec<_>>(), vec![0.0; 257 * 17]);
        for (segments, reach) in paths().iter().flat_map(|path| [(path, 1.0), (path, 0.05)]) {
            Path::new(segments.iter().copied(), reach).squared_distances(&points, &mut found);
            for (&point, found) in points.iter().zip(&found) {
                let all = segments.iter().map(|&segment| squared_distance(segment, point));
                let [found, least] =
                    [*found, all.fold(f64::INFINITY, f64::min)].map(|it| it.min(reach * reach));
                assert!((found - least).abs() < 1e-13, "{found} is not {least} at {point:?}");
            }
        }
    }

    #[test]
    fn few_segments_are_left_for_a_few_points_of_the_largest_grid() {
        let centres = (0..100).map(|index| (f64::from(index % 10) / 9.7, f64::from(index / 10) / 9.3));
        for segments in paths() {
            let left = |centre| {
                let views: Vec<_> = segments.iter().map(|&segment| View::new(segment, centre)).collect();
                let nearest = views.iter().min_by(|a, b| a.square.total_cmp(&b.square)).unwrap();
                let radius = FEW_POINTS as f64 / 2048.0;
                views.iter().filter(|view| nearest.lead(view, radius) < -nearest.round_off(radius)).count()
            };
            let mean = centres.clone().map(left).sum::<usize>() as f64 / 100.0;
            assert!(mean < 5.0, "{mean} of {} are left", segments.len());
        }
    }
}
