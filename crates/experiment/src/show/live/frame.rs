//! The pictures of a live run.

use multigrid::vector::max_norm;
use multigrid::{Dimension, Operation, Space};
use serde::{Deserialize, Serialize};

use super::fields::Shown;
use super::grids::{GridInfo, level_name};
use super::raster::{Raster, shown};
use super::scene::{Action, Quantity, Subject, View, scenes};
use super::slices::Slices;
use super::spectrum::spectrum;
use super::words::explanation::{Explanation, Narrator};
use super::words::pseudocode::Pseudocode;
use super::words::verdict::{Standing, Verdict};
use super::{Live, Position, RunHistory};
use crate::model::settings::StopOn;
use crate::model::values::Values;
use crate::rules::start::starts_at_its_solution;
use crate::solve::outcome::Outcome;
use crate::solve::run::Run;

/// In unknowns.
const MOST_SET_UP_AGAIN: usize = 70_000;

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
    /// The largest magnitude among them, or in the whole of a box.
    pub largest: f64,
    /// In 3D, three slices, of which `raster` is one.
    pub slices: Option<Slices>,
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
    /// Where that scale would end, against which one that follows the field is magnified. On a large grid it may
    /// be unknown.
    pub first_scale: Option<f64>,
    /// On a line: the initial guess's error or its spectrum, if the view shows those.
    pub first: Option<Picture>,
    /// The values of the picture's field along x, and along y. In a box, across and up the flat slice.
    pub section: Option<[Vec<f64>; 2]>,
    /// Once the run has ended, its largest difference from the exact solution, if one is given.
    pub max_error: Option<f64>,
    /// The same from the discrete solution, and that solution's own from the exact one.
    pub split_error: Option<(f64, f64)>,
    /// Once the run has ended, the share of the error that is left, if the residual has fallen far more.
    pub hidden_error: Option<f64>,
    /// Once a run with data has ended without diverging, its error relative to the solution, as `solve` estimates it.
    pub estimated_error: Option<f64>,
    /// The cycle at which the residual alone would have ended the run, if the answer was not accurate by then.
    pub held_from: Option<usize>,
    /// Whether the run has ended with a residual that looks like success, and an answer that is not accurate.
    pub is_inaccurate: bool,
    /// Whether the run says nothing of the method, since full multigrid starts at the solution, zero.
    pub is_void: bool,
    /// How the run is going, or how it has ended, in words.
    pub verdict: Verdict,
    /// Inside a cycle, what the latest step does.
    pub explanation: Option<Explanation>,
    /// Inside a cycle, the method's pseudocode, with the line of the latest step marked.
    pub pseudocode: Option<Pseudocode>,
}

/// What stays the same throughout a run, but for warnings that its cycles can add.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RunInfo {
    /// Cells along x on each level.
    pub cells: Vec<usize>,
    /// The shape of each level.
    pub grids: Vec<GridInfo>,
    /// The lengths of the box along x, y and z.
    pub lengths: [f64; 3],
    /// The corner at which it starts. Only the points of the user's matrix move it from zero.
    pub origin: [f64; 3],
    /// The edge of a domain, as lines from `[x, y, ..]` to `[.., x, y]` in shares of the sides.
    pub outline: Vec<[f64; 4]>,
    /// The sides of the finest level's triangles in the same form, if they are few.
    pub mesh: Vec<[f64; 4]>,
    /// How many grids the coarsening would give.
    pub depth: usize,
    /// Whether x and y are periodic.
    pub periodic: [bool; 2],
    /// Whether z is.
    pub is_z_periodic: bool,
    /// The level and action of each step, in the first iteration and in each later one.
    pub plans: [Vec<(usize, Action)>; 2],
    /// Whether `cells` and `grids` may change from one frame to the next, as they do if each step of Newton's method chooses
    /// new algebraic levels.
    pub has_changing_levels: bool,
    /// Doubts about the experiment.
    pub warnings: Vec<String>,
}

/// The value at the grid point nearest to a place.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reading {
    /// The point's position. In a box, across and up the flat slice.
    pub point: (f64, f64),
    /// The value there.
    pub value: f64,
}

impl Live {
    /// The levels, the steps and the warnings.
    pub fn info(&self) -> RunInfo {
        let (finest, levels) = (self.plan.lattice(), self.pictured().hierarchy());
        let refusal = self.reference.refusal();
        let unknown = refusal.map(|refusal| format!("{refusal} The picture shows the residual."));
        // A run can end with the very warning that explains why its error is unknown.
        let others =
            self.run.warnings().iter().filter(|&warning| refusal.is_none_or(|it| it.message != *warning));
        RunInfo {
            cells: (0..levels.depth()).map(|level| levels.space(level).n()).collect(),
            grids: (0..levels.depth())
                .map(|level| GridInfo::new(level, levels.space(level), &finest, &self.chart.window))
                .collect(),
            lengths: self.chart.window.lengths,
            origin: self.chart.window.origin,
            outline: self.chart.outline(),
            mesh: self.chart.mesh_lines(),
            // An algebraic coarsening that was stopped may have had another level.
            depth: if self.plan.is_algebraic() {
                levels.depth() + 2 * usize::from(self.plan.method.grids == Some(levels.depth()))
            } else if self.plan.lattices().len() > levels.depth() {
                levels.depth()
            } else {
                self.plan.all_lattices().len()
            },
            periodic: [0, 1].map(|axis| finest.lines[axis].axis.is_periodic()),
            is_z_periodic: finest.lines[2].axis.is_periodic(),
            plans: self
                .schedules
                .each_ref()
                .map(|steps| steps.iter().map(|step| (step.level, step.operation.into())).collect()),
            has_changing_levels: self.plan.is_nonlinear() && self.plan.is_algebraic(),
            warnings: unknown.into_iter().chain(others.cloned()).collect(),
        }
    }

