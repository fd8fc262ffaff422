//! Solves −Δu = 1 on the unit square, with u = 0 on the sides, by several methods.

use multigrid::{Boundaries, Dimension, Grid, Krylov, Lattice, Recipe, Smoother, Solver, Stencil, Weights};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let square = Grid::new(Dimension::Two, 64, Boundaries::default()).into();
    let laplacian = |lattice: &Lattice| Weights::from(&Stencil::laplacian(Dimension::Two, lattice.h()[0]));

    for (smoother, krylov) in
        [(Smoother::RedBlack, Krylov::None), (Smoother::Ilu, Krylov::None), (Smoother::Symmetric, Krylov::Cg)]
    {
        let mut recipe = Recipe::default();
        (recipe.smoother, recipe.krylov) = (smoother, krylov);
        let solution = Solver::on(square, &laplacian, &recipe)?.solve(&[1.0; 63 * 63], 1e-10)?;

        let centre = solution.x[31 * 63 + 31];
        println!(
            "{smoother:?}, Krylov method {krylov:?}: u = {centre:.5} at the centre, in {} iterations",
            solution.iterations()
        );
        assert!((centre - 0.07366).abs() < 1e-5);
    }
    Ok(())
}
