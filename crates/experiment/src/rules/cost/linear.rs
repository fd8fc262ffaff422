//! The memory and work of linear cycles. The memory errs on the high side.

use multigrid::relax::description::{Shape, Stages};
use multigrid::{
    Centring, Coarsening, Cycle, Kind, Krylov, Lattice, Method, Pattern, Precision, Recipe, Side,
};

use super::algebraic;
use super::tally::{Cost, krylov_vectors, visits};
use crate::discretize::pde::equation::Pde;
use crate::discretize::pde::operator::Operator;
use crate::model::plan::Plan;

pub(super) fn of_linear_cycles(plan: &Plan, lattices: &[Lattice]) -> Cost {
    let recipe = plan.recipe();
    if !plan.has_grid() {
        // A point of a mesh has six neighbours on average. Beside the levels are its position, and the file or the mesh.
        let rows = plan.unknowns() as f64;
        let entries = plan.files.matrix.as_ref().map_or(7.0 * rows, |matrix| matrix.label().entries as f64);
        let cost = algebraic::estimate(plan, rows, entries);
        return Cost { bytes: cost.bytes + 140.0 * rows + 12.0 * entries, ..cost };
    } else if plan.is_algebraic() {
        let (rows, inside) = (plan.unknowns() as f64, plan.lengths.map(|length| 0.3 * length));
        return algebraic::estimate(
            plan,
            rows,
            rows * Operator::of(plan).weights_at(&lattices[0], inside).entries().count() as f64,
        );
    }
    let (kind, sweep) =
        (Kind::of_equation(lattices, &Pde::of(plan), &recipe), recipe.first_stages(&lattices[0]));
    let power = |side: usize| side.pow(lattices[0].axes().len() as u32) as f64;
    let points = |lattice: &Lattice| lattice.lines.iter().map(|line| line.width() as f64).product::<f64>();
    // Beside the levels: the discrete solution, the error, and the Krylov basis.
    let krylov = &lattices[usize::from(recipe.krylov == Krylov::GmresCoarse).min(lattices.len() - 1)];
    let mut numbers = 2.0 * points(&lattices[0]) + points(krylov) * krylov_vectors(&recipe);
    let may_be_skew = matches!(Operator::of(plan), Operator::Convection { .. } | Operator::Stencil(_));
    if may_be_skew && !plan.side_kinds()[..2 * lattices[0].axes().len()].contains(&Side::Dirichlet) {
        // A second solver finds the part of f that no u can match.
        numbers += 24.0 * points(&lattices[0]);
    }
    let mut work = krylov.cell_count() * krylov_vectors(&recipe) / 5.0;
    for (level, lattice) in lattices.iter().enumerate() {
        let radius = radius(plan, level);
        let (mut entries, blocks) = (power(2 * radius + 1), sweep.shapes());
        // The factors of a line, or of a plane with its band.
        let factors = |shape: &Shape| radius as f64 * (4.0 + 3.0 * band(lattice, shape.along()));
        let (factors, varies) = (blocks.iter().map(factors).sum::<f64>(), !plan.has_constant_coefficients());
        let before = numbers;
        numbers += points(lattice)
            * match kind {
                Kind::Plane => {
                    let (restriction, prolongation) = recipe.transfers();
                    let own = Method { restriction, prolongation, ..Method::default() };
                    let transfers =
                        if level > 0 && own.has_matrix_dependent_transfers() { 2.0 * power(3) } else { 0.0 };
                    // On a line, each row of working space is a whole field.
                    let rows = if lattice.axes().len() == 1 { 5.0 } else { 0.0 };
                    3.0 + rows + transfers + if varies { entries + factors } else { 0.0 }
                }
                Kind::Volume => 3.0 + f64::from(varies),
                Kind::Sparse => {
                    if level == 0 || recipe.coarsening == Coarsening::Rediscretize {
                        entries = entries.min(
                            Operator::of(plan)
                                .weights_at(lattice, plan.lengths.map(|length| 0.3 * length))
                                .entries()
                                .count()
                                .max(5) as f64,
                        );
                    }
                    let share = lattice.cell_count() / lattice.with_cells(lattice.cells()).cell_count();
                    let shared = if varies { 1.0 } else { 8.0 / lattice.n().max(8) as f64 };
                    sparse_numbers(&recipe, lattice, &sweep, share * entries)
                        + shared * factors
                        + f64::from(varies)
                }
            };
        if kind == Kind::Plane && recipe.prolongation.nodes().is_some_and(|nodes| nodes > 2) {
            // Wide transfers have stencils of their own at many places near the corners.
            numbers += if recipe.fmg { 3e5 } else { 7e4 };
        }
        if kind != Kind::Sparse && recipe.options.precision != Precision::Double {
            // The twin in f32 takes half as much again, and single steps keep a copy of u.
            numbers += 0.5 * (numbers - before) + points(lattice);
        }
        let updates = match sweep.blocks() {
            Some(_) if lattice.axes().len() == 3 => 1.0 + factors / 8.0,
            Some(_) => 1.0,
            None => sweep.work(),
        };
        let mut sweeps = ((recipe.pre.on(level) + recipe.post.on(level)) as f64 * updates + 2.0)
            * match kind {
                Kind::Plane | Kind::Volume => entries / power(3),
                // Its loops read an index with each weight, and take no vectors.
                Kind::Sparse => entries / 2.0,
            };
        if level > 0 && level + 1 == lattices.len() {
            // Pivoting widens the band of the LU factors by half.
            let band = 3.0 * radius as f64 * band(lattice, [true; 3]);
            numbers += points(lattice) * band;
            sweeps = band / 5.0;
        }
        // The list of steps, and the plans made from it. Full multigrid has a list of its own, twice as long.
        let steps = visits(&recipe, level) * (recipe.pre.on(level) + recipe.post.on(level) + 5) as f64;
        // Newton's method repeats the list, and sets up each tangent beside the last.
        let lists = plan.cycles_an_iteration() + if plan.is_nonlinear() { 2 } else { 0 };
        numbers += lists as f64 * steps * if recipe.fmg { 48.0 } else { 16.0 };
        work += visits(&recipe, level) * points(lattice) * sweeps;
    }
    Cost { bytes: 8.0 * numbers, work_per_cycle: work }
}

