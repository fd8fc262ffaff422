//! Operators with several components, at the same points and on a staggered grid.

use std::f64::consts::PI;

use multigrid::build::Setup;
use multigrid::relax::{self, Relax, Turn};
use multigrid::space::{Operator, StencilMatrix};
use multigrid::*;
use nalgebra::{DMatrix, DVector};

use crate::arbitrary::laplacian;

pub fn square(n: usize, side: Side) -> Lattice {
    Lattice::unit(Dimension::Two, n, side)
}

/// The entries of a matrix among some of its slots.
pub fn dense(a: &Csr, slots: &[usize]) -> DMatrix<f64> {
    DMatrix::from_fn(slots.len(), slots.len(), |i, j| a.get(slots[i], slots[j]))
}

pub fn largest_difference(u: &[f64], v: &[f64]) -> f64 {
    assert_eq!(u.len(), v.len());
    vector::max_norm(&u.iter().zip(v).map(|(u, v)| u - v).collect::<Vec<_>>())
}

/// The geometric mean of the last 10 of 100 residual ratios, with f = 0 and a guess that holds every mode.
pub fn measured_factor(mut solver: Solver) -> f64 {
    let space = solver.space().clone();
    space.unknowns().for_each(|slot| solver.data_mut()[0][slot] = ((slot * slot) as f64).sin());
    let mut ratio = solver.residual_norm();
    let mut cycle = |_| {
        solver.rescale(1.0 / ratio);
        ratio = solver.iterate();
        ratio.ln()
    };
    let logarithms: Vec<f64> = (0..100).map(&mut cycle).collect();
    (logarithms[90..].iter().sum::<f64>() / 10.0).exp()
}

/// The values of `function(component, x, y)` at the unknowns.
fn sampled(space: &Space, function: impl Fn(usize, f64, f64) -> f64) -> Vec<f64> {
    let value =
        |slot: usize| function(space.component_of(slot), space.position(slot)[0], space.position(slot)[1]);
    space.unknowns().map(value).collect()
}

/// The equations are −Δu + v_x = f and −Δv − 3u + v = g.
fn coupled(space: &Space) -> StencilMatrix {
    let lattice = space.component(0).unwrap().lattice();
    let mut matrix = StencilMatrix::zeros(2);
    (matrix[(0, 0)], matrix[(1, 1)]) = (laplacian(lattice), laplacian(lattice));
    [-1, 1]
        .into_iter()
        .for_each(|step| matrix[(0, 1)].add([step, 0, 0], 0.5 * f64::from(step) / lattice.h()[0]));
    matrix[(1, 0)].add([0; 3], -3.0);
    matrix[(1, 1)].add([0; 3], 1.0);
    matrix
}

/// In that system u has Dirichlet sides and v has Neumann sides.
fn coupled_space(n: usize) -> Space {
    Space::system(&[square(n, Side::Dirichlet), square(n, Side::Neumann)]).unwrap()
}

#[test]
fn a_system_agrees_with_a_direct_solve_under_every_kind_of_coarsening() {
    let space = coupled_space(12);
    let a = coupled.discretize(&space).matrix(&space).unwrap();
    let b = sampled(&space, |component, x, y| (3.0 * x + y + component as f64).sin());
    let exact =
        dense(&a, &Vec::from_iter(space.unknowns())).lu().solve(&DVector::from_vec(b.clone())).unwrap();
    for (coarsening, coarsen, fmg) in [
        (CoarseOperator::Rediscretize, Coarsen::default(), false),
        (CoarseOperator::Rediscretize, Coarsen::Auto, true),
        (CoarseOperator::Galerkin(Galerkin::default()), Coarsen::default(), true),
        (CoarseOperator::Fca(Fca::default()), Coarsen::default(), false),
        (CoarseOperator::Rediscretize, Coarsen::Classical, false),
    ] {
        let mut recipe = Recipe::from(Method { coarsening, fmg, krylov: Krylov::Gmres, ..Method::default() });
        recipe.options.coarsen = coarsen;
        let solution = Solver::on_space(&space, &coupled, &recipe).unwrap().solve(&b, 1e-11).unwrap();
        assert!(largest_difference(&solution.x, exact.as_slice()) < 1e-9, "{recipe:?}");
        assert!(solution.iterations() < 25, "{} iterations: {recipe:?}", solution.iterations());
    }
}

