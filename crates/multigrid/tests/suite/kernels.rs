//! The tuned kernels and their set-up against the textbook's loops of the sparse level.

use multigrid::*;
use proptest::prelude::*;

use crate::arbitrary::{case, every, laplacian, seeded, solver};

pub fn assert_fused_equals_stepped(mut fused: Solver) {
    let mut stepped = fused.clone();
    let (start, mut r) = (fused.residual_norm(), fused.space().zeros());
    for _ in 0..3 {
        let residual = fused.iterate();
        stepped.steps().into_iter().for_each(|step| stepped.execute(step));
        assert_eq!(residual, stepped.residual_norm());
        assert!(fused.values() == stepped.values());
        assert_eq!(fused.work_units(), stepped.work_units());
        stepped.hierarchy().residual_into(0, &mut r);
        assert!((residual - stepped.space().norm(&r)).abs() <= 1e-12 * residual.max(start));
    }
}

/// A vector in the order of the sparse level.
fn natural(space: &Space, values: &[f64]) -> Vec<f64> {
    let target = Space::from(*space.lattice().unwrap());
    (0..space.slots()).map(|slot| values[space.slot(target.point(slot))]).collect()
}

#[track_caller]
fn assert_close(space: &Space, actual: &[f64], expected: &[f64], tolerance: f64) {
    let scale = vector::max_norm(expected).max(1e-300);
    for slot in space.unknowns() {
        let (a, b) = (actual[slot], expected[slot]);
        assert!(
            (a - b).abs() <= tolerance * scale,
            "at {:?} of n = {}: {a} is not {b}",
            space.point(slot),
            space.n()
        );
    }
}

