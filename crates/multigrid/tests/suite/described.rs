//! Smoothers that are described as stages: what they answer, and that every kind of level runs them alike.

use std::sync::Arc;

use multigrid::relax::description::Expression::{self, Operator};
use multigrid::relax::description::{Arrangement, Blocks, Context, Description, Mask, Shape, Stage, Stages};
use multigrid::*;

use crate::kernels::{assert_fused_equals_stepped, assert_steps_follow_the_textbook};

/// The same stages in every sweep.
#[derive(Debug, PartialEq)]
struct Fixed(Vec<Stage>);

impl Description for Fixed {
    fn stages(&self, _: &Context) -> Vec<Stage> {
        self.0.clone()
    }
}

fn recipe(smoother: impl Description) -> Recipe {
    let mut recipe = Recipe::default();
    recipe.set_smoother(Arc::new(smoother));
    recipe
}

fn of_blocks(blocks: &[Blocks]) -> Recipe {
    recipe(Fixed(blocks.iter().map(|&blocks| blocks.into()).collect()))
}

fn stages(smoother: impl Description) -> Stages {
    recipe(smoother).first_stages(Arrangement::default())
}

fn lattice(cells: &[usize], low: Side, high: Side) -> Lattice {
    Lattice::new(&cells.iter().map(|&cells| Axis { cells, low, high }.into()).collect::<Vec<_>>())
}

/// The stencil of −Δ + 1.
fn helmholtz(lattice: &Lattice) -> Weights {
    let along = |(&step, h): (&Shift, f64)| {
        [(step, -1.0), (step.map(|k| -k), -1.0), ([0; 3], 2.0)]
            .map(|(shift, weight)| (shift, weight / (h * h)))
    };
    lattice.basis().iter().zip(lattice.h()).flat_map(along).chain([([0; 3], 1.0)]).collect()
}

fn level(lattice: Lattice) -> Matrices {
    Matrices::new(lattice.into(), helmholtz.discretize(&lattice).matrix(&lattice), None)
}

fn colour(parity: usize) -> Mask {
    Mask::periodic::<2>(|[i, j, k]| (i + j + k) % 2 == parity)
}

#[test]
fn the_built_in_smoothers_answer_the_questions_about_them() {
    use Smoother::*;
    // The columns are the work, the least dimension, and whether it needs a grid, relaxes points and is self-adjoint.
    for (smoother, answers) in [
        (RedBlack, (1.0, 1, false, true, false)),
        (Jacobi, (1.0, 1, false, true, true)),
        (Symmetric, (2.0, 1, false, true, true)),
        (FourColor, (1.0, 1, true, true, false)),
        (LineY, (1.0, 2, true, false, false)),
        (ZebraAlternating, (2.0, 2, true, false, false)),
        (ZebraXy, (1.0, 3, true, false, false)),
        (Ilu, (2.0, 1, false, false, true)),
        (Chebyshev, (2.0, 1, false, false, true)),
    ] {
        let (it, recipe) = (stages(smoother), recipe(smoother));
        let found =
            (it.work(), it.least_dimension(), it.needs_grid(), it.points().is_some(), it.is_self_adjoint());
        assert_eq!(found, answers, "{smoother:?}");
        assert_eq!(it.factors_matrix(), smoother == Ilu);
        assert_eq!(
            (recipe.uses_omega(), recipe.uses_degree()),
            (smoother != Chebyshev, smoother == Chebyshev)
        );
        assert_eq!(recipe, Method { smoother, ..Method::default() }.into());
    }
    let lines = [[false, true, false], [true, false, false]].map(Shape::Along);
    assert_eq!(stages(ZebraAlternating).shapes(), lines);
}

