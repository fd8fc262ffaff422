//! The range of P, which the coarse-grid correction removes, and the null space of RA, which it keeps.

use multigrid::{CoarseOperator, Field, Galerkin, Method, Operation, Solver, Sweeps};

use super::figure::Pen::{Beads, Dots, Faint, Solid};
use super::figure::{Figure, Plot, Scale};
use super::model::{homogeneous, interval, line, points, two_grids, waves};
use super::transfers::Transfers;
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

fn applied(solver: &Solver, field: &Field) -> Field {
    let mut image = Field::new(field.grid());
    solver.levels()[0].operator().apply(field, &mut image);
    image.clear_sides();
    image
}

/// The two-grid cycle with the Galerkin operator and no sweeps after the correction.
fn projection(plan: &Plan, pre: Sweeps) -> Result<Solver, Refusal> {
    let coarsening = CoarseOperator::Galerkin(Galerkin::default());
    homogeneous(plan, Method { coarsening, pre, post: Sweeps::all(0), ..two_grids(plan) })
}

/// What is round-off beside 1 is shown as zero.
fn cleaned(value: f64) -> f64 {
    if value.abs() < 1e-11 { 0.0 } else { value }
}

/// A column of P, a unit vector at an odd point, and what the correction makes of each.
pub(super) fn bases(plan: &Plan) -> Result<Figure, Refusal> {
    let transfers = Transfers::new(plan)?;
    let mut solver = projection(plan, Sweeps::all(0))?;
    let (grid, n) = (plan.grid(), plan.n);
    let unit = |grid, index| {
        let mut field = Field::new(grid);
        field.set(index, 0, 1.0);
        field
    };
    let (hat, spike) = (transfers.prolong(&unit(grid.coarsened(), n / 4)), unit(grid, 2 * (n / 4) + 1));
    let mut show = |title, field: &Field| {
        solver.u_mut().copy_from(field);
        solver.iterate();
        let plot = waves(title).curve("before", (Solid, 1), points(field)).curve(
            "after the correction",
            (Dots, 2),
            points(solver.u()),
        );
        (
            Plot { y: Scale::linear("error").between(-0.3, 1.15), ..plot },
            cleaned(solver.u().norm() / field.norm()),
        )
    };
    let ((hat_plot, hat_left), (spike_plot, spike_left)) =
        (show("A column of P", &hat), show("A unit vector at an odd point", &spike));
    let restricted = transfers.restrict(&applied(&transfers.0, &spike)).max_norm() * grid.h() * grid.h();
    Ok(Figure::new([hat_plot, spike_plot], "The correction uses the Galerkin operator RAP, and no sweeps.")
        .with("hat", "share kept of the column", hat_left)
        .with("spike", "of the unit vector", spike_left)
        .with("restricted", "its restricted residual", cleaned(restricted))
        .with("range", "dimension of the range of P", grid.coarsened().unknown_count() as f64)
        .with(
            "null",
            "of the null space of RA",
            (grid.unknown_count() - grid.coarsened().unknown_count()) as f64,
        ))
}

/// The error after the pre-sweeps, as s in the range of P plus t in the null space of RA.
pub(super) fn split(plan: &Plan) -> Result<Figure, Refusal> {
    line(plan, 256)?;
    let mut solver = projection(plan, plan.method.pre.clone())?;
    let mut error = solver.u().clone();
    for step in solver.steps() {
        solver.execute(step);
        if matches!(step.operation, Operation::Smooth(_)) {
            error.copy_from(solver.u());
        }
    }
    if error.max_norm() == 0.0 {
        return Err(Refusal::general("There is no error to split.").with_fix("guess", "random"));
    }
    let (kept, mut removed) = (solver.u(), error.clone());
    removed.add_scaled(-1.0, kept);

    let product = |a: &Field, b: &Field| applied(&solver, a).dot(b);
    let share = |a, b| cleaned(product(a, b) / product(&error, &error));
    let reach = 1.1 * error.max_norm().max(kept.max_norm()).max(removed.max_norm());
    let plot = |title, label, color, part| {
        Plot::new(title, interval(), Scale::linear("error").between(-reach, reach))
            .curve("whole error e", (Faint, 0), points(&error))
            .curve(label, (Beads, color), points(part))
    };
    let plots = [
        plot("In the range of P: the correction removes it", "s", 1, &removed),
        plot("In the null space of RA: the correction keeps it", "t", 4, kept),
    ];
    Ok(Figure::new(plots, "The error after the pre-sweeps is e = s + t. Its energy is (Ae, e).")
        .with("removed", "share of the energy in s", share(&removed, &removed))
        .with("kept", "share in t", share(kept, kept))
        .with("product", "(As, t) over the energy", share(&removed, kept)))
}
