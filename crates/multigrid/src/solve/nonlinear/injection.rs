//! Takes an approximation to another grid, for the coarse levels of FAS and for coarse Jacobians.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::space::line::Ends;
use crate::vector::add_scaled;

/// Gives each coarse point the fine value at its position.
#[derive(Clone, Debug)]
pub(crate) enum Injection {
    /// Between whole boxes, the value is interpolated linearly if no fine point lies there.
    Boxes(Interpolation),
    /// On a domain, a coarse point may lie outside the fine points. Each coarse slot takes the nearest fine slot.
    Nearest(Vec<Option<u32>>),
}

impl Injection {
    /// Both spaces lie on lattices of one box, or else they have the same points.
    pub fn new(fine: &Space, coarse: &Space) -> Self {
        match fine.lattice().zip(coarse.lattice()) {
            Some((from, to)) if fine.is_whole() => Self::Boxes(Interpolation::new(fine, from, to)),
            lattices => {
                let source = |slot: usize| match lattices {
                    _ if !coarse.is_used(slot) => None,
                    Some((from, _)) => nearest_used(fine, from, coarse.position(slot)),
                    None => (slot < fine.slots()).then_some(slot),
                };
                Self::Nearest((0..coarse.slots()).map(|slot| Some(source(slot)? as u32)).collect())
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

/// A slot of the domain near a position: the nearest one in the smallest of some growing boxes that holds any.
fn nearest_used(space: &Space, lattice: &Lattice, position: [f64; 3]) -> Option<usize> {
    let (centre, widths): ([usize; 3], _) =
        (from_fn(|axis| lattice.lines[axis].nearest(position[axis])), space.widths());
    let mut radii =
        core::iter::successors(Some(0), |&radius| (radius < space.slots()).then_some(2 * radius + 1));
    radii.find_map(|radius: usize| {
        let [x, y, z] =
            from_fn(|axis| centre[axis].saturating_sub(radius)..widths[axis].min(centre[axis] + radius + 1));
        let rows = z.flat_map(|k| y.clone().map(move |j| (j, k)));
        let points = rows.flat_map(|(j, k)| x.clone().map(move |i| [i, j, k]));
        let distance =
            |point: &[usize; 3]| (0..3).map(|axis| point[axis].abs_diff(centre[axis]).pow(2)).sum::<usize>();
        points
            .filter(|&point| space.is_used(space.slot(point)))
            .min_by_key(distance)
            .map(|point| space.slot(point))
    })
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
