//! Grids whose lines are not evenly spaced.

use std::f64::consts::PI;

use multigrid::build::Setup;
use multigrid::space::{Operator, StencilMatrix};
use multigrid::*;

use crate::systems::{largest_difference, measured_factor, square};

/// −Δ by finite volumes.
struct Laplacian;

impl Operator for Laplacian {
    fn discretize(&self, space: &Space) -> StencilMatrix<Stencils<'_>> {
        let grid = space.component(0).unwrap().clone();
        StencilMatrix::scalar(Stencils::Varying(Box::new(move |point| {
            let mut weights = Weights::default();
            for (axis, step) in grid.lattice().axes().flat_map(|axis| [(axis, -1), (axis, 1)]) {
                let i = point[axis] as i32;
                let distance = (grid.coordinate(axis, i + step) - grid.coordinate(axis, i)).abs();
                let link = 1.0 / (distance * grid.width(axis, i));
                weights.add(std::array::from_fn(|other| if other == axis { step } else { 0 }), -link);
                weights.add([0; 3], link);
            }
            weights
        })))
    }
}

type Placing = fn(f64) -> f64;

const SQUARED: Placing = |t| t * t;
const COSINE: Placing = |t| (1.0 - (PI * t).cos()) / 2.0;
/// This map is smooth across the sides, even if they are periodic.
const WAVY: Placing = |t| t + 0.1 * (2.0 * PI * t).sin();

fn stretched(lattice: Lattice, maps: &[Placing]) -> Space {
    maps.iter().enumerate().fold(lattice.into(), |space: Space, (axis, map)| {
        let n = lattice.cells()[axis];
        space.with_grid_lines(axis, &Vec::from_iter((0..=n).map(|i| map(i as f64 / n as f64)))).unwrap()
    })
}

#[test]
fn the_factors_are_those_of_an_independent_implementation() {
    for (maps, smoother, reference) in [
        (&[SQUARED][..], Smoother::RedBlack, 0.7049),
        (&[SQUARED], Smoother::ZebraX, 0.4045),
        (&[SQUARED], Smoother::ZebraAlternating, 0.0543),
        (&[COSINE, COSINE], Smoother::ZebraAlternating, 0.0474),
    ] {
        let (space, method) =
            (stretched(square(64, Side::Dirichlet), maps), Method { smoother, ..Method::default() });
        let factor = measured_factor(Solver::on_space(&space, &Laplacian, &method.into()).unwrap());
        assert!((factor - reference).abs() < 0.02, "{smoother:?}: {factor}, not {reference}");
    }
}

#[test]
fn a_smooth_map_keeps_second_order_with_every_side_and_centring() {
    for side in [Side::Dirichlet, Side::Neumann, Side::Periodic] {
        let wave = |t: f64| if side == Side::Neumann { (2.0 * PI * t).cos() } else { (2.0 * PI * t).sin() };
        for centring in [Centring::Vertex, Centring::Cell] {
            // The grids with 19 and 38 cells have coarse grids that are not nested.
            let [coarse, fine] = [19, 38].map(|n| {
                let space = stretched(square(n, side).centred(&[centring; 2]), &[WAVY, WAVY]);
                let position = |slot: usize| space.position(slot);
                let mut exact =
                    Vec::from_iter((0..space.slots()).map(position).map(|[x, y, _]| wave(x) * wave(y)));
                space.keep_unknowns(&mut exact);
                let method =
                    Method { smoother: Smoother::ZebraAlternating, krylov: Krylov::Cg, ..Method::default() };
                let mut solver = Solver::on_space(&space, &Laplacian, &method.into()).unwrap();
                assert_eq!(solver.is_singular(), side != Side::Dirichlet);
                solver.hierarchy().remove_constants(&mut exact);
                let b: Vec<f64> = space.unknowns().map(|slot| 8.0 * PI * PI * exact[slot]).collect();
                assert!(solver.solve(&b, 1e-9).unwrap().iterations() < 12, "{side:?}, {centring:?}");
                solver.rescale(1.0);
                space.distance(solver.values(), &exact)
            });
            assert!((coarse / fine - 4.0).abs() < 0.3, "{side:?}, {centring:?}: {coarse}, {fine}");
        }
    }
}

#[test]
fn a_robin_side_reads_the_width_of_its_own_cell() {
    // The function u = 1 + 2x has −u′ + 2u = 0 at x = 0, and the scheme is exact for it.
    for centring in [Centring::Vertex, Centring::Cell] {
        let mut line = Line::from(Axis { cells: 8, low: Side::Neumann, high: Side::Dirichlet });
        line.robin[0] = 2.0;
        let space = stretched(Lattice::new(&[line]).centred(&[centring]), &[SQUARED]);
        let u: Vec<f64> = (0..space.slots()).map(|slot| 1.0 + 2.0 * space.position(slot)[0]).collect();
        let a = Laplacian.discretize(&space).matrix(&space).unwrap();
        assert!(space.unknowns().all(|slot| a.dot(slot, &u).abs() < 1e-10), "{centring:?}");
    }
}

#[test]
fn transfers_and_sums_use_the_true_places_and_volumes() {
    // The box is [1, 3] × [0, 1].
    let space = stretched(square(16, Side::Neumann), &[|t| 1.0 + 2.0 * t * t, COSINE]);
    let levels = Setup::geometric(&space, &Laplacian, &Recipe::default()).unwrap().complete().unwrap();
    let (coarse, transfers) = (&levels[1].space, levels[0].transfers.as_ref().unwrap());
    let bilinear = |space: &Space| {
        Vec::from_iter((0..space.slots()).map(|slot| space.position(slot)).map(|[x, y, _]| x * y))
    };
    let (mut interpolated, mut restricted) = (space.zeros(), coarse.zeros());
    transfers.prolongation.apply(&bilinear(coarse), &mut interpolated);
    assert!(largest_difference(&interpolated, &bilinear(&space)) < 1e-14);

    transfers.restriction.apply(&interpolated, &mut restricted);
    let integral: f64 = (0..space.slots()).map(|slot| space.volume(slot) * interpolated[slot]).sum();
    let means = [space.mean(&interpolated), coarse.mean(&restricted), integral / 2.0];
    assert!(largest_difference(&means, &[1.0; 3]) < 1e-14, "{means:?}");
}

#[test]
fn grid_lines_that_do_not_increase_are_refused_with_their_place() {
    let lines =
        |axis, places: &[f64]| Space::from(square(2, Side::Dirichlet)).with_grid_lines(axis, places).err();
    assert_eq!(lines(1, &[0.0, 0.5, 0.5]), Some(SetupError::GridLineOrder { axis: 1, index: 2 }));
    assert_eq!(lines(0, &[f64::NAN, 0.5, 1.0]), Some(SetupError::GridLineOrder { axis: 0, index: 0 }));
    assert_eq!(lines(0, &[0.0, 1.0]), Some(SetupError::GridLineCount { axis: 0, expected: 3, found: 2 }));
    assert_eq!(lines(2, &[]), Some(SetupError::GridLineCount { axis: 2, expected: 0, found: 0 }));
}
