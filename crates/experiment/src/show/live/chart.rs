//! Pictures of the levels that are no whole grid: clouds of points, cut grids and triangles.

use std::sync::{Arc, Mutex, PoisonError};

use multigrid::{Dimension, Hierarchy, Space};

use super::nearest::Tree;
use super::pixels::Pixels;
use super::raster::Raster;
use crate::discretize::choice::discretize;
use crate::discretize::domain::shape::Shape;
use crate::discretize::domain::triangles::Triangles;
use crate::discretize::window::Window;
use crate::model::plan::Plan;
use crate::model::settings::Domain;
use crate::model::values::Values;

/// The most pixels that are kept between frames.
const MOST_KEPT: usize = 4_000_000;
/// A mesh with more triangles is not drawn in lines.
const MOST_TRIANGLES: usize = 5_000;

/// A level, and the pixels along x and y.
type Key = (usize, [usize; 2]);

/// Draws the fields of one run in one or two dimensions.
pub(crate) struct Chart {
    plan: Plan,
    pub window: Window,
    /// The pixels of recent pictures, each with its points. Newton's method may give a level new points in every step.
    kept: Mutex<Vec<(Key, Space, Arc<Pixels>)>>,
}

impl Chart {
    pub fn new(plan: &Plan, finest: &Space) -> Self {
        Self { plan: plan.clone(), window: discretize(plan).window(finest), kept: Mutex::default() }
    }

    /// A vector of a level, with at most `resolution` values a side. Places outside the domain have NaN.
    pub fn raster(&self, levels: &dyn Hierarchy, level: usize, data: &[f64], resolution: usize) -> Raster {
        let space = levels.space(level);
        if space.lattice().is_some() {
            return on_grid(space, data, resolution);
        } else if self.plan.dimension == Dimension::One {
            let Values { space, data } = self.on_line(space, data);
            return on_grid(&space, &data, resolution);
        }
        let [width, height, _] = self.window.lengths;
        let size = [width / height, height / width]
            .map(|ratio| ((resolution as f64 * ratio.clamp(1.0 / 12.0, 1.0)) as usize).max(2));
        self.pixels(levels, (level, size)).raster(data)
    }

    /// A cloud's picture at the points of the box's grid, and zero outside the domain. A spectrum needs that grid.
    pub fn sampled(&self, space: &Space, data: &[f64]) -> Values {
        let lattice = self.plan.lattice();
        if self.plan.dimension == Dimension::One {
            return self.on_line(space, data);
        }
        let tree = Tree::new((0..space.slots()).map(|slot| (slot, self.in_shares(space.position(slot)))));
        let (mut values, shape) = (Values::zeros(&lattice.into()), Shape::of(&self.plan));
        for point in lattice.unknowns() {
            let [x, y, z] = lattice.position(point);
            let nearest =
                tree.nearest([x / self.plan.lengths[0], y / self.plan.lengths[1], z / self.plan.lengths[2]]);
            let is_inside = shape.domain == Domain::Box || shape.contains([x, y]);
            values.data[values.space.slot(point)] =
                nearest.filter(|_| is_inside).map_or(0.0, |slot| data[slot]);
        }
        values
    }

    fn in_shares(&self, position: [f64; 3]) -> [f64; 3] {
        std::array::from_fn(|axis| (position[axis] - self.window.origin[axis]) / self.window.lengths[axis])
    }

