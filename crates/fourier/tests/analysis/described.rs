//! Smoothers that another program describes, with periods up to 4, and coarsening by 3 and by 4.

use fourier::Factor::{Grids, OneGrid, Smoothing};
use multigrid::Order::{Forward, Simultaneous};
use multigrid::relax::description::Expression::{self, Operator};
use multigrid::relax::description::Shape::Patch;
use multigrid::relax::description::{Blocks, Context, Description, Mask, Stage};
use multigrid::space::StencilMatrix;
use multigrid::{
    Centring, CoarseOperator, Coarsen, Fca, Galerkin, PostOrder, Prolongation, Recipe, Side, Smoother,
};

use crate::assert_near;
use crate::smoothers::*;
use crate::trial::{Trial, laplacian, lattice};

fn poisson(cells: &[usize], side: Side, smoother: impl Description) -> Trial {
    Trial::new(lattice(cells, side).into(), |space| StencilMatrix::scalar(laplacian(space, 0.0)), smoother)
}

fn square(n: usize, smoother: impl Description) -> Trial {
    poisson(&[n, n], Side::Dirichlet, smoother)
}

fn torus(n: usize, smoother: impl Description) -> Trial {
    poisson(&[n, n], Side::Periodic, smoother)
}

fn centred(trial: Trial) -> Trial {
    Trial { space: trial.space.lattice().unwrap().centred(&[Centring::Cell; 2]).into(), ..trial }
}

fn galerkin(recipe: &mut Recipe) {
    recipe.coarsening = CoarseOperator::Galerkin(Galerkin::default());
}

fn reversed(recipe: &mut Recipe) {
    recipe.options.post_order = PostOrder::Reversed;
}

fn rotated(recipe: &mut Recipe) {
    recipe.options.coarsen = Coarsen::RedBlack;
}

fn by(factor: usize) -> impl Fn(&mut Recipe) {
    move |recipe| recipe.options.coarsen_by = factor
}

#[test]
fn a_described_smoother_is_both_run_and_predicted() {
    let black_red = square(64, BlackRed);
    assert_near(black_red.predicted(Smoothing), 0.25, 1e-3);
    black_red.assert_predicts(&[(Grids(2), 0.074)]).assert_measures(0.116);

    let mass = square(64, MassStencil).omega(1.0 / 12.0);
    assert_near(mass.predicted(Smoothing), 1.0 / 3.0, 1e-12);
    mass.assert_predicts(&[(OneGrid, 0.1108), (Grids(2), 0.1108)]).assert_measures(0.1102);

    let weighted = square(64, Weighted(vec![0.56, 1.39])).sweeps(2, 0);
    weighted.assert_predicts(&[(OneGrid, 0.2213), (Grids(2), 0.2212)]).assert_measures(0.2216);

    // The rows of the Laplacian have ℓ¹ norms of twice their diagonal, so both of these are Jacobi with ω = 1/2.
    for matrix in [Operator.inverse_row_sums(), Operator.inverse_norm()] {
        assert_near(square(64, Explicit(matrix)).predicted(Smoothing), 0.75, 1e-12);
    }
}

#[test]
fn patches_and_coarsening_by_three_have_the_reference_factors() {
    let jacobi = square(64, AllBlocks(Patch(2), Simultaneous)).omega(0.8);
    jacobi.assert_predicts(&[(OneGrid, 0.3088), (Grids(2), 0.3251)]).assert_measures(0.3230);
    let gauss_seidel = square(64, AllBlocks(Patch(2), Forward));
    gauss_seidel.assert_predicts(&[(OneGrid, 0.0789), (Grids(2), 0.0554)]).assert_measures(0.0836);
    let by_three = square(81, Smoother::GaussSeidel).sweeps(2, 2).with(by(3));
    by_three.assert_predicts(&[(OneGrid, 0.1805), (Grids(2), 0.1825)]).assert_measures(0.1692);
}

#[test]
fn lexicographic_patches_of_three_converge_as_predicted() {
    let trial = square(48, AllBlocks(Patch(3), Forward)).with(|recipe| recipe.grids = Some(2));
    assert_near(trial.measured(100), trial.predicted(Grids(2)), 0.02);
}

