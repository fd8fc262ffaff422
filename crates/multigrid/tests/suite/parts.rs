//! What a coarsener passes on to the smoother, to full multigrid and to the next coarsening.

use multigrid::build::{Coarsener, Setup};
use multigrid::matrix::FmgTransfers;
use multigrid::*;

use crate::arbitrary::laplacian;
use crate::systems::{largest_difference, measured_factor, square};

/// tridiag(−1, 2, −1) on a cloud of this many points.
fn chain(size: usize) -> Matrices {
    let row =
        |i: usize| [(i.wrapping_sub(1), -1.0), (i, 2.0), (i + 1, -1.0)].into_iter().filter(|it| it.0 < size);
    let a = Csr::from_rows(size, size, |i, entries| entries.extend(row(i)));
    Matrices::new(Space::cloud(vec![[0.0; 3]; size]), a, None)
}

/// Keeps the odd points of a chain and interpolates linearly. Then it lets a function change the fine level.
struct Halving<F>(F);

impl<F: Fn(&mut Matrices)> Coarsener for Halving<F> {
    fn coarsen(&mut self, fine: &mut Matrices, _: usize) -> Result<Option<Matrices>, SetupError> {
        let (slots, size) = (fine.space.slots(), fine.space.slots() / 2);
        if size == 0 {
            return Ok(None);
        }
        let columns = Csr::from_rows(size, slots, |j, row| row.extend((2 * j..).zip([0.5, 1.0, 0.5])));
        let coarse = fine.coarsened(chain(size).space, Transfers::adjoint(columns.transposed()))?;
        self.0(fine);
        Ok(Some(coarse))
    }
}

/// The error after one iteration on 31 points with f = 1.
fn error_of_one_iteration(method: Method, change: impl Fn(&mut Matrices)) -> Result<f64, SetupError> {
    let mut solver = Setup::new(chain(31), Halving(change)).finish(&method.into())?;
    solver.data_mut()[1].fill(1.0);
    solver.iterate();
    let exact: Vec<f64> = (1..32).map(|i| f64::from(i * (32 - i)) / 2.0).collect();
    Ok(largest_difference(solver.values(), &exact))
}

fn odd_points(level: &Matrices, wanted: bool) -> Option<Vec<bool>> {
    Some((0..level.space.slots()).map(|slot| (slot % 2 == 1) == wanted).collect())
}

#[test]
fn red_black_relaxation_takes_the_c_points_first() {
    // On a chain, a cycle is exact if its last half sweep before the correction relaxes the F points.
    let method = || Method { post: Sweeps::all(0), ..Method::default() };
    let error =
        |wanted| error_of_one_iteration(method(), |level| level.is_coarse = odd_points(level, wanted));
    assert!(error(true).unwrap() < 1e-11 && error(false).unwrap() > 0.1);
}

#[test]
fn every_smoother_updates_only_the_unknowns_to_smooth() {
    for smoother in [Smoother::Jacobi, Smoother::RedBlack, Smoother::Symmetric, Smoother::Ilu] {
        // On a chain, relaxing the F points alone makes a cycle exact.
        let method = Method { smoother, ..Method::default() };
        let error = error_of_one_iteration(method, |level| level.is_smoothed = odd_points(level, false));
        assert!(error.unwrap() < 1e-11, "{smoother:?}");
    }
    for smoother in [Smoother::Jacobi, Smoother::RedBlack, Smoother::ZebraAlternating, Smoother::Chebyshev] {
        let lattice = square(8, Side::Dirichlet);
        let (space, a) = (Space::from(lattice), Equation::discretize(&laplacian, &lattice).matrix(&lattice));
        let is_chosen = |slot: usize| space.is_unknown(slot) && space.position(slot)[0] < 0.5;
        let mut level = Matrices::new(space.clone(), a, None);
        level.is_smoothed = Some((0..space.slots()).map(is_chosen).collect());
        let method = Method { smoother, cycle: Cycle::None, ..Method::default() };
        let mut solver = Solver::from_matrices(vec![level], &method.into()).unwrap();
        solver.data_mut()[1].fill(1.0);
        solver.iterate();
        assert!(
            (0..space.slots()).all(|slot| (solver.values()[slot] != 0.0) == is_chosen(slot)),
            "{smoother:?}"
        );
    }
}

#[test]
fn full_multigrid_takes_its_own_transfers() {
    // Without sweeps and corrections, the pass only interpolates the coarse solution, which is exact at its points.
    let method =
        Method { pre: Sweeps::all(0), post: Sweeps::all(0), fmg: true, grids: Some(2), ..Method::default() };
    let cubic = |level: &mut Matrices| {
        let (restriction, weights) = (level.transfers.clone().unwrap().restriction, [-1.0, 9.0, 9.0, -1.0]);
        let prolongation = Csr::from_rows(31, 15, |i, row| match i {
            4..=26 if i % 2 == 0 => row.extend((i / 2 - 2..).zip(weights.map(|weight| weight / 16.0))),
            _ => row.extend(restriction.column(i)),
        });
        let sides = Csr::from_rows(15, 31, |_, _| ());
        level.fmg = Some(FmgTransfers::new(Transfers { restriction, prolongation }, sides));
    };
    let mut solver = Setup::new(chain(31), Halving(cubic)).finish(&method.into()).unwrap();
    solver.data_mut()[1].fill(1.0);
    let steps = solver.steps();
    let count = steps.iter().position(|step| step.operation == Operation::Interpolate).unwrap();
    steps[..=count].iter().for_each(|&step| solver.execute(step));
    // The solution is a parabola, which cubic interpolation reproduces and linear interpolation misses by ½.
    assert!((solver.values()[14] - 15.0 * 17.0 / 2.0).abs() < 1e-11);
}

#[test]
fn aggregation_fits_the_near_null_vector_of_its_level() {
    // Changing the signs of some unknowns turns the smoothest error from the constant into those signs.
    let lattice = square(32, Side::Periodic);
    let a = Equation::discretize(&laplacian, &lattice).matrix(&lattice);
    let signs: Vec<f64> = (0..1024).map(|i| f64::from(i * i).sin().signum()).collect();
    let flipped = |(i, j, a): (usize, usize, f64)| (i, j, signs[i] * signs[j] * a + f64::from(i == j));
    let a = Csr::from_entries(1024, 1024, &Vec::from_iter(a.entries().map(flipped)));
    let mut recipe = Recipe::from(Method { smoother: Smoother::Symmetric, ..Method::default() });
    recipe.options.coarsen = Coarsen::Aggregation;
    let factor = |near_null: Vec<Vec<f64>>| {
        let mut level = Matrices::new(chain(1024).space, a.clone(), None);
        level.near_null = near_null;
        measured_factor(Setup::algebraic(level, &recipe).unwrap().finish(&recipe).unwrap())
    };
    let [informed, default] = [vec![signs.clone()], Vec::new()].map(factor);
    assert!(informed < 0.4 && default > 0.9, "{informed}, {default}");
}

#[test]
fn marks_and_vectors_of_the_wrong_length_are_refused() {
    let changes: [fn(&mut Matrices); 3] = [
        |level| level.is_coarse = Some(vec![true]),
        |level| level.is_smoothed = Some(vec![true]),
        |level| level.near_null = vec![vec![1.0]],
    ];
    for change in changes {
        assert_eq!(error_of_one_iteration(Method::default(), change), Err(SetupError::Shapes { level: 0 }));
    }
}
