//! Diffusion with a varying coefficient: −∇·(k∇u).
//!
//! k is taken constant in each cell, at its value in the centre. The link between two vertices carries the mean of
//! the cells around it, which conduct side by side. The link between two cell centres carries the harmonic mean of their
//! cells, which conduct one after the other.

use std::array::from_fn;

use multigrid::{
    CellRows, Centring, Grid, Lattice, Line, Point, Shift, Side, StencilField, Stencils, Weights,
};
use wide::f64x8;

use super::coefficient::Coefficient;
use crate::model::settings::Mean;

/// The value of a smooth k on a side of the box, next to an unknown. The flux through that side is proportional to it.
pub(crate) fn coefficient_on_side(
    k: &Coefficient,
    lattice: &Lattice,
    point: Point,
    axis: usize,
    end: usize,
) -> Option<f64> {
    let formula = k.formula()?;
    let at = |cell: Point| {
        let mut position = from_fn(|axis| centre(lattice.lines[axis], cell[axis]));
        position[axis] = end as f64 * lattice.lines[axis].length;
        formula.at(position)
    };
    Some(match lattice.centring() {
        Centring::Vertex => mean_around(lattice, point, from_fn(|other| i32::from(other == axis)), at),
        Centring::Cell => at(from_fn(|axis| cell(lattice.lines[axis], point[axis]))),
    })
}

/// The index of the cell that ends at the point `place`. Beyond a side, this is the cell that periodicity or reflection
/// gives.
fn cell(line: Line, place: usize) -> usize {
    let cells = line.cells().max(1);
    if line.axis.is_periodic() { (place + cells - 1) % cells } else { place.clamp(1, cells) - 1 }
}

fn centre(line: Line, cell: usize) -> f64 {
    if line.cells() == 0 { 0.0 } else { (cell as f64 + 0.5) / line.cells() as f64 * line.length }
}

/// The mean over the cells that touch the link from a vertex to a neighbour.
fn mean_around(lattice: &Lattice, point: Point, shift: Shift, k: impl Fn(Point) -> f64) -> f64 {
    let corners =
        (0..1 << lattice.axes().len()).map(|bits: usize| from_fn::<_, 3, _>(|axis| bits >> axis & 1));
    let touching = corners
        .filter(|corner| (0..3).all(|axis| shift[axis] == 0 || (shift[axis] > 0) == (corner[axis] == 1)));
    let values =
        touching.map(|corner| k(from_fn(|axis| cell(lattice.lines[axis], point[axis] + corner[axis]))));
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), k| (sum + k, count + 1.0));
    sum / count
}

/// Gives k in the cells of a lattice, row by row. With `averaging`, each cell takes that mean over the cells of that
/// finest lattice within it. Otherwise each takes the value at its centre.
pub(super) fn cell_rows(
    coefficient: &Coefficient,
    averaging: Option<(Mean, Lattice)>,
    lattice: &Lattice,
) -> CellRows<'static> {
    let [x, y, z] = lattice.lines;
    if let Some((mean, finest)) = averaging.filter(|(_, finest)| lattice.cells() != finest.cells()) {
        let (mut fine_row, mut values) = (cell_rows(coefficient, None, &finest), vec![0.0; finest.n()]);
        let within = move |axis: usize, cell: usize| {
            let (fine, coarse) = (finest.cells()[axis].max(1), [x, y, z][axis].cells().max(1));
            (cell * fine + coarse / 2) / coarse..((cell + 1) * fine + coarse / 2) / coarse
        };
        let summand = move |k: f64| match mean {
            Mean::Arithmetic => k,
            Mean::Harmonic => 1.0 / k,
        };
        return Box::new(move |(j, k), out| {
            out.fill(0.0);
            for row in within(2, k).flat_map(|k| within(1, j).map(move |j| (j, k))) {
                fine_row(row, &mut values);
                for (i, sum) in out.iter_mut().enumerate() {
                    *sum += values[within(0, i)].iter().map(|&k| summand(k)).sum::<f64>();
                }
            }
            for (i, sum) in out.iter_mut().enumerate() {
                *sum = summand(*sum / (within(0, i).len() * within(1, j).len() * within(2, k).len()) as f64);
            }
        });
    }
    let xs: Vec<f64> = (0..x.cells()).map(|cell| centre(x, cell)).collect();
    if let Some(formula) = coefficient.formula() {
        let mut columns = formula.on_columns(&xs);
        return Box::new(move |(j, k), out| columns.row_at(centre(y, j), centre(z, k), out));
    }
    let coefficient = coefficient.clone();
    Box::new(move |(j, k), out| {
        let (y, z) = (centre(y, j), centre(z, k));
        out.iter_mut().zip(&xs).for_each(|(k, &x)| *k = coefficient.at([x, y, z]));
    })
}

