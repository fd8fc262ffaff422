//! The operators and transfers of each level, as numbers to read.

mod couplings;
mod matrix;
mod weight;

use multigrid::{CoarseOperator, Dimension, Fca, Galerkin, Hierarchy, Lattice, Map, Space, Weights};
use serde::Serialize;

use crate::model::experiment::{Guess, Problem};
use crate::model::plan::Plan;
use crate::model::settings::Mean;
use crate::solve::nonlinear::solution::linearized_somewhere;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;
pub use couplings::Couplings;
pub use matrix::{Matrices, Matrix};
pub use weight::Weight;

/// The hierarchy of an experiment, seen at one point.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Operators {
    /// An operator's weights are given times this power of its own grid's mesh size along x. It is 0 on algebraic levels.
    pub power: u8,
    /// Finest first.
    pub levels: Vec<LevelOperators>,
    /// The operators that each way of coarsening gives: rediscretized, Galerkin and FCA, and the two
    /// means of a varying coefficient. Algebraic multigrid has no such choice, and then the list is empty.
    pub strategies: Vec<Strategy>,
    /// For a nonlinear problem: the iterate, in words, at which these operators are its Jacobians.
    pub linearized_at: Option<String>,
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
    /// The operator's weights on this level are given times this number, which is the mesh size to the `power`.
    pub scale: f64,
    /// The position of the unknown nearest to the point asked for.
    pub position: (f64, f64),
    /// Its z, in a box.
    pub z: Option<f64>,
    /// The weights with which that unknown gathers from the next finer grid.
    pub restriction: Option<StencilTable>,
    /// The weights with which it spreads to the next finer grid.
    pub prolongation: Option<StencilTable>,
    /// That unknown's entries in the matrices, which take the place of stencils under algebraic multigrid.
    pub couplings: Option<Couplings>,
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
    /// In 3D, such a square for each step along z, from below. `rows` is the middle one.
    pub layers: Vec<Vec<Vec<Weight>>>,
    /// The sum of the weights: what the stencil does to a constant.
    pub sum: Weight,
}

impl Operators {
    /// Sets the experiment up with each strategy in turn, and reads the stencils nearest to `point`, which is
    /// given in shares of the sides.
    ///
    /// A strategy that the experiment does not use has its default parameters.
    pub fn from_plan(plan: &Plan, point: (f64, f64)) -> Result<Self, Refusal> {
        Self::at(plan, [point.0, point.1, 0.5])
    }

