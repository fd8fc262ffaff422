//! Algebraic multigrid: what its set-up must give, and matrices that are not the model problem.

use multigrid::*;

use crate::arbitrary::{laplacian, solver};
use crate::kernels::assert_fused_equals_stepped;

const BOTH: [Coarsen; 2] = [Coarsen::Classical, Coarsen::Aggregation];

fn recipe(coarsen: Coarsen) -> Recipe {
    let mut recipe = Recipe::from(Method { smoother: Smoother::Symmetric, ..Method::default() });
    recipe.options.coarsen = coarsen;
    recipe
}

fn square(cells: usize, side: Side) -> Lattice {
    Lattice::new(&[Line::from(Axis { cells, low: side, high: side }); 2])
}

/// A stencil, given row by row, on 40 × 40 unknowns.
fn matrix(stencil: [[f64; 3]; 3]) -> Csr {
    Csr::from_rows(1600, 1600, |slot, row| {
        for (i, j) in (0..9).map(|place| (place % 3, place / 3)) {
            if (1..=40).contains(&(slot % 40 + i)) && (1..=40).contains(&(slot / 40 + j)) {
                row.push((slot + i + 40 * j - 41, stencil[j][i]));
            }
        }
    })
}

const POISSON: [[f64; 3]; 3] = [[0.0, -1.0, 0.0], [-1.0, 4.0, -1.0], [0.0, -1.0, 0.0]];

/// The Laplacian of a graph whose points are tied to some earlier ones, with weights over two decades.
fn tangle(size: usize) -> Vec<(usize, usize, f64)> {
    let links = (1..size).flat_map(|i| [(i, i - 1), (i, i.saturating_sub(2 + i * i % 29))]);
    let weighted = links.map(|(i, j)| (i, j, 10_f64.powf(((i * j) as f64).sin())));
    weighted.flat_map(|(i, j, w)| [(i, i, w), (j, j, w), (i, j, -w), (j, i, -w)]).collect()
}

fn setup(a: &Csr, recipe: &Recipe) -> AlgebraicSetup {
    let mut setup = AlgebraicSetup::new(Space::cloud(vec![[0.0; 3]; a.rows()]), a.clone(), recipe).unwrap();
    while setup.coarsen().unwrap() {}
    setup
}

/// The last of 30 ratios, from a rough error.
fn factor(mut solver: Solver) -> f64 {
    let (space, [u, f]) = (solver.space().clone(), solver.data_mut());
    f.fill(0.0);
    u.fill(0.0);
    space.unknowns().for_each(|slot| u[slot] = ((slot * slot) as f64).sin());
    (0..30).fold(solver.residual_norm(), |residual, _| {
        solver.rescale(1.0 / residual.max(1e-100));
        solver.iterate()
    })
}

fn factor_of(a: &Csr, recipe: &Recipe) -> f64 {
    factor(setup(a, recipe).finish().unwrap())
}

#[test]
fn classical_coarsening_finds_the_chessboard_and_semicoarsening() {
    let level_0 = |stencil| {
        let recipe = recipe(Coarsen::Classical);
        Selection::new(&setup(&matrix(stencil), &recipe).levels()[0], &recipe.options)
    };
    let board = level_0(POISSON);
    assert!((0..1600).all(|i| board.is_seed(i) == (board.is_seed(0) == ((i % 40 + i / 40) % 2 == 0))));
    let lines = level_0([[0.0, -0.01, 0.0], [-1.0, 2.02, -1.0], [0.0, -0.01, 0.0]]);
    assert!((0..1600).all(|i| lines.strong.of(i).all(|j| j.abs_diff(i) == 1)));
    assert!((0..1600).filter(|i| i % 40 > 0).all(|i| lines.is_seed(i) != lines.is_seed(i - 1)));
}