/// The stencils on a lattice, whose cells have the values of k that `row` gives.
pub(super) fn stencils(coefficient: Coefficient, mut row: CellRows, lattice: Lattice) -> Stencils<'static> {
    let [width, height, depth] = lattice.cells().map(|cells| cells.max(1));
    let mut cells = vec![0.0; width * height * depth];
    cells.chunks_mut(width).enumerate().for_each(|(index, out)| row((index % height, index / height), out));
    let k = move |[i, j, k]: Point| cells[(k * height + j) * width + i];
    Stencils::Varying(Box::new(move |point| {
        let mut weights = Weights::default();
        for shift in lattice.basis().iter().flat_map(|direction| [direction.map(|step| -step), *direction]) {
            let square: f64 =
                (0..3).map(|axis| f64::from(shift[axis].abs()) * lattice.h()[axis] * lattice.h()[axis]).sum();
            let axis = shift.iter().position(|&step| step != 0).unwrap_or(0);
            let (line, next) = (lattice.lines[axis], point[axis] as i32 + shift[axis]);
            let side = line
                .beyond(next)
                .map(|(end, _)| end)
                .filter(|&end| [line.axis.low, line.axis.high][end] == Side::Neumann);
            let on_side = side
                .filter(|_| !lattice.is_rotated())
                .and_then(|end| Some((end, coefficient_on_side(&coefficient, &lattice, point, axis, end)?)));
            let link = match lattice.centring() {
                Centring::Vertex => {
                    let link = mean_around(&lattice, point, shift, &k);
                    // A Robin condition acts through this link, whose k is that of the mirrored cells.
                    on_side.iter().for_each(|&(end, k)| {
                        weights.add([0; 3], 2.0 * line.robin[end] * (k - link) / line.h())
                    });
                    link
                }
                Centring::Cell => {
                    let at = |shift: Shift| {
                        k(from_fn(|axis| {
                            cell(lattice.lines[axis], point[axis].saturating_add_signed(shift[axis] as isize))
                        }))
                    };
                    on_side.map_or(2.0 / (1.0 / at([0; 3]) + 1.0 / at(shift)), |(_, k)| k)
                }
            };
            weights.add(shift, -link / square);
            weights.add([0; 3], link / square);
        }
        weights
    }))
}

/// Computes the stencils of a whole line or rectangle without Robin sides, a row at a time with SIMD.
pub(super) fn planar_stencils(mut row: CellRows, lattice: &Lattice, grid: Grid) -> StencilField {
    // Point i lies between the cells at places i and i + 1.
    let [x, y, _] = lattice.lines;
    let mut cells = |place: usize, out: &mut [f64]| {
        row((cell(y, place), 0), &mut out[1..=x.cells()]);
        [0, x.width()].into_iter().for_each(|place| out[place] = out[1 + cell(x, place)]);
    };
    let (mut below, mut above) = (vec![0.0; x.width() + 1], vec![0.0; x.width() + 1]);
    let mut partial = vec![0.0; x.width()];
    cells(0, &mut above);
    let [along_x, along_y] = [x, y].map(|line| -0.5 / (line.h() * line.h()));
    let offsets = &[(0, 0), (-1, 0), (1, 0), (0, -1), (0, 1)][..1 + 2 * grid.dimension().count()];
    StencilField::from_rows(grid, offsets, |j, rows| {
        std::mem::swap(&mut below, &mut above);
        cells(j + 1, &mut above);
        let [centre, west, east, across @ ..] = rows else { unreachable!("there is a row for each offset") };
        let below = if across.is_empty() { &above } else { &below };
        scaled_sum(west, along_x, [below, &above]);
        scaled_sum(east, along_x, [&below[1..], &above[1..]]);
        let [south, north] = across else { return scaled_sum(centre, -1.0, [west, east]) };
        scaled_sum(south, along_y, [below, &below[1..]]);
        scaled_sum(north, along_y, [&above, &above[1..]]);
        scaled_sum(centre, 1.0, [west, east]);
        scaled_sum(&mut partial, 1.0, [centre, south]);
        scaled_sum(centre, -1.0, [&partial, north]);
    })
}

/// Sets `out` to factor · (a + b).
fn scaled_sum(out: &mut [f64], factor: f64, [a, b]: [&[f64]; 2]) {
    let ((blocks, rest), factors) = (out.as_chunks_mut(), f64x8::splat(factor));
    for ((out, &a), &b) in blocks.iter_mut().zip(a.as_chunks().0).zip(b.as_chunks().0) {
        *out = (factors * (f64x8::from_array(a) + f64x8::from_array(b))).to_array();
    }
    for (out, index) in rest.iter_mut().zip(blocks.as_flattened().len()..) {
        *out = factor * (a[index] + b[index]);
    }
}
