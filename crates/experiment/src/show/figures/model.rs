//! The model problem −u″ = 0 on the unit interval, and its modes wₖ = sin kπx.

use std::f64::consts::PI;

use multigrid::{
    Boundaries, Cycle, Dimension, Field, Grid, Kind, Krylov, Lattice, Method, Precision, Solver,
};

use super::figure::{Plot, Scale};
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

/// Refuses all but Poisson's equation with Dirichlet sides, whose eigenvalues are known.
pub(super) fn require_poisson(plan: &Plan) -> Result<(), Refusal> {
    if plan.problem != Problem::Poisson {
        return Err(Refusal::general("This figure is for Poisson's equation.").with_fix("problem", "poisson"));
    }
    if plan.boundaries != Boundaries::default() {
        return Err(Refusal::general("This figure is for Dirichlet sides.").with_fix("bc", "dirichlet"));
    }
    if plan.dimension == Dimension::Three
        || plan.lattice() != Lattice::from(Grid::new(plan.dimension, plan.n, plan.boundaries))
    {
        return Err(Refusal::general("This figure is for the vertices of the unit interval or square."));
    }
    if Kind::of(&plan.all_lattices(), &plan.recipe()) != Kind::Plane {
        return Err(Refusal::general(
            "This figure is for nested grids, and for points or lines that are relaxed in one order.",
        ));
    }
    Ok(())
}

/// Refuses a grid on which the figure would be slow or unreadable.
pub(super) fn require_at_most(plan: &Plan, n: usize) -> Result<(), Refusal> {
    if plan.n > n {
        return Err(Refusal::general(format!("This figure takes n up to {n}.")).with_fix("n", n));
    }
    Ok(())
}

/// The grid of an experiment that is the model problem, with at most `n` cells.
pub(super) fn line(plan: &Plan, n: usize) -> Result<Grid, Refusal> {
    if plan.dimension != Dimension::One {
        return Err(Refusal::general("This figure is for one dimension.").with_fix("dim", 1));
    }
    require_poisson(plan)?;
    require_at_most(plan, n)?;
    Ok(plan.grid())
}

/// A solver for f = 0, so that its u is the error. It starts from the experiment's guess.
pub(super) fn homogeneous(plan: &Plan, method: Method) -> Result<Solver, Refusal> {
    let method = Method { fmg: false, krylov: Krylov::None, ..method };
    let run = Run::from_plan(&plan.changed(|plan| {
        (plan.method, plan.options.precision) = (method, Precision::Double);
        (plan.rhs, plan.boundary, plan.solution) = (0.0.into(), 0.0.into(), None);
    }))?;
    Ok(run.solver().clone())
}

/// The experiment's method, on two grids.
pub(super) fn two_grids(plan: &Plan) -> Method {
    Method { cycle: Cycle::V, grids: Some(2), ..plan.method.clone() }
}

/// Refuses a wavenumber beyond `last`, which the message calls `name`.
pub(super) fn require_mode(k: usize, last: usize, name: &str) -> Result<(), Refusal> {
    if !(1..=last).contains(&k) {
        let message = format!("This figure takes a wavenumber k from 1 to {name} = {last}.");
        return Err(Refusal::new("mode", message).with_fix("mode", last));
    }
    Ok(())
}

/// wₖ at the grid's points.
pub(super) fn mode(grid: Grid, k: usize) -> Field {
    let mut field = Field::from_fn(grid, |x, _| libm::sin(k as f64 * PI * x));
    field.clear_sides();
    field
}

/// The coefficient of wₖ in a field. The modes are orthogonal, and (wₖ, wₖ) = 1/2.
pub(super) fn coefficient(field: &Field, k: usize) -> f64 {
    2.0 * field.dot(&mode(field.grid(), k))
}

/// sₖ = sin²(kπ/2n), which is h²/4 times the eigenvalue of A for wₖ.
pub(super) fn sine_squared(k: usize, n: usize) -> f64 {
    let sine = libm::sin(k as f64 * PI / (2 * n) as f64);
    sine * sine
}

/// A field's values against x.
pub(super) fn points(field: &Field) -> impl Iterator<Item = (f64, f64)> + '_ {
    let axis = field.grid().x;
    axis.points().map(move |i| (axis.coordinate(i), field.get(i, 0)))
}

/// The function `wave`(kπx) between the grid points too.
pub(super) fn smooth(wave: fn(f64) -> f64, k: f64) -> impl Iterator<Item = (f64, f64)> {
    let count = (16.0 * k.abs()).max(200.0) as usize;
    (0..=count).map(move |index| index as f64 / count as f64).map(move |x| (x, wave(k * PI * x)))
}

/// Empty axes for functions on the interval whose values lie between −1 and 1.
pub(super) fn waves(title: impl Into<String>) -> Plot {
    Plot::new(title, interval(), Scale::linear("value").between(-1.15, 1.15))
}

/// The x axis.
pub(super) fn interval() -> Scale {
    Scale::linear("x").between(0.0, 1.0)
}

/// Empty axes over all wavenumbers, with the start of the oscillatory ones marked.
pub(super) fn over_modes(title: impl Into<String>, n: usize, y: Scale) -> Plot {
    let ticks = (0..=4).map(|quarter| (quarter * n / 4) as f64).collect();
    let x = Scale { ticks, ..Scale::count("wavenumber k") }.between(0.0, n as f64);
    Plot::new(title, x, y).vertical(n as f64 / 2.0, "oscillatory →")
}