    /// The same at any point of a box.
    pub fn at(plan: &Plan, point: [f64; 3]) -> Result<Self, Refusal> {
        let plan = &linearized_somewhere(plan)?;
        // Where convection dominates, the weights are of order 1/h.
        let is_convective =
            matches!(plan.problem, Problem::Convection { eps, .. } if eps < plan.lattice().h()[0]);
        let has_stencils = plan.has_grid() && !plan.is_algebraic();
        let power = if has_stencils { 2 - u8::from(is_convective) } else { 0 };
        let (own, position) =
            (plan.method.coarsening, std::array::from_fn(|axis| point[axis] * plan.lengths[axis]));
        let view = View { position, power, dimension: plan.dimension, has_stencils };
        let mut result = Self {
            power,
            levels: Vec::new(),
            strategies: Vec::new(),
            linearized_at: plan.linearized_at().map(str::to_owned),
        };
        if !has_stencils {
            result.levels = view.describe_all(set_up(plan, own, plan.mean)?.solver().hierarchy());
            return Ok(result);
        }
        let means = [("arithmetic", Mean::Arithmetic), ("harmonic", Mean::Harmonic)].into_iter();
        let means = means.filter(|&(_, mean)| plan.is_varying_diffusion() || plan.mean == Some(mean));
        let strategies = [
            ("rediscretize", CoarseOperator::Rediscretize, None),
            ("galerkin", CoarseOperator::Galerkin(Galerkin::default()), None),
            ("fca", CoarseOperator::Fca(Fca::default()), None),
        ];
        for (coarse, default, mean) in strategies
            .into_iter()
            .chain(means.map(|(word, mean)| (word, CoarseOperator::Rediscretize, Some(mean))))
        {
            let is_own =
                core::mem::discriminant(&default) == core::mem::discriminant(&own) && mean == plan.mean;
            let mut strategy = Strategy { coarse, stencils: Vec::new(), refusal: None };
            match set_up(plan, if is_own { own } else { default }, mean) {
                Ok(run) => {
                    let levels = run.solver().hierarchy();
                    strategy.stencils =
                        (0..levels.depth()).map(|level| view.table(levels, level, Map::Operator)).collect();
                    if is_own {
                        result.levels = view.describe_all(levels);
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
fn set_up(plan: &Plan, coarsening: CoarseOperator, mean: Option<Mean>) -> Result<Run, Refusal> {
    Run::from_plan(&plan.without_data().changed(|plan| {
        (plan.method.coarsening, plan.mean) = (coarsening, mean);
        (plan.guess, plan.max_cycles) = (Guess::Zero, 1);
    }))
}

/// Where and at what scale the stencils are read.
struct View {
    position: [f64; 3],
    power: u8,
    dimension: Dimension,
    has_stencils: bool,
}

impl View {
    fn describe_all(&self, levels: &dyn Hierarchy) -> Vec<LevelOperators> {
        (0..levels.depth()).map(|level| self.describe(levels, level)).collect()
    }

    fn describe(&self, levels: &dyn Hierarchy, level: usize) -> LevelOperators {
        let space = levels.space(level);
        let slot = self.nearest_unknown(space);
        let [x, y, z] = space.position(slot);
        let finer = level.checked_sub(1).filter(|_| self.has_stencils);
        let transfer = |map| finer.map(|finer| self.table(levels, finer, map));
        LevelOperators {
            n: space.n(),
            unknowns: space.unknown_count(),
            scale: self.scale(space),
            position: (x, y),
            z: (self.dimension == Dimension::Three).then_some(z),
            restriction: transfer(Map::Restriction),
            prolongation: transfer(Map::Prolongation),
            couplings: (!self.has_stencils).then(|| Couplings::new(levels, level, slot)),
            matrices: Matrices::new(levels, level, self.scale(space)),
        }
    }

    fn table(&self, levels: &dyn Hierarchy, level: usize, map: Map) -> StencilTable {
        let space = levels.space(level + usize::from(map != Map::Operator));
        let weights = levels.stencil(level, map, self.nearest_unknown(space)).unwrap_or_default();
        StencilTable::new(
            &weights.scaled(if map == Map::Operator { self.scale(space) } else { 1.0 }),
            self.dimension,
        )
    }

    fn scale(&self, space: &Space) -> f64 {
        let mesh_size = |lattice: &Lattice| {
            lattice.h()[0] * if lattice.is_rotated() { std::f64::consts::SQRT_2 } else { 1.0 }
        };
        libm::pow(space.lattice().map_or(1.0, mesh_size), self.power.into())
    }

    fn nearest_unknown(&self, space: &Space) -> usize {
        if let Some(lattice) = space.lattice().filter(|_| space.is_whole()) {
            return space.slot(lattice.nearest_unknown(self.position));
        }
        let distance = |slot: usize| -> f64 {
            space
                .position(slot)
                .iter()
                .zip(self.position)
                .take(self.dimension.count())
                .map(|(a, b)| (a - b) * (a - b))
                .sum()
        };
        space.unknowns().min_by(|&a, &b| distance(a).total_cmp(&distance(b))).unwrap_or(0)
    }
}

impl StencilTable {
    fn new(weights: &Weights, dimension: Dimension) -> Self {
        let weight = |value| Weight::new(value, weights.magnitude());
        let visible: Weights = weights.entries().filter(|&(_, value)| weight(value).value != 0.0).collect();
        let width = visible.radius().max(1) as i32;
        let height = if dimension == Dimension::One { 0 } else { width };
        let row = |dy, dz| (-width..=width).map(|dx| weight(weights.get([dx, dy, dz]))).collect();
        let layer = |dz| (-height..=height).rev().map(|dy| row(dy, dz)).collect();
        let layers = (-width..=width).filter(|_| dimension == Dimension::Three).map(layer).collect();
        Self { rows: layer(0), layers, sum: weight(weights.sum()) }
    }
}