/// The bandwidth of nearest neighbours in a block that extends along some axes. The longest runs slowest, and a
/// periodic one doubles the band.
fn band(lattice: &Lattice, along: [bool; 3]) -> f64 {
    let mut lines: Vec<_> =
        lattice.axes().filter(|&axis| along[axis]).map(|axis| lattice.lines[axis]).collect();
    lines.sort_by_cached_key(|line| line.cells());
    let wraps = lines.pop().is_some_and(|line| line.axis.is_periodic()) && !lines.is_empty();
    lines.iter().map(|line| (line.cells() + 1) as f64).product::<f64>() * if wraps { 2.0 } else { 1.0 }
}

/// The numbers that a sparse level keeps for each point, or needs while it is built. An entry of a matrix takes one
/// and a half, and a tenth more while the matrix grows.
fn sparse_numbers(recipe: &Recipe, lattice: &Lattice, sweep: &Stages, entries: f64) -> f64 {
    let per_point = |nodes: i32| {
        let along_axis = if lattice.centring() == Centring::Cell || lattice.n() % 2 == 1 {
            f64::from(nodes)
        } else {
            f64::from(nodes + 1) / 2.0
        };
        libm::pow(along_axis, lattice.axes().len() as f64)
    };
    let transfers = per_point(recipe.prolongation.nodes().unwrap_or(2)) + per_point(2);
    let cycles = if recipe.cycle == Cycle::None { 0.0 } else { 1.0 + f64::from(recipe.fmg) };
    let restricted = if lattice.axes().len() == 3 { 1.0 } else { 2.0 };
    // A restriction is built from two copies of a prolongation, and RAP from RA.
    let building = (2.0 * per_point(2))
        .max(recipe.galerkin_transfers().map_or(0.0, |_| restricted * entries + transfers));
    let copies = if sweep.factors_matrix() { 3.0 } else { 1.0 };
    8.0 + 1.65 * (copies * entries + cycles * transfers + cycles.min(1.0) * building)
}

/// A bound on how far a level's stencil reaches.
fn radius(plan: &Plan, level: usize) -> usize {
    let fine = match Operator::of(plan) {
        Operator::LongLaplacian => 2,
        Operator::Stencil(stencil) => stencil.radius().max(1),
        Operator::Terms(_) | Operator::Convection { .. } | Operator::Diffusion(_) => 1,
    };
    match plan.method.coarsening {
        Coarsening::Fca(fca) if level > 0 => {
            1 + usize::from(matches!(fca.pattern, Pattern::Long | Pattern::Upwind))
        }
        Coarsening::Galerkin(galerkin) => {
            let nodes =
                galerkin.prolongation.unwrap_or(plan.method.prolongation).nodes().unwrap_or(2) as usize;
            let reach = nodes.next_multiple_of(2) - 1;
            // Between cell centres, and between grids that are not nested, each transfer reaches a step further.
            let is_nested = plan.centring == Centring::Vertex
                && plan.lattice().cells().iter().all(|cells| cells % 2 == 0);
            (0..level).fold(fine, |radius, _| {
                (1 + radius + reach) / 2 + usize::from(!is_nested && radius < reach + 1)
            })
        }
        Coarsening::Rediscretize | Coarsening::Fca(_) => fine,
    }
}
