//! Places for the points of a matrix's graph, by Brandes and Pich's pivot MDS.
//!
//! A point's distances in the graph from a few distant pivots serve as its coordinates. The picture shows the two
//! principal directions of those coordinates, in which a mesh has about its true shape.

use multigrid::Csr;

use super::traits::{Trait, Traits};

const UNSEEN: u32 = u32::MAX;

struct Walker<'a> {
    /// The matrix, and its transpose unless it is symmetric.
    edges: Vec<&'a Csr>,
    steps: Vec<u32>,
}

impl Walker<'_> {
    /// Lists the connected part around a point in breadth-first order, and records each point's distance from the
    /// start.
    fn walk(&mut self, start: usize) -> Vec<u32> {
        let (mut part, mut next) = (vec![start as u32], 0);
        self.steps[start] = 0;
        while let Some(&i) = part.get(next) {
            for edges in &self.edges {
                for (j, _) in edges.row(i as usize) {
                    if self.steps[j] == UNSEEN {
                        self.steps[j] = self.steps[i as usize] + 1;
                        part.push(j as u32);
                    }
                }
            }
            next += 1;
        }
        part
    }

    /// The squared distances from each pivot, with their means over the points and over the pivots subtracted.
    fn pivot_columns(&mut self, part: &[u32], count: usize) -> Vec<Vec<f32>> {
        let (mut nearest, mut pivot, mut columns) = (vec![UNSEEN; part.len()], part.len() - 1, Vec::new());
        for _ in 0..count {
            part.iter().for_each(|&i| self.steps[i as usize] = UNSEEN);
            self.walk(part[pivot] as usize);
            let steps = || part.iter().map(|&i| self.steps[i as usize]);
            nearest.iter_mut().zip(steps()).for_each(|(nearest, steps)| *nearest = steps.min(*nearest));
            pivot = (0..part.len()).max_by_key(|&index| nearest[index]).unwrap_or(0);
            let squares = || steps().map(|steps| f64::from(steps) * f64::from(steps));
            let mean = squares().sum::<f64>() / part.len() as f64;
            columns.push(squares().map(|square| (square - mean) as f32).collect::<Vec<_>>());
        }
        for index in 0..part.len() {
            let mean = columns.iter().map(|column| column[index]).sum::<f32>() / count as f32;
            columns.iter_mut().for_each(|column| column[index] -= mean);
        }
        columns
    }
}

/// Returns x and y of each point in turn. The least coordinates are 0, and the longer side of the picture is 1.
pub(super) fn lay_out(a: &Csr, traits: Traits) -> Vec<f64> {
    let mirrored = (!traits.has(Trait::Symmetric)).then(|| a.transposed());
    let mut walker =
        Walker { edges: [a].into_iter().chain(&mirrored).collect(), steps: vec![UNSEEN; a.rows()] };
    let pivots = (60_000_000 / (a.nonzeros() + 4 * a.rows())).clamp(4, 32);
    let mut places = vec![[0.0; 2]; a.rows()];
    // The parts stand side by side on shelves, each with an area in proportion to its points.
    let (shelf, mut corner, mut top) = (1.2 * libm::sqrt(a.rows() as f64), [0.0; 2], 0.0_f64);
    for start in 0..a.rows() {
        if walker.steps[start] != UNSEEN {
            continue;
        }
        let part = walker.walk(start);
        let mut own = match part.len() {
            ..=2 => (0..part.len()).map(|index| [index as f64, 0.0]).collect(),
            count => upright(principal(&walker.pivot_columns(&part, pivots.min(count)))),
        };
        let [width, height] = fit(&mut own, libm::sqrt(part.len() as f64) - 1.0);
        if corner[0] > 0.0 && corner[0] + width > shelf {
            corner = [0.0, top];
        }
        part.iter().zip(own).for_each(|(&i, [x, y])| places[i as usize] = [corner[0] + x, corner[1] + y]);
        let gap = 1.0 + 0.08 * width.max(height);
        (corner[0], top) = (corner[0] + width + gap, top.max(corner[1] + height + gap));
    }
    fit(&mut places, 1.0);
    places.into_flattened()
}

