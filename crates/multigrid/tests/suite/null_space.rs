//! Operators that have null vectors, and the direct solvers on them.

use multigrid::build::{AlgebraicCoarsener, Setup};
use multigrid::matrix::NullSpace;
use multigrid::relax::{self, BandedLu, DirectSolve, SparseLu};
use multigrid::space::Operator;
use multigrid::*;
use nalgebra::DVector;
use proptest::prelude::*;

use crate::arbitrary::{laplacian, seeded};
use crate::systems::{dense, largest_difference, square, staggered, stokes};

/// A solver whose one level is solved directly.
fn direct(level: Matrices, solver: &dyn relax::Smoother) -> Result<Solver, SetupError> {
    let recipe = Recipe::from(Method { grids: Some(1), ..Method::default() });
    Setup::new(level, AlgebraicCoarsener::new(&recipe.options)).finish_with(&recipe, &recipe, solver)
}

fn on_cloud(a: Csr) -> Matrices {
    Matrices::new(Space::cloud(vec![[0.0; 3]; a.rows()]), a, None)
}

fn rough(size: usize) -> Vec<f64> {
    (0..size).map(|i| ((i * i + 1) as f64).sin()).collect()
}

/// Triangles of elastic bars that do not touch. In turn they are free, pinned at one corner, and pinned at two.
fn triangles(count: usize) -> Matrices {
    let corners =
        |body: usize| [[0.0, 0.0], [1.0, 0.1], [0.3, 0.9]].map(|[x, y]| [x + 2.0 * body as f64, y, 0.0]);
    let space = Space::nodes((0..count).flat_map(corners).collect(), 2, None).unwrap();
    let mut entries = Vec::new();
    for body in 0..count {
        for [from, to] in [[0, 1], [1, 2], [2, 0]].map(|bar| bar.map(|corner| 2 * (3 * body + corner))) {
            let along = |axis: usize| space.position(to)[axis] - space.position(from)[axis];
            let strain = [(to, along(0)), (to + 1, along(1)), (from, -along(0)), (from + 1, -along(1))];
            entries.extend(strain.iter().flat_map(|&(i, a)| strain.map(|(j, b)| (i, j, a * b))));
        }
        entries.extend((6 * body..).take(2 * (body % 3)).map(|slot| (slot, slot, 1.0)));
    }
    let rotation =
        |slot: usize| [-space.position(slot)[1], space.position(slot)[0]][space.component_of(slot)];
    let mut level = Matrices::new(space.clone(), Csr::from_entries(6 * count, 6 * count, &entries), None);
    level.near_null = vec![(0..space.slots()).map(rotation).collect()];
    level
}

#[test]
fn each_elastic_body_has_the_rigid_motions_that_its_supports_allow() {
    let Matrices { space, operator, near_null, .. } = triangles(9);
    let null_space = NullSpace::find(&space, &operator, &near_null);
    let rank = dense(&operator, &Vec::from_iter(0..54)).rank(1e-9);
    assert_eq!((null_space.dimension(), null_space.parts(), 54 - rank), (3 * 3 + 3, 6, 12));
    assert_eq!([0, 6, 12].map(|slot| null_space.part(slot)), [Some(0), Some(1), None]);
}

#[test]
fn a_direct_solve_with_many_floating_bodies_is_the_least_squares_solution() {
    let (level, f) = (triangles(6), rough(36));
    let exact = dense(&level.operator, &Vec::from_iter(0..36))
        .svd(true, true)
        .solve(&DVector::from_vec(f.clone()), 1e-9);
    for solver in [&BandedLu as &dyn relax::Smoother, &SparseLu] {
        let mut solver = direct(level.clone(), solver).unwrap();
        solver.data_mut()[1].copy_from_slice(&f);
        solver.iterate();
        solver.rescale(1.0);
        assert!(largest_difference(solver.values(), exact.as_ref().unwrap().as_slice()) < 1e-9);
    }
}

#[test]
fn many_parts_take_memory_in_proportion_to_the_unknowns() {
    let bytes = |count: usize| {
        let level = triangles(count);
        let set_up = || assert_eq!(direct(level, &DirectSolve).unwrap().hierarchy().nullity(), count / 3 * 4);
        allocation_counter::measure(set_up).bytes_total
    };
    assert!(bytes(3 * 1024) < 9 * bytes(3 * 128));
}

#[test]
fn stokes_flow_leaves_a_constant_open_in_the_pressure_alone() {
    let space = staggered(6);
    let null_space = NullSpace::find(&space, &stokes.discretize(&space).matrix(&space).unwrap(), &[]);
    let pressure = |slot: usize| f64::from(space.is_unknown(slot) && space.component_of(slot) == 2);
    assert_eq!(null_space.vectors()[..], [Vec::from_iter((0..space.slots()).map(pressure))]);
}

