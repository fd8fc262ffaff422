//! Fused passes: consecutive steps on one level that run in a single pass over its rows.
//!
//! Each task trails the one before it by as many rows as the stencils reach, so it finds its input complete and still
//! in the cache. Every value comes from the same arithmetic as if the steps ran one at a time.
//!
//! Two shortcuts apply where a stage of a sweep solves its points' equations exactly, as red-black does on five points
//! with ω = 1. The residual at the last colour is zero, and is not computed. A correction at the first colour would be
//! overwritten, and is not made.

mod fast;
mod task;

pub(crate) use fast::StarTask;
pub(crate) use task::Task;

use crate::levels::tuned::plane::kernel::{Parities, Ring, Run, System, Target, restrict_row};
use crate::levels::tuned::plane::level::PlaneLevel;
use crate::levels::tuned::plane::relaxation::{Part, Workspace};
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::vector;
use crate::vector::real::Real;

impl<T: Real> PlaneLevel<T> {
    /// Makes room in `r` for the tasks, so that running them allocates nothing.
    pub(crate) fn prepare(&mut self, tasks: &[Task]) {
        self.r.hold(self.ring(tasks).rows());
    }

    /// The number of rows by which a task trails the one before it.
    fn lag(&self) -> usize {
        let reach = |field: &StencilField<T>| field.reach().largest();
        reach(self.operator()).max(self.restriction().map_or(0, reach))
    }

    /// The ring that holds the rows of `r` that the tasks use at one time.
    fn ring(&self, tasks: &[Task]) -> Ring {
        let holds_rows = |task: &Task| matches!(task, Task::Relax(Part::Updates(_)) | Task::Prolong);
        if self.grid().y.is_periodic() || tasks.contains(&Task::Relax(Part::Columns)) {
            Ring::WHOLE
        } else {
            Ring::holding(self.lag() * if tasks.iter().any(holds_rows) { tasks.len() } else { 2 } + 1)
        }
    }

    /// Runs prepared tasks as one fused pass, and returns what [`Task::Norm`] has summed. With `keep_r`, all rows of
    /// `r` are kept.
    pub(crate) fn run(
        &mut self,
        tasks: &[Task],
        mut coarser: Option<&mut PlaneLevel<T>>,
        keep_r: bool,
    ) -> f64 {
        let (axis, lag) = (self.grid().y, self.lag());
        let (rows, ring) = (axis.unknowns(), if keep_r { Ring::WHOLE } else { self.ring(tasks) });
        self.prolonger.reset();
        if keep_r {
            self.r.hold(usize::MAX);
        }
        if keep_r && tasks.contains(&Task::Residual) {
            self.r.fill(T::zero());
        }
        let mut squares = 0.0;
        // The first row of a periodic grid reads the last row, so there each task must finish before the next one
        // starts.
        for tasks in tasks.chunk_by(|a, b| a.goes_north() && b.goes_north() && !axis.is_periodic()) {
            let depth = lag * (tasks.len() - 1);
            // Rows that are to start from zero are cleared just ahead of their use, while they are in the cache.
            let clears = self.starts_from_zero && tasks[0].goes_north() && !axis.is_periodic();
            let mut cleared = 0;
            if !clears {
                self.clear_if_due();
            }
            self.starts_from_zero = false;
            let solved_before = self.solved;
            for front in rows.start..rows.end + depth {
                while clears && cleared <= axis.cells.min(front + lag.max(1)) {
                    self.u.row_mut(cleared).fill(T::zero());
                    cleared += 1;
                }
                self.solved = solved_before;
                for (index, &task) in tasks.iter().enumerate() {
                    let (j, skip) = (front.wrapping_sub(lag * index), self.enter(task, tasks.get(index + 1)));
                    if rows.contains(&j) {
                        squares += self.run_row(task, j, (ring, skip), coarser.as_deref_mut());
                    }
                }
            }
        }
        if let Some(coarser) = coarser.filter(|_| tasks.contains(&Task::Restrict)) {
            (coarser.starts_from_zero, coarser.solved) = (true, Parities::NONE);
            if keep_r {
                coarser.clear_if_due();
            }
        }
        squares
    }

    /// Notes which equations a task leaves solved, and returns the points that the task need not visit.
    fn enter(&mut self, task: Task, next: Option<&Task>) -> Parities {
        let Some(relaxation) = &self.relaxation else { return Parities::NONE };
        match (task, next) {
            (Task::Residual | Task::Restrict | Task::Norm, _) => return self.solved,
            (Task::Relax(part), _) => self.solved = relaxation.solved_by(part),
            (Task::ProlongAndCorrect | Task::Interpolate, Some(&Task::Relax(part))) => {
                self.solved = Parities::NONE;
                return relaxation.overwritten_by(part);
            }
            _ => self.solved = Parities::NONE,
        }
        Parities::NONE
    }

    fn run_row(
        &mut self,
        task: Task,
        j: usize,
        (ring, skip): (Ring, Parities),
        coarser: Option<&mut PlaneLevel<T>>,
    ) -> f64 {
        let (axis, overweight) = (self.grid().x, self.overweight);
        let Self {
            operators,
            spans,
            cycle_spans,
            nested_spans,
            relaxation,
            prolonger,
            u,
            f,
            r,
            scratch: [stored, natural],
            line,
            ..
        } = self;
        let equation = System { operator: &operators.operator, spans, f };
        let coupling = match task {
            Task::Interpolate => operators.nested.as_ref().zip(nested_spans.as_ref()),
            _ => operators.cycle.as_ref().zip(cycle_spans.as_ref()),
        };
        let parities = (0..2).filter(|&parity| !skip.has(parity, j));
        let unknowns = |parity: usize| Run::new(&axis.unknowns(), parity).slots(axis);
        match (task, coupling.zip(coarser)) {
            (Task::Relax(part), _) => {
                if let Some(relaxation) = relaxation {
                    relaxation.row(part, equation, u, j, Workspace { r, ring, stored, line });
                }
            }
            (Task::Residual, _) => {
                parities.for_each(|parity| equation.half_residual(u, j, parity, r.row_mut(ring.place(j))));
            }
            (Task::Norm, _) => {
                return parities.fold(0.0, |squares, parity| {
                    equation.half_residual(u, j, parity, stored);
                    squares + vector::squares(&stored[unknowns(parity)])
                });
            }
            (Task::Correct, _) => {
                for slots in parities.map(unknowns) {
                    vector::add_multiple(
                        &mut u.row_mut(j)[slots.clone()],
                        overweight,
                        &r.row(ring.place(j))[slots],
                    );
                }
            }
            (Task::Restrict, Some(((coupling, spans), coarser))) => {
                let (_, stride) = u.grid().strides(coarser.grid());
                if j.is_multiple_of(stride) {
                    restrict_row(
                        (&coupling.restriction, &spans.restriction),
                        (r, ring, skip),
                        j / stride,
                        &mut coarser.f,
                        natural,
                    );
                }
            }
            (_, None) => {}
            (
                Task::Prolong | Task::ProlongAndCorrect | Task::Interpolate,
                Some(((coupling, spans), coarser)),
            ) => {
                let target = if task == Task::ProlongAndCorrect { Target::Add } else { Target::Set };
                let out = if task == Task::Prolong { r.row_mut(ring.place(j)) } else { u.row_mut(j) };
                prolonger.row(
                    (&coupling.prolongation, &spans.prolongation),
                    &coarser.u,
                    (j, skip),
                    target,
                    out,
                );
            }
        }
        0.0
    }
}
