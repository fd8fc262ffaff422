//! The operators and transfers of each level, as numbers to read.

mod matrix;
mod weight;

use multigrid::{Axis, Coarsening, Dimension, Fca, Galerkin, Grid, Level, Solver, Stencil, StencilField};
use serde::Serialize;

use crate::model::experiment::{Guess, Problem};
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::solve::run::Run;
pub use matrix::{Matrices, Matrix};
pub use weight::Weight;

/// The hierarchy of an experiment, seen at one point.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Operators {
    /// An operator's weights are given times this power of its own grid's mesh size.
    pub power: u8,
    /// Finest first.
    pub levels: Vec<LevelOperators>,
    /// The operators that each way of coarsening gives: rediscretized, Galerkin and FCA.
    pub strategies: Vec<Strategy>,
}

/// One level of the experiment's own hierarchy.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LevelOperators {
    /// Cells a side.
    pub n: usize,
    /// The number of unknowns.
    pub unknowns: usize,
    /// The position of the unknown nearest to the point asked for.
    pub position: (f64, f64),
    /// The weights with which that unknown gathers from the next finer grid.
    pub restriction: Option<StencilTable>,
    /// The weights with which it spreads to the next finer grid.
    pub prolongation: Option<StencilTable>,
    /// The whole matrices, if they are small enough to read.
    pub matrices: Matrices,
}

/// One way of making the coarse operators.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Strategy {
    /// Its value of the link key `coarse`.
    pub coarse: &'static str,
    /// Each level's stencil, finest first. Empty if there is a refusal.
    pub stencils: Vec<StencilTable>,
    /// Why it cannot be used with the rest of the experiment.
    pub refusal: Option<Refusal>,
}

/// A stencil as it is printed: rows from north to south, with the point itself in the middle.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StencilTable {
    /// One row in 1D, and a square in 2D.
    pub rows: Vec<Vec<Weight>>,
    /// The sum of the weights: what the stencil does to a constant.
    pub sum: Weight,
}

impl Operators {
    /// Sets the experiment up with each strategy in turn, and reads the stencils nearest to `point`.
    ///
    /// A strategy that the experiment does not use has its default parameters.
    pub fn from_plan(plan: &Plan, point: (f64, f64)) -> Result<Self, Refusal> {
        let power = match plan.problem {
            // Convection dominates, and its weights are of order 1/h.
            Problem::Convection { eps, .. } if eps < plan.grid().h() => 1,
            _ => 2,
        };
        let own = plan.method.coarsening;
        let mut result = Self { power, levels: Vec::new(), strategies: Vec::new() };
        for (coarse, default) in [
            ("rediscretize", Coarsening::Rediscretize),
            ("galerkin", Coarsening::Galerkin(Galerkin::default())),
            ("fca", Coarsening::Fca(Fca::default())),
        ] {
            let is_own = core::mem::discriminant(&default) == core::mem::discriminant(&own);
            let mut strategy = Strategy { coarse, stencils: Vec::new(), refusal: None };
            match set_up(plan, if is_own { own } else { default }) {
                Ok(run) => {
                    let stencil = |level| operator_table(level, point, power);
                    strategy.stencils = run.solver().levels().iter().map(stencil).collect();
                    if is_own {
                        result.levels = describe_levels(run.solver(), point, power);
                    }
                }
                Err(refusal) if is_own => return Err(refusal),
                Err(refusal) => strategy.refusal = Some(refusal),
            }
            result.strategies.push(strategy);
        }
        Ok(result)
    }
}

/// The operators do not depend on the data, so those are left out.
fn set_up(plan: &Plan, coarsening: Coarsening) -> Result<Run, Refusal> {
    Run::from_plan(&plan.without_data().changed(|plan| {
        plan.method.coarsening = coarsening;
        (plan.guess, plan.max_cycles) = (Guess::Zero, 1);
    }))
}

fn describe_levels(solver: &Solver, point: (f64, f64), power: u8) -> Vec<LevelOperators> {
    let levels = solver.levels();
    let finer_levels = core::iter::once(None).chain(levels.iter().map(Some));
    let describe = |(level, finer): (&Level, Option<&Level>)| {
        let grid = level.grid();
        let (i, j) = nearest_unknown(grid, point);
        let table = |transfer: &StencilField| StencilTable::new(&transfer.at(i, j), grid.dimension());
        LevelOperators {
            n: grid.n(),
            unknowns: grid.unknown_count(),
            position: grid.position(i, j),
            restriction: finer.and_then(Level::restriction).map(table),
            prolongation: finer.and_then(Level::prolongation).map(table),
            matrices: Matrices::new(level, finer, scale(grid, power)),
        }
    };
    levels.iter().zip(finer_levels).map(describe).collect()
}

fn operator_table(level: &Level, point: (f64, f64), power: u8) -> StencilTable {
    let grid = level.grid();
    let (i, j) = nearest_unknown(grid, point);
    StencilTable::new(&level.operator().at(i, j).scaled(scale(grid, power)), grid.dimension())
}

fn scale(grid: Grid, power: u8) -> f64 {
    libm::pow(grid.h(), power.into())
}

fn nearest_unknown(grid: Grid, (x, y): (f64, f64)) -> (usize, usize) {
    let nearest = |axis: Axis, position: f64| {
        let unknowns = axis.unknowns();
        (libm::round(position * axis.cells as f64) as usize).clamp(unknowns.start, unknowns.end - 1)
    };
    (nearest(grid.x, x), nearest(grid.y, y))
}

impl StencilTable {
    fn new(stencil: &Stencil, dimension: Dimension) -> Self {
        let weight = |value| Weight::new(value, stencil.magnitude());
        let visible = stencil.entries().filter(|&(_, value)| weight(value).value != 0.0);
        let width = Stencil::from_entries(visible).radius().max(1) as i32;
        let height = if dimension == Dimension::One { 0 } else { width };
        let row = |dy| (-width..=width).map(|dx| weight(stencil.get((dx, dy)))).collect();
        Self { rows: (-height..=height).rev().map(row).collect(), sum: weight(stencil.sum()) }
    }
}
