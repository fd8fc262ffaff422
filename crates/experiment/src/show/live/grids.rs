//! The grid of each level, as the page names and marks it.

use multigrid::{Centring, Lattice, Line, Space};
use serde::Serialize;

use crate::discretize::window::Window;
use crate::model::grid_names::mesh_name;

/// Grids with at most this many cells along each axis show their points, and lines with twice as many.
const SMALL: usize = 16;
/// The same for the points of a level without a grid.
const FEW: usize = 400;

/// The shape of one level.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GridInfo {
    /// Its mesh size against the finest, such as `2h`, `√2h` or `4h×h`. A level without a grid has its number.
    pub name: String,
    /// The cells along each axis that it has. A rotated grid has those of the upright one around it.
    pub cells: Vec<usize>,
    /// The number of its unknowns.
    pub unknowns: usize,
    /// Whether its unknowns lie at the centres of the cells.
    pub is_centred: bool,
    /// Whether it has every second point only, in rows rotated by 45°.
    pub is_turned: bool,
    /// Where the points of one layer lie, in shares of the sides. It is empty if they are too many to mark.
    pub points: Vec<[f64; 2]>,
}

/// The [name](GridInfo::name) of a level.
pub(super) fn level_name(level: usize, space: &Space, finest: &Lattice) -> String {
    space.lattice().map_or_else(|| level.to_string(), |lattice| mesh_name(finest, lattice))
}

impl GridInfo {
    pub(super) fn new(level: usize, space: &Space, finest: &Lattice, window: &Window) -> Self {
        let used = || {
            (0..space.slots())
                .filter(|&slot| space.is_used(slot))
                .map(|slot| window.shares(space.position(slot)))
                .collect()
        };
        let name = level_name(level, space, finest);
        let Some(lattice) = space.lattice() else {
            return Self {
                name,
                cells: Vec::new(),
                is_centred: false,
                is_turned: false,
                unknowns: space.unknown_count(),
                points: if space.slots() <= FEW && finest.axes().len() < 3 { used() } else { Vec::new() },
            };
        };
        let cells = lattice.cells()[lattice.axes()].to_vec();
        let is_small = cells.iter().all(|&count| count <= if cells.len() == 1 { 2 * SMALL } else { SMALL });
        let [x, y] = [0, 1].map(|axis| if is_small { shares(lattice.lines[axis]) } else { Vec::new() });
        let points = (0..y.len()).flat_map(|j| (0..x.len()).map(move |i| (i, j)));
        Self {
            name,
            is_centred: lattice.centring() == Centring::Cell,
            is_turned: lattice.is_rotated(),
            unknowns: space.unknown_count(),
            points: if is_small && !space.is_whole() {
                used()
            } else {
                points
                    .filter(|(i, j)| !lattice.is_rotated() || (i + j) % 2 == 0)
                    .map(|(i, j)| [x[i], y[j]])
                    .collect()
            },
            cells,
        }
    }
}

/// The places of the vertices with both ends, or of the centres.
fn shares(line: Line) -> Vec<f64> {
    let first = i32::from(line.centring == Centring::Cell && line.cells() > 0);
    (first..=line.cells() as i32).map(|index| line.place(index) / line.cells().max(1) as f64).collect()
}
