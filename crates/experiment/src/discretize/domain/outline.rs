//! Points along the edge of a domain.

use std::f64::consts::TAU;

use super::shape::{HOLE, Place, Shape, between, distance};
use crate::model::settings::Domain;

const SQUARE: [Place; 5] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]];
const L_SHAPE: [Place; 7] =
    [[0.0, 0.0], [1.0, 0.0], [1.0, 0.5], [0.5, 0.5], [0.5, 1.0], [0.0, 1.0], [0.0, 0.0]];
const SLIT: [Place; 7] = [[1.0, 0.5], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0], [1.0, 0.0], [1.0, 0.5], [0.5, 0.5]];

impl Shape {
    fn stretched(&self, [x, y]: Place) -> Place {
        [x * self.lengths[0], y * self.lengths[1]]
    }

    /// Divides the edge into segments of about this length. The ends of each segment lie on the edge, and they include
    /// the corners of a named shape.
    pub fn outline(&self, length: f64) -> Vec<[Place; 2]> {
        match self.domain {
            Domain::Box => self.path(&SQUARE, length),
            Domain::LShape => self.path(&L_SHAPE, length),
            Domain::Slit => self.path(&SLIT, length),
            Domain::Disc => self.circle(0.5, length),
            Domain::Ring => [self.circle(0.5, length), self.circle(HOLE, length)].concat(),
            Domain::Formula(_) => self.contour(length),
        }
    }

    fn path(&self, corners: &[Place], length: f64) -> Vec<[Place; 2]> {
        let side = |ends: &[Place]| {
            let [from, to] = [ends[0], ends[1]].map(|end| self.stretched(end));
            let count = libm::round(distance(from, to) / length).max(1.0) as usize;
            let at = move |index: usize| {
                if index == count { to } else { between(from, to, index as f64 / count as f64) }
            };
            (0..count).map(move |index| [at(index), at(index + 1)])
        };
        corners.windows(2).flat_map(side).collect()
    }

    /// Divides a circle into segments. On a rectangle the circle is stretched to an ellipse, so the points are spaced
    /// by arc length.
    fn circle(&self, radius: f64, length: f64) -> Vec<[Place; 2]> {
        let at = |share: f64| {
            let (sin, cos) = libm::sincos(TAU * share);
            self.stretched([0.5 + radius * cos, 0.5 + radius * sin])
        };
        const STEPS: usize = 512;
        let mut covered = vec![0.0];
        for step in 0..STEPS {
            covered.push(
                covered[step]
                    + distance(at(step as f64 / STEPS as f64), at((step + 1) as f64 / STEPS as f64)),
            );
        }
        let count = libm::round(covered[STEPS] / length).max(6.0) as usize;
        let point = |index: usize| {
            let wanted = covered[STEPS] * (index % count) as f64 / count as f64;
            let step = covered.partition_point(|&sum| sum <= wanted) - 1;
            at((step as f64 + (wanted - covered[step]) / (covered[step + 1] - covered[step])) / STEPS as f64)
        };
        (0..count).map(|index| [point(index), point(index + 1)]).collect()
    }

    /// Traces the edge of a formula's domain by marching squares, and finds each crossing by bisection.
    fn contour(&self, length: f64) -> Vec<[Place; 2]> {
        let [columns, rows] = self.lengths.map(|side| (libm::ceil(side / length) as usize).max(4));
        let place = |i: usize, j: usize| self.stretched([i as f64 / columns as f64, j as f64 / rows as f64]);
        let row = |j: usize| (0..=columns).map(|i| self.contains(place(i, j))).collect::<Vec<_>>();
        let (mut segments, mut below) = (Vec::new(), row(0));
        for j in 0..rows {
            let above = row(j + 1);
            for i in (0..columns).filter(|&i| [below[i + 1], above[i], above[i + 1]] != [below[i]; 3]) {
                let around = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1), (i, j)];
                let around =
                    around.map(|(i, row)| (place(i, row), if row == j { below[i] } else { above[i] }));
                let crossing = |ends: &[(Place, bool)]| {
                    let [inside, outside] =
                        if ends[0].1 { [ends[0].0, ends[1].0] } else { [ends[1].0, ends[0].0] };
                    (ends[0].1 != ends[1].1)
                        .then(|| between(inside, outside, self.exit(inside, outside).unwrap_or(1.0)))
                };
                segments
                    .extend(around.windows(2).filter_map(crossing).collect::<Vec<_>>().as_chunks::<2>().0);
            }
            below = above;
        }
        segments
    }

    /// The points of a mesh that lie on the edge, about `h` apart.
    pub(super) fn edge_points(&self, h: f64) -> Vec<Place> {
        let is_traced = matches!(self.domain, Domain::Formula(_));
        let corners = SQUARE
            .map(|corner| self.stretched(corner))
            .into_iter()
            .filter(|&at| is_traced && self.touches(at));
        let (length, gap) = if is_traced { (h / 3.0, 0.8 * h) } else { (h, 1e-6 * h) };
        let (mut kept, mut points) = (Marks::new(self, h), Vec::new());
        for point in corners.chain(self.outline(length).into_iter().flatten()) {
            if !kept.is_near(point, gap) {
                kept.add(point);
                points.push(point);
            }
        }
        points
    }
}

/// Points that are sorted into square buckets, so that those near a given place are quickly found.
pub(super) struct Marks {
    side: f64,
    columns: usize,
    /// The number of the latest point in each bucket, counted from 1. Each entry of `places` has the number of the
    /// point before it in its bucket.
    latest: Vec<u32>,
    places: Vec<(Place, u32)>,
}

impl Marks {
    pub fn new(shape: &Shape, side: f64) -> Self {
        let [columns, rows] = shape.lengths.map(|length| (length / side) as usize + 4);
        Self { side, columns, latest: vec![0; columns * rows], places: Vec::new() }
    }

    fn bucket(&self, [x, y]: Place) -> usize {
        ((y / self.side) as usize + 1) * self.columns + (x / self.side) as usize + 1
    }

    pub fn add(&mut self, place: Place) {
        let bucket = self.bucket(place);
        self.places.push((place, self.latest[bucket]));
        self.latest[bucket] = self.places.len() as u32;
    }

    /// Whether any point lies within `reach` of a place. `reach` must not exceed the side of a bucket.
    pub fn is_near(&self, place: Place, reach: f64) -> bool {
        let first = self.bucket(place) - self.columns - 1;
        (0..9).any(|index| {
            let get = |number: u32| self.places.get((number as usize).wrapping_sub(1));
            let mut all = std::iter::successors(
                get(self.latest[first + index / 3 * self.columns + index % 3]),
                |entry| get(entry.1),
            );
            all.any(|&(other, _)| distance(place, other) < reach)
        })
    }
}
