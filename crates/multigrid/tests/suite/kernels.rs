//! The fast kernels against the plain ones.

use multigrid::*;
use proptest::prelude::*;

use crate::arbitrary::{SMOOTHERS, case, seeded, solver};
use crate::plain::{self, assert_close};

fn assert_fused_equals_stepped(mut fused: Solver) {
    let mut stepped = fused.clone();
    let start = fused.residual_norm();
    for _ in 0..3 {
        let residual = fused.iterate();
        stepped.steps().into_iter().for_each(|step| stepped.execute(step));
        assert_eq!(residual, stepped.residual_norm());
        assert!(fused.u() == stepped.u());
        assert_eq!(fused.work_units(), stepped.work_units());
        assert!((residual - stepped.residual().norm()).abs() <= 1e-12 * residual.max(start));
    }
}

fn assert_steps_follow_the_textbook(mut solver: Solver, method: &Method) {
    for step in solver.steps() {
        let before = solver.levels().to_vec();
        solver.execute(step);
        let (old, new) = (&before[step.level], &solver.levels()[step.level]);
        match step.operation {
            Operation::Smooth(_) => assert_close(&new.u, &plain::sweep(old, method), 1e-12),
            Operation::Residual => assert_close(new.r().unwrap(), &plain::residual(old), 1e-10),
            Operation::Restrict => {
                let coarser = &solver.levels()[step.level + 1];
                assert_close(
                    &coarser.f,
                    &plain::restrict(old.restriction().unwrap(), old.r().unwrap()),
                    1e-12,
                );
                assert_eq!(coarser.u.max_norm(), 0.0);
            }
            Operation::Solve => {
                // A backward error: some of these coarse operators are all but singular.
                let scale = new.operator().at(1, new.grid().y.cells / 2).magnitude() * new.u.max_norm();
                assert!(plain::residual(new).max_norm() <= 1e-13 * scale);
            }
            Operation::Prolong => {
                let expected =
                    plain::prolong(old.prolongation().unwrap(), &before[step.level + 1].u, old.grid());
                assert_close(new.r().unwrap(), &expected, 1e-13);
            }
            _ => {
                let mut expected = old.u.clone();
                expected.add_scaled(1.0, old.r().unwrap());
                assert_eq!(&new.u, &expected);
            }
        }
        assert!(new.grid().dirichlet_points().all(|(i, j)| new.u.get(i, j) == old.u.get(i, j)));
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn every_step_does_what_the_textbook_says((grid, operator, method) in case()) {
        let method = Method { fmg: false, krylov: Krylov::None, cycle: Cycle::V, ..method };
        assert_steps_follow_the_textbook(solver(grid, &operator, &method), &method);
    }

    #[test]
    fn a_fused_iteration_equals_its_steps_bit_for_bit((grid, operator, method) in case()) {
        assert_fused_equals_stepped(solver(grid, &operator, &method));
    }

    #[test]
    fn an_iteration_allocates_nothing((grid, operator, method) in case()) {
        let mut solver = solver(grid, &operator, &method);
        let allocations = allocation_counter::measure(|| (0..3).for_each(|_| _ = solver.iterate()));
        prop_assert_eq!(allocations.count_total, 0);
    }

    #[test]
    fn a_galerkin_operator_is_the_product_of_its_factors((grid, operator, method) in case()) {
        let coarsening = Coarsening::Galerkin(Galerkin { alpha: 2.0, ..Galerkin::default() });
        let levels = hierarchy(grid, &operator, &Method { coarsening, ..method }, 3).unwrap();
        for pair in levels.windows(2) {
            let (fine, coarse) = (pair[0].operator.grid(), pair[1].operator.grid());
            let mut v = Field::from_fn(coarse, |x, y| (1e3 * x * x + 1e4 * y * (y + x)).cos());
            v.clear_sides();
            let (mut image, mut actual) = (Field::new(fine), Field::new(coarse));
            pair[0].operator.apply(&plain::prolong(pair[0].prolongation().unwrap(), &v, fine), &mut image);
            pair[1].operator.apply(&v, &mut actual);
            actual.scale(2.0);
            assert_close(&actual, &plain::restrict(pair[0].restriction().unwrap(), &image), 1e-12);
        }
    }
}

/// Five points with equal arms, which have loops of their own.
fn helmholtz(grid: Grid) -> Stencil {
    let mut stencil = Stencil::laplacian(Dimension::Two, grid.h());
    stencil.add((0, 0), 3.0);
    stencil
}

#[test]
fn equal_arms_are_relaxed_as_the_textbook_says() {
    for smoother in SMOOTHERS {
        for side in [Side::Dirichlet, Side::Neumann, Side::Periodic] {
            for omega in [1.0, 0.8] {
                let method = Method { smoother, omega, grids: Some(3), ..Method::default() };
                let solver =
                    solver(Grid::new(Dimension::Two, 44, Boundaries::all(side)), &helmholtz, &method);
                assert_fused_equals_stepped(solver.clone());
                assert_steps_follow_the_textbook(solver, &method);
            }
        }
    }
}

/// Among their levels these sizes have whole blocks, spare pairs, an odd point, and n that 4 does not divide.
#[test]
fn the_model_problems_fast_path_equals_its_steps_bit_for_bit() {
    for n in [4, 8, 12, 20, 64, 76, 88, 128] {
        for (cycle, pre, post, prolongation) in [
            (Cycle::V, 1, 1, Prolongation::Linear),
            (Cycle::V, 1, 0, Prolongation::Linear),
            (Cycle::W, 2, 1, Prolongation::Linear),
            (Cycle::F, 0, 3, Prolongation::Linear),
            (Cycle::V, 1, 2, Prolongation::Constant),
            (Cycle::None, 1, 1, Prolongation::Linear),
        ] {
            for fmg in [false, true] {
                let (pre, post) = (Sweeps::all(pre), Sweeps::all(post));
                let method = Method { cycle, pre, post, prolongation, fmg, ..Method::default() };
                let grid = Grid::new(Dimension::Two, n, Boundaries::default());
                assert_fused_equals_stepped(solver(grid, &helmholtz, &method));
            }
        }
    }
}

/// The transposition behind y-lines takes a band of 64 rows at a time. At n = 128 the last band has one row.
#[test]
fn y_lines_follow_the_textbook_beyond_one_band() {
    let periodic = Boundaries { west: Side::Periodic, east: Side::Periodic, ..Boundaries::default() };
    let neumann = Boundaries { north: Side::Neumann, ..Boundaries::default() };
    for (smoother, n, sides) in [(Smoother::ZebraY, 140, periodic), (Smoother::LineY, 128, neumann)] {
        let method = Method { smoother, cycle: Cycle::None, post: Sweeps::all(0), ..Method::default() };
        assert_steps_follow_the_textbook(
            solver(Grid::new(Dimension::Two, n, sides), &helmholtz, &method),
            &method,
        );
    }
}

/// −∇·(k∇u), with k taken at the middle of each link.
struct Diffusion;

impl Discretization for Diffusion {
    fn stencils(&self, grid: Grid) -> StencilField {
        StencilField::from_points(grid, |i, j| {
            Stencil::from_entries([(-1, 0), (1, 0), (0, -1), (0, 1)].into_iter().flat_map(|(dx, dy)| {
                let k = 2.0 + f64::from((2 * i as i32 + dx) * (2 * j as i32 + dy + 3)).sin();
                [((dx, dy), -k), ((0, 0), k)]
            }))
        })
    }

    fn is_varying_diffusion(&self) -> bool {
        true
    }
}

#[test]
fn reading_each_link_of_a_symmetric_operator_once_changes_nothing() {
    let method = Method { coarsening: Coarsening::Galerkin(Galerkin::default()), ..Method::default() };
    let solver = solver(Grid::new(Dimension::Two, 80, Boundaries::default()), &Diffusion, &method);
    assert_fused_equals_stepped(solver.clone());
    assert_steps_follow_the_textbook(solver, &method);
}

#[test]
fn norms_neither_overflow_nor_underflow() {
    let grid = Grid::new(Dimension::Two, 8, Boundaries::all(Side::Periodic));
    for size in [1e-200, 1.0, 1e200] {
        assert!((Field::from_fn(grid, |_, _| size).norm() / size - 1.0).abs() < 1e-15);
    }
    let with_nan = Field::from_fn(grid, |x, _| if x == 0.5 { f64::NAN } else { 1.0 });
    assert!(with_nan.norm().is_nan() && with_nan.max_norm().is_nan());
}
