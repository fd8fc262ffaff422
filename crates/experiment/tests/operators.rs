//! The stencils and matrices of the Operators panel.

use experiment::Experiment;
use experiment::operators::{Matrix, Operators, StencilTable};

fn operators(link: &str, point: (f64, f64)) -> Operators {
    Operators::new(&Experiment::from_link(link).unwrap(), point).unwrap()
}

fn printed(stencil: &StencilTable) -> String {
    let row = |row: &Vec<experiment::operators::Weight>| {
        row.iter().map(|weight| weight.exact.as_deref().unwrap_or("?")).collect::<Vec<_>>().join(" ")
    };
    stencil.rows.iter().map(row).collect::<Vec<_>>().join("; ")
}

fn dense(matrix: &Option<Matrix>) -> Vec<Vec<f64>> {
    let matrix = matrix.as_ref().unwrap();
    let mut rows = vec![vec![0.0; matrix.columns]; matrix.rows];
    matrix.entries.iter().for_each(|(row, column, weight)| rows[*row][*column] = weight.value);
    rows
}

fn product(left: &[Vec<f64>], right: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let entry = |row: &[f64], column: usize| row.iter().zip(right).map(|(a, b)| a * b[column]).sum();
    left.iter().map(|row| (0..right[0].len()).map(|column| entry(row, column)).collect()).collect()
}

#[test]
fn poisson_has_the_textbook_stencils() {
    let found = operators("n=32", (0.5, 0.5));
    let coarse: Vec<_> = found.strategies.iter().map(|strategy| printed(&strategy.stencils[1])).collect();
    let five_point = "0 -1 0; -1 4 -1; 0 -1 0";
    assert_eq!(coarse, [five_point, "-1/4 -1/2 -1/4; -1/2 3 -1/2; -1/4 -1/2 -1/4", five_point]);
    let level = &found.levels[1];
    assert_eq!(printed(level.restriction.as_ref().unwrap()), "1/16 1/8 1/16; 1/8 1/4 1/8; 1/16 1/8 1/16");
    assert_eq!(printed(level.prolongation.as_ref().unwrap()), "1/4 1/2 1/4; 1/2 1 1/2; 1/4 1/2 1/4");
}

#[test]
fn north_is_at_the_top_and_east_on_the_right() {
    let found = operators("n=16&problem=stencil&stencil=0,-1,0;-2,10,-3;0,-4,0", (0.5, 0.5));
    assert_eq!(printed(&found.strategies[0].stencils[0]), "0 -1 0; -2 10 -3; 0 -4 0");
}

#[test]
fn the_stencil_is_that_of_the_nearest_unknown() {
    let link = "n=16&problem=jumps&layout=square&jump=100";
    let at = |point| printed(&operators(link, point).strategies[0].stencils[0]);
    assert_eq!(at((0.5, 0.5)), "0 -100 0; -100 400 -100; 0 -100 0");
    assert_eq!(at((0.13, 0.5)), "0 -1 0; -1 4 -1; 0 -1 0");
    assert_eq!(operators(link, (0.0, 1.0)).levels[1].position, (0.125, 0.875));
}

#[test]
fn the_galerkin_matrix_is_the_product_of_the_matrices_shown() {
    for settings in [
        "",
        "dim=1",
        "bc=periodic&prolong=cubic",
        "bc=DNND&problem=jumps&restrict=dendy&prolong=dendy",
        "problem=convection&eps=0.5&flow=rotating",
    ] {
        let found = operators(&format!("n=8&coarse=galerkin&{settings}"), (0.5, 0.5));
        let (fine, coarse) = (&found.levels[0].matrices, &found.levels[1].matrices);
        let restricted = product(&dense(&coarse.restriction), &dense(&fine.operator));
        let expected = product(&restricted, &dense(&coarse.prolongation)).concat();
        let shown = dense(&coarse.operator).concat();
        assert_eq!(shown.len(), expected.len());
        // Each matrix is scaled by the square of its own mesh size.
        for (shown, expected) in shown.iter().zip(expected) {
            assert!((shown - 4.0 * expected).abs() < 1e-9, "{settings}: {shown} against {expected}");
        }
    }
}

#[test]
fn only_small_matrices_are_assembled() {
    let levels = operators("n=32", (0.5, 0.5)).levels;
    let sizes: Vec<_> =
        levels.iter().map(|level| level.matrices.operator.as_ref().map(|matrix| matrix.rows)).collect();
    assert_eq!(sizes, [None, None, Some(49), Some(9), Some(1)]);
}