#[test]
fn a_system_converges_at_second_order() {
    let exact = |x: f64, y: f64| [(PI * x).sin() * (PI * y).sin(), (PI * x).cos() * (PI * y).cos()];
    let rhs = |component: usize, x: f64, y: f64| {
        let ([u, v], v_x) = (exact(x, y), -PI * (PI * x).sin() * (PI * y).cos());
        [2.0 * PI * PI * u + v_x, 2.0 * PI * PI * v - 3.0 * u + v][component]
    };
    let [coarse, fine] = [16, 32].map(|n| {
        let space = coupled_space(n);
        let mut solver = Solver::on_space(&space, &coupled, &Recipe::default()).unwrap();
        let solution = solver.solve(&sampled(&space, rhs), 1e-10).unwrap();
        largest_difference(&solution.x, &sampled(&space, |component, x, y| exact(x, y)[component]))
    });
    assert!((coarse / fine - 4.0).abs() < 0.1, "{coarse}, {fine}");
}

#[test]
fn a_scalar_operator_has_the_bits_of_its_equation() {
    let operator = |space: &Space| StencilMatrix::scalar(laplacian(space.lattice().unwrap()));
    let (lattice, mut recipe) = (square(16, Side::Dirichlet), Recipe::default());
    let solve = |solver: Result<Solver, SetupError>| solver.unwrap().solve(&[1.0; 225], 1e-9).unwrap();
    let tuned = solve(Solver::on(lattice, &laplacian, &recipe));
    assert_eq!(solve(Solver::on_space(&lattice.into(), &operator, &recipe)), tuned);
    recipe.options.is_plain = true;
    let plain = solve(Solver::on(lattice, &laplacian, &recipe));
    assert_eq!(solve(Setup::geometric(&lattice.into(), &operator, &recipe).unwrap().finish(&recipe)), plain);
}

/// The marker-and-cell grid, with u on the west face of each cell, v on its south face and p at its centre.
pub fn staggered(n: usize) -> Space {
    use Centring::{Cell, Vertex};
    let (walls, pressure) = (square(n, Side::Dirichlet), square(n, Side::Neumann).centred(&[Cell, Cell]));
    Space::system(&[walls.centred(&[Vertex, Cell]), walls.centred(&[Cell, Vertex]), pressure]).unwrap()
}

/// The equations are −Δu + p_x = f₁, −Δv + p_y = f₂ and −u_x − v_y = f₃.
pub fn stokes(space: &Space) -> StencilMatrix {
    let (lattice, mut matrix) = (space.component(0).unwrap().lattice(), StencilMatrix::zeros(3));
    for (axis, back) in [[-1, 0, 0], [0, -1, 0]].into_iter().enumerate() {
        let gradient = Weights::from_iter([(back, -1.0), ([0; 3], 1.0)]).scaled(1.0 / lattice.h()[axis]);
        matrix[(axis, axis)] = laplacian(lattice);
        (matrix[(2, axis)], matrix[(axis, 2)]) = (gradient.clone().mirrored(), gradient);
    }
    matrix
}

/// Vanka's smoother with this weight. It solves for each cell's pressure and face velocities together.
struct Vanka(f64);

/// The slots of each cell, and the weighted inverse of their block.
#[derive(Clone, Debug)]
struct Cells(Vec<(Vec<usize>, DMatrix<f64>)>);

