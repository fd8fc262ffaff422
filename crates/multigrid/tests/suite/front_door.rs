//! Solving, preconditioning and printing, as a first user does.

use std::sync::{Arc, Mutex};

use multigrid::*;
use nalgebra::{DMatrix, DVector};
use proptest::prelude::*;

use crate::arbitrary::{case, laplacian, seeded};

/// The five-point Laplacian on a square of 20 × 20 points, with `penalty` added to the diagonal of the first 20 rows.
fn matrix(scale: f64, penalty: f64) -> Csr {
    Csr::from_rows(400, 400, |i, row| {
        let neighbours = [(!i.is_multiple_of(20), -1), (i % 20 < 19, 1), (i >= 20, -20), (i < 380, 20)];
        row.extend(
            neighbours.iter().filter(|pair| pair.0).map(|pair| (i.wrapping_add_signed(pair.1), -scale)),
        );
        row.push((i, 4.0 * scale + if i < 20 { penalty } else { 0.0 }));
    })
}

fn error_against_direct_solve(a: &Csr, b: &[f64], x: &[f64]) -> f64 {
    let dense = DMatrix::from_fn(400, 400, |i, j| a.get(i, j) / a.get(i, i));
    let exact = dense.lu().solve(&DVector::from_fn(400, |i, _| b[i] / a.get(i, i))).unwrap();
    (&exact - DVector::from_column_slice(x)).amax() / exact.amax()
}

#[test]
fn a_solution_agrees_with_a_direct_solve_however_the_system_is_scaled() {
    for (scale, penalty, load) in [(1.0, 0.0, 1.0), (2e11, 0.0, 1e-12), (1e-12, 0.0, 1e12), (1.0, 1e30, 1.0)]
    {
        let (a, b) = (
            matrix(scale, penalty),
            Vec::from_iter((0..400).map(|i| load + if i < 20 { penalty } else { 0.0 })),
        );
        for coarsen in [Coarsen::default(), Coarsen::Aggregation] {
            let mut recipe = Recipe::default();
            recipe.options.coarsen = coarsen;
            let solution = Solver::from_csr(a.clone(), &recipe).unwrap().solve(&b, 1e-10).unwrap();
            let error = error_against_direct_solve(&a, &b, &solution.x);
            assert!(error < 1e-5, "{scale}, {penalty}, {load}: {error}");
        }
    }
}

#[test]
fn a_solver_can_be_used_again_and_a_good_guess_saves_iterations() {
    let recipe = Recipe::from(Method { fmg: true, krylov: Krylov::Gmres, ..Method::default() });
    let mut solver =
        Solver::on(Grid::new(Dimension::Two, 32, Boundaries::default()).into(), &laplacian, &recipe).unwrap();
    let first = solver.solve(&[1.0; 961], 1e-9).unwrap();
    assert_eq!(solver.solve(&[0.0; 961], 1e-9).unwrap().x, [0.0; 961]);
    assert_eq!(solver.solve(&[1.0; 961], 1e-9).unwrap(), first);
    assert_eq!(solver.solve_from(Some(&first.x), &[1.0; 961], 1e-9, 5).unwrap().iterations(), 1);
}

#[test]
fn each_mistake_and_each_failure_is_an_error_that_names_it() {
    let mut solver = Solver::from_csr(matrix(1.0, 0.0), &Recipe::default()).unwrap();
    assert_eq!(solver.solve(&[1.0; 3], 1e-8), Err(SolveError::Length { expected: 400, found: 3 }));
    assert_eq!(solver.solve(&[f64::NAN; 400], 1e-8), Err(SolveError::NotFinite { index: 0 }));
    assert_eq!(solver.solve(&[1.0; 400], 0.0), Err(SolveError::Tolerance(0.0)));
    let stopped = solver.solve_from(None, &[1.0; 400], 1e-8, 2).unwrap_err();
    assert!(stopped.to_string().starts_with("the solve has not converged in 2 iterations"), "{stopped}");
    assert!(solver.into_preconditioner().apply(&[1.0; 400], &mut [0.0; 7]).is_err());

    let unstable = Recipe::from(Method { smoother: Smoother::Jacobi, omega: 1.9, ..Method::default() });
    let failure = Solver::from_csr(matrix(1.0, 0.0), &unstable).unwrap().solve(&[1.0; 400], 1e-8);
    assert!(matches!(failure, Err(SolveError::Diverged(_))), "{failure:?}");

    for (rows, width, value) in [(0, 0, 1.0), (3, 4, 1.0), (30, 30, f64::INFINITY)] {
        let a = Csr::from_rows(rows, width, |i, row| row.push((i, value)));
        assert!(Solver::from_csr(a, &Recipe::default()).is_err(), "{rows} × {width}");
    }
}

