//! The grids that each coarsening gives, and the stencils that the analysis is told of them.

use multigrid::*;

use crate::arbitrary::laplacian;

fn lattice(cells: &[usize], side: Side, centring: Centring) -> Lattice {
    let line = |&cells: &usize| {
        let mut line = Line::from(Axis { cells, low: side, high: side });
        line.centring = centring;
        line
    };
    Lattice::new(&cells.iter().map(line).collect::<Vec<_>>())
}

fn chain(coarsen: Coarsen, cells: &[usize], equation: &dyn Equation) -> String {
    let name = |lattice: &Lattice| {
        let cells: Vec<_> = lattice.axes().map(|axis| lattice.cells()[axis].to_string()).collect();
        cells.join("x") + if lattice.is_rotated() { "/" } else { "" }
    };
    let lattices = coarsen.lattices(lattice(cells, Side::Dirichlet, Centring::Vertex), equation);
    lattices.iter().map(name).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_coarsening_gives_its_grids() {
    let (full, x) = (Coarsen::default, [true, false, false]);
    assert_eq!(chain(full(), &[100, 100], &laplacian), "100x100 50x50 25x25");
    assert_eq!(chain(full(), &[32, 8], &laplacian), "32x8 16x4 8x2");
    assert_eq!(chain(full(), &[19], &laplacian), "19 10 5 3 2");
    assert_eq!(chain(full(), &[258, 258], &laplacian), "258x258 129x129 64x64 32x32 16x16 8x8 4x4 2x2");
    assert_eq!(chain(Coarsen::Axes(vec![x, [true; 3]]), &[8, 8], &laplacian), "8x8 4x8 2x4");
    assert_eq!(chain(Coarsen::RedBlack, &[8, 8], &laplacian), "8x8 8x8/ 4x4 4x4/ 2x2");
    // The couplings of the Laplacian differ by the squares of the mesh sizes.
    assert_eq!(chain(Coarsen::Auto, &[32, 8], &laplacian), "32x8 16x8 8x8 4x4 2x2");
    assert_eq!(chain(Coarsen::Auto, &[8, 4, 8], &laplacian), "8x4x8 4x4x4 2x2x2");
}

#[test]
fn the_infinite_levels_are_the_solvers_away_from_the_sides() {
    let xz = Coarsen::Axes(vec![[true, false, true], [true; 3]]);
    let fca = CoarseOperator::Fca(Fca { pattern: Pattern::Long, ..Fca::default() });
    for (cells, centring, coarsen) in [
        (&[32, 32][..], Centring::Cell, Coarsen::default()),
        (&[32, 32], Centring::Vertex, Coarsen::RedBlack),
        (&[32, 32], Centring::Vertex, xz.clone()),
        (&[24, 12, 24], Centring::Vertex, xz),
    ] {
        for coarsening in [CoarseOperator::Rediscretize, CoarseOperator::Galerkin(Galerkin::default()), fca] {
            let mut recipe = Recipe::from(Method { coarsening, grids: Some(3), ..Method::default() });
            recipe.options.coarsen = coarsen.clone();
            let lattices = recipe.lattices(lattice(cells, Side::Periodic, centring), &laplacian).unwrap();
            let solver = Solver::on(lattices[0], &laplacian, &recipe).unwrap();
            let infinite = infinite_levels(&recipe, &lattices, &|level| laplacian(&lattices[level])).unwrap();
            for (level, expected) in infinite.iter().enumerate() {
                let first = |level| solver.hierarchy().space(level).unknowns().next().unwrap();
                let maps = [
                    (Map::Operator, &expected.operator, 0),
                    (Map::Restriction, &expected.restriction, 1),
                    (Map::Prolongation, &expected.prolongation, 1),
                ];
                for (map, expected, below) in maps.into_iter().filter(|map| level + map.2 < 3) {
                    let actual = solver.hierarchy().stencil(level, map, first(level + below)).unwrap();
                    let difference: Weights =
                        actual.clone().scaled(-1.0).entries().chain(expected.entries()).collect();
                    assert!(
                        difference.magnitude() < 1e-13 * actual.magnitude(),
                        "{recipe:?}: {actual:?} is not {expected:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn matrices_that_do_not_fit_are_refused() {
    let level = Matrices::new(Space::cloud(vec![[0.0; 3]; 2]), Csr::from_entries(3, 3, &[]), None);
    assert_eq!(
        Solver::from_matrices(vec![level], &Recipe::default()).err(),
        Some(SetupError::Shapes { level: 0 })
    );
}
