//! What has no meaning in one dimension.

use multigrid::Smoother;

use crate::model::experiment::{Flow, Guess, Problem};
use crate::model::formula::Variable;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

pub(super) fn check(plan: &Plan) -> Result<(), Refusal> {
    let refuse = |key, what: &str, cure: &str| {
        Err(Refusal::new(key, format!("{what}, so it has no meaning in 1D.")).with_fix(key, cure))
    };
    match &plan.problem {
        Problem::Anisotropic { .. } => {
            return refuse("problem", "Anisotropy compares two directions", "poisson");
        }
        Problem::Convection { flow: Flow::Rotating, .. } => {
            return refuse("flow", "A rotating flow needs a plane", "constant");
        }
        Problem::Stencil(stencil) if stencil.entries().any(|((_, dy), _)| dy != 0) => {
            return refuse("stencil", "The stencil has more than one row", "-1,2,-1");
        }
        _ => {}
    }
    match plan.method.smoother {
        Smoother::FourColor => {
            return refuse("smoother", "The four-colour ordering needs a plane", "red-black");
        }
        Smoother::LineX
        | Smoother::LineY
        | Smoother::ZebraX
        | Smoother::ZebraY
        | Smoother::ZebraAlternating => {
            return refuse("smoother", "A line or zebra smoother relaxes a plane line by line", "red-black");
        }
        _ => {}
    }
    let formulas = [
        (
            "coefficient",
            if let Problem::Diffusion { coefficient } = &plan.problem { Some(coefficient) } else { None },
        ),
        ("solution", plan.solution.as_ref()),
        ("rhs", Some(&plan.rhs)),
        ("boundary", Some(&plan.boundary)),
        ("guess", if let Guess::Formula(guess) = &plan.guess { Some(guess) } else { None }),
    ];
    match formulas.iter().find(|(_, formula)| formula.is_some_and(|formula| formula.depends_on(Variable::Y)))
    {
        Some((key, _)) => refuse(key, &format!("The formula for {key} uses y"), ""),
        None => Ok(()),
    }
}
