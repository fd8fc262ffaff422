//! The order in which cycles visit the grids, and their work.

use multigrid::*;

fn path(steps: &[Step]) -> String {
    let visits =
        steps.iter().filter(|step| matches!(step.operation, Operation::Smooth(_) | Operation::Solve));
    let mut levels: Vec<String> = visits.map(|step| step.level.to_string()).collect();
    levels.dedup();
    levels.concat()
}

#[test]
fn each_shape_takes_its_path() {
    let cycle = |cycle| path(&Method { cycle, ..Method::default() }.cycle_steps(4));
    assert_eq!(cycle(Cycle::V), "0123210");
    assert_eq!(cycle(Cycle::W), "012323212323210");
    assert_eq!(cycle(Cycle::F), "0123232123210");
    assert_eq!(cycle(Cycle::None), "0");
    assert_eq!(path(&Method::default().full_multigrid_steps(3)), "212101210");
}

#[test]
fn work_counts_each_sweep_by_the_size_of_its_grid() {
    let method = Method {
        pre: Sweeps(vec![1, 3]),
        smoother: Smoother::Symmetric,
        grids: Some(4),
        ..Method::default()
    };
    let grid = Grid::new(Dimension::Two, 32, Boundaries::default());
    let mut solver =
        Solver::new(grid, &|grid: Grid| Stencil::laplacian(Dimension::Two, grid.h()), &method).unwrap();
    solver.iterate();
    assert_eq!(solver.work_units(), 2.0 * (2.0 + 4.0 / 4.0 + 4.0 / 16.0));
}

#[test]
fn no_grids_count_as_one() {
    assert_eq!(Method::default().cycle_steps(0), Method::default().cycle_steps(1));
}
