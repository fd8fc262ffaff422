//! The direct solver on the matrices that need care.

use multigrid::*;

fn operator(sides: Boundaries, extra: &[(Offset, f64)]) -> StencilField {
    let mut stencil = Stencil::laplacian(Dimension::Two, 1.0);
    extra.iter().for_each(|&(offset, weight)| stencil.add(offset, weight));
    StencilField::constant(Grid::new(Dimension::Two, 9, sides), &stencil).folded()
}

/// Solves for a known u of zero mean, with `excess` added to f.
fn recovers(operator: &StencilField, excess: f64) {
    let mut u = Field::from_fn(operator.grid(), |x, y| (40.0 * x * x + 9.0 * y).sin());
    u.shift(-u.mean());
    let mut f = Field::new(operator.grid());
    operator.apply(&u, &mut f);
    f.shift(excess);
    let mut found = u.clone();
    operator.grid().unknowns().for_each(|(i, j)| found.set(i, j, 0.0));
    Direct::new(operator).unwrap().solve(&f, &mut found);
    found.add_scaled(-1.0, &u);
    assert!(found.max_norm() <= 1e-11 * u.max_norm());
}

#[test]
fn it_exchanges_rows_for_a_zero_pivot() {
    // The second pivot of tridiag(−1, 1, −1) is zero.
    recovers(&operator(Boundaries::default(), &[((0, 0), -3.0), ((0, 1), 0.3)]), 0.0);
}

#[test]
fn it_solves_singular_problems_up_to_a_constant_in_f() {
    for side in [Side::Neumann, Side::Periodic] {
        recovers(&operator(Boundaries::all(side), &[]), 0.7);
        recovers(&operator(Boundaries::all(side), &[((-1, 0), -0.5), ((0, 0), 0.5)]), 0.7);
    }
}

#[test]
fn it_refuses_a_singular_or_huge_matrix() {
    let resonant = operator(Boundaries::default(), &[((0, 0), -4.0)]);
    assert_eq!(Direct::new(&resonant).err(), Some(SetupError::SingularCoarseGrid { n: 9 }));
    let huge =
        StencilField::constant(Grid::new(Dimension::Two, 1025, Boundaries::default()), &resonant.at(4, 4));
    assert_eq!(Direct::new(&huge).err(), Some(SetupError::CoarseGridTooLarge { n: 1025 }));
}
