//! The method of PETSc's that is nearest to an experiment's, and how the two differ.

use multigrid::{
    Centring, CoarseOperator, Coarsen, Cycle, Interpolation, Krylov, Phase, PostOrder, Precision,
    Prolongation, Restriction, Side, Smoother,
};

use super::problem::truth;
use crate::model::plan::Plan;
use crate::model::settings::{RelativeTo, StopOn};
use crate::solve::accuracy::has_own_tolerance;

/// PETSc's `sor` takes an ω below 2.
const LARGEST_SOR_OMEGA: f64 = 1.99;

#[derive(Default)]
pub(super) struct Nearest {
    /// The script's constants that describe the method, in Python.
    pub settings: String,
    /// What makes the iterates differ from the lab's, even on one process.
    differences: Vec<&'static str>,
    /// What else a reader must know to compare the two.
    remarks: Vec<&'static str>,
}

impl Nearest {
    pub fn to(plan: &Plan) -> Self {
        let mut nearest = Self::default();
        let options = nearest.krylov(plan) + " " + nearest.cycle(plan);
        let coarsening = nearest.coarsening(plan);
        let [pre, post] = nearest.smoothers(plan).map(|options| dictionary(&options, "    "));
        nearest.note(
            plan.options.precision != Precision::Double,
            "The precision is the one that PETSc was built with, normally 64 bits. No cycle runs in 32 bits.",
        );
        let sweeps = |phase| {
            let sweeps = if phase == Phase::Pre { &plan.method.pre } else { &plan.method.post };
            (0..sweeps.0.len().max(1)).map(|level| sweeps.on(level)).collect::<Vec<_>>()
        };
        nearest.settings = format!(
            "GRIDS = {:?}  # cells along each axis\n\
             GALERKIN, OVERWEIGHT = {}, {:?}\n\
             COARSENING = {}  # the options of an algebraic set-up\n\
             MOST_LEVELS = {:?}  # of an algebraic set-up\n\
             SWEEPS = {{\"pre\": {:?}, \"post\": {:?}}}  # from the finest level on; the last count repeats\n\
             COARSEST_SWEEPS = {}  # in place of the direct solve, unless it is 0\n\
             SMOOTHER = {{\n    \"pre\": {pre},\n    \"post\": {post},\n}}\n\
             STOPS_ON_ERROR, IS_RELATIVE_TO_RHS, HAS_DEFAULT_TOLERANCE = {}, {}, {}\n\
             OPTIONS = {}\n",
            grids(plan),
            truth(is_galerkin(plan)),
            plan.options.overweight,
            dictionary(&coarsening, ""),
            plan.method.grids.unwrap_or(99),
            sweeps(Phase::Pre),
            sweeps(Phase::Post),
            plan.options.coarsest_sweeps,
            truth(plan.stop_on == StopOn::Error),
            truth(plan.relative_to == RelativeTo::Rhs),
            truth(!has_own_tolerance(plan)),
            dictionary(&options, ""),
        );
        nearest
    }

    /// The comment at the top of the script.
    pub fn head(&self) -> String {
        let list = |title: &str, lines: &[&str]| {
            lines.iter().fold(format!("# {title}:\n"), |text, line| text + "# - " + line + "\n")
        };
        let differences = match self.differences[..] {
            [] => "# On one process this is the lab's own method, and it gives the lab's residuals.\n".into(),
            _ => list("What differs from the lab", &self.differences),
        };
        let singular = "If the matrix is singular, u is fixed only up to a constant. Then max_value is that of \
                        the solution with zero mean, while the lab's includes the constant that its run ends with.";
        differences + "#\n" + &list("When you compare the two", &[&self.remarks[..], &[singular]].concat())
    }

    fn note(&mut self, differs: bool, difference: &'static str) {
        self.differences.extend(differs.then_some(difference));
    }

