//! Three slices through a field on a box.

use multigrid::{Centring, Lattice, Line, Space};
use serde::{Deserialize, Serialize};

use super::raster::Raster;
use crate::model::slice::Slice;
use crate::model::values::Values;

/// Where the pictures of a box cut it.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Cut {
    /// The point where the three slices cross, in shares of the sides.
    pub point: [f64; 3],
    /// The axis that is normal to the slice which is seen flat: 0 for x, 1 for y and 2 for z.
    #[cfg_attr(feature = "typescript", tsify(type = "0 | 1 | 2"))]
    pub normal: usize,
}

impl Default for Cut {
    fn default() -> Self {
        Self { point: [0.5; 3], normal: 2 }
    }
}

/// What is seen of a field on a box.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Slices {
    /// Those that are normal to x, y and z. The earlier of the other two axes runs along the rows.
    pub rasters: [Raster; 3],
    /// Where they lie, on the level's own points. A spectrum has none: it shows the strongest mode along each axis.
    pub cut: Option<[f64; 3]>,
    /// The one that is also the picture's own raster.
    #[cfg_attr(feature = "typescript", tsify(type = "0 | 1 | 2"))]
    pub normal: usize,
}

impl Cut {
    /// The slice that is normal to an axis, as a field on a rectangle, and the share of that axis at which it lies.
    pub(super) fn slice(self, normal: usize, space: &Space, data: &[f64], finest: &Lattice) -> (Values, f64) {
        let lines = space.lattice().unwrap_or(finest).lines;
        let (index, at) = layer(lines[normal], self.point[normal], space.lattice() != Some(finest));
        let [across, up, _] = Slice { normal, at }.axes();
        let mut slice = Values::zeros(&Lattice::new(&[lines[across], lines[up]]).into());
        if space.lattice().is_none() {
            spread(space, data, finest, Slice { normal, at }, &mut slice);
            return (slice, at);
        }
        let (mut point, width) = ([index; 3], lines[across].width());
        for (j, row) in slice.data.chunks_mut(width).enumerate() {
            for (i, value) in row.iter_mut().enumerate() {
                (point[across], point[up]) = (i, j);
                *value = data[space.slot(point)];
            }
        }
        (slice, at)
    }
}

/// The layer of points that is nearest to a share of a line, and its own share. A coarse grid shows unknowns, since
/// its Dirichlet sides are nearest to much of the box and hold nothing.
fn layer(line: Line, share: f64, is_coarse: bool) -> (usize, f64) {
    let (mut index, unknowns) = (line.nearest(share * line.length), line.unknowns());
    if line.axis.is_periodic() && line.centring == Centring::Vertex && index == 0 {
        return (0, libm::round(share));
    } else if is_coarse {
        index = index.min(unknowns.end - 1).max(unknowns.start);
    }
    (index, line.coordinate(index) / line.length)
}

/// Gives each point of a slice the value of the nearest point of a cloud, if one lies within three mean spacings.
fn spread(cloud: &Space, data: &[f64], finest: &Lattice, place: Slice, slice: &mut Values) {
    let ([across, up, normal], h) = (place.axes(), finest.h());
    // In cells of the finest grid.
    let reach = 3.0 * libm::cbrt(finest.cell_count() / data.len() as f64);
    let mut nearest = vec![reach * reach; slice.data.len()];
    for (slot, &value) in data.iter().enumerate() {
        let position = cloud.position(slot);
        let off = (position[normal] - place.at * finest.lines[normal].length) / h[normal];
        if off.abs() >= reach {
            continue;
        }
        let near = |axis: usize| {
            let (line, own) = (finest.lines[axis], position[axis] / h[axis]);
            let first = ((own - reach) as usize).max(line.unknowns().start);
            let indices = first..((own + reach) as usize + 2).min(line.unknowns().end);
            indices.map(move |index| (index, line.place(index as i32) - own))
        };
        for (j, dy) in near(up) {
            for (i, dx) in near(across) {
                let (pixel, distance) = (slice.space.slot([i, j, 0]), dx * dx + dy * dy + off * off);
                if distance < nearest[pixel] {
                    (nearest[pixel], slice.data[pixel]) = (distance, value);
                }
            }
        }
    }
}