#[test]
fn after_the_second_pass_strong_f_neighbours_share_a_c_point() {
    let a = Csr::from_entries(900, 900, &tangle(900));
    let strangers = |has_second_pass| {
        let mut recipe = recipe(Coarsen::Classical);
        recipe.options.algebraic.has_second_pass = has_second_pass;
        let points = Selection::new(&setup(&a, &recipe).levels()[0], &recipe.options);
        let of = |i: usize, is_seed: bool| {
            points.strong.of(i).filter(|&j| points.is_seed(j) == is_seed).collect::<Vec<_>>()
        };
        let pairs = (0..900)
            .filter(|&i| !points.is_seed(i))
            .flat_map(|i| of(i, false).into_iter().map(move |j| (i, j)));
        pairs.filter(|&(i, j)| !of(i, true).iter().any(|k| of(j, true).contains(k))).count()
    };
    assert!(strangers(false) > 20);
    assert_eq!(strangers(true), 0);
}

#[test]
fn every_prolongation_keeps_the_constants_of_a_singular_matrix() {
    let a = Csr::from_entries(900, 900, &tangle(900));
    for (coarsen, is_other, strength) in
        BOTH.iter().flat_map(|it| [(it, false, 0.0), (it, true, 0.25), (it, false, 0.9)])
    {
        let mut recipe = recipe(coarsen.clone());
        let algebraic = &mut recipe.options.algebraic;
        (algebraic.is_smoothed, algebraic.strength) = (!is_other, Some(strength));
        algebraic.interpolation = if is_other { Interpolation::Direct } else { Interpolation::Classical };
        let setup = setup(&a, &recipe);
        assert!(setup.levels().len() > 2);
        for pair in setup.levels().windows(2) {
            let transfers = pair[0].transfers.as_ref().unwrap();
            let (p, product) = (&transfers.prolongation, transfers.galerkin(&pair[0].operator));
            assert!((0..p.rows()).all(|i| (p.dot(i, &[1.0; 900]) - 1.0).abs() < 1e-9), "{recipe:?}");
            assert!(
                product.entries().all(|(i, j, value)| (value - pair[1].operator.get(i, j)).abs() < 1e-10)
            );
        }
        assert!(factor(setup.finish().unwrap()) < 1.0, "{recipe:?}");
    }
}

#[test]
fn other_matrices_converge_as_they_should() {
    let poisson = matrix(POISSON);
    let beside = |other: &[(usize, usize, f64)]| {
        let shifted = other.iter().map(|&(i, j, value)| (1600 + i, 1600 + j, value));
        Csr::from_entries(1700, 1700, &poisson.entries().chain(shifted).collect::<Vec<_>>())
    };
    let identity: Vec<_> = (0..100).map(|i| (i, i, 1.0)).collect();
    let island =
        BOTH.map(|it| factor_of(&Csr::from_entries(100, 100, &tangle(100)), &recipe(it)).max(0.3) + 0.05);
    for (name, a, bounds) in [
        ("Poisson", poisson.clone(), [0.06, 0.3]),
        ("a negative diagonal", poisson.clone().scaled(-1e-30), [0.06, 0.3]),
        ("isolated rows", beside(&identity), [0.06, 0.3]),
        ("empty rows", beside(&[]), [0.06, 0.3]),
        ("a floating island", beside(&tangle(100)), island),
        ("a diagonal", Csr::from_entries(100, 100, &identity), [1e-10; 2]),
        ("positive couplings", matrix(POISSON.map(|row| row.map(f64::abs))), [0.06, 0.99]),
        (
            "stretched elements",
            matrix([[-1.0, -4.0, -1.0], [1.99, 8.02, 1.99], [-1.0, -4.0, -1.0]]),
            [0.12, 0.99],
        ),
        ("an upwind flow", matrix([[0.0, -0.1, 0.0], [-1.0, 2.2, -0.1], [0.0, -1.0, 0.0]]), [0.2, 0.5]),
    ] {
        for (coarsen, bound) in BOTH.into_iter().zip(bounds) {
            let factor = factor_of(&a, &recipe(coarsen.clone()));
            assert!(factor < bound, "{name}, {coarsen:?}: {factor}");
        }
    }
}