#[test]
fn the_released_table_of_passes_is_that_of_the_stages() {
    use Smoother::*;
    let all =
        [RedBlack, Jacobi, GaussSeidel, Symmetric, FourColor, LineX, LineY, ZebraX, ZebraY, ZebraAlternating];
    for smoother in all {
        let visits = smoother.passes().iter().map(|&pass| pass.into()).collect();
        assert_eq!(smoother.sweep(Dimension::Two, 2), Sweep::Visits(visits));
    }
    assert_eq!(Chebyshev.sweep(Dimension::Three, 5), Sweep::Chebyshev(5));
    assert_eq!(Ilu.sweep(Dimension::One, 5), Sweep::IncompleteLu);

    let mut recipe = recipe(Symmetric);
    recipe.cycle = Cycle::None;
    let levels = Sparse::new(vec![level(lattice(&[3], Side::Dirichlet, Side::Dirichlet))], &recipe).unwrap();
    let update =
        |[a, b]: [u32; 2]| Update::Blocks { omega: 1.0, blocks: vec![vec![a], vec![b]], in_turn: true };
    assert_eq!(levels.updates(0, Phase::Pre), [update([1, 2]), update([2, 1])]);
}

#[test]
fn tuned_kinds_take_the_descriptions_that_they_have_kernels_for() {
    let (points, rows, columns) = (
        Blocks::points(1.0),
        Blocks::new(1.0, Shape::Along([true, false, false])),
        Blocks::new(1.0, Shape::Along([false, true, false])),
    );
    let at_once = |blocks: Blocks| blocks.in_order(Order::Simultaneous);
    let stripes = |axis: usize, parity| Mask::periodic::<2>(|at| at[axis] == parity);
    let most = Mask::periodic::<2>(|[i, j, _]| [i, j] != [1, 0]);
    let jacobi = |weight| at_once(Blocks::points(weight));
    let cases: [(&[Blocks], [Kind; 2]); 12] = [
        (&[points.on(colour(1)), points.on(colour(0))], [Kind::Plane, Kind::Volume]),
        (&[points.on(colour(0)), points.on(colour(1)), points.on(colour(0))], [Kind::Plane, Kind::Volume]),
        (&[points.on(colour(0)), Blocks::points(1.2).on(colour(1))], [Kind::Sparse, Kind::Volume]),
        (&[jacobi(0.56), jacobi(1.39)], [Kind::Sparse, Kind::Volume]),
        (&[points.on(most), points.in_order(Order::Backward)], [Kind::Plane, Kind::Sparse]),
        (&[rows.on(stripes(1, 1)), points.on(colour(0)), jacobi(1.0)], [Kind::Plane, Kind::Sparse]),
        (&[1, 0].map(|parity| at_once(columns).on(stripes(0, parity))), [Kind::Plane, Kind::Sparse]),
        (&[at_once(columns)], [Kind::Sparse; 2]),
        (&[columns, columns], [Kind::Sparse; 2]),
        (&[rows.in_order(Order::Backward)], [Kind::Sparse; 2]),
        (&[points.on(colour(0).near_boundary(2)), points], [Kind::Sparse; 2]),
        (&[points.on(colour(0).of_components(&[1])), points.on(colour(1))], [Kind::Sparse; 2]),
    ];
    for (blocks, [in_plane, in_cube]) in cases {
        let recipe = of_blocks(blocks);
        for (finest, kind) in [
            (lattice(&[16, 16], Side::Dirichlet, Side::Dirichlet), in_plane),
            (lattice(&[16, 8], Side::Neumann, Side::Dirichlet), in_plane),
            (lattice(&[8, 8], Side::Periodic, Side::Periodic), in_plane),
            (lattice(&[8, 8, 8], Side::Dirichlet, Side::Neumann), in_cube),
        ] {
            let lattices = recipe.lattices(finest, &helmholtz).unwrap();
            assert_eq!(Kind::of_equation(&lattices, &helmholtz, &recipe), kind, "{blocks:?}");
            assert_steps_follow_the_textbook(finest, &helmholtz, &recipe);
            assert_fused_equals_stepped(Solver::on(finest, &helmholtz, &recipe).unwrap());
        }
    }
}