#[test]
fn on_periodic_grids_described_smoothers_have_the_solvers_factors() {
    let every_third = || Expression::Mask(Mask::periodic::<3>(|[i, ..]| i == 0));
    let uneven = (Expression::Mask(Mask::ALL) + 0.25 * every_third()) * Operator.inverse_diagonal();
    let trials = [
        torus(16, BlackRed).with(rotated).omega(0.9),
        torus(16, MassStencil).omega(1.0 / 12.0).with(galerkin),
        torus(16, MassStencil).omega(1.0 / 14.0).with(rotated).with(reversed),
        torus(16, Weighted(vec![0.56, 1.39, 0.8])).sweeps(4, 2),
        torus(24, Explicit(uneven)).omega(0.7),
        torus(24, Diagonals::<3>),
        centred(torus(24, Diagonals::<3>)).with(reversed),
        torus(16, Diagonals::<4>).omega(1.1),
        torus(16, AllBlocks(Patch(2), Simultaneous)).omega(0.8),
        torus(16, AllBlocks(Patch(2), Simultaneous)).omega(0.8).with(rotated),
        torus(24, AllBlocks(Patch(3), Simultaneous)).omega(0.8),
        centred(torus(16, RedBlackPatches(2))),
        poisson(&[24], Side::Periodic, RedBlackPatches(3)).omega(0.8),
        poisson(&[8; 3], Side::Periodic, AllBlocks(Patch(2), Simultaneous)).omega(0.8),
    ];
    trials.iter().for_each(|trial| trial.assert_exact(2));
    [1, 2, 3, 7, 8, 9, 11, 12].into_iter().for_each(|index| trials[index].assert_exact(3));
}

#[test]
fn on_periodic_grids_coarsening_by_three_and_four_has_the_solvers_factors() {
    let along_x = |recipe: &mut Recipe| recipe.options.coarsen = Coarsen::Axes(vec![[true, false, false]]);
    let fitted = |recipe: &mut Recipe| recipe.coarsening = CoarseOperator::Fca(Fca::default());
    let trials = [
        torus(18, Smoother::Jacobi).omega(0.8).with(by(3)),
        torus(18, Diagonals::<3>).with(by(3)).with(galerkin),
        centred(torus(18, AllBlocks(Patch(3), Simultaneous))).omega(0.8).with(by(3)),
        torus(18, Smoother::ZebraY).with(by(3)).with(along_x),
        poisson(&[32], Side::Periodic, Smoother::RedBlack).with(by(4)),
        torus(18, Smoother::RedBlack).with(by(3)).with(fitted),
        torus(16, Smoother::RedBlack).with(by(4)).with(|recipe| recipe.prolongation = Prolongation::Cubic),
        centred(torus(16, Smoother::Chebyshev)).with(by(4)).with(galerkin),
        poisson(&[6; 3], Side::Periodic, Smoother::Jacobi).omega(0.8).with(by(3)),
    ];
    trials.iter().for_each(|trial| trial.assert_exact(2));
    trials[..5].iter().for_each(|trial| trial.assert_exact(3));
}

#[test]
fn the_low_frequencies_of_a_coarsening_by_m_end_at_pi_over_m() {
    for m in [3, 4] {
        // The symbol of D⁻¹A is least on the high frequencies at (π/m, 0).
        let expected = 1.0 - 0.25 * (1.0 - libm::cos(std::f64::consts::PI / m as f64));
        assert_near(
            square(48, Smoother::Jacobi).omega(0.5).with(by(m)).predicted(Smoothing),
            expected,
            1e-12,
        );
    }
}

#[test]
fn sweeps_near_the_boundary_change_the_run_and_not_the_prediction() {
    let [plain, extra] = [0, 2].map(|count| square(32, BoundarySweeps(Smoother::GaussSeidel, count)));
    assert_eq!(plain.predicted(Grids(2)), extra.predicted(Grids(2)));
    assert_ne!(plain.measured(20), extra.measured(20));
    let [plain, extra] = [0, 2].map(|count| torus(16, BoundarySweeps(MassStencil, count)).omega(1.0 / 12.0));
    assert_eq!(plain.measured(20), extra.measured(20));
    assert_near(plain.predicted(Grids(2)), extra.predicted(Grids(2)), 1e-12);
}

#[test]
fn what_has_no_analysis_is_refused() {
    /// Gauss-Seidel on two of every three columns, of which only the second reads an earlier one.
    #[derive(Debug, PartialEq)]
    struct Uneven;

    impl Description for Uneven {
        fn stages(&self, _: &Context) -> Vec<Stage> {
            vec![Blocks::points(1.0).on(Mask::periodic::<3>(|[i, ..]| i < 2)).into()]
        }
    }

    let reason = |trial: Trial| trial.analysis(2).unwrap_err().to_string();
    assert!(reason(square(24, Uneven)).contains("in different ways"));
    assert!(reason(poisson(&[34], Side::Dirichlet, AllBlocks(Patch(17), Forward))).contains("too long"));
    assert!(reason(square(25, BlackRed).with(by(5))).contains("2, 3 or 4"));
    assert!(reason(square(18, BlackRed).with(by(3)).with(rotated)).contains("factor 2 only"));
}
