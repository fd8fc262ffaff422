//! The identities of the lecture notes, for −u″ on the unit interval.

use std::f64::consts::PI;

use multigrid::*;

const N: usize = 32;
const OMEGA: f64 = 2.0 / 3.0;

fn grid() -> Grid {
    Grid::new(Dimension::One, N, Boundaries::default())
}

fn laplacian(grid: Grid) -> Stencil {
    Stencil::laplacian(grid.dimension(), grid.h())
}

/// Σ amplitude · sin(kπx).
fn modes(grid: Grid, terms: &[(f64, usize)]) -> Field {
    let mut field =
        Field::from_fn(grid, |x, _| terms.iter().map(|&(a, k)| a * (k as f64 * PI * x).sin()).sum());
    field.clear_sides();
    field
}

fn s(k: usize) -> f64 {
    (k as f64 * PI / (2 * N) as f64).sin().powi(2)
}

fn lambda(k: usize) -> f64 {
    1.0 - 2.0 * OMEGA * s(k)
}

fn two_grid(pre: usize, post: usize, error: Field) -> Solver {
    let (pre, post) = (Sweeps::all(pre), Sweeps::all(post));
    let method =
        Method { smoother: Smoother::Jacobi, omega: OMEGA, pre, post, grids: Some(2), ..Method::default() };
    let mut solver = Solver::new(grid(), &laplacian, &method).unwrap();
    *solver.u_mut() = error;
    solver
}

#[track_caller]
fn assert_same(actual: &Field, expected: &Field) {
    let mut difference = actual.clone();
    difference.add_scaled(-1.0, expected);
    assert!(difference.max_norm() < 1e-12, "they differ by {}", difference.max_norm());
}

#[test]
fn lemma_9_16_jacobi_damps_each_mode_by_its_eigenvalue() {
    for k in 1..N {
        let mut solver = two_grid(1, 0, modes(grid(), &[(1.0, k)]));
        solver.execute(solver.steps()[0]);
        assert_same(solver.u(), &modes(grid(), &[(lambda(k), k)]));
    }
}

#[test]
fn lemma_9_37_full_weighting_maps_complementary_modes_to_one() {
    for k in 1..=N / 2 {
        for (fine, factor) in [(k, 1.0 - s(k)), (N - k, -s(k))] {
            // With u = 0 the residual is f.
            let mut solver = two_grid(0, 0, Field::new(grid()));
            *solver.f_mut() = modes(grid(), &[(1.0, fine)]);
            solver.steps()[..2].iter().for_each(|&step| solver.execute(step));
            assert_same(&solver.levels()[1].f, &modes(grid().coarsened(), &[(factor, k)]));
        }
    }
}

#[test]
fn lemma_9_38_interpolation_gives_a_mode_and_its_complement() {
    let mut levels = two_grid(0, 0, Field::new(grid())).hierarchy().duplicate();
    for k in 1..N / 2 {
        let coarse = modes(grid().coarsened(), &[(1.0, k)]);
        levels.data_mut(1)[0].copy_from_slice(coarse.values());
        levels.execute(Step { level: 0, operation: Operation::Prolong });
        let mut fine = Field::new(grid());
        fine.values_mut().copy_from_slice(levels.r(0).unwrap());
        assert_same(&fine, &modes(grid(), &[(1.0 - s(k), k), (-s(k), N - k)]));
    }
}

#[test]
fn theorem_9_39_the_two_grid_cycle_keeps_each_pair_of_modes() {
    for (pre, post) in [(0, 0), (1, 0), (0, 2), (2, 1)] {
        for k in 1..N / 2 {
            for (start, share) in [(k, s(k)), (N - k, 1.0 - s(k))] {
                let mut solver = two_grid(pre, post, modes(grid(), &[(1.0, start)]));
                solver.iterate();
                let term =
                    |mode| (lambda(start).powi(pre as i32) * share * lambda(mode).powi(post as i32), mode);
                assert_same(solver.u(), &modes(grid(), &[term(k), term(N - k)]));
            }
        }
    }
}

#[test]
fn lemma_9_41_the_transfers_are_variational() {
    let method = Method { coarsening: CoarseOperator::Galerkin(Galerkin::default()), ..Method::default() };
    for pair in hierarchy(grid(), &laplacian, &method, 4).unwrap().windows(2) {
        let coarse = pair[1].operator.grid();
        for (i, j) in coarse.unknowns() {
            assert_eq!(
                pair[0].prolongation().unwrap().at(i, j),
                pair[0].restriction().unwrap().at(i, j).scaled(2.0)
            );
            assert_eq!(pair[1].operator.at(i, j), laplacian(coarse));
        }
    }
}

#[test]
fn theorem_9_46_the_correction_removes_exactly_the_range_of_interpolation() {
    // The hat functions at even points span the range of P, and the unit vectors at odd points the rest.
    for i in 1..N {
        let mut error = Field::new(grid());
        error.set(i, 0, 1.0);
        if i % 2 == 0 {
            [i - 1, i + 1].into_iter().for_each(|i| error.set(i, 0, 0.5));
        }
        let mut solver = two_grid(0, 0, error.clone());
        solver.iterate();
        if i % 2 == 0 {
            assert_same(solver.u(), &Field::new(grid()));
        } else {
            error.add_scaled(-1.0, solver.u());
            assert!(error.max_norm() <= 1e-13 * solver.u().max_norm());
        }
    }
}
