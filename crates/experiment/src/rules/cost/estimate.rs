//! The memory and the work of a run: those of its solver, which the library estimates, and the lab's own vectors.

use multigrid::cost::{Cost, Nonlinearity, Profile};
use multigrid::{Coarsen, Dimension, Lattice, Side, Space};

use crate::discretize::choice::discretize;
use crate::discretize::pde::equation::Pde;
use crate::formula::FormulaLaw;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::settings::{Geometry, NonlinearMethod, StopOn};
use crate::model::sides::Condition;
use crate::rules::size::first_uneven;

const NUMBER: f64 = size_of::<f64>() as f64;

/// The cost of a run on the plan's lattices. `level_entries` are those of the algebraic levels that are known so far.
pub(crate) fn estimate(plan: &Plan, lattices: &[Lattice], level_entries: &[f64]) -> Cost {
    let is_nonlinear = plan.is_nonlinear();
    let linear_part = is_nonlinear.then(|| plan.linear_part());
    let linear = linear_part.as_ref().unwrap_or(plan);
    let (equation, rows) = (Pde::of(linear), plan.unknowns());
    let mut profile = match (&plan.files.matrix, plan.has_grid()) {
        (Some(matrix), _) => Profile::of_matrix(rows, matrix.label().entries),
        // A point of a mesh has six neighbours on average.
        (None, false) => Profile::of_matrix(rows, 7 * rows),
        (None, true) => Profile::on_grids(lattices, &equation),
    };
    // The round-off of finite elements differs from row to row.
    profile.has_constant_coefficients = linear.has_constant_coefficients() && !has_elements(plan);
    profile.is_symmetric = is_symmetric(plan);
    profile.is_cut = plan.geometry() == Geometry::CutGrid;
    (profile.level_entries, profile.cycles) = (level_entries, plan.cycles_an_iteration());
    profile.nonlinearity = plan.laws().filter(|_| is_nonlinear).map(|[reaction, coefficient]| {
        let mut terms = Nonlinearity::default();
        terms.uses_newton = plan.nonlinear == NonlinearMethod::Newton;
        terms.reaction_work = FormulaLaw::new(&reaction).cost();
        terms.coefficient_work =
            plan.has_nonlinear_coefficient().then(|| FormulaLaw::new(&coefficient).cost());
        terms
    });

    let mut cost = plan.recipe().cost(&profile);
    let slots = if plan.has_grid() { Space::from(lattices[0]).slots() } else { rows } as f64;
    let (kept, discretizing) = geometry_bytes(plan, slots);
    // The lab keeps the discrete solution beside the solver.
    let solvers = cost.bytes + kept + NUMBER * slots * second_solver(plan);
    cost.bytes = solvers.max(discretizing) + NUMBER * slots;
    if plan.stop_on == StopOn::Error && (is_nonlinear || !plan.has_no_data()) {
        // The run keeps its own copy of the discrete solution, which a solver that has gone by then has found.
        cost.bytes = (cost.bytes + NUMBER * slots).max(kept + reference_bytes(plan, slots));
    }
    cost
}

fn has_elements(plan: &Plan) -> bool {
    plan.geometry() == Geometry::Triangles
        || plan.geometry() == Geometry::CutGrid && !plan.has_side(Condition::Dirichlet)
}

fn is_symmetric(plan: &Plan) -> bool {
    // A mixed derivative is unsymmetric where it reads across a Neumann or Robin side.
    let is_oblique = matches!(plan.problem, Problem::Anisotropic { angle, .. } if angle % 90.0 != 0.0);
    !(is_oblique && plan.side_kinds().contains(&Side::Neumann)
        || matches!(plan.problem, Problem::Convection { .. } | Problem::Poisson4 | Problem::Stencil(_))
        || plan.has_nonlinear_coefficient()
        || plan.files.is_unsymmetric())
}

/// The bytes that the geometry keeps, and the most that are held while the finest operator is made from it.
fn geometry_bytes(plan: &Plan, slots: f64) -> (f64, f64) {
    match plan.geometry() {
        // The file has its own copy of the entries, and perhaps positions and a right-hand side.
        Geometry::Matrix => {
            (44.0 * slots + 12.0 * plan.files.matrix.as_ref().map_or(0, |it| it.label().entries) as f64, 0.0)
        }
        // The mesh stays for the pictures. Delaunay's triangulation is the largest step in making it.
        Geometry::Triangles => (80.0 * slots, 560.0 * slots),
        // Finite elements gather each row in a list of its own.
        Geometry::CutGrid if has_elements(plan) => (3.0 * NUMBER * slots, 200.0 * slots),
        Geometry::CutGrid => (2.0 * NUMBER * slots, 0.0),
        // Formulas are evaluated a row at a time, and a line is one long row.
        Geometry::WholeBox if plan.dimension == Dimension::One => (2.0 * NUMBER * slots, 0.0),
        Geometry::WholeBox => (0.0, 0.0),
    }
}

/// The bytes of the method that finds the discrete solution: plain full multigrid for Poisson's equation, and otherwise
/// GMRES around a robust cycle, whose coarsest grid is factored.
fn reference_bytes(plan: &Plan, slots: f64) -> f64 {
    const FACTORS: f64 = 16e6;
    let is_nested = first_uneven(&Coarsen::default().lattices(plan.lattice(), &Pde::of(plan))).is_none();
    let is_tuned = plan.fills_its_grid() && plan.lattice().grid().is_some() && is_nested;
    let numbers = match plan.problem {
        Problem::Poisson if is_tuned => 20.0,
        Problem::Poisson if plan.fills_its_grid() => 80.0,
        _ if is_tuned => 110.0,
        _ => 220.0,
    };
    FACTORS + NUMBER * numbers * slots
}

/// The numbers for each point that a second, robust solver takes. It finds the part of f that no u can match, if the
/// operator may be both singular and unsymmetric.
fn second_solver(plan: &Plan) -> f64 {
    let is_held = plan.has_side(Condition::Dirichlet) || plan.has_side(Condition::Robin) && plan.robin != 0.0;
    // The adjoint of a constant stencil on a torus has the constants as its null space too.
    let is_torus =
        plan.sides().0.iter().all(|&side| side == Condition::Periodic) && plan.has_constant_coefficients();
    if is_held
        || is_torus
        || plan.has_no_data()
        || plan.laws().is_some()
        || !discretize(plan).may_be_unsymmetric()
    {
        return 0.0;
    }
    let is_nested = first_uneven(&Coarsen::default().lattices(plan.lattice(), &Pde::of(plan))).is_none();
    let is_tuned = plan.fills_its_grid() && plan.lattice().grid().is_some() && is_nested;
    match (is_tuned, plan.has_constant_coefficients()) {
        (true, true) if plan.dimension == Dimension::Two => 13.0,
        (true, _) => 44.0,
        (false, true) if is_nested && plan.fills_its_grid() => 44.0,
        (false, _) => 70.0,
    }
}
