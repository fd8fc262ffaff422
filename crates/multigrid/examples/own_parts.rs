//! Runs a smoother and a coarsener of your own in the library's cycle.

use multigrid::build::{Coarsener, Setup};
use multigrid::relax::{DirectSolve, Relax, Smoother, Turn};
use multigrid::{Csr, Matrices, Recipe, SetupError, Space, Sweeps, Transfers};

/// Jacobi's method with a weight of its own for each sweep.
struct WeightedJacobi([f64; 2]);

#[derive(Clone, Debug)]
struct PreparedJacobi {
    weights: [f64; 2],
    diagonal: Vec<f64>,
}

impl Smoother for WeightedJacobi {
    fn prepare(&self, levels: &[Matrices], index: usize) -> Result<Box<dyn Relax>, SetupError> {
        Ok(Box::new(PreparedJacobi { weights: self.0, diagonal: levels[index].operator.diagonal() }))
    }
}

impl Relax for PreparedJacobi {
    fn sweep(&mut self, turn: Turn, a: &Csr, u: &mut [f64], f: &[f64], r: &mut [f64]) {
        a.residual(u, f, r);
        for i in 0..u.len() {
            u[i] += self.weights[turn.index % 2] * r[i] / self.diagonal[i];
        }
    }
}

/// Keeps every third point of a line, and interpolates linearly between them.
struct EveryThird;

impl Coarsener for EveryThird {
    fn coarsen(&mut self, fine: &mut Matrices, _index: usize) -> Result<Option<Matrices>, SetupError> {
        let size = fine.space.slots() / 3;
        if size < 2 {
            return Ok(None);
        }
        let hat = [1.0, 2.0, 3.0, 2.0, 1.0].map(|height| height / 3.0);
        let columns =
            Csr::from_rows(size, fine.space.slots(), |j, entries| entries.extend((3 * j..).zip(hat)));
        let points = Space::cloud((0..size).map(|j| fine.space.position(3 * j + 2)).collect());
        fine.coarsened(points, Transfers::adjoint(columns.transposed())).map(Some)
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    const SIZE: usize = 728;
    let row = |i: usize| {
        [(i.wrapping_sub(1), -1.0), (i, 2.0), (i + 1, -1.0)].into_iter().filter(|entry| entry.0 < SIZE)
    };
    let a = Csr::from_rows(SIZE, SIZE, |i, entries| entries.extend(row(i)));
    let finest = Matrices::new(Space::cloud((0..SIZE).map(|i| [i as f64, 0.0, 0.0]).collect()), a, None);

    let mut recipe = Recipe::default();
    (recipe.pre, recipe.post) = (Sweeps::all(2), Sweeps::all(2));
    // These are Chebyshev's weights for the frequencies that a third of the points cannot hold.
    let smoother = WeightedJacobi([0.56, 1.39]);
    let mut solver = Setup::new(finest, EveryThird).finish_with(&recipe, &smoother, &DirectSolve)?;
    let solution = solver.solve(&[1.0; SIZE], 1e-9)?;

    println!("{solver}\nThe solve took {} cycles.", solution.iterations());
    assert!((solution.x[363] - 364.0 * 365.0 / 2.0).abs() < 1e-3);
    Ok(())
}
