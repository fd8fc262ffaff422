//! Beyond one machine: a diffusion problem on a box, as a petsc4py script.

use multigrid::{
    Centring, Coarsen, Coarsening, Cycle, Krylov, PostOrder, Prolongation, Restriction, Side, Smoother, Space,
};

use super::commented_link;
use crate::model::experiment::{Guess, Layout, Problem};
use crate::model::formula::{COORDINATES, Formula};
use crate::model::plan::{Plan, RelativeTo};
use crate::model::problem::{Operator, Source};
use crate::model::refusal::Refusal;

const SCRIPT: &str = include_str!("../../../data/petsc.py");

/// A script with the same discrete problem and the nearest method of PETSc's. Its head says what differs.
///
/// ```
/// let script = experiment::petsc_script(&experiment::Plan::from_link("rhs=1&cycle=W")?)?;
/// assert!(script.contains(r#""pc_mg_cycle_type": "w""#) && script.contains("no red-black"));
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn petsc_script(plan: &Plan) -> Result<String, Refusal> {
    plan.validate()?;
    let (problem, is_singular) = problem(plan)?;
    let mut method = Nearest::default();
    method.krylov(plan);
    method.cycle(plan, is_singular);
    let differences: String = method.differences.iter().map(|line| format!("# - {line}\n")).collect();
    let head = format!("# {}\n#\n# What differs from the lab:\n{differences}", commented_link(plan, "#"));
    let options: String =
        method.options.iter().map(|(name, value)| format!("    {name:?}: {value:?},\n")).collect();
    let settings = format!(
        "GRIDS = {:?}  # cells along each axis\nGALERKIN = {}\nOPTIONS = {{\n{options}}}\n",
        grids(plan),
        truth(is_galerkin(plan))
    );
    Ok(SCRIPT.replace("# @HEAD\n", &head).replace("# @PROBLEM\n", &(problem + &settings)))
}

fn truth(value: bool) -> &'static str {
    if value { "True" } else { "False" }
}

fn is_galerkin(plan: &Plan) -> bool {
    plan.method.coarsening != Coarsening::Rediscretize || plan.mean.is_some()
}

/// Without the turned ones of red-black coarsening.
fn grids(plan: &Plan) -> Vec<Vec<usize>> {
    let lattices = if plan.is_algebraic() { vec![plan.lattice()] } else { plan.lattices() };
    let upright = lattices.iter().filter(|lattice| !lattice.is_turned);
    upright.map(|lattice| lattice.cells()[..plan.dimension.count()].to_vec()).collect()
}

/// The constants and functions that pose it, and whether it is singular.
fn problem(plan: &Plan) -> Result<(String, bool), Refusal> {
    let refuse = |key, what: &str, fix: &str| {
        let message = format!(
            "The PETSc script is for diffusion problems on boxes, and not for {what}. Export the matrix instead."
        );
        Err(Refusal::new(key, message).with_fix(key, fix))
    };
    let (mut strengths, mut shift, count) = ([1.0; 3], 0.0, plan.dimension.count());
    match plan.operator().0 {
        _ if plan.files.matrix.is_some() => return refuse("matrix", "your own matrix", ""),
        _ if !plan.has_grid() => return refuse("mesh", "triangles", "grid"),
        _ if !plan.fills_its_grid() => return refuse("domain", "other domains", "box"),
        _ if plan.is_nonlinear() => return refuse("problem", "nonlinear ones", "poisson"),
        Operator::Diffusion => {}
        Operator::Terms(terms) => {
            for (factor, orders) in terms.into_iter().filter(|term| term.0 != 0.0) {
                match orders.iter().position(|&order| order > 0) {
                    None => shift = factor,
                    Some(axis) if orders[axis] == 2 => strengths[axis] = -factor,
                    Some(_) => return refuse("angle", "anisotropy across the axes", "0"),
                }
            }
        }
        Operator::LongLaplacian | Operator::Convection { .. } | Operator::Stencil(_) => {
            return refuse("problem", "this operator", "poisson");
        }
    }
    let (kinds, h) = (plan.side_kinds(), plan.lattice().h());
    let letter = |side: usize| match kinds[side] {
        Side::Dirichlet => 'D',
        Side::Neumann if plan.robin_sides[side] => 'R',
        Side::Neumann => 'N',
        Side::Periodic => 'P',
    };
    let sides: Vec<String> =
        (0..count).map(|axis| [letter(2 * axis), letter(2 * axis + 1)].iter().collect()).collect();
    let is_singular =
        shift == 0.0 && !sides.concat().contains('D') && (plan.robin == 0.0 || !sides.concat().contains('R'));
    let mut functions = vec![
        coefficient(plan)?.python("k"),
        Source::new(plan).map_or("source = None  # f is A times the solution\n".into(), |source| {
            source.formula().python("source")
        }),
        plan.solution.as_ref().unwrap_or(&plan.boundary).on_mesh(h).python("boundary"),
    ];
    let names = &["along_x", "along_y", "along_z"][..if plan.solution.is_some() { count } else { 0 }];
    for (name, by) in names.iter().zip(COORDINATES) {
        functions.extend(plan.solution.as_ref().map(|solution| solution.derivative(by).python(name)));
    }
    let text = format!(
        "# −∇·(k S ∇u) + SHIFT u = source, where S is diagonal and holds the STRENGTHS.\n{}\n\n\
         GRADIENT = [{}]  # of a known solution, which is then `boundary`\n\
         LENGTHS, STRENGTHS, SHIFT = {:?}, {:?}, {shift:?}\n\
         SIDES, ROBIN = {sides:?}, {:?}  # Dirichlet, Neumann, Robin or periodic\n\
         CENTRED, IS_SINGULAR = {}, {}\n",
        functions.join("\n\n"),
        names.join(", "),
        &plan.lengths[..count],
        &strengths[..count],
        plan.robin,
        truth(plan.centring == Centring::Cell),
        truth(is_singular),
    );
    Ok((text, is_singular))
}

