//! The interface for a bare [`Experiment`]: each function makes a [`Plan`] of it, with the other settings at
//! their defaults. The crate itself calls none of them, as that would drop a link's settings.

use multigrid::{Dimension, Discretization, Field, Grid, Stencil, StencilField};

use crate::analyse::predict::{Prediction, Task};
use crate::analyse::studies::{Combinations, Refinement};
use crate::link::Link;
use crate::model::experiment::Experiment;
use crate::model::plan::Plan;
use crate::planned;
use crate::show::export::matrix_market::MatrixMarket;
use crate::show::live::{Live, Overlay, Reference};
use crate::show::operators::Operators;
use crate::solve::measure::Measurement;
use crate::solve::report::{MeasureReport, SolveReport};
use crate::solve::run::Run;
use crate::text::refusal::{Refusal, Warning};

pub(super) fn plan(experiment: &Experiment) -> Plan {
    experiment.clone().into()
}

/// [`planned::solve`] for an experiment.
pub fn solve(experiment: &Experiment, clock: impl Fn() -> f64) -> Result<SolveReport, Refusal> {
    planned::solve(&plan(experiment), clock)
}

/// [`planned::measure`] for an experiment.
pub fn measure(experiment: &Experiment) -> Result<MeasureReport, Refusal> {
    planned::measure(&plan(experiment))
}

/// [`planned::discrete_solution`] for an experiment.
pub fn discrete_solution(experiment: &Experiment) -> Result<Field, Refusal> {
    if experiment.dimension == Dimension::Three {
        return Err(Refusal::new(
            "dim",
            "A field has at most two dimensions. `planned::discrete_solution` has values in three.",
        ));
    }
    let (values, mut field) = (planned::discrete_solution(&plan(experiment))?, Field::new(experiment.grid()));
    let data = values.reordered(&field.space()).data;
    field.values_mut().copy_from_slice(&data);
    Ok(field)
}

impl Experiment {
    /// The experiment in a link, without the settings that only [`Plan::from_link`] keeps.
    pub fn from_link(text: &str) -> Result<Self, Refusal> {
        Ok(Plan::from_link(text)?.experiment)
    }

    /// See [`Plan::with`].
    pub fn with(&self, key: &str, value: &str) -> Result<Self, Refusal> {
        Ok(plan(self).with(key, value)?.experiment)
    }

    /// See [`Plan::link`].
    pub fn link(&self) -> String {
        plan(self).link()
    }

    /// See [`Plan::validate`].
    pub fn validate(&self) -> Result<Vec<Warning>, Refusal> {
        plan(self).validate()
    }

    /// See [`Plan::grid`].
    pub fn grid(&self) -> Grid {
        plan(self).grid()
    }

    /// See [`Plan::has_constant_coefficients`].
    pub fn has_constant_coefficients(&self) -> bool {
        plan(self).has_constant_coefficients()
    }

    /// See [`Plan::stencil_at`].
    pub fn stencil_at(&self, h: f64, x: f64, y: f64) -> Stencil {
        plan(self).stencil_at(h, x, y)
    }

    /// See [`Plan::flow_at`].
    pub fn flow_at(&self, x: f64, y: f64) -> Option<(f64, f64)> {
        plan(self).flow_at(x, y)
    }

    /// See [`Plan::coefficient_at`].
    pub fn coefficient_at(&self, x: f64, y: f64) -> Option<f64> {
        plan(self).coefficient_at(x, y)
    }
}

impl Discretization for Experiment {
    fn stencils(&self, grid: Grid) -> StencilField {
        StencilField::discretized(&plan(self), &grid.into(), grid)
    }

    fn is_varying_diffusion(&self) -> bool {
        plan(self).is_varying_diffusion()
    }
}

impl From<&Experiment> for Link {
    fn from(experiment: &Experiment) -> Self {
        Self::from(&plan(experiment))
    }
}

impl Link {
    /// The part of [`Self::plan`] that an experiment holds.
    pub fn experiment(&self) -> Result<Experiment, Refusal> {
        Ok(self.plan()?.experiment)
    }
}

impl Run {
    /// [`Self::from_plan`] for an experiment.
    pub fn new(experiment: &Experiment) -> Result<Self, Refusal> {
        Self::from_plan(&plan(experiment))
    }

    /// The part of [`Self::plan`] that an experiment holds.
    pub fn experiment(&self) -> &Experiment {
        self.plan()
    }
}

impl Measurement {
    /// [`Self::from_plan`] for an experiment.
    pub fn new(experiment: &Experiment) -> Result<Self, Refusal> {
        Self::from_plan(&plan(experiment))
    }
}

impl MatrixMarket {
    /// [`Self::from_plan`] for an experiment.
    pub fn new(experiment: &Experiment) -> Result<Self, Refusal> {
        Self::from_plan(&plan(experiment))
    }
}

impl Operators {
    /// [`Self::from_plan`] for an experiment.
    pub fn new(experiment: &Experiment, point: (f64, f64)) -> Result<Self, Refusal> {
        Self::from_plan(&plan(experiment), point)
    }
}

impl Overlay {
    /// [`Self::from_plan`] for an experiment.
    pub fn of(experiment: &Experiment) -> Self {
        Self::from_plan(&plan(experiment))
    }
}

impl Live {
    /// [`Self::from_plan`] for an experiment.
    pub fn new(
        experiment: Experiment,
        known: Option<Reference>,
        clock: fn() -> f64,
    ) -> Result<Self, Refusal> {
        Self::from_plan(experiment.into(), known, clock)
    }
}

impl Refinement {
    /// [`Self::from_plan`] for an experiment.
    pub fn new(experiment: &Experiment, finest: usize, clock: fn() -> f64) -> Result<Self, Refusal> {
        Self::from_plan(&plan(experiment), finest, clock)
    }
}

impl Combinations {
    /// [`Self::from_plan`] for an experiment.
    pub fn new(experiment: &Experiment, vary: &str, clock: fn() -> f64) -> Result<Self, Refusal> {
        Self::from_plan(&plan(experiment), vary, clock)
    }
}

impl Prediction {
    /// [`Self::from_plan`] for an experiment.
    pub fn start(experiment: &Experiment) -> Task<Result<Self, Refusal>> {
        Self::from_plan(&plan(experiment))
    }

    /// [`Self::preview_from_plan`] for an experiment.
    pub fn preview(experiment: &Experiment) -> Task<Result<Self, Refusal>> {
        Self::preview_from_plan(&plan(experiment))
    }
}
