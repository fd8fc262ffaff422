//! The operator −∇·(k∇u), stored as one k in each cell. A link between two points has the mean k of the four cells
//! around it.
//!
//! The links are summed anew at every visit. Storing them would take four vectors in place of one.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::levels::tuned::volume::kernel::{Formula, Kernel, Sum};
use crate::levels::tuned::volume::shape::Row;
use crate::levels::tuned::volume::star::Star;
use crate::space::equation::CellRows;
use crate::space::lattice::{Lattice, Point};
use crate::vector::real::{Arithmetic, Real};
use crate::vector::split;
use crate::vector::zip::Group;

/// The diffusion coefficient k in the cells of one level.
#[derive(Clone, Debug)]
pub(super) struct Medium<T = f64> {
    cells: [usize; 3],
    /// The factor 1/4h² along each axis.
    scales: [f64; 3],
    /// The values of k, row by row. Each row has a mirrored cell at both ends, so that point i lies between places i
    /// and i + 1. The even places are stored first.
    pub k: Vec<T>,
}

impl Medium {
    pub fn new(lattice: &Lattice, mut read: CellRows) -> Self {
        let cells @ [nx, ny, nz] = lattice.cells();
        let (mut k, mut row) = (vec![0.0; (nx + 2) * ny * nz], vec![0.0; nx + 2]);
        for (index, stored) in k.chunks_mut(nx + 2).enumerate() {
            read((index % ny, index / ny), &mut row[1..=nx]);
            (row[0], row[nx + 1]) = (row[1], row[nx]);
            split(&row, stored);
        }
        Self { cells, scales: lattice.h().map(|h| 0.25 / (h * h)), k }
    }

    /// The same coefficient in single precision.
    pub fn rounded(&self) -> Medium<f32> {
        Medium { cells: self.cells, scales: self.scales, k: self.k.iter().map(|&k| k as f32).collect() }
    }
}

impl<T: Real> Medium<T> {
    /// The weights at a point, before boundary conditions.
    pub fn star(&self, [i, j, k]: Point) -> Star {
        let links = links(Group::point(0).load(&self.around((j, k), i, 1)));
        let arms: [f64; 6] = from_fn(|arm| -self.scales[arm / 2] * T::lane(links[arm], 0).into());
        Star { centre: -arms.iter().sum::<f64>(), arms }
    }

    /// The diagonal entry of the operator for k = 1.
    pub fn unit_diagonal(&self) -> f64 {
        8.0 * self.scales.iter().sum::<f64>()
    }

    pub fn with_kernel(&self, sum: Sum, run: &mut dyn FnMut(&dyn Kernel<T>)) {
        match sum {
            Sum::Image => run(&Fluxes::<T, false> { medium: self, source: 0.0, weight: -1.0 }),
            Sum::Residual => run(&Fluxes::<T, false> { medium: self, source: 1.0, weight: 1.0 }),
            Sum::Relaxed(omega) => run(&Fluxes::<T, true> { medium: self, source: 1.0, weight: omega }),
        }
    }

    /// The values of k in the eight cells around each of `count` points, which lie in every second column from `first`.
    /// The eight are ordered with x running fastest.
    #[inline(always)]
    fn around(&self, (j, k): Row, first: usize, count: usize) -> [&[T]; 8] {
        let [nx, ny, nz] = self.cells;
        let cell = |x: usize, y: usize, z: usize| {
            let (row, place) = (((k + z).clamp(1, nz) - 1) * ny + (j + y).clamp(1, ny) - 1, first + x);
            &self.k[row * (nx + 2) + place / 2 + place % 2 * (nx + 2).div_ceil(2)..][..count]
        };
        [
            cell(0, 0, 0),
            cell(1, 0, 0),
            cell(0, 1, 0),
            cell(1, 1, 0),
            cell(0, 0, 1),
            cell(1, 0, 1),
            cell(0, 1, 1),
            cell(1, 1, 1),
        ]
    }
}

/// The sum of k over the four cells around each of the six links.
#[inline(always)]
fn links<V: Arithmetic>(k: [V; 8]) -> [V; 6] {
    let rows = [k[0] + k[1], k[2] + k[3], k[4] + k[5], k[6] + k[7]];
    let (west, east) = ((k[0] + k[2]) + (k[4] + k[6]), (k[1] + k[3]) + (k[5] + k[7]));
    [west, east, rows[0] + rows[2], rows[1] + rows[3], rows[0] + rows[1], rows[2] + rows[3]]
}

/// The formula weight · (source · f − Au). If it `RELAXES`, that value is divided by the diagonal and added to u.
struct Fluxes<'a, T, const RELAXES: bool> {
    medium: &'a Medium<T>,
    source: f64,
    weight: f64,
}

impl<T: Real, const RELAXES: bool> Formula<T> for Fluxes<'_, T, RELAXES> {
    #[inline(always)]
    fn along(
        &self,
        row: Row,
        first: usize,
        count: usize,
    ) -> impl Fn(Group<T>, T::Lanes, T::Lanes, [T::Lanes; 6]) -> T::Lanes {
        let (cells, [x, y, z]) = (self.medium.around(row, first, count), self.medium.scales);
        let (source, weight) = (T::splat(self.source), T::splat(self.weight));
        // The two links along any one axis together touch all eight cells.
        let [x, y, z, diagonal] = [T::splat(x), T::splat(y), T::splat(z), T::splat(x + y + z)];
        #[inline(always)]
        move |group, f, own, u| {
            let k = links(group.load(&cells));
            let along_x = k[0] * (u[0] - own) + k[1] * (u[1] - own);
            let along_y = k[2] * (u[2] - own) + k[3] * (u[3] - own);
            let along_z = k[4] * (u[4] - own) + k[5] * (u[5] - own);
            let change = weight * ((source * f + x * along_x) + (y * along_y + z * along_z));
            if RELAXES { own + change / (diagonal * (k[0] + k[1])) } else { change }
        }
    }
}
