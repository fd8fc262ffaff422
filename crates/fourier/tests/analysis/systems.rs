//! Systems of equations, on one lattice and on staggered ones.

use fourier::Factor::{Grids, Norm, Smoothing};
use multigrid::Centring::{Cell, Vertex};
use multigrid::Order::{Forward, Simultaneous};
use multigrid::relax::description::{Description, Shape};
use multigrid::space::StencilMatrix;
use multigrid::{
    CoarseOperator, Coarsen, Cycle, Galerkin, PostOrder, Recipe, Side, Smoother, Space, Weights,
};

use crate::assert_near;
use crate::smoothers::*;
use crate::trial::{Trial, laplacian, lattice};

/// The operator [−Δ + `reaction`, `upper`; `lower`, −Δ + `reaction`].
fn pair(space: &Space, reaction: f64, [upper, lower]: [f64; 2]) -> StencilMatrix {
    StencilMatrix::from_fn(2, |row, column| match (row, column) {
        (0, 1) => Weights::from_iter([([0; 3], upper)]),
        (1, 0) => Weights::from_iter([([0; 3], lower)]),
        _ => laplacian(space, reaction),
    })
}

fn collocated(n: usize, side: Side) -> Space {
    Space::system(&[lattice(&[n, n], side); 2]).unwrap()
}

/// Stokes's equations for (u, v, p), with `mass` times u and v added, and `mass`/1000 times p taken away.
fn stokes(space: &Space, mass: f64) -> StencilMatrix {
    let h = space.component(0).unwrap().lattice().h();
    let gradient = |axis: usize| {
        let back = std::array::from_fn(|other| -i32::from(other == axis));
        Weights::from_iter([(back, -1.0 / h[axis]), ([0; 3], 1.0 / h[axis])])
    };
    StencilMatrix::from_fn(3, |row, column| match (row, column) {
        (2, 2) => Weights::from_iter([([0; 3], -mass / 1000.0)]),
        (axis, 2) => gradient(axis),
        (2, axis) => gradient(axis).mirrored(),
        _ if row == column => laplacian(space, mass),
        _ => Weights::default(),
    })
}

fn staggered(n: usize, velocity: Side, pressure: Side) -> Space {
    let components = [(velocity, [Vertex, Cell]), (velocity, [Cell, Vertex]), (pressure, [Cell, Cell])];
    Space::system(&components.map(|(side, centring)| lattice(&[n, n], side).centred(&centring))).unwrap()
}

fn cavity(smoother: impl Description) -> Trial {
    let trial =
        Trial::new(staggered(32, Side::Dirichlet, Side::Neumann), |space| stokes(space, 0.0), smoother);
    trial.with(|recipe| recipe.cycle = Cycle::W)
}

fn galerkin(recipe: &mut Recipe) {
    recipe.coarsening = CoarseOperator::Galerkin(Galerkin::default());
}

#[test]
fn pairs_of_equations_have_the_reference_factors() {
    let square = || collocated(32, Side::Dirichlet);
    Trial::new(square(), |space| pair(space, 0.0, [-1.0, 0.0]), Smoother::RedBlack)
        .assert_predicts(&[(Smoothing, 0.25), (Grids(2), 0.0738), (Grids(3), 0.1042)])
        .assert_measures(0.1205);
    let strong = |space: &Space| pair(space, 0.0, [20_000.0, -20_000.0]);
    Trial::new(square(), strong, Smoother::GaussSeidel)
        .assert_predicts(&[(Smoothing, 0.1112), (Grids(2), 0.0119), (Grids(3), 0.0119)])
        .assert_measures(0.0043);
    // Where the coupling outweighs the Laplacian, relaxing one component at a time diverges.
    let decoupled = Trial::new(square(), strong, Decoupled(Smoother::GaussSeidel));
    assert!(decoupled.predicted(Smoothing) > 10.0 && decoupled.measured(4) > 10.0);
}

