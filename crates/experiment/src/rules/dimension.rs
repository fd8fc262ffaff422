//! What has no meaning in an experiment's number of dimensions.

use multigrid::{Coarsen, Coarsening, Dimension, Pattern, Smoother};

use crate::discretize::pde::operator::Operator;
use crate::formula::COORDINATES;
use crate::model::experiment::{Flow, Problem};
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

pub(super) fn check(plan: &Plan) -> Result<(), Refusal> {
    let count = plan.dimension.count();
    let refuse = |key, what: &str, cure: &str| {
        Err(Refusal::new(key, format!("{what}, so it has no meaning in {count}D.")).with_fix(key, cure))
    };
    let is_line = plan.dimension == Dimension::One;
    if is_line && matches!(plan.problem, Problem::Anisotropic { .. }) {
        return refuse("problem", "Anisotropy compares two directions", "poisson");
    }
    if is_line && matches!(plan.problem, Problem::Convection { flow: Flow::Rotating, .. }) {
        return refuse("flow", "A rotating flow needs a plane", "constant");
    }
    if let Operator::Stencil(stencil) = Operator::of(plan) {
        if count == 3 {
            return refuse("problem", "Your own stencil has one layer of weights", "poisson");
        } else if is_line && stencil.entries().any(|((_, dy), _)| dy != 0) {
            return refuse("stencil", "The stencil has more than one row", "-1,2,-1");
        }
    }
    if plan.method.smoother == Smoother::FourColor && count != 2 {
        return refuse("smoother", "The four-colour ordering needs a plane", "red-black");
    }
    match plan.recipe().first_stages(&plan.lattice()).least_dimension() {
        2 if is_line => {
            return refuse("smoother", "A line or zebra smoother relaxes a plane line by line", "red-black");
        }
        3 if count < 3 => {
            return refuse(
                "smoother",
                "This smoother relaxes a box by planes or by lines along z",
                if is_line { "red-black" } else { "zebra-y" },
            );
        }
        _ => {}
    }
    if let Coarsen::Axes(list) = &plan.options.coarsen
        && list.iter().any(|axes| *axes != [true; 3] && axes[count..].contains(&true))
    {
        return refuse("coarsen", "This coarsening halves an axis that the domain does not have", "full");
    }
    if plan.options.coarsen == Coarsen::RedBlack && count != 2 {
        return refuse("coarsen", "Red-black coarsening turns a plane grid by 45°", "full");
    }
    if count == 3 && matches!(plan.method.coarsening, Coarsening::Fca(fca) if fca.pattern == Pattern::Box) {
        return refuse(
            "pattern",
            "The weights of FCA's box of 27 points grow without bound as the window narrows",
            "cross",
        );
    }
    // The points of a matrix may have a height.
    for (key, formula) in plan.formulas().filter(|_| plan.files.points.is_none()) {
        if let Some(axis) = (count..3).find(|&axis| formula.depends_on(COORDINATES[axis])) {
            return refuse(key, &format!("The formula for {key} uses {}", ["x", "y", "z"][axis]), "");
        }
    }
    Ok(())
}