fn coefficient(plan: &Plan) -> Result<Formula, Refusal> {
    let (layout, jump) = match &plan.problem {
        Problem::Diffusion { coefficient } => return Ok(coefficient.clone()),
        Problem::Jumps { layout, jump } => (layout, jump),
        _ => return Ok(1.0.into()),
    };
    let quarter = |(axis, length): (&str, f64)| format!("min(3,floor(4*{axis}/{length:e}))");
    let quarters: Vec<_> =
        ["x", "y", "z"].into_iter().zip(plan.lengths).take(plan.dimension.count()).map(quarter).collect();
    let has_jumped = match layout {
        Layout::Square => {
            quarters.iter().map(|quarter| format!("(abs({quarter}-1.5)<1)")).collect::<Vec<_>>().join("*")
        }
        Layout::Halves => format!("({}>=2)", quarters[0]),
        Layout::Checkerboard => format!("(cos(pi*({}))<0)", quarters.join("+")),
    };
    Formula::parse(&format!("{jump:e}^({has_jumped})"))
}

/// PETSc's options, and how they depart from the experiment.
#[derive(Default)]
struct Nearest {
    options: Vec<(String, String)>,
    differences: Vec<&'static str>,
}

impl Nearest {
    /// Takes names and values with spaces between them.
    fn set(&mut self, prefix: &str, pairs: &str) {
        let words: Vec<_> = pairs.split(' ').collect();
        self.options.extend(words.chunks(2).map(|pair| (format!("{prefix}{}", pair[0]), pair[1].to_owned())));
    }

    fn note(&mut self, differs: bool, difference: &'static str) {
        self.differences.extend(differs.then_some(difference));
    }

    fn krylov(&mut self, plan: &Plan) {
        let kind = match plan.method.krylov {
            Krylov::Cg => "fcg".into(),
            Krylov::CgStandard => "cg".into(),
            Krylov::Gmres | Krylov::GmresCoarse => format!("fgmres gmres_restart {}", plan.method.restart),
            _ => "richardson".into(),
        };
        let (tolerance, cycles) = (plan.tolerance.min(0.999), plan.max_cycles);
        self.set(
            "ksp_",
            &format!(
                "type {kind} norm_type unpreconditioned rtol {tolerance:e} max_it {cycles} monitor ascii"
            ),
        );
        self.note(
            plan.method.krylov == Krylov::GmresCoarse,
            "GMRES wraps the whole cycle, and not the second grid's.",
        );
        self.note(
            true,
            "Each row is scaled by its cell's volume, so the residual's norms differ by a factor.",
        );
        let is_same_start = plan.guess == Guess::Zero && plan.paint.is_empty() && !plan.has_no_data();
        self.note(!is_same_start, "The guess is zero, or NumPy's random numbers if the solution is zero.");
        self.note(plan.relative_to == RelativeTo::None, "The tolerance is relative to the first residual.");
        self.note(
            plan.method.fmg,
            "There is no pass of full multigrid. With -pc_mg_type full, every iteration is one.",
        );
    }

