//! Methods that do not depend on the user's, and solve nearly every problem to round-off.

use multigrid::{
    Centring, CoarseOperator, Coarsen, Cycle, Dimension, Galerkin, Kind, Krylov, Method, Prolongation,
    Recipe, Restriction, Smoother, Solver, Sweeps,
};

use super::outcome;
use crate::discretize::pde::operator::Operator;
use crate::model::limits::MAX_MEMORY;
use crate::model::plan::Plan;
use crate::rules::size::first_uneven;

/// What the direct solver takes on a square of 64 cells a side.
const CHEAP: f64 = (1 << 24) as f64;

/// The problem under the direct solver alone.
pub(crate) fn direct(plan: &Plan) -> Plan {
    let mut recipe = Recipe::from(Method { grids: Some(1), ..Method::default() });
    if !plan.has_grid() {
        recipe.options.coarsen = Coarsen::Classical;
    }
    plan.with_recipe(recipe)
}

/// The problem under the methods to try, cheapest first.
pub(super) fn methods(plan: &Plan) -> Vec<Plan> {
    if !plan.fills_its_grid() {
        return algebraic(plan);
    } else if plan.lattice().direct_work() <= CHEAP {
        return vec![direct(plan)];
    }
    let mut plain = Recipe::from(Method { fmg: true, pre: Sweeps::all(2), ..Method::default() });
    plain.options.coarsen = Coarsen::Auto;
    let is_easy = match Operator::of(plan) {
        Operator::Terms(terms) => terms.iter().all(|&(factor, orders)| {
            factor == 0.0 || !orders.contains(&1) && (factor < 0.0) == orders.contains(&2)
        }),
        Operator::LongLaplacian => true,
        Operator::Diffusion(k) => k.formula().is_some(),
        Operator::Convection { .. } | Operator::Stencil(_) => false,
    };
    let candidates = [is_easy.then(|| plan.with_recipe(plain)), Some(robust(plan)), Some(direct(plan))];
    let fits = |plan: &Plan| {
        let lattices = plan.lattices();
        Kind::of(&lattices, &plan.recipe()) == Kind::Plane || plan.estimated_bytes() <= MAX_MEMORY
    };
    candidates.into_iter().flatten().filter(fits).collect()
}

/// The same on a domain or for the user's matrix.
fn algebraic(plan: &Plan) -> Vec<Plan> {
    let accelerated = |coarsen| {
        let restart = if plan.unknowns() > 1 << 20 { 4 } else { 30 };
        let mut recipe = Recipe::from(Method {
            smoother: Smoother::Symmetric,
            krylov: Krylov::Gmres,
            restart,
            ..Method::default()
        });
        recipe.options.coarsen = coarsen;
        plan.with_recipe(recipe)
    };
    let mut methods = vec![accelerated(Coarsen::Classical), accelerated(Coarsen::Aggregation), direct(plan)];
    methods.rotate_right(usize::from(plan.unknowns() <= 1_000));
    methods
}

pub(super) fn robust(plan: &Plan) -> Plan {
    let mut recipe = Recipe::from(Method {
        smoother: Smoother::ZebraAlternating,
        omega: if matches!(Operator::of(plan), Operator::Convection { .. }) { 0.7 } else { 1.0 },
        coarsening: CoarseOperator::Galerkin(Galerkin::default()),
        cycle: Cycle::W,
        krylov: Krylov::Gmres,
        restart: if plan.unknowns() > 1 << 20 { 4 } else { 12 },
        ..Method::default()
    });
    if plan.dimension == Dimension::Three {
        // Lines are not enough for every anisotropy of a box, and a W-cycle on semicoarsened grids is too dear.
        (recipe.smoother, recipe.omega, recipe.cycle, recipe.options.coarsen) =
            (Smoother::Ilu, 1.0, Cycle::V, Coarsen::Auto);
    }
    let lattices = plan.with_recipe(recipe.clone()).all_lattices();
    // A coarsest grid of 32 cells or more resolves the modes that make a Helmholtz problem indefinite.
    recipe.grids = lattices.iter().position(|lattice| lattice.direct_work() < CHEAP).map(|level| level + 1);
    if plan.dimension != Dimension::Three
        && plan.centring == Centring::Vertex
        && first_uneven(&lattices).is_none()
    {
        recipe.restriction = Restriction::Dendy;
        recipe.prolongation = if Operator::of(plan).coefficient().is_some() {
            Prolongation::Dendy
        } else {
            Prolongation::Linear
        };
    }
    plan.with_recipe(recipe)
}

/// Iterates down to round-off, and gives up when ten cycles gain less than a digit.
pub(super) fn converges(solver: &mut Solver, after_cycle: impl Fn(&mut Solver)) -> bool {
    let mut residuals = vec![solver.residual_norm()];
    loop {
        solver.iterate();
        after_cycle(solver);
        let (last, before) = (solver.residual_norm(), residuals[residuals.len() - 1]);
        if last == 0.0 || last > 0.5 * before && outcome::is_noise(last, solver) {
            return true;
        }
        residuals.push(last);
        if !last.is_finite()
            || matches!(residuals[..], [.., earlier, _, _, _, _, _, _, _, _, _, _] if last > 0.1 * earlier)
        {
            return outcome::is_near_noise(last, solver);
        }
    }
}
