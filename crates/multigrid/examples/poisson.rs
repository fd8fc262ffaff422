//! Solves −Δu = 1 on the unit square, with u = 0 on the sides, by several methods.

use multigrid::{Dimension, Krylov, Lattice, Recipe, Side, Smoother, Solver};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let square = Lattice::unit(Dimension::Two, 64, Side::Dirichlet);

    for (smoother, krylov) in
        [(Smoother::RedBlack, Krylov::None), (Smoother::Ilu, Krylov::None), (Smoother::Symmetric, Krylov::Cg)]
    {
        let mut recipe = Recipe::default();
        (recipe.smoother, recipe.krylov) = (smoother, krylov);
        let solution = Solver::on(square, &Lattice::laplacian, &recipe)?.solve(&[1.0; 63 * 63], 1e-10)?;

        let centre = solution.x[31 * 63 + 31];
        println!(
            "{smoother:?}, Krylov method {krylov:?}: u = {centre:.5} at the centre, in {} iterations",
            solution.iterations()
        );
        assert!((centre - 0.07366).abs() < 1e-5);
    }
    Ok(())
}
