//! The set-up of algebraic multigrid, as the page steps through it. It needs only the matrices and the points'
//! positions, so it serves grids, meshes and bare matrices alike.

mod dots;
mod error;
mod lens;
mod pattern;
mod picked;
mod scene;
mod sight;
mod turns;

use multigrid::build::{AlgebraicCoarsener, Setup};
use multigrid::{Coarsen, Selection};
use serde::Serialize;

pub use dots::Dot;
pub use error::Roughness;
pub use lens::Lens;
use lens::{Bounds, Detail};
pub use pattern::Sparsity;
pub use picked::{Coupling, PickedPoint};
use scene::Subject;
pub use scene::{Edges, SetupScene};
pub use sight::Sight;
pub use turns::Turn;

use crate::model::plan::Plan;
use crate::solve::algebraic::{coarsen, progress};
use crate::solve::levels::{LevelSize, Sizes};
use crate::solve::nonlinear::solution::linearized_somewhere;
use crate::solve::setup::algebraic_setup;
use crate::text::refusal::Refusal;

/// The cells along a side of a small sparsity pattern.
const THUMBNAIL: usize = 64;

/// All levels in brief, and one in full.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SetupView {
    /// How many axes the points spread along.
    pub dimension: usize,
    /// Whether the coarse points are C points. Otherwise they stand for aggregates.
    pub is_classical: bool,
    /// Whether classical strength goes by size alone, since a flow has made large positive couplings.
    pub is_unsigned: bool,
    /// The sweeps that take the place of a direct solve on the coarsest level, or 0.
    pub coarsest_sweeps: usize,
    /// The threshold θ.
    pub strength: f64,
    /// Finest first.
    pub levels: Vec<SetupLevel>,
    /// The nonzeros of all levels, divided by those of the finest.
    pub operator_complexity: f64,
    /// The same for the unknowns.
    pub grid_complexity: f64,
    /// The level that was asked for.
    pub scene: SetupScene,
}

/// One level in brief.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SetupLevel {
    /// Its unknowns and nonzeros.
    pub size: LevelSize,
    /// Where those are.
    pub sparsity: Sparsity,
    /// The part of it around the middle of the picture.
    pub lens: Lens,
    /// The places in that part of the points that the next level drops, and of those that it keeps.
    pub places: [Vec<[f32; 3]>; 2],
}

/// A set-up with the record of how each level chose its coarse points.
///
/// ```
/// use experiment::Plan;
/// use experiment::setup::{Inspection, Sight};
///
/// let mut inspection = Inspection::new(&Plan::from_link("dim=1&n=32&coarsen=classical")?)?;
/// while inspection.grow()?.is_some() {}
/// let picked = inspection.view(&Sight { point: [15.0 / 32.0, 0.0, 0.0], ..Sight::default() }).scene.picked;
/// assert_eq!(picked.unwrap().sources, [(Some(13), 0.5), (Some(15), 0.5)]);
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub struct Inspection {
    plan: Plan,
    /// The linear problem whose levels are built.
    linear: Plan,
    setup: Setup<AlgebraicCoarsener>,
    bounds: Bounds,
    /// One for each level that has a coarser one.
    selections: Vec<Selection>,
    /// One for each level that is complete.
    summaries: Vec<(LevelSize, Sparsity)>,
}

impl Inspection {
    /// Starts with the finest level. For a nonlinear problem that level holds the Jacobian at the solution.
    pub fn new(plan: &Plan) -> Result<Self, Refusal> {
        plan.validate()?;
        if !plan.is_algebraic() {
            let (key, value) = if plan.method.cycle == multigrid::Cycle::None {
                ("cycle", "V")
            } else if plan.is_direct() {
                ("grids", "all")
            } else {
                ("coarsen", "classical")
            };
            let message = "Only algebraic multigrid has a set-up to watch: it chooses its coarse levels from the matrix.";
            return Err(Refusal::new(key, message).with_fix(key, value));
        }
        let linear = linearized_somewhere(plan)?;
        let setup = algebraic_setup(&linear)?;
        let bounds = Bounds::of(&setup.levels()[0].space);
        Ok(Self { plan: plan.clone(), linear, setup, bounds, selections: Vec::new(), summaries: Vec::new() })
    }

    /// The experiment.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Completes one more level, and returns roughly the part that is done, or `None` once all is.
    pub fn grow(&mut self) -> Result<Option<f64>, Refusal> {
        let index = self.summaries.len();
        if index == self.setup.levels().len() {
            return Ok(None);
        }
        let has_coarser = coarsen(&self.linear, &mut self.setup)?;
        let level = &self.setup.levels()[index];
        self.selections.extend(has_coarser.then(|| Selection::new(level, &self.linear.options)));
        let size = LevelSize { unknowns: level.space.unknown_count(), nonzeros: level.nonzeros() };
        self.summaries.push((size, Sparsity::of(level, THUMBNAIL)));
        Ok(Some(progress(&self.setup)))
    }

    /// The levels that are complete, and one of them in full.
    pub fn view(&self, sight: &Sight) -> SetupView {
        let sizes = Sizes(self.summaries.iter().map(|summary| summary.0).collect());
        let brief = |(index, (size, sparsity)): (usize, &(LevelSize, Sparsity))| {
            let (space, mut places) = (&self.setup.levels()[index].space, [Vec::new(), Vec::new()]);
            let lens = self.bounds.lens(space, sight.centre, None, Detail::Thumbnail);
            for (slot, place) in lens.points(space, 0.0) {
                places[usize::from(self.selections.get(index).is_none_or(|it| it.is_seed(slot)))].push(place);
            }
            SetupLevel { size: *size, sparsity: sparsity.clone(), lens, places }
        };
        let index = sight.level.min(self.selections.len());
        let subject = Subject {
            plan: &self.linear,
            bounds: &self.bounds,
            index,
            levels: self.setup.levels(),
            selection: self.selections.get(index),
        };
        SetupView {
            dimension: self.bounds.dimension,
            is_classical: self.linear.options.coarsen == Coarsen::Classical,
            is_unsigned: self.selections.first().is_some_and(|it| it.is_unsigned),
            coarsest_sweeps: self.plan.options.coarsest_sweeps,
            strength: self.linear.options.strength(),
            levels: self.summaries.iter().enumerate().map(brief).collect(),
            operator_complexity: sizes.operator_complexity(),
            grid_complexity: sizes.grid_complexity(),
            scene: subject.scene(sight),
        }
    }
}
