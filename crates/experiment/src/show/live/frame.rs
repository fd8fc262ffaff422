//! The pictures of a live run.

use multigrid::Field;
use serde::{Deserialize, Serialize};

use super::raster::Raster;
use super::scene::{Action, Quantity, Subject, View, scenes};
use super::spectrum::spectrum;
use super::{Live, Position, RunHistory};
use crate::solve::run::Run;

/// What the page wants to see.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Camera {
    /// The field.
    pub view: View,
    /// The most values a side of a large picture.
    pub resolution: usize,
    /// The same for a picture in the ladder. Zero asks for no ladder.
    pub thumbnail: usize,
    /// Whether the colour scale stays at that of the initial guess.
    pub locked: bool,
    /// A point to cut the field through.
    pub section: Option<(f64, f64)>,
}

/// One field of one level, or its spectrum.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Picture {
    /// 0 is the finest.
    pub level: usize,
    /// The field.
    pub quantity: Quantity,
    /// Its values, or the amplitudes of its modes.
    pub raster: Raster,
    /// The largest magnitude among them.
    pub largest: f64,
}

/// Everything that the page draws of one moment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Frame {
    /// The moment.
    pub position: Position,
    /// The norms up to it.
    pub history: RunHistory,
    /// Between cycles, the view of the finest level. Inside one, what the latest step made.
    pub picture: Picture,
    /// Inside a cycle, what the latest step started from.
    pub before: Option<Picture>,
    /// The latest field on each level that the cycle has reached. Between cycles the finest is left out.
    pub ladder: Vec<Picture>,
    /// The end of a locked colour scale.
    pub scale: Option<f64>,
    /// The values of the picture's field along x, and along y.
    pub section: Option<[Vec<f64>; 2]>,
    /// Once the run has ended, its largest difference from the exact solution, if one is given.
    pub max_error: Option<f64>,
    /// The same from the discrete solution, and that solution's own from the exact one.
    pub split_error: Option<(f64, f64)>,
    /// Once the run has ended, the share of the error that is left, if the residual has fallen far more.
    pub hidden_error: Option<f64>,
    /// Whether the run says nothing of the method, since full multigrid starts at the solution, zero.
    pub is_void: bool,
}

/// What stays the same throughout a run, but for warnings that its cycles can add.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RunInfo {
    /// Cells a side on each level.
    pub cells: Vec<usize>,
    /// How many grids halving would give.
    pub depth: usize,
    /// Whether x and y are periodic.
    pub periodic: [bool; 2],
    /// The level and action of each step, in the first iteration and in each later one.
    pub plans: [Vec<(usize, Action)>; 2],
    /// Doubts about the experiment.
    pub warnings: Vec<String>,
}

/// The value at the grid point nearest to a place.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reading {
    /// The point's position.
    pub point: (f64, f64),
    /// The value there.
    pub value: f64,
}

impl Live {
    /// The levels, the steps and the warnings.
    pub fn info(&self) -> RunInfo {
        let grid = self.plan.grid();
        let unknown =
            self.reference.refusal().map(|refusal| format!("{refusal} The picture shows the residual."));
        RunInfo {
            cells: self.run.solver().levels().iter().map(|level| level.grid().n()).collect(),
            depth: grid.depth(),
            periodic: [grid.x.is_periodic(), grid.y.is_periodic()],
            plans: self
                .schedules
                .each_ref()
                .map(|steps| steps.iter().map(|step| (step.level, step.operation.into())).collect()),
            warnings: self.run.warnings().iter().cloned().chain(unknown).collect(),
        }
    }