/// Central differences for a flow to the north-east, where bh/2ε is `speed` along x.
fn central(speed: f64) -> [[f64; 3]; 3] {
    [[0.0, -1.0 - 0.6 * speed, 0.0], [-1.0 - speed, 4.0, speed - 1.0], [0.0, 0.6 * speed - 1.0, 0.0]]
}

#[test]
fn only_downwind_couplings_make_strength_go_by_size() {
    let recipe = recipe(Coarsen::Classical);
    for (stencil, is_unsigned) in [
        (central(2.0), true),
        (central(2.0).map(|row| row.map(|weight| -weight)), true),
        (central(1.3), false),
        ([[-1.0, -4.0, -1.0], [1.99, 8.02, 1.99], [-1.0, -4.0, -1.0]], false),
        ([[0.0, -0.1, 0.0], [-1.0, 2.2, -0.1], [0.0, -1.0, 0.0]], false),
    ] {
        let setup = setup(&matrix(stencil), &recipe);
        for level in &setup.levels()[..2] {
            let points = Selection::new(level, &recipe.options);
            assert_eq!(points.is_unsigned, is_unsigned, "{stencil:?}");
            let shown =
                points.sizes(level, &recipe.options, 100).into_iter().filter(|it| it.1 >= 0.25 - 1e-9);
            assert!(shown.map(|it| it.0).eq(points.strong.of(100)));
        }
        if is_unsigned {
            let factor = factor(setup.finish().unwrap());
            assert!(factor < 0.55, "{factor}");
        }
    }
}

#[test]
fn a_periodic_flow_with_downwind_couplings_keeps_its_constants() {
    let flow = |_: &Lattice| -> Weights {
        (0..9)
            .map(|place| {
                ([place % 3 - 1, place / 3 - 1, 0], central(2.0)[place as usize / 3][place as usize % 3])
            })
            .collect()
    };
    let mut setup =
        AlgebraicSetup::on(square(40, Side::Periodic), &flow, &recipe(Coarsen::Classical)).unwrap();
    while setup.coarsen().unwrap() {}
    assert!(setup.levels().len() > 3);
    for p in setup.levels().iter().flat_map(|level| &level.transfers).map(|it| &it.prolongation) {
        assert!((0..p.rows()).all(|i| (p.dot(i, &[1.0; 1600]) - 1.0).abs() < 1e-9));
    }
}

#[test]
fn every_cycle_runs_on_a_grid_with_any_sides() {
    for (coarsen, side) in
        BOTH.iter().flat_map(|it| [Side::Dirichlet, Side::Neumann, Side::Periodic].map(|side| (it, side)))
    {
        for (cycle, krylov, smoother) in [
            (Cycle::V, Krylov::None, Smoother::RedBlack),
            (Cycle::W, Krylov::Gmres, Smoother::Ilu),
            (Cycle::F, Krylov::GmresCoarse, Smoother::Chebyshev),
            (Cycle::V, Krylov::CgStandard, Smoother::Symmetric),
        ] {
            let mut recipe = recipe(coarsen.clone());
            (recipe.cycle, recipe.krylov, recipe.smoother, recipe.fmg) = (cycle, krylov, smoother, true);
            let solver = solver(square(24, side), &laplacian, &recipe);
            assert_eq!(solver.is_singular(), side != Side::Dirichlet);
            assert_fused_equals_stepped(solver.clone());
            let factor = factor(solver);
            assert!(factor < 0.6, "{side:?}, {recipe:?}: {factor}");
        }
    }
}

#[test]
fn a_zero_diagonal_is_refused() {
    let a = Csr::from_entries(2, 2, &[(0, 1, 1.0), (1, 0, 1.0)]);
    let solver = Solver::algebraic(Space::cloud(vec![[0.0; 3]; 2]), a, &recipe(Coarsen::Classical));
    assert_eq!(solver.err(), Some(SetupError::ZeroDiagonal { n: 2 }));
}
