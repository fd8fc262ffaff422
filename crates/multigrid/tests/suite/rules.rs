//! The rules foresee every combination that the set-up refuses.

use multigrid::rules::{Conflict, Situation};
use multigrid::{
    Axis, Centring, CoarseOperator, Coarsen, Fca, Galerkin, Lattice, Line, Pattern, Prolongation, Recipe,
    Restriction, SetupError, Side, Smoother, Solver, Weights,
};

fn laplacian(lattice: &Lattice) -> Weights {
    let arm = |step: &[i32; 3]| [(*step, -1.0), ([0; 3], 2.0), (step.map(|it| -it), -1.0)];
    lattice.basis().iter().flat_map(arm).collect()
}

#[test]
fn a_recipe_without_a_conflict_is_set_up_and_the_nearest_changes_remove_every_conflict() {
    let mut state = 1_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % bound
    };
    let mut conflicts = 0;
    for _ in 0..400 {
        let mut line =
            Line::from(Axis { cells: [8, 9][below(2)], low: Side::Dirichlet, high: Side::Dirichlet });
        line.centring = [Centring::Vertex, Centring::Vertex, Centring::Cell][below(3)];
        let finest = Lattice::new(&[line; 3][..[1, 2, 2, 3][below(4)]]);
        let smoothers =
            [Smoother::RedBlack, Smoother::FourColor, Smoother::ZebraX, Smoother::LineZ, Smoother::Ilu];
        let mut recipe =
            Recipe::from(multigrid::Method { smoother: smoothers[below(5)], ..Default::default() });
        recipe.restriction =
            [Restriction::Full, Restriction::Half, Restriction::Average, Restriction::Dendy][below(4)];
        recipe.prolongation = [Prolongation::Linear, Prolongation::Cubic, Prolongation::Zeeuw][below(3)];
        recipe.coarsening = [
            CoarseOperator::Rediscretize,
            CoarseOperator::Galerkin(Galerkin {
                prolongation: Some(Prolongation::Dendy),
                ..Galerkin::default()
            }),
            CoarseOperator::Fca(Fca { pattern: Pattern::Box, ..Fca::default() }),
        ][below(3)];
        recipe.options.coarsen =
            [Coarsen::default(), Coarsen::RedBlack, Coarsen::Classical][below(3)].clone();
        recipe.options.coarsen_by = [2, 2, 2, 3][below(4)];

        for changes in 0.. {
            let lattices = recipe.options.lattices(finest, &laplacian).unwrap_or(vec![finest]);
            let Some(conflict) = Conflict::find(&recipe, &Situation::on(&lattices)) else { break };
            assert!(changes < 8, "{conflict:?} stays in {recipe:?}");
            (recipe, conflicts) = (conflict.resolve(&recipe).unwrap(), conflicts + 1);
        }
        let error = Solver::on(finest, &laplacian, &recipe).err();
        let is_refused = matches!(error, Some(SetupError::Unsupported(_) | SetupError::LinesInOneDimension));
        assert!(!is_refused, "{error:?} for {recipe:?} on {finest:?}");
    }
    assert!(conflicts > 400);
}
