//! What the two discretizations of a domain share.

use multigrid::nonlinear::Assembly;
use multigrid::{Csr, CutGrid, Lattice, SetupError, Solver, Space};

use crate::model::plan::Plan;
use crate::model::settings::Domain;
use crate::model::values::check_finite;
use crate::text::refusal::Refusal;

/// The equations of a domain on one grid or mesh.
pub(super) struct System {
    pub space: Space,
    pub operator: Csr,
    /// How much of each point's cell or diagonal the edge has left, as [`CutGrid::new`] takes it.
    pub shares: Vec<f64>,
}

impl System {
    /// The Jacobian of a plan that has been linearized. It is `None` for any other plan.
    pub fn of_jacobian(plan: &Plan, lattice: &Lattice) -> Option<Self> {
        let linearization = plan.linearization()?;
        let assembly = linearization.operator.assemble(lattice).ok()??;
        let operator = linearization.jacobian().matrix(&assembly);
        Some(Self { space: assembly.space().clone(), operator, shares: assembly.shares() })
    }

    /// Makes the operator the linear part of a nonlinear one.
    pub fn into_assembly(self) -> Result<Assembly, SetupError> {
        Ok(Assembly::new(self.space, self.operator)?.with_shares(self.shares))
    }

    pub fn into_cut_grid(self) -> CutGrid {
        CutGrid::new(self.space, self.operator, self.shares)
    }

    /// Returns the points and the operator, unless the domain has no unknown.
    pub fn checked(self, plan: &Plan) -> Result<(Space, Csr), Refusal> {
        check_unknowns(plan, &self.space).map(|()| (self.space, self.operator))
    }
}

/// Refuses a domain that has no unknown on its mesh.
pub(crate) fn check_unknowns(plan: &Plan, space: &Space) -> Result<(), Refusal> {
    if space.unknown_count() == 0 && !matches!(plan.domain, Domain::Formula(_)) {
        let message = format!("At n = {} no unknown lies inside the domain. It needs a larger n.", plan.n);
        return Err(Refusal::new("n", message).with_fix("n", 2 * plan.n));
    } else if space.unknown_count() == 0 {
        let message = format!(
            "At n = {} no unknown lies inside the domain. A formula must be positive there, for x from 0 to {} and y \
             from 0 to {}. A thin domain needs a larger n.",
            plan.n, plan.lengths[0], plan.lengths[1]
        );
        return Err(Refusal::new("domain", message).with_fix("domain", "box"));
    }
    Ok(())
}

/// What a term of the boundary data adds to f.
///
/// If k depends on u, the term belongs to the nonlinear operator instead. It then enters f only if it is not finite, so that
/// [`set_finite_rhs`] can name its place.
pub(super) fn boundary_share(is_in_operator: bool, term: f64) -> f64 {
    if is_in_operator && term.is_finite() { 0.0 } else { term }
}

/// Gives a solver the right-hand side f, unless a value of f is not finite.
pub(super) fn set_finite_rhs(plan: &Plan, f: &[f64], solver: &mut Solver) -> Result<(), Refusal> {
    let key = if plan.solution.is_some() { "solution" } else { "rhs" };
    check_finite(solver.space(), f, key, "The right-hand side, with the data on the edge,")?;
    solver.data_mut()[1].copy_from_slice(f);
    Ok(())
}
