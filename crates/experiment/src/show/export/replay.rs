//! Check your own code: one cycle in plain files, with a script that replays it.

use std::any::Any;

use multigrid::relax::description::{Blocks, Stage};
use multigrid::{
    Csr, Hierarchy, Krylov, Matrices, Operation, Order, Phase, Precision, SetupError, Space, Sparse, Step,
};
use serde_json::{Value, json};

use crate::formula::decimal;
use crate::model::plan::Plan;
use crate::model::settings::StopOn;
use crate::solve::nonlinear::solution::linearized_somewhere;
use crate::solve::run::Run;
use crate::text::refusal::Refusal;

const SCRIPT: &str = include_str!("../../../data/replay.py");
/// The numbers in all files together.
const MOST_NUMBERS: usize = 6_000_000;
const MOST_STEPS: usize = 20_000;
const MOST_CYCLES: usize = 30;

/// The names and texts of the files: each level's A, P and R, the vector that each step of one cycle makes, and
/// `replay.py`, which says what they are.
///
/// ```
/// let files = experiment::replay_files(&experiment::Plan::from_link("dim=1&n=4")?)?;
/// let (_, prolongation) = files.iter().find(|(name, _)| name == "P0.mtx").unwrap();
/// assert!(prolongation.ends_with("3 1 3\n1 1 0.5\n2 1 1\n3 1 0.5\n"));
/// # Ok::<(), experiment::Refusal>(())
/// ```
pub fn replay_files(plan: &Plan) -> Result<Vec<(String, String)>, Refusal> {
    plan.validate()?;
    let too_large = || {
        let message = "The matrices and vectors of this cycle are too large to write out. A small grid shows the same faults.";
        let refusal = Refusal::new("n", message);
        if plan.files.matrix.is_some() {
            refusal
        } else {
            refusal.with_fix("n", plan.shrunk(5_000).n.min(plan.n / 2).max(2))
        }
    };
    if 30 * plan.unknowns() > MOST_NUMBERS {
        return Err(too_large());
    }
    let (plain, mut remarks) = plain(plan)?;
    let mut run = Run::from_plan(&plain)?;
    if plain.method.fmg {
        run.solver_mut().iterate();
    }
    let (solver, steps) = (run.solver().clone(), run.solver().steps());
    let Some(levels) = (solver.hierarchy() as &dyn Any).downcast_ref::<Sparse>() else {
        return Err(Refusal::general("This method has no matrices to write out."));
    };
    let (last, size) = (levels.depth() - 1, |level: usize| levels.space(level).unknown_count());
    let is_pinned =
        levels.has_singular_coarsest() && steps.iter().any(|step| step.operation == Operation::Solve);
    let numbers = steps.iter().map(|step| size(step.level)).sum::<usize>()
        + (0..=last).map(|level| 3 * levels.nonzeros(level)).sum::<usize>()
        + if is_pinned { size(last).saturating_mul(size(last)).min(MOST_NUMBERS) } else { 0 };
    if numbers > MOST_NUMBERS || steps.len() > MOST_STEPS {
        return Err(too_large());
    }

    if solver.is_singular() {
        remarks.push(
            "The matrix is singular, and f.txt holds f without the constant that makes it incompatible."
                .into(),
        );
    }
    let mut files = vec![("replay.py".to_owned(), SCRIPT.to_owned())];
    for level in 0..=last {
        let (matrices, space) = (levels.matrices(level), levels.space(level));
        files.push((format!("A{level}.mtx"), matrix(&matrices.operator, space, space)));
        if let Some(transfers) = matrices.transfers.as_ref().filter(|_| level < last) {
            let coarse = levels.space(level + 1);
            files.push((format!("P{level}.mtx"), matrix(&transfers.prolongation, space, coarse)));
            files.push((format!("R{level}.mtx"), matrix(&transfers.restriction, coarse, space)));
        }
    }
    if is_pinned {
        files.push(("inverse.txt".into(), inverse(levels.clone(), last)));
    }
    files.extend(vectors(levels.clone(), &steps));

    let mut solver = solver.clone();
    let mut residuals = vec![solver.residual_norm()];
    let (cycles, tolerance) = match plan.stop_on {
        StopOn::Error => (cycles_until_the_end(&plain)?, 0.0),
        StopOn::Residual => (plan.max_cycles, plan.tolerance_on_grid()),
    };
    while residuals.len() <= cycles.min(MOST_CYCLES)
        && (tolerance.max(1e-12)..1e30).contains(&(residuals[residuals.len() - 1] / residuals[0]))
    {
        residuals.push(solver.iterate());
    }
    let recipe = solver.recipe();
    let sweeps = |level: usize| {
        let of_phase = |phase, count: usize| {
            let matrices = levels.matrices(level);
            let is_smoothed = level < last || !recipe.solves_coarsest();
            let sweeps = recipe.distinct_sweeps(phase, &matrices.space).into_iter().filter(|_| is_smoothed);
            let stages = sweeps.map(|stages| stages.iter().map(|it| stage(it, matrices)).collect());
            Ok(json!({ "count": count, "stages": stages.collect::<Result<Vec<Vec<_>>, SetupError>>()? }))
        };
        let [pre, post] = recipe.sweeps_on(level, level == last);
        let pre: Result<_, SetupError> = of_phase(Phase::Pre, pre);
        Ok(json!({ "pre": pre?, "post": of_phase(Phase::Post, post)? }))
    };
    let sweeps: Result<Vec<Value>, SetupError> = (0..=last).map(sweeps).collect();
    let cycle = json!({
        "link": plan.link(),
        "remarks": remarks,
        "cycle": crate::link::Link::from(&plain).get("cycle"),
        "overweight": plain.options.overweight,
        "cell_size": levels.space(0).cell_size(),
        "residuals": residuals,
        "sweeps": sweeps.map_err(|error| Refusal::new("smoother", error.to_string()))?,
    });
    files.push(("cycle.json".into(), cycle.to_string() + "\n"));
    Ok(files)
}

