//! What relaxation does to each mode.

use multigrid::{Cycle, Method, Solver, Sweeps};

use super::figure::Pen::{Beads, Dashed, Solid};
use super::figure::{Figure, Scale, Sheet, largest};
use super::model::{homogeneous, line, mode, over_modes, sine_squared};
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// A mode that outlasts this many sweeps is left out.
const MOST_SWEEPS: usize = 10_000;

/// λₖ = 1 − 2ω sin²(kπ/2n), for the experiment's ω and the textbook's four.
pub(super) fn eigenvalues(plan: &Plan) -> Result<Figure, Refusal> {
    let n = line(plan, 4096)?.n();
    let omega = plan.method.omega;
    let eigenvalue = |omega: f64, k| 1.0 - 2.0 * omega * sine_squared(k, n);
    let curve = |omega| (1..n).map(move |k| (k as f64, eigenvalue(omega, k)));
    let y = Scale::linear("eigenvalue λ").between((1.0 - 2.0 * omega).min(-1.0), 1.1);
    let mut plot = over_modes("Eigenvalues of damped Jacobi", n, y).horizontal(0.0, "");
    for (index, (name, omega)) in
        [("1/3", 1.0 / 3.0), ("1/2", 0.5), ("2/3", 2.0 / 3.0), ("1", 1.0)].iter().enumerate()
    {
        plot = plot.curve(format!("ω = {name}"), (Dashed, index + 2), curve(*omega));
    }
    plot = plot.curve("your ω", (if n <= 64 { Beads } else { Solid }, 1), curve(omega));
    let worst_from = |first| largest((first..n).map(|k| eigenvalue(omega, k)));
    Ok(Figure::new([plot], "One sweep multiplies mode k of the error by its eigenvalue.")
        .with("radius", "spectral radius ρ", worst_from(1))
        .with("smoothing", "smoothing factor μ", worst_from(n.div_ceil(2)))
        // λ₁ falls as ω grows, and up to ω = 1 no other eigenvalue is larger in magnitude.
        .with("least", "least ρ for any ω up to 1", eigenvalue(1.0, 1)))
}

/// The sweeps of the experiment's smoother that take each mode down to a hundredth, with its ω and with 1.
pub(super) fn sweeps_needed(plan: &Plan) -> Result<Figure, Refusal> {
    let n = line(plan, 256)?.n();
    let listed = [1, n / 4, n / 2, 3 * n / 4, n - 1];
    let columns = ["Weight".to_owned()].into_iter().chain(listed.map(|k| format!("k = {k}"))).collect();
    let mut sheet = Sheet { title: "Sweeps for some modes", columns, rows: Vec::new() };
    let mut plot = over_modes("Sweeps that reduce a mode a hundredfold", n, Scale::log("sweeps"));
    let mut omegas = vec![1.0, plan.method.omega];
    omegas.dedup();
    for (index, &omega) in omegas.iter().enumerate() {
        let (pre, post) = (Sweeps::all(1), Sweeps::all(0));
        let method = Method { cycle: Cycle::None, omega, pre, post, ..plan.method.clone() };
        let mut solver = homogeneous(plan, method)?;
        let counts: Vec<f64> = (1..n).map(|k| count_sweeps(&mut solver, k)).collect();
        let label = format!("ω = {}", (omega * 1000.0).round() / 1000.0);
        sheet.rows.push((label.clone(), listed.map(|k| counts[k - 1]).into()));
        plot = plot.curve(label, (Beads, omegas.len() - index), (1..n).map(|k| k as f64).zip(counts));
    }
    let caption = format!("The smoother is run on each mode. A gap means more than {MOST_SWEEPS} sweeps.");
    Ok(Figure { sheet: Some(sheet), ..Figure::new([plot], caption) })
}

fn count_sweeps(solver: &mut Solver, k: usize) -> f64 {
    let start = mode(solver.u().grid(), k);
    let goal = start.norm() / 100.0;
    solver.u_mut().copy_from(&start);
    let norms = (0..MOST_SWEEPS).map(|_| {
        solver.iterate();
        solver.u().norm()
    });
    let found = norms.take_while(|&norm| norm < 1e6).position(|norm| norm <= goal);
    found.map_or(f64::NAN, |index| (index + 1) as f64)
}
