//! What a domain, a mesh of triangles or the user's matrix does not go with.

use multigrid::{Centring, Coarsen, Coarsening, Cycle, Dimension, Prolongation, Restriction};

use crate::discretize::domain::triangles::mesh_size;
use crate::discretize::pde::operator::Operator;
use crate::model::experiment::{Problem, Scheme};
use crate::model::limits::MAX_TRIANGLE_CELLS;
use crate::model::plan::Plan;
use crate::model::settings::{Domain, Mesh};
use crate::model::sides::Condition;
use crate::text::refusal::Refusal;

fn refuse(key: &'static str, message: &str, cure: (&'static str, &str)) -> Result<(), Refusal> {
    Err(Refusal::new(key, message).with_fix(cure.0, cure.1))
}

pub(super) fn check(plan: &Plan) -> Result<(), Refusal> {
    if plan.fills_its_grid() {
        return Ok(());
    } else if plan.dimension != Dimension::Two {
        return refuse("dim", "Domains, triangles and your own matrix are drawn in the plane.", ("dim", "2"));
    } else if plan.files.matrix.is_none() {
        problem(plan)?;
    }
    if plan.has_grid() { cut_method(plan) } else { gridless_method(plan) }
}

fn problem(plan: &Plan) -> Result<(), Refusal> {
    let (sides, has_triangles) = (plan.sides().0, plan.mesh == Mesh::Triangles);
    let all = |wanted| sides.iter().all(|&side| side == wanted);
    if plan.centring == Centring::Cell {
        return refuse(
            "centring",
            "A domain's unknowns lie at the corners of its cells or triangles.",
            ("centring", "vertex"),
        );
    } else if sides.contains(&Condition::Periodic) {
        return refuse("bc", "Periodic sides need the whole box and its grid.", ("bc", "neumann"));
    } else if matches!(&plan.domain, Domain::Formula(level) if level.has_point_source()) {
        return refuse("domain", "A delta function encloses no domain.", ("domain", "box"));
    }
    let has_elements = has_triangles || !all(Condition::Dirichlet);
    match Operator::of(plan) {
        Operator::LongLaplacian => {
            return refuse(
                "problem",
                "The long stencil is of fourth order only on the whole box and its grid.",
                ("problem", "poisson"),
            );
        }
        Operator::Convection { scheme: Scheme::Compact, .. } => {
            return refuse(
                "scheme",
                "The compact scheme is of fourth order only on the whole box and its grid.",
                ("scheme", "central"),
            );
        }
        Operator::Stencil(_) if has_elements => {
            return refuse(
                "problem",
                "Your own stencil needs the grid, and on a domain Dirichlet edges.",
                ("problem", "poisson"),
            );
        }
        Operator::Terms(_) | Operator::Convection { .. } | Operator::Diffusion(_) | Operator::Stencil(_) => {}
    }
    if has_triangles {
        let cells = plan.lattice().cell_count();
        if cells > MAX_TRIANGLE_CELLS {
            let n = (plan.n as f64 * libm::sqrt(MAX_TRIANGLE_CELLS / cells)) as usize;
            let message = "A mesh of triangles has at most the points of a grid of 1024 × 1024 cells.";
            return refuse("n", message, ("n", &n.to_string()));
        } else if plan.lengths[0].min(plan.lengths[1]) < 2.0 * mesh_size(plan) {
            return refuse(
                "mesh",
                "The box is thinner than two of its triangles. Use more cells, or the grid.",
                ("mesh", "grid"),
            );
        }
        return Ok(());
    }
    let needs_triangles = if !has_elements {
        return Ok(());
    } else if !all(Condition::Neumann) {
        "A domain that is cut from the grid has Dirichlet edges all round, or Neumann ones. Triangles take any mixture, and Robin edges."
    } else if plan.domain == Domain::Slit {
        "With Neumann edges the slit's two banks need points of their own, which triangles have and the grid has not."
    } else if matches!(plan.problem, Problem::Convection { .. }) {
        "Convection with Neumann edges needs triangles: the slivers of cut cells cannot carry a flow."
    } else {
        return Ok(());
    };
    refuse("bc", needs_triangles, ("mesh", "triangles"))
}

fn gridless_method(plan: &Plan) -> Result<(), Refusal> {
    let what = if plan.mesh == Mesh::Triangles { "triangles have" } else { "a matrix has" };
    if plan.method.cycle != Cycle::None && !plan.options.coarsen.is_algebraic() {
        return refuse(
            "coarsen",
            &format!("This coarsening needs a grid, and {what} none."),
            ("coarsen", "classical"),
        );
    } else if plan.recipe().first_stages(&plan.lattice()).needs_grid() {
        return refuse(
            "smoother",
            &format!("This smoother needs a grid, and {what} none."),
            ("smoother", "symmetric"),
        );
    }
    Ok(())
}

fn cut_method(plan: &Plan) -> Result<(), Refusal> {
    if plan.method.cycle == Cycle::None || plan.options.coarsen.is_algebraic() {
        return Ok(());
    }
    let is_neumann = plan.sides().0.contains(&Condition::Neumann);
    if plan.options.coarsen == Coarsen::RedBlack {
        return refuse("coarsen", "Red-black coarsening needs the whole box.", ("coarsen", "full"));
    } else if matches!(plan.method.coarsening, Coarsening::Fca(_)) {
        return refuse(
            "coarse",
            "FCA fits whole stencils, and the domain's edge cuts them.",
            ("coarse", "galerkin"),
        );
    } else if plan.mean.is_some() && is_neumann {
        return refuse(
            "coarse",
            "The cut cells of a Neumann edge take no mean of k.",
            ("coarse", "galerkin"),
        );
    }
    let own = plan.method.galerkin_transfers().map(|own| (own, ["galerkin-restrict", "galerkin-prolong"]));
    for ((restriction, prolongation), [restrict, prolong]) in
        [(plan.method.transfers(), ["restrict", "prolong"])].into_iter().chain(own)
    {
        let follows =
            "These transfers need the whole box. Classical coarsening follows the matrix on any domain.";
        if matches!(restriction, Restriction::Dendy | Restriction::Zeeuw) {
            return refuse(restrict, follows, ("coarsen", "classical"));
        } else if prolongation.nodes().is_none() {
            return refuse(prolong, follows, ("coarsen", "classical"));
        } else if is_neumann && restriction != Restriction::Full {
            return refuse(
                restrict,
                "Beside a Neumann edge, only full weighting keeps the residual's sum.",
                (restrict, "full"),
            );
        } else if is_neumann && prolongation != Prolongation::Linear {
            return refuse(
                prolong,
                "Beside a Neumann edge, only linear interpolation is sure to find coarse points.",
                (prolong, "linear"),
            );
        }
    }
    Ok(())
}
