//! What a nonlinear problem cannot be combined with.

use multigrid::{Coarsening, Krylov, Side};

use crate::formula::Variable;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::settings::NonlinearMethod;
use crate::text::refusal::Refusal;

pub(super) fn check(plan: &Plan) -> Result<(), Refusal> {
    check_names(plan)?;
    let Some([reaction, coefficient]) = plan.laws() else { return Ok(()) };
    if plan.files.matrix.is_some() {
        let message =
            "A nonlinear term needs the positions and volumes of the points, and your own matrix has none.";
        return Err(Refusal::new("problem", message).with_fix("problem", "poisson"));
    }
    let lattice = plan.lattice();
    let is_held = |axis: usize| {
        let line = lattice.lines[axis];
        [line.axis.low, line.axis.high].contains(&Side::Dirichlet) || line.robin != [0.0; 2]
    };
    if !reaction.depends_on(Variable::U) && !lattice.axes().any(is_held) {
        let message = "No side fixes the value and the reaction does not depend on u, so nothing singles out one \
                       solution. Give a side a Dirichlet or Robin condition, or use u in the reaction.";
        return Err(Refusal::new("bc", message).with_fix("bc", "dirichlet"));
    }
    if coefficient.depends_on(Variable::U) && plan.mean.is_some() {
        let message =
            "A coefficient that depends on u has no fixed values to average. Each grid evaluates it itself.";
        return Err(Refusal::new("coarse", message).with_fix("coarse", "rediscretize"));
    }
    if plan.is_algebraic() && plan.method.fmg && plan.nonlinear == NonlinearMethod::Newton {
        let message = "Full multigrid solves the nonlinear equation on each coarser grid first, and algebraic levels have no such equation.";
        return Err(Refusal::new("fmg", message).with_fix("fmg", "0"));
    }
    let Some((key, cause)) = needs_a_matrix(plan).filter(|_| plan.nonlinear == NonlinearMethod::Fas) else {
        return Ok(());
    };
    let message = format!("{cause}. Newton's method solves linear equations, and can use it.");
    Err(Refusal::new(key, message).with_fix("nonlinear", "newton"))
}

/// Only the two formulas of a nonlinear problem may name u and λ.
fn check_names(plan: &Plan) -> Result<(), Refusal> {
    let is_nonlinear = matches!(plan.problem, Problem::Nonlinear { .. });
    for (key, formula) in
        plan.formulas().filter(|(key, _)| !is_nonlinear || !["reaction", "coefficient"].contains(key))
    {
        let names = [(Variable::U, "u"), (Variable::Lambda, "lambda")];
        if let Some((_, name)) = names.into_iter().find(|name| formula.depends_on(name.0)) {
            let message = format!(
                "The formula for {key} uses {name}, as only a nonlinear problem's reaction and coefficient may."
            );
            return Err(match key {
                "coefficient" => Refusal::new(key, message).with_fix("problem", "nonlinear"),
                "rhs" => Refusal::new(
                    key,
                    format!("{message} Move that term to the reaction, with its sign changed."),
                )
                .with_fix(key, ""),
                _ => Refusal::new(key, message).with_fix(key, ""),
            });
        }
    }
    Ok(())
}

/// The key of a part of the method that FAS cannot run, and why.
fn needs_a_matrix(plan: &Plan) -> Option<(&'static str, &'static str)> {
    let method = &plan.method;
    if plan.is_algebraic() {
        Some((
            "coarsen",
            "FAS rediscretizes the nonlinear equation on each grid, and algebraic coarse levels have no grid",
        ))
    } else if method.coarsening != Coarsening::Rediscretize {
        Some((
            "coarse",
            "FAS rediscretizes the nonlinear equation on each grid, and this coarse operator is built from a matrix",
        ))
    } else if method.has_matrix_dependent_transfers() && plan.has_nonlinear_coefficient() {
        let key = if method.prolongation.nodes().is_none() { "prolong" } else { "restrict" };
        Some((
            key,
            "This transfer is built from a fixed matrix, and FAS has none if the coefficient depends on u",
        ))
    } else if method.krylov != Krylov::None {
        Some(("krylov", "A Krylov method needs a linear equation, and FAS has none"))
    } else {
        None
    }
}
