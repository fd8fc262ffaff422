//! The residual, which a solver can see, against the error, which it cannot.

use multigrid::{Dimension, Field, Operation, Solver};

use super::figure::Pen::{Beads, Dashed, Dots, Solid};
use super::figure::{Figure, Plot, Scale, largest, numbered};
use super::model::{homogeneous, require_at_most, require_poisson, sine_squared};
use super::sizes::resized;
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::model::values::Values;
use crate::solve::reference::discrete_solution;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

/// The cycles whose steps the figure of the energy shows.
const CYCLES: usize = 3;

fn require_small_poisson(plan: &Plan) -> Result<(), Refusal> {
    require_poisson(plan)?;
    require_at_most(plan, if plan.dimension == Dimension::One { 65_536 } else { 512 })
}

/// The ratio of A's largest eigenvalue to its smallest. It is the same in every dimension.
fn condition_number(n: usize) -> f64 {
    sine_squared(n - 1, n) / sine_squared(1, n)
}

/// ‖r‖/‖b‖ and ‖e‖/‖u‖ along the run, with the bounds that cond(A) puts on the second.
pub(super) fn condition(plan: &Plan) -> Result<Figure, Refusal> {
    require_small_poisson(plan)?;
    let (n, plan) = (plan.n, &resized(plan, plan.n));
    let discrete = discrete_solution(plan)?;
    // The right-hand side b, boundary values included, is the residual of a zero guess.
    let data = Run::from_plan(&plan.changed(|plan| (plan.guess, plan.paint) = (Guess::Zero, Vec::new())))?
        .residuals()[0];
    if data == 0.0 {
        return Err(
            Refusal::general("The solution is zero, so no error is relative to it.").with_fix("rhs", 1)
        );
    }
    let mut unknowns = discrete.clone();
    discrete.space.keep_unknowns(&mut unknowns.data);
    let error = |run: &Run| {
        Values::of(run.solver()).reordered(&discrete.space).minus(&discrete.data, false).norm()
            / unknowns.norm()
    };
    let mut run = Run::from_plan(plan)?;
    let mut errors = vec![error(&run)];
    while run.outcome().is_none() {
        run.advance();
        errors.push(error(&run));
    }
    let (condition, cycles) = (condition_number(n), errors.len() - 1);
    let residuals =
        |factor: f64| numbered(run.residuals().iter().map(move |residual| factor * residual / data));
    let history = Plot::new("Error and residual", Scale::count("cycles"), Scale::log("relative norm"))
        .curve("bounds on the error", (Dashed, 0), residuals(condition))
        .curve("", (Dashed, 0), residuals(1.0 / condition))
        .curve("residual", (Solid, 2), residuals(1.0))
        .curve("error", (Solid, 1), numbered(errors.iter().copied()));
    let sizes: Vec<usize> = (1..=n.max(1024).ilog2().div_ceil(2)).map(|power| 1 << (2 * power)).collect();
    let growth = Plot::new("The condition number", Scale::sizes(&sizes), Scale::log("cond(A)"))
        .curve("cond(A)", (Solid, 3), sizes.iter().map(|&n| (n as f64, condition_number(n))))
        .curve(format!("n = {n}"), (Dots, 4), [(n as f64, condition)]);
    let caption =
        "The relative error lies between the relative residual divided by cond(A) and multiplied by it.";
    Ok(Figure::new([history, growth], caption)
        .with("condition", "cond(A)", condition)
        .with("residual", "last relative residual", run.residuals()[cycles] / data)
        .with("error", "last relative error", errors[cycles]))
}

/// The error's Euclidean norm, its energy norm, and the residual's norm, where f = 0.
fn norms(solver: &Solver) -> [f64; 3] {
    let mut residual = Field::new(solver.u().grid());
    solver.levels()[0].residual_into(&mut residual);
    [solver.u().norm(), libm::sqrt(-residual.dot(solver.u())), residual.norm()]
}

/// Three norms after each change to the finest grid's error.
pub(super) fn energy(plan: &Plan) -> Result<Figure, Refusal> {
    require_small_poisson(plan)?;
    let mut solver = homogeneous(plan, plan.method.clone())?;
    let (mut history, mut corrections) = (vec![norms(&solver)], Vec::new());
    if history[0][0] == 0.0 {
        return Err(Refusal::general("There is no error to measure.").with_fix("guess", "random"));
    }
    for step in std::iter::repeat_n(solver.steps(), CYCLES).flatten() {
        solver.execute(step);
        if step.level == 0 && matches!(step.operation, Operation::Smooth(_) | Operation::Correct) {
            corrections.extend((step.operation == Operation::Correct).then_some(history.len()));
            history.push(norms(&solver));
        }
    }
    let x = Scale::count("sweeps and corrections on the finest grid");
    let plot = Plot::new("Three norms, step by step", x, Scale::log("norm, relative to the start"));
    let mut plot = corrections.into_iter().fold(plot, |plot, at| plot.vertical(at as f64, ""));
    let mut figure = Figure::new(
        [],
        "A dashed line marks each coarse-grid correction. The energy norm is the square root of (Ae, e), and the run has f = 0.",
    );
    for (index, (name, label, color)) in
        [("error", "error", 1), ("energy", "energy norm", 3), ("residual", "residual", 2)]
            .into_iter()
            .enumerate()
    {
        plot = plot.curve(
            label,
            (Beads, color),
            numbered(history.iter().map(|norms| norms[index] / history[0][index])),
        );
        let ratios = history.windows(2).map(|pair| pair[1][index] / pair[0][index]);
        figure = figure.with(name, format!("worst step for the {label}"), largest(ratios));
    }
    figure.plots.push(plot);
    Ok(figure)
}