#[test]
fn patches_count_from_the_low_side_and_margins_from_every_side() {
    let line = lattice(&[8], Side::Dirichlet, Side::Neumann);
    let slots = |blocks: Blocks, lattice| blocks.slots(&level(lattice)).unwrap();
    let patches = Blocks::new(1.0, Shape::Patch(3));
    assert_eq!(slots(patches, line), [[1, 2].as_slice(), &[3, 4, 5], &[6, 7, 8]]);
    assert_eq!(slots(patches, line.centred(&[Centring::Cell])), [[1, 2, 3].as_slice(), &[4, 5, 6], &[7, 8]]);
    let near = Blocks::points(1.0).on(Mask::ALL.near_boundary(2));
    assert_eq!(slots(near, line).concat(), [1, 2, 6, 7, 8]);

    let mut cut = level(lattice(&[16], Side::Periodic, Side::Periodic));
    cut.space =
        cut.space.with_slots((0..16).map(|i| if i == 1 { Slot::Fixed } else { Slot::Unknown }).collect());
    assert_eq!(near.slots(&cut).unwrap().concat(), [0, 2, 3, 15]);
}

#[test]
fn a_stencil_sees_zeros_beyond_a_dirichlet_side_and_a_mirror_image_beyond_a_neumann_side() {
    let stencil = Expression::Stencil((-2..=2).map(|step| ([step, 0, 0], f64::from(step + 3))).collect());
    let matrix = stencil.matrix(&level(lattice(&[4], Side::Dirichlet, Side::Neumann))).unwrap();
    assert_eq!(matrix.row(0).len(), 0);
    assert_eq!(matrix.row(1).collect::<Vec<_>>(), [(1, 3.0), (2, 4.0), (3, 5.0)]);
    assert_eq!(matrix.row(4).collect::<Vec<_>>(), [(2, 6.0), (3, 6.0), (4, 3.0)]);
}

#[test]
fn without_a_grid_a_description_runs_unless_it_needs_one() {
    let row =
        |i: usize| [(i.wrapping_sub(1), -1.0), (i, 2.0), (i + 1, -1.0)].into_iter().filter(|it| it.0 < 200);
    let matrix = Csr::from_rows(200, 200, |i, entries| entries.extend(row(i)));
    let explicit = |matrix| Stage::Explicit(1.0, matrix);
    for (stage, needs_grid) in [
        (explicit(Operator.inverse_row_sums()), false),
        (explicit(Expression::Stencil(Weights::from_iter([([0; 3], 0.25)]))), true),
        (Blocks::new(1.0, Shape::Patch(2)).into(), true),
        (Blocks::points(1.0).on(Mask::periodic::<3>(|[i, ..]| i > 0)).into(), true),
    ] {
        let recipe = recipe(Fixed(vec![stage]));
        assert_eq!(recipe.first_stages(Arrangement::default()).needs_grid(), needs_grid);
        match Solver::from_csr(matrix.clone(), &recipe) {
            Err(error) => assert!(needs_grid && error.to_string().contains("needs a grid")),
            Ok(mut solver) => {
                let solution = solver.solve(&[1.0; 200], 1e-10).unwrap();
                assert!(!needs_grid && (solution.x[0] - 100.0).abs() < 1e-5);
            }
        }
    }
}

#[test]
fn on_a_cloud_the_components_of_a_point_share_their_block_and_their_colour() {
    let space = Space::nodes(vec![[0.0; 3]; 3], 2, None).unwrap();
    let chain = Csr::from_rows(6, 6, |i, row| {
        row.extend((0..6_usize).filter(|j| (j / 2).abs_diff(i / 2) <= 1).map(|j| (j, 1.0)));
    });
    let level = Matrices::new(space, chain, None);
    let slots = |mask| Blocks::points(1.0).on(mask).slots(&level).unwrap();
    assert_eq!(slots(colour(0)), [[0, 1], [4, 5]]);
    assert_eq!(slots(colour(1).of_components(&[1])), [[3]]);
}