/// The points in the two leading singular directions of the columns, by power iteration.
fn principal(columns: &[Vec<f32>]) -> Vec<[f64; 2]> {
    let dot = |u: &[f64], v: &[f64]| u.iter().zip(v).map(|(u, v)| u * v).sum::<f64>();
    let product =
        |u: &[f32], v: &[f32]| u.iter().zip(v).map(|(&u, &v)| f64::from(u) * f64::from(v)).sum::<f64>();
    let mut gram: Vec<Vec<f64>> =
        columns.iter().map(|u| columns.iter().map(|v| product(u, v)).collect()).collect();
    let (mut places, mut first) = (vec![[0.0; 2]; columns[0].len()], 0.0);
    for axis in 0..2 {
        let mut v: Vec<f64> =
            (0..columns.len()).map(|k| libm::sin(((k + 1) * (k + 2 + axis)) as f64)).collect();
        let mut value = 0.0;
        for _ in 0..60 {
            v = gram.iter().map(|row| dot(row, &v)).collect();
            value = libm::sqrt(dot(&v, &v)).max(f64::MIN_POSITIVE);
            v.iter_mut().for_each(|entry| *entry /= value);
        }
        first = value.max(first);
        // A graph that is a chain has no second principal direction.
        if value < 1e-10 * first {
            break;
        }
        for (k, column) in columns.iter().enumerate() {
            gram[k].iter_mut().zip(&v).for_each(|(entry, other)| *entry -= value * v[k] * other);
            // A singular value is proportional to the square of the extent in its direction.
            let weight = v[k] / libm::sqrt(libm::sqrt(value));
            places
                .iter_mut()
                .zip(column)
                .for_each(|(place, &entry)| place[axis] += weight * f64::from(entry));
        }
    }
    places
}

/// Rotates the points so that their bounding box is smallest, unless the gain is negligible.
fn upright(places: Vec<[f64; 2]>) -> Vec<[f64; 2]> {
    let turn = |degrees: u32| {
        let (sin, cos) = libm::sincos(f64::from(degrees).to_radians());
        move |&[x, y]: &[f64; 2]| [cos * x - sin * y, sin * x + cos * y]
    };
    let area = |degrees: u32| {
        let [low, high] = bounds(places.iter().step_by(places.len() / 2000 + 1).map(turn(degrees)));
        (high[0] - low[0]) * (high[1] - low[1])
    };
    let best = (0..90).map(|degrees| (area(degrees), degrees)).min_by(|a, b| a.0.total_cmp(&b.0));
    places.iter().map(turn(best.filter(|best| best.0 < 0.95 * area(0)).map_or(0, |best| best.1))).collect()
}

/// The least and the greatest of each coordinate.
pub(crate) fn bounds<const N: usize>(places: impl Iterator<Item = [f64; N]>) -> [[f64; N]; 2] {
    places.fold([[f64::MAX; N], [f64::MIN; N]], |[low, high], place| {
        [
            std::array::from_fn(|axis| low[axis].min(place[axis])),
            std::array::from_fn(|axis| high[axis].max(place[axis])),
        ]
    })
}

/// Moves and scales points into a box at the origin whose longer side is given, and returns both sides.
fn fit(places: &mut [[f64; 2]], longer: f64) -> [f64; 2] {
    let [low, high] = bounds(places.iter().copied());
    let extent = (high[0] - low[0]).max(high[1] - low[1]);
    let scale = if extent > 0.0 { longer / extent } else { 0.0 };
    places.iter_mut().for_each(|place| *place = [0, 1].map(|axis| scale * (place[axis] - low[axis])));
    [0, 1].map(|axis| scale * (high[axis] - low[axis]))
}
