//! Uses one cycle as the preconditioner of your own conjugate gradients.

use multigrid::{Coarsen, Csr, Recipe, Smoother, Solver};

const SIZE: usize = 255;

fn dot(u: &[f64], v: &[f64]) -> f64 {
    u.iter().zip(v).map(|(u, v)| u * v).sum()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let row = |i: usize| {
        [(i.wrapping_sub(1), -1.0), (i, 2.0), (i + 1, -1.0)].into_iter().filter(|entry| entry.0 < SIZE)
    };
    let a = Csr::from_rows(SIZE, SIZE, |i, entries| entries.extend(row(i)));

    // Conjugate gradients need a symmetric cycle.
    let mut recipe = Recipe::default();
    (recipe.smoother, recipe.options.coarsen) = (Smoother::Symmetric, Coarsen::Aggregation);
    let mut cycle = Solver::from_csr(a.clone(), &recipe)?.into_preconditioner();

    let [mut x, mut z, mut p, mut ap] = [[0.0; SIZE]; 4];
    let (mut r, mut previous, mut steps) = ([1.0; SIZE], 1.0, 0);
    while dot(&r, &r) > 1e-16 {
        cycle.apply(&r, &mut z)?;
        let product = dot(&r, &z);
        (0..SIZE).for_each(|i| p[i] = z[i] + product / previous * p[i]);
        a.apply(&p, &mut ap);
        let length = product / dot(&p, &ap);
        (0..SIZE).for_each(|i| (x[i], r[i]) = (x[i] + length * p[i], r[i] - length * ap[i]));
        (previous, steps) = (product, steps + 1);
    }
    println!("Conjugate gradients took {steps} steps.");
    assert!(steps < 15 && (x[127] - 8192.0).abs() < 1e-6);
    Ok(())
}
