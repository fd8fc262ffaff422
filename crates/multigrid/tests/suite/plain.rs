//! The operations as the textbook defines them, point by point.

use multigrid::*;
use nalgebra::{DMatrix, DVector};

pub fn residual_at(operator: &StencilField, u: &Field, f: &Field, (i, j): (usize, usize)) -> f64 {
    let neighbour = |offset| u.grid().neighbour(i, j, offset).expect("the sides are folded in");
    f.get(i, j)
        - operator
            .entries(i, j)
            .map(|(offset, a)| a * u.get(neighbour(offset).0, neighbour(offset).1))
            .sum::<f64>()
}

pub fn residual(level: &Level) -> Field {
    let mut r = Field::new(level.grid());
    for (i, j) in level.grid().unknowns() {
        r.set(i, j, residual_at(level.operator(), &level.u, &level.f, (i, j)));
    }
    r
}

pub fn sweep(level: &Level, method: &Method) -> Field {
    let (grid, mut u) = (level.grid(), level.u.clone());
    for pass in method.smoother.passes() {
        let mut blocks: Vec<Vec<(usize, usize)>> = match pass.block {
            Block::Point => grid.unknowns().map(|point| vec![point]).collect(),
            Block::LineX => grid.y.unknowns().map(|j| grid.x.unknowns().map(|i| (i, j)).collect()).collect(),
            Block::LineY => grid.x.unknowns().map(|i| grid.y.unknowns().map(|j| (i, j)).collect()).collect(),
        };
        blocks.retain(|block| pass.points.contains(block[0].0, block[0].1));
        if pass.order == Order::Backward {
            blocks.reverse();
        }
        let old = u.clone();
        for block in blocks {
            let seen = if pass.order == Order::Simultaneous { &old } else { &u };
            let r =
                DVector::from_fn(block.len(), |k, _| residual_at(level.operator(), seen, &level.f, block[k]));
            let change = submatrix(level.operator(), &block).lu().solve(&r).unwrap();
            for (&(i, j), change) in block.iter().zip(&change) {
                u.set(i, j, u.get(i, j) + method.omega * change);
            }
        }
    }
    u
}

fn submatrix(operator: &StencilField, points: &[(usize, usize)]) -> DMatrix<f64> {
    let mut matrix = DMatrix::zeros(points.len(), points.len());
    for (row, &(i, j)) in points.iter().enumerate() {
        for (offset, weight) in operator.entries(i, j) {
            if let Some(column) =
                points.iter().position(|&point| Some(point) == operator.grid().neighbour(i, j, offset))
            {
                matrix[(row, column)] += weight;
            }
        }
    }
    matrix
}

pub fn restrict(restriction: &StencilField, fine: &Field) -> Field {
    let mut coarse = Field::new(restriction.grid());
    for (i, j) in restriction.grid().unknowns() {
        for (offset, weight) in restriction.entries(i, j) {
            let (x, y) = fine.grid().neighbour(2 * i, 2 * j, offset).unwrap();
            coarse.set(i, j, coarse.get(i, j) + weight * fine.get(x, y));
        }
    }
    coarse
}

pub fn prolong(prolongation: &StencilField, coarse: &Field, grid: Grid) -> Field {
    let mut fine = Field::new(grid);
    for (i, j) in coarse.grid().unknowns() {
        for (offset, weight) in prolongation.entries(i, j) {
            let (x, y) = grid.neighbour(2 * i, 2 * j, offset).unwrap();
            fine.set(x, y, fine.get(x, y) + weight * coarse.get(i, j));
        }
    }
    fine
}

#[track_caller]
pub fn assert_close(actual: &Field, expected: &Field, tolerance: f64) {
    let scale = expected.max_norm().max(1e-300);
    for (i, j) in expected.grid().unknowns() {
        let (a, b) = (actual.get(i, j), expected.get(i, j));
        assert!(
            (a - b).abs() <= tolerance * scale,
            "at ({i}, {j}) of n = {}: {a} is not {b}",
            actual.grid().n()
        );
    }
}
