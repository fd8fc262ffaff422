//! The rules of problems, formulas and domains, in the order in which they are checked.

use multigrid::{Centring, CoarseOperator, Cycle, Dimension, Lattice};

use super::violation::Reason::{self, Domain, Formula as Names, IllPosed, Rediscretization};
use super::violation::Violation;
use crate::discretize::domain::triangles::mesh_size;
use crate::formula::{Formula, Variable};
use crate::model::experiment::{Flow, Problem, Scheme};
use crate::model::plan::Plan;
use crate::model::settings::{self, Geometry};
use crate::model::sides::Condition::{Dirichlet, Neumann, Periodic, Robin};
use crate::text::refusal::Fix;

/// Some settings that do not go together.
pub(crate) struct Rule {
    pub reason: Reason,
    test: Test,
    /// The cause, as one clause. `{key}` stands for the key of the formula that is to blame.
    pub clause: &'static str,
    /// The changes that would each remove the cause, smallest first, as `key=value&…`.
    pub nearest: &'static str,
}

enum Test {
    /// The key to blame, and whether a plan breaks the rule.
    Plan(&'static str, fn(&Plan) -> bool),
    /// The key to blame, and whether a plan breaks the rule on the grids that its cycle visits.
    Grids(&'static str, fn(&Plan, &[Lattice]) -> bool),
    /// Whether the formula with this key breaks the rule.
    Formula(fn(&Plan, &str, &Formula) -> bool),
}

const fn rule(reason: Reason, nearest: &'static str, clause: &'static str, test: Test) -> Rule {
    Rule { reason, test, clause, nearest }
}

#[rustfmt::skip]
pub(crate) const PROBLEMS: &[Rule] = &[
    rule(Reason::Dimension, "problem=poisson", "anisotropy compares two directions, so it has no meaning in 1D",
        Test::Plan("problem", |plan| is_line(plan) && matches!(plan.problem, Problem::Anisotropic { .. }))),
    rule(Reason::Dimension, "flow=constant", "a rotating flow needs a plane, so it has no meaning in 1D",
        Test::Plan("flow", |plan| is_line(plan) && matches!(plan.problem, Problem::Convection { flow: Flow::Rotating, .. }))),
    rule(Reason::Dimension, "problem=poisson", "your own stencil has one layer of weights, so it has no meaning in 3D",
        Test::Plan("problem", |plan| plan.dimension == Dimension::Three && matches!(plan.problem, Problem::Stencil(_)))),
    rule(Reason::Dimension, "stencil=-1,2,-1", "the stencil has more than one row, so it has no meaning in 1D",
        Test::Plan("stencil", |plan| {
            is_line(plan) && matches!(&plan.problem, Problem::Stencil(stencil) if stencil.entries().any(|((_, dy), _)| dy != 0))
        })),
    rule(Reason::Dimension, "{key}=", "the formula for {key} uses y, so it has no meaning in 1D",
        Test::Formula(|plan, _, formula| is_line(plan) && formula.depends_on(Variable::Y))),
    // The coordinates of the user's own matrix may have a z.
    rule(Reason::Dimension, "{key}=", "the formula for {key} uses z, so it has no meaning in 1D or 2D",
        Test::Formula(|plan, _, formula| {
            plan.dimension != Dimension::Three && plan.files.points.is_none() && formula.depends_on(Variable::Z)
        })),
    rule(Reason::Dimension, "dim=2", "domains, triangles and your own matrix are drawn in the plane",
        Test::Plan("dim", |plan| !plan.fills_its_grid() && plan.dimension != Dimension::Two)),

    rule(Names, "problem=nonlinear&{key}=", "the coefficient uses u or lambda, which makes the problem nonlinear",
        Test::Formula(|plan, key, formula| key == "coefficient" && plan.laws().is_none() && uses_unknown(formula))),
    rule(Names, "{key}=", "the right-hand side uses u or lambda, and such a term belongs in the reaction, with its sign changed",
        Test::Formula(|_, key, formula| key == "rhs" && uses_unknown(formula))),
    rule(Names, "{key}=", "the formula for {key} uses u or lambda, as only a nonlinear problem's reaction and coefficient may",
        Test::Formula(|_, key, formula| !["coefficient", "reaction"].contains(&key) && uses_unknown(formula))),
    rule(Names, "{key}=", "a delta function has no value at its source, so it belongs in rhs and cannot be part of the {key}",
        Test::Formula(|_, key, formula| ["domain", "coefficient", "reaction", "solution"].contains(&key) && formula.has_point_source())),
    rule(Names, "tol=1e-10", "your own matrix has no mesh size, so the tolerance cannot depend on h",
        Test::Plan("tol", |plan| plan.tolerance_formula.is_some() && plan.geometry() == Geometry::Matrix)),
    rule(Names, "tol=1e-10", "on this grid the formula for the tolerance does not give a number from 0 to 1",
        Test::Plan("tol", |plan| !(0.0..=1.0).contains(&plan.tolerance_on_grid()))),

    rule(IllPosed, "stencil=", "the stencil's centre is zero, and every smoother divides by this diagonal entry",
        Test::Plan("stencil", |plan| matches!(&plan.problem, Problem::Stencil(stencil) if stencil.get((0, 0)) == 0.0))),
    rule(IllPosed, "scheme=upwind&eps=0.001", "the compact scheme divides by ε, so ε cannot be 0",
        Test::Plan("eps", |plan| matches!(plan.problem, Problem::Convection { eps, scheme: Scheme::Compact, .. } if (1.0 / eps).is_infinite()))),
    rule(IllPosed, "scheme=upwind&eps=0.001", "central differences leave only ε on the diagonal, which every smoother divides by, so ε cannot be 0",
        Test::Plan("eps", |plan| matches!(plan.problem, Problem::Convection { eps: 0.0, scheme: Scheme::Central, .. }))),
    rule(IllPosed, "bc=dirichlet&reaction=u", "no side fixes the value and the reaction does not depend on u, so nothing singles out one solution",
        Test::Plan("bc", |plan| {
            let is_held = plan.has_side(Dirichlet) || plan.has_side(Robin) && plan.robin != 0.0;
            !is_held && plan.laws().is_some_and(|[reaction, _]| !reaction.depends_on(Variable::U))
        })),

    rule(Domain, "problem=poisson", "your own matrix is linear, and has no volumes by which to weight a reaction",
        Test::Plan("problem", |plan| plan.geometry() == Geometry::Matrix && plan.laws().is_some())),
    rule(Domain, "centring=vertex&domain=box&mesh=grid", "the unknowns of a domain lie at the corners of its cells or triangles",
        Test::Plan("centring", |plan| has_edge(plan) && plan.centring == Centring::Cell)),
    rule(Domain, "bc=neumann&domain=box&mesh=grid", "periodic sides need the whole box and its grid",
        Test::Plan("bc", |plan| has_edge(plan) && plan.has_side(Periodic))),
    rule(Domain, "problem=poisson&domain=box&mesh=grid", "the long stencil is of fourth order only on the whole box and its grid",
        Test::Plan("problem", |plan| has_edge(plan) && plan.problem == Problem::Poisson4)),
    rule(Domain, "scheme=central&domain=box&mesh=grid", "the compact scheme is of fourth order only on the whole box and its grid",
        Test::Plan("scheme", |plan| has_edge(plan) && matches!(plan.problem, Problem::Convection { scheme: Scheme::Compact, .. }))),
    rule(Domain, "problem=poisson&mesh=grid&bc=dirichlet", "your own stencil needs the grid, and on a domain it needs Dirichlet edges",
        Test::Plan("problem", |plan| {
            matches!(plan.problem, Problem::Stencil(_)) && (plan.geometry() == Geometry::Triangles || has_cut_cells(plan))
        })),
    rule(Domain, "mesh=grid", "the box is thinner than two of its triangles",
        Test::Plan("mesh", |plan| {
            plan.geometry() == Geometry::Triangles && plan.lengths[0].min(plan.lengths[1]) < 2.0 * mesh_size(plan)
        })),
    rule(Domain, "mesh=triangles&bc=dirichlet&domain=box", "a domain that is cut from the grid has Dirichlet edges all round or Neumann edges all round",
        Test::Plan("bc", |plan| has_cut_cells(plan) && (plan.has_side(Dirichlet) || plan.has_side(Robin)))),
    rule(Domain, "mesh=triangles&bc=dirichlet", "with Neumann edges the two banks of the slit need points of their own, which only triangles have",
        Test::Plan("bc", |plan| has_cut_cells(plan) && plan.domain == settings::Domain::Slit)),
    rule(Domain, "mesh=triangles&bc=dirichlet", "the slivers of the cells that a Neumann edge cuts cannot carry a flow",
        Test::Plan("bc", |plan| has_cut_cells(plan) && matches!(plan.problem, Problem::Convection { .. }))),
];

/// The problems that cannot be rediscretized on the coarse grids.
#[rustfmt::skip]
pub(crate) const REDISCRETIZATION: &[Rule] = &[
    rule(Rediscretization, "coarse=galerkin&coarsen=full", "your own stencil is given for one shape of cell, and semicoarsening changes that shape",
        Test::Grids("coarse", |plan, grids| {
            let keeps_an_axis = |pair: &[Lattice]| pair[0].axes().any(|axis| pair[0].cells()[axis] == pair[1].cells()[axis]);
            matches!(plan.problem, Problem::Stencil(_)) && grids.windows(2).any(keeps_an_axis)
        })),
    rule(Rediscretization, "coarse=galerkin&coarsen=full", "the diagonals of a stretched cell are not at right angles, so a varying coefficient has no stencil along them",
        Test::Grids("coarse", |plan, grids| {
            let is_stretched = |grid: &Lattice| (grid.h()[0] / grid.h()[1] - 1.0).abs() > 1e-9;
            plan.is_varying_diffusion() && grids.iter().any(|grid| grid.is_rotated()) && grids.iter().any(is_stretched)
        })),
    rule(Rediscretization, "coarse=galerkin", "arithmetic and harmonic means are those of a diffusion coefficient, and here it is the flow that varies",
        Test::Grids("coarse", |plan, grids| {
            grids.len() > 1 && plan.mean.is_some() && matches!(plan.problem, Problem::Convection { flow: Flow::Rotating, .. })
        })),
    rule(Rediscretization, "coarse=rediscretize", "a coefficient that depends on u has no fixed values to average, so each grid must evaluate it",
        Test::Plan("coarse", |plan| plan.mean.is_some() && plan.has_nonlinear_coefficient())),
    rule(Rediscretization, "coarse=galerkin", "the cells that a Neumann edge cuts take no mean of the coefficient",
        Test::Plan("coarse", |plan| {
            plan.mean.is_some() && has_cut_cells(plan) && plan.method.cycle != Cycle::None && !plan.is_algebraic()
        })),
];

fn is_line(plan: &Plan) -> bool {
    plan.dimension == Dimension::One
}

fn uses_unknown(formula: &Formula) -> bool {
    formula.depends_on(Variable::U) || formula.depends_on(Variable::Lambda)
}

/// Whether the equation is discretized on a domain or a mesh, whose edge does not follow the sides of a grid.
fn has_edge(plan: &Plan) -> bool {
    matches!(plan.geometry(), Geometry::CutGrid | Geometry::Triangles)
}

/// Whether a domain on the grid has an edge that is not a Dirichlet edge, and so needs finite elements on cut cells.
fn has_cut_cells(plan: &Plan) -> bool {
    plan.geometry() == Geometry::CutGrid && (plan.has_side(Neumann) || plan.has_side(Robin))
}

/// Returns the first of these rules that a plan breaks. Only the rules of rediscretization read `lattices`.
fn first_broken(rules: &[Rule], plan: &Plan, lattices: &[Lattice]) -> Result<(), Box<Violation>> {
    for rule in rules {
        let blamed = match rule.test {
            Test::Plan(key, test) => test(plan).then_some(key),
            Test::Grids(key, test) => test(plan, lattices).then_some(key),
            Test::Formula(test) => {
                plan.formulas().find(|(key, formula)| test(plan, key, formula)).map(|found| found.0)
            }
        };
        let Some(blamed) = blamed else { continue };
        let fix = |(key, value): (&'static str, &str)| Fix {
            key: if key == "{key}" { blamed } else { key },
            value: value.into(),
        };
        let nearest = rule.nearest.split('&').filter_map(|change| change.split_once('=')).map(fix).collect();
        return Err(Violation::of_rule(rule.reason, blamed, &rule.clause.replace("{key}", blamed), nearest));
    }
    Ok(())
}

pub(super) fn check_problem(plan: &Plan) -> Result<(), Box<Violation>> {
    first_broken(PROBLEMS, plan, &[])
}

/// Checks that a plan which rediscretizes its problem can do so on these grids.
pub(crate) fn check_rediscretization(plan: &Plan, lattices: &[Lattice]) -> Result<(), Box<Violation>> {
    let rules = if plan.method.coarsening == CoarseOperator::Rediscretize { REDISCRETIZATION } else { &[] };
    first_broken(rules, plan, lattices)
}