    /// The pictures of this moment.
    pub fn frame(&mut self, camera: Camera) -> Frame {
        self.run.solver_mut().reveal();
        let scale = camera.locked.then(|| self.initial_scale(camera.view));
        let Camera { view, resolution, thumbnail, .. } = camera;
        let first_scale = self.first_scale(view);
        let is_judged = self.is_over() && self.run.outcome() != Some(Outcome::Diverged);
        let estimated_error = is_judged.then(|| self.run.estimated_error()).flatten();
        let standing = self.standing(estimated_error);
        let (explanation, pseudocode) = self.latest_step().unzip();
        let (latest, rungs) = self.subjects(view);
        let rungs = rungs.into_iter().filter(|_| thumbnail > 0);
        let before = latest.map(|[before, _]| before).zip(self.before.as_ref());
        let subject = latest.map_or(view.subject(0, true), |[_, after]| after);
        let field = self.shown(subject);
        let picture = self.picture(subject, &field, view, resolution);
        Frame {
            position: self.position,
            history: self.history(),
            before: before.map(|(subject, (_, field))| {
                let field = Shown { space: &field.space, data: field.data.as_slice().into(), sign: 1.0 };
                self.picture(subject, &field, view, resolution)
            }),
            ladder: rungs
                .map(|subject| self.picture(subject, &self.shown(subject), view, thumbnail))
                .collect(),
            scale,
            first_scale,
            first: self.first_error.as_ref().filter(|_| view.subject(0, true).1 == Quantity::Error).map(
                |error| {
                    let field = Shown { space: &error.space, data: error.data.as_slice().into(), sign: 1.0 };
                    self.picture((0, Quantity::Error), &field, view, resolution)
                },
            ),
            section: camera.section.and_then(|point| match field.space.lattice() {
                None if self.plan.dimension == Dimension::Two => Some(picture.raster.section(point)),
                _ => self.on_flat(&field, |field| section(field, point)),
            }),
            max_error: standing.max_error,
            split_error: standing.split_error,
            hidden_error: standing.hidden_error,
            estimated_error,
            held_from: standing.held_from,
            is_inaccurate: standing.is_inaccurate,
            is_void: standing.is_void,
            verdict: match self.position {
                Position { step: 0, .. } => standing.verdict(),
                Position { cycle, step } => {
                    Verdict::inside(standing.iteration, cycle, step, self.steps().len())
                }
            },
            explanation,
            pseudocode,
            picture,
        }
    }

    /// The words about the latest step, if the run stands inside a cycle.
    fn latest_step(&self) -> Option<(Explanation, Pseudocode)> {
        let (steps, latest) = (self.steps(), self.position.step.checked_sub(1)?);
        let (finest, levels) = (self.plan.lattice(), self.pictured().hierarchy());
        let names = (0..levels.depth()).map(|level| level_name(level, levels.space(level), &finest));
        let narrator = Narrator { plan: &self.plan, names: names.collect() };
        let [_, (_, result)] = scenes(steps, View::Solution).nth(latest)?;
        let step = steps[latest];
        let explanation = narrator.explain(step.level, step.operation.into(), result == Quantity::Correction);
        Some((explanation, Pseudocode::new(&narrator, steps, latest + 1)))
    }

