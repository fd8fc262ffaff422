//! Checks how the values of a plan fit together.

use multigrid::{Cycle, Krylov, Smoother};

use super::{cost, dimension, domain, geometry, nonlinear, size, start};
use crate::model::experiment::{Problem, Scheme};
use crate::model::plan::Plan;
use crate::text::refusal::{Refusal, Warning};

/// Checks how values fit together, given that each is in its own range.
pub(crate) fn combination(plan: &Plan) -> Result<Vec<Warning>, Refusal> {
    dimension::check(plan)?;
    nonlinear::check(plan)?;
    domain::check(plan)?;
    let about_files = plan.files.check()?;
    if let Some((key, _)) = plan.formulas().find(|(key, formula)| {
        ["coefficient", "reaction", "solution"].contains(key) && formula.has_point_source()
    }) {
        let message = format!(
            "A delta function has no value at its source, so it cannot be part of the {key}. Put it in rhs."
        );
        return Err(Refusal::new(key, message).with_fix(key, ""));
    }
    if matches!(&plan.problem, Problem::Stencil(stencil) if stencil.get((0, 0)) == 0.0) {
        let message = "The stencil's centre is zero, and every smoother divides by this diagonal entry.";
        return Err(Refusal::new("stencil", message));
    }
    if let Problem::Convection { eps, scheme, .. } = plan.problem {
        let cause = match scheme {
            Scheme::Compact if (1.0 / eps).is_infinite() => Some("The compact scheme divides by ε"),
            Scheme::Central if eps == 0.0 => {
                Some("Central differences leave only ε on the diagonal, which every smoother divides by")
            }
            Scheme::Upwind | Scheme::Central | Scheme::Compact => None,
        };
        if let Some(cause) = cause {
            let message = format!("{cause}, so ε cannot be 0. Use a positive ε, or upwind differences.");
            return Err(Refusal::new("eps", message).with_fix("scheme", "upwind"));
        }
    }
    if plan.method.cycle == Cycle::None && plan.method.krylov == Krylov::GmresCoarse {
        let message = "GMRES on the coarse grids needs coarse grids, and smoothing alone has none.";
        return Err(Refusal::new("krylov", message).with_fix("krylov", "gmres"));
    }
    let (all, used) = (plan.all_lattices(), plan.lattices());
    geometry::check(plan, &used)?;
    let warning = if plan.is_algebraic() {
        check_smoother(plan).map(|()| None)
    } else {
        size::check(plan, &all, used.len())
    }?;
    cost::run::check(plan, &used)?;
    cost::setup::check(plan)?;
    Ok(about_files.into_iter().chain(warning).chain(start::check(plan)).collect())
}

fn check_smoother(plan: &Plan) -> Result<(), Refusal> {
    let stages = plan.recipe().first_stages(&plan.lattice());
    let (what, cure) = match plan.method.smoother {
        Smoother::FourColor => ("The four-colour ordering needs", "red-black"),
        _ if stages.shapes().iter().any(|shape| shape.along().contains(&true)) => {
            ("Line and plane smoothers need", "symmetric")
        }
        _ if stages.needs_grid() => ("This smoother needs", "symmetric"),
        _ => return Ok(()),
    };
    let message = format!(
        "{what} a grid, and the coarse levels of algebraic multigrid have none. Use a point smoother, ILU or Chebyshev."
    );
    Err(Refusal::new("smoother", message).with_fix("smoother", cure))
}