#[test]
fn each_line_of_a_box_floats_if_the_lines_are_not_coupled() {
    let along_x = |lattice: &Lattice| Weights::from(&Stencil::laplacian(Dimension::One, lattice.h()[0]));
    for (across, lines) in [(Side::Neumann, 17), (Side::Dirichlet, 15)] {
        let sides = Boundaries { south: across, north: across, ..Boundaries::all(Side::Neumann) };
        let mut recipe = Recipe::default();
        recipe.options.coarsen = Coarsen::Auto;
        let mut solver = Solver::on(Grid::new(Dimension::Two, 16, sides).into(), &along_x, &recipe).unwrap();
        assert_eq!(solver.hierarchy().nullity(), lines);

        // The mean of xy along each line is y/2, and −u″ = (x − ½) y has u(1) − u(0) = y/12.
        let space = solver.space().clone();
        let mut f: Vec<f64> =
            (0..space.slots()).map(|slot| space.position(slot)).map(|[x, y, _]| x * y).collect();
        solver.hierarchy().remove_constants(&mut f);
        solver.solve(&Vec::from_iter(space.unknowns().map(|slot| f[slot])), 1e-10).unwrap();
        let [west, east] = [0, 16].map(|i| solver.values()[space.slot([i, 8, 0])]);
        assert!((east - west - 0.5 / 12.0).abs() < 1e-3, "{west}, {east}");
    }
}

#[test]
fn a_large_weight_that_a_neumann_side_cancels_does_not_hide_the_constant() {
    struct Skin;
    impl Equation for Skin {
        fn discretize(&self, _: &Lattice) -> Stencils<'_> {
            Stencils::Varying(Box::new(|[i, ..]| {
                let (west, east) = (if i == 1 { 1000.0 } else { 0.1 }, 0.1);
                Weights::from_iter([([-1, 0, 0], -west), ([0; 3], west + east), ([1, 0, 0], -east)])
            }))
        }
    }
    let line = Lattice::from(Grid::new(Dimension::One, 8, Boundaries::all(Side::Neumann)))
        .centred(&[Centring::Cell]);
    assert!(Solver::on(line, &Skin, &Recipe::default()).unwrap().is_singular());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn sparse_lu_agrees_with_dense_lu_whatever_the_diagonal(
        order in Just(Vec::from_iter(0..40_usize)).prop_shuffle(),
        others in prop::collection::vec((0..40_usize, 0..40_usize, -1.0..1.0), 0..150),
    ) {
        let entries: Vec<_> = order.iter().enumerate().map(|(i, &j)| (i, j, 2.0)).chain(others).collect();
        let (a, b) = (Csr::from_entries(40, 40, &entries), rough(40));
        let exact = dense(&a, &Vec::from_iter(0..40)).lu().solve(&DVector::from_vec(b.clone())).unwrap();
        let mut solver = direct(on_cloud(a), &SparseLu).unwrap();
        solver.data_mut()[1].copy_from_slice(&b);
        solver.iterate();
        prop_assert!(largest_difference(solver.values(), exact.as_slice()) < 1e-9 * exact.amax());
    }
}

#[test]
fn sparse_lu_takes_over_where_the_band_is_too_large() {
    // One unknown that is coupled to all the others makes the band as wide as the matrix.
    let lattice = square(80, Side::Periodic);
    let mut entries: Vec<_> = Equation::discretize(&laplacian, &lattice).matrix(&lattice).entries().collect();
    entries.extend((0..6400).flat_map(|i| [(i, 6400, 1.0), (6400, i, 1.0)]));
    let level = on_cloud(Csr::from_entries(6401, 6401, &entries));
    assert_eq!(direct(level.clone(), &BandedLu).err(), Some(SetupError::CoarseGridTooLarge { n: 6401 }));

    let (exact, mut solver) = (rough(6401), direct(level.clone(), &DirectSolve).unwrap());
    level.operator.apply(&exact, solver.data_mut()[1]);
    solver.iterate();
    assert!(largest_difference(solver.values(), &exact) < 1e-9);
}

#[test]
fn sparse_lu_refuses_a_singular_matrix_and_one_that_would_fill_in() {
    let twins = Csr::from_entries(2, 2, &[(0, 0, 0.1), (0, 1, 0.7), (1, 0, 0.3), (1, 1, 2.1)]);
    assert_eq!(direct(on_cloud(twins), &SparseLu).err(), Some(SetupError::SingularCoarseGrid { n: 2 }));
    let expander =
        Csr::from_rows(20_011, 20_011, |i, row| row.extend([1, 2, 3, 5].map(|k| (k * i % 20_011, 1.0))));
    assert_eq!(
        direct(on_cloud(expander), &SparseLu).err(),
        Some(SetupError::CoarseGridTooLarge { n: 20_011 })
    );
}