    /// The facts that the verdict rests on.
    fn standing(&self, estimated_error: Option<f64>) -> Standing<'_> {
        let is_over = self.is_over();
        let error_left = self.errors.first().zip(self.errors.last()).map(|(first, last)| last / first);
        let is_hidden = |&left: &f64| left.is_finite() && left > 1e-4 && left > 1e4 * self.run.reduction();
        Standing {
            iteration: self.plan.iteration_name(),
            residuals: self.run.residuals(),
            tested_errors: (self.plan.stop_on == StopOn::Error).then(|| self.run.tested_norms()),
            work: self.run.work().last().copied().unwrap_or(0.0),
            outcome: self.run.outcome(),
            has_fmg: self
                .schedule(0)
                .first()
                .is_some_and(|step| step.operation == Operation::RestrictProblem),
            shows_earlier_iterate: is_over && self.before_overflow.is_some(),
            is_nonlinear: self.plan.is_nonlinear(),
            is_inaccurate: self.run.obstacle().is_some(),
            is_void: starts_at_its_solution(&self.plan),
            held_from: self.run.held_from(),
            estimated_error,
            hidden_error: error_left.filter(|_| is_over).filter(is_hidden),
            max_error: is_over.then(|| self.run.max_error()).flatten(),
            split_error: self
                .reference
                .field()
                .filter(|_| is_over)
                .and_then(|field| self.run.split_error(field)),
        }
    }

    /// The exact value under the pointer, which a reduced picture cannot give.
    pub fn read(&self, view: View, place: (f64, f64)) -> Reading {
        self.on_flat(&self.shown(view.subject(0, true)), |Shown { space, data, sign }| {
            let on_grid = space.lattice().map(|_| space.slot(nearest(space, place)));
            let slot = on_grid
                .filter(|&slot| space.is_used(slot))
                .unwrap_or_else(|| self.chart.nearest(space, place));
            let [x, y, _] = space.position(slot);
            Reading { point: (x, y), value: sign * data[slot] }
        })
    }

    /// Looks at a field itself, or in a box at its flat slice.
    fn on_flat<T>(&self, field: &Shown, look: impl FnOnce(&Shown) -> T) -> T {
        if self.plan.dimension != Dimension::Three {
            return look(field);
        }
        let (slice, _) = self.cut.slice(self.cut.normal, field.space, &field.data, &self.plan.lattice());
        look(&Shown { space: &slice.space, data: slice.data.as_slice().into(), sign: field.sign })
    }

    /// The fields around the latest step, and the latest field on each level.
    fn subjects(&self, view: View) -> (Option<[Subject; 2]>, Vec<Subject>) {
        let count = self.pictured().hierarchy().depth();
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

    fn picture(&self, subject: Subject, field: &Shown, view: View, resolution: usize) -> Picture {
        let (Shown { space, data, sign }, (level, quantity)) = (field, self.available(subject));
        if self.plan.dimension == Dimension::Three {
            let (slices, largest) = self.slices(field, view, resolution);
            return Picture {
                level,
                quantity,
                largest,
                raster: slices.rasters[slices.normal].clone(),
                slices: Some(slices),
            };
        }
        let levels = self.pictured().hierarchy();
        let raster = if view == View::Spectrum && space.lattice().is_none() {
            let Values { space, data } = self.chart.sampled(space, data);
            spectrum(&space, &data, resolution)
        } else if view == View::Spectrum {
            spectrum(space, data, resolution)
        } else {
            let mut raster = self.chart.raster(levels, level, data, resolution);
            raster.values.iter_mut().for_each(|value| *value *= sign);
            raster
        };
        Picture { level, quantity, largest: raster.largest(), raster, slices: None }
    }

    /// Keeps what later frames show of the initial guess.
    pub(super) fn note_start(&mut self) {
        self.initial_scale(View::Error);
        let has_line = self.plan.dimension == Dimension::One && self.reference.refusal().is_none();
        self.first_error = has_line.then(|| self.field((0, Quantity::Error)));
    }

    /// The initial scale, unless finding it means setting up a large run again.
    fn first_scale(&mut self, view: View) -> Option<f64> {
        let is_known = self.initial_scales.iter().any(|(known, _)| *known == view);
        let is_cheap = self.position == Position::default() || self.plan.unknowns() <= MOST_SET_UP_AGAIN;
        (is_known || view != View::Solution && is_cheap).then(|| self.initial_scale(view))
    }

    /// The largest magnitude that a view has at the start. The solution's scale also holds its limit.
    fn initial_scale(&mut self, view: View) -> f64 {
        if let Some(&(_, scale)) = self.initial_scales.iter().find(|(known, _)| *known == view) {
            return scale;
        }
        let fresh = (self.position > Position::default())
            .then(|| Run::with_solution(&self.plan, self.reference.field()).ok())
            .flatten();
        let field = self.shown_of(fresh.as_ref().unwrap_or(&self.run).solver(), view.subject(0, true));
        let scale = match (view, self.reference.field()) {
            (View::Spectrum, _) => self.picture(view.subject(0, true), &field, view, 1).largest,
            (View::Solution, Some(solution)) => solution.max_norm().max(max_norm(&field.data)),
            (View::Solution, None) | (View::Error | View::Residual, _) => max_norm(&field.data),
        };
        self.initial_scales.push((view, scale));
        scale
    }
}

/// The point of a line or rectangle that is nearest to a place, which is given in shares of the sides.
fn nearest(space: &Space, (x, y): (f64, f64)) -> [usize; 3] {
    let Some([along_x, along_y, _]) = space.lattice().map(|lattice| lattice.lines) else { return [0; 3] };
    [along_x.nearest(x * along_x.length), along_y.nearest(y * along_y.length), 0]
}

fn section(Shown { space, data, sign }: &Shown, place: (f64, f64)) -> Option<[Vec<f64>; 2]> {
    let (lines, [i, j, k]) = (space.lattice()?.lines, nearest(space, place));
    let value =
        |point| if space.is_used(space.slot(point)) { sign * data[space.slot(point)] } else { f64::NAN };
    Some([
        shown(lines[0]).into_iter().map(|i| value([i, j, k])).collect(),
        shown(lines[1]).into_iter().map(|j| value([i, j, k])).collect(),
    ])
}
