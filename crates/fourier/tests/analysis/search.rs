//! Symmetry and norm bounds must not change a value.

use fourier::{Analysis, Factor, Search};
use multigrid::{
    CoarseOperator, Cycle, Dimension, Galerkin, Method, Prolongation, Smoother, Stencil, Sweeps,
};

use crate::{assert_near, poisson};

const SMOOTHERS: [Smoother; 7] = [
    Smoother::RedBlack,
    Smoother::Jacobi,
    Smoother::GaussSeidel,
    Smoother::Symmetric,
    Smoother::FourColor,
    Smoother::LineY,
    Smoother::ZebraAlternating,
];

#[test]
fn the_benchmarked_factor_is_that_of_a_schur_decomposition_of_every_block() {
    let analysis = poisson(&Method::default(), Dimension::Two);
    let factor = Factor::Grids(3);
    assert_near(
        analysis.worst(factor, 128).unwrap().value,
        analysis.worst_plain(factor, 128).unwrap().value,
        1e-13,
    );
}

#[test]
fn the_fast_search_equals_the_plain_one_whatever_the_symmetry() {
    let extras: [&[_]; 5] = [
        &[],
        &[((-1, 0), -3.0), ((1, 0), -3.0), ((0, 0), 6.0)],
        &[((-1, -1), -2.0), ((1, 1), -2.0), ((0, 0), 4.0)],
        &[((-1, 0), -2.0), ((0, 0), 2.0)],
        &[((-1, 0), -2.0), ((0, 1), -0.7), ((0, 0), 2.8)],
    ];
    for (index, (smoother, extra)) in
        SMOOTHERS.into_iter().flat_map(|kind| extras.map(|extra| (kind, extra))).enumerate()
    {
        let method = Method {
            smoother,
            omega: [1.0, 0.8][index % 2],
            cycle: [Cycle::V, Cycle::W, Cycle::F][index % 3],
            pre: Sweeps(vec![1, 2]),
            prolongation: if index % 4 == 3 { Prolongation::Quadratic } else { Prolongation::Linear },
            coarsening: CoarseOperator::Galerkin(Galerkin::default()),
            ..Method::default()
        };
        let stencil = Stencil::from_entries(
            Stencil::laplacian(Dimension::Two, 1.0).entries().chain(extra.iter().copied()),
        );
        let analysis = Analysis::new(&method, Dimension::Two, 3, |_| stencil.clone()).unwrap();
        for factor in
            [Factor::Smoothing, Factor::OneGrid, Factor::Grids(2), Factor::Grids(3), Factor::Norm(3)]
        {
            let n = [24, 28, 32][index % 3];
            let (fast, plain) =
                (analysis.worst(factor, n).unwrap().value, analysis.worst_plain(factor, n).unwrap().value);
            assert!(
                (fast - plain).abs() < 1e-10,
                "{factor:?}: {fast} and {plain} for {method:?} and {stencil:?}"
            );
        }
    }
}

#[test]
fn a_search_in_pieces_ends_where_a_whole_one_does() {
    let analysis = poisson(&Method::default(), Dimension::Two);
    let mut search = Search::new(&analysis, Factor::Grids(3), 64);
    let progress: Vec<_> = (0..5).map(|_| search.advance(10)).collect();
    assert!(progress.is_sorted() && progress[0] < 0.5 && progress[4] == 1.0, "{progress:?}");
    assert_eq!(search.worst(), analysis.worst(Factor::Grids(3), 64));
}

#[test]
fn an_overflowing_smoother_gives_infinity() {
    let method = Method { smoother: Smoother::Jacobi, omega: 1e200, ..Method::default() };
    assert_eq!(poisson(&method, Dimension::Two).worst(Factor::Grids(3), 16).unwrap().value, f64::INFINITY);
}

#[test]
fn a_reflected_flow_takes_its_worst_block_from_the_original_if_the_smoother_allows() {
    let flow = |smoother, upstream: [(i32, i32); 2]| {
        let convection = [(upstream[0], -5.0), (upstream[1], -2.0), ((0, 0), 7.0)];
        let stencil =
            Stencil::from_entries(Stencil::laplacian(Dimension::Two, 1.0).entries().chain(convection));
        let method = Method {
            smoother,
            coarsening: CoarseOperator::Galerkin(Galerkin::default()),
            ..Method::default()
        };
        Analysis::new(&method, Dimension::Two, 3, |_| stencil.clone()).unwrap()
    };
    let (mirrored, rotated) = ([(1, 0), (0, -1)], [(0, -1), (1, 0)]);
    for (smoother, upstream, is_image) in [
        (Smoother::Jacobi, rotated, true),
        // On the 9-point Galerkin operator, red-black runs lexicographically within a colour.
        (Smoother::RedBlack, rotated, false),
        (Smoother::ZebraAlternating, mirrored, true),
        (Smoother::ZebraAlternating, rotated, false),
        (Smoother::GaussSeidel, mirrored, false),
    ] {
        let (original, image) = (flow(smoother, [(-1, 0), (0, -1)]), flow(smoother, upstream));
        for factor in [Factor::Smoothing, Factor::Grids(3)] {
            let taken = image.worst_by_symmetry(&original, original.worst(factor, 32).unwrap());
            assert_eq!(taken.is_some(), is_image, "{smoother:?}");
            if let Some(taken) = taken {
                assert_near(taken.value, image.worst(factor, 32).unwrap().value, 1e-12);
                assert_near(taken.value, image.at(factor, taken.frequency).unwrap(), 1e-12);
            }
        }
    }
}
