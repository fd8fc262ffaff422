//! The memory and work of the nonlinear methods.

use multigrid::{Kind, Lattice, Side, Smoother};

use super::linear::of_linear_cycles;
use super::tally::Cost;
use crate::discretize::pde::equation::Pde;
use crate::formula::FormulaLaw;
use crate::model::plan::Plan;
use crate::model::settings::NonlinearMethod;

/// `None` for a linear problem.
pub(super) fn cost(plan: &Plan, lattices: &[Lattice]) -> Option<Cost> {
    let ([reaction, coefficient], links) = (plan.laws()?, 2.0 * lattices[0].axes().len() as f64);
    let points = |lattice: &Lattice| lattice.lines.iter().map(|line| line.width() as f64).product::<f64>();
    let (finest, all) = (points(&lattices[0]), lattices.iter().map(points).sum::<f64>());
    // How many linear updates of a point a nonlinear one is worth.
    let of_links = if plan.has_nonlinear_coefficient() {
        links * (20.0 + FormulaLaw::new(&coefficient).cost())
    } else {
        0.0
    };
    let slowdown = 2.0 + (FormulaLaw::new(&reaction).cost() + of_links) / 8.0;
    // The levels of the linear part, and beside them r, û and the rows of the textbook's loops, built from a copy.
    let linear = plan
        .linear_part()
        .changed(|plan| (plan.method.smoother, plan.options.smoother) = (Smoother::RedBlack, None));
    let is_tuned = Kind::of_equation(lattices, &Pde::of(&linear), &linear.recipe()) != Kind::Sparse
        && linear.has_constant_coefficients()
        && of_links == 0.0
        && plan.options.smoother.is_none()
        && matches!(plan.method.smoother, Smoother::RedBlack | Smoother::Jacobi)
        && plan.side_kinds().iter().all(|&side| side == Side::Dirichlet);
    let rows = 3.0 + 3.0 * (links + 1.0);
    let fas = of_linear_cycles(&linear, lattices);
    let fas = Cost {
        bytes: fas.bytes + 8.0 * all * if is_tuned { 2.0 } else { 2.0 + rows },
        work_per_cycle: slowdown * fas.work_per_cycle,
    };
    // A measurement runs on the Jacobian, under either method.
    let tangent = of_linear_cycles(plan, lattices);
    Some(match plan.nonlinear {
        NonlinearMethod::Fas if plan.is_nonlinear() => fas,
        NonlinearMethod::Fas => tangent,
        NonlinearMethod::Newton => Cost {
            bytes: tangent.bytes + if plan.method.fmg { fas.bytes } else { 8.0 * finest * (7.0 + rows) },
            work_per_cycle: plan.newton_cycles as f64 * tangent.work_per_cycle
                + all * (20.0 + 4.0 * slowdown),
        },
    })
}