    /// The pictures of this moment.
    pub fn frame(&mut self, camera: Camera) -> Frame {
        let scale = camera.locked.then(|| self.initial_scale(camera.view));
        let Camera { view, resolution, thumbnail, .. } = camera;
        let (latest, rungs) = self.subjects(view);
        let rungs = rungs.into_iter().filter(|_| thumbnail > 0);
        let before = latest.map(|[before, _]| before).zip(self.before.as_ref());
        let subject = latest.map_or(view.subject(0, true), |[_, after]| after);
        let (field, sign) = self.signed_field(subject);
        Frame {
            position: self.position,
            history: self.history(),
            picture: self.picture(subject, (&field, sign), view, resolution),
            before: before.map(|(subject, (_, field))| self.picture(subject, (field, 1.0), view, resolution)),
            ladder: rungs
                .map(|subject| {
                    let (field, sign) = self.signed_field(subject);
                    self.picture(subject, (&field, sign), view, thumbnail)
                })
                .collect(),
            scale,
            section: camera.section.map(|point| section(&field, sign, point)),
            max_error: self.is_over().then(|| self.run.max_error()).flatten(),
            split_error: self
                .reference
                .field()
                .filter(|_| self.is_over())
                .and_then(|field| self.run.split_error(field)),
            hidden_error: self
                .errors
                .first()
                .zip(self.errors.last())
                .map(|(first, last)| last / first)
                .filter(|&left| {
                    self.is_over() && left.is_finite() && left > 1e-4 && left > 1e4 * self.run.reduction()
                }),
            is_void: self.plan.starts_at_its_solution(),
        }
    }

    /// The exact value under the pointer, which a reduced picture cannot give.
    pub fn read(&self, view: View, place: (f64, f64)) -> Reading {
        let (field, sign) = self.signed_field(view.subject(0, true));
        let (i, j) = nearest(&field, place);
        Reading { point: field.grid().position(i, j), value: sign * field.get(i, j) }
    }

    /// The fields around the latest step, and the latest field on each level.
    fn subjects(&self, view: View) -> (Option<[Subject; 2]>, Vec<Subject>) {
        let count = self.run.solver().levels().len();
        let mut rungs = vec![None; count];
        if self.position.step == 0 {
            let reached = if self.position.cycle == 0 { 0..0 } else { 1..count };
            return (None, reached.map(|level| view.subject(level, false)).collect());
        }
        let mut latest = None;
        for scene in scenes(self.steps(), view).take(self.position.step) {
            scene.into_iter().for_each(|subject| rungs[subject.0] = Some(subject));
            latest = Some(scene);
        }
        (latest, rungs.into_iter().flatten().collect())
    }

    fn picture(
        &self,
        subject: Subject,
        (field, sign): (&Field, f64),
        view: View,
        resolution: usize,
    ) -> Picture {
        let raster = if view == View::Spectrum {
            spectrum(field, resolution)
        } else {
            let mut raster = Raster::of(field, resolution);
            raster.values.iter_mut().for_each(|value| *value *= sign);
            raster
        };
        let (level, quantity) = self.available(subject);
        Picture { level, quantity, largest: raster.largest(), raster }
    }

    /// The largest magnitude that a view has at the start. The solution's scale also holds its limit.
    fn initial_scale(&mut self, view: View) -> f64 {
        if let Some(&(_, scale)) = self.initial_scales.iter().find(|(known, _)| *known == view) {
            return scale;
        }
        let fresh = (self.position > Position::default()).then(|| Run::from_plan(&self.plan).ok()).flatten();
        let (field, _) =
            self.signed_field_of(fresh.as_ref().unwrap_or(&self.run).solver(), view.subject(0, true));
        let scale = match (view, self.reference.field()) {
            (View::Spectrum, _) => spectrum(&field, 1).largest(),
            (View::Solution, Some(solution)) => solution.max_norm().max(field.max_norm()),
            _ => field.max_norm(),
        };
        self.initial_scales.push((view, scale));
        scale
    }
}

fn nearest(field: &Field, (x, y): (f64, f64)) -> (usize, usize) {
    let index = |axis: multigrid::Axis, at: f64| {
        libm::round(at.clamp(0.0, 1.0) * axis.cells as f64) as usize % axis.points().end
    };
    (index(field.grid().x, x), index(field.grid().y, y))
}

fn section(field: &Field, sign: f64, point: (f64, f64)) -> [Vec<f64>; 2] {
    let (grid, (column, row)) = (field.grid(), nearest(field, point));
    [
        (0..=grid.x.cells).map(|i| sign * field.get(i % grid.x.points().end, row)).collect(),
        (0..=grid.y.cells).map(|j| sign * field.get(column, j % grid.y.points().end)).collect(),
    ]
}
