//! Takes a solution to a coarser grid: its value at each coarse point, interpolated if no fine point lies there.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::space::Space;
use crate::space::lattice::Lattice;
use crate::space::line::Ends;
use crate::vector::add_scaled;

#[derive(Clone, Debug)]
pub(crate) struct Injection {
    /// For each axis and each coarse index, two fine indices and their weights.
    nodes: [Vec<[(usize, f64); 2]>; 3],
    /// Whether a split fine row starts with the whole coarse row.
    takes_even_columns: bool,
    rows: [Vec<f64>; 3],
}

impl Injection {
    pub fn new(fine: &Space, from: &Lattice, to: &Lattice) -> Self {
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

    pub fn apply(&mut self, (fine, u): (&Space, &[f64]), (coarse, out): (&Space, &mut [f64])) {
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