    fn krylov(&mut self, plan: &Plan) -> String {
        let (method, count) = (&plan.method, plan.dimension.count());
        let is_gmres = matches!(method.krylov, Krylov::Gmres | Krylov::GmresCoarse);
        let kind = match method.krylov {
            Krylov::Cg => "fcg ksp_fcg_mmax 1 ksp_fcg_truncation_type standard".into(),
            Krylov::CgStandard => "cg".into(),
            _ if is_gmres => format!("fgmres ksp_gmres_restart {}", method.restart),
            _ => "richardson".into(),
        };
        self.note(
            method.krylov == Krylov::GmresCoarse,
            "GMRES wraps the whole cycle, and not the second grid's.",
        );
        if plan.centring == Centring::Vertex && plan.side_kinds()[..2 * count].contains(&Side::Neumann) {
            self.note(
                is_gmres,
                "GMRES minimizes a norm in which the rows on Neumann and Robin sides are halved.",
            );
            self.remarks.push(
                "The rows on Neumann and Robin sides are halved, which makes A symmetric. So PETSc's monitor prints \
                 smaller norms than the lab. The tolerance applies to the lab's norm.",
            );
        }
        self.note(
            method.fmg && method.cycle != Cycle::None,
            "There is no pass of full multigrid, so the cycles start from the guess. With -pc_mg_type full, every \
             iteration is such a pass.",
        );
        if plan.tolerance_formula.is_some() {
            self.remarks.push("The tolerance is the value of the link's formula on this grid.");
        }
        // PETSc takes a relative tolerance below 1.
        let (relative, absolute) = match plan.relative_to {
            RelativeTo::None => (0.0, plan.tolerance_on_grid()),
            RelativeTo::Guess | RelativeTo::Rhs => (plan.tolerance_on_grid().min(1.0 - f64::EPSILON), 0.0),
        };
        format!(
            "ksp_type {kind} ksp_norm_type unpreconditioned ksp_rtol {relative:e} ksp_atol {absolute:e} \
             ksp_max_it {} ksp_monitor ascii",
            plan.max_cycles
        )
    }

