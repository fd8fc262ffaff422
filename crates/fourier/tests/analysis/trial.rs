//! One recipe for one operator, both predicted and run.

use std::sync::Arc;

use fourier::{Analysis, Factor};
use multigrid::relax::description::Description;
use multigrid::space::StencilMatrix;
use multigrid::{Axis, Lattice, Line, Recipe, SetupError, Side, Solver, Space, Sweeps, Weights};

use crate::assert_near;

/// A box with these cells and the same kind of side all round.
pub fn lattice(cells: &[usize], side: Side) -> Lattice {
    Lattice::new(
        &cells.iter().map(|&cells| Line::from(Axis { cells, low: side, high: side })).collect::<Vec<_>>(),
    )
}

/// The stencil of −Δ + `reaction` on the lattice of a space's first component.
pub fn laplacian(space: &Space, reaction: f64) -> Weights {
    let lattice = space.component(0).unwrap().lattice();
    let along = |(axis, &step): (usize, &[i32; 3])| {
        let weight = lattice.h()[axis].powi(-2) / if lattice.is_rotated() { 2.0 } else { 1.0 };
        [(step, -weight), (step.map(|k| -k), -weight), ([0; 3], 2.0 * weight)]
    };
    lattice.basis().iter().enumerate().flat_map(along).chain([([0; 3], reaction)]).collect()
}

#[derive(Clone, Debug)]
pub struct Trial {
    pub space: Space,
    pub operator: fn(&Space) -> StencilMatrix,
    pub recipe: Recipe,
}

impl Trial {
    pub fn new(space: Space, operator: fn(&Space) -> StencilMatrix, smoother: impl Description) -> Self {
        let mut recipe = Recipe::default();
        recipe.set_smoother(Arc::new(smoother));
        Self { space, operator, recipe }
    }

    pub fn with(mut self, change: impl FnOnce(&mut Recipe)) -> Self {
        change(&mut self.recipe);
        self
    }

    pub fn omega(self, omega: f64) -> Self {
        self.with(|recipe| recipe.omega = omega)
    }

    pub fn sweeps(self, pre: usize, post: usize) -> Self {
        self.with(|recipe| (recipe.pre, recipe.post) = (Sweeps::all(pre), Sweeps::all(post)))
    }

    fn finest(&self) -> Lattice {
        *self.space.component(0).unwrap().lattice()
    }

    pub fn analysis(&self, grids: usize) -> Result<Analysis, SetupError> {
        let lattices = self.recipe.options.lattices(self.finest(), &|_: &Lattice| Weights::default())?;
        Analysis::on_system(&self.recipe, &self.space, &lattices[..grids], &self.operator)
    }

    pub fn predicted(&self, factor: Factor) -> f64 {
        let grids = if let Factor::Grids(grids) = factor { grids } else { 2 };
        self.analysis(grids).unwrap().worst_among(factor, self.finest().cells()).unwrap().value
    }

    pub fn measured(&self, cycles: usize) -> f64 {
        power_method(Solver::on_space(&self.space, &self.operator, &self.recipe).unwrap(), cycles)
    }

    /// On a periodic grid the analysis is exact, unless a stage depends on the order of its blocks.
    #[track_caller]
    pub fn assert_exact(&self, grids: usize) {
        let (run, factor) = (self.clone().with(|recipe| recipe.grids = Some(grids)), Factor::Grids(grids));
        let (analysis, n) = (self.analysis(grids).unwrap().with_constant_mode(), self.finest().cells());
        let predicted = analysis.worst_among(factor, n).unwrap().value;
        assert_near(analysis.worst_plain_among(factor, n).unwrap().value, predicted, 1e-9);
        // The power method needs the later counts only where the largest eigenvalues tie, or nearly do.
        let agrees = |cycles| (run.measured(cycles) - predicted).abs() <= 2e-4 * predicted + 1e-7;
        let recipe = &self.recipe;
        assert!(
            [200, 4000, 20_000].into_iter().any(agrees),
            "{predicted} and {} on {grids} grids: {recipe:?}",
            run.measured(4000)
        );
    }

    /// Holds predicted factors within 0.006 of figures from an independent implementation.
    #[track_caller]
    pub fn assert_predicts(&self, figures: &[(Factor, f64)]) -> &Self {
        for &(factor, expected) in figures {
            assert_near(self.predicted(factor), expected, 0.006);
        }
        self
    }

    /// Holds the measured factor within 0.02 of a figure from an independent implementation.
    #[track_caller]
    pub fn assert_measures(&self, expected: f64) {
        assert_near(self.measured(100), expected, 0.02);
    }
}

/// A solver's factor by the power method: the mean over the later half of the cycles.
pub fn power_method(mut solver: Solver, cycles: usize) -> f64 {
    for slot in solver.space().unknowns().collect::<Vec<_>>() {
        solver.data_mut()[0][slot] = libm::sin((slot * slot) as f64);
    }
    let (mut logarithm, mut norm) = (0.0, 1.0);
    for cycle in 0..cycles {
        solver.rescale(1.0 / norm);
        solver.iterate();
        solver.rescale(1.0);
        norm = solver.space().norm(solver.values());
        logarithm += if cycle < cycles / 2 { 0.0 } else { libm::log(norm) };
    }
    libm::exp(logarithm / (cycles / 2) as f64)
}
