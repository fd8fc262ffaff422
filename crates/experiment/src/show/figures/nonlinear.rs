//! Why a nonlinear problem has no residual equation.

use multigrid::vector::add_scaled;
use multigrid::{Dimension, Solver};

use super::figure::Pen::{Dashed, Solid};
use super::figure::{Figure, Plot, Scale};
use super::model::require_at_most;
use crate::discretize::nonlinear::linearized_at;
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::model::settings::NonlinearMethod;
use crate::model::values::Values;
use crate::solve::reference::discrete_solution;
use crate::solve::robust::direct;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

/// The error of the guess v, beside what N(w) = r gives for it, and what Newton's J(v)δ = r does.
pub(super) fn residual_equation(plan: &Plan) -> Result<Figure, Refusal> {
    if !plan.is_nonlinear() {
        return Err(
            Refusal::general("This figure needs a nonlinear problem.").with_fix("problem", "nonlinear")
        );
    } else if plan.dimension != Dimension::One {
        return Err(Refusal::general("This figure is drawn on a line.").with_fix("dim", 1));
    }
    require_at_most(plan, 4096)?;
    let exact = direct(plan).changed(|plan| plan.nonlinear = NonlinearMethod::Fas);
    let solver = |plan: &Plan| {
        Run::from_plan(&plan.changed(|plan| plan.method.grids = Some(2))).map(|run| run.solver().clone())
    };
    let start = solver(&exact)?;
    let (guess, mut residual) = (Values::of(&start), Values::zeros(start.space()));
    start.hierarchy().residual_into(0, &mut residual.data);
    let error = discrete_solution(plan)?.reordered(&guess.space).minus(&guess.data, false);
    if error.norm() <= 1e-12 * guess.norm() {
        return Err(Refusal::general("There is no error to look for.").with_fix("guess", "random"));
    }

    let solved = |mut solver: Solver| {
        let f = residual.clone().reordered(solver.space());
        let [u, own] = solver.data_mut();
        u.fill(0.0);
        own.copy_from_slice(&f.data);
        let is_solved = (0..100).any(|_| solver.iterate() <= 1e-9 * f.norm());
        is_solved.then(|| Values::of(&solver).reordered(&guess.space))
    };
    let homogeneous = exact.without_data().changed(|own| {
        own.guess = if plan.guess == Guess::Random { Guess::Zero } else { plan.guess.clone() }
    });
    let unsolved = || Refusal::general("The equation for the error has no solution that could be found.");
    let naive = solved(solver(&homogeneous)?).ok_or_else(unsolved)?;
    let newton = solved(solver(&linearized_at(&exact, guess.clone(), "the guess"))?).ok_or_else(unsolved)?;

    let curve = |values: &Values| {
        let slots = (0..values.space.slots()).map(|i| values.space.slot([i, 0, 0]));
        slots.map(|slot| (values.space.position(slot)[0], values.data[slot])).collect::<Vec<_>>()
    };
    let miss = |values: &Values| {
        let mut difference = values.clone();
        add_scaled(&mut difference.data, -1.0, &error.data);
        difference.norm() / error.norm()
    };
    let plot = Plot::new("The error, and two estimates of it", Scale::linear("x"), Scale::linear("value"))
        .curve("error e", (Solid, 1), curve(&error))
        .curve("w, from N(w) = r", (Solid, 2), curve(&naive))
        .curve("δ, from Jδ = r", (Dashed, 3), curve(&newton));
    let caption = "r is the residual of the guess, and J the Jacobian there. Each miss is relative to the error's norm.";
    Ok(Figure::new([plot], caption).with("naive", "w misses e by", miss(&naive)).with(
        "newton",
        "δ misses e by",
        miss(&newton),
    ))
}
