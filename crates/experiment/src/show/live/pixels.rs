//! Which points of a level each pixel shows, where the level is no whole grid.

use multigrid::{Hierarchy, Map, Space};

use super::nearest::Tree;
use super::raster::Raster;
use crate::discretize::domain::shape::turn;
use crate::discretize::domain::triangles::Triangles;
use crate::discretize::window::Window;

/// Up to three slots, and the weights of the last two.
#[derive(Clone, Copy)]
struct Blend([u32; 3], [f32; 2]);

const BLANK: Blend = Blend([u32::MAX; 3], [0.0; 2]);

impl Blend {
    fn of(slot: usize) -> Self {
        Self([slot as u32; 3], [0.0; 2])
    }
}

/// A picture of one level, without its values.
pub(super) struct Pixels {
    window: Window,
    width: usize,
    height: usize,
    /// Row by row from the south.
    blends: Vec<Blend>,
}

impl Pixels {
    pub fn blank(window: Window, [width, height]: [usize; 2]) -> Self {
        Self { window, width, height, blends: vec![BLANK; width * height] }
    }

    /// The pixel in the middle of the first has the coordinates 0 and 0. Height is measured like x.
    fn in_pixels(&self, position: [f64; 3]) -> [f64; 3] {
        let [x, y] = self.window.shares(position);
        let width = self.width as f64;
        [
            x * width - 0.5,
            y * self.height as f64 - 0.5,
            (position[2] - self.window.origin[2]) / self.window.lengths[0] * width,
        ]
    }

    /// The pixels within a box, as their indices and coordinates.
    fn within(&self, low: [f64; 2], high: [f64; 2]) -> impl Iterator<Item = (usize, [f64; 2])> + use<> {
        let span = |axis: usize, count: usize| {
            (low[axis] + 1.0 - 1e-9) as usize..((high[axis] + 1.0 + 1e-9) as usize).min(count)
        };
        let (width, columns) = (self.width, span(0, self.width));
        span(1, self.height)
            .flat_map(move |j| columns.clone().map(move |i| (j * width + i, [i as f64, j as f64])))
    }

    /// The position in the middle of a pixel.
    pub fn position(&self, index: usize) -> [f64; 3] {
        self.window.position(
            [(index % self.width, self.width), (index / self.width, self.height)]
                .map(|(at, count)| (at as f64 + 0.5) / count as f64),
        )
    }

    /// Each pixel that has a place shows the point nearest to it.
    pub fn of_nearest(mut self, space: &Space, place: &dyn Fn(&Self, usize) -> Option<[f64; 3]>) -> Self {
        let tree = Tree::new(
            (0..space.slots())
                .filter(|&slot| space.is_used(slot))
                .map(|slot| (slot, self.in_pixels(space.position(slot)))),
        );
        for index in 0..self.blends.len() {
            let slot = place(&self, index).and_then(|place| tree.nearest(self.in_pixels(place)));
            self.blends[index] = slot.map_or(BLANK, Blend::of);
        }
        self
    }

    /// Each pixel shows the linear function of the triangle that it lies in.
    pub fn of_triangles(mut self, mesh: &Triangles) -> Self {
        let points: Vec<_> =
            mesh.points.iter().map(|&[x, y]| self.in_pixels([x, y, 0.0])).map(|[x, y, _]| [x, y]).collect();
        for &slots in &mesh.corners {
            let corners @ [a, b, c] = slots.map(|slot| points[slot as usize]);
            let ends = |pick: fn(f64, f64) -> f64| [0, 1].map(|axis| pick(a[axis], pick(b[axis], c[axis])));
            for (index, pixel) in self.within(ends(f64::min), ends(f64::max)) {
                let [second, third] =
                    [turn([a, pixel, c]), turn([a, b, pixel])].map(|part| part / turn(corners));
                if second.min(third).min(1.0 - second - third) > -1e-6 {
                    self.blends[index] = Blend(slots, [second as f32, third as f32]);
                }
            }
        }
        self
    }

    /// Each point of a graph covers the pixels most of the way to its neighbours. Of several, the nearest wins, or
    /// in three dimensions the highest.
    pub fn of_graph(mut self, levels: &dyn Hierarchy) -> Self {
        let (space, mut tops) = (levels.space(0), vec![f64::MIN; self.blends.len()]);
        // Long edges would make every point cover every pixel.
        let spacing = libm::sqrt(self.blends.len() as f64 / space.slots() as f64);
        let distance = |a: [f64; 3], b: [f64; 3]| {
            libm::sqrt((0..3).map(|axis| (a[axis] - b[axis]) * (a[axis] - b[axis])).sum())
        };
        for slot in 0..space.slots() {
            let own @ [x, y, z] = self.in_pixels(space.position(slot));
            let mut reach = 1.0;
            if spacing > 0.125 {
                let edges = levels.entries(0, Map::Operator, slot);
                let sum: f64 = edges
                    .iter()
                    .map(|&(other, _)| distance(own, self.in_pixels(space.position(other))))
                    .sum();
                let mean = if edges.len() > 1 { 0.8 * sum / (edges.len() - 1) as f64 } else { 0.3 * spacing };
                reach = mean.min(8.0 * spacing).max(1.0);
            }
            let tall = if self.window.is_flat { self.height as f64 } else { reach };
            for (index, pixel) in self.within([x - reach, y - tall], [x + reach, y + tall]) {
                let away = distance(own, [pixel[0], if self.window.is_flat { y } else { pixel[1] }, z]);
                if away <= reach && z - away > tops[index] {
                    (tops[index], self.blends[index]) = (z - away, Blend::of(slot));
                }
            }
        }
        self
    }

    /// The slot that has most weight in a pixel, unless it is blank.
    pub fn slot(&self, index: usize) -> Option<usize> {
        let Blend(slots, [second, third]) = self.blends[index];
        let corner = if 1.0 - second - third >= second.max(third) {
            0
        } else if second > third {
            1
        } else {
            2
        };
        (slots[0] != u32::MAX).then_some(slots[corner] as usize)
    }

    /// A blank pixel has NaN.
    pub fn raster(&self, data: &[f64]) -> Raster {
        let value = |&Blend(slots, [second, third]): &Blend| {
            let [a, b, c] = slots.map(|slot| data.get(slot as usize).copied().unwrap_or(f64::NAN));
            a + f64::from(second) * (b - a) + f64::from(third) * (c - a)
        };
        Raster {
            width: self.width,
            height: self.height,
            vertices: false,
            values: self.blends.iter().map(value).collect(),
        }
    }
}
