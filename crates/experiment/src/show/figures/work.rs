//! The work and storage of each cycle, counted from its steps, against the geometric series that bound them.

use multigrid::{Cycle, Dimension, Krylov, Method, Step};

use super::figure::Pen::{Beads, Dashed};
use super::figure::{Figure, Plot, Scale, Sheet, largest};
use crate::model::plan::Plan;

/// The most grids on the plot.
const GRIDS: usize = 10;

const CYCLES: [(&str, Cycle, bool); 4] =
    [("V", Cycle::V, false), ("W", Cycle::W, false), ("F", Cycle::F, false), ("FMG", Cycle::V, true)];

/// A level's points as a share of the finest grid's.
fn share(level: usize, dimensions: usize) -> f64 {
    libm::scalbn(1.0, -((level * dimensions) as i32))
}

/// The cost of a step if it were on the finest grid.
fn sweeps(method: &Method, step: Step) -> f64 {
    method.work_units(Step { level: 0, ..step }, Dimension::One)
}

fn counted(method: &Method, grids: usize, dimensions: usize) -> f64 {
    let steps = if method.fmg { method.full_multigrid_steps(grids) } else { method.cycle_steps(grids) };
    steps.into_iter().map(|step| sweeps(method, step) * share(step.level, dimensions)).sum()
}

/// Level l is visited once by V, 2ˡ times by W, and l + 1 times by F and by full multigrid.
fn bound(method: &Method, dimensions: usize) -> f64 {
    let mut visits = [0.0; GRIDS];
    for step in (Method { cycle: Cycle::V, ..method.clone() }).cycle_steps(GRIDS) {
        visits[step.level] += sweeps(method, step);
    }
    let (visit, ratio) = (largest(visits), share(1, dimensions));
    match (method.cycle, method.fmg) {
        (Cycle::V, false) => visit / (1.0 - ratio),
        (Cycle::W, _) => visit / (1.0 - 2.0 * ratio),
        _ => visit / ((1.0 - ratio) * (1.0 - ratio)),
    }
}

/// Work against the number of grids, and a table for one, two and three dimensions.
pub(super) fn work(plan: &Plan) -> Figure {
    let (depth, own) = (plan.grid().depth(), plan.dimension.count());
    let mut plot =
        Plot::new(format!("Work of one cycle in {own}D"), Scale::count("grids"), Scale::linear("work units"));
    let row = |name: &str, counted: &dyn Fn(usize) -> f64, bound: &dyn Fn(usize) -> f64| {
        (name.to_owned(), (1..=3).flat_map(|dimensions| [counted(dimensions), bound(dimensions)]).collect())
    };
    let mut rows = Vec::new();
    for (index, (name, cycle, fmg)) in CYCLES.into_iter().enumerate() {
        let method = Method { cycle, fmg, krylov: Krylov::None, ..plan.method.clone() };
        let limit = bound(&method, own);
        plot = plot.curve("", (Dashed, index + 1), [(2.0, limit), (GRIDS as f64, limit)]).curve(
            name,
            (Beads, index + 1),
            (2..=GRIDS).map(|grids| (grids as f64, counted(&method, grids, own))),
        );
        rows.push(row(name, &|dimensions| counted(&method, depth, dimensions), &|dimensions| {
            bound(&method, dimensions)
        }));
    }
    rows.push(row(
        "Storage",
        &|dimensions| (0..depth).map(|level| 2.0 * share(level, dimensions)).sum(),
        &|dimensions| 2.0 / (1.0 - share(1, dimensions)),
    ));
    let columns = ["Cycle", "1D", "1D bound", "2D", "2D bound", "3D", "3D bound"].map(String::from).into();
    let caption = format!(
        "The table is for the {depth} grids of n = {}. Only sweeps count as work, and dashed lines are the \
         bounds. F and FMG cost the same. Storage is u and f on every grid, in fine-grid vectors.",
        plan.n
    );
    Figure {
        sheet: Some(Sheet { title: "Work units and storage", columns, rows }),
        ..Figure::new([plot], caption)
    }
}