#[test]
fn the_table_lists_each_level() {
    let line = Grid::new(Dimension::One, 8, Boundaries::default()).into();
    let table = Solver::on(line, &laplacian, &Recipe::default()).unwrap().to_string();
    let expected = [
        "level    unknowns    nonzeros",
        "    0           7          19",
        "    1           3           7",
        "    2           1           1",
        "grid complexity 1.57, operator complexity 1.42",
    ];
    assert_eq!(table, expected.join("\n"));
}

#[test]
fn sweeps_can_stand_in_for_the_direct_solve_of_the_coarsest_level() {
    let recipe = Recipe::from(Method { grids: Some(3), ..Method::default() });
    let iterations = |coarsest: &dyn relax::Smoother| {
        let finest = Matrices::new(Space::cloud(vec![[0.0; 3]; 400]), matrix(1.0, 0.0), None);
        let setup = build::Setup::new(finest, build::AlgebraicCoarsener::new(&recipe.options));
        let mut solver = setup.finish_with(&recipe, &recipe, coarsest).unwrap();
        solver.solve(&[1.0; 400], 1e-8).unwrap().iterations()
    };
    let exact = iterations(&relax::BandedLu);
    assert_eq!(iterations(&relax::Repeated(&recipe, 200)), exact);
    assert!(iterations(&relax::Repeated(&recipe, 1)) > 2 * exact);
}

#[test]
fn each_sweep_of_a_smoother_is_told_its_level_its_phase_and_its_index() {
    #[derive(Clone, Debug)]
    struct Recorder(usize, Arc<Mutex<String>>);
    impl relax::Smoother for Recorder {
        fn prepare(&self, _: &[Matrices], index: usize) -> Result<Box<dyn relax::Relax>, SetupError> {
            Ok(Box::new(Self(index, self.1.clone())))
        }
    }
    impl relax::Relax for Recorder {
        fn sweep(&mut self, turn: relax::Turn, _: &Csr, _: &mut [f64], _: &[f64], _: &mut [f64]) {
            *self.1.lock().unwrap() += &format!("{}{:?}{} ", self.0, turn.phase, turn.index);
        }
    }
    let recipe = Recipe::from(Method {
        pre: Sweeps(vec![3, 2]),
        cycle: Cycle::W,
        grids: Some(3),
        ..Method::default()
    });
    let finest = Matrices::new(Space::cloud(vec![[0.0; 3]; 400]), matrix(1.0, 0.0), None);
    let (setup, recorder) = (
        build::Setup::new(finest, build::AlgebraicCoarsener::new(&recipe.options)),
        Recorder(0, Arc::default()),
    );
    let mut solver = setup.finish_with(&recipe, &recorder, &relax::BandedLu).unwrap();
    (0..2).for_each(|_| _ = solver.iterate());
    assert_eq!(
        *recorder.1.lock().unwrap(),
        "0Pre0 0Pre1 0Pre2 1Pre0 1Pre1 1Post0 1Pre0 1Pre1 1Post0 0Post0 ".repeat(2)
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    /// It may fail to converge, and must then say so.
    #[test]
    fn any_recipe_solves_or_returns_an_error((lattice, operator, mut recipe) in case(), is_mixed in any::<bool>()) {
        recipe.options.precision = if is_mixed { Precision::Mixed } else { Precision::Double };
        let mut solver = Solver::on(lattice, &operator, &recipe).unwrap();
        let b = Vec::from_iter((0..solver.space().unknown_count()).map(|i| (i % 7) as f64));
        if let Ok(solution) = solver.solve_from(None, &b, 1e-6, 20) {
            let (space, mut residual) = (solver.space(), solver.space().zeros());
            solver.hierarchy().residual_into(0, &mut residual);
            prop_assert!(space.norm(&residual) <= 1.01e-6 * space.norm(solver.hierarchy().f(0)));
            prop_assert!(space.unknowns().map(|slot| solver.values()[slot]).eq(solution.x));
        }
        // The preconditioner is linear, whatever the recipe's Krylov method is.
        let mut cycle = solver.into_preconditioner();
        let [mut of_b, mut of_ones, mut of_sum] = [(); 3].map(|()| vec![0.0; b.len()]);
        cycle.apply(&b, &mut of_b).unwrap();
        cycle.apply(&vec![1.0; b.len()], &mut of_ones).unwrap();
        cycle.apply(&Vec::from_iter(b.iter().map(|b| b + 1.0)), &mut of_sum).unwrap();
        let bound = if is_mixed { 1e-2 } else { 1e-9 } * vector::max_norm(&of_sum);
        prop_assert!((0..b.len()).all(|i| (of_b[i] + of_ones[i] - of_sum[i]).abs() <= bound));
    }
}