    fn cycle(&mut self, plan: &Plan, is_singular: bool) {
        let method = &plan.method;
        if method.cycle == Cycle::None || !plan.is_algebraic() && grids(plan).len() == 1 {
            self.note(true, "There is no coarse grid, and an iteration is one application of the smoother.");
            return self.smoother(plan, "");
        }
        match plan.options.coarsen {
            Coarsen::Classical => {
                self.note(true, "It is hypre's BoomerAMG, with its own parallel splitting and smoother.");
                let strength = plan.options.strength();
                return self.set("pc_", &format!("type hypre hypre_boomeramg_strong_threshold {strength}"));
            }
            Coarsen::Aggregation => {
                self.note(true, "It is GAMG, which makes its aggregates from an independent set.");
                let (strength, steps) =
                    (plan.options.strength(), u8::from(plan.options.algebraic.is_smoothed));
                self.set("pc_", &format!("type gamg gamg_threshold {strength} gamg_agg_nsmooths {steps}"));
            }
            _ => {
                self.set("pc_", "type mg");
                self.note(
                    plan.options.coarsen == Coarsen::RedBlack,
                    "The grids that are turned by 45° are left out.",
                );
                let is_linear =
                    (method.restriction, method.prolongation) == (Restriction::Full, Prolongation::Linear);
                self.note(!is_linear, "Prolongation is linear, and restriction its transpose.");
                let is_same = matches!(method.coarsening, Coarsening::Rediscretize | Coarsening::Galerkin(_))
                    && plan.mean.is_none();
                self.note(!is_same, "The coarse operators are Galerkin's.");
                let is_rescaled =
                    matches!(&method.coarsening, Coarsening::Galerkin(own) if *own != Default::default());
                self.note(
                    is_rescaled,
                    "The Galerkin product takes the cycle's transfers, and is not rescaled.",
                );
            }
        }
        let is_small = plan.is_algebraic()
            || plan.lattices().last().is_some_and(|&last| Space::from(last).unknown_count() <= 500);
        let direct =
            if is_singular && is_small { "svd" } else { "lu redundant_pc_factor_shift_type nonzero" };
        self.set("mg_coarse_", &format!("ksp_type preonly pc_type redundant redundant_pc_type {direct}"));
        self.set("pc_mg_", if method.cycle == Cycle::V { "cycle_type v" } else { "cycle_type w" });
        self.note(method.cycle == Cycle::F, "PETSc has no F-cycle, so this is a W-cycle.");
        self.note(plan.options.overweight != 1.0, "The correction is not overweighted.");
        let sweeps = method.pre.on(0).max(method.post.on(0)).max(1);
        let is_even =
            (0..grids(plan).len()).all(|level| [method.pre.on(level), method.post.on(level)] == [sweeps; 2]);
        self.note(!is_even, "Every grid has as many sweeps before the correction as after it.");
        let steps = if method.smoother == Smoother::Chebyshev {
            format!("chebyshev ksp_max_it {}", sweeps * plan.options.degree)
        } else {
            let scale =
                if matches!(method.smoother, Smoother::Jacobi | Smoother::Ilu) { method.omega } else { 1.0 };
            format!("richardson ksp_richardson_scale {scale} ksp_max_it {sweeps}")
        };
        self.set("mg_levels_", &format!("ksp_type {steps}"));
        self.smoother(plan, "mg_levels_");
    }

    fn smoother(&mut self, plan: &Plan, prefix: &str) {
        let omega = plan.method.omega.min(1.99);
        let is_symmetric =
            plan.options.post_order == PostOrder::Reversed || plan.method.krylov == Krylov::CgStandard;
        let sor = |symmetric: bool| {
            format!(
                "sor pc_sor_omega {omega} pc_sor_local_{} 1",
                if symmetric { "symmetric" } else { "forward" }
            )
        };
        let (kind, difference) = match plan.method.smoother {
            Smoother::Jacobi => ("jacobi".into(), None),
            Smoother::Chebyshev => (
                "jacobi".into(),
                Some("Chebyshev's interval comes from PETSc's estimate of the largest eigenvalue."),
            ),
            Smoother::Symmetric => (sor(true), None),
            Smoother::GaussSeidel => {
                (sor(is_symmetric), is_symmetric.then_some("Each sweep goes there and back."))
            }
            Smoother::RedBlack | Smoother::FourColor => (
                sor(true),
                Some(
                    "PETSc has no red-black or four-colour order, so the sweeps are symmetric Gauss-Seidel.",
                ),
            ),
            Smoother::Ilu => ("bjacobi sub_pc_type ilu sub_pc_factor_shift_type nonzero".into(), None),
            _ => (
                "bjacobi sub_pc_type ilu sub_pc_factor_shift_type nonzero".into(),
                Some("PETSc has no line or plane smoother, so the sweeps are ILU(0)."),
            ),
        };
        self.note(
            !kind.starts_with("jacobi"),
            "Each process smooths its own slab, so the factor depends on their number.",
        );
        self.differences.extend(difference);
        self.set(prefix, &format!("pc_type {kind}"));
        if prefix.is_empty() && kind == "jacobi" {
            self.set("ksp_", &format!("richardson_scale {}", plan.method.omega));
        }
    }
}