    fn cycle(&mut self, plan: &Plan) -> &'static str {
        self.note(
            plan.method.cycle == Cycle::F && !plan.is_direct(),
            "PETSc has no F-cycle, so this is a W-cycle.",
        );
        match plan.method.cycle {
            Cycle::None => "pc_type composite pc_composite_type multiplicative pc_composite_pcs ksp,ksp",
            Cycle::V => "pc_type mg pc_mg_cycle_type v",
            Cycle::W | Cycle::F => "pc_type mg pc_mg_cycle_type w",
        }
    }

    /// The options of the preconditioner that finds the interpolations of an algebraic method. A geometric one has none.
    fn coarsening(&mut self, plan: &Plan) -> String {
        let (method, options) = (&plan.method, &plan.options);
        let (algebraic, strength) = (options.algebraic, options.strength());
        match options.coarsen {
            _ if method.cycle == Cycle::None => {}
            Coarsen::Classical => {
                self.differences.push(
                    "The coarse points and the interpolations are those of hypre's BoomerAMG, which PETSc must have \
                     been built with. PETSc's own cycle runs on them.",
                );
                let splitting = if algebraic.has_second_pass { "Falgout" } else { "HMIS" };
                let weights =
                    if algebraic.interpolation == Interpolation::Direct { "direct" } else { "classical" };
                let hypre = "hmg_inner_pc_hypre_boomeramg";
                return format!(
                    "pc_type hmg hmg_inner_pc_type hypre {hypre}_strong_threshold {strength} \
                     {hypre}_coarsen_type {splitting} {hypre}_interp_type {weights} {hypre}_max_row_sum 1"
                );
            }
            Coarsen::Aggregation => {
                self.differences.push(
                    "The aggregates and the interpolations are those of GAMG, which makes its aggregates from an \
                     independent set.",
                );
                return format!(
                    "pc_type gamg pc_gamg_threshold {strength} pc_gamg_agg_nsmooths {} pc_gamg_coarse_eq_limit 10",
                    u8::from(algebraic.is_smoothed)
                );
            }
            _ => {
                self.note(
                    options.coarsen == Coarsen::RedBlack,
                    "The grids that are rotated by 45° are left out.",
                );
                let is_linear =
                    (method.restriction, method.prolongation) == (Restriction::Full, Prolongation::Linear);
                self.note(!is_linear, "Prolongation is linear, and restriction its transpose.");
                let is_fitted = matches!(method.coarsening, CoarseOperator::Fca(_));
                self.note(is_fitted || plan.mean.is_some(), "The coarse operators are Galerkin's.");
                self.note(
                    matches!(&method.coarsening, CoarseOperator::Galerkin(own) if *own != Default::default()),
                    "The Galerkin product takes the cycle's transfers, and is not rescaled.",
                );
            }
        }
        String::new()
    }

    /// The options of one sweep before the correction, and of one after it.
    fn smoothers(&mut self, plan: &Plan) -> [String; 2] {
        if plan.is_direct() {
            return Default::default();
        }
        let (omega, smoother) = (plan.method.omega, plan.method.smoother);
        let is_built_in = plan.options.smoother.is_none();
        if !(is_built_in && matches!(smoother, Smoother::Jacobi | Smoother::Chebyshev)) {
            self.remarks.push("Each process smooths its own slab, so the residuals depend on their number.");
        }
        let ilu = |omega: f64| {
            format!("ksp_richardson_scale {omega} pc_type bjacobi sub_pc_type ilu sub_pc_factor_zeropivot 0")
        };
        let both = match smoother {
            _ if !is_built_in => {
                self.differences
                    .push("PETSc does not have this smoother, so the sweeps are ILU(0), with ω = 1.");
                ilu(1.0)
            }
            Smoother::Jacobi => format!("ksp_richardson_scale {omega} pc_type jacobi"),
            Smoother::Chebyshev => format!(
                "pc_type ksp ksp_ksp_type chebyshev ksp_ksp_max_it {} ksp_ksp_norm_type none ksp_pc_type jacobi",
                plan.options.degree
            ),
            Smoother::Ilu => {
                self.note(
                    is_galerkin(plan) && plan.method.cycle != Cycle::None && plan.dimension.count() > 1,
                    "An entry that cancels to zero in a Galerkin product stays in the pattern of ILU(0).",
                );
                ilu(omega)
            }
            Smoother::GaussSeidel | Smoother::Symmetric | Smoother::RedBlack | Smoother::FourColor => {
                self.note(
                    matches!(smoother, Smoother::RedBlack | Smoother::FourColor),
                    "PETSc has no red-black or four-colour order, so the sweeps are symmetric Gauss-Seidel.",
                );
                self.note(omega > LARGEST_SOR_OMEGA, "PETSc's SOR needs an ω below 2, so ω is 1.99.");
                let orders = match (smoother, plan.options.post_order) {
                    (Smoother::GaussSeidel, PostOrder::Reversed) => ["forward", "backward"],
                    (Smoother::GaussSeidel, _) => ["forward"; 2],
                    _ => ["symmetric"; 2],
                };
                let omega = omega.min(LARGEST_SOR_OMEGA);
                return orders
                    .map(|order| format!("pc_type sor pc_sor_omega {omega} pc_sor_local_{order} 1"));
            }
            _ => {
                self.differences
                    .push("PETSc has no line or plane smoother, so the sweeps are ILU(0), with ω = 1.");
                ilu(1.0)
            }
        };
        [both.clone(), both]
    }
}

fn is_galerkin(plan: &Plan) -> bool {
    plan.is_algebraic() || plan.method.coarsening != CoarseOperator::Rediscretize || plan.mean.is_some()
}

/// The cells along each axis of the script's grids. The next upright grid stands in for a rotated coarsest one.
fn grids(plan: &Plan) -> Vec<Vec<usize>> {
    let all = if plan.is_algebraic() { vec![plan.lattice()] } else { plan.all_lattices() };
    let used = plan.lattices().len().min(all.len());
    let lattices = all.iter().take(used + usize::from(all[used - 1].is_rotated()));
    let upright = lattices.filter(|lattice| !lattice.is_rotated());
    upright.map(|lattice| lattice.cells()[..plan.dimension.count()].to_vec()).collect()
}

/// A Python dictionary with one entry a line, from names and values with spaces between them.
fn dictionary(pairs: &str, indent: &str) -> String {
    let words: Vec<_> = pairs.split_whitespace().collect();
    let lines: String =
        words.chunks(2).map(|pair| format!("\n{indent}    {:?}: {:?},", pair[0], pair[1])).collect();
    if lines.is_empty() { "{}".into() } else { format!("{{{lines}\n{indent}}}") }
}
