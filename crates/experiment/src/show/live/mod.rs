//! A run as the page watches it: cycle by cycle or step by step, in pictures.

pub(crate) mod chart;
mod checkpoints;
mod fft;
mod fields;
mod frame;
mod grids;
mod nearest;
mod overlay;
mod pixels;
mod raster;
mod reference;
mod scene;
mod sliced;
mod slices;
mod spectrum;
mod unknowns;
mod words;

use multigrid::{Solver, Step};
use serde::{Deserialize, Serialize};

use chart::Chart;
use checkpoints::Checkpoints;
pub use frame::{Camera, Frame, Picture, Reading, RunInfo};
pub use grids::GridInfo;
pub use overlay::Overlay;
pub use raster::Raster;
pub use reference::Reference;
use scene::scenes;
pub use scene::{Action, Quantity, View};
pub use slices::{Cut, Slices};
pub use words::explanation::Explanation;
pub use words::pseudocode::{CodeLine, Pseudocode, Routine};
pub use words::verdict::{Tone, Verdict};

use crate::model::limits::MOST_COPIED;
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::errors::TotalErrors;
use crate::solve::outcome::Outcome;
use crate::solve::run::{Run, posed_solver};
use crate::text::refusal::Refusal;

/// A moment in a run: after `cycle` whole cycles, and `step` steps of the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Position {
    /// Whole cycles done.
    pub cycle: usize,
    /// Steps done since.
    pub step: usize,
}

/// The record of a run. Each list has the initial value, then one for each cycle.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RunHistory {
    /// The experiment's canonical link.
    pub link: String,
    /// Norms of the residual.
    pub residuals: Vec<f64>,
    /// Norms of the algebraic error. It is empty if the discrete solution could not be found.
    pub errors: Vec<f64>,
    /// With an exact solution: the discrete L² norms of the difference from it. They level off at the discretization error.
    pub l2_errors: Vec<f64>,
    /// The energy norms of that difference. It is empty if there is no exact solution, or the operator defines no norm.
    pub energy_errors: Vec<f64>,
    /// Work units.
    pub work: Vec<f64>,
    /// Time spent in set-up and cycles, without drawing and waiting.
    pub seconds: Vec<f64>,
    /// Why the run ended, if it has.
    pub outcome: Option<Outcome>,
}

/// A run that can be moved to any [`Position`]. Going back repeats the steps since a checkpoint, with the same numbers.
pub struct Live {
    plan: Plan,
    clock: fn() -> f64,
    run: Run,
    checkpoints: Checkpoints,
    reference: Reference,
    position: Position,
    /// The steps of the first iteration, and of each later one.
    schedules: [Vec<Step>; 2],
    errors: Vec<f64>,
    total_errors: TotalErrors,
    seconds: Vec<f64>,
    /// The time spent so far in a cycle that is taken in steps.
    stepped_seconds: f64,
    /// The field that the latest step started from, and the view that chose it.
    before: Option<(View, Values)>,
    /// The ends of the locked colour scale, for each view that has asked.
    initial_scales: Vec<(View, f64)>,
    /// On a line, the error of the initial guess.
    first_error: Option<Values>,
    /// If the last cycle has overflowed: the solver as it was before that cycle, which the pictures then show.
    before_overflow: Option<Solver>,
    cut: Cut,
    chart: Chart,
}

impl Live {
    /// Sets up a run. `known` spares finding the discrete solution again, if it is of the same problem.
    pub fn from_plan(plan: Plan, known: Option<Reference>, clock: fn() -> f64) -> Result<Self, Refusal> {
        plan.validate()?;
        let reference = Reference::of(&plan, known);
        let start = clock();
        let run = Run::with_solution(&plan, reference.field())?;
        let seconds = vec![clock() - start];
        let solver = run.solver();
        let reference = reference.on(solver.space());
        let schedules = [solver.steps(), solver.later_steps().to_vec()];
        let mut live = Self {
            chart: Chart::new(&plan, solver.space()),
            checkpoints: Checkpoints::new(&run),
            total_errors: TotalErrors::new(&plan, solver),
            plan,
            clock,
            run,
            reference,
            position: Position::default(),
            schedules,
            errors: Vec::new(),
            seconds,
            stepped_seconds: 0.0,
            before: None,
            initial_scales: Vec::new(),
            first_error: None,
            before_overflow: None,
            cut: Cut::default(),
        };
        live.errors.extend(live.reference.error_norm(live.run.solver()));
        live.note_start();
        Ok(live)
    }

    /// The discrete solution, for the next run.
    pub fn reference(&self) -> Reference {
        self.reference.clone()
    }

    /// Moves the slices that pictures of a box show.
    pub fn cut(&mut self, cut: Cut) {
        self.cut = Cut { normal: cut.normal.min(2), ..cut };
    }