impl relax::Smoother for Vanka {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        let Matrices { space, operator, .. } = &levels[index];
        let cell = |pressure: usize| {
            let faces = operator.row(pressure).map(|entry| entry.0).filter(|&slot| space.is_unknown(slot));
            let slots: Vec<usize> = faces.chain([pressure]).collect();
            let inverse = dense(operator, &slots).try_inverse().unwrap();
            (slots, inverse * self.0)
        };
        Ok(Box::new(Cells(
            space.unknowns().filter(|&slot| space.component_of(slot) == 2).map(cell).collect(),
        )))
    }
}

impl Relax for Cells {
    fn sweep(&mut self, _: Turn, a: &Csr, u: &mut [f64], f: &[f64], r: &mut [f64]) {
        for (slots, inverse) in &self.0 {
            slots.iter().for_each(|&slot| r[slot] = f[slot] - a.dot(slot, u));
            for (i, &slot) in slots.iter().enumerate() {
                u[slot] +=
                    slots.iter().enumerate().map(|(j, &other)| inverse[(i, j)] * r[other]).sum::<f64>();
            }
        }
    }
}

fn stokes_solver(n: usize, method: Method, coarsest: &dyn relax::Smoother) -> Solver {
    let recipe = method.into();
    Setup::geometric(&staggered(n), &stokes, &recipe)
        .unwrap()
        .finish_with(&recipe, &Vanka(0.7), coarsest)
        .unwrap()
}

#[test]
fn each_staggered_component_is_interpolated_on_its_own_lattice() {
    let levels = Setup::geometric(&staggered(8), &stokes, &Recipe::default()).unwrap().complete().unwrap();
    assert_eq!(Vec::from_iter(levels.iter().map(|level| level.space.unknown_count())), [176, 40, 8]);
    let (fine, coarse) = (&levels[0].space, &levels[1].space);
    let Transfers { restriction, prolongation } = levels[0].transfers.as_ref().unwrap();
    // This gives the positions, in sixteenths, and the weights of the coarse unknowns that a fine point reads.
    let reads = |component: usize, point: Point| -> Vec<([f64; 2], f64)> {
        let row = prolongation.row(fine.slot_of(component, point)).filter(|entry| coarse.is_unknown(entry.0));
        let place = |slot: usize| {
            assert_eq!(coarse.component_of(slot), component);
            [0, 1].map(|axis| 16.0 * coarse.position(slot)[axis])
        };
        row.map(|(slot, weight)| (place(slot), weight)).collect()
    };
    assert_eq!(fine.position(fine.slot_of(0, [3, 3, 0])), [6.0 / 16.0, 5.0 / 16.0, 0.0]);
    let inside = [([4.0, 2.0], 0.125), ([8.0, 2.0], 0.125), ([4.0, 6.0], 0.375), ([8.0, 6.0], 0.375)];
    assert_eq!(reads(0, [3, 3, 0]), inside);
    // Beyond a wall a velocity reflects oddly, and the pressure evenly.
    assert_eq!(reads(0, [2, 1, 0]), [([4.0, 2.0], 0.75 - 0.25)]);
    assert_eq!(reads(1, [1, 2, 0]), [([2.0, 4.0], 0.75 - 0.25)]);
    assert_eq!(reads(2, [1, 2, 0]), [([2.0, 2.0], 0.75), ([2.0, 6.0], 0.25)]);
    for (i, j) in fine.unknowns().flat_map(|i| coarse.unknowns().map(move |j| (i, j))) {
        assert_eq!(restriction.get(j, i), prolongation.get(i, j) / 4.0);
    }
}

#[test]
fn vanka_has_the_factors_of_an_independent_implementation() {
    for (n, cycle, reference) in [(32, Cycle::W, 0.2551), (32, Cycle::V, 0.26), (64, Cycle::V, 0.42)] {
        let solver = stokes_solver(n, Method { cycle, ..Method::default() }, &relax::DirectSolve);
        assert_eq!(solver.hierarchy().nullity(), 1);
        let factor = measured_factor(solver);
        assert!((factor - reference).abs() < 0.02, "{n}, {cycle:?}: {factor}");
    }
}

