//! Solves a system with your own matrix.

use multigrid::{Csr, Recipe, Solver};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The matrix is tridiag(−1, 2, −1), given by its entries as (row, column, value).
    let diagonal = (0..999).map(|i| (i, i, 2.0));
    let beside = (0..998).flat_map(|i| [(i, i + 1, -1.0), (i + 1, i, -1.0)]);
    let a = Csr::from_entries(999, 999, &diagonal.chain(beside).collect::<Vec<_>>());

    let mut solver = Solver::from_csr(a, &Recipe::default())?;
    let solution = solver.solve(&[1.0; 999], 1e-8)?;

    println!("{solver}");
    assert!((solution.x[499] - 125_000.0).abs() < 1e-3);
    Ok(())
}