/// Runs each step on the tuned levels and, from the same values, on sparse ones.
pub fn assert_steps_follow_the_textbook(lattice: Lattice, equation: &dyn Equation, recipe: &Recipe) {
    let mut plain_recipe = recipe.clone();
    plain_recipe.options.is_plain = true;
    let mut tuned = solver(lattice, equation, recipe);
    let mut plain = Solver::on(lattice, equation, &plain_recipe).unwrap().hierarchy().duplicate();
    for step @ Step { level, operation } in tuned.steps() {
        let old = tuned.hierarchy().duplicate();
        for level in 0..old.depth() {
            let [u, f] = plain.data_mut(level);
            u.copy_from_slice(&natural(old.space(level), old.u(level)));
            f.copy_from_slice(&natural(old.space(level), old.f(level)));
        }
        tuned.execute(step);
        plain.execute(step);
        let (new, below) = (tuned.hierarchy(), level + 1);
        let check = |level: usize, actual: &[f64], expected: &[f64], tolerance: f64| {
            assert_close(plain.space(level), &natural(new.space(level), actual), expected, tolerance);
        };
        match operation {
            Operation::Residual => {
                // After an exact solve only round-off is left, so f sets the least scale.
                let [r, f] = [plain.r(level).unwrap(), plain.f(level)].map(vector::max_norm);
                check(level, new.r(level).unwrap(), plain.r(level).unwrap(), 1e-10 * (f / r).max(1.0));
            }
            Operation::Restrict => {
                // From the same residual, since the two differ by what cancellation leaves.
                let r = natural(old.space(level), old.r(level).unwrap());
                let row = |slot| {
                    plain
                        .entries(level, Map::Restriction, slot)
                        .iter()
                        .map(|&(j, weight)| weight * r[j])
                        .sum()
                };
                let expected: Vec<f64> = (0..new.f(below).len()).map(row).collect();
                // After a Galerkin correction Rr vanishes, so r sets the least scale.
                let cancelled = (vector::max_norm(&r) / vector::max_norm(&expected)).max(1.0);
                check(below, new.f(below), &expected, 1e-12 * cancelled);
                assert_eq!(vector::max_norm(new.u(below)), 0.0);
            }
            Operation::RestrictProblem => {
                check(below, new.f(below), plain.f(below), 1e-12);
                let u = natural(new.space(below), new.u(below));
                assert!(plain.space(below).fixed().all(|slot| u[slot] == plain.u(below)[slot]));
            }
            Operation::Solve => {
                // A backward error: some of these coarse operators are all but singular.
                let (u, space) = (natural(new.space(level), new.u(level)), plain.space(level).clone());
                let row = |slot| plain.stencil(level, Map::Operator, slot).unwrap().magnitude();
                let (scale, mut r) =
                    (space.unknowns().map(row).fold(0.0, f64::max) * vector::max_norm(&u), space.zeros());
                plain.data_mut(level)[0].copy_from_slice(&u);
                plain.residual_into(level, &mut r);
                assert!(vector::max_norm(&r) <= 1e-13 * scale);
            }
            Operation::Prolong => check(level, new.r(level).unwrap(), plain.r(level).unwrap(), 1e-13),
            _ => check(level, new.u(level), plain.u(level), 1e-12),
        }
        assert!(new.space(level).fixed().all(|slot| new.u(level)[slot] == old.u(level)[slot]));
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn every_step_does_what_the_textbook_says((lattice, operator, mut recipe) in case()) {
        recipe.krylov = Krylov::None;
        assert_steps_follow_the_textbook(lattice, &operator, &recipe);
    }

    #[test]
    fn a_fused_iteration_equals_its_steps_bit_for_bit((lattice, operator, recipe) in case()) {
        assert_fused_equals_stepped(solver(lattice, &operator, &recipe));
    }

    #[test]
    fn an_iteration_allocates_nothing((lattice, operator, recipe) in case()) {
        let mut solver = solver(lattice, &operator, &recipe);
        let allocations = allocation_counter::measure(|| (0..3).for_each(|_| _ = solver.iterate()));
        prop_assert_eq!(allocations.count_total, 0);
    }

    #[test]
    fn a_galerkin_operator_is_the_product_of_its_factors((lattice, operator, mut recipe) in case()) {
        (recipe.coarsening, recipe.cycle) = (CoarseOperator::Galerkin(Galerkin { alpha: 2.0, ..Galerkin::default() }), Cycle::V);
        let solver = Solver::on(lattice, &operator, &recipe).unwrap();
        let levels = solver.hierarchy();
        for level in 0..2 {
            let (fine, coarse) = (levels.space(level), levels.space(level + 1));
            let matrix = |map, rows: &Space| Csr::from_rows(rows.slots(), fine.slots(), |slot, row| row.extend(levels.entries(level, map, slot)));
            let transfers = Transfers { restriction: matrix(Map::Restriction, coarse), prolongation: matrix(Map::Prolongation, coarse).transposed() };
            let v: Vec<f64> = (0..coarse.slots()).map(|slot| (slot * slot % 97) as f64 - 48.0).collect();
            let (mut actual, mut expected) = (coarse.zeros(), coarse.zeros());
            transfers.galerkin(&matrix(Map::Operator, fine)).scaled(0.5).apply(&v, &mut expected);
            levels.apply(level + 1, &v, &mut actual);
            assert_close(coarse, &actual, &expected, 1e-12);
        }
    }
}

/// Five points with equal arms, which have loops of their own.
fn helmholtz(lattice: &Lattice) -> Weights {
    laplacian(lattice).entries().chain([([0; 3], 3.0)]).collect()
}

fn square(n: usize, sides: Boundaries) -> Lattice {
    Grid::new(Dimension::Two, n, sides).into()
}

#[test]
fn equal_arms_are_relaxed_as_the_textbook_says() {
    for smoother in every("smoother", |method| method.smoother) {
        for side in [Side::Dirichlet, Side::Neumann, Side::Periodic] {
            for omega in [1.0, 0.8] {
                let recipe = Method { smoother, omega, grids: Some(3), ..Method::default() }.into();
                assert_fused_equals_stepped(solver(square(44, Boundaries::all(side)), &helmholtz, &recipe));
                assert_steps_follow_the_textbook(square(44, Boundaries::all(side)), &helmholtz, &recipe);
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
                assert_fused_equals_stepped(solver(
                    square(n, Boundaries::default()),
                    &helmholtz,
                    &method.into(),
                ));
            }
        }
    }
}

#[test]
fn so_it_does_on_stretched_cells_and_under_semicoarsening() {
    let (x, y, full) = ([true, false, false], [false, true, false], [true; 3]);
    for cells in [[64, 64], [88, 12], [8, 76], [16, 7]] {
        for axes in [vec![full], vec![x], vec![y], vec![x, y, full]] {
            for (fmg, overweight, ly) in [(false, 1.0, 3.0), (true, 1.0, 0.7), (false, 1.2, 1.0)] {
                let mut lines = cells
                    .map(|cells| Line::from(Axis { cells, low: Side::Dirichlet, high: Side::Dirichlet }));
                lines[1].length = ly;
                let mut recipe = Recipe::from(Method { fmg, ..Method::default() });
                (recipe.options.coarsen, recipe.options.overweight) =
                    (Coarsen::Axes(axes.clone()), overweight);
                assert_fused_equals_stepped(solver(Lattice::new(&lines), &helmholtz, &recipe));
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
        assert_steps_follow_the_textbook(square(n, sides), &helmholtz, &method.into());
    }
}

/// −∇·(k∇u), with k taken at the middle of each link.
struct Diffusion;

impl Equation for Diffusion {
    fn discretize(&self, _: &Lattice) -> Stencils<'_> {
        Stencils::Varying(Box::new(|[i, j, _]| {
            let link = |(dx, dy): Offset| {
                let k = 2.0 + f64::from((2 * i as i32 + dx) * (2 * j as i32 + dy + 3)).sin();
                [([dx, dy, 0], -k), ([0; 3], k)]
            };
            [(-1, 0), (1, 0), (0, -1), (0, 1)].into_iter().flat_map(link).collect()
        }))
    }

    fn is_self_adjoint_diffusion(&self) -> bool {
        true
    }
}

#[test]
fn reading_each_link_of_a_symmetric_operator_once_changes_nothing() {
    let recipe =
        Method { coarsening: CoarseOperator::Galerkin(Galerkin::default()), ..Method::default() }.into();
    assert_fused_equals_stepped(solver(square(80, Boundaries::default()), &Diffusion, &recipe));
    assert_steps_follow_the_textbook(square(80, Boundaries::default()), &Diffusion, &recipe);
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