/// The cycles that a run takes after any pass of full multigrid, counted as far as the replay goes.
fn cycles_until_the_end(plan: &Plan) -> Result<usize, Refusal> {
    let mut run = Run::from_plan(plan)?;
    while run.residuals().len() <= MOST_CYCLES + 1 && run.advance().is_none() {}
    Ok((run.residuals().len() - 1).saturating_sub(usize::from(plan.method.fmg)))
}

/// The linear cycle alone, on the sparse kind of level, and how that differs from the experiment.
fn plain(plan: &Plan) -> Result<(Plan, Vec<String>), Refusal> {
    let linear = linearized_somewhere(plan)?;
    let remarks = [
        linear
            .linearized_at()
            .map(|at| format!("The problem is nonlinear. This is a linear cycle on its Jacobian at {at}.")),
        (plan.method.krylov != Krylov::None)
            .then(|| "This is the cycle alone, without its Krylov method.".into()),
        (plan.options.precision != Precision::Double)
            .then(|| "This is the cycle in double precision, whatever the link's precision is.".into()),
        (plan.files.sign() < 0.0)
            .then(|| "The matrix has a negative diagonal, so A0 and f are the negatives of yours.".into()),
        (plan.method.fmg && !plan.is_nonlinear())
            .then(|| "It starts from what the pass of full multigrid gives.".into()),
    ];
    let linear = if plan.is_nonlinear() {
        linear.without_data().changed(|plan| plan.method.fmg = false)
    } else {
        linear
    };
    let plain = linear.changed(|plan| {
        (plan.method.krylov, plan.options.is_plain, plan.newton_cycles) = (Krylov::None, true, 1);
    });
    Ok((plain, remarks.into_iter().flatten().collect()))
}