#[test]
fn stokes_flow_converges_at_second_order_with_either_direct_solver() {
    // The stream function is sin²(πx) sin²(πy) / π.
    let (s, c) = (|t: f64| (2.0 * PI * t).sin(), |t: f64| (2.0 * PI * t).cos());
    let exact = |component: usize, x: f64, y: f64| {
        [0.5 * (1.0 - c(x)) * s(y), -0.5 * (1.0 - c(y)) * s(x), c(x) * c(y)][component]
    };
    let rhs = |component: usize, x: f64, y: f64| {
        let viscous = |x: f64, y: f64| 2.0 * PI * PI * (1.0 - 2.0 * c(x)) * s(y);
        [viscous(x, y) - 2.0 * PI * s(x) * c(y), -viscous(y, x) - 2.0 * PI * c(x) * s(y), 0.0][component]
    };
    let error = |n: usize, grids: Option<usize>, coarsest: &dyn relax::Smoother| {
        let mut solver = stokes_solver(n, Method { cycle: Cycle::W, grids, ..Method::default() }, coarsest);
        let cycles = solver.solve(&sampled(&staggered(n), rhs), 1e-10).unwrap().iterations();
        assert!(cycles <= if grids == Some(1) { 2 } else { 20 }, "{cycles}");
        solver.rescale(1.0);
        let found: Vec<f64> = staggered(n).unknowns().map(|slot| solver.values()[slot]).collect();
        largest_difference(&found, &sampled(&staggered(n), exact))
    };
    let [coarse, fine] = [16, 32].map(|n| error(n, None, &relax::DirectSolve));
    assert!((coarse / fine - 4.0).abs() < 0.2, "{coarse}, {fine}");
    assert!((error(16, Some(1), &relax::BandedLu) - coarse).abs() < 1e-7);
    assert!((error(32, Some(1), &relax::SparseLu) - fine).abs() < 1e-7);
}

#[test]
fn a_cloud_stores_the_components_of_a_point_together() {
    let space = Space::nodes(vec![[0.0; 3], [1.0, 0.0, 0.0]], 2, Some(&[1.0, 3.0])).unwrap();
    assert_eq!((space.slot_of(1, [1, 0, 0]), space.component_of(2), space.position(2)[0]), (3, 0, 1.0));
    let u = [1.0, 2.0, 3.0, 4.0];
    assert_eq!(
        (space.dot(&u, &u), space.mean(&u)),
        (1.0 + 4.0 + 3.0 * (9.0 + 16.0), (3.0 + 3.0 * 7.0) / 8.0)
    );
}

#[test]
fn a_space_and_an_operator_that_do_not_fit_are_refused() {
    let (recipe, cloud) = (Recipe::default(), Space::cloud(vec![[0.0; 3]; 4]));
    let refusal = |space: &Space| Solver::on_space(space, &coupled, &recipe).err();
    assert_eq!(refusal(&staggered(8)), Some(SetupError::ComponentCount { operator: 2, space: 3 }));
    assert_eq!(
        refusal(&square(8, Side::Dirichlet).into()),
        Some(SetupError::ComponentCount { operator: 2, space: 1 })
    );
    assert_eq!(refusal(&cloud), Some(SetupError::NeedsGrid));
    let mut unpaired = square(8, Side::Periodic);
    unpaired.lines[0].axis.high = Side::Neumann;
    let space = Space::system(&[square(8, Side::Periodic), unpaired]).unwrap();
    assert_eq!(refusal(&space), Some(SetupError::UnpairedPeriodicSide));
    let unequal = [square(8, Side::Dirichlet), square(8, Side::Periodic)];
    assert_eq!(Space::system(&unequal), Err(SetupError::UnequalCells { component: 1 }));
    assert_eq!(Space::system(&[]), Err(SetupError::NoComponents));
    assert_eq!(Space::nodes(vec![[0.0; 3]], 1, Some(&[-1.0])), Err(SetupError::Volumes));
}