#[test]
fn two_copies_of_one_equation_have_its_factors() {
    let square = lattice(&[16, 16], Side::Dirichlet);
    let one = Trial::new(
        square.into(),
        |space| StencilMatrix::scalar(laplacian(space, 0.0)),
        Smoother::GaussSeidel,
    );
    let two = Trial {
        space: collocated(16, Side::Dirichlet),
        operator: |it| pair(it, 0.0, [0.0; 2]),
        ..one.clone()
    };
    for factor in [Smoothing, Grids(2), Grids(3), Norm(2)] {
        assert_near(two.predicted(factor), one.predicted(factor), 1e-9);
    }
    let [one, two] = [one, two].map(|trial| trial.analysis(2).unwrap());
    let theta = [0.3, 1.9, 0.0];
    assert_near(two.damping_at(theta).unwrap(), one.damping_at(theta).unwrap(), 1e-12);
    assert_eq!(two.slowest_wave(Grids(2), theta), one.slowest_wave(Grids(2), theta));
}

#[test]
fn on_periodic_grids_collective_and_decoupled_smoothing_have_the_solvers_factors() {
    fn coupled(smoother: impl Description) -> Trial {
        Trial::new(collocated(16, Side::Periodic), |space| pair(space, 20.0, [30.0, -10.0]), smoother)
    }
    let trials = [
        coupled(Smoother::RedBlack),
        coupled(Smoother::Jacobi).omega(0.8).with(galerkin),
        coupled(Smoother::ZebraX).with(|recipe| recipe.options.post_order = PostOrder::Reversed),
        coupled(Smoother::RedBlack).with(|recipe| recipe.options.coarsen = Coarsen::RedBlack),
        coupled(Smoother::Chebyshev),
        coupled(Decoupled(Smoother::RedBlack)),
        coupled(Decoupled(Smoother::Jacobi)).omega(0.8),
        coupled(AllBlocks(Shape::Patch(2), Simultaneous)).omega(0.8),
        coupled(MassStencil).omega(1.0 / 12.0),
    ];
    trials.iter().for_each(|trial| [2, 3].into_iter().for_each(|grids| trial.assert_exact(grids)));
}

#[test]
fn the_smoothers_of_stokes_have_the_reference_predictions() {
    let factors =
        |[smoothing, two, three]: [f64; 3]| [(Smoothing, smoothing), (Grids(2), two), (Grids(3), three)];
    cavity(BraessSarazin).assert_predicts(&factors([0.6, 0.36, 0.3536]));
    cavity(BraessSarazin).with(|recipe| recipe.cycle = Cycle::V).assert_predicts(&[(Grids(3), 0.4176)]);
    cavity(Distributive).assert_predicts(&factors([0.25, 0.2239, 0.2238]));
    cavity(AllBlocks(VANKA, Forward)).omega(0.7).assert_predicts(&factors([0.5678, 0.3656, 0.3648]));
}

#[test]
fn on_periodic_staggered_grids_the_smoothers_of_stokes_have_the_solvers_factors() {
    // The terms of order zero make the periodic problem regular.
    fn periodic(smoother: impl Description) -> Trial {
        Trial::new(staggered(8, Side::Periodic, Side::Periodic), |space| stokes(space, 5.0), smoother)
    }
    let trials = [
        periodic(BraessSarazin),
        periodic(BraessSarazin).with(galerkin),
        periodic(Distributive),
        periodic(AllBlocks(VANKA, Simultaneous)).omega(0.4),
    ];
    trials.iter().for_each(|trial| [2, 3].into_iter().for_each(|grids| trial.assert_exact(grids)));
}

#[test]
fn between_walls_the_smoothers_of_stokes_have_the_reference_rates() {
    // Tiny terms of order zero fix the constant of the pressure.
    let regular = |trial: Trial| Trial { operator: |space| stokes(space, 1e-3), ..trial };
    regular(cavity(BraessSarazin)).assert_measures(0.3603);
    regular(cavity(BraessSarazin)).with(|recipe| recipe.cycle = Cycle::V).assert_measures(0.4094);
    regular(cavity(AllBlocks(VANKA, Forward))).omega(0.7).assert_measures(0.2551);
    // The walls slow the distributive cycle to twice its prediction, and extra sweeps near them mend that.
    regular(cavity(Distributive)).assert_measures(0.4457);
    regular(cavity(BoundarySweeps(Distributive, 2))).assert_measures(0.26);
}
