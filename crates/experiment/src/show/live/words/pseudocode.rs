//! The method as a few lines, written for the grid that the iteration has reached.

use multigrid::{Cycle, Step};
use serde::Serialize;

use super::explanation::Narrator;
use super::numbers::count;
use crate::options::Value;
use crate::show::live::scene::Action;

/// What each letter of the formulas stands for.
const SYMBOLS: [(char, &str); 15] = [
    ('v', "is the approximation on a grid"),
    ('f', "is the right-hand side"),
    ('A', "is the operator"),
    ('N', "is a nonlinear operator"),
    ('J', "is its Jacobian"),
    ('b', "is the right-hand side of the nonlinear equation"),
    ('w', "is the approximation at which that equation is linearized"),
    ('s', "is 1, unless the step must be shortened"),
    ('B', "is the part of the operator that the smoother inverts"),
    ('r', "is the residual"),
    ('R', "restricts"),
    ('P', "prolongs"),
    ('c', "is the prolonged correction"),
    ('z', "holds the changes that the last cycles made"),
    ('γ', "weighs them"),
];

/// The actions of full multigrid, of Newton's method and of a Krylov method, before and after what each calls.
const CLIMBING: [Action; 2] = [Action::RestrictProblem, Action::Interpolate];
const NEWTON: [Action; 2] = [Action::Linearize, Action::Update];
const KRYLOV: [Action; 2] = [Action::Remember, Action::Accelerate];

/// The routines that are running at one step of an iteration.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Pseudocode {
    /// The routines, from the outermost to the cycle.
    pub routines: Vec<Routine>,
    /// Each letter that the formulas use, with the rest of a sentence that says what it stands for.
    pub symbols: Vec<(char, &'static str)>,
}

/// A cycle, or a method that calls cycles.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Routine {
    /// Its heading, such as "V-cycle on 2h".
    pub name: String,
    /// Its lines, in the order in which they run.
    pub lines: Vec<CodeLine>,
}

/// One line of a [`Routine`]: a step with its formula, or a call in words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CodeLine {
    /// The call, or the words before the formula. They may be empty.
    pub words: String,
    /// The assignments that the step makes, in TeX, with `\quad` between them.
    pub formula: Option<String>,
    /// Whether this is the line of the latest step.
    pub is_current: bool,
}

/// A step's level and action.
type Move = (usize, Action);

/// Writes the routines around one step.
struct Writer<'a> {
    narrator: &'a Narrator<'a>,
    /// The steps of the iteration.
    moves: Vec<Move>,
    latest: Move,
    /// The level whose problem the iteration is solving. Only full multigrid takes it below the finest.
    top: usize,
    /// The direct solve on the coarsest grid or the sweep that takes its place, unless the method has no cycle.
    bottom: Option<Move>,
    /// Whether the latest step is part of the solve from which full multigrid starts, which belongs to no cycle.
    is_first_solve: bool,
}

impl Pseudocode {
    /// The pseudocode when `done` of an iteration's `steps` are done, of which there is at least one.
    pub(crate) fn new(narrator: &Narrator, steps: &[Step], done: usize) -> Self {
        let moves: Vec<Move> = steps.iter().map(|step| (step.level, step.operation.into())).collect();
        let latest = moves[done - 1];
        let climb = moves[..done].iter().rfind(|(_, action)| CLIMBING.contains(action)).copied();
        let is_first_solve = climb != Some(latest) && matches!(climb, Some((_, Action::RestrictProblem)));
        let bottom = moves.iter().copied().find(|&(level, action)| {
            action == Action::Solve || action == Action::PreSmooth && narrator.is_only_smoothed(level)
        });
        let writer =
            Writer { narrator, moves, latest, top: climb.map_or(0, |climb| climb.0), bottom, is_first_solve };
        let routines = [writer.full_multigrid(), writer.newton(), writer.krylov(), Some(writer.cycle())];
        let routines: Vec<Routine> = routines.into_iter().flatten().collect();
        let formulas = routines.iter().flat_map(|routine| &routine.lines).flat_map(|line| &line.formula);
        let letters: String = formulas.map(|formula| without_commands(formula)).collect();
        Self {
            symbols: SYMBOLS.into_iter().filter(|(symbol, _)| letters.contains(*symbol)).collect(),
            routines,
        }
    }
}