    /// The slot of the finest level that is nearest to a place, which is given in shares of the sides.
    pub fn nearest(&self, space: &Space, (x, y): (f64, f64)) -> usize {
        let [x, y, _] = self.window.position([x, y]);
        let away = |slot: usize| {
            let [across, up, height] = space.position(slot);
            // Of points above each other, the highest is seen.
            libm::sqrt((across - x) * (across - x) + (up - y) * (up - y)) - height
        };
        let slots = (0..space.slots()).filter(|&slot| space.is_used(slot));
        slots.map(|slot| (away(slot), slot)).min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |nearest| nearest.1)
    }

    /// The edge of the domain, in shares of the sides.
    pub fn outline(&self) -> Vec<[f64; 4]> {
        let (shape, [width, height, _]) = (Shape::of(&self.plan), self.window.lengths);
        let segments =
            if shape.domain == Domain::Box { Vec::new() } else { shape.outline(width.max(height) / 160.0) };
        segments.into_iter().map(|ends| self.segment(ends)).collect()
    }

    /// The sides of the triangles, if they are few.
    pub fn mesh_lines(&self) -> Vec<[f64; 4]> {
        let mesh = discretize(&self.plan).triangles();
        let Some(mesh) = mesh.filter(|mesh| mesh.corners.len() <= MOST_TRIANGLES) else { return Vec::new() };
        let mut lines = Vec::new();
        for (corners, is_outer) in mesh.corners.iter().zip(&mesh.is_outer) {
            let sides = (0..3).map(|first| (is_outer[first], [corners[first], corners[(first + 1) % 3]]));
            let once = sides.filter(|&(is_outer, [from, to])| is_outer || from < to);
            lines.extend(once.map(|(_, ends)| self.segment(ends.map(|end| mesh.points[end as usize]))));
        }
        lines
    }

    fn segment(&self, ends: [[f64; 2]; 2]) -> [f64; 4] {
        let [[x, y], [to_x, to_y]] = ends.map(|[x, y]| self.window.shares([x, y, 0.0]));
        [x, y, to_x, to_y]
    }

    fn pixels(&self, levels: &dyn Hierarchy, key @ (level, size): Key) -> Arc<Pixels> {
        let kept = || self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        kept().retain(|(own, space, _)| *own != key || level == 0 || space == levels.space(level));
        if let Some((.., pixels)) = kept().iter().find(|(own, ..)| *own == key) {
            return Arc::clone(pixels);
        }
        let (blank, space, shape) =
            (Pixels::blank(self.window, size), levels.space(level), Shape::of(&self.plan));
        let pixels = Arc::new(match (level, self.plan.files.matrix.is_some()) {
            (0, false) => blank.of_triangles(&Triangles::of(&self.plan)),
            (0, true) => blank.of_graph(levels),
            (_, false) => blank.of_nearest(space, &|pixels, index| {
                Some(pixels.position(index)).filter(|&[x, y, _]| shape.contains([x, y]))
            }),
            (_, true) => {
                let finest = self.pixels(levels, (0, size));
                blank.of_nearest(space, &|_, index| Some(levels.space(0).position(finest.slot(index)?)))
            }
        });
        let mut kept = kept();
        kept.push((key, space.clone(), Arc::clone(&pixels)));
        while kept.iter().map(|((_, [width, height]), ..)| width * height).sum::<usize>() > MOST_KEPT {
            kept.remove(0);
        }
        pixels
    }

    /// A cloud on a line, interpolated linearly to the finest grid. It falls to zero at a Dirichlet end.
    fn on_line(&self, space: &Space, data: &[f64]) -> Values {
        let lattice = self.plan.lattice();
        let mut values = Values::zeros(&lattice.into());
        let ends = values.space.fixed().map(|slot| (values.space.position(slot)[0], 0.0));
        let mut known: Vec<_> =
            (0..space.slots()).map(|slot| (space.position(slot)[0], data[slot])).chain(ends).collect();
        known.sort_by(|a, b| a.0.total_cmp(&b.0));
        for slot in lattice.unknowns().map(|point| point[0]) {
            let x = values.space.position(slot)[0];
            let after = known.partition_point(|point| point.0 < x);
            let (left, right) = (known[after.saturating_sub(1)], known[after.min(known.len() - 1)]);
            values.data[slot] = if right.0 > left.0 {
                left.1 + (x - left.0) / (right.0 - left.0) * (right.1 - left.1)
            } else {
                left.1
            };
        }
        values
    }
}

/// The grid's own picture, blank where the domain has no point.
fn on_grid(space: &Space, data: &[f64], resolution: usize) -> Raster {
    let mut raster = Raster::of_layer(space, data, 0, resolution);
    if !space.is_whole() {
        let ([columns, rows, _], [width, height]) = (space.widths(), [raster.width, raster.height]);
        let nearest = |pixel: usize, pixels: usize, points: usize| {
            (pixel * (points - 1) + (pixels - 1) / 2) / (pixels - 1).max(1)
        };
        for (index, value) in raster.values.iter_mut().enumerate() {
            if !space.is_used(space.slot([
                nearest(index % width, width, columns),
                nearest(index / width, height, rows),
                0,
            ])) {
                *value = f64::NAN;
            }
        }
    }
    raster
}
