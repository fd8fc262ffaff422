//! Resolves the boundary layer of −Δu + k²u = k² on a grid that is stretched towards the west side.

use multigrid::space::{Operator, Space, StencilMatrix};
use multigrid::{Axis, Lattice, Method, Side, Smoother, Solver, Stencils, Weights};

const K: f64 = 200.0;

struct Reaction;

impl Operator for Reaction {
    fn discretize(&self, space: &Space) -> StencilMatrix<Stencils<'_>> {
        let grid = space.component(0).expect("the space is a grid").clone();
        // Finite volumes: the flux to each neighbour is divided by the width of the point's control volume.
        StencilMatrix::scalar(Stencils::Varying(Box::new(move |point| {
            let mut weights: Weights = [([0; 3], K * K)].into_iter().collect();
            for (axis, step) in [(0, -1), (0, 1), (1, -1), (1, 1)] {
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

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The west side has u = 0, and the other sides are insulated.
    let [x, y] =
        [Side::Dirichlet, Side::Neumann].map(|low| Axis { cells: 64, low, high: Side::Neumann }.into());
    let places: Vec<f64> = (0..=64).map(|i| (f64::from(i) / 64.0).powi(3)).collect();
    let space = Space::from(Lattice::new(&[x, y])).with_grid_lines(0, &places)?;

    // Stretching makes the cells anisotropic, so the smoother solves for whole lines.
    let recipe = Method { smoother: Smoother::ZebraAlternating, ..Method::default() }.into();
    let solution =
        Solver::on_space(&space, &Reaction, &recipe)?.solve(&vec![K * K; space.unknown_count()], 1e-10)?;

    let exact = space.unknowns().map(|slot| 1.0 - (-K * space.position(slot)[0]).exp());
    let error = exact.zip(&solution.x).map(|(exact, u)| (exact - u).abs()).fold(0.0, f64::max);
    println!("The largest error is {error:.1e}, after {} cycles.", solution.iterations());
    assert!(error < 3e-3 && solution.iterations() < 12);
    Ok(())
}