impl Writer<'_> {
    fn full_multigrid(&self) -> Option<Routine> {
        self.level_of(Action::Interpolate)?;
        let (top, name) = (self.top, |level| format!("Full multigrid on {}", self.narrator.grid(level)));
        let below = match self.bottom.filter(|bottom| bottom.0 == top + 1) {
            Some(_) if self.starts_with_newton() => {
                call(format!("A step of Newton's method on {}", self.narrator.grid(top + 1)))
            }
            Some(bottom) => self.solve(bottom, self.is_first_solve),
            None => call(name(top + 1)),
        };
        let [restrict, interpolate] = CLIMBING.map(|action| self.line(top, action));
        let iteration = self.newton().map_or_else(|| self.cycle_name(top), |newton| newton.name);
        Some(Routine { name: name(top), lines: vec![restrict, below, interpolate, call(iteration)] })
    }

    fn newton(&self) -> Option<Routine> {
        self.level_of(Action::Linearize)?;
        let first = self.bottom.filter(|_| self.is_first_solve && self.starts_with_newton());
        let inner = match self.krylov().filter(|_| self.level_of(Action::Remember) == Some(self.top)) {
            Some(krylov) if first.is_none() => krylov.name,
            _ => first.map_or_else(|| self.cycle_name(self.top), |bottom| self.solve(bottom, false).words),
        };
        let repeated = call(format!("{} {inner}", times(self.narrator.plan.newton_cycles)));
        let [linearize, update] =
            NEWTON.map(|action| self.line(first.map_or(self.top, |bottom| bottom.0), action));
        Some(Routine { name: "A step of Newton's method".into(), lines: vec![linearize, repeated, update] })
    }

    /// Whether full multigrid starts with a step of Newton's method. Sweeps need its linear equation, which a direct
    /// solve of the nonlinear one does not.
    fn starts_with_newton(&self) -> bool {
        self.bottom.is_some_and(|(level, _)| level > 0 && self.moves.contains(&(level, Action::Linearize)))
    }

    fn krylov(&self) -> Option<Routine> {
        let level = self.level_of(Action::Remember)?;
        let [remember, accelerate] = KRYLOV.map(|action| self.line(level, action));
        let lines = vec![remember, call(self.cycle_name(level)), accelerate];
        Some(Routine { name: format!("A step of {}", self.krylov_name()), lines })
    }

    /// One line for each action on the level, in the order of the steps, and one for the visit to the next level.
    fn cycle(&self) -> Routine {
        let level = self
            .latest
            .0
            .saturating_sub(usize::from(self.is_first_solve || Some(self.latest) == self.bottom));
        let mut order: Vec<Move> = Vec::new();
        for &(on, action) in &self.moves {
            let is_own = on == level && ![CLIMBING, NEWTON, KRYLOV].as_flattened().contains(&action);
            if is_own && !order.contains(&(on, action)) {
                order.push((on, action));
            }
        }
        let mut lines = Vec::new();
        // The visit ends where the first step brings its result back.
        let back = order.iter().position(|(_, action)| matches!(action, Action::Subtract | Action::Prolong));
        for (place, &(on, action)) in order.iter().enumerate() {
            lines.extend((Some(place) == back).then(|| self.visit(level + 1)));
            lines.push(self.line(on, action));
        }
        Routine { name: self.cycle_name(level), lines }
    }

    /// The line that solves the coarse equation on a level, exactly or not.
    fn visit(&self, level: usize) -> CodeLine {
        let (method, grid) = (&self.narrator.plan.method, self.narrator.grid(level));
        if let Some(bottom) = self.bottom.filter(|bottom| bottom.0 == level) {
            return self.solve(bottom, !self.is_first_solve || self.starts_with_newton());
        }
        if self.level_of(Action::Remember) == Some(level) {
            let steps = count(method.restart, "step");
            return call(format!("{steps} of {} on {grid}", self.krylov_name()));
        }
        let runs = method.cycle.coarse_cycles().chunk_by(PartialEq::eq).map(|run| match run.len() {
            1 => shape_name(run[0]),
            repeats => format!("{} {}", times(repeats), shape_name(run[0])),
        });
        call(format!("{} on {grid}", runs.collect::<Vec<_>>().join(", then ")))
    }

    /// The direct solve on the coarsest grid, or the sweeps in its place. Both full multigrid and the cycle call it, and
    /// only one of them has its formula at a time.
    fn solve(&self, (level, action): Move, has_formula: bool) -> CodeLine {
        let grid = self.narrator.grid(level);
        match self.narrator.plan.coarsest_sweeps() {
            _ if has_formula => self.line(level, action),
            Some(sweeps) => call(format!("{} on {grid}", count(sweeps, "sweep"))),
            None => call(format!("Solve on {grid}")),
        }
    }

    fn line(&self, level: usize, action: Action) -> CodeLine {
        let method = &self.narrator.plan.method;
        let words = match action {
            Action::PreSmooth if self.narrator.is_only_smoothed(level) => {
                times(self.narrator.plan.options.coarsest_sweeps)
            }
            Action::PreSmooth => times(method.pre.on(level)),
            Action::PostSmooth => times(method.post.on(level)),
            _ => String::new(),
        };
        let formula = Some(self.narrator.formula(level, action));
        CodeLine { words, formula, is_current: (level, action) == self.latest }
    }

    /// The level of the first step with this action, if the iteration has one.
    fn level_of(&self, wanted: Action) -> Option<usize> {
        self.moves.iter().find(|(_, action)| *action == wanted).map(|(level, _)| *level)
    }

    fn cycle_name(&self, level: usize) -> String {
        let plan = self.narrator.plan;
        let shape = if plan.is_direct() { "Direct solve".into() } else { shape_name(plan.method.cycle) };
        format!("{shape} on {}", self.narrator.grid(level))
    }

    fn krylov_name(&self) -> &'static str {
        if self.narrator.plan.method.krylov.is_conjugate_gradients() { "CG" } else { "GMRES" }
    }
}

fn shape_name(shape: Cycle) -> String {
    if shape == Cycle::None { "Smoothing".into() } else { format!("{}-cycle", shape.write()) }
}

fn call(words: String) -> CodeLine {
    CodeLine { words, formula: None, is_current: false }
}

fn times(repeats: usize) -> String {
    if repeats == 1 { "once:".into() } else { format!("{repeats} times:") }
}

/// A formula without the names of its TeX commands and without its words, whose letters are no symbols.
fn without_commands(formula: &str) -> String {
    let mut pieces = formula.split('\\');
    let start = pieces.next();
    let rest = pieces.map(|piece| match piece.strip_prefix("text{").and_then(|text| text.split_once('}')) {
        Some((_, after)) => after,
        None => piece.trim_start_matches(|letter: char| letter.is_ascii_alphabetic()),
    });
    start.into_iter().chain(rest).collect()
}
