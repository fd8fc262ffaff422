//! Takes an approximation to another grid, for the coarse levels of FAS and for coarse Jacobians.

use alloc::{vec, vec::Vec};
use core::array::from_fn;
use core::iter::successors;

use crate::space::Space;
use crate::space::lattice::{Lattice, Point};
use crate::space::line::Ends;
use crate::vector::add_scaled;

/// Gives each coarse point the fine value at its position.
#[derive(Clone, Debug)]
pub(crate) enum Injection {
    /// Between whole boxes, the value is interpolated linearly if no fine point lies there.
    Boxes(Interpolation),
    /// On a domain or a mesh, a coarse point may lie outside the fine points. Each coarse slot takes the nearest fine slot.
    Nearest(Vec<Option<u32>>),
}

impl Injection {
    pub fn new(fine: &Space, coarse: &Space) -> Self {
        let sources = |nearest: &dyn Fn([f64; 3]) -> Option<usize>| {
            let source = |slot| coarse.is_used(slot).then(|| nearest(coarse.position(slot)))?;
            Self::Nearest((0..coarse.slots()).map(|slot| Some(source(slot)? as u32)).collect())
        };
        match (fine.lattice(), coarse.lattice()) {
            (Some(from), Some(to)) if fine.is_whole() => Self::Boxes(Interpolation::new(fine, from, to)),
            (Some(from), _) => sources(&|position| nearest_on_lattice(fine, from, position)),
            (None, _) => {
                let used = (0..fine.slots()).filter(|&slot| fine.is_used(slot));
                let mut points: Vec<_> = used.map(|slot| (fine.position(slot), slot)).collect();
                points.sort_by(|a, b| a.0[0].total_cmp(&b.0[0]));
                sources(&|position| nearest_in_cloud(&points, position))
            }
        }
    }

    pub fn apply(&mut self, (fine, u): (&Space, &[f64]), (coarse, out): (&Space, &mut [f64])) {
        match self {
            Self::Boxes(interpolation) => interpolation.apply((fine, u), (coarse, out)),
            Self::Nearest(sources) => out
                .iter_mut()
                .zip(sources)
                .for_each(|(out, source)| *out = source.map_or(0.0, |slot| u[slot as usize])),
        }
    }
}

/// A slot of the domain near a position. It searches ever larger boxes around the position, and only samples large ones.
fn nearest_on_lattice(space: &Space, lattice: &Lattice, position: [f64; 3]) -> Option<usize> {
    let (centre, widths): (Point, _) =
        (from_fn(|axis| lattice.lines[axis].nearest(position[axis])), space.widths());
    let distance =
        |point: &Point| (0..3).map(|axis| point[axis].abs_diff(centre[axis]).pow(2)).sum::<usize>();
    let longest = widths.into_iter().fold(0, usize::max);
    successors(Some(0), |&radius| (radius < longest).then_some(2 * radius + 1)).find_map(|radius: usize| {
        let [x, y, z] = from_fn(|axis| {
            (centre[axis].saturating_sub(radius)..widths[axis].min(centre[axis] + radius + 1))
                .step_by(1 + radius / 8)
        });
        let rows = z.flat_map(|k| y.clone().map(move |j| (j, k)));
        let points = rows.flat_map(|(j, k)| x.clone().map(move |i| [i, j, k]));
        points
            .filter(|&point| space.is_used(space.slot(point)))
            .min_by_key(distance)
            .map(|point| space.slot(point))
    })
}

/// The slot of the point nearest to a position, among points that are sorted by x.
fn nearest_in_cloud(points: &[([f64; 3], usize)], position: [f64; 3]) -> Option<usize> {
    let (west, east) = points.split_at(points.partition_point(|point| point.0[0] < position[0]));
    let (mut least, mut nearest) = (f64::INFINITY, None);
    for side in [&mut east.iter() as &mut dyn Iterator<Item = _>, &mut west.iter().rev()] {
        for &(point, slot) in side {
            let squares: [f64; 3] =
                from_fn(|axis| (point[axis] - position[axis]) * (point[axis] - position[axis]));
            if squares[0] >= least {
                break;
            } else if squares.iter().sum::<f64>() < least {
                (least, nearest) = (squares.iter().sum(), Some(slot));
            }
        }
    }
    nearest
}

#[derive(Clone, Debug)]
pub(crate) struct Interpolation {
    /// For each axis and each coarse index, two fine indices and their weights.
    nodes: [Vec<[(usize, f64); 2]>; 3],
    /// Whether a split fine row starts with the whole coarse row.
    takes_even_columns: bool,
    rows: [Vec<f64>; 3],
}

impl Interpolation {
    fn new(fine: &Space, from: &Lattice, to: &Lattice) -> Self {
        let nodes = from_fn(|axis| {
            let (from, to) = (from.lines[axis], to.lines[axis]);
            let nodes = |index: usize| {
                if from.cells() == to.cells() {
                    return [(index, 1.0), (index, 0.0)];
                } else if !to.unknowns().contains(&index) {
                    return [(if index == 0 { 0 } else { from.width() - 1 }, 1.0), (0, 0.0)];
                }
                let (place, mut nodes) =
                    (to.place(index as i32) * from.cells() as f64 / to.cells() as f64, [(0, 0.0); 2]);
                from.interpolate(place, 2, Ends::OneSided, &mut |node, weight| {
                    nodes = [(from.wrap(node), weight), nodes[0]]
                });
                nodes
            };
            (0..to.width()).map(nodes).collect()
        });
        let takes_even_columns = *fine == Space::split(*from) && from.n() == 2 * to.n();
        Self { nodes, takes_even_columns, rows: [(); 3].map(|()| vec![0.0; fine.widths()[0]]) }
    }

    fn apply(&mut self, (fine, u): (&Space, &[f64]), (coarse, out): (&Space, &mut [f64])) {
        let Self { nodes: [x, y, z], takes_even_columns, rows: [row, sum, result] } = self;
        for (k, layers) in z.iter().enumerate() {
            for (j, rows) in y.iter().enumerate() {
                if *takes_even_columns && [rows[1].1, layers[1].1] == [0.0; 2] {
                    coarse.write_row(out, (j, k), &u[fine.slot([0, rows[0].0, layers[0].0])..]);
                    continue;
                }
                sum.fill(0.0);
                for ((j, b), (k, c)) in layers.iter().flat_map(|&layer| rows.map(|row| (row, layer))) {
                    if b * c != 0.0 {
                        fine.read_row(u, (j, k), row);
                        add_scaled(sum, b * c, row);
                    }
                }
                for (result, &[(first, a), (second, b)]) in result.iter_mut().zip(&*x) {
                    *result = if b == 0.0 { sum[first] } else { a * sum[first] + b * sum[second] };
                }
                coarse.write_row(out, (j, k), result);
            }
        }
        coarse.clear_unused(out);
    }
}