    /// Where the run stands.
    pub fn position(&self) -> Position {
        self.position
    }

    /// Whether the run has ended, and stands after its last cycle.
    pub fn is_over(&self) -> bool {
        self.position.step == 0 && self.run.outcome().is_some()
    }

    /// Runs to the end of the current cycle.
    pub fn advance(&mut self) {
        if self.is_over() {
            return;
        }
        if self.position.step == 0 {
            self.checkpoints.pass(self.position.cycle, &self.run, None);
            let start = (self.clock)();
            self.run.advance();
            self.note_cycle((self.clock)() - start);
        } else {
            self.execute_until(self.steps().len());
        }
        self.position = Position { cycle: self.position.cycle + 1, step: 0 };
        self.before = None;
    }

    /// Whether `target` can be reached without starting again. What a step shows depends on the `view`.
    pub fn can_reach(&self, target: Position, view: View) -> bool {
        let target = self.clamped(target);
        self.lies_ahead(target, view) || self.checkpoints.before(target.cycle).is_some()
    }

    fn lies_ahead(&self, target: Position, view: View) -> bool {
        let shown = self.before.as_ref().is_none_or(|(captured, _)| *captured == view);
        self.position < target || (self.position == target && shown)
    }

    /// Goes to the last checkpoint that is not after this cycle.
    fn rewind(&mut self, cycle: usize) {
        let Some(&(cycle, ref run)) = self.checkpoints.before(cycle) else { return };
        self.run.clone_from(run);
        (self.position, self.before, self.stepped_seconds) = (Position { cycle, step: 0 }, None, 0.0);
        self.before_overflow = None;
        self.errors.truncate(cycle + 1);
        self.total_errors.truncate(cycle + 1);
        self.seconds.truncate(cycle + 1);
    }

    /// Moves at most one cycle towards `target`, and says whether there is further to go.
    pub fn approach(&mut self, target: Position, view: View) -> bool {
        let target = self.clamped(target);
        if !self.lies_ahead(target, view) {
            self.rewind(target.cycle);
        }
        if self.position >= target || self.is_over() {
            return false;
        }
        if self.position.step == 0 {
            self.checkpoints.pass(self.position.cycle, &self.run, Some(target.cycle));
        }
        if self.position.cycle < target.cycle {
            self.advance();
            return self.position < target && !self.is_over();
        }
        self.execute_until(target.step - 1);
        let subject = scenes(self.steps(), view).nth(target.step - 1).map(|[before, _]| before);
        self.before = subject.map(|subject| (view, self.field(subject)));
        self.execute_until(target.step);
        false
    }

    /// The norms so far.
    pub fn history(&self) -> RunHistory {
        RunHistory {
            link: self.plan.link(),
            residuals: self.run.residuals().to_vec(),
            errors: self.errors.clone(),
            l2_errors: self.total_errors.l2(),
            energy_errors: self.total_errors.energy(),
            work: self.run.work().to_vec(),
            seconds: self.seconds.clone(),
            outcome: self.run.outcome(),
        }
    }

    fn schedule(&self, cycle: usize) -> &[Step] {
        &self.schedules[cycle.min(1)]
    }

    fn steps(&self) -> &[Step] {
        self.schedule(self.position.cycle)
    }

    fn clamped(&self, target: Position) -> Position {
        Position { step: target.step.min(self.schedule(target.cycle).len()), ..target }
    }

    fn execute_until(&mut self, done: usize) {
        if self.position.step >= done {
            return;
        }
        let (start, steps) = ((self.clock)(), &self.schedules[self.position.cycle.min(1)]);
        steps[self.position.step..done].iter().for_each(|&step| self.run.solver_mut().execute(step));
        self.position.step = done;
        self.stepped_seconds += (self.clock)() - start;
        if done == steps.len() {
            self.run.record();
            let spent = std::mem::take(&mut self.stepped_seconds);
            self.note_cycle(spent);
        }
    }

    fn note_cycle(&mut self, spent: f64) {
        self.seconds.push(self.seconds.last().unwrap_or(&0.0) + spent);
        self.errors.extend(self.reference.error_norm(self.run.solver()));
        self.total_errors.note(self.run.solver());
        if self.run.residuals().last() == Some(&f64::MAX) && self.plan.estimated_bytes() <= MOST_COPIED {
            self.before_overflow = posed_solver(&self.plan).ok().map(|mut solver| {
                (2..self.run.residuals().len()).for_each(|_| _ = solver.iterate());
                solver.reveal();
                solver
            });
        }
    }

    /// The solver whose fields the pictures show. A run that has ended in an overflow has no numbers left to draw.
    fn pictured(&self) -> &Solver {
        self.before_overflow.as_ref().filter(|_| self.is_over()).unwrap_or(self.run.solver())
    }
}