/// The guess, f with the boundary values in it, and what each step makes.
fn vectors(mut levels: Sparse, steps: &[Step]) -> Vec<(String, String)> {
    let space = levels.space(0).clone();
    let (mut sides, mut f) = (levels.clone(), space.zeros());
    space.unknowns().for_each(|slot| sides.data_mut(0)[0][slot] = 0.0);
    sides.residual_into(0, &mut f);
    let mut files = vec![("f.txt".into(), vector(&space, &f)), ("u.txt".into(), vector(&space, levels.u(0)))];
    for (number, &step) in (1..).zip(steps) {
        levels.execute(step);
        let Step { level, operation } = step;
        let (name, on, values) = match operation {
            Operation::Smooth(Phase::Pre) => ("pre-smooth", level, levels.u(level)),
            Operation::Smooth(Phase::Post) => ("post-smooth", level, levels.u(level)),
            Operation::Residual => ("residual", level, levels.r(level).unwrap_or_default()),
            Operation::Restrict => ("restrict", level + 1, levels.f(level + 1)),
            Operation::Prolong => ("prolong", level, levels.r(level).unwrap_or_default()),
            Operation::Solve => ("solve", level, levels.u(level)),
            _ => ("correct", level, levels.u(level)),
        };
        files.push((format!("steps/{number:03}-{name}-{on}.txt"), vector(levels.space(on), values)));
    }
    files
}

/// What the direct solver does to each unit vector of a singular level, a row for each.
fn inverse(mut levels: Sparse, level: usize) -> String {
    let space = levels.space(level).clone();
    let row = |slot: usize| {
        let [u, f] = levels.data_mut(level);
        u.fill(0.0);
        f.fill(0.0);
        f[slot] = 1.0;
        levels.execute(Step { level, operation: Operation::Solve });
        vector(&space, levels.u(level)).replace('\n', " ") + "\n"
    };
    space.unknowns().map(row).collect()
}

/// The number of the unknown in each slot, from 0.
fn numbers(space: &Space) -> Vec<Option<usize>> {
    let mut numbers = vec![None; space.slots()];
    space.unknowns().enumerate().for_each(|(number, slot)| numbers[slot] = Some(number));
    numbers
}

/// A stage of a sweep as the script reads it, with the unknowns numbered from 0.
fn stage(stage: &Stage, level: &Matrices) -> Result<Value, SetupError> {
    let numbers = numbers(&level.space);
    let of_blocks = |blocks: Blocks| {
        let block = |slots: Vec<u32>| slots.iter().filter_map(|&slot| numbers[slot as usize]).collect();
        let all: Vec<Vec<usize>> = blocks.slots(level)?.into_iter().map(block).collect();
        Ok(json!({ "omega": blocks.weight, "in_turn": blocks.order != Order::Simultaneous, "blocks": all }))
    };
    match stage {
        Stage::Blocks(blocks) => of_blocks(*blocks),
        Stage::BoundedJacobi(weight) => {
            of_blocks(Blocks::points(weight / level.gershgorin_bound()).in_order(Order::Simultaneous))
        }
        Stage::IncompleteLu(omega) => Ok(json!({ "omega": omega, "ilu": true })),
        Stage::Explicit(omega, expression) => {
            let entry = |(i, j, value): (usize, usize, f64)| Some((numbers[i]?, numbers[j]?, value));
            let entries: Vec<_> = expression.matrix(level)?.entries().filter_map(entry).collect();
            Ok(json!({ "omega": omega, "entries": entries }))
        }
        _ => Err(SetupError::Unsupported("The replay script cannot repeat this smoother.")),
    }
}

fn vector(space: &Space, values: &[f64]) -> String {
    space.unknowns().map(|slot| decimal(values[slot]) + "\n").collect()
}

fn matrix(matrix: &Csr, rows: &Space, columns: &Space) -> String {
    let (of_row, of_column) = (numbers(rows), numbers(columns));
    let line = |(i, j, value): (usize, usize, f64)| {
        Some(format!("{} {} {}\n", of_row[i]? + 1, of_column[j]? + 1, decimal(value)))
    };
    let lines: Vec<String> = matrix.entries().filter_map(line).collect();
    let size = format!("{} {} {}", rows.unknown_count(), columns.unknown_count(), lines.len());
    format!("%%MatrixMarket matrix coordinate real general\n{size}\n{}", lines.concat())
}
